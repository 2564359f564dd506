//! Easter by the ecclesiastical tables.

use super::{Calendar, LongDate, Weekday, Ymd};
use crate::base::Result;

impl Calendar {
    /// Easter Sunday by this calendar's rules: Western for [`Calendar::Gregorian`],
    /// Orthodox for [`Calendar::Julian`].
    ///
    /// # Errors
    /// If the year is more than ten million from year 0.
    ///
    /// ```
    /// use agendum::Calendar;
    ///
    /// assert_eq!(Calendar::Gregorian.easter(2027)?.to_string(), "2027-03-28");
    /// assert_eq!(Calendar::Julian.easter(2027)?.to_string(), "2027-05-02");
    /// # Ok::<(), agendum::Diagnostic>(())
    /// ```
    pub fn easter(self, year: i32) -> Result<LongDate> {
        self.check_year(year).map(|()| self.easter_sunday(year))
    }

    pub(super) fn easter_sunday(self, year: i32) -> LongDate {
        let equinox = Ymd::new(year, 3, 21);
        let golden = i64::from(year).rem_euclid(19);
        let julian_moon = 19 * golden + 15;
        let full_moon = if self.is_julian_on(self.on_or_after(equinox)) {
            Self::Julian.on_or_after(equinox).plus(julian_moon % 30)
        } else {
            let century = i64::from(year).div_euclid(100);
            let dropped_leap_days = century - century.div_euclid(4);
            let lunar_correction = (8 * century + 13).div_euclid(25);
            let days = (julian_moon + dropped_leap_days - lunar_correction).rem_euclid(30);
            // The moon may not fall after 18 April, nor twice on that day in one cycle.
            let early = days == 29 || (days == 28 && golden > 10);
            Self::Gregorian.on_or_after(equinox).plus(days - i64::from(early))
        };
        full_moon.plus(1).on_or_after(Weekday::Sunday)
    }
}
