//! The limits of languages and second calendars.

/// Further from year 0, no second date is printed but the Julian one. ICU stops there,
/// and would give its last day over and over.
pub(crate) const MAX_SECOND_CALENDAR_YEAR: i32 = 999_999;
