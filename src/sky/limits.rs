//! Bounds on the work that the sky can be asked for.

/// Years in a period with sunrise and sunset, which are searched for day by day.
pub(crate) const SUN_YEARS: usize = 25;
