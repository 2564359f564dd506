//! Which pages there are, in which order. Events have no say in it, so they never move a page.

use rustc_hash::FxHashMap;

use super::conditions::{Circumstances, copy_count, is_wanted};
use super::scope::{Scope, Timeline};
use crate::base::{Diagnostic, Result, limits};
use crate::date::{DateRange, LongDate, Weekday, Weeks};
use crate::locale::Locale;
use crate::settings::{Extra, Settings};
use crate::style::{Content, Copies, Order, Page, Part, Side, Style, Unit};

#[derive(Clone, Copy)]
pub(crate) struct PlannedPage<'a> {
    pub page: &'a Page,
    pub scope: Scope,
}

pub(crate) struct Plan<'a> {
    style: &'a Style,
    pub timeline: Timeline,
    /// All but the lists at the end, whose length depends on the events.
    pub pages: Vec<PlannedPage<'a>>,
    /// The period, grown to the whole weeks or months that the pages show.
    pub covered: DateRange,
    /// Every day that a page could show, in a small month for instance.
    pub reach: DateRange,
    /// Whether the style's own pages print events at all.
    pub prints_events: bool,
    /// The indices of the pages with each id, by date.
    by_id: FxHashMap<&'a str, Vec<usize>>,
}

impl<'a> Plan<'a> {
    pub fn new(style: &'a Style, settings: &Settings, locale: &Locale, period: DateRange) -> Result<Self> {
        let weeks = Weeks {
            start: settings
                .week_start
                .or(locale.first_weekday())
                .or(style.settings.week_start)
                .unwrap_or(Weekday::Monday),
            numbers: settings.week_numbers.unwrap_or_default(),
            calendar: settings.calendar_in_force(),
        };
        let period =
            match style.years.filter(|_| settings.from.or(settings.to).is_none() && settings.month.is_none())
            {
                Some(years) => period.hull(
                    weeks.calendar.year(weeks.calendar.ymd(period.first).year + i32::from(years.get()) - 1),
                ),
                None => period,
            };
        let month = |date| weeks.calendar.month_around(date);
        let period = if style.whole_months { month(period.first).hull(month(period.last)) } else { period };
        let timeline = Timeline { period, weeks };
        let own: Vec<&Page> = style
            .page
            .iter()
            .filter(|page| {
                is_wanted([page.when, page.unless], settings, locale, weeks, Circumstances::default())
            })
            .collect();
        let pages = with_fillers(style, timeline, in_order(style, settings, timeline, &own)?);
        if pages.is_empty() {
            return Err(Diagnostic::error("this style has no pages with these settings")
                .hint("check its pages' `when` and `copies`"));
        }

        let printing: Vec<&Page> = own
            .iter()
            .copied()
            .filter(|page| style.any_part(page, |part| prints_events(style, part)))
            .collect();
        let whole =
            |unit| timeline.scope(unit, period.first).days.hull(timeline.scope(unit, period.last).days);
        let covered = if printing.is_empty() { &own } else { &printing }
            .iter()
            .map(|page| whole(page.every))
            .fold(period, DateRange::hull);
        let chosen_extras = style
            .extra
            .all()
            .into_iter()
            .filter(|extra| pages.iter().any(|planned| std::ptr::eq(planned.page, *extra)));
        let reach = (own.iter().copied().chain(chosen_extras))
            .map(|page| {
                let days = page.rows.iter().map(|part| outreach(style, part, page.every)).max().unwrap_or(0);
                whole(page.every).widened(days, days)
            })
            .fold(covered, DateRange::hull);

        let mut by_id: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
        for (index, planned) in pages.iter().enumerate() {
            by_id.entry(planned.page.id()).or_default().push(index);
        }
        Ok(Self { style, timeline, pages, covered, reach, prints_events: !printing.is_empty(), by_id })
    }

    /// The style's pages that the plan uses.
    pub fn kinds_of_page(&self) -> impl Iterator<Item = &'a Page> {
        let is_planned = |page: &&Page| self.by_id.contains_key(page.id());
        self.style.page.iter().chain(self.style.extra.all()).filter(is_planned)
    }

    /// The index of the page with this id that shows `date`; of several copies, number `copy`.
    pub fn find(&self, id: &str, date: LongDate, copy: usize) -> Option<usize> {
        let indices = self.by_id.get(id)?;
        let scope = |index: usize| self.pages[index].scope;
        let first = indices
            .partition_point(|&index| scope(index).unit != Unit::Period && scope(index).days.last < date);
        let shows =
            |index: &&usize| scope(**index).unit == Unit::Period || scope(**index).days.contains(date);
        indices
            .get(first.checked_add(copy)?)
            .filter(shows)
            .filter(|&&index| scope(index).copy == copy)
            .copied()
    }
}

/// A style's own extras stay when the user adds more, unless `none` is among those.
pub(super) fn wants(extra: Extra, style: &Style, settings: &Settings) -> bool {
    let has =
        |settings: &Settings, extra| settings.extras.as_ref().is_some_and(|extras| extras.contains(&extra));
    has(settings, extra) || (has(&style.settings, extra) && !has(settings, Extra::None))
}

fn in_order<'a>(
    style: &'a Style,
    settings: &Settings,
    timeline: Timeline,
    own: &[&'a Page],
) -> Result<Vec<PlannedPage<'a>>> {
    let chosen = |extra, page| wants(extra, style, settings).then_some(page);
    let has_month_pages = own.iter().any(|page| page.every == Unit::Month);
    let front =
        [chosen(Extra::Cover, &style.extra.cover), chosen(Extra::YearOverview, &style.extra.year_overview)];
    let grids = chosen(Extra::MonthGrids, &style.extra.month_grids).filter(|_| !has_month_pages);
    let opening = own.iter().take_while(|page| page.every == Unit::Period).count();
    let body: Vec<&Page> =
        own[..opening].iter().copied().chain(grids).chain(own[opening..].iter().copied()).collect();

    let mut pages = Vec::new();
    for page in front.into_iter().flatten() {
        add_repeats(&mut pages, &[page], settings, timeline)?;
    }
    // Pages that stand once divide the dated ones into runs.
    for run in body.chunk_by(|a, b| (a.every == Unit::Period) == (b.every == Unit::Period)) {
        let start = pages.len();
        for group in run.chunk_by(|a, b| a.every == b.every) {
            add_repeats(&mut pages, group, settings, timeline)?;
        }
        if style.order == Order::Dates {
            // A month comes before the week that holds its first day.
            let has_weeks = run.iter().any(|page| page.every == Unit::Week);
            pages[start..].sort_by_key(|planned| match planned.scope.days.first {
                first if has_weeks && planned.scope.unit != Unit::Day => timeline.weeks.week_of(first).first,
                first => first,
            });
        }
    }
    if !own.iter().any(|page| page.copies == Some(Copies::NotesPages)) {
        let scope = timeline.scope(Unit::Period, timeline.period.first);
        let copies = 0..copy_count(Copies::NotesPages, settings);
        pages.extend(
            copies.map(|copy| PlannedPage { page: &style.extra.notes, scope: Scope { copy, ..scope } }),
        );
    }
    check_page_count(pages.len())?;
    Ok(pages)
}

/// Adds pages that share a unit, all of them for each unit of the period.
fn add_repeats<'a>(
    pages: &mut Vec<PlannedPage<'a>>,
    group: &[&'a Page],
    settings: &Settings,
    timeline: Timeline,
) -> Result<()> {
    for scope in timeline.each(group[0].every, timeline.period) {
        for &page in group {
            let copies = page.copies.map_or(1, |copies| copy_count(copies, settings));
            pages.extend((0..copies).map(|copy| PlannedPage { page, scope: Scope { copy, ..scope } }));
            check_page_count(pages.len())?;
        }
    }
    Ok(())
}

pub(super) fn check_page_count(count: usize) -> Result<()> {
    if count > limits::PAGES {
        return Err(Diagnostic::error("this would be too many pages")
            .hint(format!("the limit is {}; choose a shorter period", limits::PAGES)));
    }
    Ok(())
}

/// Puts a notes page before each page that would lie on the wrong side.
fn with_fillers<'a>(
    style: &'a Style,
    timeline: Timeline,
    wanted: Vec<PlannedPage<'a>>,
) -> Vec<PlannedPage<'a>> {
    let filler =
        PlannedPage { page: &style.extra.notes, scope: timeline.scope(Unit::Period, timeline.period.first) };
    let mut pages = Vec::with_capacity(wanted.len());
    for planned in wanted {
        let next_side = if pages.len() % 2 == 0 { Side::Right } else { Side::Left };
        pages.extend(planned.page.side.is_some_and(|side| side != next_side).then_some(filler));
        pages.push(planned);
    }
    pages
}

fn prints_events(style: &Style, part: &Part) -> bool {
    part.has_day_cells() && !style.cell_of(part).date_only
}

/// How many days beyond its page's own a part can show.
fn outreach(style: &Style, part: &Part, page_unit: Unit) -> i64 {
    let unit = part.unit_within(page_unit);
    let own = (i64::from(part.step).abs() + i64::from(unit < page_unit)) * unit.most_days();
    own + match part.contents().next() {
        Some(Content::MonthGrid(_) | Content::SmallMonth(_)) => Unit::Month.most_days() + 6,
        // The night before its first day.
        Some(Content::Hours(_)) => 1,
        Some(Content::Repeat(repeat)) => {
            let each = repeat.each.unit().unwrap_or(unit);
            each.most_days() + outreach(style, &repeat.part, each)
        }
        _ => style.children(part).iter().map(|child| outreach(style, child, unit)).max().unwrap_or(0),
    }
}
