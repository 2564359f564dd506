//! Paragraphs set in lines, at the largest size that fits.

use std::sync::Arc;

use crate::base::{Color, Rect, Size};
use crate::event::RichText;
use crate::layout::canvas::Canvas;
use crate::layout::placed::{Anchor, Look, Text};
use crate::text::{Measure, Shaped};

/// The least that a line takes above and below its baseline, in ems.
const LINE_ASCENT: f32 = 0.88;
const LINE_DESCENT: f32 = 0.27;
/// Kept free above and below a line's ink.
const CLEARANCE: f32 = 0.02;
const PARAGRAPH_GAP: f32 = 0.1;
const LEAD_GAP: f32 = 0.4;
const BAND_PADDING: f32 = 0.3;
const SHRINK_STEP: f32 = 0.93;
/// Type shrinks this far to keep a word whole.
const SHRINK_FOR_A_WORD: f32 = 0.74;

pub(in crate::layout) struct Paragraph {
    /// Stands before the text and apart from it: a time.
    pub lead: Option<(String, Look)>,
    pub text: Arc<RichText>,
    pub look: Look,
    /// A colour behind it.
    pub band: Option<Color>,
}

/// Lines ready to be drawn.
#[derive(Default)]
pub(in crate::layout) struct Block {
    lines: Vec<Line>,
}

struct Line {
    lead: Option<(Arc<Shaped>, Look)>,
    text: Arc<Shaped>,
    look: Look,
    indent: f32,
    space_above: f32,
    ascent: f32,
    descent: f32,
    /// On a paragraph's first line: its band's colour and height.
    band: Option<(Color, f32)>,
}

impl Line {
    fn height(&self) -> f32 {
        self.space_above + self.ascent + self.descent
    }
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
        let least = (canvas.context.palette.smallest_type / size).min(1.0);
        let factors = std::iter::successors(Some(1.0), |&factor: &f32| {
            (factor > least).then(|| (factor * SHRINK_STEP).max(least))
        });
        let with_whole_words =
            factors.clone().take_while(|&factor| factor >= SHRINK_FOR_A_WORD).map(|factor| (factor, false));
        (with_whole_words.chain(factors.map(|factor| (factor, true)))).find_map(
            |(factor, may_split_words)| Self::set_all(canvas, paragraphs, room, factor, may_split_words),
        )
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
        // A time that takes much of the line stands on a line of its own, or above the next lines.
        let stands_alone = lead_width > width * 0.62;
        if stands_alone && lead_width - LEAD_GAP * look.size > width {
            return None;
        }
        let first_indent = if stands_alone { 0.0 } else { lead_width };
        let hanging = if lead_width > width * 0.4 { 0.0 } else { lead_width };
        let most_lines = (room.height / (look.size * (LINE_ASCENT + LINE_DESCENT))) as usize;
        let measure = Measure {
            first_line: (width - first_indent) / look.size,
            other_lines: (width - hanging) / look.size,
            most_lines: most_lines.saturating_sub(stands_alone.into()),
            may_split_words,
        };
        let capitals =
            look.capitals.then(|| RichText::plain(&canvas.context.locale.upper(self.text.as_str())));
        let mut texts =
            canvas.typesetter.wrap(capitals.as_ref().unwrap_or(&self.text), look.style, measure)?;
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

impl Block {
    pub fn height(&self) -> f32 {
        self.lines.iter().map(Line::height).sum()
    }

    /// Keeps the lines that fit `height`, and returns any others.
    pub fn split_off(&mut self, height: f32) -> Option<Self> {
        let mut used = 0.0;
        let fitting = self.lines.iter().position(|line| {
            used += line.height();
            used > height
        })?;
        Some(Self { lines: self.lines.split_off(fitting) })
    }

    /// Draws from the top of `rect`.
    pub fn draw(&self, canvas: &mut Canvas<'_>, rect: Rect, anchor: Anchor) {
        let mut top = rect.y;
        for line in &self.lines {
            top += line.space_above;
            if let Some((color, height)) = line.band {
                canvas.fill(Rect { y: top, height, ..rect }, line.look.size * BAND_PADDING, color);
            }
            let mut room = Rect::new(rect.x, top, rect.width, line.ascent + line.descent);
            let baseline = top + line.ascent;
            top = room.bottom();
            let mut put = |shaped: &Arc<Shaped>, look: Look, room: Rect, anchor: Anchor| {
                canvas.text(Text { shaped: Arc::clone(shaped), look, baseline, room, anchor, hidden: false });
            };
            match &line.lead {
                Some((shaped, look)) => {
                    let text_width = line.text.width * line.look.size;
                    room.take_left(anchor.left_edge(room, line.indent + text_width) - room.x);
                    let lead_room = Rect { width: shaped.width * look.size, ..room.take_left(line.indent) };
                    put(shaped, *look, lead_room, Anchor::Left);
                    put(&line.text, line.look, room, Anchor::Left);
                }
                None if anchor == Anchor::Left => {
                    put(&line.text, line.look, room.inset(0.0, 0.0, 0.0, line.indent), anchor)
                }
                None => put(&line.text, line.look, room, anchor),
            }
        }
    }
}
