//! The fonts on offer: the chosen one, the embedded ones and the system's.

use std::sync::{Arc, OnceLock};

use super::Face;
use super::catalog::{Catalog, plain_name};
use super::chosen::{self, Chosen};
use crate::base::{Diagnostic, Locate, Result, Warnings, keywords};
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

impl Weight {
    /// On the scale of OpenType and CSS.
    pub(super) fn number(self) -> u16 {
        [300, 400, 700][self as usize]
    }
}

impl FontStyle {
    pub(super) const COUNT: usize = 6;

    /// Its place in [`FontStyle::all`].
    pub(super) fn index(self) -> usize {
        self.weight as usize * 2 + usize::from(self.italic)
    }

    pub(super) fn all() -> impl Iterator<Item = Self> {
        ([Weight::Light, Weight::Regular, Weight::Bold].into_iter())
            .flat_map(|weight| [false, true].map(|italic| Self { weight, italic }))
    }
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
/// Not compressed: the system then reads only the pages of it that a run uses.
static EMOJI: &[u8] = include_bytes!("../../styles/fonts/NotoEmoji-Regular.ttf");

pub(super) const EMBEDDED_NAMES: [&str; 3] = ["Source Sans 3", "Source Serif 4", "DejaVu Sans"];

/// Opens each font when it is first needed.
pub(crate) struct FontLibrary {
    pub(super) typeface: Typeface,
    /// Whether emoji may come in colour, from a font of the system's.
    pub(super) has_color: bool,
    first: FirstChoice,
    source: [[OnceLock<Arc<Face>>; 5]; 2],
    dejavu: [OnceLock<Arc<Face>>; 2],
    emoji: OnceLock<Arc<Face>>,
    system: OnceLock<Catalog>,
}

enum FirstChoice {
    Source,
    DejaVu,
    Chosen(Chosen),
}

impl FontLibrary {
    pub fn new(typeface: Typeface, settings: &Settings, warnings: &mut Warnings) -> Result<Self> {
        let mut library = Self {
            typeface,
            has_color: true,
            first: FirstChoice::Source,
            source: Default::default(),
            dejavu: Default::default(),
            emoji: OnceLock::new(),
            system: OnceLock::new(),
        };
        let Some(name) = &settings.font else { return Ok(library) };
        match plain_name(name).as_str() {
            "sans" | "sansserif" | "sourcesans3" => library.typeface = Typeface::Sans,
            "serif" | "sourceserif4" => library.typeface = Typeface::Serif,
            "dejavusans" => library.first = FirstChoice::DejaVu,
            _ => library.first = FirstChoice::Chosen(library.choose(name, settings, warnings)?),
        }
        Ok(library)
    }

    /// On pages without colour, emoji are outlines even where the system has pictures of them.
    pub fn with_color(self, has_color: bool) -> Self {
        Self { has_color, ..self }
    }

    fn choose(&self, name: &str, settings: &Settings, warnings: &mut Warnings) -> Result<Chosen> {
        let (path, origin) = (settings.path("font", name), settings.origin("font"));
        let chosen = match chosen::is_file(name, &path) {
            true => Chosen::from_file(&path),
            false => Chosen::from_family(name, self.system()),
        }
        .at(origin)?;
        if !chosen.has_bold() {
            warnings.push(
                Diagnostic::note(format!(
                    "the font `{name}` has no bolder weight, so nothing prints in bold"
                ))
                .hint("install its bold too, or put that file beside this one")
                .at(origin),
            );
        }
        Ok(chosen)
    }

    pub fn primary(&self, style: FontStyle) -> &Arc<Face> {
        match &self.first {
            FirstChoice::Source => self.source(self.typeface, style),
            FirstChoice::DejaVu => self.dejavu(style),
            FirstChoice::Chosen(chosen) => chosen.face(style),
        }
    }

    /// Whether the first choice is known to have all of ASCII.
    pub(super) fn is_embedded(&self) -> bool {
        !matches!(self.first, FirstChoice::Chosen(_))
    }

    /// The fonts that need no search, best first. Italics have fewer letters than their uprights.
    pub(super) fn at_hand(&self, style: FontStyle) -> impl Iterator<Item = &Arc<Face>> {
        let upright = FontStyle { italic: false, ..style };
        (0..6).map(move |rank| match rank {
            0 => self.primary(style),
            1 => self.primary(upright),
            2 => self.source(self.typeface, style),
            3 => self.source(self.typeface, upright),
            4 => self.source(Typeface::Sans, upright),
            _ => self.dejavu(style),
        })
    }

    /// The built-in emoji, which are outlines of one weight.
    pub(super) fn emoji(&self) -> &Arc<Face> {
        self.emoji.get_or_init(|| Face::embedded(EMOJI))
    }

    /// Scans the system's font folders on the first call.
    pub(super) fn system(&self) -> &Catalog {
        self.system.get_or_init(Catalog::of_system)
    }

    fn source(&self, typeface: Typeface, style: FontStyle) -> &Arc<Face> {
        let index = match (style.italic, style.weight) {
            (false, weight) => weight as usize,
            (true, Weight::Bold) => 4,
            (true, _) => 3,
        };
        let family = if typeface == Typeface::Serif { &SERIF } else { &SANS };
        self.source[typeface as usize][index].get_or_init(|| Face::embedded(family[index]))
    }

    fn dejavu(&self, style: FontStyle) -> &Arc<Face> {
        let bold = style.weight == Weight::Bold;
        self.dejavu[usize::from(bold)]
            .get_or_init(|| Face::embedded(if bold { dejavu::sans::bold() } else { dejavu::sans::regular() }))
    }
}

impl Face {
    pub fn is_built_in_emoji(&self) -> bool {
        std::ptr::eq(&self.data[..], EMOJI)
    }
}

// Threads may lay out pages from one library.
const _: fn(&FontLibrary) -> &dyn Sync = |library| library;
