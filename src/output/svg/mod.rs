//! A placed page as SVG that needs no fonts and no other files.
//!
//! Start at [`write`]. Its `Pen` adds an element to the body for each item. A glyph or a picture is
//! defined when it is first met, and from then on only named.

mod markup;
mod text;

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::file::head_of;
use super::number::Number;
use crate::base::{Color, MM, Rect};
use crate::layout::picture::{Picture, PictureFormat};
use crate::layout::placed::{Document, Item, Moon, Page, Stroke};
use crate::text::Face;
use markup::{Escaped, Matrix, Place, put, url};

/// How the opening tag of each page starts and ends. Earlier pages are known by these, so they must not change.
const PAGE_START: &str = concat!(
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
    r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width=""#
);
const END_OF_OPENING_TAG: &str = r#" font-family="sans-serif" text-anchor="middle">"#;
/// More than a page has up to the end of its opening tag.
const HEAD_BYTES: u64 = 1024;

/// Whether the file starts as [`write`] starts a page. A drawing program that saves one starts it otherwise.
pub(crate) fn is_our_page(path: &Path) -> bool {
    let Ok(head) = head_of(path, HEAD_BYTES) else { return false };
    let head = String::from_utf8_lossy(&head);
    let rest_of_tag = head.strip_prefix(PAGE_START).and_then(|rest| rest.lines().next());
    rest_of_tag.is_some_and(|rest| rest.ends_with(END_OF_OPENING_TAG))
}

/// Writes one of several pages in a folder. `file_names` holds their names, by page index.
pub(crate) fn write(document: &Document, page: &Page, file_names: &[String]) -> String {
    let mut pen = Pen {
        document,
        file_names,
        body: String::new(),
        definitions: String::new(),
        glyphs: FxHashMap::default(),
        pictures: FxHashMap::default(),
        clip_count: 0,
    };
    pen.draw_box(page.size.into(), 0.0, Some(Color::WHITE), None);
    for item in &page.items {
        pen.draw(item);
    }

    let (width, height) = (page.size.width, page.size.height);
    let mut svg = String::new();
    put!(
        svg,
        r#"{PAGE_START}{}mm" height="{}mm" viewBox="0 0 {} {}" xml:lang="{}"{END_OF_OPENING_TAG}"#,
        Number(width / MM),
        Number(height / MM),
        Number(width),
        Number(height),
        Escaped(&document.language)
    );
    put!(svg, "<title>{}: {}</title>", Escaped(&document.title), Escaped(&page.label));
    put!(svg, "<defs>\n{}</defs>\n{}</svg>", pen.definitions, pen.body);
    svg
}

struct Pen<'a> {
    document: &'a Document,
    file_names: &'a [String],
    body: String,
    definitions: String,
    /// The number of each glyph's definition; none for a glyph without ink.
    glyphs: FxHashMap<(*const Face, u16), Option<usize>>,
    pictures: FxHashMap<*const Picture, usize>,
    clip_count: usize,
}

impl Pen<'_> {
    fn draw(&mut self, item: &Item) {
        match item {
            Item::Text(text) => self.draw_text(text),
            Item::Line { from, to, stroke } => {
                let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(Number);
                put!(self.body, r#"<path d="M{x1} {y1}L{x2} {y2}"{}/>"#, paint(None, Some(*stroke)));
            }
            Item::Box { rect, radius, fill, stroke } => self.draw_box(*rect, *radius, *fill, *stroke),
            Item::Polygon { corners, fill, stroke } => {
                let points: Vec<String> = corners
                    .iter()
                    .map(|corner| format!("{},{}", Number(corner.x), Number(corner.y)))
                    .collect();
                put!(self.body, r#"<polygon points="{}"{}/>"#, points.join(" "), paint(*fill, *stroke));
            }
            Item::Moon(moon) => self.draw_moon(moon),
            // Browsers do not search text that is shown through `use`, so a stamp is written out.
            Item::Stamp { at, stamp } => self.draw_group([1.0, 0.0, 0.0, 1.0, at.x, at.y], &stamp.items),
            Item::Leaf(leaf) => self.draw_group(leaf.matrix(), &leaf.items),
            Item::Picture { frame, picture } => self.draw_picture(*frame, picture),
            Item::Link { rect, page } => self.draw_link(*rect, *page),
            Item::Day { .. }
            | Item::Passage(_)
            | Item::Paragraph { .. }
            | Item::Break(_)
            | Item::PassageEnd => {}
        }
    }

    fn draw_group(&mut self, matrix: [f32; 6], items: &[Item]) {
        put!(self.body, r#"<g transform="{}">"#, Matrix(matrix));
        for item in items {
            self.draw(item);
        }
        put!(self.body, "</g>");
    }

    fn draw_box(&mut self, rect: Rect, radius: f32, fill: Option<Color>, stroke: Option<Stroke>) {
        let corners = if radius > 0.0 { format!(r#" rx="{}""#, Number(radius)) } else { String::new() };
        put!(self.body, "<rect {}{corners}{}/>", Place(rect), paint(fill, stroke));
    }

    fn draw_moon(&mut self, moon: &Moon) {
        let [x, y, radius] = [moon.center.x, moon.center.y, moon.radius].map(Number);
        let colors = paint(Some(Color::WHITE), Some(moon.stroke));
        put!(self.body, r#"<circle cx="{x}" cy="{y}" r="{radius}"{colors}/>"#);
        if let Some(shadow) = moon.shadow() {
            let [x, y] = [shadow.start.x, shadow.start.y].map(Number);
            let points = shadow.curves.iter().flatten();
            let curves: Vec<String> =
                points.map(|point| format!("{} {}", Number(point.x), Number(point.y))).collect();
            put!(self.body, r#"<path d="M{x} {y}C{}Z" fill="{}"/>"#, curves.join(" "), moon.stroke.color);
        }
    }

    fn draw_picture(&mut self, frame: Rect, picture: &Arc<Picture>) {
        let next = self.pictures.len();
        let (width, height) = (picture.width, picture.height);
        let id = *self.pictures.entry(Arc::as_ptr(picture)).or_insert_with(|| {
            // The bytes have no EXIF block, so no browser turns the picture a second time.
            let kind = if picture.format == PictureFormat::Jpeg { "jpeg" } else { "png" };
            let address = markup::data_url(kind, &picture.bytes);
            put!(
                self.definitions,
                r#"<image id="p{next}" width="{width}" height="{height}" preserveAspectRatio="none" xlink:href="{address}"/>"#
            );
            next
        });
        let clip = self.clip_count;
        self.clip_count += 1;
        put!(self.definitions, r#"<clipPath id="c{clip}"><rect {}/></clipPath>"#, Place(frame));
        let ([a, b, c, d, e, f], width, height) = (picture.matrix(frame), width as f32, height as f32);
        let matrix = Matrix([a / width, b / width, c / height, d / height, e, f]);
        put!(
            self.body,
            r##"<g clip-path="url(#c{clip})"><use xlink:href="#p{id}" transform="{matrix}"/></g>"##
        );
    }

    fn draw_link(&mut self, rect: Rect, page: usize) {
        if let (Some(name), Some(target)) = (self.file_names.get(page), self.document.pages.get(page)) {
            let (address, label, place) = (url(name), Escaped(&target.label), Place(rect));
            put!(
                self.body,
                r#"<a xlink:href="{address}"><title>{label}</title><rect {place} fill-opacity="0"/></a>"#
            );
        }
    }
}

fn paint(fill: Option<Color>, stroke: Option<Stroke>) -> String {
    let fill = fill.map_or("none".into(), |color| color.to_string());
    match stroke {
        Some(Stroke { width, color }) => {
            format!(r#" fill="{fill}" stroke="{color}" stroke-width="{}""#, Number(width))
        }
        None => format!(r#" fill="{fill}""#),
    }
}

#[cfg(test)]
mod tests;
