//! Words to look for in events' texts, whatever their case and accents.

use std::fmt;

use icu_casemap::CaseMapper;
use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};

use super::{Diagnostic, Result};

/// A word, a part of one, or several. Many languages join words or leave no space between them,
/// so it is found anywhere in a text.
#[derive(Clone, Debug)]
pub(crate) struct SearchWord {
    written: String,
    plain: SearchText,
}

/// A text without case and accents, and with single spaces.
#[derive(Clone, Debug)]
pub(crate) struct SearchText(String);

impl SearchWord {
    pub fn parse(written: &str) -> Result<Self> {
        let plain = SearchText::new(written);
        if plain.0.is_empty() {
            return Err(Diagnostic::error("an empty word would match every event")
                .hint("give a word of the events' texts, such as \"Soccer\", or take this one out"));
        }
        Ok(Self { written: written.trim().to_owned(), plain })
    }

    pub fn is_in(&self, text: &SearchText) -> bool {
        text.0.contains(&self.plain.0)
    }
}

impl fmt::Display for SearchWord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.written)
    }
}

impl SearchText {
    pub fn new(text: &str) -> Self {
        let plain = if text.is_ascii() { text.to_ascii_lowercase() } else { without_case_and_accents(text) };
        Self(plain.split_whitespace().collect::<Vec<_>>().join(" "))
    }
}

fn without_case_and_accents(text: &str) -> String {
    let decomposed = DecomposingNormalizerBorrowed::new_nfkd().normalize(text);
    let folded = CaseMapper::new().fold_string(&decomposed);
    // Composed again, so that は is not found in ば, nor one Korean syllable in another.
    ComposingNormalizerBorrowed::new_nfc().normalize_iter(folded.chars().filter_map(plain_letter)).collect()
}

/// Not every mark is an accent: in Japanese, Thai and the scripts of India, they tell words apart.
fn plain_letter(letter: char) -> Option<char> {
    match letter {
        // The accents of Latin, Greek and Cyrillic.
        '\u{300}'..='\u{36f}' => None,
        // The vowel points of Hebrew and Arabic.
        '\u{5b0}'..='\u{5bd}' | '\u{5c1}' | '\u{5c2}' | '\u{64b}'..='\u{652}' => None,
        // Unicode does not take these apart.
        'ø' => Some('o'),
        'ł' => Some('l'),
        'đ' => Some('d'),
        'ı' => Some('i'),
        // Phones and word processors curl what is typed straight.
        '’' | '‘' => Some('\''),
        _ => Some(letter),
    }
}
