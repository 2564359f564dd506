//! An event's text: one clean line, with any bold and italic stretches.

use std::ops::Range;

use icu_normalizer::ComposingNormalizerBorrowed;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Emphasis {
    pub bold: bool,
    pub italic: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct RichText {
    text: String,
    /// In order, apart from each other, and none plain.
    emphases: Vec<(Range<usize>, Emphasis)>,
}

impl RichText {
    pub fn plain(text: &str) -> Self {
        // Most texts are clean already, and an export has thousands.
        let is_clean =
            text.split(' ').all(|word| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_graphic()));
        if is_clean {
            return Self { text: text.to_owned(), emphases: Vec::new() };
        }
        Self::from_stretches([(text, Emphasis::default())])
    }

    /// Joins the stretches. Line ends and runs of white space become one space, control
    /// characters go, and accents are composed.
    pub fn from_stretches<S: AsRef<str>>(stretches: impl IntoIterator<Item = (S, Emphasis)>) -> Self {
        let mut rich = Self::default();
        let mut owes_space = false;
        for (stretch, emphasis) in stretches {
            let mut start = None;
            for letter in ComposingNormalizerBorrowed::new_nfc().normalize(stretch.as_ref()).chars() {
                if letter.is_whitespace() && !matches!(letter, '\u{a0}' | '\u{202f}' | '\u{3000}') {
                    owes_space = !rich.text.is_empty();
                } else if !letter.is_control() && !matches!(letter, '\u{feff}' | '\u{fffe}' | '\u{ffff}') {
                    rich.text.extend(std::mem::take(&mut owes_space).then_some(' '));
                    start.get_or_insert(rich.text.len());
                    rich.text.push(letter);
                }
            }
            if let Some(start) = start.filter(|_| emphasis != Emphasis::default()) {
                rich.emphasise_from(start, emphasis);
            }
        }
        rich
    }

    fn emphasise_from(&mut self, start: usize, emphasis: Emphasis) {
        match self.emphases.last_mut() {
            Some((range, last)) if *last == emphasis && self.text[range.end..start].trim().is_empty() => {
                range.end = self.text.len();
            }
            _ => self.emphases.push((start..self.text.len(), emphasis)),
        }
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn emphases(&self) -> &[(Range<usize>, Emphasis)] {
        &self.emphases
    }

    /// The whole text, cut where its emphasis changes.
    pub fn stretches(&self) -> Vec<(&str, Emphasis)> {
        let mut stretches = Vec::new();
        let mut done = 0;
        for (range, emphasis) in &self.emphases {
            stretches.extend([
                (&self.text[done..range.start], Emphasis::default()),
                (&self.text[range.clone()], *emphasis),
            ]);
            done = range.end;
        }
        stretches.push((&self.text[done..], Emphasis::default()));
        stretches.retain(|(text, _)| !text.is_empty());
        stretches
    }

    /// This text with plain `ending` after it.
    pub fn followed_by(&self, ending: &str) -> Self {
        Self { text: format!("{}{ending}", self.text), emphases: self.emphases.clone() }
    }
}
