//! A day's cell: its date, moon, bars and events.

mod bars;
mod block;
mod date;
mod entries;
mod entry_text;
mod moon;
mod paragraph;

use super::canvas::Canvas;
use super::placed::Anchor;
use crate::base::Rect;
use crate::date::LongDate;
use crate::event::{Entry, Kind};
use crate::style::{Bars, Cell, DatePlace, MoonLabel, VerticalAlign};
pub(super) use bars::{BAND_TINT, event_color};
pub(super) use block::Block;
pub(super) use paragraph::Paragraph;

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
    let context = canvas.context;
    let begin = |&(date, rect): &(LongDate, Rect)| {
        let is_own = |entry: &Entry<'_>| {
            is_selected(canvas, cell, *entry, category) && !printed_apart.contains(&entry.index)
        };
        let entries = context.events.on(date).filter(is_own).collect();
        Day { date, rect, body: canvas.padded(rect, &cell.padding), entries, bar_colors: Vec::new() }
    };
    let mut days: Vec<Day<'a>> = cells.iter().map(begin).collect();
    for day in &mut days {
        // Upright bars run the cell's whole height, so all that spans its width must wait for them.
        let is_beside = matches!(cell.date, DatePlace::Side | DatePlace::Inline);
        let column = is_beside.then(|| date::take_column(canvas, cell, &mut day.body));
        if cell.bars == Bars::Side {
            bars::draw_upright(canvas, cell, day, category);
        }
        date::draw(canvas, cell, day, column);
        if !cell.date_only && category.flatten().is_none() {
            date::draw_sun(canvas, cell, &mut day.body, day.date);
            // A style may leave moons out on purpose; they are then not lost.
            let moons = context
                .events
                .on(day.date)
                .filter(|entry| entry.kind() == Kind::Moon && cell.moon == MoonLabel::None);
            moons.for_each(|entry| canvas.mark_printed(entry));
        }
    }
    if cell.bars == Bars::Across {
        bars::draw_across(canvas, cell, &mut days);
    }
    for day in &days {
        entries::draw(canvas, cell, day, category.is_some());
    }
}

fn is_selected(canvas: &Canvas<'_>, cell: &Cell, entry: Entry<'_>, category: CategoryFilter) -> bool {
    let is_text = !matches!(entry.kind(), Kind::Moon | Kind::Sunrise | Kind::Sunset);

    is_text && !cell.date_only && category.is_none_or(|only| canvas.context.category_of(entry.event) == only)
}
