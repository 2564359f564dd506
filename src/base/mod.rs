//! What every stage needs: diagnostics, limits, keywords and measures.

mod color;
pub(crate) mod controls;
mod diagnostic;
mod encoding;
mod geometry;
mod keyword;
mod length;
pub(crate) mod limits;
mod paper;
mod search;
mod source;
mod vision;
mod warnings;

pub(crate) use color::Color;
pub use diagnostic::{Diagnostic, Result, Severity};
pub(crate) use diagnostic::{Locate, MessageKind};
pub(crate) use encoding::Encoding;
pub(crate) use geometry::{Point, Rect, Size};
pub(crate) use keyword::{keywords, nearest, text_value, unknown_name};
pub(crate) use length::{Length, MM};
pub(crate) use paper::Paper;
pub(crate) use search::{SearchText, SearchWord};
pub(crate) use source::{Origin, Source};
pub use warnings::Warnings;
