//! A line of text as glyphs. All measures are in ems, so one shaping serves every size.

use std::ops::Range;
use std::sync::Arc;

use super::{Face, FontStyle};

#[derive(Debug, Default)]
pub(crate) struct Shaped {
    pub text: String,
    /// From left to right.
    pub runs: Vec<Run>,
    pub width: f32,
    /// How far its ink reaches above the baseline.
    pub ascent: f32,
    pub descent: f32,
    /// The direction of its paragraph.
    pub right_to_left: bool,
    /// Characters that no font has.
    pub missing: Vec<char>,
}

/// Glyphs of one font, script and direction.
#[derive(Debug)]
pub(crate) struct Run {
    pub face: Arc<Face>,
    pub style: FontStyle,
    /// Its part of the line's text.
    pub bytes: Range<usize>,
    pub right_to_left: bool,
    /// From left to right.
    pub glyphs: Vec<Glyph>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Glyph {
    pub id: u16,
    pub advance: f32,
    pub x_offset: f32,
    /// Upwards.
    pub y_offset: f32,
    /// Where in the line's text the characters that it stands for start.
    pub cluster: u32,
}

impl Run {
    /// The glyphs in groups from left to right, each with the text that it stands for.
    pub fn clusters<'a>(&'a self, line: &'a str) -> impl Iterator<Item = (&'a [Glyph], &'a str)> {
        let mut next = 0;
        self.glyphs.chunk_by(|a, b| a.cluster == b.cluster).map(move |glyphs| {
            let before = next;
            next += glyphs.len();
            let following = if self.right_to_left { before.checked_sub(1) } else { Some(next) };
            let end = following
                .and_then(|index| self.glyphs.get(index))
                .map_or(self.bytes.end, |glyph| glyph.cluster as usize);
            (glyphs, line.get(glyphs[0].cluster as usize..end).unwrap_or_default())
        })
    }
}
