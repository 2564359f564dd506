//! What to install to get a character.

use icu_properties::props::Script;

use super::preference::{Repertoire, is_european, is_private, script_name, script_of};

pub(crate) fn font_advice(letter: char) -> String {
    if is_private(letter) {
        return "it is a private character, which only the font it was made for has; name that with `--font`"
            .into();
    }
    let (family, package) = match (Repertoire::of(letter), script_of(letter)) {
        (Repertoire::Emoji, _) => ("Noto Color Emoji".into(), "fonts-noto-color-emoji"),
        (_, Script::Unknown) => return "it is not a character that Unicode defines; check the text".into(),
        // Noto's CJK fonts have few of the rare characters beyond the first plane.
        (Repertoire::EastAsian, Script::Han) if letter > '\u{ffff}' => {
            ("Hanazono Mincho".into(), "fonts-hanazono")
        }
        (Repertoire::EastAsian, _) => ("Noto Sans CJK".into(), "fonts-noto-cjk"),
        (Repertoire::Symbols, script) if is_european(script) => ("Noto Sans".into(), "fonts-noto-core"),
        (Repertoire::Symbols, _) => ("Noto Sans Symbols".into(), "fonts-noto-core"),
        // These have no sans-serif Noto.
        (_, script @ (Script::Tibetan | Script::Ahom | Script::Dogra | Script::Tangut | Script::Yezidi)) => {
            (format!("Noto Serif {}", script_name(script)), "fonts-noto-core")
        }
        (_, script) => (format!("Noto Sans {}", script_name(script)), "fonts-noto-core"),
    };
    format!("install a font that has it, such as {family} (on Debian and Ubuntu, the package {package})")
}
