//! Goes through the rows of a file's tables, keeps what can be read and reports the rest.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::cells::Cells;
use super::columns::Table;
use super::export::Export;
use super::series::{RowEvent, RowEvents};
use super::sheet::{Row, column_name};
use super::when::{Habits, MonthName};
use super::words::Role;
use crate::base::{Diagnostic, Result, Warnings, limits};
use crate::event::{Category, Kind, Series};
use crate::input::Contents;
use crate::input::vcard::Celebrations;
use crate::locale::fold;

#[derive(Default)]
pub(super) struct Harvest {
    events: Vec<RowEvent>,
    celebrations: Celebrations,
    export: Export,
    categories: Vec<Category>,
    category_keys: FxHashSet<String>,
    reports: Vec<Diagnostic>,
    /// The numbers of the rows with problems beyond those in `reports`.
    unreported: Vec<usize>,
    has_lost_rows: bool,
}

impl Harvest {
    pub fn read(&mut self, table: &Table<'_>, habits: &Habits) {
        let mut bare_days = Vec::new();
        for row in table.body.iter().filter(|row| !is_heading(table, row)) {
            let mut cells = Cells { table, row, habits, doubts: overflow(table, row).into_iter().collect() };
            for celebration in cells.celebrations() {
                match celebration {
                    Ok(celebration) => {
                        self.note_category(celebration.category.clone());
                        self.celebrations.add(celebration);
                    }
                    Err(error) => self.lose(row, &error),
                }
            }
            match self.read_event(&mut cells) {
                Ok(true) => cells.doubts.iter().for_each(|doubt| self.report(row, ":", doubt)),
                Ok(false) => bare_days.push(row),
                Err(error) => self.lose(row, &error),
            }
        }
        // A planner has a row for every day, and many stay empty.
        let is_planner = bare_days.len() > 2 && 4 * bare_days.len() > table.body.len();
        for row in bare_days.into_iter().filter(|_| !is_planner) {
            let error = Diagnostic::error("it has no text").hint("say what the event is");
            self.lose(row, &error.at(&table.sheet.row_origin(row)));
        }
    }

    /// False for a row that has only a day.
    fn read_event(&mut self, cells: &mut Cells<'_>) -> Result<bool> {
        let Some(date) = cells.date_cell() else {
            let error = Diagnostic::error("it has no date").hint("give each event its date");
            let is_contact = cells.table.has_celebrations();
            return if is_contact {
                Ok(true)
            } else {
                Err(error.at(&cells.table.sheet.row_origin(cells.row)))
            };
        };
        if cells.table.is_export() {
            self.export.add(cells, date)?;
            self.note_category(self.export.events.last().and_then(|event| event.category.clone()));
            return Ok(true);
        }
        let text = cells.event_text()?;
        let row = cells.event(date, &text)?;
        let event = &row.event;
        if text.is_empty() && event.time.is_none() && event.until.is_none() && !event.holy {
            return Ok(false);
        }
        self.note_category(event.category.clone());
        self.events.push(row);
        Ok(true)
    }

    fn note_category(&mut self, name: Option<Arc<str>>) {
        if let Some(name) = name.filter(|name| self.category_keys.insert(name.to_lowercase())) {
            self.categories.push(Category::named(&name));
        }
    }

    fn lose(&mut self, row: &Row, error: &Diagnostic) {
        self.has_lost_rows = true;
        self.report(row, " is left out:", error);
    }

    fn report(&mut self, row: &Row, fate: &str, cause: &Diagnostic) {
        if self.reports.len() >= limits::MESSAGES {
            return self.unreported.push(row.number);
        }
        self.reports.push(cause.reworded_as_warning(format!("row {}{fate} {}", row.number, cause.message())));
    }

    /// # Errors
    /// If there were rows, and none could be read.
    pub fn finish(mut self, path: &Path, warnings: &mut Warnings) -> Result<Contents> {
        self.reports.into_iter().for_each(|report| warnings.push(report));
        self.unreported.dedup();
        if !self.unreported.is_empty() {
            let numbers: Vec<String> = self.unreported.iter().map(usize::to_string).collect();
            let message = format!(
                "more rows of `{}` are left out or in doubt: {} in all",
                path.display(),
                numbers.len()
            );
            let warning = Diagnostic::warning(message).hint("put the rows above right to see why");
            warnings.push(warning.detail(format!("rows {}", numbers.join(", "))));
        }
        if self.events.is_empty() && self.celebrations.is_empty() && self.export.events.is_empty() {
            if self.has_lost_rows {
                return Err(Diagnostic::error(format!("no row of `{}` could be read", path.display()))
                    .hint(super::SHAPE_HINT));
            }
            warnings.push(
                Diagnostic::warning(format!("`{}` holds no events", path.display())).hint(super::SHAPE_HINT),
            );
        }
        let mut contents = Contents { categories: self.categories, ..Contents::default() };
        // The default sets would come twice.
        if self.export.events.iter().any(|event| matches!(event.kind, Kind::Moon | Kind::Season)) {
            contents.settings.include = Some(Vec::new());
        }
        contents.series.push(Box::new(RowEvents { path: path.to_owned(), rows: self.events }));
        contents.series.push(Box::new(self.celebrations));
        contents
            .series
            .extend(self.export.events.into_iter().map(|event| Box::new(event) as Box<dyn Series>));
        Ok(contents)
    }
}

/// The header once more, a comment, or a month's name above its events.
fn is_heading(table: &Table<'_>, row: &Row) -> bool {
    let texts = |row: &'_ Row| row.cells.iter().map(|cell| cell.text.clone()).collect::<Vec<_>>();
    let first = &row.cells[0];
    if table.header.is_some_and(|header| header.cells[0].text == first.text && texts(header) == texts(row)) {
        return true;
    }
    let is_month = || {
        let name = fold(&first.text);
        let name = name
            .rsplit_once(' ')
            .filter(|(_, year)| year.len() == 4 && year.parse::<u16>().is_ok())
            .map_or(&*name, |(name, _)| name);
        !name.contains(|letter: char| !letter.is_alphabetic()) && MonthName::find(name).is_some()
    };
    // `#N/A` and `#####` are what is left of a value.
    row.cells.len() == 1 && (first.text.starts_with("# ") || !table.has_celebrations() && is_month())
}

/// In CSV, a cell beyond the header most often is the rest of a text with a separator in it.
fn overflow(table: &Table<'_>, row: &Row) -> Option<Diagnostic> {
    let (named, last) = (table.header?.cells.last()?, row.cells.last()?);
    let is_read = [Role::Start, Role::Time, Role::EndTime, Role::Text]
        .iter()
        .any(|role| table.columns(*role).any(|column| column == last.column));
    (!table.sheet.is_from_workbook && last.column > named.column && !is_read).then(|| {
        Diagnostic::warning(format!(
            "column {} has no name in the header, and is not read",
            column_name(last.column)
        ))
        .hint("put quotation marks round a text that holds the separator")
        .at(&table.sheet.origin(last))
    })
}
