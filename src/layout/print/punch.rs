//! Marks for the holes of wire and ring bindings.

use crate::base::{MM, Rect, Result};
use crate::layout::Context;
use crate::layout::canvas::Canvas;
use crate::layout::placed::Item;
use crate::settings::Punch;
use crate::style::Binding;

/// Three holes to the inch.
const WIRE_PITCH: f32 = 25.4 / 3.0;
/// ISO 838, and its usual extension to four holes.
const FILING_PITCH: f32 = 80.0;
const ORGANISER_PITCH: f32 = 19.0;
/// Between the holes and the type.
const CLEARANCE: f32 = 2.0;

/// A row of holes. Measures are in millimetres, and true whatever the paper.
pub(in crate::layout) struct Holes {
    diameter: f32,
    /// From the bound edge to their centres.
    depth: f32,
    /// From the middle of that edge.
    offsets: Vec<f32>,
}

impl Holes {
    pub fn new(context: &Context<'_>) -> Result<Option<Self>> {
        let Some(punch) = context.settings.punch else { return Ok(None) };
        let size = context.page_size;
        let edge = if context.style.binding == Binding::Top { size.width } else { size.height } / MM;
        let evenly = |count: usize, pitch: f32| {
            (0..count).map(|index| (index as f32 - (count - 1) as f32 / 2.0) * pitch).collect()
        };
        let holes = match punch {
            Punch::Wire => Self {
                diameter: 4.0,
                depth: 5.0,
                offsets: evenly(((edge - 4.0) / WIRE_PITCH) as usize, WIRE_PITCH),
            },
            Punch::TwoRing => Self { diameter: 6.0, depth: 12.0, offsets: evenly(2, FILING_PITCH) },
            Punch::FourRing => Self { diameter: 6.0, depth: 12.0, offsets: evenly(4, FILING_PITCH) },
            Punch::SixRing => {
                // Two groups of three, as far apart as in Pocket, A6, Personal and A5 organisers.
                let (between, diameter, depth) = match edge {
                    ..135.0 => (ORGANISER_PITCH, 4.0, 4.5),
                    ..160.0 => (38.0, 5.5, 6.0),
                    ..190.0 => (51.0, 5.5, 6.0),
                    _ => (70.0, 5.5, 7.0),
                };
                let half = (0..3).map(|index| between / 2.0 + ORGANISER_PITCH * index as f32);
                Self { diameter, depth, offsets: half.flat_map(|offset| [-offset, offset]).collect() }
            }
        };
        if holes.offsets.iter().any(|offset| offset.abs() + holes.diameter > edge / 2.0) {
            return Err((context.settings.error(
                "punch",
                format!("the holes for `{punch}` do not fit along an edge of {edge:.0} mm"),
            ))
            .hint("choose another binding, or larger paper"));
        }
        Ok(Some(holes))
    }

    /// The least margin at the bound edge, in points.
    pub fn margin(&self) -> f32 {
        (self.depth + self.diameter / 2.0 + CLEARANCE) * MM
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        let context = canvas.context;
        let (size, depth) = (context.page_size, self.depth * MM);
        // Smaller than the hole, so that the punch takes the mark away.
        let radius = self.diameter * MM * 0.35;
        for offset in &self.offsets {
            let (x, y) = match context.style.binding {
                Binding::Top => (size.width / 2.0 + offset * MM, depth),
                _ => (
                    if canvas.page.bound_at_start { depth } else { size.width - depth },
                    size.height / 2.0 + offset * MM,
                ),
            };
            let rect = Rect::new(x, y, 0.0, 0.0).shrunk(-radius);
            canvas.push(Item::Box {
                rect,
                radius,
                fill: None,
                stroke: Some(context.palette.stroke("light")),
            });
        }
    }
}
