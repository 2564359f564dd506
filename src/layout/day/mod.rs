//! A day's cell: its ground, date, moon, quiet line, bars and events, in that order. Each takes its
//! room from the day's body, and the events get what is left.

mod bars;
mod cell_entries;
mod cut;
mod date;
mod entries;
mod holiday_name;
mod moon;
mod quiet;
mod wording;

use super::canvas::Canvas;
use super::key::LegendItem;
use super::placed::{Anchor, Item};
use super::scope::CategoryFilter;
use super::shaded_days::draw_shades;
use super::writing_lines;
use crate::base::{Color, Rect};
use crate::date::LongDate;
use crate::event::{Entry, Kind};
use crate::style::{Bars, Cell, DatePlace, MoonLabel, VerticalAlign};
pub(super) use bars::{BAND_TINT, BeyondTheSpine, event_color};
pub(super) use date::number_look;
pub(super) use quiet::{is_on_every_day, is_quiet};
pub(super) use wording::{ListedEntry, Mention, Wording};

/// How much of its padding a cell keeps on a full page, and what it keeps at least.
const FULL_PADDING_SHARE: f32 = 0.6;
const LEAST_FULL_PADDING_MM: f32 = 0.7;
/// The least padding at the sides of a cell that may be shaded.
const SHADE_PADDING_MM: f32 = 1.4;
/// The height of a line of small text, such as a second date or a quiet line.
const SMALL_LINE_EMS: f32 = 1.25;

pub(super) struct Day<'a> {
    pub date: LongDate,
    rect: Rect,
    /// The room that is left.
    body: Rect,
    category: CategoryFilter,
    /// The entries that are still to be printed.
    pub listed: Vec<ListedEntry<'a>>,
    /// Likewise, those of its quiet line.
    quiet: Vec<Entry<'a>>,
}

impl<'a> Day<'a> {
    pub fn new(
        canvas: &mut Canvas<'a>,
        cell: &Cell,
        date: LongDate,
        rect: Rect,
        category: CategoryFilter,
    ) -> Self {
        let context = canvas.context;
        let mut listed: Vec<ListedEntry<'a>> = Vec::new();
        let mut quiet = Vec::new();
        if !cell.date_only {
            canvas.page.report.add_cell(date, context.event_size(cell), cell.end_times);
            for entry in context.events.on(date) {
                if is_said_by_another(canvas, entry) {
                    canvas.mark_printed(entry);
                } else if is_selected(canvas, entry, category) {
                    listed.push(entry.into());
                } else if is_quiet(entry.kind()) && category.flatten().is_none() {
                    quiet.push(entry);
                }
            }
        }
        if category.is_none() {
            for index in listed.iter().filter_map(|listed| context.key.category_of(listed.entry)) {
                canvas.page.report.add_legend_item(LegendItem::Category(index));
            }
        }
        Self { date, rect, body: body_of(canvas, cell, rect), category, listed, quiet }
    }

    /// Another cell of the same day, for `listed` alone.
    pub fn further_cell(
        &self,
        canvas: &Canvas<'_>,
        cell: &Cell,
        rect: Rect,
        listed: Vec<ListedEntry<'a>>,
    ) -> Self {
        Self { rect, body: body_of(canvas, cell, rect), listed, quiet: Vec::new(), ..*self }
    }
}

/// Whether the day says it already: the holiday 春分の日 names the solar term 春分, and the
/// observance Lucia the name day.
fn is_said_by_another(canvas: &Canvas<'_>, entry: Entry<'_>) -> bool {
    let others = || canvas.context.events.on(entry.date);
    let named_days =
        || others().filter(|other| matches!(other.kind(), Kind::Holiday | Kind::Feast | Kind::Observance));
    match entry.kind() {
        Kind::SolarTerm if others().any(|other| other.kind() == Kind::Season) => true,
        Kind::SolarTerm | Kind::Season => named_days().any(|other| other.text().contains(entry.text())),
        Kind::NameDay => named_days().any(|other| other.text() == entry.text()),
        _ => false,
    }
}

/// Whether a cell lists it. Moons stand with the date.
pub(super) fn is_selected(canvas: &Canvas<'_>, entry: Entry<'_>, category: CategoryFilter) -> bool {
    entry.kind() != Kind::Moon
        && !is_quiet(entry.kind())
        && category.is_none_or(|only| canvas.context.key.column_of(entry) == only)
        && !canvas.is_set_aside(entry)
}

/// `rect` less the cell's padding.
pub(super) fn body_of(canvas: &Canvas<'_>, cell: &Cell, rect: Rect) -> Rect {
    let mut padded = canvas.padded(rect, &cell.padding);
    // An agenda's days run from margin to margin, and would touch the edges of a shade.
    if cell.date == DatePlace::Side && canvas.context.key.has_shades() {
        let lacking = |padding: f32| (canvas.context.mm(SHADE_PADDING_MM) - padding).max(0.0);
        padded = padded.inset(0.0, lacking(rect.right() - padded.right()), 0.0, lacking(padded.x - rect.x));
    }
    if !canvas.page.fit.is_full {
        return padded;
    }
    let least = canvas.context.mm(LEAST_FULL_PADDING_MM);
    let freed = |padding: f32| (padding * FULL_PADDING_SHARE).max(least).min(padding) - padding;
    // Other cells may have to line up with a heading that the style pads alike.
    let at_side = |padding: f32| if cell.date == DatePlace::Top { freed(padding) } else { 0.0 };
    padded.inset(
        freed(padded.y - rect.y),
        at_side(rect.right() - padded.right()),
        freed(rect.bottom() - padded.bottom()),
        at_side(padded.x - rect.x),
    )
}

/// Draws a cell that has no neighbours to share bars with.
pub(super) fn draw_alone(
    canvas: &mut Canvas<'_>,
    cell: &Cell,
    rect: Rect,
    date: LongDate,
    category: CategoryFilter,
) {
    draw_ground(canvas, cell, rect, date, category);
    let day = Day::new(canvas, cell, date, rect, category);
    draw_run(canvas, cell, &mut [day], None);
}

pub(super) fn draw_ground(
    canvas: &mut Canvas<'_>,
    cell: &Cell,
    rect: Rect,
    date: LongDate,
    category: CategoryFilter,
) {
    let context = canvas.context;
    canvas.page.day_areas.push(Item::Day { rect, date, category: category.flatten() });
    // Among grey shades, the grey of a holiday would pass for one of them.
    let is_distinct = !(context.style.greyscale && context.key.has_shades());
    let holiday = cell.holiday_fill.as_ref().filter(|_| is_distinct && context.is_holiday(date));
    let mut colors: Vec<Color> = holiday.map(|fill| context.palette.color(fill)).into_iter().collect();
    for legend_item in context.shades_on(date, category) {
        // A holiday stands out from the long stretch that it lies in, but hides no shade that was asked for.
        let is_asked_for =
            matches!(legend_item, LegendItem::Category(index) if context.events.categories[index].shade);
        if is_asked_for || holiday.is_none() {
            colors.extend(context.key.shade(legend_item));
        }
    }
    if colors.is_empty() {
        draw_weekend(canvas, cell, rect, date);
    } else {
        draw_shades(canvas, rect, &colors);
    }
}

pub(super) fn draw_weekend(canvas: &mut Canvas<'_>, cell: &Cell, rect: Rect, date: LongDate) {
    let context = canvas.context;
    if let Some(fill) = cell.weekend_fill.as_ref().filter(|_| context.is_weekend(date)) {
        canvas.fill(rect, 0.0, context.palette.color(fill));
    }
}

/// A day of a neighbouring month: only its number, faintly.
pub(super) fn draw_day_of_other_month(canvas: &mut Canvas<'_>, cell: &Cell, rect: Rect, date: LongDate) {
    let context = canvas.context;
    let look = number_look(canvas, cell).colored(context.palette.color("faint"));
    let room = date::top_strip(&mut body_of(canvas, cell, rect), look);
    canvas.label(room, &context.day_number(date), look, Anchor::Left, VerticalAlign::Top);
    canvas.link(rect, context.date_link("day", date));
}

/// Draws days that stand side by side, over their grounds.
pub(super) fn draw_run<'a>(
    canvas: &mut Canvas<'a>,
    cell: &Cell,
    days: &mut [Day<'a>],
    beyond: Option<BeyondTheSpine<'_>>,
) {
    if canvas.page.is_abandoned() {
        return;
    }
    for day in days.iter_mut() {
        // Upright bars run the cell's whole height, so all that spans its width must wait for them.
        let is_beside = matches!(cell.date, DatePlace::Side | DatePlace::Inline);
        let column = is_beside.then(|| date::take_column(canvas, cell, &mut day.body));
        if cell.bars == Bars::Side {
            bars::draw_upright(canvas, cell, day);
        }
        date::draw(canvas, cell, day, column);
        if !cell.date_only && day.category.flatten().is_none() {
            quiet::draw_rest(canvas, cell, day);
            // A style may leave moons out on purpose; they are then not lost.
            if cell.moon == MoonLabel::None {
                for entry in canvas.context.events.on(day.date).filter(|entry| entry.kind() == Kind::Moon) {
                    canvas.mark_printed(entry);
                }
            }
        }
    }
    if cell.bars == Bars::Across {
        bars::draw_across(canvas, cell, days, beyond);
    }
    for day in days {
        draw_events(canvas, cell, day);
    }
}

/// Fills what is left of a day's body.
pub(super) fn draw_events<'a>(canvas: &mut Canvas<'a>, cell: &Cell, day: &mut Day<'a>) {
    if cell.date_only && cell.holiday_name {
        holiday_name::draw(canvas, cell, day);
    }
    let taken = entries::draw(canvas, cell, day);
    if cell.ruled {
        writing_lines::draw_in_day(canvas, day.rect, day.body, taken);
    }
}
