//! A start and an end in one text: `9:30-11:00`, `9 to 11 am`.

use super::Time;
use super::time::read_minutes;
use crate::base::{Diagnostic, Result};

const DAY_MINUTES: u16 = 24 * 60;
const HALF_DAY_MINUTES: u16 = 12 * 60;

const BETWEEN: [&str; 7] = ["-", "–", "—", "−", " to ", " until ", " till "];

/// A time as it was written, before the other end of its range has had a say.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WrittenTime {
    pub minutes: u16,
    /// Whether it could be in either half of the day, as `9:30` could, and `09:30` could not.
    pub is_open: bool,
    /// Whether it has a word such as "pm".
    pub names_its_half: bool,
}

impl WrittenTime {
    /// One end of a range in English, where an hour may stand bare.
    fn read(text: &str) -> Option<Self> {
        let minutes =
            read_minutes(text).or_else(|| read_minutes(&format!("{}h", text.parse::<u8>().ok()?)))?;
        let names_its_half =
            text.trim_end_matches('.').ends_with('m') || text.starts_with(char::is_alphabetic);
        let is_open = !names_its_half && !text.starts_with('0') && (1..=12).contains(&(minutes / 60));
        Some(Self { minutes, is_open, names_its_half })
    }

    pub fn as_start(self) -> Option<Time> {
        (self.minutes < DAY_MINUTES).then(|| time_at(self.minutes))
    }

    pub fn as_end(self) -> Option<Time> {
        (self.minutes <= DAY_MINUTES).then(|| time_at(self.minutes))
    }

    /// The range from this time to `end`, as `text` writes it. None if either is no time of day.
    pub fn until(self, end: Self, text: &str) -> Option<Result<(Time, Time)>> {
        let (first, last) = (self.as_start()?, end.as_end()?);
        let other_half = |time: Time| time_at(time.minutes() + HALF_DAY_MINUTES);
        let length = (last.minutes() + DAY_MINUTES - first.minutes()) % DAY_MINUTES;
        // Where one end names its half of the day, the other lies within twelve hours of it:
        // `2-4 pm` starts in the afternoon, and `11-1 pm` in the morning.
        let is_long = length > HALF_DAY_MINUTES || length == 0;
        let in_two_ways =
            |hint| Err(Diagnostic::error(format!("`{}` can be read in two ways", text.trim())).hint(hint));
        Some(if self.is_open && end.names_its_half && last == Time::MIDNIGHT {
            in_two_ways(format!("write \"{first}-24:00\" or \"{}-24:00\"", other_half(first)))
        } else if is_long && self.is_open && end.names_its_half {
            Ok((other_half(first), last))
        } else if is_long && end.is_open && self.names_its_half {
            Ok((first, other_half(last)))
        } else if last < first && end.is_open && (self.is_open || length > HALF_DAY_MINUTES) {
            let later = other_half(last);
            in_two_ways(format!(
                "write \"{first}-{later}\", or \"{first}-{last}\" if it ends on the next day"
            ))
        } else {
            Ok((first, last))
        })
    }
}

fn time_at(minutes: u16) -> Time {
    Time::truncated(u32::from(minutes % DAY_MINUTES) * 60)
}

impl Time {
    /// Reads one time as [`Time::parse`] does, or a start and an end.
    pub(crate) fn parse_range(text: &str) -> Result<(Self, Option<Self>)> {
        let error = match Self::parse(text) {
            Ok(time) => return Ok((time, None)),
            Err(error) => error,
        };
        match read_range(text) {
            Some(range) => range.map(|(start, end)| (start, Some(end))),
            None => Err(error.hint("with its end, write it like \"9:30-11:00\" or \"9-11 am\"")),
        }
    }
}

fn read_range(text: &str) -> Option<Result<(Time, Time)>> {
    let lower = text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    let ends = lower.strip_prefix("from ").unwrap_or(&lower);
    let (first, last) = BETWEEN.iter().find_map(|sign| ends.split_once(sign))?;
    let (start, end) = (WrittenTime::read(first.trim())?, WrittenTime::read(last.trim())?);
    // Like a lone `7`, `7-9` does not say enough. After seconds, a minus sign starts an offset.
    let is_bare = start.is_open && end.is_open && read_minutes(first).or(read_minutes(last)).is_none();
    let is_offset = first.matches(':').count() > last.matches(':').count().max(1);
    if is_bare || is_offset {
        return None;
    }
    start.until(end, text)
}
