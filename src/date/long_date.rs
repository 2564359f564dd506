//! A day, as a count of days.

use std::fmt;

use super::{Calendar, Weekday};
use crate::base::{Diagnostic, Result};

/// The Julian day number of long date 0.
const EPOCH_JDN: i64 = 2_415_020;

/// Years that can be reached on each side of year 0.
pub(super) const MAX_YEAR: i32 = 10_000_000;

/// A day, counted from 31 December 1899 (Gregorian), which is 0.
///
/// It reaches ten million years each way, and displays as an ISO 8601 date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LongDate(pub(super) i64);

impl LongDate {
    pub(super) const UNIX_EPOCH: Self = Self(25_568);

    /// The day with this long date.
    ///
    /// # Errors
    /// If it lies more than ten million years from year 0.
    pub fn new(number: i64) -> Result<Self> {
        let reach = Calendar::Julian.year(-MAX_YEAR).first.0..=Calendar::Julian.year(MAX_YEAR).last.0;
        if reach.contains(&number) { Ok(Self(number)) } else { Err(out_of_reach()) }
    }

    /// The day with this Julian day number.
    ///
    /// # Errors
    /// As for [`LongDate::new`].
    pub fn from_jdn(jdn: i64) -> Result<Self> {
        Self::new(jdn.saturating_sub(EPOCH_JDN))
    }

    /// The long date as a number.
    pub fn number(self) -> i64 {
        self.0
    }

    /// The Julian day number.
    pub fn jdn(self) -> i64 {
        self.0 + EPOCH_JDN
    }

    /// The day of the week.
    pub fn weekday(self) -> Weekday {
        Weekday::from_number(self.0)
    }

    /// The day `days` later, or earlier if negative.
    ///
    /// # Errors
    /// As for [`LongDate::new`].
    pub fn add_days(self, days: i64) -> Result<Self> {
        Self::new(self.0.saturating_add(days))
    }

    /// Days from this day to `other`; negative if `other` is earlier.
    pub fn days_until(self, other: Self) -> i64 {
        other.0 - self.0
    }

    /// Like [`LongDate::add_days`], for steps known to be small.
    pub(crate) fn plus(self, days: i64) -> Self {
        Self(self.0 + days)
    }

    pub(crate) fn on_or_after(self, weekday: Weekday) -> Self {
        self.plus((weekday as i64 - self.0).rem_euclid(7))
    }

    pub(crate) fn on_or_before(self, weekday: Weekday) -> Self {
        self.plus(-6).on_or_after(weekday)
    }
}

pub(super) fn out_of_reach() -> Diagnostic {
    Diagnostic::error("the date is out of range").hint(format!("years run from -{MAX_YEAR} to {MAX_YEAR}"))
}

impl fmt::Display for LongDate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Calendar::Gregorian.ymd(*self).fmt(f)
    }
}
