//! Public holidays.

use super::Setup;
use crate::base::Result;
use crate::date::{DateRange, LongDate};
/// The public holidays of the chosen regions within `days`, in order.
pub(crate) fn days_off(_setup: Setup<'_>, _days: DateRange) -> Result<Vec<LongDate>> {
    Ok(Vec::new())
}
/// Whether there is data for this ISO 3166 country or region.
pub(crate) fn is_known(_code: &str) -> bool {
    false
}
