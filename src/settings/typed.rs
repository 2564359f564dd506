//! A method with a typed value for each setting, for programs.
//!
//! Where a type can hold a value that the setting cannot, the method goes through the setting's own
//! reader, so that it is refused in the same words as in a flag.

use std::ops::{Range, RangeInclusive};

use chrono_tz::Tz;

use super::table::help_of;
use super::values::*;
use super::{PhotoFit, Settings, ShownDays};
use crate::base::{Color, ErrorKind, Locate, Paper, PaperName, Result};
use crate::date::{Calendar, DateOrder, LongDate, WeekNumbers, Weekday};

/// Methods that cannot fail. Each has its setting's name, and the help of its flag.
macro_rules! setters {
    (|$value:ident| $convert:expr; $($key:ident: $type:ty,)+) => {
        impl Settings {
            $(
                #[doc = help_of!($key)]
                pub fn $key(&mut self, $value: $type) -> &mut Self {
                    self.$key = Some($convert);
                    self
                }
            )+
        }
    };
}

setters! { |is_on| is_on;
    declined: bool, offline: bool, month_tabs: bool, shared_weekend: bool, locations: bool, legend: bool,
    daily_moon: bool, fold_sixth_row: bool, ruler: bool, one_sheet: bool, left_handed: bool,
    cut_and_stack: bool, crop_marks: bool,
}

setters! { |count| count;
    candle_minutes: u16, address_pages: u16, notes_pages: u16, day_notes: u16, signature: u16,
}

setters! { |choice| choice;
    period: Period, epiphany: Epiphany, orthodox_calendar: OrthodoxCalendar, hemisphere: Hemisphere,
    date_order: DateOrder, private: Private, clock: Clock, year_numbering: YearNumbering,
    week_numbers: WeekNumbers, second_calendar: SecondCalendar, ruling: Ruling, photo_fit: PhotoFit,
    routine: Routine, duplex: Duplex, punch: Punch, accent: Color,
}

setters! { |text| text.into();
    country: impl Into<String>, name_days: impl Into<String>, language: impl Into<String>,
    style: impl Into<String>, title: impl Into<String>, owner: impl Into<String>, cover: impl Into<String>,
    cover_picture: impl Into<String>, sayings: impl Into<String>, theme: impl Into<String>,
    font: impl Into<String>, photos: impl Into<String>,
}

setters! { |choices| choices.into_iter().collect();
    include: impl IntoIterator<Item = Set>,
    weekend: impl IntoIterator<Item = Weekday>,
    extras: impl IntoIterator<Item = Extra>,
}

setters! { |items| items.into_iter().map(Into::into).collect();
    holidays: impl IntoIterator<Item = impl Into<String>>,
    rotation: impl IntoIterator<Item = impl Into<String>>,
    only_categories: impl IntoIterator<Item = impl Into<String>>,
    skip_categories: impl IntoIterator<Item = impl Into<String>>,
    fallback_fonts: impl IntoIterator<Item = impl Into<String>>,
    habits: impl IntoIterator<Item = impl Into<String>>,
    week_prompts: impl IntoIterator<Item = impl Into<String>>,
    day_prompts: impl IntoIterator<Item = impl Into<String>>,
    captions: impl IntoIterator<Item = impl Into<String>>,
}

setters! { |day| Day::Exact(day.into()); rotation_from: impl Into<LongDate>, }
setters! { |day| Calendar::Gregorian.ymd(day.into()); today: impl Into<LongDate>, }
setters! { |weekday| weekday.into(); week_start: impl Into<Weekday>, }
setters! { |weekdays| weekdays.into_iter().map(ShownDays::only).collect();
    weekdays: impl IntoIterator<Item = Weekday>,
}
setters! { |month| Month(month.number_from_month() as u8); month: chrono::Month, }
setters! { |zone| zone.name().to_owned(); timezone: Tz, }
setters! { |name| Paper::from(name); paper: PaperName, booklet: PaperName, }
setters! { |color| color.map_or(SaturdayColor::None, SaturdayColor::Own); saturday_color: Option<Color>, }

/// These fail with [`ErrorKind::Setting`] if the setting cannot have the value.
impl Settings {
    /// The astronomical year, in which 0 is 1 BC.
    pub fn year(&mut self, year: i32) -> Result<&mut Self> {
        self.checked("year", [year])
    }

    /// Where the user is, in degrees north and east, for sunrise and the hemisphere.
    pub fn location(&mut self, latitude: f64, longitude: f64) -> Result<&mut Self> {
        // With letters in it, such as those of `NaN`, the text would be taken for a city.
        if !latitude.is_finite() || !longitude.is_finite() {
            return Err(self.error("location", "a latitude and a longitude must be finite numbers"));
        }
        self.checked("location", [latitude, longitude])
    }

    #[doc = help_of!(only_text)]
    pub fn only_text(&mut self, words: impl IntoIterator<Item = impl Into<String>>) -> Result<&mut Self> {
        self.checked("only_text", words.into_iter().map(Into::<String>::into))
    }

    #[doc = help_of!(skip_text)]
    pub fn skip_text(&mut self, words: impl IntoIterator<Item = impl Into<String>>) -> Result<&mut Self> {
        self.checked("skip_text", words.into_iter().map(Into::<String>::into))
    }

    /// A paper of this width and height in millimetres.
    pub fn paper_mm(&mut self, width: f32, height: f32) -> Result<&mut Self> {
        self.checked("paper", [format!("{width}x{height}mm")])
    }

    /// Extra paper around each page, for a print shop to trim off.
    pub fn bleed_mm(&mut self, width: f32) -> Result<&mut Self> {
        self.checked("bleed", [format!("{width}mm")])
    }

    /// Extra margin at the bound edge.
    pub fn binding_margin_mm(&mut self, width: f32) -> Result<&mut Self> {
        self.checked("binding_margin", [format!("{width}mm")])
    }

    /// The hours that hour columns show: `7..21` runs from 7:00 to 21:00.
    pub fn hours(&mut self, hours: Range<u8>) -> Result<&mut Self> {
        self.checked("hours", [hours.start, hours.end])
    }

    /// How many lesson periods a day has.
    pub fn lessons(&mut self, count: u8) -> Result<&mut Self> {
        self.checked("lessons", [count])
    }

    /// Keeps only these pages, numbered from 1.
    pub fn pages(&mut self, ranges: impl IntoIterator<Item = RangeInclusive<usize>>) -> Result<&mut Self> {
        self.checked("pages", ranges.into_iter().map(|range| format!("{}-{}", range.start(), range.end())))
    }

    fn checked(&mut self, key: &str, items: impl IntoIterator<Item = impl ToString>) -> Result<&mut Self> {
        let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
        self.assign(key, &items.iter().map(String::as_str).collect::<Vec<_>>())
            .of_kind(ErrorKind::Setting)?;
        Ok(self)
    }
}

impl Settings {
    /// The setting `from`. It stays this day, whichever calendar is in force.
    pub fn first_day(&mut self, day: impl Into<LongDate>) -> &mut Self {
        self.from = Some(Day::Exact(day.into()));
        self
    }

    /// The setting `to`. It stays this day, whichever calendar is in force.
    pub fn last_day(&mut self, day: impl Into<LongDate>) -> &mut Self {
        self.to = Some(Day::Exact(day.into()));
        self
    }

    /// The calendar in which dates are read and printed: the settings `calendar` and `reform`.
    pub fn calendar(&mut self, calendar: Calendar) -> &mut Self {
        (self.calendar, self.reform) = match calendar {
            Calendar::Gregorian => (Some(CalendarName::Gregorian), None),
            Calendar::Julian => (Some(CalendarName::Julian), None),
            Calendar::Reform { .. } => (None, Some(calendar)),
        };
        self
    }
}
