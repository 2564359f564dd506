//! Makes sure that nothing is lost silently.

use super::canvas::Canvas;
use crate::base::{Diagnostic, Warnings};
use crate::event::{Entry, Kind};

/// Beyond so many crowded days, one warning names the rest.
const DAYS_WARNED_SINGLY: usize = 20;

/// The entries that no page prints, with a warning for their days.
pub(super) fn left_out<'a>(canvas: &Canvas<'a>, warnings: &mut Warnings) -> Vec<Entry<'a>> {
    let context = canvas.context;
    let mut unprinted = context.events.entries().filter(|entry| !canvas.printed[entry.index]);
    if !context.plan.prints_events {
        if unprinted.any(|entry| entry.kind() == Kind::Custom && !entry.is_holy()) {
            warnings.push(Diagnostic::note(format!("the style `{}` prints no events", context.style.name)));
        }
        return Vec::new();
    }
    let entries: Vec<Entry<'a>> = unprinted.collect();
    let days: Vec<&[Entry<'_>]> = entries.chunk_by(|a, b| a.date == b.date).collect();
    let date_of = |day: &[Entry<'_>]| context.calendar.ymd(day[0].date).to_string();
    let hint = "they are listed in full on the last pages; larger paper or shorter texts leave more room";
    for day in days.iter().take(DAYS_WARNED_SINGLY) {
        let count =
            if day.len() == 1 { "1 event does".to_owned() } else { format!("{} events do", day.len()) };
        warnings.push(Diagnostic::warning(format!("{count} not fit on {}", date_of(day))).hint(hint));
    }
    if let Some(rest) = days.get(DAYS_WARNED_SINGLY..).filter(|rest| !rest.is_empty()) {
        let dates: Vec<String> = rest.iter().map(|day| date_of(day)).collect();
        warnings
            .push(Diagnostic::warning(format!("events also do not fit on {}", dates.join(", "))).hint(hint));
    }
    entries
}
