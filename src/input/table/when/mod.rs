//! What a cell says about when: a day, perhaps with a time, perhaps with an end.

mod clock;
mod day;
mod habits;

use super::limits;
use crate::date::{Calendar, DateOrder, LongDate, Time};
use crate::locale::fold;
pub(super) use crate::locale::{MonthName, WeekdayName};
pub(super) use clock::Clock;
pub(super) use day::{Day, InYear, Year};
pub(super) use habits::Habits;

const RANGE_SIGNS: [&str; 17] = [
    "-",
    "~",
    "..",
    "/",
    "至",
    " to ",
    " until ",
    " till ",
    " through ",
    " bis ",
    " au ",
    " al ",
    " a ",
    " tot ",
    " t/m ",
    " ate ",
    " по ",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Span {
    pub day: Day,
    pub time: Option<Clock>,
    pub last_day: Option<Day>,
    pub end_time: Option<Clock>,
}

impl From<Day> for Span {
    fn from(day: Day) -> Self {
        Self { day, time: None, last_day: None, end_time: None }
    }
}

impl Span {
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > limits::SHORT_CELL || !text.contains(char::is_numeric) {
            return None;
        }
        let text = fold(text.trim_start_matches('\''));
        Self::of_one_day(&text)
            .or_else(|| range_cuts(&text).find_map(|(left, right)| Self::of_range(left, right)))
    }

    /// A spreadsheet's count of days, as it shows where a cell has lost its format. Only
    /// five digits are taken, so that a year or a day alone is never one.
    pub fn of_serial(text: &str, counts_from_1904: bool) -> Option<Self> {
        const ZERO_OF_1900: i64 = -1;
        const ZERO_OF_1904: i64 = 1461;
        let serial: f64 = text.replace(',', ".").parse().ok().filter(|serial| (1e4..1e5).contains(serial))?;
        let seconds = (serial * 86_400.0).round() as i64;
        let zero = if counts_from_1904 { ZERO_OF_1904 } else { ZERO_OF_1900 };
        let day = Calendar::Gregorian.ymd(LongDate::new(zero + seconds / 86_400).ok()?);
        let time = Some(Time::truncated((seconds % 86_400) as u32)).filter(|&time| time != Time::MIDNIGHT);
        Some(Self { time: time.map(Clock::from), ..Day::from(day).into() })
    }

    fn of_one_day(text: &str) -> Option<Self> {
        let text = text.trim();
        if let Some(day) = Day::parse(text) {
            return Some(day.into());
        }
        let timed = |day: &str, times: &str| {
            let (time, end_time) = Clock::parse_range(times.trim_matches([' ', ',', '@']), false)?;
            Some(Self {
                time: Some(time),
                end_time,
                ..Day::parse(day.trim_end_matches([' ', '-', '@']))?.into()
            })
        };
        if let Some((day, time)) =
            text.split_once('t').filter(|(day, _)| day.ends_with(|c: char| c.is_ascii_digit()))
            && let Some(span) = timed(day, &iso_time(time))
        {
            return Some(span);
        }
        let cuts =
            || text.match_indices([' ', ',', '日', ')']).map(|(at, sign)| text.split_at(at + sign.len()));
        // A time that stands first needs its colon: `5.03` could be a day.
        (cuts().find_map(|(day, times)| timed(day, times))).or_else(|| {
            cuts().rev().filter(|(times, _)| times.contains(':')).find_map(|(times, day)| timed(day, times))
        })
    }

    fn of_range(left: &str, right: &str) -> Option<Self> {
        let (first, last) = match (Self::of_one_day(left), Self::of_one_day(right)) {
            (Some(first), Some(last)) => (first, last),
            // `5.–7.3.2027`
            (None, Some(mut last)) => {
                let (day, None) = lone_day(left)? else { return None };
                if let InYear::Figures { first, .. } = last.day.in_year {
                    last.day.in_year = last.day.in_year.with_day(first, DateOrder::DayFirst);
                }
                let in_year = last.day.in_year.with_day(day, DateOrder::DayFirst);
                (Day { in_year, year: None, weekday: None }.into(), last)
            }
            // `March 5–7, 2027`
            (Some(first), None)
                if !matches!(first.day.in_year, InYear::Figures { .. }) && first.time.is_none() =>
            {
                let (day, year) = lone_day(right)?;
                let in_year = first.day.in_year.with_day(day, DateOrder::MonthFirst);
                (first, Day { in_year, year, weekday: None }.into())
            }
            _ => return None,
        };
        let is_simple = first.end_time.is_none() && last.end_time.is_none();
        is_simple.then_some(Self { last_day: Some(last.day), end_time: last.time, ..first })
    }
}

/// Gives the time after an ISO date's `T` its colons and seconds, so that an offset is known as one.
fn iso_time(time: &str) -> String {
    let (clock, rest) = time.split_at(time.find(['z', '+', '-']).unwrap_or(time.len()));
    match clock.len() {
        4 | 6 if clock.bytes().all(|byte| byte.is_ascii_digit()) => {
            format!("{}:{}:00{rest}", &clock[..2], &clock[2..4])
        }
        5 => format!("{clock}:00{rest}"),
        _ => time.to_owned(),
    }
}

/// One end of a range that leaves its month to the other: `5.`, `du 5`, `7th, 2027`.
fn lone_day(text: &str) -> Option<(u8, Option<Year>)> {
    let mut words =
        text.split([' ', ',']).filter(|word| !["", "du", "del", "dal", "vom", "from", "de"].contains(word));
    let day = words.next()?;
    let day = [".", "st", "nd", "rd", "th", "er", "日", "일"]
        .iter()
        .find_map(|end| day.strip_suffix(end))
        .unwrap_or(day);
    let year = match words.next() {
        Some(year) => Some(Year::parse(year).filter(|year| matches!(year, Year::Full(_)))?),
        None => None,
    };
    words.next().is_none().then_some((day.parse().ok()?, year))
}

/// Each way to cut `text` into the two ends of a range.
fn range_cuts(text: &str) -> impl Iterator<Item = (&str, &str)> {
    // A slash parts two dates only in ISO 8601.
    let signs = RANGE_SIGNS.iter().filter(|sign| **sign != "/" || text.matches('-').count() >= 4);
    let cuts = signs.flat_map(|sign| text.match_indices(sign));
    let cuts = cuts.map(|(at, sign)| (text[..at].trim(), sign, text[at + sign.len()..].trim(), at));
    // In `5-3-202` the dashes belong to one mistyped date.
    let is_within_date = |sign: &str, at: usize| {
        sign == "-"
            && !text.contains(['/', ':'])
            && ![1, 5].contains(&text.matches('-').count())
            && !text[..at].ends_with(' ')
    };
    cuts.filter(move |&(_, sign, _, at)| !is_within_date(sign, at)).map(|(left, _, right, _)| (left, right))
}
