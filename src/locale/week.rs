//! The first weekday, the weekend and the day of rest.

use icu_calendar::week::WeekInformation;

use super::{Language, Locale};
use crate::date::Weekday;
use crate::settings::Settings;

/// Where the day of rest is Saturday, though the weekend has another day too.
const SATURDAY_COUNTRIES: [&str; 2] = ["IL", "NP"];

#[derive(Debug)]
pub(super) struct Week {
    first: Option<Weekday>,
    weekend: Vec<Weekday>,
}

impl Week {
    pub fn of(language: &Language, settings: &Settings) -> Self {
        let ours = |weekday: icu_calendar::types::Weekday| Weekday::from_number(weekday as i64);
        let custom =
            settings.language.as_ref().and_then(|_| WeekInformation::try_new((&language.icu).into()).ok());
        let weekend = settings.weekend.clone().or_else(|| Some(custom?.weekend().map(ours).collect()));
        Self {
            first: custom.map(|custom| ours(custom.first_weekday)),
            weekend: weekend.unwrap_or_else(|| vec![Weekday::Saturday, Weekday::Sunday]),
        }
    }
}

impl Locale {
    /// Only where the user chose the language.
    pub fn first_weekday(&self) -> Option<Weekday> {
        self.week.first
    }

    pub fn is_weekend(&self, weekday: Weekday) -> bool {
        self.week.weekend.contains(&weekday)
    }

    /// The day of the weekend that calendars print like a holiday.
    pub fn rest_day(&self) -> Option<Weekday> {
        let keeps_saturday =
            self.language.region().is_some_and(|region| SATURDAY_COUNTRIES.contains(&region));
        let by_custom = match keeps_saturday {
            true => [Weekday::Saturday, Weekday::Sunday, Weekday::Friday],
            false => [Weekday::Sunday, Weekday::Friday, Weekday::Saturday],
        };
        by_custom.into_iter().find(|&day| self.is_weekend(day)).or(self.week.weekend.last().copied())
    }
}
