//! Workdays, and moves off weekends and holidays.

use super::{check, days, days_on, desk};
use crate::common::Desk;

const LAST_WORKDAY: &str = "date = \"last workday of every month\"\n";

#[test]
fn workdays_skip_weekends_and_holidays() {
    assert_eq!(
        days(LAST_WORKDAY, "--year 2027"),
        "01-29 02-26 03-31 04-30 05-31 06-30 07-30 08-31 09-30 10-29 11-30 12-31"
    );
    // Memorial Day is 31 May, and New Year's Day is observed on 31 December.
    assert_eq!(days(LAST_WORKDAY, "--year 2027 --month 5 --holidays US"), "05-28");
    assert_eq!(days(LAST_WORKDAY, "--year 2027 --month 12 --holidays US"), "12-30");
    assert_eq!(days(LAST_WORKDAY, "--year 2027 --month 1 --weekend friday,saturday"), "01-31");
    check("--year 2026", &[("24 December + 1 workday", "12-25")]);
    check("--year 2026 --include feasts", &[("24 December + 1 workday", "12-28")]);
}

#[test]
fn own_holy_events_count_wherever_they_stand() {
    let event = format!("[[event]]\ntext = \"X\"\n{LAST_WORKDAY}");
    let closed = "[[event]]\ntext = \"Closed\"\ndate = 2027-03-30\nuntil = 2027-04-02\n";
    for agenda in [
        format!("{closed}holy = true\n{event}"),
        format!("{event}{closed}holy = true"),
        format!("skip_categories = \"Off\"\n[category.Off]\nholy = true\n{event}{closed}category = \"off\""),
        format!("import = [{{ file = \"closed.toml\", holy = true }}]\n{event}"),
    ] {
        let desk = Desk::with("agenda.toml", &agenda);
        desk.write("closed.toml", closed);
        assert_eq!(days_on(&desk, "--year 2027 --month 3"), "03-29", "{agenda}");
        assert_eq!(days_on(&desk, "--from 2027-03-29 --to 2027-03-29"), "2027-03-29", "{agenda}");
    }
}

#[test]
fn moves_off_weekends_and_holidays() {
    // 4 July was a Saturday in 2026, and is a Sunday in 2027 and a Tuesday in 2028.
    let moved = |to: &str| {
        days(&format!("date = \"4 July\"\nmove_to = \"{to}-workday\""), "--from 2026-01-01 --to 2028-12-31")
    };
    assert_eq!(moved("next"), "2026-07-06 2027-07-05 2028-07-04");
    assert_eq!(moved("previous"), "2026-07-03 2027-07-02 2028-07-04");
    assert_eq!(moved("nearest"), "2026-07-03 2027-07-05 2028-07-04");
    let new_year = desk("date = \"1 January\"\nmove_to = \"nearest-workday\"\nsince = 2000");
    assert_eq!(new_year.lines("--year 2027"), ["2027-01-01 X (27)", "2027-12-31 X (28)"]);
    let weekend = "date = \"1st and 2nd of May\"\nmove_to = \"next-workday\"";
    assert_eq!(days(weekend, "--year 2027"), "05-03");
    let rent = "date = \"1st of every month\"\nmove_to = \"next-workday\"\nexcept = 2027-05-03";
    assert_eq!(days(rent, "--from 2027-05-01 --to 2027-06-30"), "2027-06-01");
}

#[test]
fn a_holy_event_that_moves_is_a_holiday_for_the_others() {
    let desk = desk(
        "date = \"workday after 24 December\"\n\
         [[event]]\ntext = \"A\"\ndate = \"workday after 24 December\"\nholy = true\n\
         [[event]]\ntext = \"B\"\ndate = \"2nd workday after 24 December\"\nholy = true",
    );
    assert_eq!(desk.lines("--year 2027"), ["2027-12-27 A", "2027-12-28 B", "2027-12-29 X"]);
}

#[test]
fn a_year_without_workdays_is_an_error() {
    let lines = "date = \"4 July\"\nmove_to = \"next-workday\"\n[[event]]\ntext = \"Off\"\ndate = \"every day\"\nholy = true";
    desk(lines).fails("events --year 2027", &["agenda.toml:4", "no such day within 400 days of 2027-07-04"]);
}
