//! Finds the font for one letter with its accents, or one emoji with its modifiers.

use std::sync::Arc;

use icu_properties::CodePointSetData;
use icu_properties::props::{DefaultIgnorableCodePoint, Script};
use rustc_hash::FxHashMap;

use super::catalog::{Member, plain_name};
use super::preference::{EMOJI_FAMILIES, HanForms, Repertoire, is_private, script_of};
use super::{Face, FontLibrary, FontStyle};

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

impl<'a> Fallback<'a> {
    pub fn new(fonts: &'a FontLibrary, language: &str) -> Self {
        let is_beyond = language.split('-').next().is_some_and(|code| BEYOND_DEJAVU.contains(&code));
        Self { fonts, prefers_system_arabic: is_beyond, found: FxHashMap::default() }
    }

    /// The first font that has all of `cluster`.
    pub fn find(&mut self, cluster: &str, style: FontStyle, forms: HanForms) -> Option<Arc<Face>> {
        let primary = self.fonts.primary(style);
        if !is_emoji_sequence(cluster) && covers(primary, cluster) {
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
        let among = |families: &mut dyn Iterator<Item = &[Member]>| {
            families.filter_map(|family| self.fonts.system().covering(family, &letters, style)).next()
        };
        let named =
            |names: &[String]| among(&mut names.iter().filter_map(|name| self.fonts.system().family(name)));
        let repertoire = if cluster.contains(AS_TEXT) { Repertoire::Symbols } else { Repertoire::of(first) };
        let suited = || named(&repertoire.families(self.fonts.typeface, forms));
        let better_than_embedded = if is_emoji_sequence(cluster) {
            named(&EMOJI_FAMILIES.map(String::from))
        } else if self.prefers_system_arabic && script_of(first) == Script::Arabic {
            suited()
        } else {
            None
        };
        let found = better_than_embedded
            .or_else(|| self.fonts.at_hand(style).find(|face| covers(face, cluster)).cloned());
        // A private character means something else in every font that has it.
        if found.is_some() || is_private(first) {
            return found;
        }
        suited().or_else(|| among(&mut self.fonts.system().families().filter(|family| is_for_text(family))))
    }
}

/// False for macOS's hidden fonts, and for those that have a placeholder for every character.
fn is_for_text(family: &[Member]) -> bool {
    let name = plain_name(family[0].family_name());
    !name.starts_with('.') && !name.starts_with("lastresort") && name != "adobenotdef"
}
