//! From characters to tokens, by TeX's rules for spaces, line ends and comments.

use std::sync::Arc;

use super::scoped::Scoped;
use super::token::{Category, Kind, Names, Token};
use crate::base::Source;

type Categories = Scoped<char, Category>;

#[derive(Clone, Copy, PartialEq)]
enum State {
    LineStart,
    MidLine,
    SkippingSpaces,
}

pub(super) struct Lexer {
    source: Arc<Source>,
    file: u16,
    at: usize,
    end: usize,
    state: State,
}

pub(super) fn category_of(letter: char, categories: &Categories) -> Category {
    categories.get(letter).copied().unwrap_or_else(|| Category::in_plain_tex(letter))
}

impl Lexer {
    pub fn new(source: &Arc<Source>, file: u16) -> Self {
        Self { source: Arc::clone(source), file, at: 0, end: source.text.len(), state: State::LineStart }
    }

    pub fn stop_after_this_line(&mut self) {
        self.end = if self.state == State::LineStart { self.at } else { self.next_line() };
    }

    pub fn next(&mut self, categories: &Categories, names: &mut Names) -> Option<Token> {
        loop {
            let start = self.at;
            let (letter, category) = match self.letter(categories) {
                Some(letter) => (letter, category_of(letter, categories)),
                // The last line ends like any other, even without a line feed.
                None if self.state == State::MidLine => ('\n', Category::LineEnd),
                None => return None,
            };
            let space = Kind::Char(' ', Category::Space);
            let (kind, state) = match (category, self.state) {
                (Category::Escape, _) => self.command(categories, names),
                (Category::LineEnd, State::LineStart) => (Kind::Command(names.intern("\\par")), self.state),
                (Category::LineEnd, State::MidLine) => (space, State::LineStart),
                (Category::Space, State::MidLine) => (space, State::SkippingSpaces),
                (Category::LineEnd, _) => {
                    self.state = State::LineStart;
                    continue;
                }
                (Category::Comment, _) => {
                    (self.at, self.state) = (self.next_line(), State::LineStart);
                    continue;
                }
                (Category::Space | Category::Ignored | Category::Invalid, _) => continue,
                // Pasted text has no-break spaces where TeX would skip a space.
                (Category::Other, State::LineStart | State::SkippingSpaces) if letter == '\u{a0}' => continue,
                (Category::Active, _) => {
                    (Kind::Command(names.intern(letter.encode_utf8(&mut [0; 4]))), State::MidLine)
                }
                (category, _) => (Kind::Char(letter, category), State::MidLine),
            };
            self.state = state;
            let length = u8::try_from(self.at - start).unwrap_or(u8::MAX);
            return Some(Token { kind, file: self.file, start: start as u32, length, is_in_macro: false });
        }
    }

    fn rest(&self) -> &str {
        &self.source.text[self.at..self.end]
    }

    fn next_line(&self) -> usize {
        self.rest().find('\n').map_or(self.end, |offset| self.at + offset + 1)
    }

    fn letter(&mut self, categories: &Categories) -> Option<char> {
        let first = self.rest().chars().next()?;
        let is_coded = first == '^' && category_of(first, categories) == Category::Superscript;
        let (letter, length) =
            is_coded.then(|| coded(self.rest())).flatten().unwrap_or((first, first.len_utf8()));
        self.at += length;
        Some(letter)
    }

    fn command(&mut self, categories: &Categories, names: &mut Names) -> (Kind, State) {
        let is_letter = |letter: char| category_of(letter, categories) == Category::Letter;
        let length = self.rest().find(|letter| !is_letter(letter)).unwrap_or(self.end - self.at);
        let (name, state) = if length > 0 {
            let name = match self.source.text.get(self.at - 1..self.at + length) {
                Some(typed) if typed.starts_with('\\') => names.intern(typed),
                _ => names.intern(&format!("\\{}", &self.rest()[..length])),
            };
            self.at += length;
            (name, State::SkippingSpaces)
        } else {
            match self.letter(categories) {
                None | Some('\n') => (names.intern("\\ "), State::LineStart),
                Some(' ' | '\t') => (names.intern("\\ "), State::SkippingSpaces),
                Some(symbol) => (names.intern(&format!("\\{symbol}")), State::MidLine),
            }
        };
        (Kind::Command(name), state)
    }
}

/// Reads `^^M` or `^^e9`. TeX writes a UTF-8 character as one such code for each byte.
fn coded(text: &str) -> Option<(char, usize)> {
    let byte = |index: usize| {
        let digits = text.get(4 * index..4 * index + 4)?.strip_prefix("^^")?;
        let is_hex = digits.bytes().all(|digit| matches!(digit, b'0'..=b'9' | b'a'..=b'f'));
        u8::from_str_radix(digits, 16).ok().filter(|_| is_hex)
    };
    let bytes: Vec<u8> = (0..4).map_while(byte).collect();
    let Some(chunk) = bytes.utf8_chunks().next() else {
        let code = text.strip_prefix("^^")?.bytes().next().filter(u8::is_ascii_graphic)?;
        return Some((char::from(code ^ 64), 3));
    };
    Some(
        chunk
            .valid()
            .chars()
            .next()
            .map_or((char::from(bytes[0]), 4), |letter| (letter, 4 * letter.len_utf8())),
    )
}
