//! Placed pages as PDF.

mod content;
mod deflate;
mod fonts;
mod outline;
mod text;

use pdf_writer::types::{Direction, PageLayout};
use pdf_writer::{Filter, Finish, Name, Pdf, Ref, TextStr};

use crate::base::{Rect, Result};
use crate::layout::placed::{Document, Item, Page};
use content::{Resources, stamp_name};

const COMPACT: pdf_writer::Settings = pdf_writer::Settings { pretty: false };

/// How far a stamp's strokes and letters may reach beyond its box.
const STAMP_OVERHANG: f32 = 4.0;

pub(crate) fn write(document: &Document) -> Result<Vec<u8>> {
    let mut pdf = Pdf::with_settings(COMPACT);
    pdf.set_version(1, 7);
    let mut next = Ref::new(1);
    let [catalog, tree, shared, info] = std::array::from_fn(|_| next.bump());
    let page_refs: Vec<Ref> = document.pages.iter().map(|_| next.bump()).collect();

    let mut resources = Resources::default();
    let mut streams: Vec<Vec<u8>> =
        document.pages.iter().map(|page| content::write(&page.items, page.size, &mut resources)).collect();
    let mut stamps = Vec::new();
    while let Some(stamp) = resources.stamps.get(stamps.len()).cloned() {
        streams.push(content::write(&stamp.items, stamp.size, &mut resources));
        stamps.push((next.bump(), stamp.size));
    }
    let (streams, fonts) = deflate::all_while(&streams, || resources.fonts.write(&mut pdf, &mut next));
    let fonts = fonts?;

    for ((page, &page_ref), stream) in document.pages.iter().zip(&page_refs).zip(&streams) {
        let contents = next.bump();
        pdf.stream(contents, stream).filter(Filter::FlateDecode);
        let links = write_links(&mut pdf, &mut next, page, &page_refs);
        let mut writer = pdf.page(page_ref);
        writer
            .parent(tree)
            .media_box(flipped(page.size.into(), page))
            .contents(contents)
            .pair(Name(b"Resources"), shared);
        if !links.is_empty() {
            writer.annotations(links);
        }
    }
    for (&(stamp_ref, size), stream) in stamps.iter().zip(&streams[document.pages.len()..]) {
        let bounds = pdf_writer::Rect::new(
            -STAMP_OVERHANG,
            -STAMP_OVERHANG,
            size.width + STAMP_OVERHANG,
            size.height + STAMP_OVERHANG,
        );
        pdf.form_xobject(stamp_ref, stream)
            .bbox(bounds)
            .filter(Filter::FlateDecode)
            .pair(Name(b"Resources"), shared);
    }

    let mut dictionary = pdf.indirect(shared).start::<pdf_writer::writers::Resources<'_>>();
    dictionary.fonts().pairs(fonts.iter().map(|(name, font)| (Name(name.as_bytes()), *font)));
    let names: Vec<String> = (0..stamps.len()).map(stamp_name).collect();
    dictionary
        .x_objects()
        .pairs(names.iter().zip(&stamps).map(|(name, (stamp, _))| (Name(name.as_bytes()), *stamp)));
    dictionary.finish();

    pdf.pages(tree).count(page_refs.len() as i32).kids(page_refs.iter().copied());
    let outline = outline::write(&mut pdf, &mut next, &document.bookmarks, &page_refs);
    write_catalog(&mut pdf, document, catalog, tree, outline);
    let mut about = pdf.document_info(info);
    about.title(TextStr(&document.title)).producer(TextStr("agendum"));
    if let Some(author) = &document.author {
        about.author(TextStr(author));
    }
    about.finish();
    Ok(pdf.finish())
}

fn write_catalog(pdf: &mut Pdf, document: &Document, id: Ref, tree: Ref, outline: Option<Ref>) {
    let mut catalog = pdf.catalog(id);
    catalog.pages(tree).lang(TextStr(&document.language));
    if document.facing {
        catalog.page_layout(PageLayout::TwoPageRight);
    }
    if let Some(outline) = outline {
        catalog.outlines(outline);
    }
    let mut preferences = catalog.viewer_preferences();
    preferences.display_doc_title(true).direction(if document.right_to_left {
        Direction::R2L
    } else {
        Direction::L2R
    });
    // Printers should not shrink pages to fit: rulings and cut marks must be true.
    preferences.pair(Name(b"PrintScaling"), Name(b"None"));
}

fn write_links(pdf: &mut Pdf, next: &mut Ref, page: &Page, page_refs: &[Ref]) -> Vec<Ref> {
    let mut links = Vec::new();
    for item in &page.items {
        let Item::Link { rect, page: target } = item else { continue };
        links.push(next.bump());
        let mut link = pdf.annotation(links[links.len() - 1]);
        link.subtype(pdf_writer::types::AnnotationType::Link)
            .rect(flipped(*rect, page))
            .border(0.0, 0.0, 0.0, None);
        link.insert(Name(b"Dest"))
            .start::<pdf_writer::writers::Destination<'_>>()
            .page(page_refs[*target])
            .fit();
    }
    links
}

/// `rect` in PDF's coordinates, which run upwards.
fn flipped(rect: Rect, page: &Page) -> pdf_writer::Rect {
    let [left, bottom, right, top] =
        [rect.x, page.size.height - rect.bottom(), rect.right(), page.size.height - rect.y]
            .map(content::rounded);
    pdf_writer::Rect::new(left, bottom, right, top)
}
