//! Where an event takes place.

use std::sync::Arc;

use super::RichText;

/// `written` as one clean line, unless it is blank. The lines of an address are joined by commas.
pub(crate) fn location_of(written: &str) -> Option<Arc<str>> {
    let mut location = String::new();
    for line in written.lines().map(RichText::plain) {
        if line.as_str().trim().is_empty() {
            continue;
        }
        if !location.is_empty() {
            location += if location.ends_with(',') { " " } else { ", " };
        }
        location += line.as_str();
    }
    (!location.is_empty()).then(|| location.into())
}
