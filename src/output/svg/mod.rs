//! A placed page as SVG.

use crate::layout::placed::{Document, Page};
pub(crate) fn write(_document: &Document, _page: &Page) -> String {
    String::new()
}
