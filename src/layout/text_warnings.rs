//! Tells the user of characters that no font has, and of labels too small to read.

use super::canvas::Canvas;
use crate::base::{Diagnostic, ErrorKind, Warnings};
use crate::event::Entry;
use crate::text::font_advice;

/// A label in smaller type gets a note.
const LEGIBLE_SIZE_PT: f32 = 3.9;
/// How many missing characters the warning names, and how many fonts it suggests.
const NAMED_CHARACTERS: usize = 5;
const SUGGESTED_FONTS: usize = 3;

/// One warning for all, which points at the first: a text in Japanese can lack hundreds.
pub(super) fn report_missing_characters(canvas: &Canvas<'_>, warnings: &mut Warnings) {
    let Some(((first, line), others)) = canvas.missing.split_first() else { return };
    let mut message = format!("no font has {}", described(canvas, *first, line));
    if !others.is_empty() {
        let named: Vec<String> =
            others.iter().take(NAMED_CHARACTERS).map(|(letter, _)| format!("`{letter}`")).collect();
        let rest = if others.len() > named.len() { " and on" } else { "" };
        message += &format!(", nor {} more: {}{rest}", others.len(), named.join(", "));
    }
    let origin = entry_with(canvas, *first).and_then(|entry| entry.event.origin.as_ref());
    let mut warning = Diagnostic::warning(message).of_kind(ErrorKind::Font).at(origin);
    for (letter, _) in &canvas.missing {
        let advice = font_advice(*letter);
        if warning.hints().count() < SUGGESTED_FONTS && warning.hints().all(|hint| hint != advice) {
            warning = warning.hint(advice);
        }
    }
    for (letter, line) in others {
        let mut detail = described(canvas, *letter, line);
        let advice = font_advice(*letter);
        if warning.hints().all(|hint| hint != advice) {
            detail += &format!(": {advice}");
        }
        warning = warning.detail(detail);
    }
    warnings.push(warning);
}

/// The character, and the event or else the `line` that holds it.
fn described(canvas: &Canvas<'_>, letter: char, line: &str) -> String {
    let place = match entry_with(canvas, letter) {
        Some(entry) => format!("`{}` on {}", entry.text(), canvas.context.calendar.ymd(entry.date)),
        None => format!("`{line}`"),
    };
    format!("`{letter}` (U+{:04X}), in {place}", u32::from(letter))
}

fn entry_with<'a>(canvas: &Canvas<'a>, letter: char) -> Option<Entry<'a>> {
    canvas.context.events.entries().find(|entry| entry.text().contains(letter))
}

/// Labels shrink as far as they must to stay in their places.
pub(super) fn report_tiny_type(canvas: &Canvas<'_>, warnings: &mut Warnings) {
    if let Some((size, text)) = canvas.smallest.as_ref().filter(|(size, _)| *size < LEGIBLE_SIZE_PT) {
        warnings.push(
            Diagnostic::note(format!("some labels are hard to read: `{}` is set in {size:.1} pt", text.text))
                .hint("use larger paper, or put less on the page"),
        );
    }
}
