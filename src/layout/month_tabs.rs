//! A tab for each month down the outer edge, by which a thumb finds it.
//!
//! The tabs run off the paper, but their names keep clear of the strip that a printer cannot
//! reach or a knife may take. Those strips do not scale, so the measures are true in print.

use super::Context;
use super::canvas::Canvas;
use super::page_order::PlannedPage;
use super::placed::{Anchor, Look};
use crate::base::{MM, Rect};
use crate::date::DateRange;
use crate::locale::Width;
use crate::style::{Binding, ON_ACCENT, Page, Unit, VerticalAlign};

/// Kept free of names at the paper's edge: at home, and where the page is trimmed or on a screen.
const UNPRINTABLE: f32 = 4.0 * MM;
const NEAR_THE_KNIFE: f32 = 1.5 * MM;
/// The room for a name: this share of the page's shorter side, within these bounds.
const NAME_SHARE: f32 = 0.05;
const NAME_WIDTHS: (f32, f32) = (6.0 * MM, 10.0 * MM);
/// The size of a name, as a share of that room. Below the least size, numbers replace the names.
const NAME_SIZE_SHARE: f32 = 0.33;
const LEAST_NAME_SIZE_PT: f32 = 4.5;
/// Of the name above it.
const YEAR_SIZE_EMS: f32 = 0.85;
/// At each side of a name.
const NAME_PADDING: f32 = 0.5 * MM;
/// Between the tabs and the page's type, as a share of the room for a name.
const CLEARANCE_SHARE: f32 = 0.4;
/// Between two tabs.
const GAP: f32 = 0.7 * MM;
const CORNER_RADIUS: f32 = 1.4 * MM;
/// Above and below the tabs, as a share of the page's height.
const END_MARGIN_SHARE: f32 = 0.045;
/// Where tabs would be lower, a page has those of its own year only.
const LOWEST_TAB: f32 = 6.0 * MM;
/// So many tabs share the whole edge. Fewer keep their places in the year, so that months which
/// are printed one by one make an index together.
const FEWEST_TO_SHARE: usize = 9;
/// The pages that a tab may lead to, the best first.
const TARGETS: [&str; 4] = ["month", "month-grid", "week", "day"];

/// Whether there are pages of months, weeks or days, which tabs could lead to.
pub(super) fn have_pages_to_find(context: &Context<'_>) -> bool {
    context.plan.kinds_of_page().any(|page| page.every >= Unit::Month)
}

fn has_tabs(context: &Context<'_>, page: &Page) -> bool {
    context.settings.month_tabs == Some(true)
        && have_pages_to_find(context)
        && !std::ptr::eq(page, &context.style.extra.cover)
}

/// The least outer margin of a page, in points.
pub(super) fn margin(context: &Context<'_>, page: &Page) -> f32 {
    if !has_tabs(context, page) {
        return 0.0;
    }
    let mut toolbar = context.toolbar_width(true);
    if context.style.binding == Binding::Side {
        toolbar = toolbar.max(context.toolbar_width(false));
    }
    toolbar + edge_width(context) + name_width(context) * (1.0 + CLEARANCE_SHARE)
}

/// Draws over the finished page.
pub(super) fn draw(canvas: &mut Canvas<'_>, planned: PlannedPage<'_>) {
    let context = canvas.context;
    if !has_tabs(context, planned.page) {
        return;
    }
    let end_margin = context.page_size.height * END_MARGIN_SHARE;
    let page = Rect::from(context.page_size).inset(end_margin, 0.0, end_margin, 0.0);
    let months = months(context, planned, (page.height / LOWEST_TAB) as usize);
    let (look, names) = names(canvas, &months);
    let is_in_one_year = context.calendar.years(context.plan.timeline.period).count() == 1;
    for (index, (&month, name)) in months.iter().zip(&names).enumerate() {
        let is_current = planned.scope.unit >= Unit::Month && !planned.scope.days.overlap(month).is_empty();
        let first = context.calendar.ymd(month.first);
        let row = if months.len() < FEWEST_TO_SHARE && is_in_one_year {
            page.row(usize::from(first.month) - 1, 12)
        } else {
            page.row(index, months.len().max(FEWEST_TO_SHARE))
        };
        let row = row.inset(GAP / 2.0, 0.0, GAP / 2.0, 0.0);
        let (tab, room) = draw_tab(canvas, row, is_current);
        let look = if is_current { look.colored(context.palette.color(ON_ACCENT)) } else { look };
        if !is_in_one_year && (index == 0 || first.month == 1) {
            canvas.label(room.row(0, 2), name, look, Anchor::Center, VerticalAlign::Bottom);
            let year = context.locale.year(first.year);
            canvas.label(
                room.row(1, 2),
                &year,
                look.scaled(YEAR_SIZE_EMS),
                Anchor::Center,
                VerticalAlign::Top,
            );
        } else {
            canvas.label(room, name, look, Anchor::Center, VerticalAlign::Middle);
        }
        canvas.link(tab, TARGETS.iter().find_map(|id| context.date_link(id, month.first)));
    }
}

/// The days of the period by months; if those are more than `most`, only of the page's year.
fn months(context: &Context<'_>, planned: PlannedPage<'_>, most: usize) -> Vec<DateRange> {
    let timeline = context.plan.timeline;
    let mut days = timeline.period;
    if timeline.each(Unit::Month, days).nth(most).is_some() {
        days =
            days.overlap(timeline.scope(Unit::Year, planned.scope.anchor.clamp(days.first, days.last)).days);
    }
    timeline.each(Unit::Month, days).map(|month| month.days.overlap(days)).collect()
}

/// The months' short names, or their numbers in a language whose names are too long.
fn names(canvas: &mut Canvas<'_>, months: &[DateRange]) -> (Look, Vec<String>) {
    let context = canvas.context;
    let room = name_width(context);
    let usual = Look { size: room * NAME_SIZE_SHARE, ..context.palette.look("small-month-name") };
    let usual = usual.colored(context.palette.color("muted"));
    let name = |month: u8| context.locale.month(month, Width::Short);
    let look = canvas.common_look((1..=12).map(name), usual, room - 2.0 * NAME_PADDING);
    let numbers = months.iter().map(|month| context.calendar.month_of(month.first).month);
    if look.size < LEAST_NAME_SIZE_PT {
        return (usual, numbers.map(|month| context.locale.number(month.into())).collect());
    }
    (look, numbers.map(|month| name(month).to_owned()).collect())
}

/// Draws a tab at the outer end of `row`. Returns what of it lies on the page, and the room for its name.
fn draw_tab(canvas: &mut Canvas<'_>, mut row: Rect, is_current: bool) -> (Rect, Rect) {
    let context = canvas.context;
    let is_at_end = canvas.page.bound_at_start;
    let take_outer = if is_at_end { Rect::take_right } else { Rect::take_left };
    take_outer(&mut row, context.toolbar_width(is_at_end));
    let tab = take_outer(&mut row, edge_width(context) + name_width(context));
    let mut room = tab;
    let edge = take_outer(&mut room, edge_width(context));

    let color = context.palette.color(if is_current { "accent" } else { "shade" });
    canvas.fill(tab, CORNER_RADIUS, color);
    // A second box squares the outer corners, and runs on through any bleed.
    let bleed = context.settings.bleed.unwrap_or_default().0;
    let outer = if is_at_end { edge.inset(0.0, -bleed, 0.0, 0.0) } else { edge.inset(0.0, 0.0, 0.0, -bleed) };
    canvas.fill(outer, 0.0, color);
    (tab, room.inset(0.0, NAME_PADDING, 0.0, NAME_PADDING))
}

fn name_width(context: &Context<'_>) -> f32 {
    (context.page_size.width.min(context.page_size.height) * NAME_SHARE).clamp(NAME_WIDTHS.0, NAME_WIDTHS.1)
}

fn edge_width(context: &Context<'_>) -> f32 {
    let is_trimmed = context.settings.bleed.is_some_and(|bleed| bleed.0 > 0.0);
    if is_trimmed || context.style.links { NEAR_THE_KNIFE } else { UNPRINTABLE }
}
