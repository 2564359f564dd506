//! Shapes text, each string once.

use std::ops::Range;
use std::sync::Arc;

use harfrust::{Buffer, Direction, Feature, Language, ShapeOptions, ShapePlan, ShaperFont, Tag};
use icu_properties::props::Script;
use rustc_hash::FxHashMap;

use super::itemize::{Line, Stretch};
use super::{FontLibrary, FontStyle, Glyph, Run, Shaped};
use crate::event::{Emphasis, RichText};

/// All that decides a text's glyphs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct TextStyle {
    pub font: FontStyle,
    /// Space between letters, in hundredths of an em.
    pub tracking: u8,
}

type Emphases = Vec<(Range<usize>, Emphasis)>;

/// A face by its address, which stays the same while the library lives.
type FaceId = usize;

pub(crate) struct Typesetter<'a> {
    fonts: &'a FontLibrary,
    language: Option<Language>,
    /// The direction of text that has no letters to show its own.
    right_to_left: bool,
    lines: FxHashMap<(TextStyle, bool, Emphases), FxHashMap<Box<str>, Arc<Shaped>>>,
    plans: FxHashMap<(FaceId, Option<harfrust::Script>, bool, bool), ShapePlan>,
    inks: FxHashMap<(FaceId, u16), (f32, f32)>,
    buffer: Buffer,
}

impl<'a> Typesetter<'a> {
    pub fn new(fonts: &'a FontLibrary, language: &str, right_to_left: bool) -> Self {
        Self {
            fonts,
            language: Language::new(language),
            right_to_left,
            lines: FxHashMap::default(),
            plans: FxHashMap::default(),
            inks: FxHashMap::default(),
            buffer: Buffer::new(),
        }
    }

    pub fn shape(&mut self, text: &str, style: TextStyle) -> Arc<Shaped> {
        self.shape_line(text, Vec::new(), style, self.direction_of(text))
    }

    /// Shapes a part of a paragraph, in the paragraph's direction.
    pub fn shape_part(&mut self, paragraph: &RichText, part: Range<usize>, style: TextStyle) -> Arc<Shaped> {
        let emphases = (paragraph.emphases().iter())
            .filter(|(bytes, _)| bytes.start < part.end && part.start < bytes.end)
            .map(|(bytes, emphasis)| {
                (bytes.start.saturating_sub(part.start)..bytes.end.min(part.end) - part.start, *emphasis)
            })
            .collect();
        self.shape_line(&paragraph.as_str()[part], emphases, style, self.direction_of(paragraph.as_str()))
    }

    fn direction_of(&self, text: &str) -> bool {
        if text.is_ascii() && !self.right_to_left {
            return false;
        }
        match unicode_bidi::get_base_direction(text) {
            unicode_bidi::Direction::Ltr => false,
            unicode_bidi::Direction::Rtl => true,
            unicode_bidi::Direction::Mixed => self.right_to_left,
        }
    }

    fn shape_line(
        &mut self,
        text: &str,
        emphases: Emphases,
        style: TextStyle,
        right_to_left: bool,
    ) -> Arc<Shaped> {
        let key = (style, right_to_left, emphases);
        if let Some(shaped) = self.lines.get(&key).and_then(|lines| lines.get(text)) {
            return Arc::clone(shaped);
        }
        let mut shaped = Shaped { text: text.to_owned(), right_to_left, ..Shaped::default() };
        if !text.is_empty() {
            let line = Line { text, emphases: &key.2, style: style.font, right_to_left };
            for stretch in line.stretches(self.fonts, &mut shaped.missing) {
                let run = self.shape_stretch(text, stretch, style.tracking);
                self.measure(&run, &mut shaped);
                shaped.runs.push(run);
            }
        }
        let shaped = Arc::new(shaped);
        self.lines.entry(key).or_default().insert(text.into(), Arc::clone(&shaped));
        shaped
    }

    fn shape_stretch(&mut self, line: &str, stretch: Stretch, tracking: u8) -> Run {
        let Stretch { bytes, face, style, script, right_to_left } = stretch;
        // Spacing out would break scripts whose letters join.
        let is_tracked = tracking > 0 && [Script::Latin, Script::Greek, Script::Cyrillic].contains(&script);
        let direction = if right_to_left { Direction::RightToLeft } else { Direction::LeftToRight };
        let buffer = &mut self.buffer;
        buffer.clear();
        buffer.push_str(&line[bytes.clone()]);
        buffer.set_pre_context(&line[..bytes.start]);
        buffer.set_post_context(&line[bytes.end..]);
        buffer.set_direction(direction);
        buffer.set_language(self.language.clone());
        buffer.guess_segment_properties();
        buffer.set_script(buffer.script().or(Some(harfrust::Script::LATIN)));

        let features = [
            Feature::new(Tag::new(b"tnum"), 1, ..),
            Feature::new(Tag::new(b"liga"), u32::from(!is_tracked), ..),
        ];
        let plan =
            (self.plans.entry((Arc::as_ptr(&face) as FaceId, buffer.script(), right_to_left, is_tracked)))
                .or_insert_with(|| {
                    ShapePlan::new(&face.font, direction, buffer.script(), self.language.as_ref(), &features)
                });
        harfrust::shape(
            &ShaperFont::new(&face.font),
            buffer,
            ShapeOptions::new().plan(Some(plan)).features(&features),
        )
        .expect("the plan was made for this buffer");

        let ems = |units: i32| units as f32 / face.units_per_em;
        let spacing = if is_tracked { f32::from(tracking) / 100.0 } else { 0.0 };
        let count = buffer.len();
        let glyphs = (buffer.glyph_infos().iter().zip(buffer.glyph_positions()).enumerate())
            .map(|(index, (info, position))| Glyph {
                id: info.glyph_id as u16,
                advance: ems(position.x_advance)
                    + if position.x_advance > 0 && index + 1 < count { spacing } else { 0.0 },
                x_offset: ems(position.x_offset),
                y_offset: ems(position.y_offset),
                cluster: info.cluster + bytes.start as u32,
            })
            .collect();
        Run { face, style, bytes, right_to_left, glyphs }
    }

    fn measure(&mut self, run: &Run, line: &mut Shaped) {
        for glyph in &run.glyphs {
            let (above, below) = *self
                .inks
                .entry((Arc::as_ptr(&run.face) as FaceId, glyph.id))
                .or_insert_with(|| run.face.ink(glyph.id));
            line.width += glyph.advance;
            line.ascent = line.ascent.max(above + glyph.y_offset);
            line.descent = line.descent.max(below - glyph.y_offset);
        }
    }
}
