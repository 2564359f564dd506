//! Recognises a table with a row for each day, and a column for each bin or person.

use rustc_hash::FxHashSet;

use super::choice::Choice;
use super::column::Column;
use super::content::{self, Content};
use super::text_rank::TextRank;
use crate::input::table::role::{Dated, Role};
use crate::input::table::sheet::Cell;
use crate::input::table::when::Clock;
use crate::input::table::words::Meaning;

/// Headings that say what their column is, and so name no event or person.
const ABOUT_THE_ROW: [Meaning; 10] = [
    Meaning::Week,
    Meaning::Weekday,
    Meaning::Measure,
    Meaning::Stamp,
    Meaning::Status,
    Meaning::Details,
    Meaning::Place,
    Meaning::Category,
    Meaning::Month,
    Meaning::Year,
];

impl Choice<'_> {
    pub fn take_event_columns(&mut self) {
        let text_rank = self.best_text_rank();
        // A text that most rows lack is a remark beside the events.
        let is_text = |column: &Column<'_>| {
            {
                // One name in every row is the street's or the plan's.
                let is_constant = column.text_rank == Some(TextRank::Name)
                    && self.row_count > 1
                    && column.values().len() == 1;
                column.text_rank > Some(TextRank::Duty) && 2 * column.filled > self.row_count && !is_constant
            }
        };
        let has_text = self.has(Role::Text) || self.first_free(is_text).is_some() || self.teams().is_some();
        if !self.is_open(Role::Events) || !self.has_day(Dated::Start) || has_text {
            return;
        }
        let labelled = self.free_where(|column| {
            column.text_rank != Some(TextRank::Occasion)
                && (column.heading_cell.is_some() || self.sheet.is_turned)
                && !column.heading.has_any(&ABOUT_THE_ROW)
                && !(column.heading.is_about_time() && column.heading.subject.is_empty())
                && !column.heading.is_any(&[
                    Meaning::Room,
                    Meaning::Address,
                    Meaning::Duty,
                    Meaning::Aside,
                    Meaning::Sort,
                    Meaning::Text,
                    Meaning::Title,
                    Meaning::Name,
                ])
        });
        let of = |test: &dyn Fn(&Column<'_>) -> bool| -> Vec<&Column<'_>> {
            labelled.iter().copied().filter(|column| test(column)).collect()
        };
        let marks = of(&|column| column.mostly(|cell| Content::of(cell) == Content::Flag));
        let times = of(&|column| !column.heading.is_about_time() && holds_hours(column));
        // `Mo` and `Sam` are names as well as weekdays, and `F` and `S` shifts.
        let words = of(&|column| {
            matches!(column.content, Some(Content::Words | Content::Code))
                || column.holds(Content::Weekday) && !self.holds_the_weekdays(column)
        });
        let has_words = text_rank >= Some(TextRank::Unnamed);
        let entries: FxHashSet<&str> = words.iter().flat_map(|column| column.values()).collect();
        let is_rota = self.sheet.is_turned
            || !words.is_empty() && labelled.iter().filter(|column| holds_shift_letters(column)).count() > 1
            || share_values(&labelled, &entries)
            || words.len() > 1
                && text_rank <= Some(TextRank::Duty)
                && words.iter().all(|column| column.filled < self.row_count)
            || times.len() > 1 && times.len() > words.len() && !has_words;
        let events = if is_rota {
            // Al, Dag and Till are people here, though their names are words for a table's columns too.
            self.free_where(|column| {
                let is_labelled = labelled.iter().any(|other| other.index == column.index);
                is_labelled && self.can_hold_entries(column)
                    || column.values().iter().any(|value| entries.contains(value))
            })
        } else if let Some(duty) =
            self.first_free(is_duty_in_figures).filter(|_| text_rank < Some(TextRank::Unnamed))
        {
            vec![duty]
        } else if marks.len() > 1 && !words.iter().any(|column| self.names_each_row(column)) || !has_words {
            marks
        } else {
            Vec::new()
        };
        for column in events {
            self.take(column, Role::Events, false);
        }
    }

    /// Beside a column that tells its rows apart, yes and no only say more about them.
    fn names_each_row(&self, column: &Column<'_>) -> bool {
        column.filled == self.row_count && 2 * column.values().len() > column.sample.len()
    }

    fn can_hold_entries(&self, column: &Column<'_>) -> bool {
        match column.content {
            None | Some(Content::Date | Content::Address) => false,
            Some(Content::Weekday) => !self.holds_the_weekdays(column),
            Some(Content::Figures) => self.sheet.is_turned || holds_hours(column),
            Some(Content::Time | Content::Flag | Content::Code | Content::Words) => true,
        }
    }

    /// Whether a column of weekdays' names is filled like the dates, and named by no person.
    fn holds_the_weekdays(&self, column: &Column<'_>) -> bool {
        column.filled == self.row_count
            && (self.row_count < 3 || 2 * column.values().len() > self.row_count.min(7))
    }
}

/// A number is no text, but `Shift: 2` is.
fn is_duty_in_figures(column: &Column<'_>) -> bool {
    column.heading.is(Meaning::Duty)
        && column.text_rank.is_none()
        && column.cells().any(|cell| cell.text.starts_with(char::is_numeric))
}

fn holds_shift_letters(column: &Column<'_>) -> bool {
    column.mostly(|cell| {
        cell.text.len() == 1 && cell.text.starts_with(|letter: char| letter.is_uppercase() && letter != 'X')
    })
}

/// `09:00`, `9-17`: when a shift starts, or how long it lasts.
fn holds_hours(column: &Column<'_>) -> bool {
    let is_range = |cell: &Cell| {
        content::could_be_time(cell) && cell.text.contains(['-', '–'])
            || Clock::parse_hours(&cell.text).is_some()
    };
    column.holds(Content::Time) || column.cells().any(is_range)
}

/// Whether one of `entries` stands in two columns, as the shifts or the people of a rota do.
fn share_values(columns: &[&Column<'_>], entries: &FxHashSet<&str>) -> bool {
    let mut seen = FxHashSet::default();
    columns
        .iter()
        .flat_map(|column| column.values())
        .any(|value| !seen.insert(value) && entries.contains(value))
}
