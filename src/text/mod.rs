//! Fonts, shaping, fallback and line breaking.
//!
//! In come a text and a style; out go [`Shaped`] lines of glyphs, measured in ems so that one shaping
//! serves every size. Start at `typesetter`. It has `itemize` cut a line into stretches of one font,
//! which `fallback` picks from the `library`: the `chosen` font, the `embedded` ones, and the world's
//! `catalog`. `wrap` breaks a paragraph into such lines.

mod advice;
mod catalog;
mod chosen;
mod direction;
mod drawing;
mod embedded;
mod face;
mod fallback;
mod font_style;
mod hyphens;
mod itemize;
mod library;
pub(crate) mod limits;
mod preference;
mod shaped;
mod typesetter;
mod wrap;

pub(crate) use advice::font_advice;
pub(crate) use chosen::font_paths;
pub(crate) use drawing::{Bitmap, Drawing, Step};
pub(crate) use embedded::{NAMES as BUILT_IN_FONTS, Typeface};
pub(crate) use face::Face;
pub(crate) use font_style::{FontStyle, Weight};
pub(crate) use library::FontLibrary;
pub(crate) use shaped::{Glyph, Run, Shaped};
pub(crate) use typesetter::{TextStyle, Typesetter};
pub(crate) use wrap::{Hyphens, Measure};

#[cfg(test)]
mod tests;
