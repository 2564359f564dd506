//! The sorted list: an entry for each day of each event.

use std::ops::Range;
use std::path::Path;

use chrono::{DateTime, Utc};

use super::{Category, Event, Kind, SchoolWeeks, Setup};
use crate::base::Color;
use crate::date::{Calendar, DateRange, LongDate, Time, Zone};

/// Events by day: untimed before timed, then by time, then in input order.
#[derive(Debug)]
pub struct EventList {
    pub(crate) period: DateRange,
    pub(crate) calendar: Calendar,
    pub(crate) zone: Zone,
    pub(crate) categories: Vec<Category>,
    /// How many of them, from the first, are someone's. School holidays are everyone's.
    pub(crate) own_category_count: usize,
    pub(crate) events: Vec<Event>,
    pub(crate) school_weeks: SchoolWeeks,
    /// A day, and the index of an event on it.
    slots: Vec<(LongDate, u32)>,
}

/// One day of one event.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub(crate) date: LongDate,
    pub(crate) event: &'a Event,
    /// The event's index in its list.
    pub(crate) event_index: usize,
    /// The entry's own index in its list.
    pub(crate) index: usize,
}

impl EventList {
    pub(super) fn new(setup: Setup<'_>, events: Vec<Event>, mut categories: Vec<Category>) -> Self {
        let of_schools = take_school_category(&events, &mut categories);
        let own_category_count = categories.len();
        categories.extend(of_schools);
        let mut slots: Vec<(LongDate, u32)> = (events.iter().zip(0..))
            .flat_map(|(event, index)| event.days.overlap(setup.reach).days().map(move |date| (date, index)))
            .collect();
        slots.sort_unstable_by_key(|&(date, index)| (date, time_on(&events[index as usize], date), index));
        Self {
            period: setup.period,
            calendar: setup.calendar,
            zone: setup.zone.clone(),
            categories,
            own_category_count,
            events,
            school_weeks: SchoolWeeks::default(),
            slots,
        }
    }

    /// The first day of the period.
    pub fn first_day(&self) -> LongDate {
        self.period.first
    }

    /// The last day of the period.
    pub fn last_day(&self) -> LongDate {
        self.period.last
    }

    /// The entries of the period, in order.
    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.within(self.period)
    }

    /// The categories with their colours, in the order of the legend.
    pub fn categories(&self) -> impl Iterator<Item = (&str, Color)> {
        self.categories.iter().map(|category| (&*category.name, category.color.unwrap_or(Color::BLACK)))
    }

    /// Also answers for the days just outside the period that pages show.
    pub(crate) fn within(&self, days: DateRange) -> impl Iterator<Item = Entry<'_>> + Clone {
        self.slot_range(days).map(|index| {
            let (date, event_index) = (self.slots[index].0, self.slots[index].1 as usize);
            Entry { date, event: &self.events[event_index], event_index, index }
        })
    }

    pub(crate) fn on(&self, date: LongDate) -> impl Iterator<Item = Entry<'_>> + Clone {
        self.within(DateRange::day(date))
    }

    pub(crate) fn is_holiday(&self, date: LongDate) -> bool {
        self.on(date).any(|entry| entry.event.holy)
    }

    /// One more than the highest [`Entry::index`].
    pub(crate) fn slot_count(&self) -> usize {
        self.slots.len()
    }

    fn slot_range(&self, days: DateRange) -> Range<usize> {
        self.slots.partition_point(|slot| slot.0 < days.first)
            ..self.slots.partition_point(|slot| slot.0 <= days.last)
    }
}

/// Takes out the category of the computed school holidays, unless the user has events in it too.
fn take_school_category(events: &[Event], categories: &mut Vec<Category>) -> Option<Category> {
    let name = events.iter().find(|event| event.kind == Kind::SchoolHoliday)?.category.as_ref()?;
    if events.iter().any(|event| event.kind == Kind::Custom && event.category.as_ref() == Some(name)) {
        return None;
    }
    let place = categories.iter().position(|category| category.name == *name)?;
    Some(categories.remove(place))
}

fn time_on(event: &Event, date: LongDate) -> Option<Time> {
    event.time.filter(|_| date == event.days.first)
}

impl<'a> Entry<'a> {
    /// The local day.
    pub fn date(&self) -> LongDate {
        self.date
    }

    /// The first and the last day of its event. They can lie outside the period.
    pub fn span(&self) -> (LongDate, LongDate) {
        (self.event.days.first, self.event.days.last)
    }

    /// The file that holds its event, such as `export.zip/Work.ics`. A computed event has none.
    pub fn file(&self) -> Option<&'a Path> {
        self.event.origin.as_ref().map(|origin| origin.source.path.as_path())
    }

    /// The line of its event in that file, from 1. It is counted at each call.
    pub fn line(&self) -> Option<usize> {
        self.event.origin.as_ref().map(|origin| origin.line())
    }

    /// The text, in the calendar's language for computed events.
    pub fn text(&self) -> &'a str {
        self.event.text.as_str()
    }

    /// The local time it starts; none on an event's later days.
    pub fn time(&self) -> Option<Time> {
        time_on(self.event, self.date)
    }

    /// The local time at which it ends; none on an event's earlier days. An event of less than
    /// 24 hours has one entry, so an end before its start is on the next day.
    pub fn end_time(&self) -> Option<Time> {
        self.event.end.filter(|_| self.date == self.event.days.last).map(|(_, time)| time)
    }

    /// The very moment of a moon, a season or another event in the sky.
    pub fn instant(&self) -> Option<DateTime<Utc>> {
        DateTime::from_timestamp(self.event.instant?.0, 0)
    }

    /// Where the event comes from.
    pub fn kind(&self) -> Kind {
        self.event.kind
    }

    /// Whether it makes the day a holiday.
    pub fn is_holy(&self) -> bool {
        self.event.holy
    }

    /// Whether it is a holiday, a feast or the like, which says what kind of day this is.
    pub(crate) fn names_the_day(&self) -> bool {
        self.is_holy()
            || matches!(self.kind(), Kind::Holiday | Kind::Feast | Kind::Observance | Kind::Workday)
    }

    /// The name of its category.
    pub fn category(&self) -> Option<&'a str> {
        self.event.category.as_deref()
    }

    /// Where it takes place, as one line that is never empty.
    pub fn location(&self) -> Option<&'a str> {
        self.event.location.as_deref()
    }
}
