//! What a glyph looks like, for writers that cannot hand a font to their reader.

use harfrust::font::glyph::bitmap::Pixels;
use harfrust::font::glyph::outline::{DrawMemory, DrawOptions, PathSink};

use super::{Face, limits};

/// Measures are in thousandths of an em, upwards from the baseline.
pub(crate) enum Drawing<'a> {
    Nothing,
    /// Filled by the non-zero rule.
    Outline(Vec<Step>),
    Picture(Bitmap<'a>),
}

#[derive(Clone, Copy)]
pub(crate) enum Step {
    Move([f32; 2]),
    Line([f32; 2]),
    /// Two control points and the end.
    Curve([f32; 6]),
    Close,
}

pub(crate) struct Bitmap<'a> {
    pub png: &'a [u8],
    pub left: f32,
    pub top: f32,
    pub width: f32,
    pub height: f32,
}

impl Step {
    /// The x and y of each of its points.
    pub fn coordinates(&self) -> &[f32] {
        match self {
            Self::Move(point) | Self::Line(point) => point,
            Self::Curve(points) => points,
            Self::Close => &[],
        }
    }
}

impl Face {
    pub fn drawing(&self, glyph: u16) -> Drawing<'_> {
        let scale = 1000.0 / self.units_per_em;
        if let Some(bitmap) = self.bitmap(glyph, scale) {
            return Drawing::Picture(bitmap);
        }
        let mut tracer = Tracer { scale, at: [0.0; 2], steps: Vec::new() };
        let is_drawn = (self.font.outline_glyphs().get(glyph.into())).is_some_and(|outline| {
            outline.draw(&DrawOptions::new(), DrawMemory::Scratch, &mut tracer).is_ok()
        });
        let has_ink = tracer.steps.iter().any(|step| matches!(step, Step::Line(_) | Step::Curve(_)));
        if is_drawn && has_ink { Drawing::Outline(tracer.steps) } else { Drawing::Nothing }
    }

    /// The glyph's largest picture.
    fn bitmap(&self, glyph: u16, scale: f32) -> Option<Bitmap<'_>> {
        let bitmap = self.font.bitmap_strikes().select_bitmap(glyph.into(), None)?;
        let Pixels::Png(png) = bitmap.pixels() else { return None };
        let (columns, rows) = png::Decoder::new(std::io::Cursor::new(png)).read_header_info().ok()?.size();
        let ink = bitmap.extents();
        (columns.max(rows) <= limits::GLYPH_PIXELS).then(|| Bitmap {
            png,
            left: (ink.x_bearing * scale).round(),
            top: (ink.y_bearing * scale).round(),
            width: (ink.width * scale).round(),
            height: (ink.height.abs() * scale).round(),
        })
    }
}

struct Tracer {
    scale: f32,
    /// In the font's units.
    at: [f32; 2],
    steps: Vec<Step>,
}

impl Tracer {
    /// Scales the coordinates of a step, which ends at the last two.
    fn reach<const N: usize>(&mut self, coordinates: [f32; N]) -> [f32; N] {
        self.at = [coordinates[N - 2], coordinates[N - 1]];
        coordinates.map(|value| (value * self.scale * 10.0).round() / 10.0)
    }
}

impl PathSink for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        let step = Step::Move(self.reach([x, y]));
        self.steps.push(step);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let step = Step::Line(self.reach([x, y]));
        self.steps.push(step);
    }

    fn quad_to(&mut self, control_x: f32, control_y: f32, x: f32, y: f32) {
        let handle = |end: f32, control: f32| (end + 2.0 * control) / 3.0;
        let [from_x, from_y] = self.at;
        let (first, second) = (
            (handle(from_x, control_x), handle(from_y, control_y)),
            (handle(x, control_x), handle(y, control_y)),
        );
        self.curve_to(first.0, first.1, second.0, second.1, x, y);
    }

    fn curve_to(&mut self, first_x: f32, first_y: f32, second_x: f32, second_y: f32, x: f32, y: f32) {
        let step = Step::Curve(self.reach([first_x, first_y, second_x, second_y, x, y]));
        self.steps.push(step);
    }

    fn close(&mut self) {
        self.steps.push(Step::Close);
    }
}
