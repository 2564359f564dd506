//! The names, words and week conventions of a language.

use std::collections::BTreeMap;

use crate::base::{Origin, Result, Warnings, keywords};
use crate::date::{Time, Weekday, YearMonth, Ymd};
use crate::settings::{Settings, YearNumbering};

keywords! {
    /// How much of a name is printed.
    Width("width") { Full = "full", Short = "short", Narrow = "narrow", }
}

/// A stretch of a heading. Styles set years apart.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Piece {
    pub text: String,
    pub is_year: bool,
}

/// A user's own text for one of our words or names.
#[derive(Clone, Debug)]
pub(crate) struct OwnWord {
    pub key: String,
    pub text: String,
    pub origin: Origin,
}

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
const WEEKDAYS: [&str; 7] = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

#[derive(Debug)]
pub(crate) struct Locale {
    words: BTreeMap<String, String>,
    year_numbering: YearNumbering,
}

impl Locale {
    pub fn new(settings: &Settings, own_words: &[OwnWord], _warnings: &mut Warnings) -> Result<Self> {
        let mut words: BTreeMap<String, String> =
            toml::from_str(include_str!("../../locales/en.toml")).expect("the English words are valid");
        words.extend(own_words.iter().map(|word| (word.key.clone(), word.text.clone())));
        Ok(Self { words, year_numbering: settings.year_numbering.unwrap_or(YearNumbering::Historical) })
    }

    /// The BCP 47 tag.
    pub fn tag(&self) -> &str {
        "en"
    }

    pub fn is_right_to_left(&self) -> bool {
        false
    }

    /// Only where the user chose the language.
    pub fn first_weekday(&self) -> Option<Weekday> {
        None
    }

    pub fn is_weekend(&self, weekday: Weekday) -> bool {
        matches!(weekday, Weekday::Saturday | Weekday::Sunday)
    }

    /// The weekday that calendars print like a holiday.
    pub fn rest_day(&self) -> Option<Weekday> {
        Some(Weekday::Sunday)
    }

    pub fn find_word(&self, key: &str) -> Option<&str> {
        self.words.get(key).map(String::as_str)
    }

    pub fn word<'a>(&'a self, key: &'a str) -> &'a str {
        self.find_word(key).unwrap_or(key)
    }

    /// A word with `{n}` filled in.
    pub fn counted(&self, key: &str, count: i64) -> String {
        self.word(key).replace("{n}", &self.number(count))
    }

    pub fn number(&self, number: i64) -> String {
        number.to_string()
    }

    pub fn upper(&self, text: &str) -> String {
        text.to_uppercase()
    }

    /// The form that stands alone, as in a heading.
    pub fn month(&self, month: u8, width: Width) -> &str {
        cut(MONTHS[usize::from(month) - 1], width)
    }

    /// The form that stands alone, as in a heading.
    pub fn weekday(&self, weekday: Weekday, width: Width) -> &str {
        cut(WEEKDAYS[weekday as usize], width)
    }

    pub fn year(&self, year: i32) -> String {
        match (self.year_numbering, year) {
            (YearNumbering::Historical, ..=0) => self.counted("year_bc", i64::from(1 - year)),
            (YearNumbering::Historical, ..=999) => self.counted("year_ad", year.into()),
            _ => self.number(year.into()).replace('-', "−"),
        }
    }

    pub fn time(&self, time: Time) -> String {
        time.to_string()
    }

    /// "March 2027", "March – April 2027" or "December 2026 – January 2027".
    pub fn months(&self, first: YearMonth, last: YearMonth) -> Vec<Piece> {
        let name = |month: YearMonth| self.month(month.month, Width::Full);
        let plain = |text: String| Piece { text, is_year: false };
        let year = |month: YearMonth| Piece { text: self.year(month.year), is_year: true };
        if first == last {
            vec![plain(format!("{} ", name(first))), year(first)]
        } else if first.year == last.year {
            vec![plain(format!("{} – {} ", name(first), name(last))), year(last)]
        } else {
            vec![
                plain(format!("{} ", name(first))),
                year(first),
                plain(format!(" – {} ", name(last))),
                year(last),
            ]
        }
    }

    /// "22 March", "22 – 28 March" or "29 March – 4 April".
    pub fn days(&self, first: Ymd, last: Ymd) -> String {
        let day = |ymd: Ymd| format!("{} {}", ymd.day, self.month(ymd.month, Width::Full));
        if first == last {
            day(first)
        } else if first.year_month() == last.year_month() {
            format!("{} – {}", first.day, day(last))
        } else {
            format!("{} – {}", day(first), day(last))
        }
    }

    /// "Monday 22 March 2027".
    pub fn date(&self, ymd: Ymd, weekday: Weekday) -> String {
        format!("{} {} {}", self.weekday(weekday, Width::Full), self.days(ymd, ymd), self.year(ymd.year))
    }

    /// The small date of the second calendar, if one is set. It has the month's name where
    /// that changes, or if `with_month` asks for it.
    pub fn second_date(&self, _date: crate::date::LongDate, _with_month: bool) -> Option<String> {
        None
    }
}

fn cut(name: &str, width: Width) -> &str {
    match width {
        Width::Full => name,
        Width::Short => &name[..3],
        Width::Narrow => &name[..1],
    }
}

/// The keys of all our words.
pub(crate) fn word_keys() -> &'static [String] {
    static KEYS: std::sync::LazyLock<Vec<String>> = std::sync::LazyLock::new(|| {
        let words: BTreeMap<String, String> =
            toml::from_str(include_str!("../../locales/en.toml")).expect("the English words are valid");
        words.into_keys().collect()
    });
    &KEYS
}
