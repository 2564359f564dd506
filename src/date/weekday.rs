//! The days of the week.

use std::fmt;

use crate::base::{Result, unknown_name};

/// A day of the week. As a number, Sunday is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Weekday {
    Sunday,
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
}

impl Weekday {
    pub(crate) const ALL: [Self; 7] = [
        Self::Sunday,
        Self::Monday,
        Self::Tuesday,
        Self::Wednesday,
        Self::Thursday,
        Self::Friday,
        Self::Saturday,
    ];

    pub(crate) const WORDS: [&str; 7] =
        ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

    pub(crate) fn from_number(number: i64) -> Self {
        Self::ALL[number.rem_euclid(7) as usize]
    }

    pub(crate) fn plus(self, days: i64) -> Self {
        Self::from_number(self as i64 + days)
    }

    /// Reads an English name, or its first three or more letters.
    pub(crate) fn parse(text: &str) -> Result<Self> {
        let word = text.trim().trim_end_matches(['.', ',']).to_lowercase();
        Self::WORDS
            .iter()
            .position(|name| word.len() >= 3 && name.starts_with(&word))
            .map(|index| Self::ALL[index])
            .ok_or_else(|| unknown_name("weekday", text, &Self::WORDS))
    }
}

/// The English name.
impl fmt::Display for Weekday {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}
