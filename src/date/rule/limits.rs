//! Bounds on the work that a date rule can ask for. docs/limits.md lists them.

/// Words in one date rule.
pub(super) const RULE_WORDS: usize = 100;
/// Days within which a rule looks for a workday, or for an end that has no year.
/// The longest year, a Hebrew one, has 385.
pub(super) const SEARCH_DAYS: i64 = 400;
