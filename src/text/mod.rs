//! Fonts, shaping, fallback and line breaking.

mod face;
mod itemize;
mod library;
mod shaped;
mod typesetter;
mod wrap;

pub(crate) use face::Face;
pub(crate) use library::{FontLibrary, FontStyle, Typeface, Weight, font_advice};
pub(crate) use shaped::{Glyph, Run, Shaped};
pub(crate) use typesetter::{TextStyle, Typesetter};
pub(crate) use wrap::Measure;
