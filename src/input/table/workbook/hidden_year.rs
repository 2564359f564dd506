//! Cells that show a day and a month alone.
//!
//! Who types `9 March` into a spreadsheet gets the year of the typing with it, unseen. Such a cell
//! means what it shows: a day of every year.

use chrono::{Datelike, NaiveDateTime};

/// `d-mmm`, and the East Asian formats of month and day (ECMA-376, part 1, 18.8.30).
const BUILT_IN: [u32; 6] = [16, 28, 51, 53, 54, 56];
const DAYS_IN_A_YEAR: i64 = 365;

/// Whether a number format of Excel's hides the year. A weekday shows it, for whoever checked that.
pub(super) fn is_in_format(id: Option<u32>, code: Option<&str>) -> bool {
    let Some(code) = code.filter(|code| *code != "General") else {
        return id.is_some_and(|id| BUILT_IN.contains(&id));
    };
    // The system's long date stands for whatever letters follow.
    let lower = code.to_lowercase();
    let letters = code_letters(&lower);
    let shows_year =
        letters.contains(['y', 'e', 'g', 'b']) || lower.contains("f800") || lower.contains("sysdate");
    let shows_weekday = letters.contains("ddd") || letters.contains("aaa");
    letters.contains('d') && letters.contains('m') && !shows_year && !shows_weekday
}

/// A format's first section, without what is quoted, escaped or in brackets.
fn code_letters(code: &str) -> String {
    let mut letters = String::new();
    let mut rest = code.chars();
    while let Some(letter) = rest.next() {
        match letter {
            ';' => break,
            '"' => drop(rest.find(|&next| next == '"')),
            '[' => drop(rest.find(|&next| next == ']')),
            '\\' | '_' | '*' => drop(rest.next()),
            _ => letters.push(letter),
        }
    }
    letters
}

/// Whether the unseen years of a column were meant: its days run in order through a New Year, as a
/// season's or a school year's do. Typed without years, they would all have the same.
pub(super) fn are_meant(days: &[NaiveDateTime]) -> bool {
    let is_in_order = days
        .windows(2)
        .all(|pair| (0..DAYS_IN_A_YEAR).contains(&(pair[1].date() - pair[0].date()).num_days()));
    is_in_order && days.first().map(Datelike::year) != days.last().map(Datelike::year)
}
