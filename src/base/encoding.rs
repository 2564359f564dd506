//! The encodings that a text file can be in.

use std::borrow::Cow;
use std::fmt;

use oem_cp::code_table::DECODING_TABLE_CP_MAP;

use super::{Diagnostic, Result, text_value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// One of those that browsers read.
    Web(&'static encoding_rs::Encoding),
    /// A code page of DOS, by its number.
    Dos(u16),
}

/// What people and programs call encodings that browsers know by another name.
const OTHER_NAMES: [(&str, &str); 16] = [
    ("macroman", "macintosh"),
    ("macosroman", "macintosh"),
    ("maccyrillic", "x-mac-cyrillic"),
    ("ansi", "windows-1252"),
    ("latin1", "windows-1252"),
    ("latin2", "iso-8859-2"),
    ("latin9", "iso-8859-15"),
    ("utf8sig", "utf-8"),
    ("utf16", "utf-16le"),
    ("utf16le", "utf-16le"),
    ("utf16be", "utf-16be"),
    ("shiftjis", "shift_jis"),
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
];

impl Encoding {
    pub fn parse(name: &str) -> Result<Self> {
        let label = name.trim().to_lowercase();
        let bare: String = label.chars().filter(char::is_ascii_alphanumeric).collect();
        let number = bare.trim_start_matches(char::is_alphabetic);
        let is_code_page = ["", "cp", "ibm", "dos", "oem", "windows", "win"]
            .iter()
            .any(|prefix| bare.strip_suffix(number) == Some(prefix));
        let web = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let other_name = OTHER_NAMES.iter().find(|(other, _)| *other == bare);
        let known = (web(&label).or_else(|| web(&label.replace('_', "-"))))
            .or_else(|| web(other_name?.1))
            .or_else(|| web(&format!("windows-{number}")).filter(|_| is_code_page));
        let dos = number.parse().ok().filter(|page| is_code_page && DECODING_TABLE_CP_MAP.contains_key(page));
        known.map(Self::Web).or(dos.map(Self::Dos)).ok_or_else(|| {
            Diagnostic::error(format!("unknown encoding `{name}`")).hint(
                "use a name such as utf-8, utf-16, windows-1252, iso-8859-2, mac-roman, cp850 or shift_jis",
            )
        })
    }

    /// The text, and whether some bytes are none of this encoding's. Those become U+FFFD.
    pub fn decode(self, bytes: &[u8]) -> (Cow<'_, str>, bool) {
        match self {
            Self::Web(encoding) => encoding.decode_without_bom_handling(bytes),
            Self::Dos(page) => {
                let text = DECODING_TABLE_CP_MAP[&page].decode_string_lossy(bytes);
                let is_damaged = text.contains('\u{fffd}');
                (text.into(), is_damaged)
            }
        }
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Web(encoding) if *encoding == encoding_rs::MACINTOSH => f.write_str("mac-roman"),
            Self::Web(encoding) => f.write_str(encoding.name()),
            Self::Dos(page) => write!(f, "cp{page}"),
        }
    }
}

text_value!(Encoding, { "type": "string", "description": "An encoding, such as windows-1252, mac-roman or cp850" });
