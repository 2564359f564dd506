//! Tells of the events in the period that were left out, or read by a guess.

use std::sync::Arc;

use super::family::Family;
use super::header::Header;
use super::item::Item;
use super::occurrences::Expander;
use crate::base::{Diagnostic, Origin};
use crate::event::RichText;
use crate::settings::Private;

/// Counts events, however many occurrences each has.
#[derive(Default)]
pub(super) struct Tally {
    count: usize,
    first: Option<(Origin, Arc<Header>)>,
    has_current: bool,
}

impl Tally {
    pub fn next_event(&mut self) {
        self.has_current = false;
    }

    pub fn add(&mut self, item: &Item, family: &Family) {
        if !self.has_current {
            self.count += 1;
            self.has_current = true;
        }
        self.first.get_or_insert_with(|| (item.origin(), Arc::clone(&family.header)));
    }

    fn counted(&self, one: &str, many: &str) -> String {
        format!("{} {}", self.count, if self.count == 1 { one } else { many })
    }

    pub fn as_declined(&self) -> Option<Diagnostic> {
        let (_, header) = self.first.as_ref()?;
        let invitations = self.counted("declined invitation is", "declined invitations are");
        let mut note =
            Diagnostic::note(format!("{invitations} left out of `{}`", header.source.path.display()));
        if let Some(owner) = header.owner.as_ref().filter(|owner| owner.is_inferred) {
            note = note.hint(format!(
                "{:.80} was taken for its owner, as the one person in every invitation",
                owner.address
            ));
        }
        Some(note.hint("`--declined`, or `declined = true`, keeps such events").remedy("declined", "true"))
    }

    pub fn as_days_in_utc(&self) -> Option<Diagnostic> {
        let (origin, _) = self.first.as_ref()?;
        let events = self.counted("event runs", "events run");
        let note = Diagnostic::note(format!("{events} from midnight to midnight in UTC, which is read as all day"))
            .hint("if those times are meant, give the calendar its zone with a line like X-WR-TIMEZONE:Europe/Berlin");
        Some(note.at(origin))
    }
}

/// Names each event that gave way to another with its UID, and might have been printed in the period.
pub(super) fn warn_of_dropped(family: &Family, expander: &mut Expander<'_>) {
    for (dropped, newer) in &family.dropped {
        let start = &dropped.start;
        let (day, _) = start.clock.shown(start.clock.instant(start.wall()), expander.local);
        let days = expander.period.widened(dropped.length(expander.local).whole_days(), 0);
        let may_touch_period = days.contains(day) || (dropped.repeats.is_some() && day <= days.last);
        if dropped.is_cancelled || dropped.privacy == Private::Hide || !may_touch_period {
            continue;
        }
        let name = match &dropped.summary {
            Some(text) if dropped.privacy == Private::Show => {
                format!("`{:.80}`", RichText::plain(text).as_str())
            }
            _ => "the event".to_owned(),
        };
        let path = newer.header.source.path.display();
        let other = if newer.is_cancelled {
            "a cancellation".to_owned()
        } else if newer.repeats.is_some() {
            "a newer series".to_owned()
        } else {
            format!("a newer event on {}", newer.start.date)
        };
        let warning =
            Diagnostic::warning(format!("{name} on {day} is left out, as `{path}` has {other} with its UID"))
                .hint("if they are different events, give each its own UID; if not, delete this one");
        expander.report.add_at(dropped.origin(), warning);
    }
}
