//! The names of months and weekdays in many languages. Those of ICU4X are loaded only
//! when a word is not English.

use std::sync::LazyLock;

use icu_calendar::{Date, Gregorian};
use icu_datetime::fieldsets::enums::DateFieldSet;
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames};
use icu_locale::Locale;
use rustc_hash::FxHashMap;
use writeable::TryWriteable;

use super::fold;
use crate::date::{Weekday, parse_month};

pub(super) const LANGUAGES: [&str; 42] = [
    "af", "ar", "be", "bg", "ca", "cs", "cy", "da", "de", "de-AT", "el", "es", "et", "fi", "fr", "gl", "he",
    "hi", "hr", "hu", "id", "is", "it", "ja", "ko", "lt", "lv", "ms", "nl", "no", "pl", "pt", "ro", "ru",
    "sk", "sl", "sr", "sr-Latn", "sv", "tr", "uk", "zh",
];

/// Spellings that spreadsheets and people use, and CLDR does not.
const OTHER_MONTHS: [(&str, usize); 6] =
    [("mrz", 3), ("maerz", 3), ("fev", 2), ("setiembre", 9), ("сен", 9), ("ноя", 11)];

/// A set of [`LANGUAGES`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Languages(u64);

impl Languages {
    pub const ALL: Self = Self(u64::MAX);

    pub fn of_tag(tag: &str) -> Self {
        let language = |tag: &str| tag.split(['-', '_']).next().unwrap_or(tag).to_lowercase();
        let bits = LANGUAGES.iter().zip(0..).filter(|(known, _)| language(known) == language(tag));
        Self(bits.map(|(_, bit)| 1 << bit).sum())
    }

    /// Those in both sets; if there are none, these.
    pub fn narrowed(self, other: Self) -> Self {
        if self.0 & other.0 == 0 { self } else { Self(self.0 & other.0) }
    }
}

/// For each month, the languages that call it by one word: `listopad` is November in
/// Polish, and October in Croatian.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct MonthName([Languages; 12]);

impl MonthName {
    pub fn of_number(month: u8) -> Option<Self> {
        let mut name = Self::default();
        *name.0.get_mut(usize::from(month).checked_sub(1)?)? = Languages::ALL;
        Some(name)
    }

    pub fn find(word: &str) -> Option<Self> {
        // Hebrew joins its "in" to the month.
        let foreign = || MONTHS.get(word).or_else(|| MONTHS.get(word.strip_prefix('ב')?)).copied();
        parse_month(word).map_or_else(|_| foreign(), Self::of_number)
    }

    pub fn languages(&self) -> Languages {
        Languages(self.0.iter().fold(0, |all, languages| all | languages.0))
    }

    /// The month, if the `likely` languages agree on it.
    pub fn month(&self, likely: Languages) -> Option<u8> {
        let likely = self.languages().narrowed(likely);
        let mut months = (1..).zip(self.0).filter(|(_, languages)| languages.0 & likely.0 != 0);
        months.next().filter(|_| months.next().is_none()).map(|(month, _)| month)
    }
}

/// The weekdays that a word can mean, in one language or another.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct WeekdayName(u8);

impl WeekdayName {
    pub fn find(word: &str) -> Option<Self> {
        // Short English names are other days elsewhere: `sun` is safe, `sa` and `mo` are looked up.
        let english = Weekday::parse(word).ok().filter(|_| word.len() >= 3);
        let short = || ["su", "mo", "tu", "we", "th", "fr", "sa"].iter().position(|name| *name == word);
        english.map(|weekday| Self(1 << weekday as u8)).or_else(|| {
            let days = WEEKDAYS.get(word).map_or(0, |name| name.0) | short().map_or(0, |day| 1 << day);
            (days != 0).then_some(Self(days))
        })
    }

    pub fn can_be(self, weekday: Weekday) -> bool {
        self.0 & (1 << weekday as u8) != 0
    }
}

static MONTHS: LazyLock<FxHashMap<String, MonthName>> = LazyLock::new(|| {
    let mut months = FxHashMap::<String, MonthName>::default();
    for_each_month(&LANGUAGES, |language, index, name| {
        let name = &fold(name);
        // Catalan has `de març` and `d’abril`.
        if let Some(word) = words(name).last().filter(|_| !name.contains(|c: char| c.is_ascii_digit())) {
            months.entry(word.to_owned()).or_default().0[index].0 |= 1 << language;
        }
    });
    for (word, month) in OTHER_MONTHS {
        months.entry(word.to_owned()).or_default().0[month - 1] = Languages::ALL;
    }
    months
});

static WEEKDAYS: LazyLock<FxHashMap<String, WeekdayName>> = LazyLock::new(|| {
    let mut weekdays = FxHashMap::<String, WeekdayName>::default();
    for_each_weekday(&LANGUAGES, |_, index, name| {
        for word in words(&fold(name)) {
            weekdays.entry(word.to_owned()).or_default().0 |= 1 << index;
        }
    });
    weekdays
});

/// Names, each with what it names.
type Named<T> = Vec<(String, T)>;

/// The names of one language, whole and as it spells them: those of `tag`, and of each of
/// [`LANGUAGES`] that has its language `code`.
pub(super) fn of_language(tag: &str, code: &str) -> (Named<u8>, Named<Weekday>) {
    let is_related = |known: &&str| *known != tag && known.split('-').next() == Some(code);
    let tags: Vec<&str> = LANGUAGES.into_iter().filter(is_related).chain([tag]).collect();
    let (mut months, mut weekdays) = (Vec::new(), Vec::new());
    for_each_month(&tags, |_, index, name| {
        // Some languages shorten a month to its number.
        if name.contains(char::is_alphabetic) {
            months.push((name.to_owned(), index as u8 + 1));
        }
    });
    for_each_weekday(&tags, |_, index, name| weekdays.push((name.to_owned(), Weekday::ALL[index])));
    (months, weekdays)
}

fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty())
}

fn for_each_month(tags: &[&str], visit: impl FnMut(usize, usize, &str)) {
    let days: Vec<_> = (1..=12).filter_map(|month| Date::try_new_gregorian(2023, month, 1).ok()).collect();
    for_each_name(tags, &["MMMM", "MMM", "LLLL", "LLL"], &days, visit);
}

fn for_each_weekday(tags: &[&str], visit: impl FnMut(usize, usize, &str)) {
    // 2023 began on a Sunday.
    let days: Vec<_> = (1..=7).filter_map(|day| Date::try_new_gregorian(2023, 1, day).ok()).collect();
    for_each_name(tags, &["EEEE", "EEE", "EEEEEE", "cccc"], &days, visit);
}

/// Gives `visit` the index of the tag, the index of the day, and the name.
fn for_each_name(
    tags: &[&str],
    patterns: &[&str],
    days: &[Date<Gregorian>],
    mut visit: impl FnMut(usize, usize, &str),
) {
    let patterns: Vec<DateTimePattern> = patterns.iter().filter_map(|pattern| pattern.parse().ok()).collect();
    for (language, tag) in tags.iter().enumerate() {
        let Ok(locale) = Locale::try_from_str(tag) else { continue };
        for pattern in &patterns {
            let mut names =
                FixedCalendarDateTimeNames::<Gregorian, DateFieldSet>::new_without_number_formatting(
                    (&locale).into(),
                );
            let Ok(formatter) = names.include_for_pattern(pattern) else { continue };
            for (index, day) in days.iter().enumerate() {
                if let Ok(name) = formatter.format(day).try_write_to_string() {
                    visit(language, index, &name);
                }
            }
        }
    }
}
