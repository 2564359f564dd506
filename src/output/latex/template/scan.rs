//! Finds a template's tags and their tokens as Tera does, which keeps its own to itself.

use std::collections::BTreeSet;
use std::ops::Range;

use tera::Delimiters;

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    /// A word, a number, a string with its quotes, or one other character.
    pub text: &'a str,
    pub start: usize,
}

impl Token<'_> {
    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn is_word(self) -> bool {
        self.text.starts_with(is_word_letter)
    }

    pub fn is_string(self) -> bool {
        self.text.starts_with(QUOTES)
    }
}

pub(super) struct Tag<'a> {
    /// With its delimiters.
    pub bytes: Range<usize>,
    /// Whether it prints a value, and is not a statement.
    pub prints: bool,
    pub tokens: Vec<Token<'a>>,
}

impl Tag<'_> {
    /// A statement's first token.
    pub fn keyword(&self) -> &str {
        self.tokens.first().filter(|_| !self.prints).map_or("", |token| token.text)
    }
}

const QUOTES: [char; 3] = ['"', '\'', '`'];

fn is_word_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_'
}

/// The tags outside comments and raw blocks, up to any that is never closed.
pub(super) fn tags<'a>(text: &'a str, delimiters: &Delimiters) -> Vec<Tag<'a>> {
    let mut tags = Vec::new();
    let mut at = 0;
    while at < text.len() {
        let opens = |delimiter: &str| text.as_bytes()[at..].starts_with(delimiter.as_bytes());
        let prints = opens(&delimiters.variable_start);
        let next = if opens(&delimiters.comment_start) {
            text[at + 2..].find(&*delimiters.comment_end).map(|length| at + length + 4)
        } else if prints || opens(&delimiters.block_start) {
            let closer = if prints { &delimiters.variable_end } else { &delimiters.block_end };
            tag_at(text, at, closer, prints).and_then(|tag| match (tag.keyword(), tag.bytes.end) {
                ("raw", end) => end_of_raw(text, end, delimiters),
                (_, end) => {
                    tags.push(tag);
                    Some(end)
                }
            })
        } else {
            Some(at + 1)
        };
        at = next.unwrap_or(text.len());
    }
    tags
}

fn tag_at<'a>(text: &'a str, opening: usize, closer: &str, prints: bool) -> Option<Tag<'a>> {
    let mut at = opening + 2 + usize::from(text[opening + 2..].starts_with('-'));
    let mut tokens = Vec::new();
    loop {
        let rest = text[at..].trim_ascii_start();
        let start = text.len() - rest.len();
        if let Some(after) = rest.strip_prefix('-').unwrap_or(rest).strip_prefix(closer) {
            return Some(Tag { bytes: opening..text.len() - after.len(), prints, tokens });
        }
        at = start + token_length(rest)?;
        tokens.push(Token { text: &text[start..at], start });
    }
}

fn token_length(rest: &str) -> Option<usize> {
    let first = rest.chars().next()?;
    if QUOTES.contains(&first) {
        let mut is_escaped = false;
        let closes = |letter: char| {
            let was_escaped = is_escaped;
            is_escaped = !was_escaped && letter == '\\';
            !was_escaped && letter == first
        };
        return rest[1..].find(closes).map(|length| length + 2);
    }
    let word = rest.find(|letter| !is_word_letter(letter)).unwrap_or(rest.len());
    Some(if rest.starts_with("...") { 3 } else { word.max(first.len_utf8()) })
}

fn end_of_raw(text: &str, from: usize, delimiters: &Delimiters) -> Option<usize> {
    text[from..].match_indices(&*delimiters.block_start).find_map(|(offset, _)| {
        let skip = |rest: &str| rest.len() - rest.trim_start_matches([' ', '\t', '\r', '\n', '-']).len();
        let rest = &text[from + offset + 2..];
        let rest = rest[skip(rest)..].strip_prefix("endraw")?;
        Some(text.len() - rest[skip(rest)..].strip_prefix(&*delimiters.block_end)?.len())
    })
}

/// The words that may be variables, and those that may be fields.
pub(super) fn names(tags: &[Tag<'_>]) -> (BTreeSet<String>, BTreeSet<String>) {
    let (mut variables, mut fields) = (BTreeSet::new(), BTreeSet::new());
    for tag in tags {
        for (index, token) in tag.tokens.iter().enumerate() {
            if token.is_string() || (index > 0 && tag.tokens[index - 1].text == ".") {
                fields.extend(token.text.split(|letter| !is_word_letter(letter)).map(str::to_owned));
            } else if token.is_word() {
                variables.insert(token.text.to_owned());
            }
        }
    }
    (variables, fields)
}
