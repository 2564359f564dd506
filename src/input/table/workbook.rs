//! Reads the sheets of an xlsx workbook, cell by cell, so that empty space costs nothing.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::path::Path;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::sheet::{Cell, Row, Sheet, excess, too_large};
use super::{archive, limits};
use crate::base::{Diagnostic, Result, Source, Warnings};
use crate::date::Time;

/// Cells by the number of their row, then by column.
type Grid = BTreeMap<usize, BTreeMap<usize, Cell>>;

pub(super) fn read(path: &Path, bytes: &[u8], warnings: &mut Warnings) -> Result<Vec<Sheet>> {
    let largest_part = archive::largest_part(path, bytes)?;
    let xlsx = Xlsx::new(Cursor::new(bytes)).map_err(|cause| unreadable(path, &cause))?;
    let mut listed = xlsx.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    // Every sheet could name the same part, and have it unpacked again.
    if listed.len() > limits::SHEETS || listed.len() * largest_part > 8 * limits::UNPACKED_BYTES {
        return Err(too_large(path, "it has too many sheets"));
    }
    let mut book = Book { path, xlsx, room: Room::default() };
    let mut sheets = Vec::new();
    for sheet in &listed {
        if sheet.visible != SheetVisible::Visible {
            let message = format!("the hidden sheet `{}` of `{}` is not read", sheet.name, path.display());
            warnings.push(Diagnostic::note(message).hint("show the sheet to have its events"));
            continue;
        }
        let mut grid = book.grid(&sheet.name)?;
        book.fill_merged(&sheet.name, &mut grid)?;
        let name = match listed.len() {
            1 => path.to_owned(),
            _ => format!("{}[{}]", path.display(), sheet.name).into(),
        };
        sheets.push(lay_out(&name, grid, book.xlsx.has_1904_epoch()));
    }
    Ok(sheets)
}

fn unreadable(path: &Path, cause: &XlsxError) -> Diagnostic {
    Diagnostic::error(format!("cannot read `{}` as an xlsx workbook: {cause}", path.display()))
        .hint("open it in a spreadsheet program, and save it as .xlsx or .csv without a password")
}

/// What the cells so far have taken.
#[derive(Default)]
struct Room {
    cells: usize,
    bytes: usize,
}

impl Room {
    fn take(&mut self, path: &Path, row_number: usize, cell: &Cell) -> Result<()> {
        // Any number of cells can share one long text.
        self.bytes += cell.text.len();
        self.cells += 1;
        let too_long = || (self.bytes > limits::UNPACKED_BYTES).then(|| "it has too much text".to_owned());
        excess(row_number, cell.column, self.cells)
            .or_else(too_long)
            .map_or(Ok(()), |cause| Err(too_large(path, &cause)))
    }
}

struct Book<'a> {
    path: &'a Path,
    xlsx: Xlsx<Cursor<&'a [u8]>>,
    room: Room,
}

impl Book<'_> {
    fn grid(&mut self, name: &str) -> Result<Grid> {
        let failed = |cause| unreadable(self.path, &cause);
        let mut reader = self.xlsx.worksheet_cells_reader(name).map_err(failed)?;
        let mut grid = Grid::new();
        while let Some(found) = reader.next_cell().map_err(failed)? {
            let (row, column) = found.get_position();
            let (row_number, column) = (row as usize + 1, column as usize);
            let is_number = matches!(found.get_value(), DataRef::Int(_) | DataRef::Float(_));
            let mut cell = Cell { column, text: text_of(found.get_value()), is_number, bytes: 0..0 };
            if !cell.text.is_empty() {
                self.room.take(self.path, row_number, &cell)?;
                cell.text = cell.text.trim().to_owned();
            }
            if !cell.text.is_empty() {
                grid.entry(row_number).or_default().insert(column, cell);
            }
        }
        Ok(grid)
    }

    /// A cell that is merged down over several rows holds for each of them.
    fn fill_merged(&mut self, name: &str, grid: &mut Grid) -> Result<()> {
        for area in
            self.xlsx.merge_cells_by_sheet_name(name).map_err(|cause| unreadable(self.path, &cause))?
        {
            let (top, bottom) = (area.start.0 as usize + 1, area.end.0 as usize + 1);
            let first = grid.get(&top).and_then(|row| row.get(&(area.start.1 as usize))).cloned();
            let Some(cell) = first.filter(|_| bottom > top) else { continue };
            for (&row_number, row) in grid.range_mut(top + 1..=bottom) {
                self.room.take(self.path, row_number, &cell)?;
                row.entry(cell.column).or_insert_with(|| cell.clone());
            }
        }
        Ok(())
    }
}

fn text_of(value: &DataRef<'_>) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::DateTime(moment) => moment_text(moment),
        DataRef::Error(error) => error.to_string(),
    }
}

/// In ISO 8601, which leaves no doubt about the order.
fn moment_text(moment: &ExcelDateTime) -> String {
    const LAST_SERIAL: f64 = 2_958_465.0;
    let serial = moment.as_f64();
    if serial == 1.0 {
        return "24:00".to_owned();
    }
    match (-LAST_SERIAL..=LAST_SERIAL).contains(&serial).then(|| moment.as_datetime()).flatten() {
        _ if (0.0..1.0).contains(&serial) => Time::of_day_fraction(serial).to_string(),
        // Sums of times fall a hair short of midnight.
        Some(exact) => {
            let text = (exact + chrono::Duration::milliseconds(500)).to_string();
            let (date, time) = text.split_once(' ').unwrap_or((&text, "00:00"));
            if time.starts_with("00:00") { date.to_owned() } else { format!("{date} {}", &time[..5]) }
        }
        None => serial.to_string(),
    }
}

/// Writes each row on the line of its number, so that a diagnostic shows both.
fn lay_out(name: &Path, grid: Grid, counts_from_1904: bool) -> Sheet {
    let (mut text, mut line) = (String::new(), 1);
    let mut rows = Vec::new();
    for (number, cells) in grid {
        text.extend(std::iter::repeat_n('\n', number - line));
        line = number;
        let mut cells: Vec<Cell> = cells.into_values().collect();
        for (index, cell) in cells.iter_mut().enumerate() {
            text += if index == 0 { "" } else { " | " };
            let start = text.len();
            text += &cell.text.replace(char::is_control, " ");
            cell.bytes = start..text.len();
        }
        rows.push(Row { number, cells });
    }
    Sheet { source: Source::new(name, text), rows, is_from_workbook: true, counts_from_1904 }
}
