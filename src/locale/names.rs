//! The names of months and weekdays, in the form that stands alone.

use std::sync::OnceLock;

use icu_calendar::Gregorian;
use icu_datetime::fieldsets::enums::DateFieldSet;
use icu_datetime::pattern::{
    DateTimePattern, FixedCalendarDateTimeNames, MonthNameLength, WeekdayNameLength,
};
use icu_segmenter::GraphemeClusterSegmenter;
use writeable::TryWriteable;

use super::form::stand_in;
use super::{Language, Locale};
use crate::base::keywords;
use crate::date::Weekday;

keywords! {
    /// How much of a name is printed.
    Width("width") { Full = "full", Short = "short", Narrow = "narrow", }
}

/// The keys under which users give their own names.
pub(super) const MONTH_KEYS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

#[derive(Debug)]
pub(super) struct Name {
    /// The language's own name, whatever the user calls it.
    pub usual: String,
    /// In the case that it has inside a sentence.
    pub running: String,
    pub heading: String,
}

/// A list for each [`Width`], made on first use.
#[derive(Debug, Default)]
pub(super) struct Names {
    months: [OnceLock<Vec<Name>>; 3],
    weekdays: [OnceLock<Vec<Name>>; 3],
}

impl Locale {
    /// The form that stands alone, as in a heading.
    pub fn month(&self, month: u8, width: Width) -> &str {
        &self.month_name(month, width).heading
    }

    /// The form that stands alone, as in a heading.
    pub fn weekday(&self, weekday: Weekday, width: Width) -> &str {
        &self.weekday_name(weekday, width).heading
    }

    /// With a capital only if the language has one inside a sentence.
    pub fn weekday_in_text(&self, weekday: Weekday, width: Width) -> &str {
        &self.weekday_name(weekday, width).running
    }

    fn weekday_name(&self, weekday: Weekday, width: Width) -> &Name {
        let names = self.names.weekdays[width as usize]
            .get_or_init(|| self.name_list(&Weekday::WORDS, width, usual_weekdays));
        &names[weekday as usize]
    }

    pub(super) fn month_name(&self, month: u8, width: Width) -> &Name {
        let names = self.names.months[width as usize]
            .get_or_init(|| self.name_list(&MONTH_KEYS, width, usual_months));
        &names[usize::from(month) - 1]
    }

    fn name_list(&self, keys: &[&str], width: Width, list: fn(&Language, Width) -> Vec<String>) -> Vec<Name> {
        let name = |(index, (key, usual)): (usize, (&&str, String))| {
            let own = self.words.own(&format!("{key}_{width}")).map(str::to_owned).or_else(|| {
                let own = self.words.own(key)?;
                match width {
                    Width::Full => Some(own.to_owned()),
                    _ => shortened_alike(own, &list(&self.language, Width::Full)[index], &usual),
                }
            });
            let heading = own.clone().unwrap_or_else(|| self.language.capitalised(&usual));
            Name { running: own.unwrap_or_else(|| usual.clone()), heading, usual }
        };
        keys.iter().zip(list(&self.language, width)).enumerate().map(name).collect()
    }
}

/// Cuts `own` as the language cuts `full` to make `short`, if that is how it makes it.
fn shortened_alike(own: &str, full: &str, short: &str) -> Option<String> {
    let stem = short.trim_end_matches('.');
    if !full.to_lowercase().starts_with(&stem.to_lowercase()) {
        return None;
    }
    let letters = GraphemeClusterSegmenter::new();
    let end = letters.segment_str(own).nth(letters.segment_str(stem).count() - 1);
    Some(match end.filter(|&end| end < own.len()) {
        Some(end) => format!("{}{}", &own[..end], &short[stem.len()..]),
        None => own.to_owned(),
    })
}

/// For a language that it lacks, ICU makes names up.
pub(super) fn exist_in(language: &Language) -> bool {
    usual_months(language, Width::Full)[1] != "M02"
}

type IcuNames = FixedCalendarDateTimeNames<Gregorian, DateFieldSet>;

fn usual_months(language: &Language, width: Width) -> Vec<String> {
    let (length, pattern) = match width {
        Width::Full => (MonthNameLength::StandaloneWide, "LLLL"),
        Width::Short => (MonthNameLength::StandaloneAbbreviated, "LLL"),
        Width::Narrow => (MonthNameLength::StandaloneNarrow, "LLLLL"),
    };
    let mut names = IcuNames::new_without_number_formatting(language.preferences());
    names.include_month_names(length).expect("ICU's root locale has month names");
    written(&names, pattern, (1..=12).map(|month| (month, 1)))
}

fn usual_weekdays(language: &Language, width: Width) -> Vec<String> {
    let (length, pattern) = match width {
        Width::Full => (WeekdayNameLength::StandaloneWide, "cccc"),
        // Portugal's abbreviations, such as "segunda", are too long for a cell's edge.
        Width::Short if language.code() == "pt" => (WeekdayNameLength::StandaloneShort, "cccccc"),
        Width::Short => (WeekdayNameLength::StandaloneAbbreviated, "ccc"),
        Width::Narrow => (WeekdayNameLength::StandaloneNarrow, "ccccc"),
    };
    let mut names = IcuNames::new_without_number_formatting(language.preferences());
    names.include_weekday_names(length).expect("ICU's root locale has weekday names");
    // The stand-in year starts on a Sunday.
    written(&names, pattern, (1..=7).map(|day| (1, day)))
}

fn written(names: &IcuNames, pattern: &str, days: impl Iterator<Item = (u8, u8)>) -> Vec<String> {
    let pattern: DateTimePattern = pattern.parse().expect("the pattern is valid");
    let formatter = names.with_pattern_unchecked(&pattern);
    days.map(|(month, day)| {
        formatter
            .format(&stand_in(month, day))
            .try_write_to_string()
            .expect("the names are loaded")
            .into_owned()
    })
    .collect()
}
