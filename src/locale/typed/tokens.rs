//! Splits typed text into numbers, runs of letters and signs.

use crate::locale::fold;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Shape {
    Digits,
    Letters,
    Sign,
}

#[derive(Debug)]
pub(super) struct Token {
    /// Folded.
    pub text: String,
    pub shape: Shape,
    /// Whether it follows the token before it without a space.
    pub is_joined: bool,
}

impl Token {
    pub fn is_joined_sign(&self, signs: &[&str]) -> bool {
        self.is_joined && signs.contains(&self.text.as_str())
    }
}

/// Apostrophes, brackets and the dots of abbreviations only part words: `d'abril` is `d` and `abril`.
pub(super) fn split(text: &str) -> Vec<Token> {
    // Folding makes a hyphen of every dash, but only a hyphen can stand within a date.
    let text = fold(&text.replace(['–', '—', '〜', '～', '~'], " - ").replace('、', ","));
    let mut tokens: Vec<Token> = Vec::new();
    let mut is_joined = false;
    for letter in text.chars() {
        let follows_letters = tokens.last().is_some_and(|last| last.shape == Shape::Letters);
        if letter.is_whitespace()
            || matches!(letter, '\'' | 'ʼ' | '‘' | '(' | ')')
            || (letter == '.' && follows_letters)
        {
            is_joined = false;
            continue;
        }
        let shape = if letter.is_ascii_digit() {
            Shape::Digits
        } else if letter.is_alphabetic() {
            Shape::Letters
        } else {
            Shape::Sign
        };
        let goes_on = |last: &Token| {
            is_joined && last.shape == shape && shape != Shape::Sign && !last.text.starts_with(stands_alone)
        };
        match tokens.last_mut() {
            Some(last) if goes_on(last) && !stands_alone(letter) => last.text.push(letter),
            _ => {
                let is_joined = is_joined || stands_alone(letter);
                tokens.push(Token { text: letter.into(), shape, is_joined });
            }
        }
        is_joined = true;
    }
    tokens
}

/// Chinese, Japanese and Korean dates are typed with or without spaces, so each character is a token.
fn stands_alone(letter: char) -> bool {
    matches!(letter, '\u{3040}'..='\u{9fff}' | '\u{ac00}'..='\u{d7af}')
}

/// The one spelling under which a phrase is looked up: `segunda-feira` is `segunda feira`,
/// and `03月` is `3月`.
pub(super) fn key(tokens: &[Token]) -> String {
    let shape_at = |index: usize| tokens.get(index).map(|token| token.shape);
    let mut key = String::new();
    for (index, token) in tokens.iter().enumerate() {
        let before = index.checked_sub(1).and_then(shape_at);
        let is_within_word = before == Some(Shape::Letters) && shape_at(index + 1) == Some(Shape::Letters);
        if is_within_word && token.is_joined_sign(&["-", "/"]) {
            continue;
        }
        let ends_number = before == Some(Shape::Digits) && token.shape == Shape::Letters && token.is_joined;
        if index > 0 && !ends_number {
            key.push(' ');
        }
        key.push_str(token.text.trim_start_matches('0'));
    }
    key
}
