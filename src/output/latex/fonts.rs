//! The fonts that lualatex and xelatex must find for text beyond Latin Modern.

use std::collections::BTreeSet;
use std::sync::Arc;

use icu_properties::props::Script;
use icu_properties::{CodePointMapData, PropertyNamesLong, PropertyNamesShort};
use rustc_hash::FxHashMap;
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider, Tag};

use super::emoji::Emoji;
use super::escape::{is_basic, is_invisible};
use crate::text::{Face, Typeface};

/// Common families to fall back on, each with the scale that makes it as wide as ours.
const SANS_STAND_INS: &str = "Noto Sans=0.92,DejaVu Sans=0.84,Arial=0.94,Symbola=1";
const SERIF_STAND_INS: &str =
    "Noto Serif=0.92,DejaVu Serif=0.84,Times New Roman=1.05,DejaVu Sans=0.84,Symbola=1";

/// What the preamble calls the user's own font.
const MAIN: &str = "Main";

#[derive(Clone, PartialEq)]
struct Family {
    name: String,
    has_outlines: bool,
}

pub(super) struct Font {
    pub name: String,
    family: Family,
    script: Script,
    /// Beyond ASCII.
    pub characters: BTreeSet<char>,
}

pub(super) struct Fonts {
    /// If the user chose a font, it is the first.
    pub list: Vec<Font>,
    pub has_own_font: bool,
    /// For each font that pdflatex lacks, the first text in it.
    pub samples: Vec<(Script, String)>,
    /// What is drawn, and so needs no font.
    pub emoji: Emoji,
    typeface: Typeface,
    main: Option<Family>,
    families: FxHashMap<*const Face, Family>,
}

impl Fonts {
    /// `main` is the face that sets most of the pages.
    pub fn new(typeface: Typeface, main: Option<&Face>) -> Self {
        let main = main.map(family_of);
        let own = main.clone().filter(|family| !["Source Sans 3", "Source Serif 4"].contains(&&*family.name));
        let list: Vec<Font> = (own.into_iter())
            .map(|family| Font {
                name: MAIN.into(),
                family,
                script: Script::Latin,
                characters: BTreeSet::new(),
            })
            .collect();
        let has_own_font = !list.is_empty();
        Self {
            list,
            has_own_font,
            samples: Vec::new(),
            emoji: Emoji::default(),
            typeface,
            main,
            families: FxHashMap::default(),
        }
    }

    fn family(&mut self, face: &Arc<Face>) -> &Family {
        self.families.entry(Arc::as_ptr(face)).or_insert_with(|| family_of(face))
    }

    pub fn is_main(&mut self, face: &Arc<Face>) -> bool {
        let family = self.families.entry(Arc::as_ptr(face)).or_insert_with(|| family_of(face));
        self.main.as_ref() == Some(family)
    }

    /// Whether the main font has `text`, which Latin Modern has and `face` has set.
    pub fn main_has(&mut self, face: &Arc<Face>, text: &str) -> bool {
        !self.has_own_font || text.trim().is_empty() || self.is_main(face)
    }

    /// The index of the font for `text`, which `face` has set.
    pub fn add(&mut self, face: &Arc<Face>, text: &str) -> usize {
        let (family, script) = (self.family(face).clone(), script_of(text));
        let is_it = |font: &Font| font.family == family && font.script == script && font.name != MAIN;
        let index = self.list.iter().position(is_it);
        let index = index.unwrap_or_else(|| {
            let word: String = script_name(script).chars().filter(char::is_ascii_alphabetic).collect();
            let name = match self.list.iter().filter(|font| font.script == script).count() {
                0 => word,
                others => format!("{word}{}", others + 1),
            };
            self.list.push(Font { name, family, script, characters: BTreeSet::new() });
            self.list.len() - 1
        });
        if self.samples.iter().all(|(known, _)| *known != script) {
            self.samples.push((script, text.trim().to_owned()));
        }
        let needs_a_glyph =
            |letter: &char| !letter.is_ascii() && !letter.is_whitespace() && !is_invisible(*letter);
        self.list[index].characters.extend(text.chars().filter(needs_a_glyph));
        index
    }

    pub fn name(&self, index: usize) -> &str {
        &self.list[index].name
    }

    /// The families for `\NewFont` to try: the one in the PDF, then the common ones.
    pub fn families(&self, font: &Font) -> String {
        let own = format!("{}{}=1", if font.family.has_outlines { "" } else { "*" }, font.family.name);
        if font.name == MAIN {
            return own;
        }
        let stand_ins = if self.typeface == Typeface::Serif { SERIF_STAND_INS } else { SANS_STAND_INS };
        let others =
            stand_ins.split(',').filter(|other| !other.starts_with(&format!("{}=", font.family.name)));
        std::iter::once(own.as_str()).chain(others).collect::<Vec<_>>().join(",")
    }
}

impl Font {
    /// Its script as HarfBuzz names it.
    pub fn script_tag(&self) -> String {
        let script = if self.script == Script::Common { Script::Latin } else { self.script };
        PropertyNamesShort::<Script>::new().get(script).unwrap_or("latn").to_lowercase()
    }
}

/// The script of the first letter that has one. Japanese counts as one script.
pub(super) fn script_of(text: &str) -> Script {
    let script = |letter| CodePointMapData::<Script>::new().get(letter);
    let is_telling = |script: &Script| ![Script::Common, Script::Inherited, Script::Unknown].contains(script);
    let rare_first = text.chars().filter(|&letter| !is_basic(letter)).chain(text.chars());
    match rare_first.map(script).find(is_telling).unwrap_or(Script::Common) {
        Script::Hiragana | Script::Katakana => Script::Han,
        script => script,
    }
}

pub(super) fn script_name(script: Script) -> String {
    match script {
        Script::Common => "Symbols".into(),
        Script::Latin => "Extended Latin".into(),
        Script::Han => "CJK".into(),
        _ => PropertyNamesLong::<Script>::new().get(script).unwrap_or("Other").replace('_', " "),
    }
}

fn family_of(face: &Face) -> Family {
    let Ok(tables) = FontRef::from_index(&face.data, face.index) else {
        return Family { name: "Unnamed".into(), has_outlines: true };
    };
    let name = [StringId::TYPOGRAPHIC_FAMILY_NAME, StringId::FAMILY_NAME]
        .into_iter()
        .find_map(|id| tables.localized_strings(id).english_or_first());
    // A font's name is not ours to trust.
    let is_harmless = |letter: &char| letter.is_alphanumeric() || " -.".contains(*letter);
    Family {
        name: name.map_or_else(|| "Unnamed".into(), |name| name.chars().filter(is_harmless).collect()),
        has_outlines: [b"glyf", b"CFF ", b"CFF2"]
            .iter()
            .any(|tag| tables.table_data(Tag::new(tag)).is_some()),
    }
}
