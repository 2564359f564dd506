//! Placed pages, or the plain model, through a Tera template.

use crate::base::{Diagnostic, Result, Source, Warnings};
use crate::date::Weeks;
use crate::event::EventList;
use crate::layout::placed::Document;
use crate::locale::Locale;
use std::sync::Arc;

/// What a template can print.
pub(crate) struct Subject<'a> {
    pub document: &'a Document,
    pub events: &'a EventList,
    pub weeks: Weeks,
    pub locale: &'a Locale,
    pub style_name: &'a str,
}

/// An embedded template, by its name without an ending.
pub(crate) fn built_in_template(_name: &str) -> Option<&'static str> {
    None
}

pub(crate) fn built_in_template_names() -> Vec<&'static str> {
    Vec::new()
}

/// Renders `template`, or else the one that sets the placed pages.
pub(crate) fn write(
    _subject: &Subject<'_>,
    _template: Option<&Arc<Source>>,
    _warnings: &mut Warnings,
) -> Result<String> {
    Err(Diagnostic::error("LaTeX cannot be written yet"))
}
