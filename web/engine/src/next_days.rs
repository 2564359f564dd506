//! The days that an event of the form stands for.
//!
//! The event is read where it will stand, among the project's terms, holidays and other dates, since
//! all of those bear on what its words mean.

use agendum::{Entry, LongDate, Pages, Settings, Warnings};
use serde_json::{Value, json};

use crate::calendar::{first_entries, own_event};
use crate::message::Message;
use crate::outline::Part;
use crate::page::day;
use crate::project::Project;

const SHOWN_COUNT: usize = 4;
/// How far beyond the pages the search goes, if they have fewer: three years.
const DAYS_BEYOND: i64 = 3 * 366;

/// # Errors
/// If the event is not valid.
pub fn find(project: &Project, index: usize, pages: Option<&Pages>) -> Result<Value, Message> {
    let mut warnings = Warnings::new();
    let period = pages.map(|pages| (pages.first_day(), pages.last_day()));
    let (mut days, fault_count) = search(project, index, period, &mut warnings)?;
    let count_on_pages = days.len();
    if let Some((_, last)) = period.filter(|_| days.len() < SHOWN_COUNT)
        && let (Ok(first), Ok(end)) = (last.add_days(1), last.add_days(DAYS_BEYOND))
    {
        // A project may have too many events for so long a period, which is no fault of this one.
        let (later, _) = search(project, index, Some((first, end)), &mut Warnings::new()).unwrap_or_default();
        let new: Vec<Value> = later.into_iter().filter(|later| !days.contains(later)).collect();
        days.extend(new);
    }
    let all_days: Vec<Value> =
        days.iter().map(|day| json!([day["first"]["number"], day["last"]["number"]])).collect();
    days.truncate(SHOWN_COUNT);
    let mut messages = project.messages(&warnings);
    messages.retain(|message| message.0.cause == Some(Part::Event(index)));
    Ok(
        json!({ "days": days, "allDays": all_days, "countOnPages": count_on_pages, "faultCount": fault_count, "messages": messages }),
    )
}

/// Its days within `period`, and how many other parts had to be left out.
fn search(
    project: &Project,
    index: usize,
    period: Option<(LongDate, LongDate)>,
    warnings: &mut Warnings,
) -> Result<(Vec<Value>, usize), Message> {
    let mut settings = Settings::new();
    // No filter may hide it.
    for key in ["only_categories", "skip_categories", "only_text", "skip_text"] {
        settings.set(key, "").map_err(|error| Message::from(&error))?;
    }
    if let Some((first, last)) = period {
        settings.first_day(first).last_day(last);
    }
    let is_elsewhere = |cause: &Part| *cause != Part::Event(index);
    let (events, faults) = project
        .leaving_out_faults(is_elsewhere, |text| project.load(text, &settings, warnings)?.events(warnings))
        .map_err(|mut messages| messages.pop().expect("a failure has its error"))?;
    let days =
        first_entries(&events).filter(|entry| own_event(project, *entry) == Some(index)).map(occurrence);
    Ok((days.collect(), faults.len()))
}

fn occurrence(entry: Entry<'_>) -> Value {
    let (first, last) = entry.span();
    let time = entry.time().map(|time| (time.hour(), time.minute()));
    json!({ "first": day(first), "last": day(last), "time": time })
}
