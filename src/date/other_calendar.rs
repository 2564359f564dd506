//! Calendars other than the Gregorian, through ICU4X.

use icu_calendar::types::RataDie;
use icu_calendar::{AnyCalendar, AnyCalendarKind, Date};

use super::LongDate;

/// The long date of ICU's day 0.
const RATA_DIE_EPOCH: i64 = -693_595;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum OtherCalendar {
    Julian,
    Hebrew,
    /// Umm al-Qura.
    Islamic,
    IslamicCivil,
    Persian,
    Chinese,
}

impl OtherCalendar {
    pub fn icu(self) -> AnyCalendar {
        AnyCalendar::new(match self {
            Self::Julian => AnyCalendarKind::Julian,
            Self::Hebrew => AnyCalendarKind::Hebrew,
            Self::Islamic => AnyCalendarKind::HijriUmmAlQura,
            Self::IslamicCivil => AnyCalendarKind::HijriTabularTypeIIFriday,
            Self::Persian => AnyCalendarKind::Persian,
            Self::Chinese => AnyCalendarKind::Chinese,
        })
    }

    pub fn icu_date(self, date: LongDate) -> Date<AnyCalendar> {
        Date::from_rata_die(RataDie::new(date.0 - RATA_DIE_EPOCH), self.icu())
    }
}
