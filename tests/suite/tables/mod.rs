//! Tables in, and CSV out.

mod columns;
mod dates;
mod export;
mod files;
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

#[track_caller]
fn refuse(csv: &str, expected: &[&str]) {
    Desk::with("t.csv", csv).fails(&format!("events t.csv {YEAR}"), expected);
}
