//! Numbers, text and addresses as SVG writes them.

use std::fmt::{self, Display, Formatter, Write};

use base64::Engine;

use crate::base::Rect;

/// Adds a line to a `String`, which cannot fail.
macro_rules! put {
    ($string:expr, $($format:tt)+) => {{
        use std::fmt::Write;
        let _ = writeln!($string, $($format)+);
    }};
}
pub(super) use put;

/// To two decimals: a hundredth of a point is finer than any printer.
#[derive(Clone, Copy)]
pub(super) struct Number(pub f32);

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        ((self.0 * 100.0).round() / 100.0 + 0.0).fmt(f)
    }
}

pub(super) struct Matrix(pub [f32; 6]);

impl Display for Matrix {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let [a, b, c, d, x, y] = self.0.map(|value| value + 0.0);
        write!(f, "matrix({a} {b} {c} {d} {} {})", Number(x), Number(y))
    }
}

/// The attributes that place a rectangle.
pub(super) struct Place(pub Rect);

impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let [x, y, width, height] = [self.0.x, self.0.y, self.0.width, self.0.height].map(Number);
        write!(f, r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
    }
}

/// Text that stays text, in an element or in a quoted attribute.
pub(super) struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|letter| match letter {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            // XML has no way to write most of these.
            ..' ' | '\u{7f}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            _ => f.write_char(letter),
        })
    }
}

/// The address of a file in the same folder.
pub(super) fn url(file_name: &str) -> String {
    let encode = |byte: u8| match byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    file_name.bytes().map(encode).collect()
}

/// An address that holds the image itself.
pub(super) fn data_url(format: &str, bytes: &[u8]) -> String {
    format!("data:image/{format};base64,{}", base64::engine::general_purpose::STANDARD.encode(bytes))
}
