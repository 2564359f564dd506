//! Reads the rules that start with "every".

use super::Reader;
use crate::base::{Diagnostic, Result};
use crate::date::rule::cycle::Unit;
use crate::date::rule::words::{self, cardinal, ordinal, split_at};
use crate::date::rule::{Cycle, DayKind, Months, Nth, Rule};

impl Reader<'_> {
    /// "every Tuesday", "every 2 weeks on Monday", "every other Friday", "every 6 June".
    pub(super) fn repeated(self, words: &[&str]) -> Option<Result<Rule>> {
        let (head, on) = match split_at(words, &["on"]) {
            Some((head, on)) if on.first() != Some(&"or") => (head, Some(on)),
            _ => (words, None),
        };
        let (every, unit) = match *head {
            ["daily"] => (1, Unit::Day),
            ["weekly"] => (1, Unit::Week),
            ["fortnightly"] | ["every", "fortnight"] => (2, Unit::Week),
            ["monthly"] => (1, Unit::Month),
            ["quarterly"] | ["every", "quarter"] => (3, Unit::Month),
            ["yearly" | "annually"] => (1, Unit::Year),
            ["every", ref rest @ ..] => match interval(rest) {
                Some(interval) => interval,
                None => return Some(self.every(&words[1..])),
            },
            _ => return None,
        };
        let on = on.map(|on| match unit {
            Unit::Month => Nth::read(on, || Ok(Months::ALL)).unwrap_or_else(|| self.inner(on)),
            _ => self.inner(on),
        });
        Some(on.transpose().and_then(|on| self.cycle(every, unit, on)))
    }

    /// What follows an "every" that names no interval.
    fn every(self, words: &[&str]) -> Result<Rule> {
        match words {
            ["other", days @ ..] => match DayKind::read(days) {
                Some(kind @ DayKind::Named(_)) => self.cycle(2, Unit::Week, Some(Rule::Every(kind))),
                _ => Err(self.unreadable()),
            },
            [nth, days @ ..] if words::place(nth).is_some() && DayKind::read(days).is_some() => {
                self.ambiguous("write \"every 2 weeks on Tuesday\" or \"2nd Tuesday of every month\"")
            }
            [day, "after" | "before" | "on", ..] if DayKind::read(&[day]).is_some() => self.ambiguous(
                "leave out `every` for one day, or write \"every Tuesday from 1 March to 30 June\"",
            ),
            _ => self.inner(words),
        }
    }

    pub(super) fn cycle(self, every: u32, unit: Unit, on: Option<Rule>) -> Result<Rule> {
        match (every, on, self.start.filter(|start| start.only_year().is_some())) {
            (0, ..) => {
                Err(Diagnostic::error("an interval cannot be 0").hint("write it like \"every 2 weeks\""))
            }
            (1, Some(on), _) => Ok(on),
            (1, None, _) if unit == Unit::Day => Ok(Rule::Every(DayKind::Day)),
            (_, on, Some(start)) => {
                Ok(Rule::Cycle(Box::new(Cycle { every, unit, start: start.clone(), on })))
            }
            (_, _, None) => Err(Diagnostic::error(format!(
                "`{}` needs a first day to count from",
                self.text
            ))
            .hint(
                "give one with its year: `repeat_from = 2027-01-05`, or \"every 2 weeks from 2027-01-05\"",
            )),
        }
    }
}

/// Reads "week", "other month" or "3 days".
pub(super) fn interval(words: &[&str]) -> Option<(u32, Unit)> {
    match words {
        [unit] => Some((1, Unit::read(unit)?)),
        ["other", unit] => Some((2, Unit::read(unit)?)),
        [count, unit] => Some((cardinal(count).or(ordinal(count).map(u32::from))?, Unit::read(unit)?)),
        _ => None,
    }
}
