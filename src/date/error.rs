//! What can be wrong with a written date.
//!
//! The same fault calls for different advice in an agenda file, a setting and a vCard. So the reader
//! of dates only says what it is, and its callers put into their own words what they know better.

use super::DateOrder;
use super::calendar::MONTH_NAMES;
use super::long_date::out_of_reach;
use crate::base::{Diagnostic, unknown_name};

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum DateError {
    /// The text has the form of no date.
    Unreadable {
        text: String,
    },
    /// A word stands where the month would, and is none.
    UnknownMonth {
        word: String,
    },
    NoSuchMonth {
        month: u8,
    },
    /// In no year does `month`, which exists, have more than `most_days`.
    NoSuchDay {
        month: u8,
        day: u8,
        most_days: u8,
    },
    /// As in `5/6`, where nothing says which is the day.
    OrderUnknown {
        text: String,
    },
    /// As in `25/12`, among dates that have the month first.
    WrongOrder {
        text: String,
        found: DateOrder,
        expected: DateOrder,
    },
    NoCentury {
        year: String,
    },
    NotAYear {
        text: String,
    },
    YearOutOfRange,
}

/// Each arm makes its own diagnostic, because messages are summed up by the line that words them.
impl Diagnostic {
    /// Adds what to do about a date whose day and month could be swapped.
    pub(crate) fn ask_for_date_order(self) -> Self {
        self.hint(
            "say which comes first with `--date-order dmy` or `--date-order mdy` (`date_order` in an agenda file)",
        )
        .remedy("date_order", "dmy")
        .remedy("date_order", "mdy")
    }
}

impl From<DateError> for Diagnostic {
    fn from(error: DateError) -> Self {
        match error {
            DateError::Unreadable { text } => Self::error(format!("cannot read `{text}` as a date"))
                .hint("write it like 2027-06-06, \"6 June\", \"Easter + 39\" or \"last Monday of May\""),
            DateError::UnknownMonth { word } => unknown_name("month", &word, &MONTH_NAMES),
            DateError::NoSuchMonth { month } => {
                Self::error(format!("there is no month {month}")).hint("months run from 1 to 12")
            }
            DateError::NoSuchDay { month, day, most_days } => {
                let name = MONTH_NAMES[usize::from(month) - 1];
                let at_most = if month == 2 { "at most " } else { "" };
                Self::error(format!("there is no {day} {name}"))
                    .hint(format!("{name} has {at_most}{most_days} days"))
            }
            DateError::OrderUnknown { text } => {
                Self::error(format!("day and month could be swapped in `{text}`")).ask_for_date_order()
            }
            DateError::WrongOrder { text, found, expected } => {
                Self::error(format!("`{text}` is in {found} order, but the file's dates are {expected}"))
                    .hint("write all dates in one order, or like 2027-12-25")
            }
            DateError::NoCentury { year } => Self::error(format!("the year `{year}` has no century"))
                .hint(format!("write all four digits, or `AD {year}`")),
            DateError::NotAYear { text } => Self::error(format!("`{text}` is not a year"))
                .hint("write it like 2027, \"44 BC\" or -43; there is no year 0 BC"),
            DateError::YearOutOfRange => out_of_reach(),
        }
    }
}
