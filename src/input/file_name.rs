//! Makes a heading of a file's name.

use std::path::Path;
use std::sync::Arc;

use crate::event::RichText;

/// "School holidays" for `school_holidays.ics`.
pub(super) fn presentable(path: &Path) -> Arc<str> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    // The brackets are those of `<stdin>`.
    let spaced = RichText::plain(&stem.replace(['_', '-', '<', '>'], " "));
    let mut letters = spaced.as_str().chars();
    match letters.next() {
        Some(first) => first.to_uppercase().chain(letters).collect::<String>().into(),
        None => path.to_string_lossy().into(),
    }
}
