//! The list as `\evententry` lines, which plain TeX can typeset and agendum reads back.

use std::fmt::Write;

use icu_normalizer::DecomposingNormalizerBorrowed;
use rustc_hash::FxHashMap;

use crate::base::{Diagnostic, Warnings, limits};
use crate::event::{Emphasis, Entry, EventList, Kind};
use crate::input::{ACCENTS, Accent, Dialect, script_digit, symbols};

pub(super) fn write(list: &EventList, warnings: &mut Warnings) -> String {
    let mut writer = Writer::default();
    let mut count = 0;
    for entry in list.entries() {
        writer.entry(entry);
        let letters = std::mem::take(&mut writer.unsettable);
        count += usize::from(!letters.is_empty());
        if !letters.is_empty() && count <= limits::MESSAGES {
            let message =
                format!("plain TeX cannot set `{letters}` in “{}”, so it is written as UTF-8", entry.text());
            let hint = "typeset the list with XeTeX or LuaTeX, in a font that has it";
            warnings.push(Diagnostic::warning(message).hint(hint).at(&entry.event.origin));
        }
    }
    if count > limits::MESSAGES {
        warnings.push(Diagnostic::warning(format!(
            "in all, {count} entries hold UTF-8 that plain TeX cannot set"
        )));
    }
    writer.tex
}

#[derive(Default)]
struct Writer {
    tex: String,
    /// The characters of this entry that stay UTF-8.
    unsettable: String,
    spellings: FxHashMap<char, Option<String>>,
}

impl Writer {
    fn entry(&mut self, entry: Entry<'_>) {
        let _ = write!(self.tex, "\\evententry{{{}}}{{", entry.date().number());
        if entry.is_holy() {
            self.tex += "\\holy ";
        }
        self.times(entry);
        for (text, emphasis) in entry.event.text.stretches() {
            let (open, close) = match emphasis {
                Emphasis { bold: false, italic: false } => ("", ""),
                Emphasis { bold: true, italic: false } => ("{\\bf ", "}"),
                Emphasis { bold: false, italic: true } => ("{\\it ", "}"),
                Emphasis { bold: true, italic: true } => ("{\\it\\bf ", "}"),
            };
            self.tex += open;
            self.stretch(text, emphasis);
            self.tex += close;
        }
        self.tex += "}\n";
    }

    /// A group such as `{09:30--10:15}`: TeX prints it, and the reader can tell it from text.
    fn times(&mut self, entry: Entry<'_>) {
        // The package's own events keep the package's own form.
        if matches!(entry.kind(), Kind::Moon | Kind::Season) {
            return;
        }
        let event = entry.event;
        let start = entry.time().map(|time| time.to_string());
        let end = event.end.filter(|_| entry.date() == event.days.last).map(|(_, time)| format!("--{time}"));
        if start.is_some() || end.is_some() {
            let _ = write!(self.tex, "{{{}{}}} ", start.unwrap_or_default(), end.unwrap_or_default());
        }
    }

    fn stretch(&mut self, text: &str, emphasis: Emphasis) {
        let mut letters = text.chars().peekable();
        let mut previous = None;
        while let Some(letter) = letters.next() {
            // Maths has some Greek letters, but cannot spell a word.
            let in_greek_word =
                is_greek(letter) && previous.into_iter().chain(letters.peek().copied()).any(is_greek);
            previous = Some(letter);
            let spelling = match letter {
                // The italic font has a pound sign in the dollar's place.
                '$' if emphasis.italic => Some("{\\tt\\char36}"),
                _ if in_greek_word => None,
                _ => self.spellings.entry(letter).or_insert_with(|| spell(letter)).as_deref(),
            };
            match spelling {
                Some(spelling) => push_apart(&mut self.tex, spelling),
                None => {
                    self.tex.push(letter);
                    if !self.unsettable.contains(letter) {
                        self.unsettable.push(letter);
                    }
                }
            }
        }
    }
}

fn is_greek(letter: char) -> bool {
    matches!(letter, '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}')
}

/// Keeps `spelling` from forming a ligature with what stands before it.
fn push_apart(tex: &mut String, spelling: &str) {
    if let (Some(b'-'), Some(b'-')) | (Some(b'\''), Some(b'\'')) | (Some(b'`' | b'!' | b'?'), Some(b'`')) =
        (tex.bytes().next_back(), spelling.bytes().next())
    {
        *tex += "{}";
    }
    *tex += spelling;
}

/// How plain TeX writes `letter`, if it can.
fn spell(letter: char) -> Option<String> {
    let fixed = match letter {
        // Of the text fonts, only the typewriter has these.
        '\\' | '{' | '}' | '^' | '_' | '~' | '"' => return Some(format!("{{\\tt\\char{}}}", letter as u8)),
        '<' | '>' | '|' => return Some(format!("${letter}$")),
        '#' | '$' | '%' | '&' => return Some(format!("\\{letter}")),
        '`' => "\\`{}",
        ' '..='~' => return Some(letter.into()),
        '\u{a0}' => "~",
        '–' => "--",
        '—' => "---",
        '“' => "``",
        '”' => "''",
        '¡' => "!`",
        '¿' => "?`",
        '£' => "{\\it\\$}",
        '°' => "$^\\circ$",
        '−' => "$-$",
        '′' => "$'$",
        _ => return named(letter).or_else(|| accented(letter)),
    };
    Some(fixed.into())
}

fn named(letter: char) -> Option<String> {
    if let Some((sign, digit)) = script_digit(letter) {
        return Some(format!("${sign}{digit}$"));
    }
    let symbol = symbols().find(|symbol| symbol.letter == letter)?;
    match symbol.dialect {
        Dialect::PlainText => Some(format!("\\{}{{}}", symbol.name)),
        Dialect::PlainMaths => Some(format!("$\\{}$", symbol.name)),
        Dialect::Other => None,
    }
}

/// Plain TeX can put one accent over a letter and one under it.
fn accented(letter: char) -> Option<String> {
    if let Some(accent) = ACCENTS.iter().find(|accent| accent.alone == letter) {
        return with_accent(accent, "");
    }
    let mut parts = DecomposingNormalizerBorrowed::new_nfd().normalize_iter(std::iter::once(letter));
    let base = parts.next().filter(|&base| base.is_ascii_alphabetic() || "æÆøØ".contains(base))?;
    let accents: Vec<&Accent> =
        parts.map(|mark| ACCENTS.iter().find(|accent| accent.mark == mark)).collect::<Option<_>>()?;
    let under_accent = match base {
        'i' | 'j' => format!("\\{base}"),
        _ => spell(base)?.replace("{}", ""),
    };
    match accents[..] {
        [lower] if lower.is_below => with_accent(lower, &spell(base)?),
        [upper] => with_accent(upper, &under_accent),
        [lower, upper] if lower.is_below && !upper.is_below => {
            with_accent(lower, &with_accent(upper, &under_accent)?)
        }
        _ => None,
    }
}

fn with_accent(accent: &Accent, base: &str) -> Option<String> {
    let name = accent.name;
    match accent.dialect {
        Dialect::PlainText if base.len() == 1 && !name.starts_with(char::is_alphabetic) => {
            Some(format!("\\{name}{base}"))
        }
        Dialect::PlainText => Some(format!("\\{name}{{{base}}}")),
        _ => accent.code.map(|code| format!("{{\\accent{code} {base}}}")),
    }
}
