//! Turns what the inputs describe into the events of a period.

use std::fmt::Debug;

use super::{Category, Event, EventList, category, computed};
use crate::base::{Diagnostic, Result, Warnings, limits};
use crate::date::{Calendar, DateRange, RuleContext, Zone};
use crate::locale::Locale;
use crate::settings::Settings;

/// Anything that yields events: one event, a rule, a whole imported calendar.
pub(crate) trait Series: Debug + Send + Sync {
    /// Adds the occurrences that touch `expansion.reach`.
    fn expand(&self, expansion: &mut Expansion<'_>) -> Result<()>;
}

impl Series for Event {
    fn expand(&self, expansion: &mut Expansion<'_>) -> Result<()> {
        expansion.add(self.clone())
    }
}

/// What stays the same while events are expanded.
#[derive(Clone, Copy)]
pub(crate) struct Setup<'a> {
    pub settings: &'a Settings,
    pub zone: &'a Zone,
    pub locale: &'a Locale,
    pub calendar: Calendar,
    /// The days that the user asked for. Only gaps in these deserve a warning.
    pub period: DateRange,
    /// The period, and the days around it that pages show in passing.
    pub reach: DateRange,
}

pub(crate) struct Expansion<'a> {
    pub setup: Setup<'a>,
    pub warnings: &'a mut Warnings,
    /// In input order.
    pub events: Vec<Event>,
    entry_count: usize,
}

impl<'a> Expansion<'a> {
    /// The sorted list of `series` and of the computed sets that the settings ask for.
    pub fn run(
        setup: Setup<'a>,
        series: &[Box<dyn Series>],
        categories: &[Category],
        warnings: &'a mut Warnings,
    ) -> Result<EventList> {
        let mut expansion = Self { setup, warnings, events: Vec::new(), entry_count: 0 };
        for series in series {
            series.expand(&mut expansion)?;
        }
        computed::add_chosen_sets(&mut expansion)?;
        let categories = category::apply(categories, setup.settings, &mut expansion.events)?;
        Ok(EventList::new(setup, expansion.events, categories))
    }

    pub fn rule_context(&self) -> RuleContext {
        RuleContext::new(self.setup.calendar)
    }

    /// Keeps `event` if it touches the reach.
    pub fn add(&mut self, event: Event) -> Result<()> {
        let days = event.days.overlap(self.setup.reach).day_count();
        if days == 0 {
            return Ok(());
        }
        let refuse =
            |message: &str, hint: String| Err(Diagnostic::error(message).hint(hint).at(&event.origin));
        let text = event.text.as_str();
        if text.len() > limits::EVENT_TEXT && text.chars().count() > limits::EVENT_TEXT {
            return refuse(
                "this event's text is too long",
                format!("the limit is {} characters", limits::EVENT_TEXT),
            );
        }
        self.entry_count += days;
        if self.entry_count > limits::ENTRIES {
            return refuse(
                "there are too many events in this period",
                format!(
                    "the limit is {} entries; choose a shorter period or repeat less often",
                    limits::ENTRIES
                ),
            );
        }
        self.events.push(event);
        Ok(())
    }
}
