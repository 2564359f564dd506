//! Finds the font for one letter with its accents, or one emoji with its modifiers.
//!
//! In order: the chosen font, the other built-in ones, the files of `fallback_fonts`, and the world's.
//! Among the last two, the families that suit the letter's script (`preference`) come first, and then
//! any that has it. The world's come last so that a calendar looks the same on every computer, and most
//! runs never look through the installed fonts. Emoji are the exception: they go to an emoji font first.

use std::sync::Arc;

use icu_properties::CodePointSetData;
use icu_properties::props::{DefaultIgnorableCodePoint, EmojiPresentation, ExtendedPictographic, Script};
use rustc_hash::FxHashMap;

use super::catalog::{Catalog, Member, plain_name};
use super::preference::{EMOJI_FAMILIES, HanForms, Repertoire, is_private, script_of};
use super::{Drawing, Face, FontLibrary, FontStyle};

const AS_TEXT: char = '\u{fe0e}';
const AS_EMOJI: char = '\u{fe0f}';

/// Languages with common letters that DejaVu's Arabic lacks. Their words should not differ in font.
const BEYOND_DEJAVU: [&str; 4] = ["ur", "ks", "ps", "sd"];

pub(super) struct Fallback<'a> {
    pub fonts: &'a FontLibrary,
    prefers_system_arabic: bool,
    found: FxHashMap<(Vec<char>, FontStyle, HanForms), Option<Arc<Face>>>,
}

/// The characters of `cluster` that need a glyph.
pub(super) fn visible(cluster: &str) -> impl Iterator<Item = char> {
    cluster.chars().filter(|&letter| !CodePointSetData::new::<DefaultIgnorableCodePoint>().contains(letter))
}

pub(super) fn covers(face: &Face, cluster: &str) -> bool {
    visible(cluster).all(|letter| face.has(letter))
}

/// Whether it is a flag, a keycap or the like, of which a text font has at most the pieces.
pub(super) fn is_emoji_sequence(cluster: &str) -> bool {
    let mut letters = cluster.chars();
    let (Some(first), Some(second)) = (letters.next(), letters.next()) else { return false };
    let is_keycap = cluster.ends_with('\u{20e3}');
    let is_modified = second == AS_EMOJI || second == '\u{200d}' || second > '\u{ffff}';
    is_keycap || (Repertoire::of(first) == Repertoire::Emoji && is_modified)
}

/// Whether it is an emoji even in running text, unlike © or ☺, which are first of all type.
fn looks_like_emoji(cluster: &str) -> bool {
    let is_picture = |letter| CodePointSetData::new::<EmojiPresentation>().contains(letter);
    is_emoji_sequence(cluster) || cluster.starts_with(is_picture)
}

/// Also true of the codes that Unicode keeps free for later emoji.
fn is_pictograph(letter: char) -> bool {
    CodePointSetData::new::<ExtendedPictographic>().contains(letter)
}

impl<'a> Fallback<'a> {
    pub fn new(fonts: &'a FontLibrary, language: &str) -> Self {
        let is_beyond = language.split('-').next().is_some_and(|code| BEYOND_DEJAVU.contains(&code));
        Self { fonts, prefers_system_arabic: is_beyond, found: FxHashMap::default() }
    }

    /// The first font that has all of `cluster`.
    pub fn find(&mut self, cluster: &str, style: FontStyle, forms: HanForms) -> Option<Arc<Face>> {
        let primary = self.fonts.primary(style);
        // The built-in text fonts have a few emoji, which would look lost among the others.
        let wants_emoji_font =
            if self.fonts.is_embedded() { looks_like_emoji(cluster) } else { is_emoji_sequence(cluster) };
        if !wants_emoji_font && covers(primary, cluster) {
            return Some(Arc::clone(primary));
        }
        let key = (cluster.chars().collect(), style, forms);
        if let Some(face) = self.found.get(&key) {
            return face.clone();
        }
        let face = self.search(cluster, style, forms);
        self.found.insert(key, face.clone());
        face
    }

    fn search(&self, cluster: &str, style: FontStyle, forms: HanForms) -> Option<Arc<Face>> {
        let letters: Vec<char> = visible(cluster).collect();
        let first = *letters.first()?;
        let repertoire = if cluster.contains(AS_TEXT) { Repertoire::Symbols } else { Repertoire::of(first) };
        let suited = |catalog: &Catalog| {
            let names = repertoire.families(self.fonts.typeface, forms);
            let mut families = names.iter().filter_map(|name| catalog.family(name));
            families.find_map(|family| catalog.covering(family, &letters, style))
        };
        let best_of = |catalog: &Catalog| {
            let mut families = catalog.families().filter(|family| is_for_text(family));
            suited(catalog).or_else(|| families.find_map(|family| catalog.covering(family, &letters, style)))
        };
        let better_than_embedded = if looks_like_emoji(cluster) {
            self.emoji_font(cluster, &letters, style)
        } else if self.prefers_system_arabic && script_of(first) == Script::Arabic {
            suited(&self.fonts.given).or_else(|| suited(self.fonts.system()))
        } else {
            None
        };
        let found = better_than_embedded
            .or_else(|| self.fonts.at_hand(style).find(|face| covers(face, cluster)).cloned());
        // A private character means something else in every font that has it.
        if found.is_some() || is_private(first) {
            return found;
        }
        if is_pictograph(first)
            && let Some(face) = self.emoji_font(cluster, &letters, style)
        {
            return Some(face);
        }
        best_of(&self.fonts.given).or_else(|| best_of(self.fonts.system()))
    }

    /// A font of the system's with a coloured picture, where colour is wanted; else the built-in outlines.
    fn emoji_font(&self, cluster: &str, letters: &[char], style: FontStyle) -> Option<Arc<Face>> {
        if self.fonts.has_color && !cluster.contains(AS_TEXT) {
            let system = self.fonts.system();
            for family in EMOJI_FAMILIES.iter().filter_map(|name| system.family(name)) {
                if let Some(face) = system.covering(family, letters, style)
                    && let Some(glyph) = face.glyph(*letters.last()?)
                    && matches!(face.drawing(glyph), Drawing::Picture(_))
                {
                    return Some(face);
                }
            }
        }
        let outlines = self.fonts.emoji();
        covers(outlines, cluster).then(|| Arc::clone(outlines))
    }
}

/// False for macOS's hidden fonts, and for those that have a placeholder for every character.
fn is_for_text(family: &[Member]) -> bool {
    let name = plain_name(family[0].family_name());
    !name.starts_with('.') && !name.starts_with("lastresort") && name != "adobenotdef"
}

#[cfg(test)]
mod tests {
    use super::super::{FontLibrary, TextStyle, Typeface, Typesetter};
    use crate::base::Warnings;
    use crate::settings::Settings;

    /// The font of each run and its count of glyphs, on pages without colour.
    fn runs(text: &str, language: &str) -> Vec<(String, usize)> {
        let fonts = FontLibrary::new(
            Typeface::Sans,
            &Settings::new(),
            &crate::base::System::shared(),
            &mut Warnings::new(),
        )
        .unwrap();
        let fonts = fonts.with_color(false);
        let line = Typesetter::new(&fonts, language, language == "he").shape(text, TextStyle::default());
        assert!(line.missing.is_empty(), "{text}");
        line.runs.iter().map(|run| (run.face.postscript_name(), run.glyphs.len())).collect()
    }

    #[test]
    fn without_colour_each_kind_of_emoji_is_one_built_in_outline() {
        // The kinds of sequence in Unicode's UTS #51.
        let kinds = [
            "🎂",
            "😀",
            "☕",
            "🏖",
            "❤\u{fe0f}",
            "🎂\u{fe0e}",
            "👍🏽",
            "👨\u{200d}👩\u{200d}👧\u{200d}👦",
            "👩🏾\u{200d}⚕\u{fe0f}",
            "🏳\u{fe0f}\u{200d}🌈",
            "1\u{fe0f}\u{20e3}",
            "#\u{20e3}",
            "🇧🇷",
            "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
        ];
        for emoji in kinds {
            for language in ["en", "he"] {
                assert_eq!(runs(emoji, language), [("NotoEmoji-Regular".into(), 1)], "{emoji} in {language}");
            }
        }
    }

    #[test]
    fn digits_spaces_and_signs_beside_an_emoji_stay_type() {
        let expected = [("NotoEmoji-Regular".into(), 1), ("SourceSans3-Regular".into(), 6)];
        assert_eq!(runs("🎂 #1 ©™", "en"), expected);
    }
}
