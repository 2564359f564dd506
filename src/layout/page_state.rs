//! What passes between `fit` and the cells of the page that it drafts: a [`Fit`] goes down, and
//! a [`Report`] comes back. Both travel in the canvas's [`PageState`], so that the parts between
//! them need know nothing of fitting.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::key::LegendItem;
use super::placed::Item;
use crate::base::{Point, Rect};
use crate::date::LongDate;
use crate::event::Entry;

/// What is known about the page being drawn.
#[derive(Default)]
pub(super) struct PageState<'a> {
    pub index: usize,
    pub items: Vec<Item>,
    /// Each [`Item::Day`]. They go last, so that they part no run of like items, which LaTeX writes as a loop.
    pub day_areas: Vec<Item>,
    /// Whether its binding is on the side where lines start.
    pub bound_at_start: bool,
    /// Whether it holds at most a week.
    pub is_week_or_day: bool,
    /// Whether it leaves out the days that `weekdays` does not name.
    pub hides_days: bool,
    pub parts_drawn: usize,
    /// Where each event's upright bar has got to, since it was named.
    pub bar_ends: FxHashMap<usize, Point>,
    pub fit: Fit,
    /// The routines that its foot prints.
    pub folded: Vec<usize>,
    /// How its table of days and categories is divided, if it has one.
    pub shares: TableShares,
    /// Whether rare events are set in bold.
    pub stresses_rare: bool,
    pub after_failure: AfterFailure,
    pub report: Report<'a>,
}

impl PageState<'_> {
    /// Whether this draft has failed, and nothing more need be drawn.
    pub fn is_abandoned(&self) -> bool {
        self.report.has_failed && self.after_failure == AfterFailure::Stop
    }

    /// Whether there is still any use in trying a cell's events.
    pub fn tries_events(&self) -> bool {
        !self.report.has_failed || self.after_failure == AfterFailure::FindCrowded
    }
}

/// How tightly a page is set. All its cells keep to it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fit {
    /// The size of the events' type, against the style's own.
    pub scale: f32,
    /// Whether the page gives up ornament for room: smaller numerals, less padding, the shortest
    /// times, and no parts that the style marks `unless = "full"`.
    pub is_full: bool,
    pub effort: Effort,
    /// Whether categories' columns are as wide as their events need, and not all alike.
    pub sizes_columns: bool,
    /// Whether cells only count their common events, unless those are few and fit.
    pub keeps_to_rare: bool,
}

impl Default for Fit {
    /// The page as its style draws it.
    fn default() -> Self {
        Self { scale: 1.0, is_full: false, effort: Effort::Tidy, sizes_columns: false, keeps_to_rare: false }
    }
}

impl Fit {
    /// Whether the page has had to give up something for its events.
    pub fn is_tight(self) -> bool {
        self.is_full || self.scale < 1.0
    }
}

/// How far cells go to hold their events.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Effort {
    /// No word is broken. For type that is larger than the style's own, and for adding locations.
    WholeWords,
    /// Words may be hyphenated, but events run on only in a wide, low cell.
    Tidy,
    /// Events run on in any cell, and the boxes of an hour grid may drift further. What still does
    /// not fit is counted: "+3 more".
    Cut,
}

/// What is still wanted of a draft once something has failed to fit. It will not be printed, so
/// it does no more work than that.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum AfterFailure {
    /// Nothing.
    Stop,
    /// Which days and categories its cells have.
    GatherFacts,
    /// Every cell that fails.
    #[default]
    FindCrowded,
}

/// What the cells of a page have to say of a draft.
#[derive(Default)]
pub(super) struct Report<'a> {
    /// The days that have a cell for events.
    pub days: BTreeSet<LongDate>,
    /// The largest size that the style gives to events here.
    pub usual_size: f32,
    /// Whether any cell prints when events end.
    pub with_ends: bool,
    /// The entries that it prints in full, by their indices.
    pub printed: Vec<usize>,
    /// Whether something did not fit.
    pub has_failed: bool,
    /// The entries of the cells in which it did not.
    pub crowded: Vec<Entry<'a>>,
    /// For each cell that says "+3 more": how many events it prints.
    pub cuts: Vec<usize>,
    /// The colours and marks on it that want a legend.
    pub legend_items: Vec<LegendItem>,
    /// Whether some part has printed a legend.
    pub has_legend: bool,
    pub loads: Vec<ColumnLoad<'a>>,
}

impl Report<'_> {
    pub fn add_cell(&mut self, date: LongDate, usual_size: f32, with_ends: bool) {
        self.with_ends |= with_ends;
        self.days.insert(date);
        self.usual_size = self.usual_size.max(usual_size);
    }

    pub fn add_legend_item(&mut self, legend_item: LegendItem) {
        if let Err(place) = self.legend_items.binary_search(&legend_item) {
            self.legend_items.insert(place, legend_item);
        }
    }
}

/// What one cell or heading of a category's column has to hold, as the first draft found it.
pub(super) struct ColumnLoad<'a> {
    /// The column: a category, or none for the events that have no category.
    pub category: Option<usize>,
    pub rect: Rect,
    /// The part of `rect` that is left for text.
    pub body: Rect,
    pub content: LoadContent<'a>,
}

pub(super) enum LoadContent<'a> {
    Heading {
        width: f32,
    },
    /// `usual_size` is the size that the style gives to events.
    Day {
        date: LongDate,
        entries: Vec<Entry<'a>>,
        usual_size: f32,
        with_ends: bool,
    },
}

/// How a table is divided. Where a list is empty, all are equal.
#[derive(Default)]
pub(super) struct TableShares {
    /// In the order of a repeat. A column of no width is left out.
    pub columns: Vec<f32>,
    pub rows: BTreeMap<LongDate, f32>,
}
