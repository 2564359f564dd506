//! Reads a workbook of Excel 2003 or older.

use std::io::Cursor;
use std::path::Path;

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions};

use super::grid::{Budget, Grid};
use super::value::Value;
use super::{biff, unreadable};
use crate::base::Result;
use crate::input::table::limits;
use crate::input::table::sheet::too_large;

pub(super) fn read(path: &Path, bytes: &[u8]) -> Result<Vec<Grid>> {
    let surveys = biff::survey(path, bytes)?;
    let mut options = XlsOptions::default();
    // It keeps the empty cells between the filled ones too.
    options.max_cells = 4 * limits::CELLS;
    let failed = |cause| match cause {
        XlsError::CellLimitExceeded { .. } => too_large(path, "it has too many cells"),
        cause => unreadable(path, &cause),
    };
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(failed)?;
    let mut budget = Budget::new(path);
    let mut grids = Vec::new();
    for (sheet, survey) in book.sheets_metadata().to_vec().iter().zip(surveys) {
        if sheet.typ != SheetType::WorkSheet {
            continue;
        }
        let mut grid = Grid::new(&sheet.name, sheet.visible != SheetVisible::Visible, book.has_1904_epoch());
        let range = book.worksheet_range(&sheet.name).map_err(failed)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let place = (top as usize + row + 1, left as usize + column);
            grid.put(place, Value::of(&borrowed(data), survey.yearless.contains(&place)), &mut budget)?;
        }
        for (place, saved) in survey.formulas {
            grid.note_formula(place, saved, &mut budget)?;
        }
        for area in book.merge_cells_by_sheet_name(&sheet.name).map_err(failed)? {
            grid.merge_down(
                area.start.0 as usize + 1..=area.end.0 as usize + 1,
                area.start.1 as usize,
                &mut budget,
            )?;
        }
        grids.push(grid);
    }
    Ok(grids)
}

fn borrowed(data: &Data) -> DataRef<'_> {
    match data {
        Data::Empty => DataRef::Empty,
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::DateTime(moment) => DataRef::DateTime(*moment),
        Data::Error(error) => DataRef::Error(error.clone()),
    }
}
