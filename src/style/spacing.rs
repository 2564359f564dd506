//! The size of a part, and what lies along its edges.

use schemars::JsonSchema;
use serde::Deserialize;

use super::Name;
use crate::base::{Diagnostic, Length, Result, text_value};

/// A value for some of a rectangle's edges. `start` is where lines of text begin;
/// `inner` is towards the binding.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Edges<T> {
    pub all: Option<T>,
    pub top: Option<T>,
    pub bottom: Option<T>,
    pub start: Option<T>,
    pub end: Option<T>,
    pub inner: Option<T>,
    pub outer: Option<T>,
}

pub(crate) type Padding = Edges<Length>;
pub(crate) type Border = Edges<Name>;

impl<T> Default for Edges<T> {
    fn default() -> Self {
        Self { all: None, top: None, bottom: None, start: None, end: None, inner: None, outer: None }
    }
}

impl<T> Edges<T> {
    /// Top, end, bottom and start.
    pub fn sides(&self, bound_at_start: bool) -> [Option<&T>; 4] {
        let (at_start, at_end) =
            if bound_at_start { (&self.inner, &self.outer) } else { (&self.outer, &self.inner) };
        [
            self.top.as_ref(),
            at_end.as_ref().or(self.end.as_ref()),
            self.bottom.as_ref(),
            at_start.as_ref().or(self.start.as_ref()),
        ]
        .map(|side| side.or(self.all.as_ref()))
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Extent {
    Fixed(Length),
    Share(f32),
}

impl Default for Extent {
    fn default() -> Self {
        Self::Share(1.0)
    }
}

impl Extent {
    fn parse(text: &str) -> Result<Self> {
        match text.trim().strip_suffix("fr").map(|share| share.trim().parse()) {
            Some(Ok(share @ 0.01..=1000.0)) => Ok(Self::Share(share)),
            Some(_) => Err(Diagnostic::error(format!("`{text}` is not a share"))
                .hint("write a number from 0.01 to 1000, like \"2fr\"")),
            None => Length::parse(text).map(Self::Fixed),
        }
    }
}

text_value!(Extent, { "type": "string", "pattern": "^[0-9.]+ *(mm|cm|in|pt|fr)?$" });
