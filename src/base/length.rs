//! Lengths as users write them.

use super::{Diagnostic, Result, text_value};

/// Points in a millimetre.
pub(crate) const MM: f32 = 72.0 / 25.4;

/// The longest side that a PDF page can have, in points.
const LONGEST: f32 = 14_400.0;

/// A length in PostScript points.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Length(pub f32);

impl Length {
    pub fn parse(text: &str) -> Result<Self> {
        let text = text.trim();
        let (number, unit) = text.split_at(text.trim_end_matches(char::is_alphabetic).len());
        let points = number.trim().parse::<f32>().ok().and_then(|number| match unit {
            "mm" => Some(number * MM),
            "cm" => Some(number * MM * 10.0),
            "in" => Some(number * 72.0),
            "pt" => Some(number),
            "" if number == 0.0 => Some(0.0),
            _ => None,
        });
        points.filter(|points| (0.0..=LONGEST).contains(points)).map(Self).ok_or_else(|| {
            Diagnostic::error(format!("`{text}` is not a length"))
                .hint("write a number and its unit (mm, cm, in or pt), such as \"7mm\", from 0 to 200in")
        })
    }
}

text_value!(Length, { "type": "string", "pattern": "^[0-9.]+ *(mm|cm|in|pt)?$" });
