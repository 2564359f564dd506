//! Collects a page's items.
//!
//! Everything is laid out from left to right. For a right-to-left language the finished
//! items are mirrored, which turns grids, margins and the binding all at once.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Context;
use super::key::Mark;
use super::page_state::PageState;
use super::placed::{Anchor, Item, Look, Stamp, Stroke, Text};
use crate::base::{Color, Diagnostic, Point, Rect, Size};
use crate::date::Time;
use crate::event::{Entry, RichText};
use crate::locale::Brevity;
use crate::style::{Align, Padding};
use crate::text::{FontLibrary, Shaped, Typesetter};

/// Boxes whose sides agree to a hundredth of a point share a stamp, though their sums round apart.
const STAMP_STEPS_IN_A_POINT: f32 = 100.0;
/// Fitted type comes in tenths of a point, as LaTeX has its sizes.
const TYPE_STEPS_IN_A_POINT: f32 = 10.0;

pub(super) struct Canvas<'a> {
    pub context: &'a Context<'a>,
    pub typesetter: Typesetter<'a>,
    pub page: PageState<'a>,
    /// For each entry of the event list, whether some page prints it in full.
    pub printed: Vec<bool>,
    /// Characters that no font has, each with the text in which it was first met.
    pub missing: Vec<(char, String)>,
    /// The smallest text that is printed, and its size.
    pub smallest: Option<(f32, Arc<Shaped>)>,
    pub warnings: Vec<Diagnostic>,
    /// The words for each start and end that has been printed.
    pub times: FxHashMap<(Option<Time>, Option<Time>, Brevity), Arc<RichText>>,
    /// Each mark that has been drawn, by the bits of its size.
    marks: FxHashMap<(Mark, u32), Arc<Stamp>>,
    stamps: FxHashMap<String, Arc<Stamp>>,
}

impl<'a> Canvas<'a> {
    pub fn new(context: &'a Context<'a>, fonts: &'a FontLibrary) -> Self {
        Self {
            context,
            typesetter: Typesetter::new(fonts, context.locale.tag(), context.locale.is_right_to_left()),
            page: PageState::default(),
            printed: vec![false; context.events.slot_count()],
            missing: Vec::new(),
            smallest: None,
            warnings: Vec::new(),
            times: FxHashMap::default(),
            marks: FxHashMap::default(),
            stamps: FxHashMap::default(),
        }
    }

    pub fn push(&mut self, item: Item) {
        self.page.items.push(item);
    }

    /// Hands over the items of something of this width.
    pub fn finish(&mut self, width: f32) -> Vec<Item> {
        let mut items = std::mem::take(&mut self.page.items);
        if self.context.locale.is_right_to_left() {
            for item in &mut items {
                mirror(item, width);
            }
        }
        items.shrink_to_fit();
        items
    }

    pub fn anchor(&self, align: Align) -> Anchor {
        let inner = if self.page.bound_at_start { Anchor::Left } else { Anchor::Right };
        match align {
            Align::Start => Anchor::Left,
            Align::Center => Anchor::Center,
            Align::End => Anchor::Right,
            Align::Inner => inner,
            Align::Outer => inner.opposite(),
        }
    }

    pub fn padded(&self, rect: Rect, padding: &Padding) -> Rect {
        let [top, end, bottom, start] = padding
            .sides(self.page.bound_at_start)
            .map(|side| side.map_or(0.0, |&length| self.context.length(length)));
        rect.inset(top, end, bottom, start)
    }

    pub fn shape(&mut self, text: &str, look: Look) -> Arc<Shaped> {
        if look.capitals {
            self.typesetter.shape(&self.context.locale.upper(text), look.style)
        } else {
            self.typesetter.shape(text, look.style)
        }
    }

    /// In points, on one line.
    pub fn width_of(&mut self, text: &str, look: Look) -> f32 {
        self.shape(text, look).width * look.size
    }

    pub fn text(&mut self, text: Text) {
        for &letter in &text.shaped.missing {
            if self.missing.iter().all(|(known, _)| *known != letter) {
                self.missing.push((letter, text.shaped.text.clone()));
            }
        }
        if !text.hidden && text.look.size < self.smallest.as_ref().map_or(f32::MAX, |(size, _)| *size) {
            self.smallest = Some((text.look.size, Arc::clone(&text.shaped)));
        }
        if !text.shaped.runs.is_empty() && text.look.size > 0.0 {
            self.push(Item::Text(text));
        }
    }

    pub fn fill(&mut self, rect: Rect, radius: f32, color: Color) {
        let radius = radius.min(rect.width / 2.0).min(rect.height / 2.0);
        self.push(Item::Box { rect, radius, fill: Some(color), stroke: None });
    }

    /// A line along the top edge of `rect`.
    pub fn rule_above(&mut self, rect: Rect, stroke: Stroke) {
        self.line(Point::new(rect.x, rect.y), Point::new(rect.right(), rect.y), stroke);
    }

    pub fn rule_below(&mut self, rect: Rect, stroke: Stroke) {
        self.rule_above(Rect { y: rect.bottom(), ..rect }, stroke);
    }

    /// A line along the edge of `rect` at which text starts.
    pub fn rule_before(&mut self, rect: Rect, stroke: Stroke) {
        self.line(Point::new(rect.x, rect.y), Point::new(rect.x, rect.bottom()), stroke);
    }

    pub fn rule_after(&mut self, rect: Rect, stroke: Stroke) {
        self.rule_before(Rect { x: rect.right(), ..rect }, stroke);
    }

    pub fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        if stroke.width > 0.0 {
            self.push(Item::Line { from, to, stroke });
        }
    }

    pub fn link(&mut self, rect: Rect, page: Option<usize>) {
        if let Some(page) = page.filter(|&page| page != self.page.index) {
            self.push(Item::Link { rect, page });
        }
    }

    /// Places what `draw` draws, drawing it only once for each `key` and size.
    pub fn stamp(&mut self, key: &str, rect: Rect, draw: impl FnOnce(&mut Self, Rect)) {
        let key = format!(
            "{key} {} {}",
            (rect.width * STAMP_STEPS_IN_A_POINT) as i32,
            (rect.height * STAMP_STEPS_IN_A_POINT) as i32
        );
        let stamp = self.stamps.get(&key).cloned().unwrap_or_else(|| {
            let page_items = std::mem::take(&mut self.page.items);
            let size: Size = rect.size();
            draw(self, size.into());
            let stamp = Arc::new(Stamp { size, items: self.finish(size.width) });
            self.page.items = page_items;
            self.stamps.insert(key, Arc::clone(&stamp));
            stamp
        });
        self.push(Item::Stamp { at: Point::new(rect.x, rect.y), stamp });
    }

    /// Draws a category's mark for text of this size. A full year has thousands, so each is a stamp.
    pub fn draw_mark(&mut self, mark: Mark, center: Point, size: f32) {
        if let Some((patch, color)) = mark.patch(center, size) {
            self.fill(patch, 0.0, color);
        }
        let stamp = self.marks.entry((mark, size.to_bits())).or_insert_with(|| Arc::new(mark.stamp(size)));
        let stamp = Arc::clone(stamp);
        let at = Point::new(center.x - stamp.size.width / 2.0, center.y - stamp.size.height / 2.0);
        self.push(Item::Stamp { at, stamp });
    }

    /// Notes that this draft prints `entry` in full. That counts only if the draft is kept.
    pub fn mark_printed(&mut self, entry: Entry<'_>) {
        self.page.report.printed.push(entry.index);
    }

    /// The size on this page of events that the style sets in `usual`.
    pub fn fitted_size(&self, usual: f32) -> f32 {
        if self.page.fit.scale == 1.0 {
            return usual;
        }
        let size = (usual * self.page.fit.scale * TYPE_STEPS_IN_A_POINT).round() / TYPE_STEPS_IN_A_POINT;
        size.max(usual.min(self.context.palette.smallest_type))
    }

    /// Whether it is routine that this page's days leave to the foot, or that the user hides.
    pub fn is_set_aside(&self, entry: Entry<'_>) -> bool {
        let folded = &self.page.folded;
        let is_folded = || self.context.routines().of(entry).is_some_and(|routine| folded.contains(&routine));
        self.context.is_hidden_routine(entry) || (!folded.is_empty() && is_folded())
    }
}

fn mirror(item: &mut Item, width: f32) {
    match item {
        Item::Text(text) => {
            text.room.x = width - text.room.right();
            text.anchor = text.anchor.opposite();
        }
        Item::Line { from, to, .. } => (from.x, to.x) = (width - from.x, width - to.x),
        Item::Box { rect, .. }
        | Item::Link { rect, .. }
        | Item::Day { rect, .. }
        | Item::Picture { frame: rect, .. } => rect.x = width - rect.right(),
        Item::Polygon { corners, .. } => {
            for corner in corners {
                corner.x = width - corner.x;
            }
        }
        Item::Leaf(leaf) => leaf.center.x = width - leaf.center.x,
        Item::Moon(moon) => moon.center.x = width - moon.center.x,
        Item::Stamp { at, stamp } => at.x = width - at.x - stamp.size.width,
        Item::Passage(passage) => {
            passage.x = width - passage.x - passage.width;
            passage.anchor = passage.anchor.opposite();
        }
        Item::Paragraph { .. } | Item::Break(_) | Item::PassageEnd => {}
    }
}
