//! A language tag: reading it, refusing it, and what follows from it alone.

use icu_casemap::CaseMapper;
use icu_casemap::options::{TitlecaseOptions, TrailingCase};
use icu_datetime::DateTimeFormatterPreferences;
use icu_locale::extensions::unicode::{Key, key};
use icu_locale::subtags::{Region, Script};
use icu_locale::{LanguageIdentifier, LocaleCanonicalizer, LocaleDirectionality, LocaleExpander, locale};

use super::{names, words};
use crate::base::{Diagnostic, Result};

#[derive(Debug)]
pub(super) struct Language {
    pub icu: icu_locale::Locale,
    pub tag: String,
    /// With the likely script and region filled in, but for plain English.
    pub full: LanguageIdentifier,
    pub is_right_to_left: bool,
}

impl Language {
    /// Reads `pt-BR`, or a POSIX name such as `pt_BR.UTF-8`.
    pub fn parse(text: &str) -> Result<Self> {
        if text == "en" {
            return Ok(Self::new(locale!("en")));
        }
        let mut icu = read_tag(text)
            .ok_or_else(|| with_advice(Diagnostic::error(format!("`{text}` is not a language tag")), text))?;
        LocaleCanonicalizer::new_extended().canonicalize(&mut icu);
        let language = Self::new(icu);
        if names::exist_in(&language) {
            return Ok(language);
        }
        let error = Diagnostic::error(format!("there are no month names for the language `{text}`"));
        Err(with_advice(error, text)
            .hint("or choose a related language, and give your own names under `[words]` in the agenda file"))
    }

    fn new(icu: icu_locale::Locale) -> Self {
        let full = icu.id.clone();
        let mut language = Self { tag: full.to_string(), icu, full, is_right_to_left: false };
        if !language.is_plain_english() {
            LocaleExpander::new_extended().maximize(&mut language.full);
            language.is_right_to_left = LocaleDirectionality::new_extended().is_right_to_left(&language.full);
        }
        language
    }

    /// English of no country, which has the day first and 24 hours. To ICU it is American.
    pub fn is_plain_english(&self) -> bool {
        self.tag == "en"
    }

    pub fn is_chinese(&self) -> bool {
        matches!(self.code(), "zh" | "yue")
    }

    pub fn code(&self) -> &str {
        self.full.language.as_str()
    }

    pub fn script(&self) -> &str {
        self.full.script.as_ref().map_or("Latn", Script::as_str)
    }

    pub fn region(&self) -> Option<&str> {
        self.full.region.as_ref().map(Region::as_str)
    }

    pub fn preferences(&self) -> DateTimeFormatterPreferences {
        (&self.icu).into()
    }

    /// For the form of whole dates.
    pub fn date_preferences(&self) -> DateTimeFormatterPreferences {
        let model = match self.code() {
            "en" if self.is_plain_english() => locale!("en-GB"),
            // For Portugal ICU writes long dates in figures; in words they are as in Brazil.
            "pt" => locale!("pt"),
            _ => return self.preferences(),
        };
        let mut preferences = self.preferences();
        preferences.locale_preferences = (&model).into();
        preferences
    }

    /// The value of one of the tag's `-u-` keywords.
    pub fn keyword(&self, key: Key) -> Option<String> {
        self.icu.extensions.unicode.keywords.get(&key).map(ToString::to_string)
    }

    pub fn unused_calendar(&self) -> Option<Diagnostic> {
        let name = self.keyword(key!("ca")).filter(|name| !matches!(name.as_str(), "gregory" | "iso8601"))?;
        Some(
            Diagnostic::warning(format!("the calendar `{name}` in the language tag is not used"))
                .hint("`--second-calendar` prints another calendar's dates in each cell"),
        )
    }

    pub fn upper(&self, text: &str) -> String {
        if text.is_ascii() && self.code() == "en" {
            return text.to_ascii_uppercase();
        }
        CaseMapper::new().uppercase_to_string(text, &self.full).into_owned()
    }

    /// As at the start of a heading.
    pub fn capitalised(&self, text: &str) -> String {
        if !text.starts_with(char::is_lowercase) {
            return text.to_owned();
        }
        let mut options = TitlecaseOptions::default();
        options.trailing_case = Some(TrailingCase::Unchanged);
        CaseMapper::new()
            .titlecase_segment_with_only_case_data_to_string(text, &self.full, options)
            .into_owned()
    }
}

/// The tag as it is written, whether or not ICU knows the language.
pub(super) fn read_tag(text: &str) -> Option<icu_locale::Locale> {
    let (name, modifier) = text.trim().split_once('@').unwrap_or((text.trim(), ""));
    let name = name.split_once('.').map_or(name, |(name, _encoding)| name);
    let mut tag: icu_locale::Locale = name.replace('_', "-").parse().ok()?;
    let script = match modifier {
        "latin" => "Latn",
        "cyrillic" => "Cyrl",
        "devanagari" => "Deva",
        _ => return Some(tag),
    };
    tag.id.script = script.parse().ok();
    Some(tag)
}

/// People write a language's name, or the code of its country: `jp` for `ja`.
fn with_advice(error: Diagnostic, text: &str) -> Diagnostic {
    let of_country = || {
        let mut id = LanguageIdentifier::UNKNOWN;
        id.region = Some(text.split(['-', '_']).next()?.parse().ok()?);
        LocaleExpander::new_extended().maximize(&mut id);
        let language = Language::new(id.language.into());
        names::exist_in(&language).then_some(language.tag)
    };
    match (words::tag_for_name(text), of_country()) {
        (Some(tag), _) => error.hint(format!("did you mean `{tag}`?")),
        (None, Some(tag)) => {
            error.hint(format!("if you mean the country with that code, its language is `{tag}`"))
        }
        (None, None) => error.hint("give a BCP 47 tag, such as `de`, `pt-BR` or `zh-Hant`"),
    }
}
