//! A month as a small table of numbers.

use super::WIDE_DAY_NUMBER;
use crate::base::{Color, Point, Rect};
use crate::date::{DateRange, LongDate};
use crate::event::Kind;
use crate::layout::Context;
use crate::layout::canvas::Canvas;
use crate::layout::key::LegendItem;
use crate::layout::placed::{Anchor, Item, Look, Stroke};
use crate::layout::scope::Scope;
use crate::layout::shaded_days::draw_shades;
use crate::locale::Width;
use crate::style::{Name, SmallMonth, Unit, VerticalAlign};

/// A column for each weekday; a row for their heads, and one for each of six weeks.
const DAY_COLUMNS: f32 = 7.0;
const TABLE_ROWS: f32 = 7.0;
/// The height of the month's name above them.
const NAME_ROWS: f32 = 1.3;
/// Rows are never further apart than this.
const TALLEST_ROW_COLUMNS: f32 = 1.15;
/// Type shrinks to keep within these, so that neighbours stand apart.
const LARGEST_NUMBER_ROWS: f32 = 0.86;
const WIDEST_NUMBER_COLUMNS: f32 = 0.8;
const WIDEST_WEEKDAY_COLUMNS: f32 = 0.85;
/// At each side of any text in the table.
const PADDING_COLUMNS: f32 = 0.04;
/// The month's name and the weeks' numbers, against the sizes of their roles.
const NAME_SCALE: f32 = 1.15;
const WEEK_NUMBER_SCALE: f32 = 0.78;
/// The corners of the patch behind the page's day or week.
const HIGHLIGHT_RADIUS_ROWS: f32 = 0.25;
/// Of a holiday's number: the ring around it, and that ring's line.
const RING_DIAMETER_EMS: f32 = 1.75;
const RING_LINE_EMS: f32 = 0.055;
/// Of its cell, so that the rings of two holidays do not meet.
const LARGEST_RING_SHARE: f32 = 0.96;
/// The white between shaded weeks.
const SHADE_GAP_ROWS: f32 = 0.08;
const MOST_MARKS: usize = 3;
/// For the marks of a day's events, in the type of its number: their own size, as if they stood in
/// text, and how far below the number's middle they stand.
const MARK_SIZE_EMS: f32 = 0.52;
const MARK_DROP_EMS: f32 = 0.58;

/// Where everything stands. Every month gets six rows, so that neighbours line up.
struct Table {
    month: DateRange,
    first_cell: LongDate,
    name: Rect,
    /// The weekdays' heads, then the weeks.
    days: Rect,
    week_numbers: Rect,
}

impl Table {
    fn new(context: &Context<'_>, options: &SmallMonth, month: DateRange, mut rect: Rect) -> Self {
        let has_numbers = options.week_numbers && context.weeks.number(month.first).is_some();
        let column = rect.width / if has_numbers { DAY_COLUMNS + 1.0 } else { DAY_COLUMNS };
        let name_rows = if options.bare { 0.0 } else { NAME_ROWS };
        let row = (rect.height / (TABLE_ROWS + name_rows)).min(column * TALLEST_ROW_COLUMNS);
        let name = rect.take_top(row * name_rows);
        let mut days = rect.take_top(row * TABLE_ROWS);
        let week_numbers = days.take_left(if has_numbers { column } else { 0.0 });
        Self { month, first_cell: context.weeks.week_of(month.first).first, name, days, week_numbers }
    }

    fn cell(&self, date: LongDate) -> Rect {
        let index = self.first_cell.days_until(date) as usize;
        self.days.row(1 + index / 7, 7).column(index % 7, 7)
    }

    fn week_number(&self, week: DateRange) -> Rect {
        Rect { x: self.week_numbers.x, width: self.week_numbers.width, ..self.cell(week.first) }
    }
}

/// `outer` is the scope of the page or part around it, which may be highlighted.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    options: &SmallMonth,
    role: &Option<Name>,
    rect: Rect,
    scope: Scope,
    outer: Scope,
) {
    let context = canvas.context;
    let month = context.calendar.month_around(scope.anchor);
    let table = Table::new(context, options, month, rect);
    let marked = outer.days.overlap(month);
    let highlight = (options.highlight && outer.unit >= Unit::Week && !marked.is_empty()).then(|| {
        let (first, last) = (table.cell(marked.first), table.cell(marked.last));
        Rect { width: last.right() - first.x, ..first }
    });
    if let Some(rect) = highlight {
        canvas.fill(rect, rect.height * HIGHLIGHT_RADIUS_ROWS, context.palette.color("mark"));
    }
    let look = context.look(role, "small-month");
    let key = format!("month {} {} {options:?}", month.first.number(), look.role);
    canvas.stamp(&key, rect, |canvas, rect| {
        draw_table(canvas, options, &Table::new(context, options, month, rect), look)
    });

    // Shades cover the highlight, so it gets an outline over them.
    if let Some(rect) =
        highlight.filter(|_| marked.days().any(|date| !context.shades_on(date, None).is_empty()))
    {
        let stroke = Some(context.palette.stroke("rule"));
        canvas.push(Item::Box { rect, radius: rect.height * HIGHLIGHT_RADIUS_ROWS, fill: None, stroke });
    }
    report_legend_items(canvas, options, month);

    if context.style.links {
        canvas.link(table.name, context.date_link("month", month.first).filter(|_| !options.bare));
        for date in month.days() {
            canvas.link(table.cell(date), context.date_link("day", date));
        }
        for week in context.weeks.covering(month).filter(|_| table.week_numbers.width > 0.0) {
            canvas.link(table.week_number(week), context.date_link("week", week.first));
        }
    }
}

/// Says what the page's legend must explain.
fn report_legend_items(canvas: &mut Canvas<'_>, options: &SmallMonth, month: DateRange) {
    let context = canvas.context;
    for date in month.days() {
        // Only a month that shows its holidays apart needs their shade explained.
        let shades = context.shades_on(date, None).into_iter();
        for legend_item in
            shades.filter(|legend_item| *legend_item != LegendItem::Holidays || options.ring_holidays)
        {
            canvas.page.report.add_legend_item(legend_item);
        }
        // Without categories, a dot needs no explaining.
        if options.mark_events && !context.key.in_use.is_empty() {
            for category in marked_categories(context, date) {
                canvas
                    .page
                    .report
                    .add_legend_item(category.map_or(LegendItem::Everyone, LegendItem::Category));
            }
        }
    }
}

/// The categories of the user's events on this day, but for those that a ring or a shade shows.
fn marked_categories(context: &Context<'_>, date: LongDate) -> Vec<Option<usize>> {
    let mut entries: Vec<_> = (context.events.on(date))
        .filter(|entry| entry.kind() == Kind::Custom && !entry.is_holy())
        .filter(|entry| !context.is_shaded(*entry) && !context.is_hidden_routine(*entry))
        .collect();
    entries.sort_by_key(|entry| context.rarity().rank(*entry));
    let mut categories = Vec::new();
    for category in entries.into_iter().map(|entry| context.key.category_of(entry)) {
        if categories.len() < MOST_MARKS && !categories.contains(&category) {
            categories.push(category);
        }
    }
    categories.sort_unstable();
    categories
}

/// A row of marks below the number in `cell`.
fn draw_marks(canvas: &mut Canvas<'_>, cell: Rect, date: LongDate, number_size: f32) {
    let context = canvas.context;
    let plain = context.key.plain_mark(None);
    let categories = marked_categories(context, date);
    let size = number_size * MARK_SIZE_EMS;
    let pitch = plain.advance() * size;
    let y = (cell.center().y + number_size * MARK_DROP_EMS).min(cell.bottom() - pitch / 2.0);
    for (place, category) in categories.iter().enumerate() {
        let x = cell.center().x + pitch * (place as f32 - (categories.len() - 1) as f32 / 2.0);
        canvas.draw_mark(category.map_or(plain, |index| context.key.mark(index)), Point::new(x, y), size);
    }
}

fn draw_table(canvas: &mut Canvas<'_>, options: &SmallMonth, table: &Table, look: Look) {
    let (context, palette) = (canvas.context, &canvas.context.palette);
    let sample = table.cell(table.month.first);
    for date in table.month.days() {
        let legend_items = context.shades_on(date, None).into_iter();
        let colors: Vec<Color> =
            legend_items.filter_map(|legend_item| context.key.shade(legend_item)).collect();
        let gap = sample.height * SHADE_GAP_ROWS / 2.0;
        draw_shades(canvas, table.cell(date).inset(gap, 0.0, gap, 0.0), &colors);
    }
    let look = Look { size: look.size.min(sample.height * LARGEST_NUMBER_ROWS), ..look };
    let look = canvas.common_look(
        [context.locale.number(WIDE_DAY_NUMBER)],
        look,
        sample.width * WIDEST_NUMBER_COLUMNS,
    );
    let like = |role: &str| palette.look(role).scaled(look.size / palette.look("small-month").size);
    let put = |canvas: &mut Canvas<'_>, rect: Rect, text: &str, look: Look| {
        canvas.label(
            rect.inset(0.0, rect.width * PADDING_COLUMNS, 0.0, rect.width * PADDING_COLUMNS),
            text,
            look,
            Anchor::Center,
            VerticalAlign::Middle,
        );
    };

    if !options.bare {
        let name = context.locale.month(context.calendar.month_of(table.month.first).month, Width::Full);
        let indent = (sample.width - look.size).max(0.0) / 2.0;
        canvas.label(
            table.name.inset(0.0, 0.0, 0.0, indent),
            name,
            like("small-month-name").scaled(NAME_SCALE),
            Anchor::Left,
            VerticalAlign::Middle,
        );
    }
    let heads = context.weeks.weekdays().map(|weekday| context.locale.weekday(weekday, Width::Narrow));
    let head_look =
        canvas.common_look(heads, like("small-month-head"), sample.width * WIDEST_WEEKDAY_COLUMNS);
    for (column, head) in heads.into_iter().enumerate() {
        put(canvas, table.days.row(0, 7).column(column, 7), head, head_look);
    }
    for week in context.weeks.covering(table.month) {
        if let Some((_, number)) = context.weeks.number(week.first).filter(|_| table.week_numbers.width > 0.0)
        {
            put(
                canvas,
                table.week_number(week),
                &context.locale.number(number.into()),
                like("small-month-head").scaled(WEEK_NUMBER_SCALE),
            );
        }
        for date in week.overlap(table.month).days() {
            let is_holiday = context.is_holiday(date);
            let look = look.colored(context.day_color(date).unwrap_or(look.color));
            let look = if is_holiday { look.bold() } else { look };
            if is_holiday && options.ring_holidays {
                ring(canvas, table.cell(date), look);
            }
            put(canvas, table.cell(date), &context.day_number(date), look);
            if options.mark_events {
                draw_marks(canvas, table.cell(date), date, look.size);
            }
        }
    }
    for date in table.month.days() {
        canvas.push(Item::Day { rect: table.cell(date), date, category: None });
    }
}

fn ring(canvas: &mut Canvas<'_>, cell: Rect, look: Look) {
    let diameter = look.size * RING_DIAMETER_EMS;
    let width = diameter.min(cell.width * LARGEST_RING_SHARE);
    let height = diameter.min(cell.height * LARGEST_RING_SHARE);
    let rect = Rect::new(cell.center().x - width / 2.0, cell.center().y - height / 2.0, width, height);
    let stroke = Stroke { width: look.size * RING_LINE_EMS, color: look.color };
    canvas.push(Item::Box { rect, radius: width.min(height) / 2.0, fill: None, stroke: Some(stroke) });
}
