//! The fonts that are built in.

use std::sync::{Arc, OnceLock};

use super::{Face, FontStyle, Weight};
use crate::base::keywords;

keywords! {
    /// The embedded families.
    #[derive(Default)]
    Typeface("typeface") { #[default] Sans = "sans", Serif = "serif", }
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

/// Places in a family. The three before them are the upright weights; there is no light italic.
const ITALIC: usize = 3;
const BOLD_ITALIC: usize = 4;

static SANS: [&[u8]; 5] = family!("SourceSans3");
static SERIF: [&[u8]; 5] = family!("SourceSerif4");
/// Not compressed: the system then reads only the pages of it that a run uses.
static EMOJI: &[u8] = include_bytes!("../../styles/fonts/NotoEmoji-Regular.ttf");

pub(crate) const NAMES: [&str; 3] = ["Source Sans 3", "Source Serif 4", "DejaVu Sans"];

/// Opens each font when it is first needed.
#[derive(Default)]
pub(super) struct Embedded {
    source: [[OnceLock<Arc<Face>>; 5]; 2],
    dejavu: [OnceLock<Arc<Face>>; 2],
    emoji: OnceLock<Arc<Face>>,
}

impl Embedded {
    pub fn emoji(&self) -> &Arc<Face> {
        self.emoji.get_or_init(|| Face::embedded(EMOJI))
    }

    pub fn source(&self, typeface: Typeface, style: FontStyle) -> &Arc<Face> {
        let index = if !style.italic {
            style.weight as usize
        } else if style.weight == Weight::Bold {
            BOLD_ITALIC
        } else {
            ITALIC
        };
        let family = if typeface == Typeface::Serif { &SERIF } else { &SANS };
        self.source[typeface as usize][index].get_or_init(|| Face::embedded(family[index]))
    }

    pub fn dejavu(&self, style: FontStyle) -> &Arc<Face> {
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
