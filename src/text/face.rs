//! One font file, opened.

use std::sync::Arc;

use harfrust::Font;
use harfrust::font::Blob;
use skrifa::string::StringId;
use skrifa::{FontRef, MetadataProvider};

pub(crate) struct Face {
    pub font: Font,
    pub data: Blob,
    /// Its place in a font collection.
    pub index: u32,
    pub units_per_em: f32,
}

impl Face {
    pub fn open(data: impl Into<Blob>, index: u32) -> Option<Arc<Self>> {
        let data = data.into();
        let font = Font::new(data.clone(), index)?;
        let units_per_em = f32::from(font.units_per_em());
        Some(Arc::new(Self { font, data, index, units_per_em }))
    }

    pub fn has(&self, letter: char) -> bool {
        self.font.charmap().map_unicode(letter).is_some_and(|glyph| glyph.to_u32() != 0)
    }

    /// The glyph's own advance, in ems.
    pub fn advance(&self, glyph: u16) -> f32 {
        self.font.glyph_metrics().h_advance(glyph.into()) / self.units_per_em
    }

    /// How far the glyph's ink reaches above and below the baseline, in ems.
    pub fn ink(&self, glyph: u16) -> (f32, f32) {
        let extents = self.font.glyph_metrics().extents(glyph.into());
        extents.map_or((0.0, 0.0), |ink| {
            (ink.y_bearing / self.units_per_em, (ink.height.abs() - ink.y_bearing) / self.units_per_em)
        })
    }

    pub fn postscript_name(&self) -> String {
        let tables = FontRef::from_index(&self.data, self.index).ok();
        let name =
            tables.and_then(|tables| tables.localized_strings(StringId::POSTSCRIPT_NAME).english_or_first());
        name.map_or_else(|| "Unnamed".into(), |name| name.chars().filter(char::is_ascii_graphic).collect())
    }
}

impl std::fmt::Debug for Face {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.postscript_name())
    }
}
