//! The limits of languages and second calendars.

/// Further from year 0, no second date is printed but the Julian one. ICU stops there,
/// and would give its last day over and over.
pub(crate) const MAX_SECOND_CALENDAR_YEAR: i32 = 999_999;

/// Words, numbers and signs in a date or time that is typed in another language than English.
pub(super) const TYPED_TOKENS: usize = 48;

/// Ways to choose among the meanings of the words of one such value.
pub(super) const TYPED_READINGS: usize = 256;
