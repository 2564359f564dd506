//! One of the finished pages.

use super::Pages;
use crate::base::{MM, Result};
use crate::layout::placed::{self, Document, Item};
use crate::output::{pdf, svg};

/// One page, which can be written without the others. In a booklet it is one side of a sheet.
///
/// ```
/// # use agendum::{Agenda, Settings, Warnings};
/// let mut warnings = Warnings::new();
/// let agenda = Agenda::load(&[], Settings::new().style("wall").year(2027)?, &mut warnings)?;
/// let pages = agenda.lay_out(&mut warnings)?;
///
/// let march = pages.get(2).unwrap();
/// assert_eq!((march.number(), march.label()), (3, "March 2027"));
/// assert!(march.to_svg().contains("<svg"));
/// # Ok::<(), agendum::Diagnostic>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Page<'a> {
    pub(super) pages: &'a Pages,
    pub(super) page: &'a placed::Page,
    number: usize,
}

impl Pages {
    /// The page at `index`, from 0.
    pub fn get(&self, index: usize) -> Option<Page<'_>> {
        let page = self.document.pages.get(index)?;
        Some(Page { pages: self, page, number: self.numbers[index] })
    }

    /// Each page in turn.
    pub fn iter(&self) -> impl Iterator<Item = Page<'_>> {
        (0..self.count()).filter_map(|index| self.get(index))
    }
}

impl<'a> Page<'a> {
    /// Its number from 1, as it was before the setting `pages` picked some.
    pub fn number(&self) -> usize {
        self.number
    }

    /// What it shows, in the calendar's language, such as "22 – 28 March 2027".
    pub fn label(&self) -> &'a str {
        &self.page.label
    }

    /// Its width and height in millimetres, with any bleed and crop marks.
    pub fn size_mm(&self) -> (f32, f32) {
        (self.page.size.width / MM, self.page.size.height / MM)
    }

    /// The page as an SVG file, without links.
    pub fn to_svg(&self) -> String {
        svg::write(&self.pages.document, self.page, &[])
    }

    /// The page as a PDF file of its own, without links.
    ///
    /// # Errors
    /// As for [`Pages::to_pdf`].
    pub fn to_pdf(&self) -> Result<Vec<u8>> {
        let (whole, page) = (&self.pages.document, self.page);
        let items = page.items.iter().filter(|item| !matches!(item, Item::Link { .. })).cloned().collect();
        pdf::write(&Document {
            title: whole.title.clone(),
            author: whole.author.clone(),
            language: whole.language.clone(),
            roles: whole.roles.clone(),
            facing: false,
            bookmarks: Vec::new(),
            pages: vec![placed::Page { label: page.label.clone(), items, ..*page }],
            ..*whole
        })
    }
}
