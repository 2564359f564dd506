//! A subset of a TrueType or OpenType font, embedded as a composite (Type 0) font.

use std::fmt::Write;
use std::hash::BuildHasher;
use std::sync::Arc;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo};
use pdf_writer::{Filter, Finish, Name, Rect, Ref, Str};
use rustc_hash::FxBuildHasher;
use subsetter::GlyphRemapper;

use super::{File, width};
use crate::base::{Diagnostic, Result};
use crate::text::Face;

const IDENTITY: SystemInfo<'_> =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// The most entries that a block of a CMap may have.
const BLOCK: usize = 100;

pub(super) struct Composite {
    pub face: Arc<Face>,
    subset: GlyphRemapper,
    /// By code: its glyph's number in the subset, and what it copies as.
    codes: Vec<(u16, Box<str>)>,
}

impl Composite {
    pub fn new(face: &Arc<Face>) -> Self {
        // Code 0 is kept for the glyph of missing characters, as the subset's glyph 0 is.
        Self { face: Arc::clone(face), subset: GlyphRemapper::new(), codes: vec![(0, "\u{fffd}".into())] }
    }

    /// A new code, unless the font is full.
    pub fn add(&mut self, glyph: u16, text: &str) -> Option<u16> {
        let code = u16::try_from(self.codes.len()).ok().filter(|&code| code < u16::MAX)?;
        self.codes.push((self.subset.remap(glyph), text.into()));
        Some(code)
    }

    pub fn write(&self, file: &mut File<'_>) -> Result<Ref> {
        let face = &self.face;
        let [font, descendant, descriptor, program] = std::array::from_fn(|_| file.next.bump());
        let subset = subsetter::subset(&face.data, face.index, &self.subset).map_err(|cause| {
            Diagnostic::error(format!("cannot embed the font {face:?}: {cause}"))
                .hint("its file may be damaged: replace it, or choose another with `--font`")
        })?;
        let tables = skrifa::FontRef::new(&subset).ok();
        let compact_outlines = tables.and_then(|tables| tables.table_data(skrifa::Tag::new(b"CFF ")));
        let is_compact = compact_outlines.is_some();
        let tag = self.subset_tag();
        let name = format!("{tag}+{}", face.postscript_name());
        let name = Name(name.as_bytes());

        let to_unicode = file.to_unicode((0u16..).zip(self.codes.iter().map(|(_, text)| &**text)));
        let encoding = self.write_encoding(file, &format!("{tag}-H"));
        let mut top = file.pdf.type0_font(font);
        top.base_font(name).descendant_font(descendant).to_unicode(to_unicode);
        match encoding {
            Some(map) => top.encoding_cmap(map),
            None => top.encoding_predefined(Name(b"Identity-H")),
        };
        top.finish();

        let mut cid_font = file.pdf.cid_font(descendant);
        cid_font.subtype(if is_compact { CidFontType::Type0 } else { CidFontType::Type2 });
        cid_font.base_font(name).system_info(IDENTITY).font_descriptor(descriptor);
        if !is_compact {
            cid_font.cid_to_gid_map_predefined(Name(b"Identity"));
        }
        cid_font.widths().consecutive(0, self.subset.remapped_gids().map(|glyph| width(face, glyph)));
        cid_font.finish();

        let mut about = file.pdf.font_descriptor(descriptor);
        describe(about.name(name), face);
        if is_compact {
            about.font_file3(program)
        } else {
            about.font_file2(program)
        };
        about.finish();

        let packed = file.compressor.compress(compact_outlines.map_or(&subset[..], |table| table.as_bytes()));
        let mut stream = file.pdf.stream(program, &packed);
        stream.filter(Filter::FlateDecode);
        match is_compact {
            true => stream.pair(Name(b"Subtype"), Name(b"CIDFontType0C")),
            false => stream.pair(Name(b"Length1"), subset.len() as i32),
        };
        Ok(font)
    }

    /// Writes the map from codes to glyphs, if some glyph stands for several texts.
    fn write_encoding(&self, file: &mut File<'_>, name: &str) -> Option<Ref> {
        let pairs = || (0u16..).zip(self.codes.iter().map(|(glyph, _)| *glyph));
        if pairs().all(|(code, glyph)| code == glyph) {
            return None;
        }
        let mut map = format!(
            "%!PS-Adobe-3.0 Resource-CMap\n/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n\
             /CIDSystemInfo 3 dict dup begin\n/Registry (Adobe) def\n/Ordering (Identity) def\n\
             /Supplement 0 def\nend def\n/CMapName /{name} def\n/CMapType 1 def\n/WMode 0 def\n\
             1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n"
        );
        for block in pairs().collect::<Vec<_>>().chunks(BLOCK) {
            let _ = writeln!(map, "{} begincidchar", block.len());
            map.extend(block.iter().map(|(code, glyph)| format!("<{code:04X}> {glyph}\n")));
            map.push_str("endcidchar\n");
        }
        map.push_str("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n");
        let (id, packed) = (file.next.bump(), file.compressor.compress(map.as_bytes()));
        file.pdf
            .cmap(id, &packed)
            .name(Name(name.as_bytes()))
            .system_info(IDENTITY)
            .filter(Filter::FlateDecode);
        Some(id)
    }

    /// Six capitals that tell this subset from others of the same font.
    fn subset_tag(&self) -> String {
        let hash = FxBuildHasher.hash_one((self.face.postscript_name(), &self.codes));
        (0..6).map(|place| char::from(b'A' + (hash / 26u64.pow(place) % 26) as u8)).collect()
    }
}

fn describe(about: &mut pdf_writer::writers::FontDescriptor<'_>, face: &Face) {
    /// Required, but used only to imitate a font that is not embedded.
    const STEM_WIDTH: f32 = 80.0;
    let metrics = face.font.metrics().scaled_f32(1000.0);
    let (bounds, slant) =
        (metrics.bounds(), face.font.style_metrics().italic_angle.map_or(0.0, |angle| angle.to_f32()));
    let line = metrics.typo_line().or(metrics.hhea_line());
    let (ascent, descent) = line.map_or((750.0, -250.0), |line| (line.ascender, -line.descender.abs()));
    about.flags(if slant == 0.0 { FontFlags::SYMBOLIC } else { FontFlags::SYMBOLIC | FontFlags::ITALIC });
    about.bbox(Rect::new(bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max)).italic_angle(slant);
    about
        .ascent(ascent)
        .descent(descent)
        .cap_height(metrics.cap_height().unwrap_or(ascent))
        .stem_v(STEM_WIDTH);
}
