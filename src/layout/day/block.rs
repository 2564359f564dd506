//! Lines that are set, and ready to be drawn.

use std::sync::Arc;

use crate::base::{Color, Rect};
use crate::layout::canvas::Canvas;
use crate::layout::placed::{Anchor, Look, Text};
use crate::text::Shaped;

/// Around a text on a coloured band, in ems.
pub(super) const BAND_PADDING: f32 = 0.3;

#[derive(Default)]
pub(in crate::layout) struct Block {
    pub(super) lines: Vec<Line>,
}

pub(super) struct Line {
    pub(super) lead: Option<(Arc<Shaped>, Look)>,
    pub(super) text: Arc<Shaped>,
    pub(super) look: Look,
    pub(super) indent: f32,
    pub(super) space_above: f32,
    pub(super) ascent: f32,
    pub(super) descent: f32,
    /// On a paragraph's first line: its band's colour and height.
    pub(super) band: Option<(Color, f32)>,
}

impl Line {
    pub fn height(&self) -> f32 {
        self.space_above + self.ascent + self.descent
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
