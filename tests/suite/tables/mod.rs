//! Tables in, and CSV out.

mod by_heading;
mod choosing;
mod columns;
mod dates;
mod encodings;
mod export;
mod faults;
mod files;
mod products;
mod workbooks;

use crate::common::{Desk, Outcome};

const YEAR: &str = "--year 2027 --include none";

/// The entries of a CSV file in 2027. A warning fails.
#[track_caller]
fn read(csv: impl AsRef<[u8]>) -> Vec<String> {
    Desk::with("t.csv", csv).lines(&format!("t.csv {YEAR} --strict"))
}

/// The entries, and the messages.
#[track_caller]
fn read_leniently(csv: &str, flags: &str) -> (Vec<String>, String) {
    let desk = Desk::with("t.csv", csv);
    let arguments = format!("t.csv {YEAR} {flags}");
    let Outcome { stderr, .. } = desk.succeeds(&format!("events {arguments} --verbose"));
    (desk.lines(&arguments), stderr)
}

/// As [`read`], for a table on one line with ` // ` between its rows. The entries are joined by
/// ` | `, without their year.
#[track_caller]
fn brief(table: &str) -> String {
    brief_with(table, "--strict")
}

#[track_caller]
fn brief_with(table: &str, flags: &str) -> String {
    read_leniently(&table.replace(" // ", "\n"), flags).0.join(" | ").replace("2027-", "")
}

#[track_caller]
fn messages(table: &str, flags: &str) -> String {
    read_leniently(&table.replace(" // ", "\n"), flags).1
}

#[track_caller]
fn refuse(csv: &str, expected: &[&str]) {
    Desk::with("t.csv", csv).fails(&format!("events t.csv {YEAR}"), expected);
}
