//! Breaks a paragraph into lines.

use std::ops::Range;
use std::sync::Arc;

use icu_segmenter::options::{LineBreakOptions, LineBreakWordOption};
use icu_segmenter::{GraphemeClusterSegmenter, LineSegmenter};

use super::itemize::Markup;
use super::preference::HanForms;
use super::{Shaped, TextStyle, Typesetter};
use crate::event::RichText;

const SOFT_HYPHEN: char = '\u{ad}';

/// The room for a paragraph, in ems.
#[derive(Clone, Copy)]
pub(crate) struct Measure {
    pub first_line: f32,
    pub other_lines: f32,
    pub most_lines: usize,
    pub may_split_words: bool,
}

impl Typesetter<'_> {
    /// The lines of `text`, or nothing if it does not fit.
    pub fn wrap(&mut self, text: &RichText, style: TextStyle, measure: Measure) -> Option<Vec<Arc<Shaped>>> {
        let paragraph = text.as_str();
        let markup = self.markup(paragraph, text.emphases());
        let whole = self.shape_line(paragraph, markup.clone(), style);
        if whole.width <= measure.first_line {
            return (measure.most_lines > 0).then(|| vec![whole]);
        }
        if measure.most_lines < 2 {
            return None;
        }
        let offsets = offsets(&whole);
        let word_ends = word_ends(paragraph);
        let mut letter_ends: Option<Vec<usize>> = None;
        let mut lines = Vec::new();
        let mut start = 0;
        while start < paragraph.len() {
            if lines.len() == measure.most_lines {
                return None;
            }
            let room = if lines.is_empty() { measure.first_line } else { measure.other_lines };
            let mut longest_line = |ends: &[usize]| {
                let trimmed =
                    |end: usize| start + paragraph[start..end].trim_end_matches([' ', '\u{3000}']).len();
                let ends = &ends[ends.partition_point(|&end| end <= start)..];
                let likely =
                    ends.iter().take_while(|&&end| offsets[trimmed(end)] - offsets[start] <= room).count();
                // Shaped alone, a line can come out wider than it was within the paragraph.
                (ends[..likely].iter().rev())
                    .map(|&end| (self.shape_part(paragraph, &markup, start..trimmed(end), style), end))
                    .find(|(line, _)| line.width <= room)
            };
            let (line, end) = longest_line(&word_ends).or_else(|| {
                let letters = || GraphemeClusterSegmenter::new().segment_str(paragraph).collect();
                measure.may_split_words.then(|| longest_line(letter_ends.get_or_insert_with(letters)))?
            })?;
            lines.push(line);
            start = end;
        }
        Some(lines)
    }

    /// Shapes one line. A soft hyphen at its end becomes a visible one.
    fn shape_part(
        &mut self,
        paragraph: &str,
        markup: &Markup,
        part: Range<usize>,
        style: TextStyle,
    ) -> Arc<Shaped> {
        let text = &paragraph[part.clone()];
        match text.strip_suffix(SOFT_HYPHEN).filter(|_| part.end < paragraph.len()) {
            Some(start) => {
                let part = part.start..part.start + start.len() + 1;
                self.shape_line(&format!("{start}-"), markup.of_part(&part), style)
            }
            None => self.shape_line(text, markup.of_part(&part), style),
        }
    }
}

/// Where a line may end. Thai and its neighbours have no spaces, and need a dictionary.
fn word_ends(paragraph: &str) -> Vec<usize> {
    let mut options = LineBreakOptions::default();
    // Korean may break after any syllable, but reads better broken at its spaces.
    if !paragraph.is_ascii() && HanForms::of_text(paragraph) == HanForms::Korea {
        options.word_option = Some(LineBreakWordOption::KeepAll);
    }
    LineSegmenter::new_dictionary(options).segment_str(paragraph).collect()
}

/// For each byte of the text, the width of all that comes before it.
fn offsets(line: &Shaped) -> Vec<f32> {
    let mut offsets = vec![0.0; line.text.len() + 1];
    for glyph in line.runs.iter().flat_map(|run| &run.glyphs) {
        offsets[glyph.cluster as usize + 1] += glyph.advance;
    }
    for byte in 1..offsets.len() {
        offsets[byte] += offsets[byte - 1];
    }
    offsets
}
