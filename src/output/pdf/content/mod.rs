//! The drawing commands of a page or a stamp.

mod text;

use std::sync::Arc;

use pdf_writer::{Content, Name};

use super::COMPACT;
use super::resources::Resources;
use crate::base::{Color, Point, Rect, Size};
use crate::layout::picture::Picture;
use crate::layout::placed::{ARC_HANDLE, Item, Leaf, Moon, Stamp, Stroke};
use crate::output::number::{intensity, rounded};
use text::TextState;

/// In points. A rounded box whose arcs are no farther apart needs no line between them.
const SHORTEST_SIDE: f32 = 0.01;

/// The commands that draw `items`. What they use is added to `resources`.
pub(super) fn write(items: &[Item], size: Size, resources: &mut Resources) -> Vec<u8> {
    let content = Content::with_settings(COMPACT);
    let mut pen =
        Pen { content, resources, height: size.height, fill: None, stroke: None, text: TextState::default() };
    for item in items {
        pen.draw(item);
    }
    pen.end_text();
    pen.content.finish().into_vec()
}

/// Hands over the commands of each stamp that has been used. A stamp may use further ones.
pub(super) fn write_stamps(resources: &mut Resources, take: &mut dyn FnMut(Vec<u8>)) {
    let mut number = 0;
    while let Some(stamp) = resources.stamp(number) {
        take(write(&stamp.items, stamp.size, resources));
        number += 1;
    }
}

/// Writes commands, leaving out those that would change nothing.
struct Pen<'a> {
    content: Content,
    resources: &'a mut Resources,
    text: TextState,
    height: f32,
    fill: Option<Color>,
    stroke: Option<Stroke>,
}

impl Pen<'_> {
    fn draw(&mut self, item: &Item) {
        if item.has_ink() && !matches!(item, Item::Text(_)) {
            self.end_text();
        }
        match item {
            Item::Text(text) => self.draw_text(text),
            Item::Line { from, to, stroke } => {
                self.set_stroke(*stroke);
                let (from, to) = (self.place(*from), self.place(*to));
                self.content.move_to(from.x, from.y).line_to(to.x, to.y).stroke();
            }
            Item::Box { rect, radius, fill, stroke } => self.draw_box(*rect, *radius, *fill, *stroke),
            Item::Polygon { corners, fill, stroke } => self.draw_polygon(corners, *fill, *stroke),
            Item::Moon(moon) => self.draw_moon(moon),
            Item::Stamp { at, stamp } => self.draw_stamp(*at, stamp),
            Item::Picture { frame, picture } => self.draw_picture(*frame, picture),
            Item::Leaf(leaf) => self.draw_leaf(leaf),
            Item::Link { .. }
            | Item::Day { .. }
            | Item::Passage(_)
            | Item::Paragraph { .. }
            | Item::Break(_)
            | Item::PassageEnd => {}
        }
    }

    /// `point` in PDF's coordinates, which run upwards.
    fn place(&self, point: Point) -> Point {
        Point::new(rounded(point.x), rounded(self.height - point.y))
    }

    /// Greys are written as such, so that black prints with black ink alone.
    fn set_fill(&mut self, color: Color) {
        if self.fill.replace(color) != Some(color) {
            let [red, green, blue] = color.0.map(intensity);
            if color.is_grey() {
                self.content.set_fill_gray(red)
            } else {
                self.content.set_fill_rgb(red, green, blue)
            };
        }
    }

    fn set_stroke(&mut self, stroke: Stroke) {
        if self.stroke.replace(stroke) != Some(stroke) {
            let [red, green, blue] = stroke.color.0.map(intensity);
            if stroke.color.is_grey() {
                self.content.set_stroke_gray(red)
            } else {
                self.content.set_stroke_rgb(red, green, blue)
            };
            self.content.set_line_width(rounded(stroke.width));
        }
    }

    fn curve(&mut self, points: [Point; 3]) {
        let [a, b, end] = points.map(|point| self.place(point));
        self.content.cubic_to(a.x, a.y, b.x, b.y, end.x, end.y);
    }

    fn draw_box(&mut self, rect: Rect, radius: f32, fill: Option<Color>, stroke: Option<Stroke>) {
        self.paint(fill, stroke, |pen| {
            if radius > 0.0 {
                pen.trace_rounded(rect, radius);
            } else {
                let low = pen.place(Point::new(rect.x, rect.bottom()));
                let high = pen.place(Point::new(rect.right(), rect.y));
                pen.content.rect(low.x, low.y, rounded(high.x - low.x), rounded(high.y - low.y));
            }
        });
    }

    fn draw_polygon(&mut self, corners: &[Point], fill: Option<Color>, stroke: Option<Stroke>) {
        self.paint(fill, stroke, |pen| {
            for (index, corner) in corners.iter().enumerate() {
                let Point { x, y } = pen.place(*corner);
                if index == 0 {
                    pen.content.move_to(x, y);
                } else {
                    pen.content.line_to(x, y);
                }
            }
            pen.content.close_path();
        });
    }

    /// Fills and strokes the path that `trace` makes.
    fn paint(&mut self, fill: Option<Color>, stroke: Option<Stroke>, trace: impl FnOnce(&mut Self)) {
        if let Some(color) = fill {
            self.set_fill(color);
        }
        if let Some(stroke) = stroke {
            self.set_stroke(stroke);
        }
        trace(self);
        match (fill, stroke) {
            (Some(_), Some(_)) => self.content.fill_nonzero_and_stroke(),
            (Some(_), None) => self.content.fill_nonzero(),
            (None, Some(_)) => self.content.stroke(),
            (None, None) => self.content.end_path(),
        };
    }

    fn trace_rounded(&mut self, rect: Rect, radius: f32) {
        // Each corner, and the direction in which the outline arrives at it.
        let corners = [
            (rect.right(), rect.y, 1.0, 0.0),
            (rect.right(), rect.bottom(), 0.0, 1.0),
            (rect.x, rect.bottom(), -1.0, 0.0),
            (rect.x, rect.y, 0.0, -1.0),
        ];
        let handle = radius * (1.0 - ARC_HANDLE);
        for (index, (x, y, dx, dy)) in corners.into_iter().enumerate() {
            let before = |by: f32| Point::new(x - dx * by, y - dy * by);
            let after = |by: f32| Point::new(x - dy * by, y + dx * by);
            let start = self.place(before(radius));
            if index == 0 {
                self.content.move_to(start.x, start.y);
            } else if (if dx == 0.0 { rect.height } else { rect.width }) > 2.0 * radius + SHORTEST_SIDE {
                self.content.line_to(start.x, start.y);
            }
            self.curve([before(handle), after(handle), after(radius)]);
        }
        self.content.close_path();
    }

    fn draw_moon(&mut self, moon: &Moon) {
        let disc = Rect::new(moon.center.x, moon.center.y, 0.0, 0.0).shrunk(-moon.radius);
        self.draw_box(disc, moon.radius, Some(Color::WHITE), Some(moon.stroke));
        if let Some(shadow) = moon.shadow() {
            self.set_fill(moon.stroke.color);
            let start = self.place(shadow.start);
            self.content.move_to(start.x, start.y);
            for curve in shadow.curves {
                self.curve(curve);
            }
            self.content.fill_nonzero();
        }
    }

    fn draw_stamp(&mut self, at: Point, stamp: &Arc<Stamp>) {
        let name = self.resources.stamp_name(stamp);
        let corner = self.place(Point::new(at.x, at.y + stamp.size.height));
        self.content.save_state().transform([1.0, 0.0, 0.0, 1.0, corner.x, corner.y]);
        self.content.x_object(Name(name.as_bytes())).restore_state();
    }

    fn draw_picture(&mut self, frame: Rect, picture: &Arc<Picture>) {
        let name = self.resources.picture_name(picture);
        let corner = self.place(Point::new(frame.x, frame.bottom()));
        self.content
            .save_state()
            .rect(corner.x, corner.y, rounded(frame.width), rounded(frame.height))
            .clip_nonzero()
            .end_path();
        let matrix = self.upwards(picture.matrix(frame), 1.0);
        self.content.transform(matrix).x_object(Name(name.as_bytes())).restore_state();
    }

    fn draw_leaf(&mut self, leaf: &Leaf) {
        let matrix = self.upwards(leaf.matrix(), leaf.size.height);
        self.content.save_state().transform(matrix);
        let sheet_height = std::mem::replace(&mut self.height, leaf.size.height);
        for item in &leaf.items {
            self.draw(item);
        }
        self.end_text();
        self.content.restore_state();
        // Restoring has undone the colours and the font that the leaf set.
        (self.height, self.fill, self.stroke, self.text) = (sheet_height, None, None, TextState::default());
    }

    /// `matrix` for coordinates that run upwards, both on the page and within something of this height.
    fn upwards(&self, [a, b, c, d, e, f]: [f32; 6], height: f32) -> [f32; 6] {
        [a, -b, -c, d, e + c * height, self.height - f - d * height]
    }
}
