//! The fonts on offer: the chosen one, the embedded ones, the user's files and the system's.

use std::sync::{Arc, OnceLock};

use super::catalog::{Catalog, plain_name};
use super::chosen::{self, Chosen};
use super::embedded::Embedded;
use super::{Face, FontStyle, Typeface};
use crate::base::{Diagnostic, ErrorKind, Locate, Result, Warnings, World};
use crate::settings::Settings;

/// Opens each font when it is first needed.
pub(crate) struct FontLibrary {
    pub(super) typeface: Typeface,
    /// Whether emoji may come in colour, from a font of the system's.
    pub(super) has_color: bool,
    first: FirstChoice,
    embedded: Embedded,
    /// The files of `fallback_fonts`.
    pub(super) given: Catalog,
    world: Arc<dyn World>,
    system: OnceLock<Catalog>,
}

enum FirstChoice {
    Source,
    DejaVu,
    Chosen(Chosen),
}

impl FontLibrary {
    pub fn new(
        typeface: Typeface,
        settings: &Settings,
        world: &Arc<dyn World>,
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let mut library = Self {
            typeface,
            has_color: true,
            first: FirstChoice::Source,
            embedded: Embedded::default(),
            given: chosen::fallback_fonts(settings, world)?,
            world: Arc::clone(world),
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
        let (path, origin) = (settings.path("font", name, &self.world), settings.origin("font"));
        let chosen = if chosen::is_file(name, &path) {
            Chosen::from_file(&path)
        } else {
            Chosen::from_family(name, self.system())
        };
        let chosen = chosen.at(origin).of_kind(ErrorKind::Font)?;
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
            FirstChoice::Source => self.embedded.source(self.typeface, style),
            FirstChoice::DejaVu => self.embedded.dejavu(style),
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
            2 => self.embedded.source(self.typeface, style),
            3 => self.embedded.source(self.typeface, upright),
            4 => self.embedded.source(Typeface::Sans, upright),
            _ => self.embedded.dejavu(style),
        })
    }

    /// The built-in emoji, which are outlines of one weight.
    pub(super) fn emoji(&self) -> &Arc<Face> {
        self.embedded.emoji()
    }

    /// The world's fonts, which the first call looks through.
    pub(super) fn system(&self) -> &Catalog {
        self.system.get_or_init(|| Catalog::of_world(self.world.as_ref()))
    }
}

// Threads may lay out pages from one library.
const _: fn(&FontLibrary) -> &dyn Sync = |library| library;
