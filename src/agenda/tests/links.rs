//! Every link of the planner lands on the page it names.

use super::*;
use crate::base::MM;

fn links(page: &Page) -> impl Iterator<Item = (Rect, usize)> {
    page.items
        .iter()
        .filter_map(|item| if let Item::Link { rect, page } = item { Some((*rect, *page)) } else { None })
}

/// The largest words under the navigation bar.
fn heading(pages: &Pages, page: &Page) -> String {
    let is_heading =
        |ink: &&Ink<'_>| pages.document.roles[usize::from(ink.text.look.role)].0.starts_with("heading");
    inks(page).iter().filter(is_heading).map(Ink::says).collect::<Vec<_>>().join(" ")
}

fn date_of(heading: &str) -> Option<jiff::civil::Date> {
    jiff::civil::Date::strptime("%A %d %B %Y", heading).ok()
}

/// The days that a page is about, read from its label.
fn days_of(page: &Page) -> Option<(jiff::civil::Date, jiff::civil::Date)> {
    let label = page.label.trim_end_matches(", day-notes");
    if let Some(day) = date_of(label) {
        return Some((day, day));
    }
    let parse = |text: &str| jiff::civil::Date::strptime("%d %B %Y", text).ok();
    let end = label.rsplit("– ").next()?;
    if let Some(last) = parse(end) {
        return Some((last - jiff::Span::new().days(6), last));
    }
    let month = parse(&format!("1 {end}")).or_else(|| parse(&format!("1 December {end}")))?;
    let months_before = if label.contains('–') {
        2
    } else if end.contains(' ') {
        0
    } else {
        11
    };
    Some((month - jiff::Span::new().months(months_before), month.last_of_month()))
}

#[test]
fn every_link_lands_on_the_page_it_names_across_year_ends() {
    let pages =
        lay_out("", "style=planner from=2026-01-01 to=2027-02-28 day_notes=2 notes_pages=60 include=none");
    let all = &pages.document.pages;
    let headings: Vec<String> = all.iter().map(|page| heading(&pages, page)).collect();
    let mut is_reached = vec![false; all.len()];
    for page in all {
        let inks = inks(page);
        for (rect, index) in links(page) {
            is_reached[index] = true;
            let (target, title) = (&all[index], headings[index].as_str());
            let words: Vec<&str> = inks.iter().filter(|ink| holds(rect, ink.rect)).map(Ink::says).collect();
            let (here, there) = (days_of(page), days_of(target));
            let shares_days =
                here.zip(there).is_some_and(|(here, there)| here.0 <= there.1 && there.0 <= here.1);
            let shares_year = here
                .zip(there)
                .is_none_or(|(here, there)| (here.0.year()..=here.1.year()).contains(&there.0.year()));
            let week_of_target = || there.unwrap().0.iso_week_date().week().to_string();
            let is_right = match words[0] {
                "‹" | "›" if here.is_none() => {
                    all[if words[0] == "‹" { index + 1 } else { index - 1 }].items.as_ptr()
                        == page.items.as_ptr()
                        && title.starts_with("Notes")
                }
                "‹" => there.unwrap().1.tomorrow().unwrap() == here.unwrap().0,
                "›" => here.unwrap().1.tomorrow().unwrap() == there.unwrap().0,
                "Notes" => title == "Index",
                "Notes ›" => target.label == format!("{}, day-notes", page.label),

                word if word.starts_with("Week ") => {
                    shares_days && word == format!("Week {}", week_of_target())
                }
                word if word.starts_with('Q') => shares_days && title.starts_with(word),
                word if word.parse::<u8>().is_err() => shares_year && title.starts_with(word),
                word if target.label.ends_with("notes") || title == "Index" => {
                    let first_copy = all.iter().position(|page| page.label == target.label).unwrap();
                    word == (index - first_copy + 1).to_string() && (shares_days || there.is_none())
                }
                word => match date_of(title) {
                    Some(day) => word == day.day().to_string() && is_in_its_month(&pages, page, rect, day),
                    None => word == week_of_target() && is_in_its_month(&pages, page, rect, there.unwrap().0),
                },
            };
            assert!(is_right, "on {}, {words:?} leads to {} ({title})", page.label, target.label);
        }
    }
    assert!(is_reached.iter().all(|&reached| reached));
}

/// Whether `day` lies in or within a week of the small month, or else the page, that holds `link`.
fn is_in_its_month(pages: &Pages, page: &Page, link: Rect, day: jiff::civil::Date) -> bool {
    let (first, last) = days_of(page).unwrap();
    let names = in_role(pages, page, "small-month-name");
    let (first, last) = match names.iter().rfind(|name| name.rect.y < link.y && name.rect.x < link.right()) {
        Some(name) => {
            let first =
                jiff::civil::Date::strptime("%d %B %Y", format!("1 {} {}", name.says(), first.year()))
                    .unwrap();
            (first, first.last_of_month())
        }
        None if first == last => (first.first_of_month(), first.last_of_month()),
        None => (first, last),
    };
    let week = jiff::Span::new().days(6);
    (first - week..=last + week).contains(&day)
}

#[test]
fn links_stay_clear_of_the_toolbar_and_of_each_other() {
    for (paper, toolbar) in
        [("remarkable2", 13.0), ("paper-pro-move", 13.0), ("supernote-a5x", 11.0), ("supernote-nomad", 10.0)]
    {
        for (options, is_on_the_right) in [("", false), ("left_handed=true", true), ("language=he", false)] {
            let pages = lay_out(
                "",
                &format!(
                    "style=planner paper={paper} from=2027-03-01 to=2027-03-02 notes_pages=1 day_notes=1 {options}"
                ),
            );
            for page in &pages.document.pages {
                let (right, left) = if is_on_the_right { (toolbar * MM, 0.0) } else { (0.0, toolbar * MM) };
                let rects: Vec<Rect> = links(page).map(|(rect, _)| rect).collect();
                assert!(!rects.is_empty());
                for (index, &rect) in rects.iter().enumerate() {
                    assert!(
                        holds(Rect::from(page.size).inset(0.0, right, 0.0, left), rect),
                        "{paper} {options}: {}",
                        page.label
                    );
                    assert!(
                        !rects[..index].iter().any(|&other| overlap(other, rect)),
                        "{paper} {options}: {}",
                        page.label
                    );
                }
            }
        }
    }
}

#[test]
fn changing_events_never_moves_a_page() {
    let labels = |file: &str| -> Vec<String> {
        let pages = lay_out(file, "style=planner year=2027 month=3 day_notes=1 notes_pages=3");
        pages.document.pages.into_iter().map(|page| page.label).collect()
    };
    let (empty, crowded) =
        (labels(""), labels(&"[[event]]\ndate = 2027-03-17\ntext = 'Meeting'\n".repeat(200)));
    assert!(crowded.len() > empty.len());
    assert_eq!(crowded[..empty.len()], empty);
}

#[test]
fn picked_pages_keep_the_links_among_them() {
    let pages = lay_out("", "style=planner year=2027 month=3 pages=3,9-10");
    let all = &pages.document.pages;
    let targets: Vec<&str> = links(&all[0]).map(|(_, index)| all[index].label.as_str()).collect();
    assert_eq!(targets, ["Monday 1 March 2027", "Tuesday 2 March 2027"]);
}
