//! Draws the planned pages, then the lists at the end.
//!
//! The planned pages go through `fit`. After them come the list of holidays if it is wanted, the
//! closing pages for what did not fit, and the notes pages that fill a booklet's last sheet.

use super::canvas::Canvas;
use super::conditions::wants;
use super::fit::{self, PageFrame};
use super::foot::Foot;
use super::page_order::{PlannedPage, check_page_count};
use super::page_state::{Effort, Fit, PageState};
use super::parts::RunningList;
use super::placed::{Document, Page};
use super::print::Holes;
use super::{Context, left_out, month_tabs, text_warnings, unused_settings};
use crate::base::{Diagnostic, Length, Rect, Result, Warnings, limits};
use crate::date::DateRange;
use crate::settings::{Extra, Settings};
use crate::style::{self, Binding, Margin, Unit};
use crate::text::FontLibrary;

/// Between a tablet's toolbar and the type.
const TOOLBAR_CLEARANCE_MM: f32 = 2.0;
/// The margins must leave the page's width, and its height, divided by this.
const SMALLEST_AREA_DIVISOR: f32 = 5.0;

/// The pages, and what was learnt in making them.
pub(crate) struct Composed {
    pub document: Document,
    /// Those that no font has.
    pub missing_characters: Vec<char>,
    /// The keys of the settings that no value would make a difference to.
    pub unused_settings: Vec<&'static str>,
}

/// Lays out every page. Notes pages make their count a multiple of `multiple`.
pub(crate) fn compose(
    context: &Context<'_>,
    chosen: &Settings,
    multiple: usize,
    warnings: &mut Warnings,
) -> Result<Composed> {
    let (style, settings) = (context.style, context.settings);
    let fonts =
        FontLibrary::new(style.typeface, settings, context.world, warnings)?.with_color(!style.greyscale);
    let mut book = Book {
        canvas: Canvas::new(context, &fonts),
        holes: Holes::new(context)?,
        pages: Vec::new(),
        item_count: 0,
    };
    while book.pages.len() < context.plan.pages.len() {
        let rest = &context.plan.pages[book.pages.len()..];
        book.add(&rest[..pages_fitted_together(style.binding, book.pages.len(), rest)])?;
    }
    if wants(Extra::HolidayList, style, settings) {
        book.add_list(&style.extra.holiday_list, RunningList::holidays(context))?;
    }
    let unprinted = left_out::find_and_report(&book.canvas, warnings);
    book.add_list(&style.extra.overflow, RunningList::overflow(unprinted))?;
    while !book.pages.len().is_multiple_of(multiple) {
        book.add(&[whole_period(context, &style.extra.notes)])?;
    }
    text_warnings::report_missing_characters(&book.canvas, warnings);
    text_warnings::report_tiny_type(&book.canvas, warnings);
    let unused_settings = unused_settings::find_and_report(context, chosen, warnings);
    for warning in book.canvas.warnings.drain(..) {
        warnings.push(warning);
    }

    let period = context.plan.timeline.period;
    let usual_title = if style.every_year {
        context.every_year_title()
    } else {
        format!("{} {}", context.locale.word("agenda"), context.years_label(period))
    };
    let document = Document {
        title: settings.title.clone().unwrap_or(usual_title),
        author: settings.owner.clone(),
        language: context.locale.tag().to_owned(),
        right_to_left: context.locale.is_right_to_left(),
        facing: style.binding == Binding::Side,
        typeface: style.typeface,
        roles: context.palette.roles.clone(),
        bookmarks: bookmarks(context),
        pages: book.pages,
    };
    let missing_characters = book.canvas.missing.iter().map(|(letter, _)| *letter).collect();
    Ok(Composed { document, missing_characters, unused_settings })
}

struct Book<'a> {
    canvas: Canvas<'a>,
    holes: Option<Holes>,
    pages: Vec<Page>,
    item_count: usize,
}

/// How many of `pages`, the first of which has this index, share one size of type: two if they
/// face each other and are of a kind. A month does not hold the week beside it to its small type.
fn pages_fitted_together(binding: Binding, index: usize, pages: &[PlannedPage<'_>]) -> usize {
    match pages {
        [left, right, ..]
            if !PageFrame::is_bound_at_start(binding, index) && left.scope.unit == right.scope.unit =>
        {
            2
        }
        _ => 1,
    }
}

impl<'a> Book<'a> {
    fn add(&mut self, pages: &[PlannedPage<'_>]) -> Result<()> {
        let indices = self.pages.len()..;
        let frames: Vec<PageFrame<'_>> = pages
            .iter()
            .zip(indices)
            .map(|(planned, index)| self.frame(*planned, index))
            .collect::<Result<_>>()?;
        for (frame, page) in frames.iter().zip(fit::fitted(&mut self.canvas, &frames)?) {
            self.keep(frame.planned, page)?;
        }
        Ok(())
    }

    fn frame<'p>(&self, planned: PlannedPage<'p>, index: usize) -> Result<PageFrame<'p>> {
        let context = self.canvas.context;
        check_page_count(index + 1)?;
        let bound_at_start = PageFrame::is_bound_at_start(context.style.binding, index);
        let area = type_area(context, planned.page, bound_at_start, self.holes.as_ref())?;
        Ok(PageFrame { planned, index, area })
    }

    /// Makes a draft the book's next page.
    fn keep(&mut self, planned: PlannedPage<'_>, page: PageState<'a>) -> Result<()> {
        let context = self.canvas.context;
        for &index in &page.report.printed {
            self.canvas.printed[index] = true;
        }
        self.canvas.page = page;
        if let Some(holes) = &self.holes {
            holes.draw(&mut self.canvas);
        }
        month_tabs::draw(&mut self.canvas, planned);

        self.item_count += self.canvas.page.items.len();
        self.canvas.page.items.append(&mut self.canvas.page.day_areas);
        let items = self.canvas.finish(context.page_size.width);
        if self.item_count > limits::PLACED_ITEMS {
            return Err(Diagnostic::over_limit("there is too much on these pages").hint(format!(
                "the limit is {} texts, shapes and links; choose a shorter period",
                limits::PLACED_ITEMS
            )));
        }
        let label = match &planned.page.id {
            Some(id) => format!("{}, {id}", context.describe(planned.scope)),
            None => context.describe(planned.scope),
        };
        self.pages.push(Page { label, size: context.page_size, trim: None, items });
        Ok(())
    }

    /// Repeats `page` until all of `running_list` is printed.
    fn add_list(&mut self, page: &style::Page, mut running_list: RunningList<'a>) -> Result<()> {
        let context = self.canvas.context;
        let has_legend = context.style.any_part(page, |part| part.legend == Some(true));
        let legend = if context.wants_legend() && !has_legend {
            running_list.legend_items(context)
        } else {
            Vec::new()
        };
        while !running_list.is_empty() {
            let before = running_list.progress();
            let frame = self.frame(whole_period(context, page), self.pages.len())?;
            let foot = Foot::of_legend(&mut self.canvas, &legend, frame.area.size());
            // A list cannot be drawn twice, so this page gets no drafts.
            let blank =
                PageState { fit: Fit { effort: Effort::Cut, ..Fit::default() }, ..PageState::default() };
            let drawn = frame.draw(&mut self.canvas, blank, (&foot, foot.height()), &mut running_list)?;
            self.keep(frame.planned, drawn)?;
            if running_list.progress() == before {
                return Err(Diagnostic::error(format!(
                    "the style's `{}` page has no room for its list",
                    page.id()
                ))
                .hint("give that page a `list` part, or use larger paper"));
            }
        }
        Ok(())
    }
}

fn whole_period<'a>(context: &Context<'_>, page: &'a style::Page) -> PlannedPage<'a> {
    let timeline = context.plan.timeline;
    PlannedPage { page, scope: timeline.scope(Unit::Period, timeline.period.first) }
}

/// The page less its margins, the binding and a tablet's toolbar.
fn type_area(
    context: &Context<'_>,
    page: &style::Page,
    bound_at_start: bool,
    holes: Option<&Holes>,
) -> Result<Rect> {
    let (style, settings) = (context.style, context.settings);
    let side = |pick: fn(Margin) -> Option<Length>| {
        context.length(pick(page.margin).or(pick(style.margin)).unwrap_or_default())
    };
    let (mut inner, outer) =
        (side(|margin| margin.inner), side(|margin| margin.outer).max(month_tabs::margin(context, page)));
    let (mut top, bottom) = (side(|margin| margin.top), side(|margin| margin.bottom));
    let bound = if style.binding == Binding::Top { &mut top } else { &mut inner };
    *bound = (*bound + settings.binding_margin.unwrap_or_default().0).max(holes.map_or(0.0, Holes::margin));
    let (mut start, mut end) = if bound_at_start { (inner, outer) } else { (outer, inner) };

    for (margin, at_end) in [(&mut start, false), (&mut end, true)] {
        let toolbar = context.toolbar_width(at_end);
        if toolbar > 0.0 {
            *margin = margin.max(toolbar + context.mm(TOOLBAR_CLEARANCE_MM));
        }
    }

    let area = Rect::from(context.page_size).inset(top, end, bottom, start);
    if area.width < context.page_size.width / SMALLEST_AREA_DIVISOR
        || area.height < context.page_size.height / SMALLEST_AREA_DIVISOR
    {
        return Err(Diagnostic::error("the margins leave almost nothing of the page")
            .hint("make `margin` or `binding_margin` smaller"));
    }
    Ok(area)
}

/// The first page of each month; of each year, where pages hold more than a month.
fn bookmarks(context: &Context<'_>) -> Vec<(String, usize)> {
    let (plan, timeline) = (context.plan, context.plan.timeline);
    let unit = if plan.pages.iter().any(|planned| planned.scope.unit >= Unit::Month) {
        Unit::Month
    } else {
        Unit::Year
    };
    let mut first_pages = std::collections::BTreeMap::new();
    for (index, planned) in plan.pages.iter().enumerate().filter(|(_, planned)| planned.scope.unit >= unit) {
        let days: DateRange = planned.scope.days.overlap(timeline.period);
        for scope in timeline.each(unit, days) {
            first_pages.entry(scope.days.first).or_insert_with(|| (context.describe(scope), index));
        }
    }
    first_pages.into_values().collect()
}
