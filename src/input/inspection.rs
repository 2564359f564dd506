//! A look into one input, for a program that shows its user what was found there.

use std::path::PathBuf;
use std::sync::Arc;

use super::{Downloads, Input, Loader};
use crate::base::{Color, Warnings, World};
use crate::settings::{ColumnUse, Settings};

/// What [`Input::inspect`] found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Inspection {
    /// The name that it would have as a category: the calendar's own, else the file's. None if it
    /// has categories of its own, holds several calendars or an agenda file's events, or cannot be read.
    pub name: Option<String>,
    /// The calendar's own colour, if that is dark enough to print.
    pub color: Option<Color>,
    /// Its tables, or the sheets of its workbook. They are here even if no events were found in them.
    pub tables: Vec<Table>,
}

/// How a table is read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Table {
    /// What messages call it.
    pub path: PathBuf,
    /// Those that have a heading or a cell, from the left.
    pub columns: Vec<Column>,
}

/// A column of a [`Table`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Column {
    /// Its heading, or else its letter. The setting `columns` takes this.
    pub name: String,
    /// Its letter, as a spreadsheet shows it. `columns` takes this too, unless it is some column's heading.
    pub letter: String,
    /// Its first cell that is not empty.
    pub example: Option<String>,
    /// What it is taken for. None if it is not read.
    pub used_as: Option<ColumnUse>,
}

impl Input {
    /// Reads this input alone, and says what it is. Its errors and warnings come when it is loaded.
    ///
    /// ```
    /// use std::sync::Arc;
    ///
    /// use agendum::choices::ColumnUse;
    /// use agendum::{Input, Settings, System};
    ///
    /// let input = Input::bytes("school_trips.csv", "When,What\n2027-03-05,Zoo");
    /// let found = input.inspect(Arc::new(System), &Settings::new());
    /// assert_eq!(found.name.as_deref(), Some("School trips"));
    /// assert_eq!(found.tables[0].columns[0].used_as, Some(ColumnUse::Date));
    /// ```
    pub fn inspect(&self, world: Arc<dyn World>, settings: &Settings) -> Inspection {
        let (mut files, mut downloads, mut warnings) = (Vec::new(), Downloads::default(), Warnings::new());
        let mut loader = Loader::new(&world, settings, &mut files, &mut downloads, &mut warnings);
        loader.tables = Some(Vec::new());
        let contents = loader.load_input(self).unwrap_or_default();
        let mut found = Inspection { tables: loader.tables.unwrap_or_default(), ..Inspection::default() };
        // An agenda file with one import has that file's list, and its own events or settings beside it.
        if let ([file], 1) = (&contents.plain_files[..], contents.series.len()) {
            found.name = Some(file.calendar_name.as_ref().unwrap_or(&file.file_name).to_string());
            found.color = file.color;
        }
        found
    }
}
