//! Placed items as calls of the preamble's macros, one to a line.

mod passage;

use std::fmt::Write;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::escape::{escaped, measures};
use super::fonts::Fonts;
use super::joints::Joint;
use super::line::set_lines;
use super::names::{Colors, role_macros};
use super::repeats::leading_repeat;
use crate::base::{Point, Rect};
use crate::layout::picture::Picture;
use crate::layout::placed::{Anchor, Document, Item, Leaf, Look, Moon, Stamp, Stroke, Text};
use crate::output::number::Number;
use crate::text::{FontStyle, Weight};

/// In points. TeX loads no font of size 0, nor one of 2048 pt or more.
const SMALLEST_TYPE: f32 = 0.1;
const LARGEST_TYPE: f32 = 2000.0;

/// Writes items, and gathers what the preamble must define for them.
pub(super) struct Pen<'a> {
    pub document: &'a Document,
    pub fonts: Fonts,
    pub colors: Colors,
    /// By [`Look::role`].
    pub role_macros: Vec<String>,
    pub is_role_used: Vec<bool>,
    pub pictures: Vec<&'a Picture>,
    /// The definition of each.
    pub stamps: Vec<String>,
    stamp_numbers: FxHashMap<*const Stamp, usize>,
}

impl<'a> Pen<'a> {
    pub fn new(document: &'a Document, fonts: Fonts) -> Self {
        Self {
            document,
            fonts,
            colors: Colors::default(),
            role_macros: role_macros(document.roles.iter().map(|(name, _)| name.as_str())),
            is_role_used: vec![false; document.roles.len()],
            pictures: Vec::new(),
            stamps: Vec::new(),
            stamp_numbers: FxHashMap::default(),
        }
    }

    /// Adds all but the links.
    pub fn draw(&mut self, latex: &mut String, mut items: &'a [Item]) {
        while let Some(item) = items.first() {
            if let Item::Passage(passage) = item {
                let end =
                    items.iter().position(|item| matches!(item, Item::PassageEnd)).unwrap_or(items.len());
                let _ = self.draw_passage(latex, passage, &items[1..end]);
                items = &items[end..];
                continue;
            }
            let repeat = leading_repeat(items);
            if let Some((count, step)) = repeat {
                // Adding zero turns −0 into 0.
                let [x, y] = [step.x, step.y].map(|value| to_four_decimals(value) + 0.0);
                let _ = write!(latex, r"\Repeat{{{count}}}({x},{y}){{");
            }
            let length = latex.len();
            let _ = self.draw_one(latex, item);
            if repeat.is_some() {
                latex.push('}');
            }
            if latex.len() > length {
                latex.push('\n');
            }
            items = &items[repeat.map_or(1, |(count, _)| count)..];
        }
    }

    fn draw_one(&mut self, latex: &mut String, item: &'a Item) -> std::fmt::Result {
        match item {
            Item::Text(text) => self.draw_text(latex, text),
            Item::Line { from, to, stroke } => {
                write!(latex, r"\Line{}{}{}", self.stroke(*stroke), point(*from), point(*to))
            }
            Item::Box { rect, radius, fill, stroke } => {
                let shape = format!("{{{}}}{}", Number(*radius), rectangle(*rect));
                if let Some(color) = fill {
                    write!(latex, r"\Fill{{{}}}{shape}", self.colors.name(*color))?;
                }
                stroke.map_or(Ok(()), |stroke| write!(latex, r"\Frame{}{shape}", self.stroke(stroke)))
            }
            Item::Polygon { corners, fill, stroke } => {
                let path = path_through(corners);
                if let Some(color) = fill {
                    write!(latex, r"\FillPath{{{}}}{{{path}}}", self.colors.name(*color))?;
                }
                stroke.map_or(Ok(()), |stroke| write!(latex, r"\FramePath{}{{{path}}}", self.stroke(stroke)))
            }
            Item::Moon(moon) => self.draw_moon(latex, moon),
            Item::Stamp { at, stamp } => {
                write!(latex, r"\Stamp{{{}}}{}", self.stamp_number(stamp), point(*at))
            }
            Item::Picture { frame, picture } => self.draw_picture(latex, *frame, picture),
            Item::Leaf(leaf) => self.draw_leaf(latex, leaf),
            Item::Link { .. }
            | Item::Day { .. }
            | Item::Passage(_)
            | Item::Paragraph { .. }
            | Item::Break(_)
            | Item::PassageEnd => Ok(()),
        }
    }

    fn stroke(&mut self, stroke: Stroke) -> String {
        format!("{{{}}}{{{}}}", self.colors.name(stroke.color), Number(stroke.width))
    }

    fn draw_text(&mut self, latex: &mut String, text: &Text) -> std::fmt::Result {
        self.draw_lines(latex, &[text], &[]).map(drop)
    }

    /// Adds lines of one look as one text, and returns that text.
    fn draw_lines(
        &mut self,
        latex: &mut String,
        lines: &[&Text],
        joints: &[Joint],
    ) -> Result<String, std::fmt::Error> {
        let text = lines[0];
        let role = usize::from(text.look.role);
        self.is_role_used[role] = true;
        let mut changes = self.look(text.look, Some(self.document.roles[role].1));
        if text.hidden {
            changes.push_str(r"\Hidden");
        }
        write!(latex, r"\{}", self.role_macros[role])?;
        if !changes.is_empty() {
            write!(latex, "[{changes}]")?;
        }
        for line in lines {
            let [x, baseline, width] = [line.room.x, line.baseline, line.room.width].map(Number);
            write!(latex, "({x},{baseline},{width},{})", anchor_letter(line.anchor))?;
        }
        let words = set_lines(lines, joints, &mut self.fonts);
        write!(latex, "{{{words}}}")?;
        Ok(words)
    }

    /// The macros that turn `usual` into `look`.
    pub fn look(&mut self, look: Look, usual: Option<Look>) -> String {
        // TeX loads a font anew for each size, so sizes go by tenths of a point.
        let size = |look: Look| ((look.size * 10.0).round() / 10.0).clamp(SMALLEST_TYPE, LARGEST_TYPE);
        let (font, usual_font) =
            (look.style.font, usual.map_or(FontStyle::default(), |usual| usual.style.font));
        let mut macros = String::new();
        if usual.map(size) != Some(size(look)) {
            let _ = write!(macros, r"\Size{{{}}}", size(look));
        }
        if font.weight != usual_font.weight {
            macros.push_str(match font.weight {
                Weight::Light => r"\Light",
                Weight::Regular => r"\Regular",
                Weight::Bold => r"\Bold",
            });
        }
        if font.italic != usual_font.italic {
            macros.push_str(if font.italic { r"\Italic" } else { r"\Upright" });
        }
        if usual.map(|usual| usual.color) != Some(look.color) {
            let _ = write!(macros, r"\Color{{{}}}", self.colors.name(look.color));
        }
        macros
    }

    fn draw_moon(&mut self, latex: &mut String, moon: &Moon) -> std::fmt::Result {
        // Each of the shadow's two arcs is two curves, which meet on the equator.
        let [rim, terminator] = moon.shadow().map_or([0.0; 2], |shadow| {
            [0, 2].map(|curve| (shadow.curves[curve][2].x - moon.center.x) / moon.radius)
        });
        let [radius, rim, terminator] = [moon.radius, rim, terminator].map(Number);
        write!(
            latex,
            r"\Moon{}{{{radius}}}{}{{{rim}}}{{{terminator}}}",
            self.stroke(moon.stroke),
            point(moon.center)
        )
    }

    fn stamp_number(&mut self, stamp: &'a Arc<Stamp>) -> usize {
        if let Some(&number) = self.stamp_numbers.get(&Arc::as_ptr(stamp)) {
            return number;
        }
        let mut items = String::new();
        self.draw(&mut items, &stamp.items);
        let (number, size) = (self.stamps.len() + 1, measures([stamp.size.width, stamp.size.height]));
        self.stamps.push(format!("\\NewStamp{{{number}}}{size}{{\n{items}}}"));
        self.stamp_numbers.insert(Arc::as_ptr(stamp), number);
        number
    }

    fn draw_picture(&mut self, latex: &mut String, frame: Rect, picture: &'a Picture) -> std::fmt::Result {
        let index = self.pictures.iter().position(|known| known.path == picture.path).unwrap_or_else(|| {
            self.pictures.push(picture);
            self.pictures.len() - 1
        });
        // It is mirrored first, then turned anticlockwise.
        let (degrees, mirror) = match picture.orientation {
            2 => (0, -1),
            3 => (180, 1),
            4 => (180, -1),
            5 => (90, -1),
            6 => (270, 1),
            7 => (270, -1),
            8 => (90, 1),
            _ => (0, 1),
        };
        let whole = picture.covering(frame);
        let stored = if degrees % 180 == 0 { whole.size() } else { whole.size().turned() };
        let [right, down] =
            [whole.center().x - frame.center().x, whole.center().y - frame.center().y].map(Number);
        let (frame, stored) = (rectangle(frame), measures([stored.width, stored.height]));
        write!(latex, r"\Picture{{{}}}{frame}{{{degrees}}}{{{mirror}}}{stored}[{right},{down}]", index + 1)
    }

    fn draw_leaf(&mut self, latex: &mut String, leaf: &'a Leaf) -> std::fmt::Result {
        let degrees = (360 - u16::from(leaf.quarter_turns % 4) * 90) % 360;
        let (scale, size) = (to_four_decimals(leaf.scale), measures([leaf.size.width, leaf.size.height]));
        writeln!(latex, "% {}", escaped(&leaf.label))?;
        writeln!(latex, r"\Leaf{{{degrees}}}{{{scale}}}{}{size}{{", point(leaf.center))?;
        self.draw(latex, &leaf.items);
        latex.write_char('}')
    }
}

/// Adds the links among `items`, whose corner is `at`. A stamp's links go on the page, since
/// a PDF form cannot hold any.
pub(super) fn push_links(latex: &mut String, items: &[Item], at: Point) {
    for item in items {
        match item {
            Item::Link { rect, page } => {
                let rect = Rect { x: at.x + rect.x, y: at.y + rect.y, ..*rect };
                let _ = writeln!(latex, r"\Link{{{}}}{}", page + 1, rectangle(rect));
            }
            Item::Stamp { at: offset, stamp } => {
                push_links(latex, &stamp.items, Point::new(at.x + offset.x, at.y + offset.y));
            }
            _ => {}
        }
    }
}

/// A closed path, in PDF's operators.
fn path_through(corners: &[Point]) -> String {
    let mut path = String::new();
    for (index, corner) in corners.iter().enumerate() {
        let operator = if index == 0 { 'm' } else { 'l' };
        let _ = write!(path, "{} {} {operator} ", Number(corner.x), Number(corner.y));
    }
    path + "h"
}

fn anchor_letter(anchor: Anchor) -> char {
    match anchor {
        Anchor::Left => 'l',
        Anchor::Center => 'c',
        Anchor::Right => 'r',
    }
}

/// For a step or a scale, whose error adds up.
fn to_four_decimals(value: f32) -> f32 {
    (value * 1e4).round() / 1e4
}

fn point(point: Point) -> String {
    measures([point.x, point.y])
}

fn rectangle(rect: Rect) -> String {
    measures([rect.x, rect.y, rect.width, rect.height])
}
