//! The list as csv.

use crate::base::Warnings;
use crate::event::EventList;
pub(super) fn write(_list: &EventList, _warnings: &mut Warnings) -> String {
    String::new()
}
