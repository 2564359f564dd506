//! The fonts on offer, and which of them sets a character.

use std::sync::{Arc, OnceLock};

use super::Face;
use crate::base::{Result, keywords};
use crate::settings::Settings;

keywords! {
    #[derive(Default)]
    Weight("weight") { Light = "light", #[default] Regular = "regular", Bold = "bold", }
}

keywords! {
    /// The embedded families.
    #[derive(Default)]
    Typeface("typeface") { #[default] Sans = "sans", Serif = "serif", }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct FontStyle {
    pub weight: Weight,
    pub italic: bool,
}

macro_rules! family {
    ($name:literal) => {
        [
            include_bytes!(concat!("../../styles/fonts/", $name, "-Light.otf")),
            include_bytes!(concat!("../../styles/fonts/", $name, "-Regular.otf")),
            include_bytes!(concat!("../../styles/fonts/", $name, "-Semibold.otf")),
            include_bytes!(concat!("../../styles/fonts/", $name, "-It.otf")),
            include_bytes!(concat!("../../styles/fonts/", $name, "-SemiboldIt.otf")),
        ]
    };
}

static SANS: [&[u8]; 5] = family!("SourceSans3");
static SERIF: [&[u8]; 5] = family!("SourceSerif4");

/// Opens each font when it is first needed.
pub(crate) struct FontLibrary {
    family: &'static [&'static [u8]; 5],
    faces: [OnceLock<Arc<Face>>; 5],
    fallbacks: [OnceLock<Arc<Face>>; 2],
}

impl FontLibrary {
    pub fn new(
        typeface: Typeface,
        _settings: &Settings,
        _warnings: &mut crate::base::Warnings,
    ) -> Result<Self> {
        let family = if typeface == Typeface::Serif { &SERIF } else { &SANS };
        Ok(Self { family, faces: Default::default(), fallbacks: Default::default() })
    }

    pub fn primary(&self, style: FontStyle) -> &Arc<Face> {
        let index = match (style.italic, style.weight) {
            (false, weight) => weight as usize,
            (true, Weight::Bold) => 4,
            (true, _) => 3,
        };
        self.faces[index].get_or_init(|| embedded(self.family[index]))
    }

    /// The first font that has all these letters.
    pub fn covering(&self, letters: &[char], style: FontStyle) -> Option<Arc<Face>> {
        let covers = |face: &&Arc<Face>| letters.iter().all(|&letter| face.has(letter));
        let upright = || Some(self.primary(FontStyle { italic: false, ..style })).filter(covers);
        let fallback = || Some(self.fallback(style.weight == Weight::Bold)).filter(covers);
        Some(self.primary(style)).filter(covers).or_else(upright).or_else(fallback).cloned()
    }

    fn fallback(&self, bold: bool) -> &Arc<Face> {
        self.fallbacks[usize::from(bold)]
            .get_or_init(|| embedded(if bold { dejavu::sans::bold() } else { dejavu::sans::regular() }))
    }
}

fn embedded(data: &'static [u8]) -> Arc<Face> {
    Face::open(data, 0).expect("the embedded fonts are valid")
}

/// What to install to get `letter`.
pub(crate) fn font_advice(_letter: char) -> String {
    "install a font that has it".into()
}
