//! Turns a file's events and series, with their changed occurrences, into the events of a period.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::clock::{Clock, Moment, later, seconds_between};
use super::item::Item;
use super::length::Length;
use super::occurrences::{Expander, Occurrence, Target};
use super::report::Report;
use super::revisions::Family;
use crate::base::{Diagnostic, Locate, Result, Source};
use crate::date::{DateRange, Effort, Instant, Time, Wall};
use crate::event::{Event, Expansion, Kind, RichText, Series, location_of};

/// Two clocks differ by less than so many days.
const ZONE_SLACK: i64 = 2;

#[derive(Debug)]
pub(super) struct CalendarFile {
    pub source: Arc<Source>,
    pub families: Vec<Family>,
}

impl Series for CalendarFile {
    fn expand(&self, expansion: &mut Expansion<'_>) -> Result<()> {
        let first = expansion.events.len();
        let expander = Expander {
            local: expansion.setup.zone,
            period: expansion.setup.period,
            effort: Effort::default(),
            report: Report::new(&self.source),
        };
        let mut run = Run { source: &self.source, expander, expansion };
        let outcome = self.families.iter().try_for_each(|family| run.add_family(family));
        run.expander.report.deliver(expansion.warnings);
        expansion.events[first..].sort_by_cached_key(|event| event.origin.as_ref().map(|at| at.bytes.start));
        outcome
    }
}

struct Run<'a, 'x, 'e> {
    source: &'a Arc<Source>,
    expander: Expander<'a>,
    expansion: &'x mut Expansion<'e>,
}

/// The occurrences of a series from one of them on: all, or those that a THISANDFUTURE changes.
struct Stretch<'a> {
    /// What the occurrences are like.
    item: &'a Item,
    /// The occurrence that `item` starts in the place of, by the clock of the series.
    anchor: Wall,
    from: Instant,
}

type Changes<'a> = FxHashMap<Target, &'a Item>;

impl Run<'_, '_, '_> {
    fn add_family(&mut self, family: &Family) -> Result<()> {
        let series = family.series.as_ref();
        let Some(first) = series.or(family.changes.first()) else { return Ok(()) };
        if series.is_some_and(|series| series.is_cancelled) {
            return Ok(());
        }
        let mut changes = Changes::default();
        for change in &family.changes {
            let newest = changes.entry(self.target_of(change, first)).or_insert(change);
            if change.revision >= newest.revision {
                *newest = change;
            }
        }
        let mut in_order: Vec<(Target, &Item)> =
            changes.iter().map(|(&target, &item)| (target, item)).collect();
        in_order.sort_by_key(|(_, item)| item.bytes.start);
        // Without its series, a change to all later occurrences can still bring a rule of its own.
        let has_own_rule = |(_, item): &(Target, &Item)| is_for_future(item) && !item.rules().is_empty();
        let series = series.or_else(|| {
            let (target, item) = in_order.remove(in_order.iter().position(has_own_rule)?);
            changes.remove(&target);
            Some(item)
        });
        let origin = self.source.origin(first.bytes.clone());
        if let Some(series) = series {
            self.add_series(series, &changes).at(&origin)?;
        }
        for (target, change) in in_order {
            self.add_change(change, target, series).at(&origin)?;
        }
        Ok(())
    }

    fn target_of(&self, change: &Item, series: &Item) -> Target {
        match &change.replaces {
            Some(replaced) if series.start.is_day() && series.replaces.is_none() => Target::Day(replaced.day),
            replaced => {
                self.expander.target(series, replaced.as_ref().map_or(&change.start, |it| &it.moment))
            }
        }
    }

    fn add_series(&mut self, series: &Item, changes: &Changes<'_>) -> Result<()> {
        let stretches = stretches(series, changes);
        for (index, stretch) in stretches.iter().enumerate().filter(|(_, stretch)| !stretch.item.is_cancelled)
        {
            let (item, next) = (stretch.item, stretches.get(index + 1));
            let length = self.length(item);
            let shift = stretch.anchor.0.days_until(item.start.date);
            let mut days = self.days_to_start_on(length).widened(shift, -shift);
            if series.repeats.is_none() && !days.contains(series.start.date) {
                continue;
            }
            days.first = days.first.max(stretch.anchor.0.plus(-ZONE_SLACK));
            days.last = next.map_or(days.last, |next| days.last.min(next.anchor.0.plus(ZONE_SLACK)));
            let mut model = None;
            for occurrence in self.expander.occurrences(series, days)? {
                let is_ours = occurrence.instant >= stretch.from
                    && next.is_none_or(|next| occurrence.instant < next.from)
                    && !occurrence.targets().iter().any(|target| changes.contains_key(target))
                    && (occurrence.length.is_some() || self.is_near(&occurrence, length, shift));
                if is_ours {
                    let model = model.get_or_insert_with(|| self.model(item, Some(series), length));
                    match index {
                        0 => self.add(model, item, &occurrence, occurrence.length.unwrap_or(length))?,
                        _ => {
                            self.add(model, item, &stretch.moved(&occurrence, &series.start.clock), length)?
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn add_change(&mut self, change: &Item, target: Target, series: Option<&Item>) -> Result<()> {
        let length = self.length(change);
        if change.is_cancelled || !self.days_to_start_on(length).contains(change.start.date) {
            return Ok(());
        }
        if let Some(series) = series.filter(|series| change.revision.sequence < series.revision.sequence) {
            let day = DateRange::day(anchor(series, target).0).widened(1, 1);
            if !self.expander.occurrences(series, day)?.iter().any(|found| found.targets().contains(&target))
            {
                let note = Diagnostic::note(
                    "this changes an occurrence that its series no longer has, and is left out",
                );
                self.expander.report.add(&change.bytes, note);
                return Ok(());
            }
        }
        let model = self.model(change, series, length);
        self.add(&model, change, &starting(&change.start, change.start.wall()), length)
    }

    fn length(&self, item: &Item) -> Length {
        item.end.as_ref().map(|end| end.length_from(&item.start, self.expander.local)).unwrap_or_default()
    }

    /// The days, by any clock, on which something of this length can start and touch the reach.
    fn days_to_start_on(&self, length: Length) -> DateRange {
        self.expansion.setup.reach.widened(length.whole_days() + ZONE_SLACK, ZONE_SLACK)
    }

    fn is_near(&self, occurrence: &Occurrence, length: Length, shift: i64) -> bool {
        self.days_to_start_on(length).contains(occurrence.wall.0.plus(shift))
    }

    /// What all the occurrences of `item` share. What it leaves out, it takes from its series.
    fn model(&mut self, item: &Item, series: Option<&Item>, length: Length) -> Event {
        if length.seconds() < 0 {
            let note = Diagnostic::note("this event ends before it starts, and is printed at its start");
            self.expander.report.add(&item.bytes, note);
        }
        let series = series.unwrap_or(item);
        let text =
            (item.summary.as_ref().or(series.summary.as_ref()).map(|summary| RichText::plain(summary)))
                .filter(|text| !text.as_str().is_empty())
                .unwrap_or_else(|| RichText::plain(self.expansion.setup.locale.word("untitled")));
        Event {
            holy: item.is_holy,
            category: item.category.clone().or_else(|| series.category.clone()),
            location: item.location.as_deref().or(series.location.as_deref()).and_then(location_of),
            origin: Some(self.source.origin(item.bytes.clone())),
            ..Event::new(Kind::Custom, text, item.start.date)
        }
    }

    fn add(&mut self, model: &Event, item: &Item, occurrence: &Occurrence, length: Length) -> Result<()> {
        let &Occurrence { wall, instant, .. } = occurrence;
        if item.start.is_day() {
            let days = DateRange::day(wall.0).widened(0, length.whole_days() - 1);
            return self.expansion.add(Event { days, ..model.clone() });
        }
        let (clock, local) = (&item.start.clock, self.expander.local);
        let (date, second) = clock.shown(instant, local);
        let (end_date, end_second) = clock.shown(length.end(clock, wall, instant), local);
        let event =
            Event { days: DateRange::day(date), time: Some(Time::truncated(second)), ..model.clone() };
        self.expansion.add(event.ending(end_date, Time::truncated(end_second)))
    }
}

impl Stretch<'_> {
    /// Moves `occurrence` as far as the first of the stretch was moved. `clock` is the series'.
    fn moved(&self, occurrence: &Occurrence, clock: &Clock) -> Occurrence {
        let (start, since) = (&self.item.start, seconds_between(self.anchor, occurrence.wall));
        let wall = match &start.clock {
            _ if start.is_day() => (start.date.plus(self.anchor.0.days_until(occurrence.wall.0)), 0),
            // A start in UTC names no new zone, so the series keeps its summer time.
            utc @ Clock::Fixed(_) => {
                utc.wall(clock.instant(later(clock.wall(utc.instant(start.wall())), since)))
            }
            _ => later(start.wall(), since),
        };
        starting(start, wall)
    }
}

fn starting(like: &Moment, wall: Wall) -> Occurrence {
    Occurrence { wall, instant: like.clock.instant(wall), length: None }
}

fn is_for_future(change: &Item) -> bool {
    change.replaces.as_ref().is_some_and(|replaced| replaced.and_future)
}

/// When the occurrence that `target` picks out starts, by the clock of the series.
fn anchor(series: &Item, target: Target) -> Wall {
    match target {
        Target::Day(day) => (day, series.start.wall().1),
        Target::At(instant) => series.start.clock.wall(instant),
    }
}

/// In order. The first is the series itself.
fn stretches<'a>(series: &'a Item, changes: &Changes<'a>) -> Vec<Stretch<'a>> {
    let mut stretches = vec![Stretch { item: series, anchor: series.start.wall(), from: Instant(i64::MIN) }];
    for (&target, &item) in changes {
        if is_for_future(item) {
            let anchor = anchor(series, target);
            stretches.push(Stretch { item, anchor, from: series.start.clock.instant(anchor) });
        }
    }
    stretches.sort_by_key(|stretch| (stretch.from, stretch.item.bytes.start));
    stretches
}
