//! Tells a program what each column of a sheet is taken for.

use super::columns::{Table, outline};
use super::role::Role;
use super::sheet::{Sheet, column_name};
use crate::base::Warnings;
use crate::input::inspection;
use crate::settings::{ColumnChoice, ColumnUse};

/// Of a sheet that cannot be read, the columns have only the uses that the user has chosen.
pub(super) fn of(sheet: &Sheet, choices: &[ColumnChoice]) -> inspection::Table {
    let table = Table::find(sheet, choices, &mut Warnings::new()).ok();
    let columns = outline(sheet, table.as_ref()).into_iter().map(|(index, name, example)| {
        let letter = column_name(index);
        let used_as = match &table {
            Some(table) => table.role_of(index).and_then(use_of),
            None => {
                let chosen = choices.iter().find(|choice| choice.column == name || choice.column == letter);
                chosen.map(|choice| choice.used_as)
            }
        };
        let used_as = used_as.filter(|used_as| *used_as != ColumnUse::Ignore);
        inspection::Column { name, letter, example: example.map(|cell| cell.text.clone()), used_as }
    });
    inspection::Table { path: sheet.source.path.clone(), columns: columns.collect() }
}

/// The columns that only our own export has are none that a user can choose.
fn use_of(role: Role) -> Option<ColumnUse> {
    ColumnUse::parse(role.name()).ok()
}
