//! Which way a paragraph and its parts run, by the Unicode bidirectional algorithm.

use std::ops::Range;

use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo, bidi_class};

/// Stretches of one embedding level, in the text's order. None if all runs from left to right.
pub(super) type Levels = Vec<(Range<usize>, u8)>;

/// Whether the paragraph runs from right to left, and its levels.
pub(super) fn resolve(text: &str, language_is_right_to_left: bool) -> (bool, Levels) {
    const FIRST_RIGHT_TO_LEFT: char = '\u{590}';
    let is_left_to_right = |letter: char| letter < FIRST_RIGHT_TO_LEFT || is_punctuation(letter);
    if !language_is_right_to_left && (text.is_ascii() || text.chars().all(is_left_to_right)) {
        return (false, Levels::new());
    }
    let mut strong = text.chars().filter_map(|letter| match bidi_class(letter) {
        BidiClass::L => Some(false),
        BidiClass::R | BidiClass::AL => Some(true),
        _ => None,
    });
    // In a Hebrew calendar, a Hebrew sentence that opens with a Latin name is still Hebrew.
    let right_to_left = match strong.next() {
        Some(false) if language_is_right_to_left => strong.any(|is_right_to_left| is_right_to_left),
        first => first.unwrap_or(language_is_right_to_left),
    };
    let base = if right_to_left { Level::rtl() } else { Level::ltr() };
    let mut start = 0;
    let levels = (ParagraphBidiInfo::new(text, Some(base)).levels.chunk_by(|a, b| a == b))
        .map(|same| {
            start += same.len();
            (start - same.len()..start, same[0].number())
        })
        .collect();
    (right_to_left, levels)
}

/// Dashes, quotation marks, bullets and the ellipsis.
pub(super) fn is_punctuation(letter: char) -> bool {
    matches!(letter, '\u{2010}'..='\u{2027}')
}

/// The stretches of a line from left to right, each with whether it runs from right to left.
pub(super) fn in_visual_order(levels: &Levels, length: usize) -> Vec<(Range<usize>, bool)> {
    if levels.is_empty() {
        return vec![(0..length, false)];
    }
    let numbers: Vec<Level> = levels.iter().map(|(_, level)| Level::from(*level)).collect();
    (ParagraphBidiInfo::reorder_visual(&numbers).into_iter())
        .map(|index| (levels[index].0.clone(), numbers[index].is_rtl()))
        .collect()
}
