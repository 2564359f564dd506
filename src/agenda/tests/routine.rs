//! Routine at the foot of a page, and what gives way after it. Expected dates come from jiff.

use std::collections::BTreeSet;

use jiff::ToSpan;
use jiff::civil::{Date, Weekday, date};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::checks::*;
use super::*;

const MARCH: &str = "style=wall year=2027 month=3 include=none";

/// All that stands below the last row of a wall page.
fn foot(page: &Page) -> String {
    let lines =
        page.items.iter().filter_map(|item| if let Item::Line { to, .. } = item { Some(to.y) } else { None });
    let grid_bottom = lines.fold(0.0, f32::max);
    inks(page).iter().filter(|ink| ink.rect.y > grid_bottom).map(Ink::says).collect::<Vec<_>>().join(" ")
}

fn standup() -> String {
    event_table("every weekday", "Standup", "time = '9:00'; except = ['2027-03-26']")
}

fn meetings(count: usize) -> String {
    (1..=count).map(|number| event_table("2027-03-17", &format!("Meeting {number}"), "")).collect()
}

#[test]
fn routine_folds_only_where_the_page_is_too_full() {
    let light = lay_out(&standup(), MARCH);
    assert_eq!(count(&light.document.pages[0], "Standup"), 22);

    let (full, warnings) = lay_out_with_warnings(&(standup() + &meetings(9)), MARCH);
    assert_eq!(foot(&full.document.pages[0]), "Every weekday 9:00 Standup, not 26 March");
    assert_eq!((full.count(), count(&full.document.pages[0], "Standup"), warnings.iter().count()), (1, 0, 0));
}

#[test]
fn the_setting_shows_folds_or_hides_it() {
    let crowded = standup() + &meetings(9);
    assert_eq!(count(&lay_out(&crowded, &format!("{MARCH} routine=show")).document.pages[0], "Standup"), 22);
    assert!(
        foot(&lay_out(&standup(), &format!("{MARCH} routine=fold")).document.pages[0]).contains("Standup")
    );

    let (hidden, warnings) = lay_out_with_warnings(&crowded, &format!("{MARCH} routine=hide"));
    assert!(!printed_text(&hidden, &["event"]).contains("Standup"));
    assert_eq!(warnings.iter().next().unwrap().message(), "22 entries of routine left out: `Standup`");

    let important = standup() + "priority = 'high'\n";
    assert_eq!(
        count(&lay_out(&important, &format!("{MARCH} routine=fold")).document.pages[0], "Standup"),
        22
    );
}

#[test]
fn a_fold_says_its_ends_and_speaks_the_language() {
    let folded = |file: &str, language: &str| {
        foot(&lay_out(file, &format!("{MARCH} routine=fold language={language}")).document.pages[0])
    };
    let choir = event_table("every Tuesday", "Choir", "repeat_from = 2027-03-09; repeat_until = 2027-03-23");
    assert_eq!(folded(&choir, "en"), "Every Tuesday Choir, from 9 March, until 23 March");
    assert_eq!(folded(&choir, "de"), "Jeden Dienstag Choir, ab 9. März, bis 23. März");
    assert_eq!(folded(&choir, "fr"), "Chaque mardi Choir, à partir du 9 mars, jusqu’au 23 mars");
    let pills = event_table("every 3 days", "Pills", "repeat_from = 2027-02-24");
    assert_eq!(folded(&pills, "en"), "Every 3 days Pills, from 2 March");
    assert_eq!(folded(&event_table("every 2 weeks", "Bins", "repeat_from = 2027-01-05"), "en"), "");
}

#[test]
fn a_fold_states_the_routines_own_rule_and_its_end_time() {
    let course = |from: &str, until: &str| {
        let file =
            event_table("every day", "Pills", &format!("repeat_from = {from}; repeat_until = {until}"));
        foot(&lay_out(&file, &format!("{MARCH} routine=fold")).document.pages[0])
    };
    assert_eq!(course("2027-03-01", "2027-03-16"), "Every day Pills, until 16 March");
    assert_eq!(course("2027-03-30", "2027-04-30"), "Every day Pills, from 30 March");

    let file = standup() + "end_time = '9:15'\n";
    let week = lay_out(&file, "style=week from=2027-03-22 to=2027-03-28 routine=fold");
    assert_eq!(foot(&week.document.pages[2]), "Every weekday 9–9:15 Standup, not 26 March");
}

/// The days of March that a foot in English speaks of.
fn days_meant(foot: &str) -> BTreeSet<i8> {
    let Some((heading, remark)) = foot.split_once(" Swim") else { return BTreeSet::new() };
    let numbers = |text: &str| -> Vec<i8> {
        text.split(|letter: char| !letter.is_ascii_digit()).filter_map(|number| number.parse().ok()).collect()
    };
    let after = |word: &str| remark.split_once(word).map(|(_, rest)| rest);
    let from = after("from").map_or(1, |rest| numbers(rest)[0]);
    let until = after("until").map_or(31, |rest| numbers(rest)[0]);
    let exceptions: Vec<Vec<i8>> =
        after("not").map_or(Vec::new(), |rest| rest.split(',').map(numbers).collect());
    let is_meant = |day: &i8| {
        let weekday = date(2027, 3, *day).weekday();
        let is_due = match (heading, numbers(heading).first()) {
            ("Every day", _) => true,
            ("Every weekday", _) => !matches!(weekday, Weekday::Saturday | Weekday::Sunday),
            (_, Some(interval)) => (day - from) % interval == 0,
            _ => heading.contains(&format!("{weekday:?}")[..3]),
        };
        is_due && !exceptions.iter().any(|run| (run[0]..=run[run.len() - 1]).contains(day))
    };
    (from..=until).filter(is_meant).collect()
}

/// The days of March in whose cells `text` stands.
fn days_showing(pages: &Pages, text: &str) -> BTreeSet<i8> {
    let page = &pages.document.pages[0];
    let numbers = in_role(pages, page, "day-number");
    let day_of = |ink: Ink<'_>| {
        let above = numbers
            .iter()
            .filter(|number| (number.rect.x - ink.rect.x).abs() < 3.0 && number.rect.y < ink.rect.y);
        above.max_by(|a, b| a.rect.y.total_cmp(&b.rect.y)).unwrap().says().parse().unwrap()
    };
    let grid_bottom =
        in_role(pages, page, "routine").first().map_or(f32::MAX, |heading| heading.rect.y - 3.0);
    inks(page).into_iter().filter(|ink| ink.says() == text && ink.rect.y < grid_bottom).map(day_of).collect()
}

proptest! {
    #![proptest_config(Config { cases: 120, rng_seed: RngSeed::Fixed(1993), failure_persistence: None, ..Config::default() })]

    /// The dates are listed one by one, as many exports have them.
    #[test]
    fn the_foot_and_the_cells_together_give_exactly_the_dates(
        weekdays in prop_oneof![Just(0b001_1111u8), Just(0b111_1111), 1..128u8],
        interval in prop_oneof![4 => Just(1), 1 => 2..7],
        start in -30..20i64,
        length in 10..90usize,
        dropped in prop::collection::vec(1..=31i8, 0..7),
        added in prop::collection::vec(1..=31i8, 0..3),
    ) {
        let is_due = |day: &Date| interval > 1 || weekdays >> day.weekday().to_monday_zero_offset() & 1 == 1;
        let mut dates: BTreeSet<Date> = (date(2027, 3, 1) + start.days()).series(1.day()).take(length).step_by(interval as usize).filter(is_due).collect();
        dates.retain(|day| !(day.month() == 3 && dropped.contains(&day.day())));
        dates.extend(added.iter().map(|day| date(2027, 3, *day)));
        let file: String = dates.iter().map(|day| event_table(&day.to_string(), "Swim", "")).collect();

        let pages = lay_out(&file, &format!("{MARCH} routine=fold"));
        let words = foot(&pages.document.pages[0]);
        let (folded, shown) = (days_meant(&words), days_showing(&pages, "Swim"));
        let expected: BTreeSet<i8> = dates.iter().filter(|day| day.month() == 3).map(|day| day.day()).collect();
        prop_assert!(folded.is_disjoint(&shown), "{words}");
        prop_assert_eq!(&folded | &shown, expected, "{}", words);
    }
}

/// On 17 March, more than a cell holds of a text that comes often; not weekly, as its hour moves.
fn common_crowd() -> String {
    (0..40).map(|slot| event_table("2027-03-17", "Sync", &format!("time = '8:{slot:02}'"))).collect()
}

#[test]
fn the_rare_beats_the_common_unless_a_priority_says_otherwise() {
    let late = |text: &str, keys: &str| event_table("2027-03-17", text, &format!("time = '19:00'; {keys}"));
    let shown = |file: String, text: &str| count(&lay_out(&file, MARCH).document.pages[0], text) > 0;
    assert!(shown(common_crowd() + &late("Concert", ""), "Concert"));
    assert!(!shown(common_crowd() + &late("Concert", "priority = 'low'"), "Concert"));
    assert!(!shown(meetings(30) + &late("Sync", "") + &common_crowd(), "Sync"));
    assert!(shown(meetings(30) + &late("Sync", "priority = 'high'") + &common_crowd(), "Sync"));
    assert!(shown(meetings(30) + &late("Ann", "since = 1990"), "Ann (37)"));
    assert!(shown(meetings(30) + &late("Feast", "holy = true"), "Feast"));
}

#[test]
fn a_bar_has_its_name_on_each_page_however_full() {
    let crowd: String = ["03-31", "04-01", "04-02"].map(|day| meetings(30).replace("03-17", day)).concat();
    for shade in [false, true] {
        let trip = event_table("2027-03-31 to 2027-04-02", "Trip", "category = 'Away'");
        let file = format!("[category.Away]\nshade = {shade}\n{crowd}{trip}");
        for style in ["wall", "family", "photo", "overview", "a6", "week", "block"] {
            let pages = lay_out(&file, &format!("style={style} from=2027-03-31 to=2027-04-02 extras=none"));
            let names: usize = pages
                .document
                .pages
                .iter()
                .filter(|page| !is_closing(page))
                .map(|page| count(page, "Trip"))
                .sum();
            assert_eq!(names, if style == "block" { 3 } else { 2 }, "{style}");
        }
    }
}

#[test]
fn a_bar_that_starts_on_a_columns_last_day_is_named_there_even_beside_a_holiday() {
    let file = event_table("2027-06-30 to 2027-07-08", "Camping trip through the mountains of Vermont", "")
        + &event_table("2027-06-30", "Founders day, and so the office is closed", "holy = true");
    let pages = lay_out(&file, "style=overview year=2027");
    assert!(inks(&pages.document.pages[0]).iter().any(|ink| ink.says().starts_with("Camping")));
}
