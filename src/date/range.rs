//! A run of days.

use super::LongDate;

/// The days from `first` to `last`, both included. Empty if `last` is earlier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct DateRange {
    pub first: LongDate,
    pub last: LongDate,
}

impl DateRange {
    pub fn new(first: LongDate, last: LongDate) -> Self {
        Self { first, last }
    }

    pub fn day(date: LongDate) -> Self {
        Self::new(date, date)
    }

    pub fn day_count(self) -> usize {
        (self.first.days_until(self.last) + 1).max(0) as usize
    }

    pub fn is_empty(self) -> bool {
        self.last < self.first
    }

    pub fn contains(self, date: LongDate) -> bool {
        self.first <= date && date <= self.last
    }

    pub fn days(self) -> impl DoubleEndedIterator<Item = LongDate> + Clone {
        (self.first.0..=self.last.0).map(LongDate)
    }

    pub fn widened(self, before: i64, after: i64) -> Self {
        Self::new(self.first.plus(-before), self.last.plus(after))
    }

    /// The days that lie in both.
    pub fn overlap(self, other: Self) -> Self {
        Self::new(self.first.max(other.first), self.last.min(other.last))
    }

    /// The shortest range that holds both.
    pub fn hull(self, other: Self) -> Self {
        Self::new(self.first.min(other.first), self.last.max(other.last))
    }
}
