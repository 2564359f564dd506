//! Lines, dots or squares to write on.

use crate::base::{MM, Point, Rect};
use crate::layout::canvas::Canvas;
use crate::settings::Ruling;
use crate::style::Ruled;

const CLOSEST_SPACING: f32 = 2.0 * MM;
const DOT_RADIUS: f32 = 0.5;
/// On huge paper the ruling widens rather than grow without bound.
const MOST_STEPS: f32 = 250.0;

pub(super) fn draw(canvas: &mut Canvas<'_>, ruled: &Ruled, rect: Rect) {
    let context = canvas.context;
    let ruling = ruled.ruling.or(context.settings.ruling).unwrap_or(Ruling::Lined);
    let usual = if ruling == Ruling::Lined { 7.0 * MM } else { 5.0 * MM };
    let spacing = ruled
        .spacing
        .map_or(usual, |spacing| spacing.0)
        .max(CLOSEST_SPACING)
        .max(rect.width.max(rect.height) / MOST_STEPS);
    if ruling == Ruling::Blank {
        return;
    }
    let stroke = context.palette.stroke("ruling");
    canvas.stamp(&format!("{ruling} {spacing}"), rect, |canvas, rect| {
        let (across, down) = ((rect.width / spacing) as usize, (rect.height / spacing + 0.01) as usize);
        let left = (rect.width - across as f32 * spacing) / 2.0;
        let at = |column: usize, row: usize| Point::new(left + column as f32 * spacing, row as f32 * spacing);
        match ruling {
            Ruling::Lined | Ruling::Blank => {
                (1..=down).for_each(|row| canvas.rule_above(Rect { y: at(0, row).y, ..rect }, stroke))
            }
            Ruling::Squared => {
                (1..=down).for_each(|row| canvas.line(at(0, row), at(across, row), stroke));
                (0..=across).for_each(|column| canvas.line(at(column, 1), at(column, down.max(1)), stroke));
            }
            Ruling::Dotted => {
                let color = context.palette.color("muted").tint(0.7);
                for dot in (1..=down).flat_map(|row| (0..=across).map(move |column| at(column, row))) {
                    canvas.fill(Rect::new(dot.x, dot.y, 0.0, 0.0).shrunk(-DOT_RADIUS), DOT_RADIUS, color);
                }
            }
        }
    });
}
