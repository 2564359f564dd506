//! Chooses the column of an event's first day.
//!
//! First it asks whether several columns of dates are each an event, as `Paper` and `Glass` are in
//! a plan of bins. Picking one of those would lose the others. They are not, if one of them is
//! plainly called a date, a start or an end. Beside a text it takes three such columns; two do only
//! if they are numbered, as `Date 1` and `Date 2` are, or no heading is known.
//!
//! Otherwise the column of the highest [`Rank`] is the day. The leftmost column of dates would not
//! do, since exports put the day of the order before that of the event. From the top:
//!
//! 1. sure dates under a heading with a word for a day, a start or a deadline;
//! 2. a column called `Date` without such dates, then sure dates under a heading with no word of time;
//! 3. sure dates that are an end, or the start of some paperwork;
//! 4. cells that can be read as dates but need not be, such as `12.05` and `46451`;
//! 5. the dates of paperwork, and possible timestamps.
//!
//! A column that says when its row was made has no rank.

use super::choice::Choice;
use super::column::{Column, TextRank, Timestamp};
use super::content::{self, Content};
use crate::base::Diagnostic;
use crate::input::table::role::{Dated, Role};
use crate::input::table::sheet::Cell;
use crate::input::table::when::Span;
use crate::input::table::words::Meaning;

/// So many columns of dates beside a text are a list of its days, or each an event of its own.
const MANY_DATES: usize = 3;

/// How good a claim a column has to be the event's day, the weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// Called a start, but none of its cells is a date.
    StartWithoutDates,
    /// Such as `Paid`, or times to the second.
    PerhapsTimestamps,
    /// Such as `Booking date`.
    Paperwork,
    /// Five digits, as a spreadsheet counts days.
    Serials,
    /// Such as `12.05`.
    DatesOrTimes,
    /// Such as `25-3`.
    DoubtfulDates,
    /// A last day. A list of tasks may have no other.
    End,
    /// Such as `Entries from`.
    PaperworkStart,
    /// Sure dates, under a heading with no word of time, or under none.
    Unnamed,
    /// Called `date`; it may hold rules.
    DateWithoutDates,
    /// Such as `Delivery date`.
    NamedDate,
    /// Such as `Delivery starts`.
    NamedStart,
    /// Just `Due` or `Deadline`.
    Due,
    /// Such as `Exam date`.
    DateOfTopic,
    /// Just `Date` or `Start`.
    Plain,
    /// `Event date`: a plain `Date` beside it is that of the order or the form.
    DateOfEvent,
    /// A plain start that has its end in the table.
    PlainWithEnd,
}

impl<'a> Choice<'a> {
    pub fn take_first_day(&mut self) {
        let has_own_days = self.taken_as(Role::Events).any(Column::holds_dates);
        if !self.is_open(Role::START) || self.roles.has_day(Dated::Start) || has_own_days {
            return;
        }
        let events = self.events_with_dates();
        for column in &events {
            self.take(column, Role::Events, false);
        }
        if events.is_empty()
            && let Some((start, rank)) = self.best(|column| self.rank(column))
        {
            let is_certain = rank >= Rank::DateWithoutDates
                && start.heading.is_any(&[Meaning::Date, Meaning::Start, Meaning::Due]);
            // Beside birthdays, a `Date` may be when the form was filled in.
            self.take(start, Role::START, is_certain && !self.roles.has_celebrations());
            self.has_weak_start = rank <= Rank::Paperwork;
        }
    }

    /// The columns of dates whose headings are the events, as in a plan with a column for each bin.
    fn events_with_dates(&self) -> Vec<&'a Column<'a>> {
        let columns = self.free_where(|column| {
            column.holds_dates() && column.cells().any(content::is_surely_date) && column.timestamp.is_none()
        });
        let Some(first) = columns.first() else { return Vec::new() };
        if self.roles.has_celebrations() || !self.is_open(Role::Events) {
            return Vec::new();
        }
        let has_text = self.roles.has(Role::Text) || self.best_text_rank() >= Some(TextRank::Unnamed);
        let is_plain = |column: &&Column<'_>| {
            column.heading.is_any(&[Meaning::Date, Meaning::Day, Meaning::Due])
                || column.heading.has_any(&[Meaning::Start, Meaning::End])
                // `Trash pickup` and `Recycling pickup` are no start and end.
                || column.heading.has(Meaning::Edge) && (has_text || column.heading.subject.is_empty())
        };
        // `Date 1`, `Date 2` and `Date 3` are a list; `Exam date` and `Resit date` are a choice.
        let is_list = columns.iter().all(|column| column.heading.subject == first.heading.subject);
        let is_labelled =
            |column: &&Column<'_>| !column.heading.is_about_time() && column.heading_cell.is_some();
        let are_events = if has_text {
            let is_numbered = columns.len() > 1 && is_list && first.heading_cell.is_some();
            // Where no heading is known, two are as likely to be events as a start and an end.
            let is_foreign_pair =
                columns.len() > 1 && !self.has_known_headings() && columns.iter().all(is_labelled);
            is_numbered
                || is_foreign_pair
                || columns.len() >= MANY_DATES && (is_list || columns.iter().all(is_labelled))
        } else if columns.len() == 1 {
            // Else the events are in the other columns, as marks or times.
            is_labelled(first)
                && self.free().all(|column| column.index == first.index || column.content.is_none())
        } else {
            first.heading_cell.is_some()
        };
        if are_events && !columns.iter().any(is_plain) { columns } else { Vec::new() }
    }

    /// Nothing for a column that cannot be the day.
    fn rank(&self, column: &'a Column<'a>) -> Option<Rank> {
        let heading = &column.heading;
        // Beside a column of days, `Mar 27` is a month and its year.
        if heading.is(Meaning::Month)
            && self.free().any(|other| other.heading.is(Meaning::Day) && other.holds(Content::Figures))
        {
            return None;
        }
        let rank = if let Some(timestamp) = column.timestamp {
            if timestamp == Timestamp::Made || !column.holds_dates() {
                return None;
            }
            Rank::PerhapsTimestamps
        } else if column.holds_dates() {
            self.rank_of_dates(column)
        } else if column.holds_times()
            && !heading.is(Meaning::Date)
            && !column.mostly(|cell| content::could_be_date(&cell.text))
        {
            return None;
        } else if heading.is(Meaning::Date) {
            Rank::DateWithoutDates
        } else if let Some(rank) = rank_of_figures(column) {
            rank
        } else if heading.is_any(&[Meaning::Start, Meaning::Due]) {
            Rank::StartWithoutDates
        } else {
            return None;
        };
        // A list of people has many dates that are no events: of joining, of a licence, of a last visit.
        let is_event =
            heading.is_any(&[Meaning::Date, Meaning::Start, Meaning::Due]) || rank >= Rank::NamedStart;
        (!self.roles.has_celebrations() || is_event && rank > Rank::PerhapsTimestamps).then_some(rank)
    }

    /// For a column that holds dates, by its heading.
    fn rank_of_dates(&self, column: &'a Column<'a>) -> Rank {
        let heading = &column.heading;
        let is_start = heading.has_any(&[Meaning::Start, Meaning::Edge]) && !heading.has(Meaning::End);
        let is_of_topic = heading.has_any(&[Meaning::Text, Meaning::Topic, Meaning::Duty])
            && !heading.has(Meaning::Paperwork);
        if is_start && (heading.subject.is_empty() || heading.is(Meaning::Start) || is_of_topic) {
            let is_end = |end: &Column<'_>| {
                end.index != column.index
                    && end.holds_dates()
                    && end.heading.has_any(&[Meaning::End, Meaning::Edge, Meaning::Due])
            };
            if self.first_free(is_end).is_some() { Rank::PlainWithEnd } else { Rank::Plain }
        } else if is_start {
            if heading.has(Meaning::Paperwork) { Rank::PaperworkStart } else { Rank::NamedStart }
        } else if heading.has_any(&[Meaning::End, Meaning::EndTime]) {
            Rank::End
        } else if heading.has(Meaning::Paperwork) {
            Rank::Paperwork
        } else if !heading.is_about_time() {
            Rank::Unnamed
        } else if heading.has(Meaning::Due) {
            if heading.subject.is_empty() { Rank::Due } else { Rank::NamedDate }
        } else if heading.has(Meaning::Text) {
            Rank::DateOfEvent
        } else if heading.subject.is_empty() && heading.has(Meaning::Date) {
            Rank::Plain
        } else if is_of_topic {
            Rank::DateOfTopic
        } else {
            Rank::NamedDate
        }
    }

    /// An error for a sheet whose only dates are stamps.
    pub fn only_timestamps(&self) -> Option<Diagnostic> {
        let stamps = self.free().find(|column| column.holds_dates() && column.timestamp.is_some())?;
        let message = format!(
            "the only dates in `{}` are those of `{}`, which say when a row was made",
            self.sheet.source.path.display(),
            stamps.name()
        );
        let hint =
            format!("if they are the events' days, say so with `--columns \"date={}\"`", stamps.name());
        Some(
            Diagnostic::error(message)
                .hint(hint)
                .remedy("columns", format!("date={}", stamps.name()))
                .at(&stamps.heading_cell.map(|cell| self.sheet.origin(cell))),
        )
    }
}

/// For a column whose heading is no help, and whose cells can be dates but need not be.
fn rank_of_figures(column: &Column<'_>) -> Option<Rank> {
    let is_serial =
        |text: &str| Span::of_serial(text, false).is_some() && text.starts_with(['2', '3', '4', '5', '6']);
    let is_date = |cell: &Cell| !cell.is_number && Span::parse(&cell.text).is_some();
    if column.is_measure() {
        None
    } else if column.mostly(|cell| is_date(cell) && !content::could_be_time(cell)) {
        Some(Rank::DoubtfulDates)
    } else if column.mostly(is_date) {
        Some(Rank::DatesOrTimes)
    } else {
        column
            .mostly(|cell| {
                is_serial(&cell.text)
                    || cell.is_number && Span::parse(&cell.text).is_some() && !cell.text.contains('.')
            })
            .then_some(Rank::Serials)
    }
}
