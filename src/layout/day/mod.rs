//! A day's cell: its date, moon, bars and events.

mod bars;
mod date;
mod entries;
mod moon;
mod paragraph;

use super::canvas::Canvas;
use super::placed::Anchor;
use crate::base::Rect;
use crate::date::LongDate;
use crate::event::{Entry, Kind};
use crate::style::{Bars, Cell, MoonLabel, VerticalAlign};
pub(super) use bars::{BAND_TINT, event_color};
pub(super) use paragraph::{Block, Paragraph};

/// As in [`super::scope::Scope::category`].
type CategoryFilter = Option<Option<usize>>;

/// A day whose date has been drawn, and whose events have not.
struct Day<'a> {
    date: LongDate,
    rect: Rect,
    /// The room that is left.
    body: Rect,
    entries: Vec<Entry<'a>>,
    /// The colours of the bars that belong to some of the entries, by entry index.
    bar_colors: Vec<(usize, crate::base::Color)>,
}

/// Draws a cell that has no neighbours to share bars with.
pub(super) fn draw_alone(
    canvas: &mut Canvas<'_>,
    cell: &Cell,
    rect: Rect,
    date: LongDate,
    category: CategoryFilter,
) {
    draw_background(canvas, cell, rect, date, true);
    draw_run(canvas, cell, &[(date, rect)], category, &[]);
}

pub(super) fn draw_background(
    canvas: &mut Canvas<'_>,
    cell: &Cell,
    rect: Rect,
    date: LongDate,
    is_own: bool,
) {
    let context = canvas.context;
    let holiday = cell.holiday_fill.as_ref().filter(|_| is_own && context.events.is_holiday(date));
    if let Some(fill) =
        holiday.or(cell.weekend_fill.as_ref().filter(|_| context.locale.is_weekend(date.weekday())))
    {
        canvas.fill(rect, 0.0, context.palette.color(fill));
    }
}

/// A day of a neighbouring month: only its number, faintly.
pub(super) fn draw_outsider(canvas: &mut Canvas<'_>, cell: &Cell, rect: Rect, date: LongDate) {
    let context = canvas.context;
    let look = context.look(&cell.number_role, "day-number").colored(context.palette.color("faint"));
    let room = date::top_strip(&mut canvas.padded(rect, &cell.padding), look);
    canvas.label(room, &context.day_number(date), look, Anchor::Left, VerticalAlign::Top);
    canvas.link(rect, context.date_link("day", date));
}

/// Draws consecutive days that stand side by side, less the entries that are `printed_apart`.
pub(super) fn draw_run<'a>(
    canvas: &mut Canvas<'a>,
    cell: &Cell,
    cells: &[(LongDate, Rect)],
    category: CategoryFilter,
    printed_apart: &[usize],
) {
    let mut days: Vec<Day<'a>> =
        cells.iter().map(|&(date, rect)| begin(canvas, cell, rect, date, category)).collect();
    days.iter_mut().for_each(|day| day.entries.retain(|entry| !printed_apart.contains(&entry.index)));
    match cell.bars {
        Bars::Across => bars::draw_across(canvas, cell, &mut days),
        Bars::Side => days.iter_mut().for_each(|day| bars::draw_upright(canvas, cell, day, category)),
        Bars::Band => {}
    }
    for day in &days {
        entries::draw(canvas, cell, day, category.is_some());
    }
}

fn begin<'a>(
    canvas: &mut Canvas<'a>,
    cell: &Cell,
    rect: Rect,
    date: LongDate,
    category: CategoryFilter,
) -> Day<'a> {
    let context = canvas.context;
    let mut body = canvas.padded(rect, &cell.padding);
    date::draw(canvas, cell, rect, &mut body, date);
    if !cell.date_only && category.flatten().is_none() {
        date::draw_sun(canvas, cell, &mut body, date);
        // A style may leave moons out on purpose; they are then not lost.
        let moons = context
            .events
            .on(date)
            .filter(|entry| entry.kind() == Kind::Moon && cell.moon == MoonLabel::None);
        moons.for_each(|entry| canvas.mark_printed(entry));
    }
    let entries =
        context.events.on(date).filter(|entry| is_selected(canvas, cell, *entry, category)).collect();
    Day { date, rect, body, entries, bar_colors: Vec::new() }
}

fn is_selected(canvas: &Canvas<'_>, cell: &Cell, entry: Entry<'_>, category: CategoryFilter) -> bool {
    let is_text = !matches!(entry.kind(), Kind::Moon | Kind::Sunrise | Kind::Sunset);

    is_text && !cell.date_only && category.is_none_or(|only| canvas.context.category_of(entry.event) == only)
}
