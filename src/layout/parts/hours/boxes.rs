//! A day's timed events as boxes in its column of hours.
//!
//! Events share the column's width only where their times overlap, so back-to-back ones stack.
//! A box is never lower than its text. A short event's box therefore grows, and pushes down the
//! top of those below it; they keep their true end if their text allows, and their text says the
//! true start. An event that would be pushed too far gets no box, and is listed above the hours.

use crate::base::{Rect, Size};
use crate::date::Time;
use crate::event::Kind;
use crate::layout::canvas::Canvas;
use crate::layout::day::{self, Listed, Purpose, Wording};
use crate::layout::fit::Effort;
use crate::layout::lines::{Block, Breaking, Indent, Paragraph, Setter};
use crate::layout::placed::Anchor;
use crate::settings::Hours;
use crate::text::Hyphens;

/// Minutes that an event without an end takes, unless the next one starts sooner.
const USUAL_LENGTH: f32 = 60.0;
const MOST_ABREAST: usize = 4;
/// In ems of the style's smallest type: a narrower box cannot hold a time and a mark.
const NARROWEST_BOX: f32 = 4.6;
/// In minutes: how far a box may stand from its time before the page tries smaller type, and at most.
const TIDY_DRIFT: f32 = 20.0;
const FARTHEST_DRIFT: f32 = 60.0;

/// In points: half the space between boxes, upwards and sideways.
const HALF_GAP: Size = Size { width: 0.8, height: 0.75 };
/// In ems: the coloured edge, and the space between the text and the box.
const EDGE: f32 = 0.22;
const SHORTEST_EDGE: f32 = 0.5;
const SIDE_PADDING: f32 = 0.25;
const TOP_PADDING: f32 = 0.08;

/// An event's minutes within the hours shown, and its share of the column.
struct Span<'a> {
    listed: Listed<'a>,
    start: f32,
    end: f32,
    lane: usize,
}

pub(super) struct Column {
    pub rect: Rect,
    pub hours: Hours,
    pub wording: Wording,
}

impl Column {
    /// Draws the boxes, and takes their events off `listed`.
    pub fn draw<'a>(&self, canvas: &mut Canvas<'a>, listed: &mut Vec<Listed<'a>>) {
        let narrowest = NARROWEST_BOX * canvas.context.palette.smallest_type.min(self.wording.size);
        let most_abreast = ((self.rect.width / narrowest) as usize).clamp(1, MOST_ABREAST);
        let spans = self.spans(listed, most_abreast);
        let mut boxes: Vec<Rect> = Vec::new();
        let mut boxed = Vec::new();
        for cluster in clusters(&spans) {
            for span in cluster {
                if canvas.page.is_abandoned() {
                    return;
                }
                if let Some(rect) = self.draw_box(canvas, span, self.slot(span, cluster), &boxes) {
                    boxes.push(rect);
                    boxed.push(span.listed.entry.index);
                } else if canvas.page.fit.effort < Effort::Dense {
                    canvas.page.report.has_failed = true;
                    canvas.page.report.crowded.extend(cluster.iter().map(|span| span.listed.entry));
                }
            }
        }
        listed.retain(|listed| !boxed.contains(&listed.entry.index));
    }

    fn opening(&self) -> f32 {
        f32::from(self.hours.start) * 60.0
    }

    fn closing(&self) -> f32 {
        f32::from(self.hours.end) * 60.0
    }

    fn height_of(&self, minutes: f32) -> f32 {
        self.rect.height * minutes / (self.closing() - self.opening())
    }

    /// The events that touch the hours, by their start, each in the first lane that is free.
    fn spans<'a>(&self, listed: &[Listed<'a>], most_abreast: usize) -> Vec<Span<'a>> {
        let minutes = |time: Time| f32::from(time.minutes());
        let start_of = |listed: &Listed<'_>| match listed.purpose {
            Purpose::Morning => Some(0.0),
            _ if listed.entry.kind() != Kind::Custom || listed.entry.event.lasts_several_days() => None,
            _ => listed.entry.time().map(minutes),
        };
        let mut free_from: Vec<f32> = vec![0.0; most_abreast];
        let mut spans = Vec::new();
        for (index, &own) in listed.iter().enumerate() {
            let Some(start) = start_of(&own) else { continue };
            let end = match own.entry.event.end {
                Some((day, time)) if day == own.entry.date || own.purpose == Purpose::Morning => {
                    minutes(time)
                }
                Some(_) => self.closing(),
                None => {
                    let next = listed[index..].iter().filter_map(start_of).find(|next| *next > start);
                    next.unwrap_or(f32::MAX).min(start + USUAL_LENGTH)
                }
            };
            let (start, end) = (start.max(self.opening()), end.min(self.closing()));
            if let Some(lane) = free_from.iter().position(|free| *free <= start).filter(|_| start < end) {
                free_from[lane] = end;
                spans.push(Span { listed: own, start, end, lane });
            }
        }
        spans
    }

    /// Where the event's times put it: in its lane, and in any further ones that are free meanwhile.
    fn slot(&self, span: &Span<'_>, cluster: &[Span<'_>]) -> Rect {
        let count = cluster.iter().map(|other| other.lane + 1).max().unwrap_or(1);
        let is_in_the_way =
            |other: &&Span<'_>| other.lane > span.lane && other.start < span.end && span.start < other.end;
        let next_taken = cluster.iter().filter(is_in_the_way).map(|other| other.lane).min().unwrap_or(count);
        let lane = self.rect.column(span.lane, count);
        Rect::new(
            lane.x,
            self.rect.y + self.height_of(span.start - self.opening()),
            lane.width * (next_taken - span.lane) as f32,
            self.height_of(span.end - span.start),
        )
    }

    /// Returns the room that it took, if it found any among the `earlier` boxes.
    fn draw_box(
        &self,
        canvas: &mut Canvas<'_>,
        span: &Span<'_>,
        slot: Rect,
        earlier: &[Rect],
    ) -> Option<Rect> {
        let size = self.wording.size;
        let is_above = |other: &&Rect| {
            other.x + HALF_GAP.width < slot.right() && slot.x + HALF_GAP.width < other.right()
        };
        let ceiling = earlier.iter().filter(is_above).map(|other| other.bottom()).fold(self.rect.y, f32::max);
        let top = slot.y.max(ceiling);
        let (across, down) = (HALF_GAP.width + SIDE_PADDING * size, HALF_GAP.height + TOP_PADDING * size);
        let text_room = |rect: Rect| rect.inset(down, across, down, across + EDGE * size);

        let own_room = text_room(Rect::new(slot.x, top, slot.width, slot.bottom() - top)).size();
        let block = self.text(canvas, span.listed, own_room)?;
        let needed = block.height() + 2.0 * down;
        // At the foot of the column a box can only grow upwards.
        let top = top.min(self.rect.bottom() - needed);
        let rect = Rect::new(slot.x, top, slot.width, (slot.bottom() - top).max(needed));
        let drift = if canvas.page.fit.effort < Effort::Dense { TIDY_DRIFT } else { FARTHEST_DRIFT };
        if top < ceiling - HALF_GAP.height || top - slot.y > self.height_of(drift) {
            return None;
        }

        let color = day::event_color(canvas.context, span.listed.entry, 0);
        let mut shape = rect.inset(HALF_GAP.height, HALF_GAP.width, HALF_GAP.height, HALF_GAP.width);
        canvas.fill(shape, 0.0, color.tint(day::BAND_TINT));
        // Where the box has grown for its text, the edge still ends when the event does.
        let edge = shape.take_left(EDGE * size);
        let true_height = (slot.bottom() - HALF_GAP.height - edge.y).max(SHORTEST_EDGE * size);
        let has_end = span.listed.entry.event.end.is_some();
        let height = if has_end { true_height.min(edge.height) } else { edge.height };
        canvas.fill(Rect { height, ..edge }, 0.0, color);
        block.draw(canvas, text_room(rect), Anchor::Left);
        if span.listed.purpose != Purpose::Morning {
            canvas.mark_printed(span.listed.entry);
        }
        Some(rect)
    }

    /// The fullest wording that fits `room`; else the one that outgrows it least.
    fn text(&self, canvas: &mut Canvas<'_>, listed: Listed<'_>, room: Size) -> Option<Block> {
        let set = |canvas: &mut Canvas<'_>, paragraph: &Paragraph, room: Size, breaking: Breaking| {
            Setter::single(canvas, paragraph, room, breaking, Indent::None)
        };
        let whole = self.wording.on_ground(canvas, listed, None);
        if let Some(location) = self.wording.location(canvas, listed.entry) {
            let located = Paragraph { remark: Some(location), ..whole.clone() };
            if let Some(block) = set(canvas, &located, room, Breaking::WHOLE_WORDS) {
                return Some(block);
            }
        }
        if let Some(block) = set(canvas, &whole, room, Breaking::WHOLE_WORDS) {
            return Some(block);
        }
        let without_end = Wording { with_ends: false, ..self.wording }.on_ground(canvas, listed, None);
        let tallest =
            Size::new(room.width, room.height + self.height_of(FARTHEST_DRIFT).max(self.wording.size * 3.0));
        let long_words = Breaking { hyphens: Hyphens::LongWords, split_beyond: None };
        let freely = Breaking { hyphens: Hyphens::Freely, split_beyond: None };
        let ways = [(&whole, long_words), (&without_end, long_words), (&without_end, freely)];
        let blocks =
            ways.into_iter().filter_map(|(paragraph, breaking)| set(canvas, paragraph, tallest, breaking));
        blocks.min_by_key(Block::line_count)
    }
}

/// The runs of events that overlap each other, directly or through others.
fn clusters<'s, 'a>(spans: &'s [Span<'a>]) -> impl Iterator<Item = &'s [Span<'a>]> {
    let mut busy_until = f32::MIN;
    spans.chunk_by(move |span, next| {
        busy_until = busy_until.max(span.end);
        next.start < busy_until
    })
}
