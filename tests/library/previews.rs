//! What a program needs to show the pages, and to let people point at them.

use agendum::{Area, Input, Page, Pages, PrintingStep, Settings, Warnings, catalog};

use crate::{load, sandbox};

const AGENDA: &str = "year = 2027
[[event]]
date = 2027-03-17
time = '9:30'
text = 'Dentist'
location = 'Town'
category = 'Maya'";

fn pages(flags: &[(&str, &str)]) -> Pages {
    let mut world = sandbox();
    let mut picture = Vec::new();
    let mut encoder = png::Encoder::new(&mut picture, 30, 40);
    encoder.set_color(png::ColorType::Grayscale);
    encoder.write_header().unwrap().write_image_data(&[128; 30 * 40]).unwrap();
    world.add_file("photos/tall.png", picture).add_file("sayings.txt", "Haste makes waste");
    let mut settings = Settings::new();
    for (key, value) in flags {
        settings.set(key, value).unwrap();
    }
    let agenda = load(&world, &[Input::bytes("agenda.toml", AGENDA)], &settings).unwrap();
    agenda.lay_out(&mut Warnings::new()).unwrap()
}

/// The middle of each text that holds `words`, in millimetres, as the page's SVG has it.
fn places_of(page: Page<'_>, words: &str) -> Vec<(f32, f32)> {
    let svg = page.to_svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let texts = document
        .descendants()
        .filter(|node| node.has_tag_name("text") && node.text().unwrap().contains(words));
    let place = |text: roxmltree::Node<'_, '_>| {
        let [mut x, mut y] = ["x", "y"].map(|name| text.attribute(name).unwrap().parse::<f32>().unwrap());
        for matrix in text.ancestors().filter_map(|group| group.attribute("transform")) {
            let numbers = matrix.trim_start_matches("matrix(").trim_end_matches(')').split(' ');
            let m: Vec<f32> = numbers.map(|number| number.parse().unwrap()).collect();
            (x, y) = (m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]);
        }
        (x * 25.4 / 72.0, y * 25.4 / 72.0)
    };
    texts.map(place).collect()
}

fn holds(area: Area, (x, y): (f32, f32)) -> bool {
    (area.x..area.x + area.width).contains(&x) && (area.y..area.y + area.height).contains(&y)
}

#[test]
fn an_event_is_printed_within_the_area_of_its_day() {
    let styles = ["a5", "a6", "wall", "week", "photo", "family", "overview", "month-spread", "teacher"];
    let variants = [("language", "he"), ("bleed", "3mm"), ("booklet", "a4")];
    let cases = styles.map(|style| vec![("style", style)]).into_iter();
    for mut flags in cases.chain(variants.map(|variant| vec![("style", "a6"), variant])) {
        flags.push(("month", "3"));
        let pages = pages(&flags);
        let page = pages.iter().find(|page| page.to_svg().contains("Dentist")).unwrap();
        let place = places_of(page, "Dentist")[0];
        let days = page.days();
        let under_it: Vec<_> = days.iter().filter(|day| holds(day.area, place)).collect();
        assert_eq!(
            under_it.iter().map(|day| day.date.to_string()).collect::<Vec<_>>(),
            ["2027-03-17"],
            "{flags:?}"
        );
        assert_eq!(under_it[0].category, (flags[0].1 == "family").then_some("Maya"), "{flags:?}");
    }
}

#[test]
fn the_numbers_of_small_months_are_days_too() {
    let pages = pages(&[("style", "year")]);
    let page = pages.get(0).unwrap();
    let (days, numbers) = (page.days(), places_of(page, "31"));
    assert_eq!(days.len(), 365);
    let has_a_31 = |area| numbers.iter().any(|place| holds(area, *place));
    let long_months: Vec<String> = days
        .iter()
        .filter(|day| has_a_31(day.area))
        .map(|day| day.date.to_string()[5..].to_owned())
        .collect();
    assert_eq!(long_months, ["01-31", "03-31", "05-31", "07-31", "08-31", "10-31", "12-31"]);
}

#[test]
fn a_picture_says_how_it_is_cropped() {
    let crop = |focus| {
        let pages =
            pages(&[("style", "photo"), ("month", "3"), ("photos", "photos"), ("photo_focus", focus)]);
        let picture = pages.iter().last().unwrap().pictures()[0];
        assert_eq!(picture.path.to_str(), Some("photos/tall.png"));
        assert!((picture.whole.width / picture.whole.height - 0.75).abs() < 0.001);
        let below = picture.whole.y + picture.whole.height - picture.frame.y - picture.frame.height;
        [picture.frame.y - picture.whole.y, below].map(|cut_off| cut_off > 0.01)
    };
    assert_eq!(
        ["tall=top", "tall=bottom", "tall=fit"].map(crop),
        [[false, true], [true, false], [false, false]]
    );
}

#[test]
fn latex_comes_with_its_pictures_without_a_disk() {
    let pages = pages(&[("style", "photo"), ("month", "3"), ("photos", "photos")]);
    let files = pages.to_latex_files("march.tex", &mut Warnings::new()).unwrap();
    let paths: Vec<_> = files.iter().map(|(path, _)| path.to_str().unwrap()).collect();
    assert_eq!(paths, ["march.tex", "march.tex-pictures/tall.png"]);
    assert!(String::from_utf8_lossy(&files[0].1).contains(paths[1]));
    assert!(files[1].1.starts_with(b"\x89PNG"));
}

#[test]
fn a_setting_that_is_called_unused_changes_no_page() {
    let values = [
        ("hours", "9-12"),
        ("ruling", "squared"),
        ("week_numbers", "none"),
        ("clock", "24"),
        ("locations", "false"),
        ("second_calendar", "hebrew"),
        ("sayings", "sayings.txt"),
        ("photos", "photos"),
        ("lessons", "3"),
        ("day_prompts", "Goals"),
        ("day_notes", "1"),
        ("weekdays", "mon-fri"),
        ("month_tabs", "true"),
        ("daily_moon", "true"),
        ("fold_sixth_row", "true"),
        ("shared_weekend", "true"),
        ("ruler", "true"),
        ("one_sheet", "true"),
    ];
    let styles = catalog::settings().find(|setting| setting.key == "style").unwrap().values;
    for style in styles {
        let base = [("style", style), ("from", "2027-03-15"), ("to", "2027-03-21")];
        let plain = pages(&base);
        let unused = values.into_iter().filter(|(key, _)| plain.unused_settings().contains(key));
        let flags: Vec<_> = base.into_iter().chain(unused).collect();
        assert!(flags.len() > base.len(), "{style}");
        assert!(pages(&flags).to_svg().eq(plain.to_svg()), "{flags:?}");
    }
    let is_unused = |style, key| pages(&[("style", style), ("month", "3")]).unused_settings().contains(&key);
    assert!(is_unused("wall", "hours") && !is_unused("week", "hours"));
    assert!(is_unused("wall", "sayings") && !is_unused("block", "sayings"));
}

#[test]
fn pages_say_how_they_are_read_and_printed() {
    let (wall, diary) = (pages(&[("style", "wall")]), pages(&[("style", "a6"), ("language", "ar")]));
    assert_eq!((wall.are_facing(), wall.are_right_to_left(), wall.paper()), (false, false, Some("a4")));
    assert_eq!((diary.are_facing(), diary.are_right_to_left(), diary.paper()), (true, true, Some("a6")));
    assert_eq!(wall.bookmarks().nth(2), Some(("March 2027", 2)));
    assert_eq!(wall.printing_steps(), []);
    assert!(!wall.are_for_every_year() && pages(&[("style", "birthdays")]).are_for_every_year());
    assert_eq!(pages(&[("style", "year"), ("title", "ก")]).missing_characters(), ['ก']);

    let dentist = wall.events().entries().find(|entry| entry.text() == "Dentist").unwrap();
    assert_eq!((dentist.file().unwrap().to_str(), dentist.line()), (Some("agenda.toml"), Some(3)));
    assert_eq!(
        wall.events().categories().collect::<Vec<_>>(),
        [("Maya", catalog::category_colors().next().unwrap())]
    );

    // Two A6 folios fit on a side of A4.
    let booklet = pages(&[("style", "a6"), ("booklet", "a4")]);
    let [PrintingStep::Print { sheets, .. }, PrintingStep::CutAndStack(2), PrintingStep::Fold] =
        booklet.printing_steps()
    else {
        panic!("{:?}", booklet.printing_steps());
    };
    assert_eq!(sheets * 2, booklet.count());
}
