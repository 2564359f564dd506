//! Reads tables of events: CSV and xlsx.
//!
//! A file is cut into sheets of cells. Each sheet's columns get their roles, the dates of
//! the whole file settle how they are to be read, and then each row becomes an event.

mod archive;
mod cells;
mod columns;
mod contact;
mod delimited;
mod event;
mod export;
mod limits;
mod rows;
mod series;
mod sheet;
mod when;
mod words;
mod workbook;

use std::path::Path;

use super::{Contents, Loader};
use crate::base::{Diagnostic, Result};
use columns::{CELEBRATION_ROLES, Table};
use rows::Harvest;
use sheet::Sheet;
use when::Habits;
use words::Role;

const SHAPE_HINT: &str = "a table needs a column of dates such as 2027-03-05 and one of texts; \
                          a first row `date,time,text` says which is which";

/// How an .xls file starts, and an .xlsx with a password.
const COMPOUND_FILE_MARK: &[u8] = b"\xd0\xcf\x11\xe0";
const OPEN_DOCUMENT_MARK: &[u8] = b"mimetypeapplication/vnd.oasis";

pub(super) fn read_csv(path: &Path, bytes: &[u8], loader: &mut Loader<'_>) -> Result<Contents> {
    if bytes.starts_with(archive::PART_MARK) || bytes.starts_with(COMPOUND_FILE_MARK) {
        return read_workbook(path, bytes, loader);
    }
    let sheet = delimited::read(loader.decode(path, bytes), loader.warnings)?;
    read_sheets(path, &[sheet], loader)
}

pub(super) fn read_workbook(path: &Path, bytes: &[u8], loader: &mut Loader<'_>) -> Result<Contents> {
    let what = match bytes {
        _ if bytes.starts_with(COMPOUND_FILE_MARK) => "is an old .xls workbook, or has a password",
        _ if !bytes.starts_with(archive::PART_MARK) => "is not an xlsx workbook",
        _ if bytes.get(30..).is_some_and(|name| name.starts_with(OPEN_DOCUMENT_MARK)) => {
            "is an OpenDocument file"
        }
        _ => return read_sheets(path, &workbook::read(path, bytes, loader.warnings)?, loader),
    };
    Err(Diagnostic::error(format!("`{}` {what}", path.display()))
        .hint("save it as .xlsx without a password, or as .csv"))
}

fn read_sheets(path: &Path, sheets: &[Sheet], loader: &mut Loader<'_>) -> Result<Contents> {
    let no_dates = |path: &Path| format!("found no column of dates in `{}`", path.display());
    let mut tables = Vec::new();
    let mut others = Vec::new();
    for sheet in sheets.iter().filter(|sheet| !sheet.rows.is_empty()) {
        match Table::find(sheet, loader.warnings) {
            Some(table) => tables.push(table),
            None => others.push(sheet),
        }
    }
    if let ([], [sheet, ..]) = (&tables[..], &others[..]) {
        return Err(Diagnostic::error(no_dates(path)).hint(SHAPE_HINT).at(&sheet.row_origin(&sheet.rows[0])));
    }
    for sheet in others {
        loader.warnings.push(Diagnostic::note(no_dates(&sheet.source.path)).hint("this sheet is not read"));
    }
    let dates = tables.iter().flat_map(|table| {
        let roles = [Role::Start, Role::End].into_iter().chain(CELEBRATION_ROLES);
        let columns: Vec<usize> = roles.flat_map(|role| table.columns(role)).collect();
        let cells =
            table.body.iter().flat_map(|row| &row.cells).filter(move |cell| columns.contains(&cell.column));
        cells.filter_map(|cell| Some((table.sheet, cell, table.span(cell)?)))
    });
    let habits = Habits::of(dates, &loader.settings)?;
    let mut harvest = Harvest::default();
    tables.iter().for_each(|table| harvest.read(table, &habits));
    harvest.finish(path, loader.warnings)
}
