//! Makes an event of a row.

use super::cells::Cells;
use super::columns::TEXT_ROLES;
use super::series::{Offsets, RowEvent};
use super::sheet::Cell;
use super::when::{Clock, Day, Span, Year};
use super::words::{self, Role};
use crate::base::{Diagnostic, Result};
use crate::date::{Rule, Time, Weekday, Written, Ymd, parse_month};
use crate::event::{RichText, RuledEvent, location_of};

/// When a row's event is.
struct Schedule {
    first: Rule,
    last: Option<Written>,
    time: Option<Clock>,
    end_time: Option<Clock>,
}

impl<'a> Cells<'a> {
    /// The cell that holds the event's day.
    pub fn date_cell(&self) -> Option<&'a Cell> {
        self.get(if self.table.has_split_dates() { Role::Day } else { Role::Start })
    }

    /// Empty if the row has none.
    pub fn event_text(&self) -> Result<String> {
        let cells = |role| self.table.columns(role).filter_map(|column| self.row.cell(column));
        let text = |roles: &[Role]| {
            roles.iter().copied().flat_map(cells).next().map(|cell| self.text(cell)).transpose()
        };
        Ok(match (text(&TEXT_ROLES[..2])?, self.person()?) {
            (Some(text), _) => without_guard(text).to_owned(),
            (None, Some(person)) => person,
            (None, None) => text(&TEXT_ROLES[2..])?.unwrap_or_default().to_owned(),
        })
    }

    pub fn event(&mut self, date: &Cell, text: &str) -> Result<RowEvent> {
        let mut schedule = self.schedule(date)?;
        self.settle_whole_days(&mut schedule)?;
        let Schedule { mut first, mut last, time, end_time } = schedule;
        let mut not_before = None;
        let since = self.since()?;
        if self.is_yearly()
            && let Rule::Day(day) = &mut first
        {
            not_before = day.year.take();
            last = last.map(|last| Written { year: None, ..last });
        }
        let offsets = time
            .and_then(|time| time.offset)
            .map(|start| Offsets { start, end: end_time.and_then(|end| end.offset).unwrap_or(start) });
        let event = RuledEvent {
            until: last.map(Rule::Day),
            time: time.map(|clock| clock.time),
            end_time: end_time.filter(|_| time.is_some()).map(|clock| clock.time),
            holy: self.truth(Role::Holy).unwrap_or(false),
            since,
            category: self.category(),
            location: location_of(&self.places()),
            ..RuledEvent::new(RichText::plain(text), first, Some(self.table.sheet.origin(date)))
        };
        Ok(RowEvent { event, offsets, not_before })
    }

    /// A line for each column of places, such as a venue and a room.
    fn places(&self) -> String {
        let cells = self.table.columns(Role::Place).filter_map(|column| self.row.cell(column));
        let filled = cells.filter(|cell| !words::is_blank(&cell.text));
        filled.map(|cell| without_guard(&cell.text)).collect::<Vec<_>>().join("\n")
    }

    fn since(&self) -> Result<Option<i32>> {
        match (self.year(Role::Since)?, self.get(Role::Since)) {
            (Some(Year::Short(_)), Some(cell)) => {
                Err(self.unreadable(cell, "a year", "write all four digits"))
            }
            (year, _) => Ok(year.map(Year::in_full)),
        }
    }

    fn is_yearly(&mut self) -> bool {
        let Some(cell) = self.get(Role::Repeat) else { return false };
        let heading = self.table.header.and_then(|header| header.cell(cell.column));
        let truth = words::truth(&cell.text);
        let is_yearly = words::means_yearly(&cell.text)
            || truth == Some(true) && heading.is_some_and(|heading| words::means_yearly(&heading.text));
        if !is_yearly && truth != Some(false) {
            let hint =
                "write `yearly` here, or a rule such as `every Tuesday` as the date; the event is kept once";
            self.doubts.push(self.unreadable(cell, "a repeat", hint));
        }
        is_yearly
    }

    fn schedule(&mut self, date: &Cell) -> Result<Schedule> {
        let times = self.times(Role::Time);
        let end_time = self.times(Role::EndTime).map(|(end, _)| end).or(times.and_then(|(_, end)| end));
        let time = times.map(|(start, _)| start);
        let end =
            self.get(Role::End).map(|cell| Ok::<_, Diagnostic>((cell, self.span(cell)?))).transpose()?;
        let mut span = match self.span(date) {
            _ if self.table.has_split_dates() => Span::from(self.split_date(date)?),
            Ok(span) => span,
            Err(error) => {
                let is_rule = |rule: &Rule| end.is_none() && !matches!(rule, Rule::Day(_));
                let text = Some(&date.text).filter(|text| is_meant_as_rule(text));
                let first = text
                    .and_then(|text| Rule::parse(text, self.habits.order).ok())
                    .filter(is_rule)
                    .ok_or(error)?;
                return Ok(Schedule { first, last: None, time, end_time });
            }
        };
        if span.day.year.is_none() {
            span.day.year = self.year(Role::Year)?;
        }
        let (last_cell, last_day) = end.map_or((date, span.last_day), |(cell, end)| (cell, Some(end.day)));
        let (first, last) = self.days((span.day, date), last_day.map(|day| (day, last_cell)))?;
        let mut schedule = Schedule {
            first: Rule::Day(first),
            last,
            time: time.or(span.time),
            end_time: end_time.or(end.and_then(|(_, end)| end.time)).or(span.end_time),
        };
        // Databases and scripts write a day as its midnight.
        let is_midnight = |clock: Clock| {
            clock.time == Time::MIDNIGHT && (clock.offset.is_none() || self.habits.has_only_midnights)
        };
        let is_day =
            time.is_none() && span.time.is_some_and(is_midnight) && schedule.end_time.is_none_or(is_midnight);
        if is_day && self.get(Role::AllDay).is_none() {
            (schedule.time, schedule.end_time) = (None, None);
        }
        Ok(schedule)
    }

    /// The first day and any last one. Where only one has a year, the other takes the nearest that fits.
    fn days(
        &mut self,
        first: (Day, &Cell),
        last: Option<(Day, &Cell)>,
    ) -> Result<(Written, Option<Written>)> {
        let (mut first, first_cell) = first;
        let Some((mut last, last_cell)) = last else { return Ok((self.written(first, first_cell)?, None)) };
        let place = |day: Day| self.habits.resolve(day, "").map_or((0, 0), |day| (day.month, day.day));
        let turns = place(last) < place(first);
        // `28–3 March` and a slip such as `5 March` to `4 March` must not become most of a year.
        let is_backwards =
            turns && place(last).0 == place(first).0 && (first.year.is_none() || last.year.is_none());
        let moved = |year: Year, step: i32| Year::Full(year.in_full() + step * i32::from(turns));
        (first.year, last.year) = (
            first.year.or(last.year.map(|year| moved(year, -1))),
            last.year.or(first.year.map(|year| moved(year, 1))),
        );
        let (first, last) = (self.written(first, first_cell)?, self.written(last, last_cell)?);
        if is_backwards || last.ymd() < first.ymd() {
            return Err(self.error(last_cell, "it ends before it starts".to_owned(), "check both dates"));
        }
        Ok((first, Some(last)))
    }

    /// An end at midnight is the first moment of its day, as Outlook writes whole days, and
    /// so that day is not part of the event. An end without a time is the last day.
    fn settle_whole_days(&mut self, schedule: &mut Schedule) -> Result<()> {
        let is_24 = self.get(Role::EndTime).is_some_and(|cell| cell.text.starts_with("24"));
        let ends_at_midnight = schedule.end_time.is_some_and(|end| end.time == Time::MIDNIGHT) && !is_24;
        if let (Rule::Day(first), Some(last), true) = (&schedule.first, &mut schedule.last, ends_at_midnight)
            && first != last
        {
            // Any leap year will do for a day of every year.
            let ymd = Ymd::new(last.year.unwrap_or(2000), last.month, last.day);
            let eve = self.habits.calendar.ymd(self.habits.calendar.date(ymd)?.plus(-1));
            *last = Written::new(last.year.map(|_| eve.year), eve.month, eve.day)?;
        }
        if self.truth(Role::AllDay) == Some(true) {
            (schedule.time, schedule.end_time) = (None, None);
        }
        Ok(())
    }
}

/// `Monday` and `March 2027` are rules in an agenda file, but in a table more likely headings or
/// unfinished dates. A rule here has a word of its own, or counts weekdays.
fn is_meant_as_rule(text: &str) -> bool {
    const JOINING_WORDS: [&str; 12] =
        ["st", "nd", "rd", "th", "of", "the", "in", "and", "or", "to", "from", "until"];
    let lower = text.to_lowercase();
    let words: Vec<&str> =
        lower.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    let is_weekday = |word: &str| Weekday::parse(word).is_ok();
    let is_own =
        |word: &&str| !JOINING_WORDS.contains(word) && !is_weekday(word) && parse_month(word).is_err();
    let counts_weekdays = |pair: &[&str]| JOINING_WORDS[..4].contains(&pair[0]) && is_weekday(pair[1]);
    text.len() <= super::limits::SHORT_CELL
        && (words.iter().any(is_own) || words.windows(2).any(counts_weekdays))
}

/// Exports put an apostrophe before a text that a spreadsheet would take for a formula.
fn without_guard(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@'])).unwrap_or(text)
}
