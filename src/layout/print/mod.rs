//! From pages to sheets: booklets, print-shop marks, and a choice of pages.
//!
//! Pages are picked last, so in a booklet `pages` counts the sides of sheets.

mod booklet;
mod marks;
mod punch;
mod selection;
mod steps;

use super::Context;
use super::placed::{Document, Item, Leaf, Page};
use crate::base::{Point, Result, Warnings};
use booklet::Booklet;
pub(super) use punch::Holes;
pub use steps::PrintingStep;

/// What is done to the pages once they are laid out.
pub(crate) struct Finishing {
    booklet: Option<Booklet>,
}

/// The finished document, and what to tell the user about it.
pub(crate) struct Finished {
    pub document: Document,
    /// The number that each page had before some were picked.
    pub numbers: Vec<usize>,
    pub printing_steps: Vec<PrintingStep>,
}

impl Finishing {
    pub fn new(context: &Context<'_>, warnings: &mut Warnings) -> Result<Self> {
        Ok(Self { booklet: Booklet::new(context, warnings)? })
    }

    /// The count of pages must be a multiple of this.
    pub fn page_multiple(&self) -> usize {
        self.booklet.as_ref().map_or(1, Booklet::pages_on_a_sheet)
    }

    pub fn apply(&self, context: &Context<'_>, mut document: Document) -> Result<Finished> {
        match &self.booklet {
            Some(booklet) => booklet.impose(&mut document),
            None => marks::add_bleed_and_crop_marks(context.settings, &mut document),
        }
        let side_count = document.pages.len();
        let numbers = selection::pick(context.settings, &mut document)?;
        let printing_steps =
            self.booklet.iter().flat_map(|booklet| booklet.steps(side_count, &numbers)).collect();
        Ok(Finished { document, numbers, printing_steps })
    }
}

/// `page` as an item of a sheet. Links mean nothing on paper.
fn leaf(page: Page, center: Point, quarter_turns: u8, scale: f32) -> Item {
    let Page { label, size, mut items, .. } = page;
    items.retain(|item| !matches!(item, Item::Link { .. }));
    Item::Leaf(Box::new(Leaf { label, size, center, quarter_turns, scale, items }))
}
