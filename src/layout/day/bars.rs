//! Events of several days, as bars across a row of cells or down their side.

use super::entry_text::ends_today;
use super::paragraph::Paragraph;
use super::{CategoryFilter, Day, is_selected};
use crate::base::{Color, Point, Rect};
use crate::date::DateRange;
use crate::event::{Entry, Event};
use crate::layout::Context;
use crate::layout::canvas::Canvas;
use crate::layout::placed::Anchor;
use crate::style::Cell;

/// Further events of several days are listed on each of their days.
const MOST_LANES: usize = 4;
const LANE_COLORS: [&str; 3] = ["bar", "bar-2", "bar-3"];
/// How much of its colour a bar has behind text, and where it is a thin stripe.
pub(in crate::layout) const BAND_TINT: f32 = 0.18;
const STRIPE_TINT: f32 = 0.45;

/// For bars across a row, in sizes of the events' type.
const LANE_PITCH: f32 = 1.5;
const LANE_GAP: f32 = 0.14;
const LABEL_SIZE: f32 = 0.94;

struct Lane<'a> {
    /// The event's first entry among the days at hand.
    entry: Entry<'a>,
    lane: usize,
}

/// Gives each event the first lane that is free on all its days.
fn lanes<'a>(
    entries: impl Iterator<Item = Entry<'a>>,
    first_day: crate::date::LongDate,
    most: usize,
) -> Vec<Lane<'a>> {
    let mut starts: Vec<Entry<'a>> = entries
        .filter(|entry| {
            entry.event.lasts_several_days() && entry.date == entry.event.days.first.max(first_day)
        })
        .collect();
    starts.sort_by_key(|entry| {
        (entry.event.days.first, std::cmp::Reverse(entry.event.days.last), entry.event_index)
    });
    let mut busy_until = vec![None; most];
    let mut lanes = Vec::new();
    for entry in starts {
        if let Some(lane) = busy_until.iter().position(|last| *last < Some(entry.date)) {
            busy_until[lane] = Some(entry.event.days.last);
            lanes.push(Lane { entry, lane });
        }
    }
    lanes
}

pub(in crate::layout) fn event_color(context: &Context<'_>, event: &Event, lane: usize) -> Color {
    match context.category_of(event) {
        Some(category) => context.category_color(category),
        None if event.holy => context.palette.color("accent"),
        // Any hue would pass for a category's.
        None if !context.events.categories.is_empty() => context.palette.color("muted"),
        None => context.palette.color(LANE_COLORS[lane % LANE_COLORS.len()]),
    }
}

/// Takes the event's entry off the day's list if its bar says all, and else gives it the bar's colour.
fn settle(
    canvas: &mut Canvas<'_>,
    cell: &Cell,
    day: &mut Day<'_>,
    event_index: usize,
    color: Color,
    is_named: bool,
) {
    let Some(place) = day.entries.iter().position(|entry| entry.event_index == event_index) else { return };
    let entry = day.entries[place];
    if is_named && !(cell.end_times && ends_today(entry)) {
        canvas.mark_printed(day.entries.remove(place));
    } else {
        day.bar_colors.push((entry.index, color));
    }
}

pub(super) fn draw_across<'a>(canvas: &mut Canvas<'a>, cell: &Cell, days: &mut [Day<'a>]) {
    let context = canvas.context;
    let run = DateRange::new(days[0].date, days[days.len() - 1].date);
    let floor = days.iter().map(|day| day.body.bottom()).fold(f32::MAX, f32::min);
    let least_body = days.iter().map(|day| day.body.height).fold(f32::MAX, f32::min);
    let mut lanes = lanes(days.iter().flat_map(|day| day.entries.iter().copied()), run.first, MOST_LANES);
    let lane_count = lanes.iter().map(|bar| bar.lane + 1).max().unwrap_or(0) as f32;
    // Bars thin down to leave half of a cell to its own events, and always leave a line for "+3 more".
    let (usual, smallest) = (context.look(&cell.event_role, "event").size, context.palette.smallest_type);
    let size = (least_body / 2.0 / lane_count / LANE_PITCH).max(smallest / LABEL_SIZE).min(usual);
    let (height, gap) = (size * (LANE_PITCH - LANE_GAP), size * LANE_GAP);
    lanes.retain(|bar| (bar.lane + 1) as f32 * size * LANE_PITCH <= least_body - smallest * 1.3);

    for Lane { entry, lane } in lanes {
        let covered = entry.event.days.overlap(run);
        let days = &mut days
            [run.first.days_until(covered.first) as usize..=run.first.days_until(covered.last) as usize];
        let (first, last) = (days[0].rect, days[days.len() - 1].rect);
        let (starts, ends) = (covered.first == entry.event.days.first, covered.last == entry.event.days.last);
        let inset = |is_end: bool| if is_end { size * 0.3 } else { 0.0 };
        let top = floor - (height + gap) * lane as f32 - height;
        let bar = Rect::new(first.x, top, last.right() - first.x, height).inset(
            0.0,
            inset(ends),
            0.0,
            inset(starts),
        );
        let color = event_color(context, entry.event, lane);
        draw_bar(canvas, bar, size * 0.3, [starts, ends], color.tint(BAND_TINT));

        let mut label = Paragraph::of_entry(context, entry, size * LABEL_SIZE, false, false);
        label.look = label.look.colored(context.palette.look("bar").color);
        let room = Rect::new(days[0].body.x.max(bar.x + size * 0.3), bar.y, 0.0, bar.height);
        let room = Rect::new(room.x, room.y, bar.right() - size * 0.3 - room.x, room.height);
        let is_labelled = label.draw_on_one_line(canvas, room);
        for (index, day) in days.iter_mut().enumerate() {
            day.body.height = day.body.height.min(top - gap - day.body.y).max(0.0);
            settle(canvas, cell, day, entry.event_index, color, index > 0 || is_labelled);
        }
    }
}

/// A bar is rounded where its event starts or ends, and square where it runs on.
fn draw_bar(canvas: &mut Canvas<'_>, bar: Rect, radius: f32, [starts, ends]: [bool; 2], color: Color) {
    canvas.fill(bar, if starts || ends { radius } else { 0.0 }, color);
    if starts != ends {
        canvas.fill(bar.column(usize::from(starts), 2), 0.0, color);
    }
}

pub(super) fn draw_upright<'a>(
    canvas: &mut Canvas<'a>,
    cell: &Cell,
    day: &mut Day<'a>,
    category: CategoryFilter,
) {
    if !day.entries.iter().any(|entry| entry.event.lasts_several_days()) {
        return;
    }
    let context = canvas.context;
    let size = context.look(&cell.event_role, "event").size;
    let (width, gap) = (size * 0.42, size * 0.2);
    let most = ((day.body.width / 3.0 / (width + gap)) as usize).min(MOST_LANES);
    // Lanes hold for as many days as a page is likely to stack, so that bars run straight.
    let stacked = match canvas.page.stacks_weeks {
        true => context.weeks.week_of(day.date),
        false => context.calendar.month_around(day.date),
    };
    let candidates =
        context.events.within(stacked).filter(|entry| is_selected(canvas, cell, *entry, category));
    let mut lanes_used = 0;
    for Lane { entry, lane } in lanes(candidates, stacked.first, most) {
        if !entry.event.days.contains(day.date) {
            continue;
        }
        let days = entry.event.days;
        let padded = canvas.padded(day.rect, &cell.padding);
        let top = if day.date == days.first { padded.y } else { day.rect.y };
        let bottom = if day.date == days.last { padded.bottom() } else { day.rect.bottom() };
        let bar = Rect::new(day.body.x + (width + gap) * lane as f32, top, width, bottom - top);
        let color = event_color(context, entry.event, lane);
        canvas.fill(bar, 0.0, color.tint(STRIPE_TINT));
        lanes_used = lanes_used.max(lane + 1);

        let above = canvas.page.bar_ends.insert(entry.event_index, Point::new(bar.x, bottom));
        let runs_on = above.is_some_and(|end| (end.x - bar.x).abs() < 0.5 && (end.y - top).abs() < 0.5);
        settle(canvas, cell, day, entry.event_index, color, runs_on);
    }
    if lanes_used > 0 {
        day.body.take_left((width + gap) * lanes_used as f32 + gap * 1.5);
    }
}

impl Paragraph {
    /// Returns whether all of it fitted at a legible size.
    fn draw_on_one_line(&self, canvas: &mut Canvas<'_>, room: Rect) -> bool {
        let least = (canvas.context.palette.smallest_type / self.look.size).clamp(0.8, 1.0);
        let whole = [1.0, least]
            .into_iter()
            .find_map(|factor| Self::set_all(canvas, std::slice::from_ref(self), room.size(), factor, false));
        let is_whole = whole.is_some();
        if let Some(block) = whole.or_else(|| self.abridged(canvas, room.size(), least)) {
            block.draw(canvas, room.inset((room.height - block.height()) / 2.0, 0.0, 0.0, 0.0), Anchor::Left);
        }
        is_whole
    }
}
