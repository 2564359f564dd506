//! Reads tables of events: CSV, xlsx, ods and xls. A file's bytes come in, and its events, birthdays
//! and categories go out. [`read`] takes these steps:
//!
//! 1. `delimited` or `workbook` cuts the file into sheets of cells, all as text (`sheet`).
//! 2. `transpose` gives a sheet whose days run across a row for each day.
//! 3. `columns` gives each column its role. Its top tells how.
//! 4. `when/conventions` settles the order of day and month, and the months' language. This takes the
//!    dates of the whole file, since `3/4/2027` alone does not show it.
//! 5. `rows` makes the events of each row, through `cells` and the files that add to it. A row that
//!    cannot be read is a warning, and the rest is kept.
//!
//! What needs the calendar's zone, language or period is left to `series`, which runs later.

mod carry_down;
mod cells;
mod column_events;
mod columns;
mod contact;
mod delimited;
mod event;
mod export;
mod inspection;
mod limits;
pub(super) mod name_days;
mod role;
mod rows;
mod schedule;
mod series;
mod sheet;
mod text;
mod transpose;
mod when;
mod words;
mod workbook;

use std::path::Path;

use super::{Contents, Loader};
use crate::base::{Diagnostic, Result, Warnings};
use crate::settings::{ColumnChoice, ColumnUse, Private};
use columns::{Table, Unread};
use role::{Dated, Role};
use rows::RowReader;
use sheet::{Cell, Sheet};
use when::{DateConventions, Span};

const SHAPE_HINT: &str = "a table needs a column of dates such as 2027-03-05 and one of texts; \
                          a first row `date,time,text` or `--columns` says which is which";

/// Reads a table by what it holds, whatever its name: programs write CSV as .xls, and people rename workbooks.
pub(super) fn read(path: &Path, bytes: &[u8], loader: &mut Loader<'_>) -> Result<Contents> {
    let mut sheets = match workbook::Format::of(bytes) {
        Some(format) => workbook::read(format, path, bytes, loader.warnings)?,
        None => vec![delimited::read(loader.decode(path, bytes), loader.warnings)?],
    };
    sheets.retain(|sheet| !sheet.rows.is_empty());
    let choices = loader.settings.columns.as_ref().map_or(&[][..], |choices| &choices.0);
    // Who names a column of days has said which way they run.
    let names_days = |choice: &ColumnChoice| {
        matches!(choice.used_as, ColumnUse::Date | ColumnUse::Day | ColumnUse::Events | ColumnUse::Birthday)
    };
    if !choices.iter().any(names_days) {
        sheets = sheets.into_iter().map(transpose::with_days_in_rows).collect();
    }
    if let Some(inspected) = &mut loader.tables {
        inspected.extend(sheets.iter().map(|sheet| inspection::of(sheet, choices)));
    }
    let tables = find_tables(path, &sheets, choices, loader.warnings)?;
    let conventions = conventions_of(&tables, loader)?;
    let mut reader = RowReader::default();
    for table in &tables {
        reader.read(table, &conventions, loader.settings.private.unwrap_or(Private::Show));
    }
    reader.finish(path, loader.warnings)
}

/// # Errors
/// If there are sheets, and none is a table of events.
fn find_tables<'a>(
    path: &Path,
    sheets: &'a [Sheet],
    choices: &[ColumnChoice],
    warnings: &mut Warnings,
) -> Result<Vec<Table<'a>>> {
    let mut tables = Vec::new();
    let mut unread = Vec::new();
    for sheet in sheets {
        match Table::find(sheet, choices, warnings) {
            Ok(table) => tables.push(table),
            Err(cause) => unread.push((sheet, cause)),
        }
    }
    let no_dates = |path: &Path| format!("found no column of dates in `{}`", path.display());
    if tables.is_empty() && !unread.is_empty() {
        // The sheet that came nearest to being read says best what to do.
        let nearest = unread.iter().position(|(_, cause)| !matches!(cause, Unread::NoDates));
        return Err(match unread.swap_remove(nearest.unwrap_or(0)) {
            (sheet, Unread::NoDates) => {
                Diagnostic::error(no_dates(path)).hint(SHAPE_HINT).at(&sheet.row_origin(&sheet.rows[0]))
            }
            (_, Unread::OnlyTimestamps(error) | Unread::LacksChosenColumn(error)) => error,
        });
    }
    for (sheet, cause) in unread {
        warnings.push(match cause {
            Unread::NoDates => Diagnostic::note(no_dates(&sheet.source.path)).hint("this sheet is not read"),
            Unread::OnlyTimestamps(error) | Unread::LacksChosenColumn(error) => {
                error.reworded_as_warning(format!("a sheet is not read: {}", error.message()))
            }
        });
    }
    Ok(tables)
}

fn conventions_of(tables: &[Table<'_>], loader: &mut Loader<'_>) -> Result<DateConventions> {
    let days = [Dated::Start, Dated::End, Dated::Birthday, Dated::Anniversary].map(Role::Date);
    let read = tables.iter().flat_map(|table| {
        let roles = days.into_iter().chain([Role::LabelledDate, Role::Events]);
        let dates = dates_in(table, roles.flat_map(|role| table.roles.columns(role)).collect());
        // Under a person's name, `9-17` is a shift.
        let is_shift = move |cell: &Cell| {
            table.roles.has_day(Dated::Start)
                && table.roles.columns(Role::Events).any(|column| column == cell.column)
                && !columns::is_full_date(cell)
        };
        dates.filter(move |(cell, _)| !is_shift(cell)).map(|(cell, span)| (table.sheet, cell, span))
    });
    let others = tables.iter().flat_map(|table| dates_in(table, table.other_dates.clone()));
    DateConventions::of(
        read,
        others.map(|(_, span)| span.day),
        &loader.settings,
        loader.world.as_ref(),
        loader.warnings,
    )
}

fn dates_in<'a>(table: &'a Table<'a>, mut columns: Vec<usize>) -> impl Iterator<Item = (&'a Cell, Span)> {
    columns.sort_unstable();
    let cells = table.body.iter().flat_map(|row| &row.cells);
    cells
        .filter(move |cell| columns.binary_search(&cell.column).is_ok())
        .filter_map(|cell| Some((cell, table.span(cell)?)))
}
