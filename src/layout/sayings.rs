//! Reads the list of sayings, which has one for each day.

use std::sync::Arc;

use super::Plan;
use crate::base::{Diagnostic, Locate, Result, Warnings, World};
use crate::input::{Saying, read_sayings, read_text};
use crate::settings::Settings;
use crate::style::{Part, Template};

/// Whether some page has a place for the day's saying.
pub(super) fn are_printed(plan: &Plan<'_>) -> bool {
    plan.has_part(|part: &Part| part.text.iter().chain(&part.aside).any(Template::has_saying))
}

/// The user's list, if some page prints it.
pub(super) fn load(
    settings: &Settings,
    world: &Arc<dyn World>,
    plan: &Plan<'_>,
    warnings: &mut Warnings,
) -> Result<Vec<Saying>> {
    let Some(name) = &settings.sayings else { return Ok(Vec::new()) };
    if !are_printed(plan) {
        return Ok(Vec::new());
    }
    let origin = settings.origin("sayings");
    let source = read_text(&settings.path("sayings", name, world), warnings).at(origin)?;
    let sayings = read_sayings(&source, warnings).at(origin)?;
    let (count, day_count) = (sayings.len(), plan.timeline.period.day_count());
    if count < day_count {
        let message =
            format!("`{name}` has sayings for {count} of {day_count} days, so they come round again");
        warnings.push(Diagnostic::note(message).at(origin));
    }
    Ok(sayings)
}
