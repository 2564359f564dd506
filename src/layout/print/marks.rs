//! Bleed, and the marks that show where to cut.

use super::leaf;
use crate::base::{Color, MM, Point, Rect, Size};
use crate::layout::placed::{Document, Item, Page, Stroke};
use crate::settings::Settings;

const HAIRLINE: Stroke = Stroke { width: 0.25, color: Color::BLACK };
const CROP_MARK: f32 = 5.0 * MM;
/// Crop marks keep this far from the trimmed page, even without bleed.
const LEAST_CLEARANCE: f32 = 2.0 * MM;
/// A cut mark reaches at least this far from the sheet's edge, since printers leave a border.
const PRINTABLE_REACH: f32 = 9.0 * MM;

pub(super) fn add_bleed_and_crop_marks(settings: &Settings, document: &mut Document) {
    let bleed = settings.bleed.unwrap_or_default().0;
    let has_marks = settings.crop_marks == Some(true);
    if bleed == 0.0 && !has_marks {
        return;
    }
    let border = if has_marks { bleed.max(LEAST_CLEARANCE) + CROP_MARK } else { bleed };
    let on_sheet = |page: Page| {
        let trim = Rect::new(border, border, page.size.width, page.size.height);
        let size = trim.shrunk(-border).size();
        let label = page.label.clone();
        let mut items = vec![leaf(page, trim.center(), 0, 1.0)];
        if has_marks {
            items.extend(edge_marks(
                size,
                &[trim.x, trim.right()],
                &[trim.y, trim.bottom()],
                Size::new(CROP_MARK, CROP_MARK),
            ));
        }
        Page { label, size, trim: Some((trim, bleed)), items }
    };
    document.pages = std::mem::take(&mut document.pages).into_iter().map(on_sheet).collect();
    document.facing = false;
}

/// The marks for cutting `block` out of its sheet and into equal pieces.
pub(super) fn cut_marks(sheet: Size, block: Rect, columns: usize, rows: usize) -> Vec<Item> {
    let cuts = |start: f32, length: f32, count: usize, whole: f32| -> Vec<f32> {
        let lines = (0..=count).map(|index| start + length * index as f32 / count as f32);
        lines.filter(|line| (LEAST_CLEARANCE..whole - LEAST_CLEARANCE).contains(line)).collect()
    };
    let reach = |margin: f32| (margin - LEAST_CLEARANCE).max(PRINTABLE_REACH);
    let upright = cuts(block.x, block.width, columns, sheet.width);
    let level = cuts(block.y, block.height, rows, sheet.height);
    edge_marks(sheet, &upright, &level, Size::new(reach(block.x), reach(block.y)))
}

/// Lines that run in from both edges of the sheet, at each x of `upright` and each y of `level`.
fn edge_marks(sheet: Size, upright: &[f32], level: &[f32], reach: Size) -> Vec<Item> {
    let line = |from: Point, to: Point| Item::Line { from, to, stroke: HAIRLINE };
    let upright = upright.iter().flat_map(|&x| {
        [0.0, sheet.height - reach.height].map(|y| line(Point::new(x, y), Point::new(x, y + reach.height)))
    });
    let level = level.iter().flat_map(|&y| {
        [0.0, sheet.width - reach.width].map(|x| line(Point::new(x, y), Point::new(x + reach.width, y)))
    });
    upright.chain(level).collect()
}
