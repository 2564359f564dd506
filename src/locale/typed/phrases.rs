//! Looks phrases up, and gives every way to understand a text whose words have several meanings.

use rustc_hash::FxHashMap;

use super::tokens::{self, Token};
use crate::locale::limits::TYPED_READINGS;

/// The meanings of one phrase. Each is a row of words, and an empty row says that it can be left out.
pub(super) type Meanings<W> = Vec<Vec<W>>;

#[derive(Debug)]
pub(super) struct Phrases<W> {
    by_key: FxHashMap<String, Meanings<W>>,
    /// In tokens.
    longest: usize,
    /// As the language writes them, to suggest for a slip.
    pub spellings: Vec<String>,
}

impl<W: Clone + PartialEq> Phrases<W> {
    pub fn new() -> Self {
        Self { by_key: FxHashMap::default(), longest: 0, spellings: Vec::new() }
    }

    pub fn add(&mut self, phrase: &str, meaning: &[W]) {
        let tokens = tokens::split(phrase);
        // Any two of its words may be typed with a hyphen between them.
        self.longest = self.longest.max(2 * tokens.len());
        let meanings = self.by_key.entry(tokens::key(&tokens)).or_default();
        if !meanings.iter().any(|known| known == meaning) {
            meanings.push(meaning.to_vec());
            self.spellings.push(phrase.to_owned());
        }
    }

    pub fn get(&self, key: &str) -> Option<&Meanings<W>> {
        self.by_key.get(key)
    }

    /// The longest phrase that `tokens` start with: how many tokens it has, and its meanings.
    pub fn at_start(&self, tokens: &[Token]) -> Option<(usize, &Meanings<W>)> {
        (1..=self.longest.min(tokens.len()))
            .rev()
            .find_map(|length| Some((length, self.get(&tokens::key(&tokens[..length]))?)))
    }
}

/// Each way to choose one meaning for every phrase; none if there are too many to try.
pub(super) fn combinations<W: Clone>(phrases: &[Meanings<W>]) -> Vec<Vec<W>> {
    let mut rows = vec![Vec::new()];
    for meanings in phrases {
        if rows.len() * meanings.len() > TYPED_READINGS {
            return Vec::new();
        }
        let mut longer = Vec::new();
        for row in &rows {
            longer.extend(meanings.iter().map(|meaning| [&row[..], meaning].concat()));
        }
        rows = longer;
    }
    rows
}
