//! Shapes text, each string once.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use harfrust::{Buffer, BufferFlags, Direction, Feature, Language, ShapeOptions, ShapePlan, ShaperFont, Tag};
use icu_properties::props::Script;
use rustc_hash::FxHashMap;

use super::direction;
use super::fallback::Fallback;
use super::hyphens::Hyphenator;
use super::itemize::{Line, Markup, Stretch};
use super::preference::{HanForms, is_european};
use super::wrap::Breaks;
use super::{Face, FontLibrary, FontStyle, Glyph, Run, Shaped};
use crate::event::Emphasis;

/// All that decides a text's glyphs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct TextStyle {
    pub font: FontStyle,
    /// Space between letters, in hundredths of an em.
    pub tracking: u8,
}

/// A face by its address, which stays the same while the library lives.
type FaceId = usize;

pub(crate) struct Typesetter<'a> {
    fallback: Fallback<'a>,
    language: Option<Language>,
    /// Those of the language, if it is written with Han characters.
    forms: Option<HanForms>,
    /// The direction of text that has no letters to show its own.
    right_to_left: bool,
    lines: FxHashMap<(TextStyle, Markup), FxHashMap<Box<str>, Arc<Shaped>>>,
    pub(super) hyphenator: Option<Hyphenator>,
    /// By the address of the paragraph's one-line form, which `lines` keeps alive.
    pub(super) breaks: FxHashMap<*const Shaped, Rc<Breaks>>,
    plans: FxHashMap<(FaceId, Option<harfrust::Script>, bool, bool), ShapePlan>,
    inks: FxHashMap<(FaceId, u16), (f32, f32)>,
    buffer: Buffer,
}

impl<'a> Typesetter<'a> {
    pub fn new(fonts: &'a FontLibrary, language: &str, right_to_left: bool) -> Self {
        Self {
            fallback: Fallback::new(fonts, language),
            forms: HanForms::of_language(language),
            language: Language::new(language),
            right_to_left,
            lines: FxHashMap::default(),
            hyphenator: Hyphenator::of(language),
            breaks: FxHashMap::default(),
            plans: FxHashMap::default(),
            inks: FxHashMap::default(),
            buffer: Buffer::new(),
        }
    }

    pub fn shape(&mut self, text: &str, style: TextStyle) -> Arc<Shaped> {
        self.shape_line(text, self.markup(text, &[]), style)
    }

    /// What must be known of a whole paragraph to shape any line of it.
    pub(super) fn markup(&self, text: &str, emphases: &[(Range<usize>, Emphasis)]) -> Markup {
        let (right_to_left, levels) = direction::resolve(text, self.right_to_left);
        let forms = match self.forms {
            None if !text.is_ascii() => HanForms::of_text(text),
            forms => forms.unwrap_or_default(),
        };
        Markup { emphases: emphases.to_vec(), levels, right_to_left, forms }
    }

    pub(super) fn shape_line(&mut self, text: &str, markup: Markup, style: TextStyle) -> Arc<Shaped> {
        let key = (style, markup);
        if let Some(shaped) = self.lines.get(&key).and_then(|lines| lines.get(text)) {
            return Arc::clone(shaped);
        }
        let mut shaped =
            Shaped { text: text.to_owned(), right_to_left: key.1.right_to_left, ..Shaped::default() };
        if !text.is_empty() {
            let line = Line { text, markup: &key.1, style: style.font };
            let mut stretches =
                line.stretches(&mut self.fallback, &mut shaped.missing).into_iter().peekable();
            while let Some(stretch) = stretches.next() {
                let run = self.shape_stretch(text, stretch, style.tracking, stretches.peek().is_none());
                self.measure(&run, &mut shaped);
                shaped.runs.push(run);
            }
        }
        let shaped = Arc::new(shaped);
        self.lines.entry(key).or_default().insert(text.into(), Arc::clone(&shaped));
        shaped
    }

    fn shape_stretch(&mut self, line: &str, stretch: Stretch, tracking: u8, ends_line: bool) -> Run {
        let Stretch { bytes, face, style, script, right_to_left } = stretch;
        // Spacing out would break scripts whose letters join.
        let is_tracked = tracking > 0 && !right_to_left && (is_european(script) || script == Script::Common);
        let direction = if right_to_left { Direction::RightToLeft } else { Direction::LeftToRight };
        let buffer = &mut self.buffer;
        buffer.clear();
        buffer.push_str(&line[bytes.clone()]);
        buffer.set_pre_context(&line[..bytes.start]);
        buffer.set_post_context(&line[bytes.end..]);
        buffer.set_flags(BufferFlags::REMOVE_DEFAULT_IGNORABLES);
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
        let options = ShapeOptions::new().plan(Some(plan)).features(&features);
        if harfrust::shape(&ShaperFont::new(&face.font), buffer, options).is_err() {
            // The font's rules ran away. One glyph for each character can still be read.
            return Run {
                glyphs: unshaped(&face, line, bytes.clone(), right_to_left),
                face,
                style,
                bytes,
                right_to_left,
            };
        }

        let ems = |units: i32| units as f32 / face.units_per_em;
        let spacing = if is_tracked { f32::from(tracking) / 100.0 } else { 0.0 };
        let count = buffer.len();
        let glyphs = (buffer.glyph_infos().iter().zip(buffer.glyph_positions()).enumerate())
            .map(|(index, (info, position))| Glyph {
                id: info.glyph_id as u16,
                advance: ems(position.x_advance)
                    + if position.x_advance > 0 && !(ends_line && index + 1 == count) {
                        spacing
                    } else {
                        0.0
                    },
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

fn unshaped(face: &Face, line: &str, bytes: Range<usize>, right_to_left: bool) -> Vec<Glyph> {
    let glyph = |(offset, letter)| {
        let id = face.glyph(letter).unwrap_or_default();
        Glyph {
            id,
            advance: face.advance(id),
            x_offset: 0.0,
            y_offset: 0.0,
            cluster: (bytes.start + offset) as u32,
        }
    };
    let glyphs = line[bytes.clone()].char_indices().map(glyph);
    if right_to_left { glyphs.rev().collect() } else { glyphs.collect() }
}
