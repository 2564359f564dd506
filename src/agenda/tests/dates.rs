//! The right dates stand in the right places. Expected values come from jiff.

use jiff::civil::{Date, Weekday};
use jiff::{Span, ToSpan};

use super::*;
use crate::base::MM;
use crate::text::Weight;

const WEEK_STARTS: [(&str, Weekday); 7] = [
    ("monday", Weekday::Monday),
    ("tuesday", Weekday::Tuesday),
    ("wednesday", Weekday::Wednesday),
    ("thursday", Weekday::Thursday),
    ("friday", Weekday::Friday),
    ("saturday", Weekday::Saturday),
    ("sunday", Weekday::Sunday),
];

fn numbers(inks: &[Ink<'_>]) -> Vec<i8> {
    inks.iter().map(|ink| ink.says().parse().unwrap()).collect()
}

fn start_of_week(date: Date, start: Weekday) -> Date {
    date - Span::new().days(date.weekday().since(start))
}

/// The ISO week that most of the seven days from `first` lie in.
fn iso_week_of_most(first: Date) -> i8 {
    let mut weeks: Vec<i8> = first.series(1.day()).take(7).map(|day| day.iso_week_date().week()).collect();
    weeks.sort_unstable();
    weeks[3]
}

/// 28 years hold every kind of year end.
#[test]
fn weeks_are_whole_and_numbered_rightly_at_every_year_end() {
    for (name, start) in WEEK_STARTS {
        for (year, numbering) in (2020..2048).flat_map(|year| [(year, "iso"), (year, "jan1")]) {
            let settings = format!(
                "style=a5 include=none from={year}-12-25 to={}-01-08 week_start={name} week_numbers={numbering}",
                year + 1
            );
            let pages = lay_out("", &settings);
            let mut first = start_of_week(jiff::civil::date(year, 12, 25), start);
            for page in &pages.document.pages {
                let expected = match numbering {
                    "iso" => iso_week_of_most(first),
                    _ => {
                        ((first - start_of_week((first + 6.days()).first_of_year(), start)).get_days() / 7
                            + 1) as i8
                    }
                };
                assert!(
                    inks(page).iter().any(|ink| ink.says() == format!("Week {expected}")),
                    "{settings}: {}",
                    page.label
                );
                let days: Vec<i8> = first.series(1.day()).take(7).map(Date::day).collect();
                assert_eq!(numbers(&in_role(&pages, page, "day-number")), days, "{settings}");
                first += 7.days();
            }
            assert!(first > jiff::civil::date(year + 1, 1, 8), "{settings}: a page is missing");
        }
    }
}

#[test]
fn an_a6_week_lies_on_facing_pages_whatever_stands_before_it() {
    for extras in ["cover", "none", "year-overview", "year-overview,month-grids"] {
        let pages = lay_out("", &format!("year=1993 extras={extras}"));
        let days_on = |page: &Page| in_role(&pages, page, "day-number").len();
        let left: Vec<usize> =
            (0..pages.count()).filter(|&index| days_on(&pages.document.pages[index]) == 3).collect();
        assert_eq!(left.len(), 53);
        assert!(
            left.iter().all(|&index| (index + 1) % 2 == 0 && days_on(&pages.document.pages[index + 1]) == 4),
            "{extras}"
        );
    }
}

#[test]
fn a_month_grid_comes_before_the_week_of_its_first_day() {
    let pages = lay_out("", "style=a5 from=2027-03-01 to=2027-04-30 extras=month-grids");
    let labels: Vec<&str> = pages.document.pages.iter().map(|page| page.label.as_str()).collect();
    assert_eq!(labels[0], "March 2027, month-grid");
    assert_eq!(labels[5..7], ["April 2027, month-grid", "29 March – 4 April 2027"]);
}

#[test]
fn months_of_four_five_and_six_rows_fill_the_wall_page() {
    for (month, rows) in [(2, 4), (3, 5), (5, 6)] {
        let pages = lay_out("", &format!("style=wall year=2027 month={month} week_start=monday"));
        let page = &pages.document.pages[0];
        let first = start_of_week(jiff::civil::date(2027, month, 1), Weekday::Monday);
        let mut cells = in_role(&pages, page, "day-number");
        cells.sort_by(|a, b| (a.text.baseline, a.rect.x).partial_cmp(&(b.text.baseline, b.rect.x)).unwrap());
        assert_eq!(numbers(&cells), first.series(1.day()).take(7 * rows).map(Date::day).collect::<Vec<_>>());
        let lowest = page
            .items
            .iter()
            .filter_map(|item| if let Item::Line { to, .. } = item { Some(to.y) } else { None })
            .fold(0.0, f32::max);
        assert!((page.size.height - lowest - 11.0 * MM).abs() < 0.1);
    }
}

#[test]
fn a_folded_sixth_row_shares_the_cells_of_the_fifth() {
    let pages = lay_out("", "style=wall year=2027 month=5 week_start=monday fold_sixth_row=true");
    let cells = in_role(&pages, &pages.document.pages[0], "day-number");
    let place = |number: &str| cells.iter().rfind(|ink| ink.says() == number).unwrap().rect;
    let row_height = place("24").y - place("17").y;
    assert_eq!(cells.len(), 36);
    assert!(
        (place("31").x - place("24").x).abs() < 0.1
            && (place("31").y - place("24").y - row_height / 2.0).abs() < 1.0
    );
}

#[test]
fn the_reform_drops_days_in_every_style() {
    let september: Vec<i8> = [1, 2].into_iter().chain(14..=30).collect();
    for style in ["a5", "a6", "wall", "block", "week", "photo", "family", "overview"] {
        let pages = lay_out("", &format!("style={style} year=1752 month=9 reform=britain include=none"));
        let all: Vec<i8> = pages
            .document
            .pages
            .iter()
            .flat_map(|page| numbers(&in_role(&pages, page, "day-number")))
            .collect();
        assert!(all.windows(september.len()).any(|run| run == september), "{style}: {all:?}");
    }
    let pages = lay_out("", "style=year year=1752 reform=britain week_numbers=none include=none");
    let all = numbers(&in_role(&pages, &pages.document.pages[0], "overview-month"));
    assert_eq!(all.len(), 355);
    assert!(all.windows(september.len()).any(|run| run == september));
}

#[test]
fn holidays_and_sundays_are_bold_and_coloured() {
    let pages = lay_out("", "style=wall year=2026 month=12 include=feasts accent=#007700");
    let cells = in_role(&pages, &pages.document.pages[0], "day-number");
    let marked = cells.iter().filter(|ink| {
        ink.text.look.style.font.weight == Weight::Bold && ink.text.look.color.0 == [0, 0x77, 0]
    });
    assert_eq!(marked.map(Ink::says).collect::<Vec<_>>(), ["6", "13", "20", "25", "27"]);
}

#[test]
fn the_perpetual_sheet_gives_every_month_its_first_weekday() {
    let pages = lay_out("", "style=perpetual from=1990-01-01 to=2020-12-31");
    let page = &pages.document.pages[0];
    let (heads, days) = (in_role(&pages, page, "heading"), in_role(&pages, page, "overview-month"));
    // Reads a letter's calendar as a person would: which column is its 1 in?
    let first_column = |letter: &str| {
        let calendar = &days[38 * heads.iter().position(|head| head.says() == letter).unwrap()..];
        assert_eq!(calendar[7].says(), "1");
        calendar[..7]
            .iter()
            .position(|head| (head.rect.center().x - calendar[7].rect.center().x).abs() < 1.0)
            .unwrap() as i8
    };
    let table = in_role(&pages, page, "text");
    let mut cells = table.iter().map(Ink::says).skip_while(|text| *text != "1990");
    for year in 1990..=2020 {
        assert_eq!(cells.next().unwrap(), year.to_string());
        for first in (1..=12).map(|month| jiff::civil::date(year, month, 1)) {
            assert_eq!(
                first_column(cells.next().unwrap()),
                first.weekday().to_monday_zero_offset(),
                "{first}"
            );
            if first.days_in_month() == 29 {
                assert_eq!(cells.next(), Some("29"));
            }
        }
    }
}

#[test]
fn the_centimetre_scale_is_true_on_any_paper() {
    for paper in ["a4", "letter", "a6"] {
        let pages = lay_out("", &format!("style=year year=2027 ruler=true paper={paper}"));
        let page = &pages.document.pages[0];
        let labels = in_role(&pages, page, "detail");
        assert_eq!(labels[10].says(), "10");
        assert!((labels[10].text.baseline - labels[0].text.baseline - 100.0 * MM).abs() < 0.3, "{paper}");
        assert!(labels[0].rect.x > page.size.width * 0.9);
    }
}

#[test]
fn a_right_to_left_language_mirrors_the_grid_and_the_binding() {
    let pages = lay_out("", "style=wall year=2027 month=8 language=he");
    let cells = in_role(&pages, &pages.document.pages[0], "day-number");
    assert!(cells[..7].windows(2).all(|pair| pair[0].rect.x > pair[1].rect.x));

    let outer_edge = |language: &str| {
        let pages = lay_out("", &format!("style=a5 year=2027 language={language}"));
        in_role(&pages, &pages.document.pages[0], "day-number")[0].rect.x / pages.document.pages[0].size.width
    };
    assert!(outer_edge("en") > 0.8 && outer_edge("he") < 0.2);
}
