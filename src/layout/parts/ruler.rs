//! A centimetre scale down the page's right edge, true on any paper.

use crate::base::{MM, Rect};
use crate::layout::canvas::Canvas;
use crate::layout::placed::{Anchor, Stroke};
use crate::style::VerticalAlign;

/// Runs from the top of `rect` to its bottom, in the margin beside it.
pub(super) fn draw(canvas: &mut Canvas<'_>, rect: Rect) {
    let context = canvas.context;
    // The page is mirrored for right-to-left languages, but the scale keeps its side.
    let is_mirrored = context.locale.is_right_to_left();
    let margin = match is_mirrored {
        true => Rect::new(0.0, 0.0, rect.x, 0.0),
        false => Rect::new(rect.right(), 0.0, context.page_size.width - rect.right(), 0.0),
    };
    // From the paper's edge inwards, in parts of the margin. Printers cannot reach the edge itself.
    let span = |from: f32, to: f32, y: f32, height: f32| {
        let x = if is_mirrored { margin.width * from } else { margin.right() - margin.width * to };
        Rect::new(x, y, margin.width * (to - from), height)
    };
    let (look, stroke) =
        (context.palette.look("detail"), Stroke { width: 0.3, color: context.palette.color("ink") });
    for millimetre in 0..=(rect.height / MM / 10.0) as i64 * 10 {
        let y = rect.y + millimetre as f32 * MM;
        let reach = match millimetre % 10 {
            0 => 0.56,
            5 => 0.48,
            _ => 0.41,
        };
        canvas.rule_above(span(0.3, reach, y, 0.0), stroke);
        if millimetre % 10 == 0 {
            let room = span(0.58, 0.86, y - look.size, 2.0 * look.size);
            canvas.label(
                room,
                &context.locale.number(millimetre / 10),
                look,
                Anchor::Center,
                VerticalAlign::Middle,
            );
        }
    }
}
