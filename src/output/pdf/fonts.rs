//! Encodes text, and embeds the subset of each font that it uses.

use std::hash::BuildHasher;
use std::rc::Rc;
use std::sync::Arc;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Filter, Finish, Name, Pdf, Rect, Ref, Str};
use rustc_hash::{FxBuildHasher, FxHashMap};
use subsetter::GlyphRemapper;

use super::deflate::Compressor;
use crate::base::{Diagnostic, Result};
use crate::text::{Face, Shaped};

const IDENTITY: SystemInfo<'_> =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// Glyphs of one font that one command can show. Measures are in ems from the line's start.
pub(super) struct Segment {
    pub font: usize,
    pub x: f32,
    pub rise: f32,
    /// Character codes, each group followed by a step back in thousandths of an em.
    pub pieces: Vec<(Vec<u8>, f32)>,
    /// What it copies as, where the font's own table would say otherwise.
    pub actual_text: Option<String>,
}

struct UsedFont {
    face: Arc<Face>,
    codes: GlyphRemapper,
    /// By code: the text that each glyph first stood for.
    texts: Vec<Option<String>>,
}

#[derive(Default)]
pub(super) struct Fonts {
    used: Vec<UsedFont>,
    encoded: FxHashMap<*const Shaped, Rc<[Segment]>>,
}

pub(super) fn font_name(index: usize) -> String {
    format!("F{index}")
}

impl Fonts {
    pub fn encode(&mut self, line: &Arc<Shaped>) -> Rc<[Segment]> {
        if let Some(segments) = self.encoded.get(&Arc::as_ptr(line)) {
            return Rc::clone(segments);
        }
        let segments: Rc<[Segment]> = self.segments(line).into();
        self.encoded.insert(Arc::as_ptr(line), Rc::clone(&segments));
        segments
    }

    fn index_of(&mut self, face: &Arc<Face>) -> usize {
        self.used.iter().position(|font| Arc::ptr_eq(&font.face, face)).unwrap_or_else(|| {
            self.used.push(UsedFont {
                face: Arc::clone(face),
                codes: GlyphRemapper::new(),
                texts: Vec::new(),
            });
            self.used.len() - 1
        })
    }

    fn segments(&mut self, line: &Shaped) -> Vec<Segment> {
        let mut segments: Vec<Segment> = Vec::new();
        // Where the next glyph belongs, and where a reader would put it.
        let (mut pen, mut reader) = (0.0, 0.0);
        for run in &line.runs {
            let font = self.index_of(&run.face);
            for (glyphs, text) in run.clusters(&line.text) {
                let is_plain = matches!(glyphs, [glyph] if self.used[font].claim(glyph.id, text));
                let mut actual_text = (!is_plain).then(|| text.to_owned());
                for glyph in glyphs {
                    let x = pen + glyph.x_offset;
                    let goes_on = |last: &Segment| {
                        last.font == font
                            && last.rise == glyph.y_offset
                            && last.actual_text.is_none() == is_plain
                            && actual_text.is_none()
                    };
                    if !segments.last().is_some_and(goes_on) {
                        let actual_text = (!is_plain).then(|| actual_text.take().unwrap_or_default());
                        segments.push(Segment {
                            font,
                            x,
                            rise: glyph.y_offset,
                            pieces: Vec::new(),
                            actual_text,
                        });
                        reader = x;
                    }
                    let last = segments.len() - 1;
                    let step_back = ((reader - x) * 1000.0).round();
                    segments[last].add(self.used[font].codes.remap(glyph.id), step_back);
                    reader += run.face.advance(glyph.id) - step_back / 1000.0;
                    pen += glyph.advance;
                }
            }
        }
        segments
    }

    /// Writes every font. Returns their resource names and references.
    pub fn write(&self, pdf: &mut Pdf, next: &mut Ref) -> Result<Vec<(String, Ref)>> {
        let mut compressor = Compressor::new();
        (self.used.iter().enumerate())
            .map(|(index, font)| Ok((font_name(index), font.write(pdf, next, &mut compressor)?)))
            .collect()
    }
}

impl Segment {
    fn add(&mut self, code: u16, step_back: f32) {
        match self.pieces.last_mut() {
            Some((codes, _)) if step_back == 0.0 => codes.extend(code.to_be_bytes()),
            last => {
                last.into_iter().for_each(|(_, step)| *step = step_back);
                self.pieces.push((code.to_be_bytes().to_vec(), 0.0));
            }
        }
    }
}

impl UsedFont {
    /// Whether `glyph` copies as `text`; it does if it had no text yet.
    fn claim(&mut self, glyph: u16, text: &str) -> bool {
        let code = usize::from(self.codes.remap(glyph));
        if self.texts.len() <= code {
            self.texts.resize(code + 1, None);
        }
        glyph != 0 && self.texts[code].get_or_insert_with(|| text.to_owned()) == text
    }

    fn write(&self, pdf: &mut Pdf, next: &mut Ref, compressor: &mut Compressor) -> Result<Ref> {
        let face = &self.face;
        let [font, descendant, descriptor, program, to_unicode] = std::array::from_fn(|_| next.bump());
        let subset = subsetter::subset(&face.data, face.index, &self.codes).map_err(|cause| {
            Diagnostic::error(format!("cannot embed the font {face:?}: {cause}"))
                .hint("choose another with `--font`")
        })?;
        let tables = skrifa::FontRef::new(&subset).ok();
        let compact_outlines = tables.and_then(|tables| tables.table_data(skrifa::Tag::new(b"CFF ")));
        let name = format!("{}+{}", self.subset_tag(), face.postscript_name());
        let name = Name(name.as_bytes());

        pdf.type0_font(font)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(descendant)
            .to_unicode(to_unicode);
        let mut cid_font = pdf.cid_font(descendant);
        cid_font.subtype(if compact_outlines.is_some() { CidFontType::Type0 } else { CidFontType::Type2 });
        cid_font.base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
        if compact_outlines.is_none() {
            cid_font.cid_to_gid_map_predefined(Name(b"Identity"));
        }
        cid_font.widths().consecutive(
            0,
            self.codes.remapped_gids().map(|glyph| (face.advance(glyph) * 1e5).round() / 100.0),
        );
        cid_font.finish();

        let metrics = face.font.metrics().scaled_f32(1000.0);
        let (bounds, slant) =
            (metrics.bounds(), face.font.style_metrics().italic_angle.map_or(0.0, |angle| angle.to_f32()));
        let (ascent, descent) = metrics
            .typo_line()
            .or(metrics.hhea_line())
            .map_or((750.0, -250.0), |line| (line.ascender, line.descender));
        let mut about = pdf.font_descriptor(descriptor);
        about.name(name).flags(if slant == 0.0 {
            FontFlags::SYMBOLIC
        } else {
            FontFlags::SYMBOLIC | FontFlags::ITALIC
        });
        about.bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max)).italic_angle(slant);
        about.ascent(ascent).descent(descent).cap_height(metrics.cap_height().unwrap_or(ascent)).stem_v(80.0);
        if compact_outlines.is_some() {
            about.font_file3(program)
        } else {
            about.font_file2(program)
        };
        about.finish();

        let packed = compressor.compress(compact_outlines.map_or(&subset[..], |table| table.as_bytes()));
        let mut stream = pdf.stream(program, &packed);
        stream.filter(Filter::FlateDecode);
        match compact_outlines {
            Some(_) => stream.pair(Name(b"Subtype"), Name(b"CIDFontType0C")),
            None => stream.pair(Name(b"Length1"), subset.len() as i32),
        };
        stream.finish();

        let mut texts = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
        for (text, code) in self.texts.iter().zip(0u16..) {
            text.iter().for_each(|text| texts.pair_with_multiple(code, text.chars()));
        }
        pdf.stream(to_unicode, &compressor.compress(&texts.finish())).filter(Filter::FlateDecode);
        Ok(font)
    }

    /// Six capitals that tell this subset from others of the same font.
    fn subset_tag(&self) -> String {
        let hash = FxBuildHasher.hash_one(self.codes.remapped_gids().collect::<Vec<u16>>());
        (0..6).map(|place| char::from(b'A' + (hash / 26u64.pow(place) % 26) as u8)).collect()
    }
}
