//! Chosen months, and days counted within them: "last Friday of every month".

use super::words::{cycle_bits, items, place};
use super::{DayKind, Rule, RuleContext, day_or_last};
use crate::base::{Diagnostic, Result};
use crate::date::written::{full_year, month_number};
use crate::date::{Calendar, DateRange, LongDate, Written, YearMonth, parse_month};

/// Months, quarters or years.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Months {
    /// A bit for each month in which one starts, January's the lowest.
    starts: u16,
    /// In months.
    length: i32,
    year: Option<i32>,
}

impl Months {
    pub(super) const ALL: Self = Self { starts: 0xfff, length: 1, year: None };

    /// Reads "every month", "every quarter", "May", "March, June and September 2027" or "2027".
    pub(super) fn read(words: &[&str]) -> Result<Self> {
        let year_at = words.iter().position(|word| word.starts_with(|c: char| c.is_ascii_digit()));
        let (names, year) = words.split_at(year_at.unwrap_or(words.len()));
        let year = if year.is_empty() { None } else { Some(full_year(&year.join(" "))?) };
        let names = names.strip_suffix(&["in"]).unwrap_or(names);
        let (starts, length) = match names.strip_prefix(&["every"]).unwrap_or(names) {
            ["month"] => (Self::ALL.starts, 1),
            ["quarter"] => (0b001_001_001_001, 3),
            ["year"] => (1, 12),
            [] if year.is_some() => (1, 12),
            names => (named_months(names, year.is_some())?, 1),
        };
        Ok(Self { starts, length, year })
    }

    /// Those that touch `range`, whole.
    pub(super) fn within(self, range: DateRange, calendar: Calendar) -> impl Iterator<Item = DateRange> {
        let days =
            move |month: YearMonth| calendar.month(month).hull(calendar.month(month.plus(self.length - 1)));
        (calendar.months(range.widened(31 * i64::from(self.length - 1), 0)))
            .filter(move |month| self.starts & (1 << (month.month - 1)) != 0)
            .filter(move |month| self.year.is_none_or(|year| year == month.year))
            .map(days)
            .filter(move |days| !days.overlap(range).is_empty())
    }
}

fn named_months(names: &[&str], has_year: bool) -> Result<u16> {
    let mut starts = 0;
    for name in items(names) {
        let Some(bits) = cycle_bits(name, 12, |name| Some(month_number(name)? - 1)) else {
            return Err(parse_month(name).err().unwrap_or_else(no_months));
        };
        if has_year
            && name.split_once('-').is_some_and(|(first, last)| month_number(first) > month_number(last))
        {
            return Err(Diagnostic::error("these months lie in two years, but only one is named")
                .hint("give the days, as in \"1 November 2027 to 29 February 2028\""));
        }
        starts |= bits;
    }
    if starts == 0 { Err(no_months()) } else { Ok(starts) }
}

fn no_months() -> Diagnostic {
    Diagnostic::error("this rule names no month")
        .hint("write it like \"last Monday of May\" or \"15th of every month\"")
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Nth {
    /// Counts from the end if negative.
    nth: i32,
    pub(super) kind: DayKind,
    months: Months,
}

impl Nth {
    /// Reads the words before "of": "last Friday", "1st and 3rd Tuesday", "15th".
    pub(super) fn read(words: &[&str], months: impl FnOnce() -> Result<Months>) -> Option<Result<Rule>> {
        let count = words.iter().take_while(|word| place(word).is_some() || **word == "and").count();
        // "first quarter" is a kind of day, though it starts like a place.
        let count = count - usize::from(count > 0 && matches!(words.get(count), Some(&"quarter")));
        let (places, kinds) = words.split_at(count);
        let places: Vec<(&str, i32)> = items(places).filter_map(|word| Some((word, place(word)?))).collect();
        let kinds = if kinds.is_empty() { vec![DayKind::Day] } else { DayKind::read_each(kinds)? };
        (!places.is_empty()).then(|| {
            let months = months()?;
            let pairs = places.iter().flat_map(|&place| kinds.iter().map(move |&kind| (place, kind)));
            let rules =
                pairs.map(|((word, nth), kind)| Self { nth, kind, months }.checked(word).map(Rule::Nth));
            Ok(Rule::any(rules.collect::<Result<_>>()?))
        })
    }

    fn checked(self, word: &str) -> Result<Self> {
        if let (DayKind::Day, 1, 1, Ok(day @ 1..)) =
            (self.kind, self.months.length, self.months.starts.count_ones(), u8::try_from(self.nth))
        {
            Written::new(None, self.months.starts.trailing_zeros() as u8 + 1, day)?;
        }
        let (days, period) = match self.months.length {
            1 => (31, "month"),
            3 => (92, "quarter"),
            _ => (366, "year"),
        };
        let most = match self.kind {
            DayKind::Named(bits) if bits.count_ones() == 1 => (days + 6) / 7,
            DayKind::Sky(_) => days / 29 + 1,
            _ => days,
        };
        if (1..=most).contains(&self.nth.abs()) {
            return Ok(self);
        }
        Err(Diagnostic::error(format!("a {period} has no {word} such day"))
            .hint(format!("count from 1 to {most}, or use `last`")))
    }

    pub(super) fn only_year(&self) -> Option<i32> {
        self.months.year.filter(|_| self.months.starts.count_ones() == 1)
    }

    pub(super) fn days(&self, range: DateRange, context: &RuleContext<'_>) -> Result<Vec<LongDate>> {
        let calendar = context.calendar;
        let only_year = self.only_year();
        let mut days = Vec::new();
        for period in self.months.within(only_year.map_or(range, |year| calendar.year(year)), calendar) {
            days.extend(self.within(period, context)?);
        }
        match only_year {
            Some(year) if days.is_empty() => {
                Err(Diagnostic::error(format!("this date does not exist in {year}"))
                    .hint("use `last` for a month's last such day"))
            }
            _ => Ok(days),
        }
    }

    fn within(&self, period: DateRange, context: &RuleContext<'_>) -> Result<Option<LongDate>> {
        let calendar = context.calendar;
        if let (DayKind::Day, 1, 1..) = (self.kind, self.months.length, self.nth) {
            // The day of that number, also where a reform has dropped earlier ones.
            let (month, day) = (calendar.month_of(period.first), self.nth as u8);
            return Ok(match self.only_year() {
                Some(_) => Some(calendar.date(month.day(day))?),
                None => Some(day_or_last(calendar, month, day)),
            });
        }
        let days = self.kind.days(period, context)?;
        let skipped = self.nth.unsigned_abs() as usize - 1;
        Ok(if self.nth > 0 { days.get(skipped) } else { days.iter().nth_back(skipped) }.copied())
    }
}
