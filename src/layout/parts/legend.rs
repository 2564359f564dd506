//! The categories and their colours.

use crate::base::Rect;
use crate::layout::canvas::Canvas;
use crate::layout::placed::Anchor;
use crate::style::{Part, VerticalAlign};

/// In ems: the swatch with the space after it, and the space between categories.
const SWATCH: f32 = 1.05;
const GAP: f32 = 1.2;
const MOST_LINES: usize = 3;

pub(super) fn draw(canvas: &mut Canvas<'_>, part: &Part, rect: Rect) {
    let context = canvas.context;
    let categories = &context.events.categories;
    if categories.is_empty() || context.style.greyscale {
        return;
    }
    let look = context.look(&part.role, "muted");
    let widths: Vec<(usize, f32)> =
        categories.iter().map(|category| canvas.shape(&category.name, look).width).enumerate().collect();
    let ems = |line: &[(usize, f32)]| line.iter().map(|(_, width)| SWATCH + width + GAP).sum::<f32>() - GAP;
    let lines_of = |count: usize| widths.chunks(widths.len().div_ceil(count));
    let size_in = |count: usize| {
        lines_of(count)
            .map(|line| rect.width / ems(line))
            .fold(look.size.min(rect.height / count as f32), f32::min)
    };
    let count = (1..=MOST_LINES).rev().max_by(|a, b| size_in(*a).total_cmp(&size_in(*b))).unwrap_or(1);
    let size = size_in(count);
    for (row, line) in lines_of(count).enumerate() {
        let mut row = rect.row(row, count);
        row.take_left(canvas.anchor(part.align).left_edge(row, ems(line) * size) - row.x);
        for &(index, width) in line {
            let color = context.category_color(index);
            let swatch = row.take_left(SWATCH * size);
            canvas.fill(
                Rect::new(swatch.x, swatch.center().y - size * 0.35, size * 0.7, size * 0.7),
                size * 0.35,
                color,
            );
            let look = look.scaled(size / look.size).colored(color);
            canvas.label(
                row.take_left((width + GAP) * size),
                &categories[index].name,
                look,
                Anchor::Left,
                VerticalAlign::Middle,
            );
        }
    }
}
