//! Bounds on the work that a font can ask for.

/// Bytes in one font file. Apple's emoji font has about 190 MB.
pub(crate) const FONT_BYTES: u64 = 256 << 20;
/// Files beside a font file that are searched for its bold and italic.
pub(crate) const SIBLING_FONTS: usize = 200;
/// Pixels along a side of a glyph that is a picture.
pub(crate) const GLYPH_PIXELS: u32 = 1_024;
