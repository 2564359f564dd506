//! Times of day, with 12 or 24 hours.

use std::sync::OnceLock;

use icu_datetime::NoCalendarFormatter;
use icu_datetime::fieldsets::T;
use icu_datetime::preferences::HourCycle;
use icu_locale::extensions::unicode::key;

use super::Locale;
use super::form::{Field, Form};
use crate::date::Time;
use crate::settings::Clock;

#[derive(Debug)]
pub(super) struct TimeForms {
    clock: Option<Clock>,
    /// One for each hour, as some languages name more parts of the day than two.
    hours: [OnceLock<Form>; 24],
}

impl TimeForms {
    pub fn new(clock: Option<Clock>) -> Self {
        Self { clock, hours: Default::default() }
    }
}

impl Locale {
    /// "09:30"; with 12 hours "9:30am" or "9pm", since cells are small.
    pub fn time(&self, time: Time) -> String {
        // The default run needs nothing from ICU here.
        if self.language.is_plain_english()
            && self.language.icu.extensions.is_empty()
            && self.clock.clock != Some(Clock::Twelve)
        {
            return time.to_string();
        }
        let mut form =
            self.clock.hours[usize::from(time.hour())].get_or_init(|| self.hour_form(time.hour())).clone();
        let minute = i64::from(time.minute());
        if minute == 0 && form.position(Field::DayPeriod) > form.position(Field::Minute) {
            let colon = form.text_after(Field::Hour).to_owned();
            // Canadian French has "9 h 30", whose "h" must stay.
            if !colon.contains(char::is_alphabetic) && form.drop_after(Field::Hour, &colon) {
                form.set(Field::Minute, "");
                return form.text();
            }
        }
        form.set(Field::Minute, self.number(minute / 10) + &self.number(minute % 10));
        form.text()
    }

    fn hour_form(&self, hour: u8) -> Form {
        let mut preferences = self.language.preferences();
        let is_plain = self.language.is_plain_english() && self.language.keyword(key!("hc")).is_none();
        match self.clock.clock {
            // Japanese counts from 0 to 11.
            Some(Clock::Twelve) if self.language.code() == "ja" => {
                preferences.hour_cycle = Some(HourCycle::H11)
            }
            Some(Clock::Twelve) => preferences.hour_cycle = Some(HourCycle::H12),
            None if !is_plain => {}
            Some(Clock::TwentyFour) | None => preferences.hour_cycle = Some(HourCycle::H23),
        }
        let formatter =
            NoCalendarFormatter::try_new(preferences, T::hm()).expect("ICU's root locale has time patterns");
        let time = icu_time::Time::try_new(hour, 30, 0, 0).expect("the hour is below 24");
        let mut form = Form::of(&formatter.format(&time));
        let period = form.text_of(Field::DayPeriod).unwrap_or_default();
        let bare: String = period.to_lowercase().chars().filter(|c| c.is_alphabetic()).collect();
        let is_plain_clock = !form.text_after(Field::Hour).contains(char::is_alphabetic);
        if matches!(bare.as_str(), "am" | "pm")
            && is_plain_clock
            && form.position(Field::DayPeriod) > form.position(Field::Minute)
        {
            let gap = form.text_after(Field::Minute).to_owned();
            form.drop_after(Field::Minute, &gap);
            form.set(Field::DayPeriod, bare);
            form.set(Field::Hour, self.number(i64::from((hour + 11) % 12 + 1)));
        }
        form
    }
}
