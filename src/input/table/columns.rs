//! Finds a sheet's header, and what each column holds: by its name, else by its cells.

use std::collections::{BTreeMap, BTreeSet};

use super::limits;
use super::sheet::{Cell, Row, Sheet, column_name};
use super::when::{Clock, Span, WeekdayName};
use super::words::{self, Role};
use crate::base::{Diagnostic, Severity, Warnings, limits::MESSAGES};
use crate::locale::fold;

/// The columns that can give an event's text, the best first.
pub(super) const TEXT_ROLES: [Role; 4] = [Role::Text, Role::Title, Role::Name, Role::Details];
/// The columns with days that come round each year.
pub(super) const CELEBRATION_ROLES: [Role; 3] = [Role::Birthday, Role::Anniversary, Role::LabelledDate];
/// Rows with dates that a title may have, such as "From", "To" and "Printed on".
const DATED_TITLE_ROWS: usize = 3;

pub(super) struct Table<'a> {
    pub sheet: &'a Sheet,
    pub header: Option<&'a Row>,
    /// The rows below the header.
    pub body: &'a [Row],
    /// Ordered, so that a role's columns lie together, the leftmost first.
    roles: BTreeSet<(Role, usize)>,
}

/// How many kinds of column a row names, if it can be a header.
pub(super) fn named_count(row: &Row) -> usize {
    if row.cells.iter().any(|cell| Span::parse(&cell.text).is_some()) || starts_with_digit(&row.cells[0]) {
        return 0;
    }
    row.cells.iter().filter_map(|cell| Role::of_heading(&cell.text)).collect::<BTreeSet<_>>().len()
}

pub(super) fn could_be_date(text: &str) -> bool {
    Span::parse(text).or_else(|| Span::of_serial(text, false)).is_some()
}

fn starts_with_digit(cell: &Cell) -> bool {
    cell.text.starts_with(char::is_numeric)
}

/// `9.30` is a time, and `9.30.` or `9/30` a day.
fn is_time(cell: &Cell) -> bool {
    let is_fraction = cell.is_number && cell.text.starts_with("0.");
    is_fraction
        || cell.text.len() <= limits::SHORT_CELL
            && !cell.text.ends_with('.')
            && Clock::parse_range(&fold(&cell.text), true).is_some()
}

fn is_date(cell: &Cell) -> bool {
    !cell.is_number && Span::parse(&cell.text).is_some()
}

fn is_serial(cell: &Cell) -> bool {
    could_be_date(&cell.text) && cell.text.starts_with(['2', '3', '4', '5', '6'])
}

fn is_prose(cell: &Cell) -> bool {
    cell.text.contains(char::is_alphabetic)
        && !is_date(cell)
        && !is_time(cell)
        && words::truth(&cell.text).is_none()
}

impl<'a> Table<'a> {
    /// Nothing, if no column holds dates.
    pub fn find(sheet: &'a Sheet, warnings: &mut Warnings) -> Option<Self> {
        let (has_header, start) = match header_index(&sheet.rows) {
            Some(index) => (true, index + 1),
            None => (false, sheet.rows.iter().position(|row| row.cells.iter().any(starts_like_data))?),
        };
        let header = has_header.then(|| &sheet.rows[start - 1]);
        let headings = header.into_iter().flat_map(|row| &row.cells);
        let roles = headings.filter_map(|cell| Some((Role::of_heading(&cell.text)?, cell.column))).collect();
        let mut table = Self { sheet, header, body: &sheet.rows[start..], roles };
        table.check_names();
        table.recognise_days()?;
        table.recognise_times();
        table.recognise_text(warnings);
        table.recognise_rooms();
        table.report_unread(&sheet.rows[..start - usize::from(has_header)], warnings);
        Some(table)
    }

    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        self.roles.range((role, 0)..=(role, usize::MAX)).map(|(_, column)| *column)
    }

    pub fn has(&self, role: Role) -> bool {
        self.columns(role).next().is_some()
    }

    /// The cell in the first column with this role, unless it stands for nothing.
    pub fn cell(&self, row: &'a Row, role: Role) -> Option<&'a Cell> {
        row.cell(self.columns(role).next()?).filter(|cell| !words::is_blank(&cell.text))
    }

    /// Whether the day, the month and perhaps the year have a column each.
    pub fn has_split_dates(&self) -> bool {
        self.has(Role::Day) && self.has(Role::Month) && !self.has(Role::Start)
    }

    pub fn has_celebrations(&self) -> bool {
        CELEBRATION_ROLES.iter().any(|role| self.has(*role))
    }

    fn sample(&self) -> impl Iterator<Item = &'a Row> + use<'a> {
        self.body.iter().take(limits::SAMPLE_ROWS)
    }

    /// How many of a column's cells pass `test`, if at least half of the filled ones do.
    fn mostly(&self, column: usize, test: impl Fn(&Cell) -> bool) -> Option<usize> {
        let cells =
            self.sample().filter_map(|row| row.cell(column)).filter(|cell| !words::is_blank(&cell.text));
        let (passed, all) =
            cells.fold((0, 0), |(passed, all), cell| (passed + usize::from(test(cell)), all + 1));
        (passed > 0 && 2 * passed >= all).then_some(passed)
    }

    /// The columns with cells and without a role.
    fn unnamed(&self) -> Vec<usize> {
        let named: BTreeSet<usize> = self.roles.iter().map(|(_, column)| *column).collect();
        let filled: BTreeSet<usize> =
            self.sample().flat_map(|row| &row.cells).map(|cell| cell.column).collect();
        filled.difference(&named).copied().collect()
    }

    fn assign(&mut self, column: usize, role: Role) {
        self.roles.retain(|(_, other)| *other != column);
        self.roles.insert((role, column));
    }

    /// Names mislead: "From" may hold times, and "Holiday" or "Birthday" the names of them.
    fn check_names(&mut self) {
        let starts: Vec<usize> = self.columns(Role::Start).collect();
        let has_other_start = |column| {
            starts.iter().any(|&other| other != column) || self.has(Role::Day) || self.has(Role::Text)
        };
        let has_text = TEXT_ROLES[..3].iter().any(|role| self.has(*role));
        let surely_times =
            |column| self.mostly(column, |cell| is_time(cell) && (!is_date(cell) || starts.len() > 1));
        let changes: BTreeMap<usize, Role> = (self.roles.iter())
            .filter_map(|&(role, column)| {
                let is_named = || self.mostly(column, is_prose).is_some();
                let truer = match role {
                    Role::Start if has_other_start(column) && surely_times(column).is_some() => Role::Time,
                    Role::End if surely_times(column).is_some() => Role::EndTime,
                    Role::Time
                        if starts.is_empty()
                            && self.mostly(column, |cell| is_date(cell) && !is_time(cell)).is_some() =>
                    {
                        Role::Start
                    }
                    Role::Holy if !has_text && is_named() => Role::Text,
                    Role::Birthday | Role::Anniversary if !starts.is_empty() && is_named() => Role::Text,
                    _ => return None,
                };
                Some((column, truer))
            })
            .collect();
        changes.into_iter().for_each(|(column, role)| self.assign(column, role));
    }

    fn recognise_days(&mut self) -> Option<()> {
        if self.has(Role::Start) || self.has_celebrations() {
            return Some(());
        }
        let is_number = |cell: &Cell| cell.text.trim_end_matches('.').parse::<u8>().is_ok();
        if self.has_split_dates()
            && self.columns(Role::Day).any(|column| self.mostly(column, is_number).is_some())
        {
            return Some(());
        }
        // Polish `Termin` is a date, where the German one is a text.
        let mut candidates = self.unnamed();
        candidates.extend(self.columns(Role::Day).chain(self.columns(Role::Text)));
        candidates.sort_unstable();
        let tests: [&dyn Fn(&Cell) -> bool; 3] =
            [&|cell| is_date(cell) && !is_time(cell), &is_date, &is_serial];
        let found = tests.into_iter().find_map(|test| {
            let mut counts =
                candidates.iter().filter_map(|&column| Some((column, self.mostly(column, test)?)));
            let first = counts.next()?;
            Some((first.0, counts.next().map(|(column, _)| column)))
        });
        let (start, next) = found?;
        self.assign(start, Role::Start);
        // Under a header, another column of dates may as well say when the row was written.
        if let Some(end) = next.filter(|&end| self.header.is_none() && end <= start + 2) {
            self.assign(end, Role::End);
        }
        Some(())
    }

    fn recognise_times(&mut self) {
        if self.has(Role::Time)
            || self.has(Role::Start) && self.header.is_some_and(|row| named_count(row) > 1)
        {
            return;
        }
        let times = self.unnamed().into_iter().filter(|&column| self.mostly(column, is_time).is_some());
        let times: Vec<usize> = times.collect();
        times
            .into_iter()
            .zip([Role::Time, Role::EndTime])
            .for_each(|(column, role)| self.assign(column, role));
    }

    fn recognise_text(&mut self, warnings: &mut Warnings) {
        if TEXT_ROLES[..3].iter().chain(&[Role::FirstName, Role::LastName]).any(|role| self.has(*role)) {
            return;
        }
        let is_weekday = |cell: &Cell| WeekdayName::find(fold(&cell.text).trim_end_matches('.')).is_some();
        let mut others = self.unnamed();
        let mut texts = others.clone();
        texts.retain(|&column| self.mostly(column, is_prose).is_some());
        if texts.len() > 1 || self.has(Role::Details) {
            let weekdays: Vec<usize> =
                texts.extract_if(.., |column| self.mostly(*column, is_weekday).is_some()).collect();
            others.retain(|column| !weekdays.contains(column));
        }
        // Of several columns of words, the rooms are not the text.
        if texts.iter().any(|&column| !self.is_named_room(column)) {
            texts.retain(|&column| !self.is_named_room(column));
        }
        if self.has(Role::Details)
            && (texts.is_empty() || self.columns(Role::Details).next() < texts.first().copied())
        {
            return;
        }
        let Some(&text) = texts.first().or(others.last()) else { return };
        self.assign(text, Role::Text);
        others.retain(|&column| column != text && !self.is_named_room(column));
        if !others.is_empty() {
            let names: Vec<String> = others.into_iter().map(column_name).collect();
            let message = format!(
                "the texts in `{}` are taken from column {}; not read: {}",
                self.sheet.source.path.display(),
                column_name(text),
                names.join(", ")
            );
            // Under a header, they may be a column for each person.
            let severity =
                if texts.len() > 1 && self.header.is_some() { Severity::Warning } else { Severity::Note };
            let hint = "name the columns in a header: date, time, text, category";
            warnings.push(Diagnostic::note(message).hint(hint).with_severity(severity));
        }
    }

    fn is_named_room(&self, column: usize) -> bool {
        self.header.and_then(|header| header.cell(column)).is_some_and(|cell| words::names_a_room(&cell.text))
    }

    /// Last of all, so that it takes only columns that have no other use.
    fn recognise_rooms(&mut self) {
        for cell in self.header.into_iter().flat_map(|header| &header.cells) {
            let is_free = self.roles.iter().all(|(_, column)| *column != cell.column);
            if words::names_a_room(&cell.text) && is_free {
                self.roles.insert((Role::Place, cell.column));
            }
        }
    }

    fn report_unread(&self, title: &[Row], warnings: &mut Warnings) {
        let could_be_event =
            |row: &&Row| row.cells.len() > 1 && (self.header.is_none() || row.cells.iter().any(is_date));
        for row in title.iter().filter(could_be_event).take(MESSAGES) {
            warnings.push(
                Diagnostic::note(format!("row {} is taken for a title or a header", row.number))
                    .hint("if it is an event, give it a date and put it below the header")
                    .at(&self.sheet.row_origin(row)),
            );
        }
        if let Some(cell) = self.columns(Role::Start).nth(1).and_then(|column| self.header?.cell(column)) {
            warnings.push(
                Diagnostic::warning(format!(
                    "column {} is a second column of dates, and is not read",
                    column_name(cell.column)
                ))
                .hint("put all events in one list, or call this column `end` or something else")
                .at(&self.sheet.origin(cell)),
            );
        }
    }
}

/// Also true of a mistyped date, so that a first row is reported rather than taken for a title.
fn starts_like_data(cell: &Cell) -> bool {
    could_be_date(&cell.text) || starts_with_digit(cell) && cell.text.matches(['/', '-', '.']).count() == 2
}

/// The row that names most columns, above the events.
fn header_index(rows: &[Row]) -> Option<usize> {
    let mut best = None;
    let mut dated = 0;
    for (index, row) in rows.iter().enumerate().take(limits::SAMPLE_ROWS) {
        dated += usize::from(row.cells.iter().any(|cell| could_be_date(&cell.text)));
        if dated > DATED_TITLE_ROWS || dated > 0 && best.is_some_and(|(count, _)| count > 1) {
            break;
        }
        // One known word makes a header only above every date, and a word alone is a title.
        let count = named_count(row);
        if (count > 1 || count == 1 && dated == 0 && row.cells.len() > 1)
            && best.is_none_or(|(most, _)| count > most)
        {
            best = Some((count, index));
        }
    }
    best.map(|(_, index)| index)
}
