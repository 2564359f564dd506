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

/// In minutes: over noon, a span this short is still clear with one "pm".
const LONGEST_WITH_ONE_PERIOD: u16 = 2 * 60;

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

/// How far a time of day is cut down to save room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Brevity {
    /// "09:30", "9:30am".
    Usual,
    /// "9:30", "9:30am".
    Short,
    /// "9:30", "9:30a".
    Shortest,
}

impl Locale {
    /// "09:30"; with 12 hours "9:30am" or "9pm", since cells are small.
    pub fn time(&self, time: Time) -> String {
        self.brief_time(time, Brevity::Usual)
    }

    pub fn brief_time(&self, time: Time, brevity: Brevity) -> String {
        let mut form = self.time_form(time, brevity);
        if time.minute() == 0 && form.position(Field::DayPeriod) > form.position(Field::Minute) {
            drop_minutes(&mut form);
        }
        form.text()
    }

    /// "9–9:15", "11:30–12:15pm" or "8am–5pm".
    pub fn times(&self, start: Time, end: Time, brevity: Brevity) -> String {
        let [mut first, mut last] = [start, end].map(|time| {
            let mut form = self.time_form(time, brevity.max(Brevity::Short));
            if time.minute() == 0 {
                drop_minutes(&mut form);
            }
            form
        });
        let period_leads = first.position(Field::DayPeriod) < first.position(Field::Hour);
        let is_one_period = start < end && first.text_of(Field::DayPeriod) == last.text_of(Field::DayPeriod);
        let is_brief = start < end && end.minutes() - start.minutes() <= LONGEST_WITH_ONE_PERIOD;
        if period_leads && is_one_period {
            last.set(Field::DayPeriod, "");
        } else if !period_leads && (is_one_period || is_brief) {
            first.set(Field::DayPeriod, "");
        }
        format!("{}–{}", first.text().trim(), last.text().trim())
    }

    fn time_form(&self, time: Time, brevity: Brevity) -> Form {
        let mut form =
            self.clock.hours[usize::from(time.hour())].get_or_init(|| self.hour_form(time.hour())).clone();
        let minute = i64::from(time.minute());
        form.set(Field::Minute, self.number(minute / 10) + &self.number(minute % 10));
        if brevity >= Brevity::Short {
            let hour = form.text_of(Field::Hour).unwrap_or_default();
            if let Some(rest) = hour.strip_prefix(&self.number(0)).filter(|rest| !rest.is_empty()) {
                form.set(Field::Hour, rest.to_owned());
            }
        }
        if brevity == Brevity::Shortest {
            match form.text_of(Field::DayPeriod) {
                Some("am") => form.set(Field::DayPeriod, "a"),
                Some("pm") => form.set(Field::DayPeriod, "p"),
                _ => {}
            }
        }
        form
    }

    fn hour_form(&self, hour: u8) -> Form {
        // The default run needs nothing from ICU here.
        if self.language.is_plain_english()
            && self.language.icu.extensions.is_empty()
            && self.clock.clock != Some(Clock::Twelve)
        {
            let hour = (Field::Hour, format!("{hour:02}"));
            return Form(vec![hour, (Field::Text, ":".into()), (Field::Minute, String::new())]);
        }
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

/// Takes the ":00" off a full hour. Canadian French has "9 h 30", whose "h" must stay.
fn drop_minutes(form: &mut Form) {
    let colon = form.text_after(Field::Hour).to_owned();
    if !colon.contains(char::is_alphabetic) && form.drop_after(Field::Hour, &colon) {
        form.set(Field::Minute, "");
    }
}
