//! Paragraphs set in lines, at the largest size that fits.

use std::sync::Arc;

use super::block::{BAND_PADDING, Block, Line};
use crate::base::{Color, Size};
use crate::event::RichText;
use crate::layout::canvas::Canvas;
use crate::layout::placed::Look;
use crate::text::{Measure, Shaped};

/// The least that a line takes above and below its baseline, in ems.
const LINE_ASCENT: f32 = 0.88;
const LINE_DESCENT: f32 = 0.27;
/// Kept free above and below a line's ink.
const CLEARANCE: f32 = 0.02;
const PARAGRAPH_GAP: f32 = 0.1;
const LEAD_GAP: f32 = 0.4;
const SHRINK_STEP: f32 = 0.93;
/// Type shrinks this far to keep a word whole.
const SHRINK_FOR_A_WORD: f32 = 0.74;

const MOST_WORDS_ABRIDGED: usize = 12;

pub(in crate::layout) struct Paragraph {
    /// Stands before the text and apart from it: a time.
    pub lead: Option<(String, Look)>,
    pub text: Arc<RichText>,
    pub look: Look,
    /// A colour behind it.
    pub band: Option<Color>,
}

/// The factors that take type of this size down to the style's smallest, from 1.
fn shrinking(canvas: &Canvas<'_>, size: f32) -> impl Iterator<Item = f32> + Clone + use<> {
    let least = (canvas.context.palette.smallest_type / size).min(1.0);
    std::iter::successors(Some(1.0), move |&factor: &f32| {
        (factor > least).then(|| (factor * SHRINK_STEP).max(least))
    })
}

impl Paragraph {
    pub fn new(text: Arc<RichText>, look: Look) -> Self {
        Self { lead: None, text, look, band: None }
    }

    pub fn tint(&mut self, color: Color) {
        self.look.color = color;
        self.lead.iter_mut().for_each(|(_, look)| look.color = color);
    }

    /// Sets all in the largest type that fits, from `size` down to the style's smallest.
    pub fn fit_all(canvas: &mut Canvas<'_>, paragraphs: &[Self], room: Size, size: f32) -> Option<Block> {
        let factors = shrinking(canvas, size);
        let with_whole_words =
            factors.clone().take_while(|&factor| factor >= SHRINK_FOR_A_WORD).map(|factor| (factor, false));
        (with_whole_words.chain(factors.map(|factor| (factor, true)))).find_map(
            |(factor, may_split_words)| Self::set_all(canvas, paragraphs, room, factor, may_split_words),
        )
    }

    /// Like [`Paragraph::fit_all`], but never splits a word.
    pub fn fit_whole_words(&self, canvas: &mut Canvas<'_>, room: Size, size: f32) -> Option<Block> {
        shrinking(canvas, size)
            .find_map(|factor| Self::set_all(canvas, std::slice::from_ref(self), room, factor, false))
    }

    /// As many of its first words as fit, and an ellipsis. For a text that is printed in full elsewhere.
    pub fn abridged(&self, canvas: &mut Canvas<'_>, room: Size, factor: f32) -> Option<Block> {
        let text = self.text.as_str();
        let beginnings =
            text.match_indices(' ').take(MOST_WORDS_ABRIDGED).map(|(end, _)| format!("{}…", &text[..end]));
        let set = |text: String| {
            let shorter = Self { text: RichText::plain(&text).into(), lead: self.lead.clone(), ..*self };
            Self::set_all(canvas, &[shorter], room, factor, false)
        };
        beginnings.map_while(set).last()
    }

    /// Sets all with their type scaled by `factor`, if they fit.
    pub fn set_all(
        canvas: &mut Canvas<'_>,
        paragraphs: &[Self],
        room: Size,
        factor: f32,
        may_split_words: bool,
    ) -> Option<Block> {
        let least_height: f32 = paragraphs
            .iter()
            .map(|paragraph| paragraph.look.size * factor * (LINE_ASCENT + LINE_DESCENT))
            .sum();
        if least_height > room.height {
            return None;
        }
        let (mut block, mut left) = (Block::default(), room);
        for paragraph in paragraphs {
            let mut lines = paragraph.set(canvas, left, factor, may_split_words)?;
            if !block.lines.is_empty() {
                lines[0].space_above += paragraph.look.size * factor * PARAGRAPH_GAP;
            }
            left.height -= lines.iter().map(Line::height).sum::<f32>();
            block.lines.append(&mut lines);
        }
        (left.height >= 0.0).then_some(block)
    }

    fn set(
        &self,
        canvas: &mut Canvas<'_>,
        room: Size,
        factor: f32,
        may_split_words: bool,
    ) -> Option<Vec<Line>> {
        let look = self.look.scaled(factor);
        let padding = if self.band.is_some() { look.size * BAND_PADDING } else { 0.0 };
        let width = room.width - 2.0 * padding;
        let lead = self.lead.as_ref().map(|(text, look)| (canvas.shape(text, *look), look.scaled(factor)));
        let lead_width = lead.as_ref().map_or(0.0, |(shaped, look)| (shaped.width + LEAD_GAP) * look.size);
        if lead_width - LEAD_GAP * look.size > width {
            return None;
        }
        let most_lines = (room.height / (look.size * (LINE_ASCENT + LINE_DESCENT))) as usize;
        let capitals =
            look.capitals.then(|| RichText::plain(&canvas.context.locale.upper(self.text.as_str())));
        let mut wrap = |stands_alone: bool, may_split_words: bool| {
            let first_indent = if stands_alone { 0.0 } else { lead_width };
            let hanging = if first_indent > width * 0.4 { 0.0 } else { first_indent };
            let measure = Measure {
                first_line: (width - first_indent) / look.size,
                other_lines: (width - hanging) / look.size,
                most_lines: most_lines.saturating_sub(stands_alone.into()),
                may_split_words,
            };
            Some((
                canvas.typesetter.wrap(capitals.as_ref().unwrap_or(&self.text), look.style, measure)?,
                stands_alone,
                hanging,
            ))
        };
        // A time gets a line of its own where the words have too little room beside it.
        let is_roomy = lead_width <= width * 0.62;
        let ways =
            [(is_roomy, false, false), (lead.is_some(), true, false), (may_split_words, !is_roomy, true)];
        let (mut texts, stands_alone, hanging) =
            ways.into_iter().find_map(|(applies, alone, split)| applies.then(|| wrap(alone, split))?)?;
        if stands_alone {
            texts.insert(0, Arc::default());
        }

        let mut lead = lead;
        let mut lines: Vec<Line> = (texts.into_iter().enumerate())
            .map(|(index, text)| {
                let lead = lead.take();
                let reach = |side: fn(&Shaped) -> f32, least: f32| {
                    let of = |shaped: &Shaped, look: Look| (side(shaped) + CLEARANCE).max(least) * look.size;
                    lead.as_ref().map_or(0.0, |(shaped, look)| of(shaped, *look)).max(of(&text, look))
                };
                let (ascent, descent) =
                    (reach(|line| line.ascent, LINE_ASCENT), reach(|line| line.descent, LINE_DESCENT));
                let indent = if index == 0 { lead_width.min(width) } else { hanging };
                Line { lead, text, look, indent, space_above: 0.0, ascent, descent, band: None }
            })
            .collect();
        if let Some(color) = self.band {
            lines[0].ascent += padding;
            lines.last_mut()?.descent += padding * 0.6;
            lines[0].band = Some((color, lines.iter().map(Line::height).sum()));
            lines.last_mut()?.descent += padding;
        }
        Some(lines)
    }
}
