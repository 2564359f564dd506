//! A date or time as ICU wrote it, taken apart so that other values can go in its fields.

use std::fmt;

use icu_calendar::{Date, Gregorian};
use icu_datetime::parts;
use icu_datetime::pattern::DateTimePattern;
use writeable::{Part, PartsWrite, Writeable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Field {
    /// What stands between the fields.
    Text,
    Era,
    Year,
    Month,
    Day,
    Weekday,
    Hour,
    Minute,
    DayPeriod,
}

const FIELDS: [(Part, Field); 8] = [
    (parts::ERA, Field::Era),
    (parts::YEAR, Field::Year),
    (parts::MONTH, Field::Month),
    (parts::DAY, Field::Day),
    (parts::WEEKDAY, Field::Weekday),
    (parts::HOUR, Field::Hour),
    (parts::MINUTE, Field::Minute),
    (parts::DAY_PERIOD, Field::DayPeriod),
];

#[derive(Clone, Debug, Default)]
pub(super) struct Form(pub Vec<(Field, String)>);

impl Form {
    pub fn of(formatted: &impl Writeable) -> Self {
        let mut recorder = Recorder { form: Self::default(), field: Field::Text };
        formatted.write_to_parts(&mut recorder).expect("the recorder takes any text");
        recorder.form
    }

    /// The year and month of a pattern such as `MMMM 'de' y`, each holding its letters.
    pub fn of_pattern(pattern: &DateTimePattern) -> Self {
        let mut form = Self::default();
        for (index, stretch) in pattern.to_string().split('\'').enumerate() {
            for (at, sign) in stretch.char_indices() {
                let field = match sign {
                    _ if index % 2 == 1 => Field::Text,
                    'y' | 'Y' => Field::Year,
                    'M' | 'L' => Field::Month,
                    _ => Field::Text,
                };
                form.push(field, &stretch[at..at + sign.len_utf8()]);
            }
        }
        form
    }

    fn push(&mut self, field: Field, text: &str) {
        match self.0.last_mut() {
            Some((last, so_far)) if *last == field => so_far.push_str(text),
            _ => self.0.push((field, text.to_owned())),
        }
    }

    pub fn position(&self, field: Field) -> Option<usize> {
        self.0.iter().position(|(known, _)| *known == field)
    }

    /// Whether the month is in words, unlike that of 3/22.
    pub fn names_month(&self) -> bool {
        self.text_of(Field::Month).is_some_and(|name| !name.chars().all(char::is_numeric))
    }

    pub fn text_of(&self, field: Field) -> Option<&str> {
        Some(&self.0[self.position(field)?].1)
    }

    /// What stands between `field` and the next one, or the end.
    pub fn text_after(&self, field: Field) -> &str {
        match self.position(field).and_then(|index| self.0.get(index + 1)) {
            Some((Field::Text, text)) => text,
            _ => "",
        }
    }

    pub fn set(&mut self, field: Field, text: impl Into<String>) {
        if let Some(index) = self.position(field) {
            self.0[index].1 = text.into();
        }
    }

    /// Takes `mark` off the start of the text after `field`, if it stands there.
    pub fn drop_after(&mut self, field: Field, mark: &str) -> bool {
        let is_there = !mark.is_empty() && self.text_after(field).starts_with(mark);
        if let Some(index) = self.position(field).filter(|_| is_there) {
            self.0[index + 1].1.drain(..mark.len());
            self.0.retain(|(field, text)| *field != Field::Text || !text.is_empty());
        }
        is_there
    }

    /// ICU writes 3月 and 3월 as a number and a text; to us they are one name.
    pub fn with_whole_month(mut self) -> Self {
        if let Some(mark) = ["月", "월"].into_iter().find(|mark| self.drop_after(Field::Month, mark)) {
            self.set(Field::Month, format!("{}{mark}", self.text_of(Field::Month).unwrap_or_default()));
        }
        self
    }

    /// A few of CLDR's patterns have `YYYY` for the year, which ICU copies as text.
    pub fn with_year_mended(mut self) -> Self {
        let found = self.0.iter().enumerate().find_map(|(index, (field, text))| {
            let (before, after) = text.split_once("YYYY").filter(|_| *field == Field::Text)?;
            Some((
                index,
                [(Field::Text, before), (Field::Year, ""), (Field::Text, after)]
                    .map(|(field, text)| (field, text.to_owned())),
            ))
        });
        if let Some((index, stretches)) = found {
            self.0.splice(index..=index, stretches);
        }
        self
    }

    pub fn text(&self) -> String {
        join(&self.0)
    }
}

pub(super) fn join(stretches: &[(Field, String)]) -> String {
    stretches.iter().map(|(_, text)| text.as_str()).collect()
}

/// A day in this month (from 1) for ICU to name.
pub(super) fn stand_in(month: u8, day: u8) -> Date<Gregorian> {
    Date::try_new_gregorian(2023, month, day).expect("every month has this day")
}

struct Recorder {
    form: Form,
    field: Field,
}

impl fmt::Write for Recorder {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.form.push(self.field, text);
        Ok(())
    }
}

impl PartsWrite for Recorder {
    type SubPartsWrite = Self;

    fn with_part(&mut self, part: Part, mut write: impl FnMut(&mut Self) -> fmt::Result) -> fmt::Result {
        let outer = self.field;
        self.field = FIELDS.iter().find(|(known, _)| *known == part).map_or(outer, |(_, field)| *field);
        write(self)?;
        self.field = outer;
        Ok(())
    }
}
