//! Tells the user of characters that no font has, and of labels too small to read.

use super::canvas::Canvas;
use crate::base::{Diagnostic, Warnings};

const LEGIBLE_SIZE: f32 = 3.9;

pub(super) fn report_missing_characters(canvas: &Canvas<'_>, warnings: &mut Warnings) {
    for (letter, line) in &canvas.missing {
        let entry = canvas.context.events.entries().find(|entry| entry.text().contains(*letter));
        let place = entry.map_or_else(
            || format!("`{line}`"),
            |entry| format!("`{}` on {}", entry.text(), canvas.context.calendar.ymd(entry.date)),
        );
        let warning =
            Diagnostic::warning(format!("no font has `{letter}` (U+{:04X}), in {place}", u32::from(*letter)));
        warnings.push(
            warning
                .hint(crate::text::font_advice(*letter))
                .at(entry.and_then(|entry| entry.event.origin.as_ref())),
        );
    }
}

/// Labels shrink as far as they must to stay in their places.
pub(super) fn report_tiny_type(canvas: &Canvas<'_>, warnings: &mut Warnings) {
    if let Some((size, text)) = canvas.smallest.as_ref().filter(|(size, _)| *size < LEGIBLE_SIZE) {
        warnings.push(
            Diagnostic::note(format!("some labels are hard to read: `{}` is set in {size:.1} pt", text.text))
                .hint("use larger paper, or put less on the page"),
        );
    }
}
