//! Date rules, such as "Easter + 39", and the days they fall on.

mod parse;

use super::{Calendar, DateRange, LongDate, Weekday, Written, YearMonth};
use crate::base::Result;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Rule {
    /// Once if it has a year, else every year.
    Day(Written),
    Easter,
    /// `nth` counts from the month's end if negative.
    NthWeekday {
        nth: i8,
        weekday: Weekday,
        month: u8,
        year: Option<i32>,
    },
    Shifted {
        base: Box<Rule>,
        days: i64,
    },
    /// The first such weekday on or after each day of `base`.
    NextWeekday {
        base: Box<Rule>,
        weekday: Weekday,
    },
}

/// What a rule needs to know to find its days.
#[derive(Clone, Copy)]
pub(crate) struct RuleContext {
    pub calendar: Calendar,
}

impl RuleContext {
    /// Knows only the calendar.
    pub fn new(calendar: Calendar) -> Self {
        Self { calendar }
    }
}

impl Rule {
    /// The rule's days within `range`, in order.
    pub fn days(&self, range: DateRange, context: &RuleContext) -> Result<Vec<LongDate>> {
        let calendar = context.calendar;
        let years = calendar.years(range);
        let mut days: Vec<LongDate> = match self {
            Self::Day(written) => match written.ymd() {
                Some(ymd) => vec![calendar.date(ymd)?],
                None => years.map(|year| anniversary(calendar, year, *written)).collect(),
            },
            Self::Easter => years.map(|year| calendar.easter_sunday(year)).collect(),
            Self::NthWeekday { nth, weekday, month, year } => years
                .filter(|candidate| year.is_none_or(|year| year == *candidate))
                .filter_map(|year| {
                    nth_weekday(calendar.month(YearMonth { year, month: *month }), *nth, *weekday)
                })
                .collect(),
            Self::Shifted { base, days } => base
                .days(range.widened(*days, -days), context)?
                .into_iter()
                .map(|day| day.plus(*days))
                .collect(),
            Self::NextWeekday { base, weekday } => base
                .days(range.widened(6, 0), context)?
                .into_iter()
                .map(|day| day.on_or_after(*weekday))
                .collect(),
        };
        days.retain(|&day| range.contains(day));
        days.dedup();
        Ok(days)
    }

    /// The year that the rule is tied to, if it happens only once.
    pub fn only_year(&self) -> Option<i32> {
        match self {
            Self::Day(Written { year, .. }) | Self::NthWeekday { year, .. } => *year,
            Self::Easter => None,
            Self::Shifted { base, .. } | Self::NextWeekday { base, .. } => base.only_year(),
        }
    }
}

/// 29 February falls on the 28th in common years.
fn anniversary(calendar: Calendar, year: i32, written: Written) -> LongDate {
    let month = YearMonth { year, month: written.month };
    calendar.on_or_after(month.day(written.day)).min(calendar.month(month).last)
}

fn nth_weekday(month: DateRange, nth: i8, weekday: Weekday) -> Option<LongDate> {
    let weeks = i64::from(nth);
    let day = if nth > 0 {
        month.first.on_or_after(weekday).plus(7 * (weeks - 1))
    } else {
        month.last.on_or_before(weekday).plus(7 * (weeks + 1))
    };
    month.contains(day).then_some(day)
}
