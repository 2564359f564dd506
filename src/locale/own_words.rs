//! Checks the `[words]` of an agenda file, and lays them over the language's.

use super::names::MONTH_KEYS;
use super::second;
use super::words::{Words, english, word_keys};
use crate::base::{Diagnostic, Locate, Origin, Result, unknown_name};
use crate::date::Weekday;

/// A user's own text for one of our words or names.
#[derive(Clone, Debug)]
pub(crate) struct OwnWord {
    pub key: String,
    pub text: String,
    pub origin: Origin,
}

/// A word, and the phrase that holds it and so changes with it.
const PHRASES: [(&str, &str); 2] = [("week", "week_number"), ("day", "day_of_year")];

pub(super) fn apply(own_words: &[OwnWord], words: &mut Words) -> Result<()> {
    if own_words.is_empty() {
        return Ok(());
    }
    let name_keys = name_keys();
    let mut own = std::collections::BTreeMap::new();
    for word in own_words {
        let key = match word.key.trim().to_lowercase().replace([' ', '-'], "_") {
            key if key == "autumn" => "fall".to_owned(),
            key => key,
        };
        let text = word.text.trim_end_matches(['\r', '\n']).replace(char::is_control, " ");
        let model = english(&key);
        if model.is_none() && !name_keys.contains(&key) {
            let known: Vec<&String> = word_keys().iter().chain(&name_keys).collect();
            return Err(unknown_name("word", &word.key, &known)
                .hint("the keys are English, such as `week`, `full_moon`, `march` and `monday_short`")
                .at(&word.origin));
        }
        check_blanks(&key, &text, model.unwrap_or_default()).at(&word.origin)?;
        own.insert(key, text);
    }
    for (key, phrase_key) in PHRASES {
        if let (Some(new), Some(old), Some(phrase)) = (own.get(key), words.find(key), words.find(phrase_key))
        {
            let old = if phrase.contains(old) { old.to_owned() } else { old.to_lowercase() };
            let phrase =
                if phrase.contains(&old) { phrase.replace(&old, new) } else { format!("{new} {{n}}") };
            words.own.insert(phrase_key.to_owned(), phrase);
        }
    }
    words.own.extend(own);
    Ok(())
}

fn name_keys() -> Vec<String> {
    let with_endings = |keys: &[&str], endings: &[&str]| -> Vec<String> {
        keys.iter().flat_map(|key| endings.iter().map(move |ending| format!("{key}{ending}"))).collect()
    };
    let mut keys = with_endings(&MONTH_KEYS, &["", "_short", "_narrow", "_in_date"]);
    keys.extend(with_endings(&Weekday::WORDS, &["", "_short", "_narrow"]));
    keys.extend(second::month_keys().map(str::to_owned));
    keys
}

/// The names in braces, which are filled in.
fn blanks(text: &str) -> impl Iterator<Item = &str> {
    text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0))
}

/// A text that lacks one of its blanks would print without its number or name.
fn check_blanks(key: &str, text: &str, model: &str) -> Result<()> {
    match blanks(model).find(|wanted| !blanks(text).any(|blank| blank == *wanted)) {
        Some(wanted) => Err(Diagnostic::error(format!("the text for `{key}` has no `{{{wanted}}}`"))
            .hint(format!("it marks the place of what is filled in, as in \"{model}\""))),
        None => Ok(()),
    }
}
