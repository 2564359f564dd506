//! Where a word may be hyphenated, by the TeX patterns of the calendar's language.

use hypher::Lang;

pub(super) const SOFT_HYPHEN: char = '\u{ad}';
/// In letters. Breaking a shorter word saves too little to be worth the reader's trouble.
const SHORTEST_WORD: usize = 7;

#[derive(Clone, Copy)]
pub(super) struct Hyphenator(Lang);

impl Hyphenator {
    /// For a BCP 47 tag, if there are patterns for its language.
    pub fn of(tag: &str) -> Option<Self> {
        let code = tag.split('-').next()?.as_bytes().try_into().ok()?;
        Lang::from_iso(code).map(Self)
    }

    /// What a broken word ends with. Some Indic scripts break without a sign.
    pub fn hyphen(self) -> &'static str {
        if self.0.hyphenation_character().is_some() { "-" } else { "" }
    }

    /// The bytes within the words of `paragraph` before which a line may end, in order.
    pub fn syllable_ends(self, paragraph: &str) -> Vec<usize> {
        let mut ends = Vec::new();
        for (start, token) in pieces(paragraph, |letter| letter == ' ') {
            // A hyphen would falsify an address, and the writer's own soft hyphens know best.
            if token.contains(['@', SOFT_HYPHEN]) || token.contains("://") || token.starts_with("www.") {
                continue;
            }
            for (offset, word) in pieces(token, |letter| !letter.is_alphabetic()) {
                if word.chars().count() < SHORTEST_WORD {
                    continue;
                }
                let mut end = start + offset;
                for syllable in hypher::hyphenate(word, self.0) {
                    end += syllable.len();
                    ends.push(end);
                }
                // The last syllable ends the word.
                ends.pop();
            }
        }
        ends
    }
}

/// The stretches between separators, each with the byte at which it starts.
fn pieces(text: &str, is_separator: fn(char) -> bool) -> impl Iterator<Item = (usize, &str)> {
    let mut next = 0;
    text.split_inclusive(is_separator).map(move |piece| {
        let start = next;
        next += piece.len();
        (start, piece.trim_end_matches(is_separator))
    })
}
