//! All days from one rule's day to another's: "1 September to 30 June".

use super::limits::SEARCH_DAYS;
use super::{Rule, RuleContext};
use crate::base::{Diagnostic, Result};
use crate::date::{DateRange, LongDate};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stretch {
    pub first: Option<Rule>,
    pub last: Option<Rule>,
}

impl Rule {
    /// The days from `first` to `last`. Without years it comes every year, and needs both ends.
    pub fn stretch(first: Option<Self>, last: Option<Self>) -> Result<Self> {
        let has_year = |end: &Option<Self>| end.as_ref().map(|rule| rule.only_year().is_some());
        match (has_year(&first), has_year(&last)) {
            (Some(false), Some(true)) => {
                Err(Diagnostic::error("the last day has a year, but the first has none")
                    .hint("give both a year, or neither"))
            }
            (Some(false), None) | (None, Some(false)) => {
                Err(Diagnostic::error("this first or last day has no year")
                    .hint("add its year, or give both a first and a last day for a part of every year"))
            }
            _ => Ok(Self::Stretch(Box::new(Stretch { first, last }))),
        }
    }

    /// The first and last days of "A to B"; any other rule as it is.
    pub fn into_ends(self) -> (Self, Option<Self>) {
        match self {
            Self::Stretch(stretch) => match *stretch {
                Stretch { first: Some(first), last: Some(last) } => (first, Some(last)),
                _ => (Self::Stretch(stretch), None),
            },
            rule => (rule, None),
        }
    }

    /// The last day of something that starts on `first`: the rule's only day, or else its next.
    pub fn end_after(&self, first: LongDate, context: &RuleContext<'_>) -> Result<LongDate> {
        let name = |day| context.calendar.ymd(day);
        match self.only_day(context)? {
            Some(last) if last < first => Err(Diagnostic::error(format!(
                "this ends on {}, before it starts on {}",
                name(last),
                name(first)
            ))
            .hint("check the years, or swap the two days")),
            Some(last) => Ok(last),
            None => {
                let days = self.days(DateRange::day(first).widened(0, SEARCH_DAYS), context)?;
                days.first().copied().ok_or_else(|| {
                    Diagnostic::error(format!(
                        "this starts on {}, and its last day does not come",
                        name(first)
                    ))
                    .hint(format!("a last day without a year must come within {SEARCH_DAYS} days"))
                })
            }
        }
    }

    /// The days on which something that touches `range` can start, if its end has no year.
    pub fn starts_that_last_into(range: DateRange) -> DateRange {
        range.widened(SEARCH_DAYS, 0)
    }
}

impl Stretch {
    pub(super) fn days(&self, range: DateRange, context: &RuleContext<'_>) -> Result<Vec<LongDate>> {
        let Some(first) = &self.first else {
            let last = self.last.as_ref().map(|last| last.only_day(context)).transpose()?.flatten();
            return Ok(range.days().take_while(|&day| last.is_none_or(|last| day <= last)).collect());
        };
        let starts = match first.only_day(context)? {
            Some(day) => vec![day],
            None => first.days(Rule::starts_that_last_into(range), context)?,
        };
        let mut days = Vec::new();
        let mut rest = range;
        for start in starts {
            let end = self.last.as_ref().map_or(Ok(range.last), |last| last.end_after(start, context))?;
            days.extend(DateRange::new(start, end).overlap(rest).days());
            rest.first = rest.first.max(end.plus(1));
        }
        Ok(days)
    }
}
