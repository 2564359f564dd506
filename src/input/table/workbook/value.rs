//! What a workbook's cell holds, and the text that stands for it.

use calamine::{DataRef, ExcelDateTime};
use chrono::{NaiveDateTime, TimeDelta, Timelike};

use crate::date::Time;

#[derive(Clone)]
pub(super) enum Value {
    Text(String),
    Number(f64),
    Moment {
        when: NaiveDateTime,
        /// Whether it shows a day and a month, but neither the year nor the weekday.
        hides_year: bool,
    },
}

impl Value {
    pub fn of(data: &DataRef<'_>, hides_year: bool) -> Self {
        match data {
            DataRef::Empty => Self::Text(String::new()),
            DataRef::Int(number) => Self::Number(*number as f64),
            DataRef::Float(number) => Self::Number(*number),
            DataRef::Bool(truth) => Self::Text(truth.to_string()),
            DataRef::SharedString(text) => Self::Text((*text).to_owned()),
            DataRef::String(text) | DataRef::DurationIso(text) => Self::Text(text.clone()),
            DataRef::DateTimeIso(text) => Self::of_iso(text, hides_year),
            DataRef::DateTime(moment) => Self::of_serial(moment, hides_year),
            DataRef::Error(error) => Self::Text(error.to_string()),
        }
    }

    /// `2027-03-05` or `2027-03-05T14:30:00`.
    pub fn of_iso(text: &str, hides_year: bool) -> Self {
        let parsed = text.parse().or_else(|_| format!("{text}T00:00:00").parse());
        parsed.map_or_else(|_| Self::Text(text.to_owned()), |when| Self::Moment { when, hides_year })
    }

    /// A time of day, where `fraction` is no more than a day.
    pub fn of_day_fraction(fraction: f64) -> Option<Self> {
        let text =
            if fraction == 1.0 { "24:00".to_owned() } else { Time::of_day_fraction(fraction).to_string() };
        (0.0..=1.0).contains(&fraction).then_some(Self::Text(text))
    }

    fn of_serial(moment: &ExcelDateTime, hides_year: bool) -> Self {
        const LAST_SERIAL: f64 = 2_958_465.0;
        let serial = moment.as_f64();
        // A length of time, such as a week's hours, is no day in January 1900.
        let is_moment = (-LAST_SERIAL..=LAST_SERIAL).contains(&serial) && !moment.is_duration();
        let when = is_moment.then(|| moment.as_datetime()).flatten();
        // Sums of times fall a hair short of midnight.
        let moment =
            when.map(|exact| Self::Moment { when: exact + TimeDelta::milliseconds(500), hides_year });
        Self::of_day_fraction(serial).or(moment).unwrap_or(Self::Number(serial))
    }

    /// In a form that leaves no doubt about the order of day and month.
    pub fn into_text(self) -> String {
        match self {
            Self::Text(text) => text.trim().to_owned(),
            Self::Number(number) => number.to_string(),
            Self::Moment { when, hides_year } => {
                let day = when.format(if hides_year { "%-d %b" } else { "%Y-%m-%d" });
                // Seconds show that a cell is a stamp.
                match (when.hour(), when.minute(), when.second()) {
                    (0, 0, _) => day.to_string(),
                    (_, _, 0) => format!("{day} {}", when.format("%H:%M")),
                    _ => format!("{day} {}", when.format("%H:%M:%S")),
                }
            }
        }
    }
}
