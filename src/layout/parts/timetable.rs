//! Days as columns with a row for each lesson, between a cell for the whole day and one for
//! what comes after school.

use super::week_columns::{Column, WeekColumns};
use crate::base::Rect;
use crate::date::LongDate;
use crate::layout::canvas::Canvas;
use crate::layout::day::{self, Day, ListedEntry, Mention};
use crate::layout::lessons::{LessonRow, Times};
use crate::layout::placed::{Anchor, Item};
use crate::layout::scope::Scope;
use crate::layout::writing_lines;
use crate::style::{Cell, Ruled, Timetable, VerticalAlign};

/// Of the `detail` role: the column of the lessons' labels, the gap after it, and a line in it.
const GUTTER_WIDTH_EMS: f32 = 5.2;
const GUTTER_GAP_EMS: f32 = 0.7;
const LINE_EMS: f32 = 1.3;
/// Of the part's width.
const WIDEST_GUTTER_SHARE: f32 = 0.25;
/// The share of the whole height that the head or the foot may take.
const TALLEST_END_SHARE: f32 = 0.3;
/// A short row, as for a break, is this high against the others. It is short if it lasts less than
/// that share of the usual lesson.
const SHORT_ROW_SHARE: f32 = 0.5;
/// A longer gap between two lessons is ruled as a break.
const LONGEST_CHANGEOVER_MINUTES: u16 = 5;
/// Of the events' type: the edge in a lesson's colour, and the white at its ends.
const EDGE_EMS: f32 = 0.24;
const EDGE_GAP_EMS: f32 = 0.35;

/// Across all columns.
struct Bands {
    head: Rect,
    lessons: Vec<Rect>,
    foot: Option<Rect>,
}

pub(super) fn draw(canvas: &mut Canvas<'_>, options: &Timetable, cell: &Cell, mut rect: Rect, scope: Scope) {
    let context = canvas.context;
    let columns = WeekColumns::new(canvas, None, options.notes.then_some(Column::Notes), options.half);
    if columns.here.is_empty() {
        return;
    }
    let gutter = rect.take_left(
        (context.palette.look("detail").size * GUTTER_WIDTH_EMS).min(rect.width * WIDEST_GUTTER_SHARE),
    );
    let column = |index: usize| rect.column(index, columns.here.len());
    let bands = Bands::new(canvas, options, rect);
    let week = context.weeks.week_of(scope.anchor);
    let dates: Vec<(Rect, LongDate)> =
        columns.days(week).map(|(index, date)| (column(index), date)).collect();

    // Only the heads are shaded, or a week of holidays would be two pages of ink.
    for &(column, date) in &dates {
        day::draw_ground(canvas, cell, within(column, bands.head), date, scope.category);
        let lessons = column.inset(bands.head.bottom() - column.y, 0.0, 0.0, 0.0);
        canvas.page.day_areas.push(Item::Day { rect: lessons, date, category: scope.category.flatten() });
    }
    for index in 0..columns.here.len() {
        canvas.rule_before(column(index), context.palette.stroke("light"));
    }
    let end_of_days = dates.last().map_or(rect.x, |(column, _)| column.right());
    bands.draw_rules(canvas, Rect { width: end_of_days - gutter.x, ..gutter });
    for (row, band) in context.lessons.iter().zip(&bands.lessons) {
        draw_label(canvas, cell, row, within(gutter, *band));
    }
    if let Some(index) = columns.notes() {
        draw_notes(canvas, cell, column(index));
    }

    let mut days = Vec::new();
    for &(column, date) in &dates {
        let mut day = Day::new(canvas, cell, date, within(column, bands.head), scope.category);
        bands.draw_lessons(canvas, cell, &mut day, column);
        days.push(day);
    }
    if !days.is_empty() {
        day::draw_run(canvas, cell, &mut days, None);
    }
}

/// Where `column` crosses `band`.
fn within(column: Rect, band: Rect) -> Rect {
    Rect { y: band.y, height: band.height, ..column }
}

impl Bands {
    fn new(canvas: &Canvas<'_>, options: &Timetable, mut rect: Rect) -> Self {
        let context = canvas.context;
        let tallest = rect.height * TALLEST_END_SHARE;
        let head = rect.take_top(context.length(options.head).min(tallest));
        let foot = rect.take_bottom(context.length(options.foot).min(tallest));
        let shares = row_shares(&context.lessons);
        let height = rect.height / shares.iter().sum::<f32>();
        let lessons = shares.iter().map(|share| rect.take_top(height * share)).collect();
        Self { head, lessons, foot: Some(foot).filter(|foot| foot.height > 0.0) }
    }

    fn draw_rules(&self, canvas: &mut Canvas<'_>, across: Rect) {
        let (palette, rows) = (&canvas.context.palette, &canvas.context.lessons);
        canvas.rule_below(within(across, self.head), palette.stroke("rule"));
        for (index, band) in self.lessons.iter().enumerate() {
            let ends_a_run = rows.get(index + 1).is_none_or(|next| has_break(&rows[index], next));
            canvas
                .rule_below(within(across, *band), palette.stroke(if ends_a_run { "rule" } else { "light" }));
        }
        if let Some(foot) = self.foot {
            canvas.rule_below(within(across, foot), palette.stroke("light"));
        }
    }

    /// Takes the events that belong below the head off `day`, and draws them.
    fn draw_lessons<'a>(&self, canvas: &mut Canvas<'a>, cell: &Cell, day: &mut Day<'a>, column: Rect) {
        let rows = &canvas.context.lessons;
        let mut cells: Vec<Vec<ListedEntry<'a>>> = vec![Vec::new(); rows.len() + 1];
        for listed in std::mem::take(&mut day.listed) {
            let Some(times) = Times::of(listed.entry) else {
                day.listed.push(listed);
                continue;
            };
            match place_of(times, rows).filter(|place| *place < rows.len() || self.foot.is_some()) {
                Some(place) if rows.get(place).is_some_and(|row| keeps_to(times, row)) => {
                    cells[place].push(ListedEntry { mention: Mention::Lesson, ..listed });
                }
                Some(place) => cells[place].push(listed),
                None => day.listed.push(listed),
            }
        }
        self.draw_edges(canvas, cell, &cells, column);
        for (listed, band) in cells.into_iter().zip(self.lessons.iter().chain(&self.foot)) {
            let mut further_cell = day.further_cell(canvas, cell, within(column, *band), listed);
            day::draw_events(canvas, cell, &mut further_cell);
        }
    }

    /// An event has an edge in its colour down all the lessons that it takes.
    fn draw_edges(&self, canvas: &mut Canvas<'_>, cell: &Cell, cells: &[Vec<ListedEntry<'_>>], column: Rect) {
        let context = canvas.context;
        let size = context.event_size(cell);
        // Drawn last, the first event of a lesson gives it its colour.
        for listed in cells.iter().flatten().rev() {
            let takes = |row: &LessonRow| {
                Times::of(listed.entry).zip(row.times).is_some_and(|(event, lesson)| event.overlaps(lesson))
            };
            let rows = &context.lessons;
            if let Some((first, last)) = rows.iter().position(takes).zip(rows.iter().rposition(takes)) {
                let (top, bottom) = (self.lessons[first].y, self.lessons[last].bottom());
                let edge = Rect::new(column.x, top, size * EDGE_EMS, bottom - top);
                let color = day::event_color(context, listed.entry, 0);
                canvas.fill(edge.inset(size * EDGE_GAP_EMS, 0.0, size * EDGE_GAP_EMS, 0.0), 0.0, color);
            }
        }
    }
}

/// The first row that an event overlaps; in a break, the row before; after the last lesson, the
/// row after all. None before the first.
fn place_of(times: Times, rows: &[LessonRow]) -> Option<usize> {
    let timed: Vec<Times> = rows.iter().filter_map(|row| row.times).collect();
    if let Some(place) = timed.iter().position(|lesson| lesson.overlaps(times)) {
        return Some(place);
    }
    let before = timed.iter().rposition(|lesson| lesson.start < times.start)?;
    Some(if before + 1 == timed.len() { rows.len() } else { before })
}

/// Whether the row's label says all of an event's times.
fn keeps_to(times: Times, row: &LessonRow) -> bool {
    row.times
        .is_some_and(|lesson| lesson.start == times.start && (times.end.is_none() || lesson.end == times.end))
}

fn has_break(row: &LessonRow, next: &LessonRow) -> bool {
    let ends = row.times.and_then(|times| times.end).zip(next.times);
    ends.is_some_and(|(end, next)| next.start.minutes() > end.minutes() + LONGEST_CHANGEOVER_MINUTES)
}

fn row_shares(rows: &[LessonRow]) -> Vec<f32> {
    let length =
        |row: &LessonRow| row.times.filter(|times| times.end.is_some()).map(|times| times.minutes().len());
    let mut lengths: Vec<usize> = rows.iter().filter_map(length).collect();
    lengths.sort_unstable();
    let usual = lengths.get(lengths.len() / 2).copied().unwrap_or(0) as f32;
    let is_short =
        |row: &LessonRow| length(row).is_some_and(|minutes| minutes as f32 <= usual * SHORT_ROW_SHARE);
    rows.iter().map(|row| if is_short(row) { SHORT_ROW_SHARE } else { 1.0 }).collect()
}

/// The lesson's number or name, over its start and end.
fn draw_label(canvas: &mut Canvas<'_>, cell: &Cell, row: &LessonRow, rect: Rect) {
    let (locale, palette) = (canvas.context.locale, &canvas.context.palette);
    let detail = palette.look("detail");
    let top = day::body_of(canvas, cell, rect).y - rect.y;
    let mut room = rect.inset(top, detail.size * GUTTER_GAP_EMS, 0.0, 0.0);
    let number = row.number.map(|number| (locale.number(number as i64), palette.look("heading")));
    let name = row.name.clone().map(|name| (name, detail.bold()));
    let times = row.times.into_iter().flat_map(|times| [Some(times.start), times.end]).flatten();
    let lines = number.into_iter().chain(name).chain(times.map(|time| (locale.time(time), detail)));
    let lines: Vec<_> = lines.collect();
    let squeeze = (room.height / lines.iter().map(|(_, look)| look.size * LINE_EMS).sum::<f32>()).min(1.0);
    for (text, look) in lines {
        canvas.label(
            room.take_top(look.size * LINE_EMS * squeeze),
            &text,
            look,
            Anchor::Right,
            VerticalAlign::Top,
        );
    }
}

fn draw_notes(canvas: &mut Canvas<'_>, cell: &Cell, column: Rect) {
    let context = canvas.context;
    let mut body = day::body_of(canvas, cell, column);
    let title = body.take_top(day::number_look(canvas, cell).size);
    let look = context.look(&cell.weekday_role, "weekday");
    canvas.label(title, context.locale.word("notes"), look, Anchor::Left, VerticalAlign::Middle);
    writing_lines::draw(canvas, &Ruled::default(), Rect { width: column.right() - body.x, ..body });
}
