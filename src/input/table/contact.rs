//! Makes birthdays and anniversaries of a row, as in Google's and Outlook's lists of contacts.

use super::cells::Cells;
use super::columns::{CELEBRATION_ROLES, TEXT_ROLES};
use super::sheet::Cell;
use super::when::Year;
use super::words::{self, Role};
use crate::base::Result;
use crate::input::vcard::{Celebration, Occasion};

impl Cells<'_> {
    pub fn person(&self) -> Result<Option<String>> {
        let text = |role| self.get(role).map(|cell| self.text(cell)).transpose();
        let (name, first, last) = (text(Role::Name)?, text(Role::FirstName)?, text(Role::LastName)?);
        let parts = match name {
            Some(name) if first.or(last).is_none_or(|part| name.contains(part)) => [Some(name), None, None],
            // Beside `Vorname`, `Name` is the last name; beside `Apellidos`, `Nombre` is the first.
            _ => [first.or(name), text(Role::MiddleName)?, last.or(name.filter(|_| first.is_some()))],
        };
        let parts: Vec<&str> = parts.into_iter().flatten().collect();
        Ok((!parts.is_empty()).then(|| parts.join(" ")))
    }

    pub fn celebrations(&mut self) -> Vec<Result<Celebration>> {
        let (table, row) = (self.table, self.row);
        let columns = CELEBRATION_ROLES
            .into_iter()
            .flat_map(|role| table.columns(role).map(move |column| (role, column)));
        let cells = columns.filter_map(|(role, column)| Some((role, row.cell(column)?)));
        let mut celebrations = Vec::new();
        for (role, cell) in cells.filter(|(_, cell)| !words::is_blank(&cell.text)) {
            let label =
                cell.column.checked_sub(1).and_then(|column| row.cell(column)).map_or("", |cell| &cell.text);
            // Google joins dates that share a label.
            for text in cell.text.split(" ::: ") {
                let occasion = match role {
                    Role::Birthday => Occasion::Birthday,
                    Role::Anniversary => Occasion::Anniversary,
                    _ => Occasion::labelled(label),
                };
                let date = Cell { text: text.to_owned(), bytes: cell.bytes.clone(), ..*cell };
                celebrations.push(self.celebration(&date, occasion));
            }
        }
        celebrations
    }

    fn celebration(&mut self, cell: &Cell, occasion: Occasion) -> Result<Celebration> {
        // In Outlook's contacts, `Title` is "Dr.", so the company comes before it.
        let stand_in = || [Role::Company].iter().chain(&TEXT_ROLES).find_map(|role| self.get(*role));
        let name = match (self.person()?, stand_in()) {
            (Some(name), _) => name,
            (None, Some(stand_in)) => self.text(stand_in)?.to_owned(),
            (None, None) => return Err(self.error(cell, "it has no name".to_owned(), "say whose day it is")),
        };
        let mut day = self.span(cell)?.day;
        if day.year.is_none() && occasion == Occasion::Birthday {
            day.year = self.year(Role::Since)?.or(self.year(Role::Year)?);
        }
        let written = self.written(day, cell)?;
        let mut celebration = Celebration::new(&name, occasion, written, self.table.sheet.origin(cell));
        celebration.lacks_century = matches!(day.year, Some(Year::Short(_)));
        celebration.category = self.category();
        celebration.holy = self.truth(Role::Holy).unwrap_or(false);
        Ok(celebration)
    }
}
