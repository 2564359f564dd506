//! The categories and their colours, on one line.

use crate::base::Rect;
use crate::layout::canvas::Canvas;
use crate::layout::placed::Anchor;
use crate::style::{Part, VerticalAlign};

/// In ems: the swatch with the space after it, and the space between categories.
const SWATCH: f32 = 1.05;
const GAP: f32 = 1.2;

pub(super) fn draw(canvas: &mut Canvas<'_>, part: &Part, mut rect: Rect) {
    let context = canvas.context;
    let categories = &context.events.categories;
    let look = context.look(&part.role, "muted");
    let widths: Vec<f32> =
        categories.iter().map(|category| canvas.shape(&category.name, look).width).collect();
    let ems = widths.iter().map(|width| SWATCH + width + GAP).sum::<f32>() - GAP;
    let size = look.size.min(rect.width / ems.max(1.0)).min(rect.height);
    rect.take_left(canvas.anchor(part.align).left_edge(rect, ems * size) - rect.x);
    for (index, (category, width)) in categories.iter().zip(widths).enumerate() {
        let color = context.category_color(index);
        let swatch = rect.take_left(SWATCH * size);
        canvas.fill(
            Rect::new(swatch.x, swatch.center().y - size * 0.35, size * 0.7, size * 0.7),
            size * 0.35,
            color,
        );
        let room = rect.take_left((width + GAP) * size);
        canvas.label(
            room,
            &category.name,
            look.scaled(size / look.size).colored(color),
            Anchor::Left,
            VerticalAlign::Middle,
        );
    }
}
