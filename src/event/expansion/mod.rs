//! Turns what the inputs describe into the events of a period.

mod almanac;
mod sky_days;

use std::fmt::Debug;
use std::sync::Arc;

use super::{Category, Event, EventList, Kind, category, computed, copies};
use crate::base::{Diagnostic, Result, Warnings, limits};
use crate::date::{Calendar, DateRange, Rule, RuleContext, Zone};
use crate::locale::Locale;
use crate::settings::Settings;
use almanac::UserAlmanac;
pub(crate) use sky_days::LocalSky;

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
    almanac: &'a UserAlmanac<'a>,
    /// Set while the almanac looks for holidays.
    wants_only_holy: bool,
    /// Those of the imports being expanded, outermost first.
    marks: Vec<Marks>,
}

/// What an import gives to all its events.
#[derive(Debug)]
struct Marks {
    category: Option<Arc<str>>,
    holy: bool,
    /// The imported file's holy categories, whose events stay holy under another name.
    holy_categories: Vec<Category>,
}

impl<'a> Expansion<'a> {
    /// The sorted list of `series` and of the computed sets that the settings ask for.
    pub fn run(
        setup: Setup<'_>,
        series: &[Box<dyn Series>],
        categories: &[Category],
        warnings: &mut Warnings,
    ) -> Result<EventList> {
        let independent = UserAlmanac::independent(setup, series, categories);
        let almanac = independent.completed();
        let mut expansion = Expansion::new(setup, &almanac, warnings);
        for series in series {
            series.expand(&mut expansion)?;
        }
        if !series.is_empty()
            && expansion.events.iter().all(|event| event.days.overlap(setup.period).is_empty())
        {
            let [first, last] = [setup.period.first, setup.period.last].map(|day| setup.calendar.ymd(day));
            expansion.warnings.push(
                Diagnostic::note(format!("none of your events falls between {first} and {last}"))
                    .hint("choose another period with `--year`, or `--from` and `--to`"),
            );
        }
        computed::add_chosen_sets(&mut expansion)?;
        let categories = category::apply(categories, setup.settings, &mut expansion.events)?;
        copies::remove(&mut expansion.events);
        Ok(EventList::new(setup, expansion.events, categories))
    }

    fn new(setup: Setup<'a>, almanac: &'a UserAlmanac<'a>, warnings: &'a mut Warnings) -> Self {
        Self {
            setup,
            warnings,
            events: Vec::new(),
            entry_count: 0,
            almanac,
            wants_only_holy: false,
            marks: Vec::new(),
        }
    }

    /// The context for an event's rules, or none if this run has no use for the event.
    pub(super) fn context_for(&self, is_holy: bool, needs_holidays: bool) -> Option<RuleContext<'a>> {
        let almanac = match is_holy {
            false if self.wants_only_holy => return None,
            true if needs_holidays => self.almanac.for_dependent_holy_event()?,
            _ => self.almanac,
        };
        Some(RuleContext { calendar: self.setup.calendar, almanac })
    }

    /// Says how sure the days are of a rule that is dated in another calendar.
    pub(super) fn warn_of_calendar(&mut self, rule: &Rule, context: &RuleContext<'_>) {
        if let Some(caveat) =
            rule.other_calendar(context).and_then(|other| other.caveat(self.setup.asked_years()))
        {
            self.warnings.push(caveat);
        }
    }

    /// Expands an import. `own_categories` are those that the imported file declares.
    pub fn add_marked(
        &mut self,
        series: &[Box<dyn Series>],
        category: Option<Arc<str>>,
        holy: bool,
        own_categories: &[Category],
    ) -> Result<()> {
        let holy_categories = own_categories.iter().filter(|category| category.holy).cloned().collect();
        self.marks.push(Marks { category, holy, holy_categories });
        let result = series.iter().try_for_each(|series| series.expand(self));
        self.marks.pop();
        result
    }

    /// Whether an event with these marks of its own is holy, through them, its imports or its category.
    pub(super) fn makes_holy(&self, holy: bool, category: Option<&str>) -> bool {
        let is_holy_among = |categories: &[Category], name: Option<&str>| {
            name.is_some_and(|name| categories.iter().any(|known| known.holy && known.is_called(name)))
        };
        let (mut holy, mut category) = (holy, category);
        for marks in self.marks.iter().rev() {
            holy |= marks.holy || is_holy_among(&marks.holy_categories, category);
            category = marks.category.as_deref().or(category);
        }
        holy || is_holy_among(self.almanac.categories, category)
    }

    /// Keeps `event` if it touches the reach.
    pub fn add(&mut self, mut event: Event) -> Result<()> {
        let days = event.days.overlap(self.setup.reach).day_count();
        // Moons and feasts that an import brings along are nobody's own.
        if event.kind == Kind::Custom {
            event.holy = self.makes_holy(event.holy, event.category.as_deref());
            event.category = self.marks.iter().find_map(|marks| marks.category.clone()).or(event.category);
        }
        if days == 0 || (self.wants_only_holy && !event.holy) {
            return Ok(());
        }
        let refuse =
            |message: &str, hint: String| Err(Diagnostic::error(message).hint(hint).at(&event.origin));
        let location = event.location.as_deref().unwrap_or_default();
        for (what, text) in [("text", event.text.as_str()), ("location", location)] {
            if limits::is_too_long_for_an_event(text) {
                return refuse(
                    &format!("this event's {what} is too long"),
                    format!("the limit is {} characters", limits::EVENT_TEXT),
                );
            }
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
