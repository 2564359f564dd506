//! Reads iCalendar files.
//!
//! The lines are scanned here and not by calcard, which keeps no places to warn at and drops
//! what it cannot read without a word. It supplies the Windows zone names.

mod categories;
mod clock;
mod component;
mod defined_zone;
mod item;
mod length;
mod limits;
mod lines;
mod occurrences;
mod report;
mod revisions;
mod series;
mod zones;

use std::path::Path;
use std::sync::Arc;

use self::categories::Categories;
use self::component::{Component, Kind};
use self::item::ItemReader;
use self::report::Report;
use self::revisions::Gathering;
use self::series::CalendarFile;
use self::zones::Zones;
use super::{Contents, Loader};
use crate::base::{Diagnostic, Locate, Result, Severity};

/// The iCalendar files of one run.
#[derive(Default)]
pub(super) struct Calendars {}

impl Calendars {
    /// Called once, when every file has been read.
    pub fn finish(&mut self, _warnings: &mut crate::base::Warnings) {}
}

pub(super) fn read(path: &Path, bytes: &[u8], loader: &mut Loader<'_>) -> Result<Contents> {
    let source = loader.decode(path, &lines::mend_folds(bytes));
    let mut report = Report::new(&source);
    let calendars = component::calendars(&source, &mut report)?;
    if calendars.is_empty() {
        return Err(Diagnostic::error(format!("`{}` is not an iCalendar file", path.display()))
            .hint("it has no line BEGIN:VCALENDAR; export or download the calendar again"));
    }
    note_what_is_no_event(&calendars, &mut report);

    let mut reader = ItemReader {
        zones: Zones::new(&source.text),
        categories: Categories::default(),
        report: &mut report,
    };
    let mut gathering = Gathering::default();
    for calendar in &calendars {
        reader.zones.enter(calendar, reader.report);
        let cancels = calendar.says("METHOD", "CANCEL");
        for event in calendar.children(Kind::Event) {
            // Without a UID, only an exact copy is the same event.
            let uid = event.first("UID").map_or(&source.text[event.bytes.clone()], |line| line.value());
            if let Some(item) = reader.read(event, cancels) {
                gathering.add(uid, item);
            }
            reader.zones.check_count().at(&source.origin(event.bytes.clone()))?;
        }
    }
    let categories = reader.categories.list;
    report.deliver(loader.warnings);
    let calendar_name = categories::calendar_name(&calendars[0]);
    let calendar_color = categories::calendar_color(&calendars[0]);
    drop(calendars);
    let file = CalendarFile { families: gathering.into_families(), source: Arc::clone(&source) };
    Ok(Contents {
        series: vec![Box::new(file)],
        categories,
        calendar_name,
        calendar_color,
        ..Contents::default()
    })
}

/// A note for each kind; a warning if the file has nothing else, and so prints nothing.
fn note_what_is_no_event(calendars: &[Component<'_>], report: &mut Report<'_>) {
    let all = |kind| calendars.iter().flat_map(move |calendar| calendar.children(kind));
    let severity = if all(Kind::Event).next().is_some() { Severity::Note } else { Severity::Warning };
    for (kind, one, many) in [
        (Kind::ToDo, "to-do is", "to-dos are"),
        (Kind::Journal, "journal entry is", "journal entries are"),
        (Kind::FreeBusy, "list of busy times is", "lists of busy times are"),
        (Kind::Availability, "list of available times is", "lists of available times are"),
        (Kind::Extension, "component of a program's own is", "components of a program's own are"),
    ] {
        if let Some(first) = all(kind).next() {
            let count = all(kind).count();
            let message = format!("{count} {} left out", if count == 1 { one } else { many });
            let remark = Diagnostic::note(message).hint("only events (VEVENT) are printed");
            report.add(&first.bytes, remark.with_severity(severity));
        }
    }
}
