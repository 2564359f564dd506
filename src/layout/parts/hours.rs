//! Days as columns of hours, with timed events in their slots.

use crate::base::{Rect, Size};
use crate::date::{LongDate, Time};
use crate::event::{Entry, Kind};
use crate::layout::canvas::Canvas;
use crate::layout::day::{self, Paragraph};
use crate::layout::placed::Anchor;
use crate::layout::scope::Scope;
use crate::settings::Hours;
use crate::style::{Cell, HourColumns, VerticalAlign};

const USUAL_HOURS: Hours = Hours { start: 7, end: 21 };
/// Minutes that an event without an end takes.
const USUAL_LENGTH: f32 = 60.0;
/// Any more at once go to the head of the day.
const MOST_ABREAST: usize = 4;

/// A timed event's place, in the day's column.
struct Slot<'a> {
    entry: Entry<'a>,
    rect: Rect,
}

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    options: &HourColumns,
    cell: &Cell,
    mut rect: Rect,
    scope: Scope,
) {
    let context = canvas.context;
    let hours = context.settings.hours.unwrap_or(USUAL_HOURS);
    let dates: Vec<LongDate> = scope
        .days
        .days()
        .skip(usize::from(options.first_day).saturating_sub(1))
        .take(options.days.into())
        .collect();
    if dates.is_empty() {
        return;
    }
    let look = context.palette.look("detail");
    let label = |hour: u8| context.locale.time(Time::truncated(u32::from(hour) * 3600));
    let widest =
        (hours.start..hours.end).map(|hour| canvas.shape(&label(hour), look).width).fold(0.0, f32::max);
    let mut gutter = rect.take_left(((widest + 0.5) * look.size).min(rect.width / 4.0));
    let heads = rect.take_top(context.length(options.head).min(rect.height / 2.0));
    gutter.take_top(heads.height);

    let (count, rows) = (dates.len(), usize::from(hours.end - hours.start));
    for (index, &date) in dates.iter().enumerate() {
        day::draw_background(
            canvas,
            cell,
            Rect { height: heads.height + rect.height, ..heads.column(index, count) },
            date,
            true,
        );
    }
    let whole = Rect { x: gutter.x, width: gutter.width + rect.width, ..rect };
    canvas.stamp(&format!("hours {}", gutter.width), whole, |canvas, mut rect| {
        let gutter = rect.take_left(gutter.width);
        for (row, hour) in (hours.start..hours.end).enumerate() {
            let line = Rect { x: 0.0, width: whole.width, ..rect.row(row, rows) };
            canvas.rule_above(line, context.palette.stroke(if row == 0 { "rule" } else { "ruling" }));
            let room = gutter.row(row, rows).inset(look.size * 0.3, look.size * 0.4, 0.0, 0.0);
            canvas.label(room, &label(hour), look, Anchor::Right, VerticalAlign::Top);
        }
    });
    canvas.rule_below(whole, context.palette.stroke("ruling"));

    let mut in_slots = Vec::new();
    for (index, &date) in dates.iter().enumerate() {
        let column = rect.column(index, count);
        canvas.rule_before(
            Rect { y: heads.y, height: heads.height + rect.height, ..column },
            context.palette.stroke("light"),
        );
        let slots = slots(canvas, cell, date, hours, column);
        in_slots.extend(
            slots
                .iter()
                .filter(|slot| draw_slot(canvas, cell, slot, &slots, column))
                .map(|slot| slot.entry.index),
        );
    }
    let cells: Vec<(LongDate, Rect)> =
        dates.iter().enumerate().map(|(index, &date)| (date, heads.column(index, count))).collect();
    day::draw_run(canvas, cell, &cells, scope.category, &in_slots);
}

/// Places the day's timed events. Those that overlap share the column's width.
fn slots<'a>(canvas: &Canvas<'a>, cell: &Cell, date: LongDate, hours: Hours, column: Rect) -> Vec<Slot<'a>> {
    let context = canvas.context;
    let (opening, closing) = (f32::from(hours.start) * 60.0, f32::from(hours.end) * 60.0);
    let y_of = |minute: f32| column.y + column.height * (minute.min(closing) - opening) / (closing - opening);
    let least_height = context.look(&cell.event_role, "event").size * 1.2;

    let mut slots: Vec<Slot<'a>> = Vec::new();
    // The slots that overlap each other so far, each with its lane, and where each lane is free again.
    let (mut cluster, mut lanes): (Vec<(Slot<'a>, usize)>, Vec<f32>) = (Vec::new(), Vec::new());
    let mut close = |cluster: &mut Vec<(Slot<'a>, usize)>, lane_count: usize| {
        slots.extend(
            cluster.drain(..).map(|(slot, lane)| Slot { rect: slot.rect.column(lane, lane_count), ..slot }),
        );
    };
    for entry in context
        .events
        .on(date)
        .filter(|entry| entry.kind() == Kind::Custom && !entry.event.lasts_several_days())
    {
        let Some(start) = entry.time().map(|time| f32::from(time.minutes())).filter(|&start| start < closing)
        else {
            continue;
        };
        let end = entry.event.end.map_or(start + USUAL_LENGTH, |(day, time)| {
            if day == date { time.minutes().into() } else { closing }
        });
        if end <= opening {
            continue;
        }
        let top = y_of(start).min(column.bottom() - least_height).max(column.y);
        let rect = Rect { y: top, height: (y_of(end) - top).max(least_height).min(column.height), ..column };
        let is_free = |free_from: &f32| *free_from <= top + 0.01;
        if lanes.iter().all(is_free) {
            close(&mut cluster, std::mem::take(&mut lanes).len());
        }
        let lane = lanes.iter().position(is_free).unwrap_or(lanes.len());
        if lane < MOST_ABREAST {
            lanes.resize(lanes.len().max(lane + 1), 0.0);
            lanes[lane] = rect.bottom();
            cluster.push((Slot { entry, rect }, lane));
        }
    }
    close(&mut cluster, lanes.len());
    slots
}

/// Returns whether its text fitted. If not, the slot is only marked.
fn draw_slot(canvas: &mut Canvas<'_>, cell: &Cell, slot: &Slot<'_>, all: &[Slot<'_>], column: Rect) -> bool {
    let context = canvas.context;
    let size = context.look(&cell.event_role, "event").size;
    let color = day::event_color(context, slot.entry.event, 0);
    let mut shape = slot.rect.inset(0.3, 0.6, 0.3, 0.6);
    canvas.fill(shape, 0.0, color.tint(day::BAND_TINT));
    canvas.fill(shape.take_left(size * 0.16), 0.0, color);

    // The text of a short event may run on below it, as far as the next one.
    let is_below = |other: &&Slot<'_>| {
        other.rect.y > slot.rect.y
            && other.rect.x < slot.rect.right() - 0.1
            && slot.rect.x < other.rect.right() - 0.1
    };
    let floor = all.iter().filter(is_below).map(|other| other.rect.y).fold(column.bottom(), f32::min);
    let room = Rect::new(shape.x, shape.y, shape.width, floor - shape.y).inset(
        size * 0.05,
        size * 0.1,
        0.0,
        size * 0.22,
    );
    let own_room = Size::new(room.width, room.height.min(shape.height));
    let block = [(cell.end_times, own_room), (false, own_room), (false, room.size())].into_iter().find_map(
        |(with_end, room)| {
            Paragraph::of_entry(context, slot.entry, size, with_end, false)
                .fit_whole_words(canvas, room, size)
        },
    );
    if let Some(block) = &block {
        block.draw(canvas, room, Anchor::Left);
        canvas.mark_printed(slot.entry);
    }
    block.is_some()
}
