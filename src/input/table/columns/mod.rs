//! Finds out what each column of a sheet holds. A [`Sheet`] comes in, and a [`Table`] goes out: its
//! header, its rows, and a [`Role`] for each column that is read. Start at [`Table::find`].
//!
//! The obvious ways fail. A heading alone misleads: `From` holds days, times or towns, and `Date`
//! may be when a form was sent. Cells alone mislead too: a timestamp is a date, `2-1` a score and
//! `12.05` a price. So each choice weighs both.
//!
//! # The evidence
//!
//! `header` finds the header. Then `column` describes each column once, by
//!
//! - its heading, looked up in words.txt as a whole and word by word (`heading`);
//! - what most of its first cells look like: dates, times, words, numbers (`content`);
//! - whether it only says when a row was made (`column/timestamps`);
//! - how good a claim it has to be the text (`column/text_rank`).
//!
//! # The steps
//!
//! Each step takes its columns from those that are still free (`choice`), so an earlier step wins
//! a column. Where several could serve, the step ranks them by an enum whose variants stand in
//! order; there are no weights to add up. The highest rank wins, and of equals the leftmost.
//!
//! | | File | Takes | Why it comes here |
//! |---|---|---|---|
//! | 1 | `named_by_user` | What `columns` names | The user knows best |
//! | 2 | `own_export` | Our own CSV, whole | It needs no guess, so the other steps are skipped |
//! | 3 | `split_dates` | Day, month and year in columns of their own | Step 5 would take a `Date` of day numbers |
//! | 4 | `celebrations` | Birthdays and anniversaries | Step 5 would take them for events of one year |
//! | 5 | `first_day` | The event's day, or columns of dates that are each an event | With no days by now, the sheet is not read |
//! | 6 | `last_day` | The last day, or else a length | It is judged against the first, and can change places with it |
//! | 7 | `attributes` | All day, private, repeat, since, holiday, status | Step 8 would take their yes and no for events |
//! | 8 | `event_columns` | A column for each bin or person, in a table with no text | Steps 9 and 10 would take one of them as the time or the text |
//! | 9 | `times` | The start and end times | `Start` is a time only if step 5 left it |
//! | 10 | `texts`, `people` | The text, and what fills its gaps | |
//! | 11 | `attributes` | Category and places | With nothing better, a room is the text |
//!
//! As a rule, a choice is a guess unless the user or the column's whole heading made it. Last, `report`
//! gives the reading in one note if there was a guess, and warns of dates and times that were left over.
//!
//! # An example
//!
//! ```text
//! Created,Course,Exam date,Resit date,Start,Room
//! 2026-11-02 08:14:31,Algebra,2027-03-15,2027-06-15,09:00,B12
//! ```
//!
//! Three columns hold dates. In step 5, `Created` is out as a timestamp, and `Exam date` beats
//! `Resit date` because `exam` is a word for what happens. Step 6 finds no word for an end. `Start`
//! holds times, so it is left for step 9. `Course` outranks `Room` as the text in step 10, and
//! `Room` becomes the location in step 11. The note gives this reading, and a warning says that
//! `Resit date` is not read.

mod attributes;
mod celebrations;
mod choice;
mod column;
mod content;
mod event_columns;
mod first_day;
mod header;
mod heading;
mod last_day;
mod length;
mod named_by_user;
mod own_export;
mod people;
mod report;
mod split_dates;
mod texts;
mod times;

use super::role::{Role, Roles, TextPart};
use super::sheet::{Cell, Row, Sheet};
use super::words;
use crate::base::{Diagnostic, Warnings};
use crate::settings::ColumnChoice;
use choice::Choice;
use column::Column;
pub(super) use content::{Content, could_be_date, could_be_time, is_full_date, is_surely_date};
pub(super) use header::{is_comment_or_header, is_month_alone, known_names, whole_names};
pub(super) use heading::Heading;
pub(super) use length::day_count;

/// A sheet whose columns have their roles.
pub(super) struct Table<'a> {
    pub sheet: &'a Sheet,
    pub header: Option<&'a Row>,
    /// The rows below the header.
    pub body: &'a [Row],
    /// The ways to make a row's text, the best first. The parts of one way are joined.
    pub texts: Vec<Vec<TextPart>>,
    /// Whether the columns that are events hold nothing but yes and no.
    pub has_only_marks: bool,
    /// Whether they hold a yes other than a cross.
    pub has_ticks: bool,
    /// Columns of dates that are not read, but can show whether day or month comes first.
    pub other_dates: Vec<usize>,
    pub roles: Roles,
}

/// Why a sheet is not read.
pub(super) enum Unread {
    NoDates,
    /// With an error that says so, should the file have no other sheet.
    OnlyTimestamps(Diagnostic),
    LacksChosenColumn(Diagnostic),
}

impl<'a> Table<'a> {
    /// Takes the steps that the top of this file lists. `choices` are the user's `columns`.
    pub fn find(sheet: &'a Sheet, choices: &[ColumnChoice], warnings: &mut Warnings) -> Result<Self, Unread> {
        let sections = header::Sections::of(sheet, choices).ok_or(Unread::NoDates)?;
        let (month_rows, rows): (Vec<&Row>, Vec<&Row>) = sections
            .body
            .iter()
            .filter(|row| !is_comment_or_header(row, sections.header))
            .partition(|row| is_month_alone(row));
        let columns = Column::survey(sections.header, &rows);
        let mut choice = Choice::new(sheet, &columns, rows.len());
        choice.take_named_by_user(choices, sections.header).map_err(Unread::LacksChosenColumn)?;
        if !choice.take_own_export() {
            choice.take_dates_in_parts(!month_rows.is_empty());
            choice.take_celebrations();
            choice.take_first_day();
            if !choice.has_days() {
                return Err(choice.only_timestamps().map_or(Unread::NoDates, Unread::OnlyTimestamps));
            }
            choice.take_last_day();
            choice.take_attributes();
            choice.take_event_columns();
            choice.take_times();
            choice.take_texts();
            choice.take_places_and_categories();
            choice.report(warnings);
        }
        sections.report_title(sheet, warnings);
        let other_dates = choice.free_where(|column| column.holds(Content::Date));
        Ok(Self {
            sheet,
            header: sections.header,
            body: sections.body,
            has_only_marks: choice.has_only_marks(),
            has_ticks: choice.has_ticks(),
            other_dates: other_dates.iter().map(|column| column.index).collect(),
            texts: choice.texts,
            roles: choice.roles,
        })
    }

    pub fn role_of(&self, column: usize) -> Option<Role> {
        self.roles.0.iter().find(|(_, columns)| columns.contains(&column)).map(|(role, _)| *role)
    }

    pub fn is_used(&self, column: usize) -> bool {
        self.role_of(column).is_some()
    }

    /// The cell in the first column with this role, unless it stands for nothing.
    pub fn cell(&self, row: &'a Row, role: Role) -> Option<&'a Cell> {
        row.cell(self.roles.columns(role).next()?).filter(|cell| !words::is_blank(&cell.text))
    }

    pub fn heading(&self, column: usize) -> Option<&'a Cell> {
        self.header?.cell(column)
    }
}

/// Each column's index, name and first cell. Without a `table`, nothing is known to be a header.
pub(super) fn outline<'a>(
    sheet: &'a Sheet,
    table: Option<&Table<'a>>,
) -> Vec<(usize, String, Option<&'a Cell>)> {
    let (header, body) = table.map_or((None, &sheet.rows[..]), |table| (table.header, table.body));
    let columns = Column::survey(header, &body.iter().collect::<Vec<_>>());
    columns.iter().map(|column| (column.index, column.name(), column.cells().next())).collect()
}
