//! Bounds on the work that recurrence rules can ask for.

/// Occurrences of one rule in one period. A daily rule over the longest period stays below it.
pub(super) const OCCURRENCES: usize = 400_000;
/// Days and times looked at for all the rules of one file.
pub(super) const STEPS: usize = 100_000_000;
/// Steps that a month of another calendar counts as, since it takes longer to find.
pub(super) const STEPS_FOR_OTHER_MONTH: usize = 20;
/// Years searched before a rule is said never to match. The calendar then repeats itself.
pub(super) const SEARCH_YEARS: i64 = 400;
