//! The names, words and week conventions of a language.
//!
//! The settings and the user's `[words]` come in, and a [`Locale`] goes out, which later stages ask for
//! every name, date and time that they print. Start with [`Locale::new`]; most files here add the
//! methods for one subject. `typed` goes the other way, and reads dates that are typed in a language.
//!
//! ICU is asked only for what a run prints, and only about stand-in dates: its answers are
//! kept as names and [`form::Form`]s, which serve any calendar and any year.

mod calendar_words;
mod clock;
mod date_names;
mod dates;
mod digits;
mod fold;
mod form;
mod language;
mod language_tag;
mod limits;
mod lunar_customs;
mod names;
mod own_words;
mod second;
mod second_heading;
mod system;
#[cfg(test)]
mod tests;
mod typed;
mod week;
mod words;

use crate::base::{ErrorKind, Locate, Result, Warnings};
use crate::settings::{Settings, YearNumbering};
pub(crate) use clock::Brevity;
pub(crate) use date_names::{Languages, MonthName, WeekdayName};
pub(crate) use dates::Piece;
pub(crate) use fold::{fold, key};
use language::Language;
pub(crate) use names::Width;
pub(crate) use own_words::OwnWord;
pub(crate) use system::SystemLocale;
pub(crate) use typed::{TYPED_SETTINGS, Typing, read_rule};
pub(crate) use words::{feast_key, translated_languages, word_keys};

#[derive(Debug)]
pub(crate) struct Locale {
    language: Language,
    words: words::Words,
    digits: digits::Digits,
    week: week::WeekCustoms,
    year_numbering: YearNumbering,
    names: names::Names,
    forms: dates::Forms,
    clock: clock::TimeForms,
    lunar_customs: lunar_customs::LunarCustoms,
    second: second::SecondDates,
}

impl Locale {
    pub fn new(settings: &Settings, own_words: &[OwnWord], warnings: &mut Warnings) -> Result<Self> {
        let origin = settings.origin("language");
        let tag = settings.language.as_deref().unwrap_or("en");
        let language = Language::parse(tag).of_kind(ErrorKind::Setting).at(origin)?;
        let digits = digits::Digits::of(&language);
        let mut words = words::Words::of(&language);
        let remarks =
            [language.unused_calendar(), digits.unknown_system(&language), words.missing(&language)];
        for remark in remarks.into_iter().flatten() {
            warnings.push(remark.at(origin));
        }
        own_words::apply(own_words, &mut words)?;
        let lunar_customs = lunar_customs::LunarCustoms::of(&language, settings);
        if let Some(remark) = lunar_customs.wrong_lunar_calendar() {
            warnings.push(remark.at(settings.origin("second_calendar")));
        }
        Ok(Self {
            week: week::WeekCustoms::of(&language, settings),
            year_numbering: settings.year_numbering.unwrap_or(YearNumbering::Historical),
            names: names::Names::default(),
            forms: dates::Forms::default(),
            clock: clock::TimeForms::new(settings.clock),
            second: second::SecondDates::default(),
            lunar_customs,
            language,
            words,
            digits,
        })
    }

    /// The BCP 47 tag, without extensions.
    pub fn tag(&self) -> &str {
        &self.language.tag
    }

    pub fn is_right_to_left(&self) -> bool {
        self.language.is_right_to_left
    }

    pub fn find_word(&self, key: &str) -> Option<&str> {
        self.words.find(key)
    }

    /// The language alone, such as `pt`.
    pub fn language_code(&self) -> &str {
        self.language.code()
    }

    pub fn word<'a>(&'a self, key: &'a str) -> &'a str {
        self.find_word(key).unwrap_or(key)
    }

    /// A word with `{n}` filled in.
    pub fn counted(&self, key: &str, count: i64) -> String {
        self.word(key).replace("{n}", &self.number(count))
    }

    pub fn number(&self, number: i64) -> String {
        self.digits.write(number)
    }

    /// In capitals, by the language's rules: Turkish keeps its dots, and Greek drops its accents.
    pub fn upper(&self, text: &str) -> String {
        self.language.upper(text)
    }
}
