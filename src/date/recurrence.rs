//! Recurrence rules of RFC 5545, in wall-clock time.

use super::{DateRange, LongDate};
use crate::base::{Diagnostic, Result};
#[derive(Clone, Debug)]
pub(crate) struct Recurrence;
impl Recurrence {
    /// Reads a rule such as `FREQ=WEEKLY;BYDAY=TU`, with or without `RRULE:` before it.
    pub fn parse(_text: &str) -> Result<Self> {
        Err(Diagnostic::error("recurrence rules cannot be read yet"))
    }
    /// The day and second of the day of each occurrence within `days`, for a series that begins at `start`.
    pub fn occurrences(&self, _start: (LongDate, u32), _days: DateRange) -> Result<Vec<(LongDate, u32)>> {
        Ok(Vec::new())
    }
}
