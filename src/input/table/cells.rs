//! Reads the cells of one row as dates, times and marks.

use std::sync::Arc;

use super::columns::Table;
use super::sheet::{Cell, Row};
use super::when::{Clock, Day, Habits, InYear, MonthName, Span, Year};
use super::words::{self, Role};
use crate::base::{Diagnostic, Locate, Result, limits};
use crate::date::{Time, Written};
use crate::locale::fold;

pub(super) struct Cells<'a> {
    pub table: &'a Table<'a>,
    pub row: &'a Row,
    pub habits: &'a Habits,
    /// What is odd about the row, though it can be read.
    pub doubts: Vec<Diagnostic>,
}

impl Table<'_> {
    pub fn span(&self, cell: &Cell) -> Option<Span> {
        let serial = Span::of_serial(&cell.text, self.sheet.counts_from_1904);
        serial.or_else(|| Span::parse(&cell.text).filter(|_| !cell.is_number || !cell.text.contains('.')))
    }
}

impl<'a> Cells<'a> {
    pub fn get(&self, role: Role) -> Option<&'a Cell> {
        self.table.cell(self.row, role)
    }

    #[track_caller]
    pub fn error(&self, cell: &Cell, message: String, hint: &str) -> Diagnostic {
        Diagnostic::error(message).hint(hint).at(&self.table.sheet.origin(cell))
    }

    #[track_caller]
    pub fn unreadable(&self, cell: &Cell, what: &str, hint: &str) -> Diagnostic {
        const SHOWN_BYTES: usize = 60;
        let shown = cell.text[..cell.text.floor_char_boundary(SHOWN_BYTES)].replace(char::is_control, " ");
        self.error(cell, format!("cannot read `{shown}` as {what}"), hint)
    }

    pub fn span(&self, cell: &Cell) -> Result<Span> {
        self.table
            .span(cell)
            .ok_or_else(|| self.unreadable(cell, "a date", "write it like 2027-03-05 or 5 March 2027"))
    }

    /// The day of a table that has a column for each part.
    pub fn split_date(&self, day: &Cell) -> Result<Day> {
        let number = |cell: &Cell| cell.text.trim_end_matches('.').parse::<u8>().ok();
        let missing = || self.error(day, "it has no month".to_owned(), "fill in the month in every row");
        let month = self.get(Role::Month).ok_or_else(missing)?;
        let name = match number(month) {
            Some(number) => MonthName::of_number(number),
            None => MonthName::find(fold(&month.text).trim_end_matches('.')),
        };
        let in_year = InYear::Named {
            month: name.ok_or_else(|| self.unreadable(month, "a month", "write its name or its number"))?,
            day: number(day).ok_or_else(|| self.unreadable(day, "a day", "write its number"))?,
        };
        Ok(Day { in_year, year: self.year(Role::Year)?, weekday: None })
    }

    pub fn year(&self, role: Role) -> Result<Option<Year>> {
        let read = |cell: &Cell| {
            Year::parse(&cell.text).ok_or_else(|| self.unreadable(cell, "a year", "write it like 1987"))
        };
        self.get(role).map(read).transpose()
    }

    /// The day that exists, if it has a year. A weekday that does not fit is a doubt.
    pub fn written(&mut self, day: Day, cell: &Cell) -> Result<Written> {
        let origin = self.table.sheet.origin(cell);
        let written = self.habits.resolve(day, &cell.text).at(&origin)?;
        let date = written.ymd().map(|ymd| self.habits.calendar.date(ymd)).transpose().at(&origin)?;
        if let Some((date, name)) = date.zip(day.weekday)
            && !name.can_be(date.weekday())
        {
            let message =
                format!("{} is a {}, unlike `{}`", self.habits.calendar.ymd(date), date.weekday(), cell.text);
            self.doubts.push(self.error(cell, message, "check the date; its weekday is not used"));
        }
        Ok(written)
    }

    /// A start and perhaps an end. A time that cannot be read is a doubt, so that the day is kept.
    pub fn times(&mut self, role: Role) -> Option<(Clock, Option<Clock>)> {
        let cell = self.get(role).filter(|cell| !words::means_whole_day(&cell.text))?;
        let times = read_times(cell, role == Role::EndTime);
        if times.is_none() {
            let hint = "write it like 09:30 or 9:30 pm; the event is kept without this time";
            self.doubts.push(self.unreadable(cell, "a time", hint));
        }
        times
    }

    pub fn truth(&mut self, role: Role) -> Option<bool> {
        let cell = self.get(role)?;
        let truth = words::truth(&cell.text);
        if truth.is_none() {
            self.doubts.push(self.unreadable(cell, "yes or no", "write yes or no; it is taken as no"));
        }
        truth
    }

    /// Outlook parts several categories with semicolons; the first counts.
    pub fn category(&self) -> Option<Arc<str>> {
        let names = self.get(Role::Category)?.text.split(';');
        names.map(str::trim).find(|name| !name.is_empty()).map(Arc::from)
    }

    pub fn text(&self, cell: &'a Cell) -> Result<&'a str> {
        if limits::is_too_long_for_an_event(&cell.text) {
            let hint = format!("the limit is {} characters", limits::EVENT_TEXT);
            return Err(self.error(cell, "its text is too long".to_owned(), &hint));
        }
        Ok(&cell.text)
    }
}

fn read_times(cell: &Cell, is_end: bool) -> Option<(Clock, Option<Clock>)> {
    if cell.text.len() > super::limits::SHORT_CELL {
        return None;
    }
    let text = fold(cell.text.trim_start_matches('\''));
    let text = match (text.parse::<u16>(), text.replace(',', ".").parse::<f64>()) {
        (Ok(hour), _) if text.len() <= 2 => format!("{hour}:00"),
        (Ok(digits), _) if text.len() <= 4 => format!("{}:{:02}", digits / 100, digits % 100),
        // As text, `0.30` is half past midnight.
        (_, Ok(fraction @ 0.0..1.0)) if cell.is_number || text.len() != 4 => {
            Time::of_day_fraction(fraction).to_string()
        }
        _ => text,
    };
    // A workbook may keep a date with the time.
    Clock::parse_range(&text, is_end).or_else(|| Some((Span::parse(&text)?.time?, None)))
}
