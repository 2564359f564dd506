//! The tables of tests/samples/faults, each with its right result.

use super::YEAR;
use crate::common::{Desk, assert_holds, in_repo};

fn desk(name: &str) -> Desk {
    Desk::with(name, std::fs::read(in_repo("tests/samples/faults").join(name)).unwrap())
}

#[test]
fn each_gives_its_right_days_without_a_warning() {
    for (name, expected) in [
        ("form-timestamp.csv", "03-15 10:00 Bake sale"),
        ("created-first.csv", "03-15 Maths"),
        ("form-birthday.csv", "03-25 Ida’s birthday (43)"),
        ("date-from-to.csv", "03-15 Trip | 03-16 Trip | 03-17 Trip | 03-18 Trip"),
        ("check-in-out.csv", "03-15 Ida | 03-16 Ida | 03-17 Ida | 03-18 Ida"),
        ("event-time.csv", "03-15 09:00 Fair"),
        (
            "bins-by-column.csv",
            "01-07 Restmüll | 01-12 Biotonne | 01-15 Papier | 01-21 Restmüll | 01-26 Biotonne | 02-12 Papier",
        ),
        ("bins-flags.csv", "01-07 Green | 01-14 Paper | 01-14 Glass"),
        ("reservations.csv", "03-15 Ida Falk | 03-16 Ida Falk | 03-20 Tom Reed | 03-21 Tom Reed"),
        ("fixtures.csv", "08-14 15:00 Rovers – Wanderers"),
        ("birth-in-parts.csv", "03-09 Ida Falk’s birthday (43) | 11-24 Tom Reed’s birthday"),
        ("joined-labels.csv", "06-13 Tom Reed’s anniversary (16) | 07-14 Tom Reed: Name day (15)"),
        (
            "ranges.csv",
            "02-15 Half term | 02-16 Half term | 02-17 Half term | 02-18 Half term | 02-19 Half term | \
             03-03 Trip | 03-04 Trip | 03-05 Trip | 03-06 Trip | 03-12 Play",
        ),
        ("yearless-cells.xlsx", "03-09 Ida | 11-24 Tom"),
        ("yearless-birthdays.xlsx", "03-09 Ida’s birthday | 11-24 Tom’s birthday"),
    ] {
        let lines = desk(name).lines(&format!("{name} {YEAR} --timezone Europe/Berlin --strict"));
        assert_eq!(lines.join(" | ").replace("2027-", ""), expected, "{name}");
    }
    assert_eq!(desk("fixtures.csv").events(&format!("fixtures.csv {YEAR}"))[0]["location"], "North Park");
}

#[test]
fn a_guess_is_said_in_one_note() {
    let messages = desk("created-first.csv").succeeds(&format!("events created-first.csv {YEAR}")).stderr;
    assert_holds(&messages, &["date: Exam date; text: Name; not read: Created", "--columns"]);
    assert_eq!(messages.matches("note:").count(), 1, "{messages}");
}

#[test]
fn formulas_without_results_are_a_warning() {
    desk("unsaved-formula.xlsx")
        .fails("events unsaved-formula.xlsx --strict", &["A3:A11, B3:B11", "open the workbook", "save it"]);
}
