//! Says what to do about a value that neither English nor the file's language can read.

use std::sync::LazyLock;

use super::tokens::{Shape, Token};
use super::translate::tokens_of;
use super::vocabulary::{FILES, Vocabulary};
use super::word::Word;
use crate::base::{Diagnostic, nearest};
use crate::date::Rule;
use crate::locale::fold;

/// The most languages that one hint offers.
const MOST_LANGUAGES: usize = 7;

fn words(text: &str) -> impl Iterator<Item = Token> {
    tokens_of(text).into_iter().filter(|token| token.shape == Shape::Letters)
}

impl Vocabulary {
    /// The error for a date. `english` is kept where the text looks more like English.
    pub fn unreadable(&self, text: &str, english: Diagnostic) -> Diagnostic {
        let is_english = |word: Token| Rule::knows_word(&word.text) && self.word(&word.text).is_empty();
        if words(text).next().is_none() || words(text).any(is_english) {
            return english;
        }
        let mut error = Diagnostic::error(format!("cannot read `{text}` as a date"));
        match self.look_up(&tokens_of(text)) {
            Err(unknown) => error = error.hint(self.about_unknown(text, unknown)),
            Ok(phrases) if phrases.contains(&vec![vec![Word::And]]) => {
                error = error.hint("several dates or rules go in a list: [\"1 May\", \"8 May\"]");
            }
            Ok(_) => {}
        }
        match &self.file.date_examples[..] {
            [] => error.hint("write it like 2027-06-06, with the month's name, or in English"),
            examples => error.hint(format!("write it like {}, or in English", quoted(examples))),
        }
    }

    fn about_unknown(&self, text: &str, unknown: &Token) -> String {
        let typed = text.split_whitespace().find(|word| fold(word).contains(&unknown.text)).unwrap_or(text);
        if unknown.text == ":" || unknown.text == "h" || self.times.get(&unknown.text).is_some() {
            return "a time has its own key: time = \"09:30\"".to_owned();
        }
        match nearest(typed, &self.dates.spellings) {
            Some(meant) if unknown.shape == Shape::Letters => {
                format!("did you mean `{meant}` for `{typed}`?")
            }
            _ => format!("`{typed}` is not known in dates in `{}`", self.tag),
        }
    }
}

pub(super) fn quoted(examples: &[String]) -> String {
    examples.iter().map(|example| format!("\"{example}\"")).collect::<Vec<_>>().join(", ")
}

/// Names the languages that `can_read` the text, unless it is English.
pub(super) fn with_languages(
    error: Diagnostic,
    text: &str,
    can_read: impl Fn(&Vocabulary) -> bool,
) -> Diagnostic {
    if words(text).all(|word| Rule::knows_word(&word.text)) {
        return error;
    }
    static ALL: LazyLock<Vec<Vocabulary>> =
        LazyLock::new(|| FILES.iter().filter_map(|(code, _)| Vocabulary::load(code)).collect());
    let mut readers: Vec<&Vocabulary> = ALL.iter().filter(|language| can_read(language)).collect();
    // The languages with the fullest word lists come first.
    readers.sort_by_key(|reader| std::cmp::Reverse(reader.dates.spellings.len()));
    let tags: Vec<String> =
        readers.iter().take(MOST_LANGUAGES).map(|reader| format!("`{}`", reader.tag)).collect();
    let Some(first) = readers.first() else { return error };
    error.hint(format!(
        "it can be read in {}: name its language at the top of the agenda file, as in `language = \"{}\"`",
        tags.join(", "),
        first.tag
    ))
}
