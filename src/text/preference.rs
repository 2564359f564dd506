//! Which of the system's families suit a character and a language.

use icu_properties::props::{EastAsianWidth, Emoji, Script};
use icu_properties::{CodePointMapData, CodePointSetData, PropertyNamesLong};

use super::Typeface;

pub(super) const EMOJI_FAMILIES: [&str; 6] =
    ["Noto Color Emoji", "Apple Color Emoji", "Segoe UI Emoji", "Twemoji", "Noto Emoji", "Symbola"];

const SYMBOL_FAMILIES: [&str; 7] = [
    "Noto Sans",
    "Noto Sans Symbols",
    "Noto Sans Symbols2",
    "Noto Sans Symbols 2",
    "Noto Sans Math",
    "Segoe UI Symbol",
    "Symbola",
];

/// What Windows and macOS have in place of Noto, for many scripts each.
const BROAD_FAMILIES: [&str; 7] = [
    "Segoe UI",
    "Nirmala UI",
    "Leelawadee UI",
    "Geeza Pro",
    "Kohinoor Devanagari",
    "Thonburi",
    "Arial Unicode MS",
];

/// Han characters have one code but differ in shape from place to place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum HanForms {
    #[default]
    Simplified,
    Taiwan,
    HongKong,
    Japan,
    Korea,
}

impl HanForms {
    pub fn of_language(tag: &str) -> Option<Self> {
        let subtags: Vec<&str> = tag.split('-').take_while(|subtag| subtag.len() > 1).collect();
        let has = |wanted: &str| subtags.iter().any(|subtag| subtag.eq_ignore_ascii_case(wanted));
        match *subtags.first()? {
            "ja" => Some(Self::Japan),
            "ko" => Some(Self::Korea),
            "zh" | "yue" if has("Hans") => Some(Self::Simplified),
            "yue" => Some(Self::HongKong),
            "zh" if has("HK") || has("MO") => Some(Self::HongKong),
            "zh" if has("TW") || has("Hant") => Some(Self::Taiwan),
            "zh" => Some(Self::Simplified),
            _ => None,
        }
    }

    /// Goes by the letters that only one of the languages has.
    pub fn of_text(text: &str) -> Self {
        let by_letter = |letter| match script_of(letter) {
            Script::Hiragana | Script::Katakana => Some(Self::Japan),
            Script::Hangul => Some(Self::Korea),
            Script::Bopomofo => Some(Self::Taiwan),
            _ => None,
        };
        text.chars().find_map(by_letter).unwrap_or_default()
    }

    /// The ending of Noto's and Adobe's family names, and what macOS and Windows have.
    fn names(self) -> (&'static str, [&'static str; 2]) {
        match self {
            Self::Simplified => ("SC", ["PingFang SC", "Microsoft YaHei"]),
            Self::Taiwan => ("TC", ["PingFang TC", "Microsoft JhengHei"]),
            Self::HongKong => ("HK", ["PingFang HK", "Microsoft JhengHei"]),
            Self::Japan => ("JP", ["Hiragino Sans", "Yu Gothic"]),
            Self::Korea => ("KR", ["Apple SD Gothic Neo", "Malgun Gothic"]),
        }
    }
}

/// The kind of font that a character calls for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Repertoire {
    Emoji,
    EastAsian,
    Symbols,
    Script(Script),
}

pub(super) fn script_of(letter: char) -> Script {
    CodePointMapData::<Script>::new().get(letter)
}

pub(super) fn is_neutral(script: Script) -> bool {
    script == Script::Common || script == Script::Inherited
}

/// Whether the script is one of the three that text fonts have as a rule.
pub(super) fn is_european(script: Script) -> bool {
    [Script::Latin, Script::Greek, Script::Cyrillic].contains(&script)
}

pub(super) fn is_private(letter: char) -> bool {
    matches!(letter, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..)
}

impl Repertoire {
    pub fn of(letter: char) -> Self {
        let width = CodePointMapData::<EastAsianWidth>::new().get(letter);
        let is_east_asian =
            [EastAsianWidth::Wide, EastAsianWidth::Fullwidth, EastAsianWidth::Halfwidth].contains(&width);
        match script_of(letter) {
            _ if !letter.is_ascii() && CodePointSetData::new::<Emoji>().contains(letter) => Self::Emoji,
            Script::Han | Script::Hiragana | Script::Katakana | Script::Hangul | Script::Bopomofo => {
                Self::EastAsian
            }
            script if is_east_asian && (is_neutral(script) || script == Script::Latin) => Self::EastAsian,
            script if is_neutral(script) || is_european(script) || script == Script::Unknown => Self::Symbols,
            script => Self::Script(script),
        }
    }

    /// The families to try before all others, best first.
    pub fn families(self, typeface: Typeface, forms: HanForms) -> Vec<String> {
        let kinds = if typeface == Typeface::Serif { ["Serif", "Sans"] } else { ["Sans", "Serif"] };
        let (noto, others): (Vec<String>, &[&str]) = match self {
            Self::Emoji => (Vec::new(), &EMOJI_FAMILIES),
            Self::Symbols => (Vec::new(), &SYMBOL_FAMILIES),
            Self::EastAsian => {
                let place = forms.names().0;
                let makes = |kind| {
                    [
                        format!("Noto {kind} CJK {place}"),
                        format!("Noto {kind} {place}"),
                        format!("Source Han {kind} {place}"),
                    ]
                };
                (kinds.into_iter().flat_map(makes).collect(), &forms.names().1)
            }
            Self::Script(script) => {
                (kinds.map(|kind| format!("Noto {kind} {}", script_name(script))).into(), &BROAD_FAMILIES)
            }
        };
        noto.into_iter().chain(others.iter().map(|&name| name.to_owned())).collect()
    }
}

pub(super) fn script_name(script: Script) -> String {
    PropertyNamesLong::<Script>::new().get(script).unwrap_or_default().replace('_', " ")
}
