//! Sizes the columns of categories by their load: each gets what its fullest day needs, and an
//! equal part of what is left. If there is too little, the widest give way, since theirs are the
//! events that crowd the page.

use super::Effort;
use crate::base::Rect;
use crate::event::Entry;
use crate::layout::canvas::Canvas;
use crate::layout::day::Wording;
use crate::layout::lines::{LINE_HEIGHT, RUN_ON_GAP};

/// In ems: what is lost at the end of a line where an event is broken.
const RAG: f32 = 2.5;
/// In ems: no column with events is planned narrower.
const NARROWEST: f32 = 6.0;
/// Each halves the range in which a column's width is sought.
const SEARCH_STEPS: usize = 8;

/// What one cell or heading of a category's column has to hold.
pub(in crate::layout) struct Load<'a> {
    /// The column: a category, or none for the events that have no category.
    pub category: Option<usize>,
    pub rect: Rect,
    /// The part of `rect` that is left for text.
    pub body: Rect,
    /// For a heading: the width of its text.
    pub heading: f32,
    pub entries: Vec<Entry<'a>>,
    pub with_ends: bool,
    /// The size that the style gives to the entries.
    pub usual_size: f32,
}

impl Load<'_> {
    pub fn of_heading(category: Option<usize>, rect: Rect, body: Rect, width: f32) -> Self {
        Self { category, rect, body, heading: width, entries: Vec::new(), with_ends: false, usual_size: 0.0 }
    }
}

/// A width for each column, in the order of a repeat, to be taken as shares; or none if the page
/// has no such columns. `height_left` is the share of its height that the foot leaves to a row.
pub(super) fn widths<'a>(canvas: &mut Canvas<'a>, loads: &[Load<'a>], height_left: f32) -> Vec<f32> {
    let Some(first) = loads.first() else { return Vec::new() };
    let mut needs = vec![0.0_f32; canvas.context.events.categories.len() + 1];
    let total = first.rect.width * needs.len() as f32;
    // The column for everyone is no one's own, so a tight page does without it if it is empty.
    let is_for_everyone = |load: &&Load<'_>| load.category.is_none();
    let keeps_everyone =
        needs.len() == 1 || loads.iter().filter(is_for_everyone).any(|load| !load.entries.is_empty());
    let is_headless = canvas.context.key.is_all_in_categories;
    for load in loads {
        if is_for_everyone(&load) && (!keeps_everyone || (is_headless && load.heading > 0.0)) {
            continue;
        }
        let column = load.category.map_or(0, |index| index + 1);
        let padding = load.rect.width - load.body.width;
        needs[column] = needs[column].max(width_needed(canvas, load, height_left, total) + padding);
    }
    let count = needs.iter().filter(|need| **need > 0.0).count();
    let spare = (total - needs.iter().sum::<f32>()).max(0.0) / count as f32;
    let widest = widest_allowed(&needs, total);
    needs.into_iter().map(|need| if need > 0.0 { need.min(widest) + spare } else { 0.0 }).collect()
}

/// The width to which the widest columns must be cut for all to fit `total`.
fn widest_allowed(needs: &[f32], total: f32) -> f32 {
    let mut needs = needs.to_vec();
    needs.sort_by(f32::total_cmp);
    let mut left = total;
    for (index, &need) in needs.iter().enumerate() {
        let equal_part = left / (needs.len() - index) as f32;
        if need > equal_part {
            return equal_part;
        }
        left -= need;
    }
    total
}

fn width_needed<'a>(canvas: &mut Canvas<'a>, load: &Load<'a>, height_left: f32, most: f32) -> f32 {
    if load.entries.is_empty() {
        return load.heading;
    }
    let size = canvas.fitted_size(load.usual_size);
    let wording = Wording { size, with_ends: load.with_ends, in_column: true };
    let mut widths: Vec<f32> = Vec::new();
    for &entry in &load.entries {
        if !canvas.is_set_aside(entry) {
            widths.push(wording.paragraph(canvas, entry).width());
        }
    }
    let lines = ((load.body.height * height_left / (size * LINE_HEIGHT)) as usize).max(1);
    if canvas.page.fit.effort >= Effort::Dense {
        // Events are then broken wherever a line ends.
        let run = widths.iter().map(|width| width + RUN_ON_GAP * size).sum::<f32>();
        return (run / lines as f32 + RAG * size).max(NARROWEST * size);
    }
    let (mut too_narrow, mut enough) = (NARROWEST * size, most.max(NARROWEST * size));
    for _ in 0..SEARCH_STEPS {
        let middle = (too_narrow + enough) / 2.0;
        if lines_taken(&widths, middle, size) <= lines {
            enough = middle;
        } else {
            too_narrow = middle;
        }
    }
    enough
}

/// About how many lines events of these widths take when they run on.
fn lines_taken(widths: &[f32], line: f32, size: f32) -> usize {
    let (mut count, mut end) = (0, f32::MAX);
    for &width in widths {
        if end + RUN_ON_GAP * size + width <= line {
            end += RUN_ON_GAP * size + width;
        } else if width <= line {
            (count, end) = (count + 1, width);
        } else {
            (count, end) = (count + (width / (line - RAG * size)).ceil() as usize, line);
        }
    }
    count
}
