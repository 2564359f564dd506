//! Whose Islamic months and whose lunar new year a calendar keeps.
//!
//! Feasts, date rules and the second calendar all ask here, so that they agree.

use std::sync::OnceLock;

use super::{Language, Locale};
use crate::base::Diagnostic;
use crate::date::OtherCalendar;
use crate::settings::{SecondCalendar, Settings};

/// The places that reckon the lunar calendar by China's clock.
const CHINESE_PLACES: [&str; 4] = ["CN", "HK", "MO", "TW"];

#[derive(Debug)]
pub(super) struct LunarCustoms {
    pub second_calendar: Option<SecondCalendar>,
    /// The chosen countries in order, then the one that the language stands for.
    countries: Vec<&'static str>,
    islamic: OnceLock<OtherCalendar>,
    is_korean: bool,
}

impl LunarCustoms {
    pub fn of(language: &Language, settings: &Settings) -> Self {
        let mut countries = settings.countries.clone();
        // The other languages of Muslim countries are spoken in several that disagree.
        if language.code() == "tr" {
            countries.push("TR");
        }
        let first_lunar = countries.iter().find(|&&code| code == "KR" || CHINESE_PLACES.contains(&code));
        let is_korean = language.code() == "ko"
            || first_lunar == Some(&"KR")
            || settings.second_calendar == Some(SecondCalendar::Korean);
        Self { second_calendar: settings.second_calendar, countries, islamic: OnceLock::new(), is_korean }
    }

    pub fn wrong_lunar_calendar(&self) -> Option<Diagnostic> {
        (self.is_korean && self.second_calendar == Some(SecondCalendar::Chinese)).then(|| {
            Diagnostic::note("the second calendar is China's, and some of Korea's months begin a day later")
                .hint("for Korea's dates, use `--second-calendar korean`")
                .remedy("second_calendar", "korean")
        })
    }
}

impl Locale {
    /// The calendar that the name of an Islamic month stands for: that of the first country
    /// which has an Eid off.
    pub fn islamic_calendar(&self) -> OtherCalendar {
        let LunarCustoms { second_calendar, countries, islamic, .. } = &self.lunar_customs;
        if *second_calendar == Some(SecondCalendar::IslamicCivil) {
            return OtherCalendar::IslamicCivil;
        }
        *islamic.get_or_init(|| {
            countries.iter().copied().find_map(OtherCalendar::islamic_in).unwrap_or(OtherCalendar::Islamic)
        })
    }

    /// Whether the lunar feasts fall on Korea's days, and not on China's.
    pub fn keeps_korean_days(&self) -> bool {
        self.lunar_customs.is_korean
    }

    /// The second calendar, if it has days of its own.
    pub(super) fn second_calendar(&self) -> Option<OtherCalendar> {
        match self.lunar_customs.second_calendar? {
            SecondCalendar::Julian => Some(OtherCalendar::Julian),
            SecondCalendar::Hebrew => Some(OtherCalendar::Hebrew),
            SecondCalendar::Islamic | SecondCalendar::IslamicCivil => Some(self.islamic_calendar()),
            SecondCalendar::Persian => Some(OtherCalendar::Persian),
            SecondCalendar::Chinese => Some(OtherCalendar::Chinese),
            SecondCalendar::Korean => Some(OtherCalendar::Korean),
            SecondCalendar::Japanese | SecondCalendar::None => None,
        }
    }
}
