//! Finds shapes that recur at even steps, such as ruled lines and rows of dots.

use std::sync::Arc;

use crate::base::Point;
use crate::layout::placed::Item;

/// Fewer read better one by one.
const FEWEST: usize = 4;
/// In points.
const TOLERANCE: f32 = 0.005;

/// How many of `items`, from the first, are one shape moved on and on by one step; and that step.
pub(super) fn leading_repeat(items: &[Item]) -> Option<(usize, Point)> {
    let mut found = (1, shift(items.first()?, items.get(1)?)?);
    for (index, item) in items.iter().enumerate().skip(1) {
        let (steps, step) = (index as f32, found.1);
        match shift(&items[0], item) {
            Some(moved) if is_near(moved, Point::new(step.x * steps, step.y * steps)) => {
                found = (index + 1, Point::new(moved.x / steps, moved.y / steps));
            }
            _ => break,
        }
    }
    Some(found).filter(|(count, _)| *count >= FEWEST)
}

/// How far `first` must move to become `second`, if that is all that sets them apart.
fn shift(first: &Item, second: &Item) -> Option<Point> {
    let between = |from: Point, to: Point| Point::new(to.x - from.x, to.y - from.y);
    match (first, second) {
        (Item::Line { from, to, stroke }, Item::Line { from: from_2, to: to_2, stroke: stroke_2 }) => {
            let moved = between(*from, *from_2);
            (stroke == stroke_2 && is_near(moved, between(*to, *to_2))).then_some(moved)
        }
        (
            Item::Box { rect, radius, fill, stroke },
            Item::Box { rect: rect_2, radius: radius_2, fill: fill_2, stroke: stroke_2 },
        ) => {
            let moved = between(Point::new(rect.x, rect.y), Point::new(rect_2.x, rect_2.y));
            let is_alike = (radius, fill, stroke) == (radius_2, fill_2, stroke_2);
            (is_alike && is_near(moved, between(rect.center(), rect_2.center()))).then_some(moved)
        }
        (Item::Stamp { at, stamp }, Item::Stamp { at: at_2, stamp: stamp_2 }) => {
            Arc::ptr_eq(stamp, stamp_2).then(|| between(*at, *at_2))
        }
        _ => None,
    }
}

fn is_near(a: Point, b: Point) -> bool {
    (a.x - b.x).abs() < TOLERANCE && (a.y - b.y).abs() < TOLERANCE
}
