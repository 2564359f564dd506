//! Shares a cluster's characters among its glyphs, so that text copies as it was typed.
//!
//! Readers see only the text that each code stands for. They find the order of right-to-left
//! text by reversing it, some by glyph and some by character, so there a glyph gets one character.

use std::borrow::Cow;
use std::ops::Range;

use crate::text::{Glyph, Run};

/// What a glyph copies as when its cluster has more glyphs than characters. PDF has no empty text.
pub(super) const NO_TEXT: &str = "\u{200b}";
/// Stands for [`NO_TEXT`], being within no text.
const NO_SHARE: Range<usize> = usize::MAX..usize::MAX;
/// MuPDF drops a code's text if it has over eight UTF-16 units.
const MOST_CHARACTERS: usize = 4;
/// ISO 32000 allows 512 bytes.
const MOST_CHARACTERS_EVER: usize = 128;

/// Without soft hyphens and marks of direction, and with plain spaces, as people search for it.
pub(super) fn as_copied(text: &str) -> Cow<'_, str> {
    let plain = |letter: char| match letter {
        '\u{ad}'
        | '\u{61c}'
        | '\u{200e}'
        | '\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2066}'..='\u{2069}' => None,
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' => Some(' '),
        _ => Some(letter),
    };
    if text.is_ascii() { text.into() } else { text.chars().filter_map(plain).collect() }
}

/// Adds the glyphs to show to `shares`, from left to right, each with its part of `text`.
pub(super) fn share_out(run: &Run, glyphs: &[Glyph], text: &str, shares: &mut Vec<(Glyph, Range<usize>)>) {
    if let ([glyph], 1) = (glyphs, text.chars().count()) {
        return shares.push((*glyph, 0..text.len()));
    }
    let mut letters: Vec<Range<usize>> =
        text.char_indices().map(|(start, letter)| start..start + letter.len_utf8()).collect();
    if run.right_to_left {
        letters.reverse();
    }
    let most = if run.right_to_left { 1 } else { MOST_CHARACTERS };
    let (singles, rest) = letters.split_at(letters.len().min(glyphs.len() - 1));
    // What the last glyph cannot take goes on blank ones after it.
    let blank = (rest.len() > most).then(|| run.face.blank()).flatten();
    let rest = &rest[..if blank.is_some() { rest.len() } else { rest.len().min(MOST_CHARACTERS_EVER) }];
    let groups = rest.chunks(if blank.is_some() { most } else { MOST_CHARACTERS_EVER }).map(|group| {
        let (first, last) = (&group[0], &group[group.len() - 1]);
        first.start.min(last.start)..first.end.max(last.end)
    });
    let mut parts = singles.iter().cloned().chain(groups);
    shares.extend(glyphs.iter().map(|glyph| (*glyph, parts.next().unwrap_or(NO_SHARE))));
    if let Some(id) = blank {
        let blank = Glyph { id, advance: 0.0, x_offset: 0.0, y_offset: 0.0, ..glyphs[0] };
        shares.extend(parts.map(|part| (blank, part)));
    }
}
