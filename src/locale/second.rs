//! The small date of a second calendar.

use std::sync::OnceLock;

use icu_calendar::cal::{ChineseTraditional, Hebrew, Hijri, Persian, hijri};
use icu_calendar::{AnyCalendar, Date};
use icu_datetime::FixedCalendarDateTimeFormatter;
use icu_datetime::fieldsets::MD;

use super::Locale;
use super::form::{Field, Form};
use super::limits::MAX_SECOND_CALENDAR_YEAR;
use crate::date::{Calendar, LongDate, OtherCalendar};
use crate::settings::SecondCalendar;

#[derive(Debug)]
pub(super) struct SecondDates {
    calendar: Option<OtherCalendar>,
    /// How each day of a month is written alone: 15, ט״ו or 十五.
    days: [OnceLock<String>; 31],
}

impl SecondDates {
    pub fn new(setting: Option<SecondCalendar>) -> Self {
        let calendar = match setting.unwrap_or(SecondCalendar::None) {
            SecondCalendar::Julian => Some(OtherCalendar::Julian),
            SecondCalendar::Hebrew => Some(OtherCalendar::Hebrew),
            SecondCalendar::Islamic => Some(OtherCalendar::Islamic),
            SecondCalendar::IslamicCivil => Some(OtherCalendar::IslamicCivil),
            SecondCalendar::Persian => Some(OtherCalendar::Persian),
            SecondCalendar::Chinese => Some(OtherCalendar::Chinese),
            SecondCalendar::None => None,
        };
        Self { calendar, days: Default::default() }
    }
}

impl Locale {
    /// The small date of the second calendar, if one is set and reaches this far. It has the
    /// month's name where that changes, or if `with_month` asks for it.
    pub fn second_date(&self, date: LongDate, with_month: bool) -> Option<String> {
        let calendar = self.second.calendar?;
        if calendar == OtherCalendar::Julian {
            let ymd = Calendar::Julian.ymd(date);
            return Some(if with_month || ymd.day == 1 {
                self.days(ymd, ymd)
            } else {
                self.number(ymd.day.into())
            });
        }
        if Calendar::Gregorian.ymd(date).year.abs() > MAX_SECOND_CALENDAR_YEAR {
            return None;
        }
        let other = calendar.icu_date(date);
        let day = other.day_of_month().0;
        let names_month = with_month || day == 1;
        // Outside Chinese, ICU's names for these months are mostly codes such as "Mo6bis".
        if calendar == OtherCalendar::Chinese && !matches!(self.language.code(), "zh" | "yue") {
            let (month, day) = (other.month(), self.number(day.into()));
            let key = if month.to_input().is_leap() { "lunar_leap_date" } else { "lunar_date" };
            return Some(match names_month {
                true => self
                    .word(key)
                    .replace("{month}", &self.number(month.number().into()))
                    .replace("{day}", &day),
                false => day,
            });
        }
        if names_month {
            return Some(self.day_and_month(calendar, &other).text());
        }
        let alone = self.second.days[usize::from(day) - 1].get_or_init(|| {
            let form = self.day_and_month(calendar, &other);
            form.text_of(Field::Day).map_or_else(|| self.number(day.into()), str::to_owned)
        });
        Some(alone.clone())
    }

    /// A formatter for any calendar would link the data of a dozen that we never print.
    fn day_and_month(&self, calendar: OtherCalendar, date: &Date<AnyCalendar>) -> Form {
        macro_rules! written_in {
            ($calendar:expr) => {{
                let formatter =
                    FixedCalendarDateTimeFormatter::try_new(self.language.date_preferences(), MD::long())
                        .expect("ICU's root locale has this calendar");
                Form::of(&formatter.format(&date.to_calendar($calendar)))
            }};
        }
        match calendar {
            OtherCalendar::Hebrew => written_in!(Hebrew),
            OtherCalendar::Islamic => written_in!(Hijri::new_umm_al_qura()),
            OtherCalendar::IslamicCivil => written_in!(Hijri::new_tabular(
                hijri::TabularAlgorithmLeapYears::TypeII,
                hijri::TabularAlgorithmEpoch::Friday
            )),
            OtherCalendar::Persian => written_in!(Persian),
            OtherCalendar::Chinese => written_in!(ChineseTraditional::new()),
            OtherCalendar::Julian => unreachable!("Julian dates have the Gregorian names"),
        }
    }
}
