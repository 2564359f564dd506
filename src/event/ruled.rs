//! An event whose days come from a date rule.

use std::sync::Arc;

use super::{Event, Expansion, Kind, RichText, Series};
use crate::base::{Diagnostic, Locate, Origin, Result};
use crate::date::{DateRange, LongDate, Rule, RuleContext, Time};

/// How long a repeating event can last: until the day before it comes round again.
const LONGEST_REPEAT: i64 = 366;

#[derive(Debug)]
pub(crate) struct RuledEvent {
    pub text: Arc<RichText>,
    pub date: Rule,
    pub until: Option<Rule>,
    pub time: Option<Time>,
    pub end_time: Option<Time>,
    pub holy: bool,
    /// The year from which its text counts.
    pub since: Option<i32>,
    pub category: Option<Arc<str>>,
    pub origin: Option<Origin>,
}

impl RuledEvent {
    pub fn new(text: RichText, date: Rule, origin: Option<Origin>) -> Self {
        Self {
            text: text.into(),
            date,
            until: None,
            time: None,
            end_time: None,
            holy: false,
            since: None,
            category: None,
            origin,
        }
    }

    /// The days on which an occurrence that touches `reach` could start.
    fn start_window(&self, reach: DateRange, context: &RuleContext) -> DateRange {
        match (self.date.only_year(), &self.until) {
            (Some(year), _) => around(year, context),
            (None, Some(_)) => reach.widened(LONGEST_REPEAT, 0),
            (None, None) => reach,
        }
    }

    fn last_day(&self, first: LongDate, context: &RuleContext) -> Result<LongDate> {
        let Some(until) = &self.until else { return Ok(first) };
        let window = match until.only_year() {
            Some(year) => around(year, context),
            None => DateRange::day(first).widened(0, LONGEST_REPEAT + 35),
        };
        until.days(window, context)?.into_iter().find(|&last| last >= first).ok_or_else(|| {
            Diagnostic::error(format!(
                "this event starts on {}, after its `until`",
                context.calendar.ymd(first)
            ))
            .hint("`until` is the last day of the event")
        })
    }

    fn occurrence(&self, first: LongDate, expansion: &Expansion<'_>) -> Result<Option<Event>> {
        let context = expansion.rule_context();
        let text = match self.since.map(|since| context.calendar.ymd(first).year - since) {
            Some(..0) => return Ok(None),
            Some(0) | None => Arc::clone(&self.text),
            Some(count) => {
                self.text.followed_by(&format!(" ({})", expansion.setup.locale.number(count.into()))).into()
            }
        };
        let last = self.last_day(first, &context)?;
        let event = Event {
            days: DateRange::new(first, last),
            time: self.time,
            holy: self.holy,
            category: self.category.clone(),
            origin: self.origin.clone(),
            ..Event::new(Kind::Custom, text, first)
        };
        Ok(Some(match self.end_time {
            // Midnight at the end of the last day, or a time in the night after a one-day event.
            Some(end) if end == Time::MIDNIGHT || (first == last && Some(end) < self.time) => {
                event.ending(last.plus(1), end)
            }
            Some(end) => event.ending(last, end),
            None => event,
        }))
    }
}

/// Every day that a rule tied to `year` could be moved to.
fn around(year: i32, context: &RuleContext) -> DateRange {
    let slack = crate::base::limits::RULE_SHIFT_DAYS * crate::base::limits::RULE_DEPTH as i64;
    context.calendar.year(year).widened(slack, slack)
}

impl Series for RuledEvent {
    fn expand(&self, expansion: &mut Expansion<'_>) -> Result<()> {
        let context = expansion.rule_context();
        let window = self.start_window(expansion.setup.reach, &context);
        let starts = self.date.days(window, &context).at(&self.origin)?;
        if starts.is_empty() && self.date.only_year().is_some() {
            return Err(Diagnostic::error("this date does not exist in that year")
                .hint("use `last` for a month's last such day")
                .at(&self.origin));
        }
        for first in starts {
            if let Some(event) = self.occurrence(first, expansion).at(&self.origin)? {
                expansion.add(event)?;
            }
        }
        Ok(())
    }
}
