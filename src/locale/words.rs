//! Our own words, from the files in locales/.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use icu_locale::{LanguageIdentifier, LocaleExpander};

use super::{Language, Locale, dates};
use crate::base::Diagnostic;

type Table = BTreeMap<String, String>;

struct File {
    tag: &'static str,
    /// In English and in the language itself, for those who write a name instead of a tag.
    names: [&'static str; 2],
    text: &'static str,
}

macro_rules! files {
    ($($tag:literal $english:literal $own:literal,)+) => {
        &[$(File {
            tag: $tag,
            names: [$english, $own],
            text: include_str!(concat!("../../locales/", $tag, ".toml")),
        }),+]
    };
}

const FILES: &[File] = files![
    "ar" "arabic" "العربية",
    "ca" "catalan" "català",
    "cs" "czech" "čeština",
    "da" "danish" "dansk",
    "de" "german" "deutsch",
    "el" "greek" "ελληνικά",
    "en" "english" "english",
    "en-GB" "british" "british english",
    "eo" "esperanto" "esperanto",
    "es" "spanish" "español",
    "fi" "finnish" "suomi",
    "fr" "french" "français",
    "he" "hebrew" "עברית",
    "hi" "hindi" "हिन्दी",
    "it" "italian" "italiano",
    "ja" "japanese" "日本語",
    "ko" "korean" "한국어",
    "nb" "norwegian" "norsk",
    "nl" "dutch" "nederlands",
    "pl" "polish" "polski",
    "pt" "portuguese" "português",
    "pt-PT" "european portuguese" "português europeu",
    "ru" "russian" "русский",
    "sv" "swedish" "svenska",
    "tr" "turkish" "türkçe",
    "uk" "ukrainian" "українська",
    "zh" "chinese" "中文",
    "zh-Hant" "traditional chinese" "繁體中文",
];

/// Where English says "Fall".
const FALL_COUNTRIES: [&str; 10] = ["AS", "CA", "GU", "MH", "MP", "PH", "PR", "UM", "US", "VI"];

static ENGLISH: LazyLock<Table> = LazyLock::new(|| read("en").expect("there are English words"));

fn read(tag: &str) -> Option<Table> {
    let file = FILES.iter().find(|file| file.tag == tag)?;
    Some(toml::from_str(file.text).expect("the built-in words are valid"))
}

/// The tags of the languages that have words of their own.
pub(crate) fn translated_languages() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|file| file.tag)
}

/// The keys of all our words.
pub(crate) fn word_keys() -> &'static [String] {
    static KEYS: LazyLock<Vec<String>> = LazyLock::new(|| ENGLISH.keys().cloned().collect());
    &KEYS
}

/// The key of the word for a feast or an observance of this English name.
pub(crate) fn feast_key(english_name: &str) -> String {
    english_name.to_lowercase().replace('’', "").replace([' ', '-'], "_")
}

pub(super) fn english(key: &str) -> Option<&'static str> {
    ENGLISH.get(key).map(String::as_str)
}

/// The tag of the language called `name`, if it has a file.
pub(super) fn tag_for_name(name: &str) -> Option<&'static str> {
    let name = name.trim().to_lowercase();
    FILES.iter().find(|file| file.names.contains(&name.as_str())).map(|file| file.tag)
}

#[derive(Debug)]
pub(super) struct Words {
    /// Whatever is not here is English.
    table: Table,
    /// The user's own words, and names for months and weekdays.
    pub own: Table,
    has_file: bool,
}

impl Words {
    pub fn of(language: &Language) -> Self {
        let region = language.region();
        let table = match language.code() {
            "en" if region.is_none_or(|region| FALL_COUNTRIES.contains(&region)) => Some(Table::new()),
            "en" => read("en-GB"),
            "pt" if region != Some("BR") => {
                read("pt").zip(read("pt-PT")).map(|(all, changes)| all.into_iter().chain(changes).collect())
            }
            _ => file_tag(language).and_then(read),
        };
        let eras = || {
            let label = |(key, year): (&str, i32)| Some((key.to_owned(), dates::era_label(language, year)?));
            [("year_bc", -43), ("year_ad", 800)].into_iter().filter_map(label).collect()
        };
        Self { has_file: table.is_some(), table: table.unwrap_or_else(eras), own: Table::new() }
    }

    pub fn missing(&self, language: &Language) -> Option<Diagnostic> {
        (!self.has_file).then(|| {
            Diagnostic::note(format!(
                "in `{}` the dates are translated, but words such as \"Week\" and \"Full Moon\" stay in English",
                language.tag
            ))
            .hint("give your own under `[words]` in the agenda file, such as `full_moon = \"...\"`")
        })
    }

    pub fn find(&self, key: &str) -> Option<&str> {
        self.own(key).or_else(|| self.table.get(key).map(String::as_str)).or_else(|| english(key))
    }

    pub fn own(&self, key: &str) -> Option<&str> {
        self.own.get(key).map(String::as_str)
    }
}

/// For texts that have translations of their own, which come between the user's words and ours.
impl Locale {
    pub fn file_tag(&self) -> Option<&str> {
        file_tag(&self.language)
    }

    pub fn own_word(&self, key: &str) -> Option<&str> {
        self.words.own(key)
    }

    /// Our word, unless it would be the English one.
    pub fn translated_word(&self, key: &str) -> Option<&str> {
        self.words.table.get(key).map(String::as_str)
    }
}

/// The tag under which our files hold texts in this language, whatever its region.
fn file_tag(language: &Language) -> Option<&str> {
    match language.code() {
        "zh" | "yue" if language.script() == "Hant" => Some("zh-Hant"),
        "zh" | "yue" => Some("zh"),
        "no" => Some("nb"),
        "en" => Some("en"),
        code => has_usual_script(language).then_some(code),
    }
}

/// Hindi in Latin letters is not served by words in Devanagari.
fn has_usual_script(language: &Language) -> bool {
    let mut usual = LanguageIdentifier::from(language.full.language);
    LocaleExpander::new_extended().maximize(&mut usual);
    usual.script == language.full.script
}
