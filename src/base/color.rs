//! Colours in sRGB.

use std::fmt;

use super::{Result, nearest, text_value, unknown_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Color(pub [u8; 3]);

/// Dark enough to read as small text on white.
const NAMED: [(&str, [u8; 3]); 14] = [
    ("black", [0, 0, 0]),
    ("white", [0xff, 0xff, 0xff]),
    ("grey", [0x6e, 0x6e, 0x6e]),
    ("gray", [0x6e, 0x6e, 0x6e]),
    ("red", [0xb3, 0x26, 0x1e]),
    ("orange", [0xc2, 0x5e, 0x00]),
    ("yellow", [0xa8, 0x82, 0x00]),
    ("green", [0x2e, 0x7d, 0x32]),
    ("teal", [0x00, 0x79, 0x7c]),
    ("blue", [0x23, 0x62, 0xa2]),
    ("navy", [0x1a, 0x2f, 0x6b]),
    ("purple", [0x73, 0x40, 0xa3]),
    ("pink", [0xc2, 0x33, 0x7d]),
    ("brown", [0x7a, 0x4e, 0x2d]),
];

impl Color {
    pub const BLACK: Self = Self([0; 3]);
    pub const WHITE: Self = Self([0xff; 3]);

    /// Reads `#rrggbb`, `#rgb`, one of our names, or any other name of CSS. The `#` is optional,
    /// since shells read it as a comment.
    pub fn parse(text: &str) -> Result<Self> {
        let word = text.trim().to_lowercase();
        if let Some((_, rgb)) = NAMED.iter().find(|(name, _)| *name == word) {
            return Ok(Self(*rgb));
        }
        let css_names = || csscolorparser::NAMED_COLORS.entries().map(|(name, rgb)| (name.as_str(), *rgb));
        if let Some((_, rgb)) = css_names().find(|(name, _)| *name == word) {
            return Ok(Self(rgb));
        }
        let digits: Option<Vec<u8>> =
            word.trim_start_matches('#').chars().map(|c| c.to_digit(16).map(|d| d as u8)).collect();
        match digits.as_deref() {
            Some(&[r, g, b]) => Ok(Self([r * 17, g * 17, b * 17])),
            Some(&[a, b, c, d, e, f]) => Ok(Self([a * 16 + b, c * 16 + d, e * 16 + f])),
            _ => {
                let (ours, css) =
                    (NAMED.map(|(name, _)| name), Vec::from_iter(css_names().map(|(name, _)| name)));
                // Those of CSS are too many to list, and serve only to mend a slip in one of them.
                let is_near_css = nearest(&word, &ours).is_none() && nearest(&word, &css).is_some();
                Err(unknown_name("colour", text, if is_near_css { &css } else { &ours[..] })
                    .hint("any other colour is a name of CSS, or is written like \"#b3261e\""))
            }
        }
    }

    /// Reads a colour as CSS means it, less any opacity.
    pub fn from_css(text: &str) -> Option<Self> {
        let [red, green, blue, opacity] = csscolorparser::parse(text).ok()?.to_rgba8();
        (opacity > 0).then_some(Self([red, green, blue]))
    }

    /// This colour thinned with white: 1 leaves it as it is.
    pub fn tint(self, strength: f32) -> Self {
        Self(self.0.map(|channel| (255.0 - f32::from(255 - channel) * strength).round() as u8))
    }

    pub fn is_grey(self) -> bool {
        self.0[0] == self.0[1] && self.0[1] == self.0[2]
    }

    /// The grey of the same brightness.
    pub fn to_grey(self) -> Self {
        let [red, green, blue] = self.0.map(f32::from);
        Self([(0.299 * red + 0.587 * green + 0.114 * blue).round() as u8; 3])
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:02x}{:02x}{:02x}", self.0[0], self.0[1], self.0[2])
    }
}

text_value!(Color, { "type": "string", "description": "A colour name, or #rrggbb" });
