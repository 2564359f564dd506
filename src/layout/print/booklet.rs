//! Imposes pages on sheets, to be folded or to be cut and stacked.
//!
//! A sheet is cut into equal pieces. A piece is a folio of four pages if it is folded, else a
//! single leaf. Cutting the printed stack gives one pile for each place on the sheet, and the
//! piles laid on each other in reading order give the pieces in order.

use super::{PrintingStep, leaf, marks};
use crate::base::{Diagnostic, Point, Rect, Result, Size, Warnings};
use crate::layout::Context;
use crate::layout::placed::{Document, Page};
use crate::settings::{Duplex, Settings};
use crate::style::Binding;

/// Pages shrink this far to get more of them on a sheet, as A5 must for letter paper.
const LEAST_SCALE: f32 = 0.93;
/// From here up a scale would be said as 100%, and gets no note.
const TRUE_SIZE_SCALE: f32 = 0.995;
const PERCENT: f32 = 100.0;
/// Of the sheet's width and height: a piece that is larger than this is not worth trimming.
const UNTRIMMED_SHARE: f32 = 0.98;

/// Pages that can still be folded and stitched together.
const THICKEST_BOOKLET: usize = 128;

pub(super) struct Booklet {
    paper_name: String,
    sheet: Size,
    columns: usize,
    rows: usize,
    scale: f32,
    piece: Size,
    is_folded: bool,
    /// Whether pages turn upwards, as in a wall calendar.
    is_bound_at_top: bool,
    right_to_left: bool,
    duplex: Duplex,
    /// Sheets that are folded together.
    signature: Option<usize>,
}

impl Booklet {
    pub fn new(context: &Context<'_>, warnings: &mut Warnings) -> Result<Option<Self>> {
        let settings = context.settings;
        check_settings(settings)?;
        let Some(paper) = &settings.booklet else { return Ok(None) };
        let is_folded = settings.cut_and_stack != Some(true);
        let is_bound_at_top = context.style.binding == Binding::Top;
        let Size { width, height } = context.page_size;
        let piece = if !is_folded {
            Size::new(width, height)
        } else if is_bound_at_top {
            Size::new(width, 2.0 * height)
        } else {
            Size::new(2.0 * width, height)
        };
        let arrange = |sheet: Size| {
            let fitting = |room: f32, side: f32| ((room / side / LEAST_SCALE) as usize).max(1);
            let (columns, rows) = (fitting(sheet.width, piece.width), fitting(sheet.height, piece.height));
            let scale = (sheet.width / piece.width / columns as f32)
                .min(sheet.height / piece.height / rows as f32)
                .min(1.0);
            (sheet, columns, rows, scale)
        };
        let merit = |&(_, columns, rows, scale): &(Size, usize, usize, f32)| {
            (if scale >= LEAST_SCALE { columns * rows } else { 0 }, scale)
        };
        let (upright, turned) = (arrange(paper.size), arrange(paper.size.turned()));
        let (sheet, columns, rows, scale) = if merit(&turned) > merit(&upright) { turned } else { upright };
        if scale < TRUE_SIZE_SCALE {
            warnings.push(
                Diagnostic::note(format!(
                    "the pages are scaled to {:.0}% to fit {}",
                    scale * PERCENT,
                    paper.name
                ))
                .hint("choose a smaller `--paper` to keep them true to size"),
            );
        }
        if is_folded && settings.signature.is_none() && context.plan.pages.len() > THICKEST_BOOKLET {
            warnings.push(
                Diagnostic::note("this booklet is too thick to fold in one")
                    .hint("add `--signature 4`, or `--cut-and-stack`")
                    .remedy("signature", "4")
                    .remedy("cut_and_stack", "true"),
            );
        }
        let mut booklet = Self {
            paper_name: paper.name.clone(),
            sheet,
            columns,
            rows,
            scale,
            piece: Size::new(piece.width * scale, piece.height * scale),
            is_folded,
            is_bound_at_top,
            right_to_left: context.locale.is_right_to_left(),
            duplex: Duplex::None,
            signature: settings.signature.map(usize::from),
        };
        let has_backs = is_folded || context.style.binding == Binding::Side;
        booklet.duplex =
            settings.duplex.unwrap_or(if has_backs { booklet.natural_edge() } else { Duplex::None });
        Ok(Some(booklet))
    }

    /// The edge of the sheet that runs the same way as the binding.
    fn natural_edge(&self) -> Duplex {
        if (self.sheet.height >= self.sheet.width) == self.is_bound_at_top {
            Duplex::ShortEdge
        } else {
            Duplex::LongEdge
        }
    }

    fn sides(&self) -> usize {
        if self.duplex == Duplex::None { 1 } else { 2 }
    }

    fn pages_on_a_piece(&self) -> usize {
        if self.is_folded { 4 } else { self.sides() }
    }

    pub fn pages_on_a_sheet(&self) -> usize {
        self.columns * self.rows * self.pages_on_a_piece()
    }

    pub fn impose(&self, document: &mut Document) {
        let mut pages: Vec<Option<Page>> =
            std::mem::take(&mut document.pages).into_iter().map(Some).collect();
        let signature = self.signature.map_or(pages.len(), |sheets| sheets * self.pages_on_a_sheet());
        for pages in pages.chunks_mut(signature) {
            for sheet in 0..pages.len() / self.pages_on_a_sheet() {
                for side in 0..self.sides() {
                    let number = document.pages.len() / self.sides() + 1;
                    let label = format!("sheet {number}, {}", ["front", "back"][side]);
                    document.pages.push(self.side_of_sheet(pages, sheet, side == 1, label));
                }
            }
        }
        document.bookmarks.clear();
        document.facing = false;
    }

    fn side_of_sheet(&self, pages: &mut [Option<Page>], sheet: usize, is_back: bool, label: String) -> Page {
        let sheet_count = pages.len() / self.pages_on_a_sheet();
        let (width, height) = (self.piece.width * self.columns as f32, self.piece.height * self.rows as f32);
        let block =
            Rect::new((self.sheet.width - width) / 2.0, (self.sheet.height - height) / 2.0, width, height);
        // The back is laid out as seen after turning the sheet like a page. A printer that turns
        // it over the other edge needs it upside down.
        let is_upside_down = is_back && self.duplex != self.natural_edge();
        let mut items = Vec::new();
        for pile in 0..self.columns * self.rows {
            let (mut row, mut column) = (pile / self.columns, pile % self.columns);
            if is_back && self.is_bound_at_top {
                row = self.rows - 1 - row;
            } else if is_back {
                column = self.columns - 1 - column;
            }
            let piece = block.row(row, self.rows).column(column, self.columns);
            let indices = self.pages_of_piece(pile * sheet_count + sheet, is_back, pages.len());
            for (place, &index) in indices.iter().enumerate() {
                let slot = if self.is_bound_at_top {
                    piece.row(place, indices.len())
                } else {
                    piece.column(place, indices.len())
                };
                let mut center = slot.center();
                if is_upside_down {
                    center = Point::new(self.sheet.width - center.x, self.sheet.height - center.y);
                }
                items.extend(
                    pages[index]
                        .take()
                        .map(|page| leaf(page, center, 2 * u8::from(is_upside_down), self.scale)),
                );
            }
        }
        if !is_back {
            items.extend(marks::cut_marks(self.sheet, block, self.columns, self.rows));
        }
        Page { label, size: self.sheet, trim: None, items }
    }

    /// The pages on one side of a piece, from the left or from the top.
    fn pages_of_piece(&self, piece: usize, is_back: bool, page_count: usize) -> Vec<usize> {
        if !self.is_folded {
            return vec![piece * self.sides() + usize::from(is_back)];
        }
        let early = 2 * piece + usize::from(is_back);
        let late = page_count - 1 - early;
        if is_back != (self.right_to_left && !self.is_bound_at_top) {
            vec![early, late]
        } else {
            vec![late, early]
        }
    }

    /// If not, a printer would put the sides of different sheets back to back.
    fn are_whole_sheets(&self, picked: &[usize]) -> bool {
        let sheet_of = |number: usize| number.div_ceil(self.sides());
        picked.chunk_by(|a, b| sheet_of(*a) == sheet_of(*b)).all(|sides| sides.len() == self.sides())
    }

    /// How to print the `picked` sides, numbered from 1. If they are all, how to bind them too.
    pub fn steps(&self, side_count: usize, picked: &[usize]) -> Vec<PrintingStep> {
        if !self.are_whole_sheets(picked) {
            return vec![PrintingStep::PrintSingleSides];
        }
        let (sheets, all_sheets) = (picked.len() / self.sides(), side_count / self.sides());
        let paper = self.paper_name.clone();
        let mut steps = vec![PrintingStep::Print { sheets, all_sheets, paper, duplex: self.duplex }];
        if sheets < all_sheets {
            return steps;
        }
        steps.extend(self.signature.filter(|&signature| signature < sheets).map(PrintingStep::Gather));
        let fills_the_sheet = self.piece.width > self.sheet.width * UNTRIMMED_SHARE
            && self.piece.height > self.sheet.height * UNTRIMMED_SHARE;
        match self.columns * self.rows {
            1 if fills_the_sheet => {}
            1 => steps.push(PrintingStep::Trim),
            piles => steps.push(PrintingStep::CutAndStack(piles)),
        }
        if self.is_folded {
            steps.push(PrintingStep::Fold);
        }
        steps
    }
}

fn check_settings(settings: &Settings) -> Result<()> {
    let (is_booklet, is_stacked) = (settings.booklet.is_some(), settings.cut_and_stack == Some(true));
    let needs_booklet = [
        ("cut_and_stack", is_stacked),
        ("signature", settings.signature.is_some()),
        ("duplex", settings.duplex.is_some()),
    ];
    let is_for_a_shop =
        settings.crop_marks == Some(true) || settings.bleed.is_some_and(|bleed| bleed.0 > 0.0);
    let error = |key: &str, message: &str, hint: &str| Err(settings.error(key, message).hint(hint));
    for (key, is_set) in needs_booklet {
        if is_set && !is_booklet {
            let message = format!("`{key}` needs a sheet to print on");
            return error(key, &message, "add `--booklet a4` or `--booklet letter`");
        }
    }
    if is_booklet && is_for_a_shop {
        let hint = "print shops impose pages themselves: leave out `booklet`";
        return error("booklet", "a booklet cannot have bleed or crop marks", hint);
    }
    if settings.signature == Some(0) {
        return error("signature", "a signature has at least one sheet", "four is usual");
    }
    if is_stacked && settings.signature.is_some() {
        let hint = "leave out `signature` or `cut_and_stack`";
        return error("signature", "pages that are cut and stacked have no signatures", hint);
    }
    if !is_stacked && settings.duplex == Some(Duplex::None) {
        let hint = "choose an edge, or add `--cut-and-stack`";
        return error("duplex", "a folded booklet is printed on both sides", hint);
    }
    Ok(())
}
