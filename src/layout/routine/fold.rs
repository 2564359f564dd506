//! A routine in words, for the days of one page or spread: "Every weekday", "not 26 March".

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Routine;
use crate::date::{DateRange, LongDate, Weekday};
use crate::event::Entry;
use crate::layout::Context;
use crate::locale::{Locale, Width};

/// More days than this missing at the start or end are said with "from" or "until".
const MOST_EXCEPTIONS_AT_AN_END: usize = 2;

pub(in crate::layout) struct Fold<'a> {
    /// The routine's index.
    pub routine: usize,
    /// Its occurrences on these days.
    pub entries: Vec<Entry<'a>>,
    /// Sorts those of many weekdays first, then by their first weekday.
    pub order: (Reverse<usize>, i64),
    /// When it comes.
    pub heading: String,
    /// Its ends and exceptions, or nothing.
    pub remark: String,
}

impl<'a> Fold<'a> {
    /// Each routine that comes at least `fewest` times in `days`.
    pub fn all(context: &Context<'a>, days: DateRange, fewest: usize) -> Vec<Self> {
        let routines = context.routines();
        let mut occurrences: BTreeMap<usize, Vec<Entry<'a>>> = BTreeMap::new();
        for entry in context.events.within(days) {
            if let Some(routine) = routines.of(entry) {
                occurrences.entry(routine).or_default().push(entry);
            }
        }
        let fold = |(routine, entries): (usize, Vec<Entry<'a>>)| {
            let dates: Vec<LongDate> = entries.iter().map(|entry| entry.date).collect();
            let (heading, expected) = pattern(context, &routines.list[routine], &dates, days);
            let remark = remark(context, &routines.list[routine], &dates, &expected);
            let mut columns: Vec<i64> =
                dates.iter().map(|date| context.weeks.week_of(*date).first.days_until(*date)).collect();
            columns.sort_unstable();
            columns.dedup();
            Self { routine, entries, order: (Reverse(columns.len()), columns[0]), heading, remark }
        };
        occurrences.into_iter().filter(|(_, entries)| entries.len() >= fewest).map(fold).collect()
    }
}

/// The heading, and those of `days` that it speaks of.
fn pattern(
    context: &Context<'_>,
    routine: &Routine,
    dates: &[LongDate],
    days: DateRange,
) -> (String, Vec<LongDate>) {
    let locale = context.locale;
    if let Some(interval) = routine.interval {
        let expected = days.days().filter(|day| dates[0].days_until(*day) % interval == 0).collect();
        return (locale.counted("every_few_days", interval), expected);
    }
    let all = context.weeks.weekdays().into_iter();
    let weekdays: Vec<Weekday> =
        all.clone().filter(|weekday| dates.iter().any(|date| date.weekday() == *weekday)).collect();
    let workdays: Vec<Weekday> = all.filter(|weekday| !locale.is_weekend(*weekday)).collect();
    let heading = if weekdays.len() == Weekday::ALL.len() {
        locale.word("every_day").to_owned()
    } else if weekdays == workdays {
        locale.word("every_weekday").to_owned()
    } else {
        locale.word("every_week").replace("{days}", &weekday_names(locale, &weekdays))
    };
    (heading, days.days().filter(|day| weekdays.contains(&day.weekday())).collect())
}

/// "Monday", "Monday and Wednesday", "Mon, Wed, Fri".
fn weekday_names(locale: &Locale, weekdays: &[Weekday]) -> String {
    let full = |weekday: Weekday| locale.weekday_in_text(weekday, Width::Full);
    match *weekdays {
        [only] => full(only).to_owned(),
        [first, last] => {
            locale.word("two_weekdays").replace("{first}", full(first)).replace("{last}", full(last))
        }
        _ => {
            let names: Vec<&str> =
                weekdays.iter().map(|day| locale.weekday_in_text(*day, Width::Short)).collect();
            names.join(locale.word("list_separator"))
        }
    }
}

/// What sets `dates` apart from the `expected` ones.
fn remark(context: &Context<'_>, routine: &Routine, dates: &[LongDate], expected: &[LongDate]) -> String {
    let locale = context.locale;
    let in_words = |first, last| locale.days(context.calendar.ymd(first), context.calendar.ymd(last));
    let (first, last) = (dates[0], dates[dates.len() - 1]);
    let before = expected.partition_point(|day| *day < first);
    let after = expected.len() - expected.partition_point(|day| *day <= last);

    let mut parts = Vec::new();
    let mut within = expected;
    // "Every 3 days" says nothing without a day to count from.
    if routine.interval.is_some()
        || before > MOST_EXCEPTIONS_AT_AN_END
        || (before > 0 && first == routine.days.first)
    {
        parts.push(locale.word("from_date").replace("{date}", &in_words(first, first)));
        within = &within[before..];
    }
    if after > MOST_EXCEPTIONS_AT_AN_END || (after > 0 && last == routine.days.last) {
        parts.push(locale.word("until_date").replace("{date}", &in_words(last, last)));
        within = &within[..within.len() - after];
    }
    let is_missing = |day: &LongDate| dates.binary_search(day).is_err();
    let exceptions: Vec<String> = (within.chunk_by(|a, b| is_missing(a) == is_missing(b)))
        .filter(|run| is_missing(&run[0]))
        .map(|run| in_words(run[0], run[run.len() - 1]))
        .collect();
    let separator = locale.word("list_separator");
    if !exceptions.is_empty() {
        parts.push(locale.word("not_on").replace("{dates}", &exceptions.join(separator)));
    }
    parts.join(separator)
}
