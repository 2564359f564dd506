//! Bounds on what one iCalendar file can ask for.

/// Different categories; events of further ones have none.
pub(super) const CATEGORIES: usize = 100;
/// Characters in a calendar's name; a longer one is no heading, and the file's name is used.
pub(super) const CALENDAR_NAME: usize = 100;
/// Different time zones.
pub(super) const ZONES: usize = 1_000;
/// Clock changes in one VTIMEZONE, up to the year 9999.
pub(super) const CLOCK_CHANGES: usize = 40_000;
/// Days in a DURATION.
pub(super) const DURATION_DAYS: i64 = 3_660_000;
/// Levels of components within components.
pub(super) const COMPONENT_DEPTH: usize = 32;
