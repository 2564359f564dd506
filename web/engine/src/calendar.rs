//! Lays a project out for the preview.

use std::collections::BTreeSet;
use std::path::Path;

use agendum::{Agenda, Entry, EventList, Pages, Settings, Warnings};
use serde::Serialize;
use serde_json::{Value, json};

use crate::message::Message;
use crate::outline::Part;
use crate::project::{AGENDA_FILE, Project};
use crate::{export, page};

pub struct Calendar {
    project: Project,
    pub pages: Pages,
}

#[derive(Serialize)]
pub struct Report {
    /// None if there are no pages.
    pub summary: Option<Value>,
    pub messages: Vec<Message>,
}

impl Calendar {
    pub fn make(project: Project) -> (Option<Self>, Report) {
        let outcome = project.leaving_out_faults(
            |_| true,
            |text| {
                let mut warnings = Warnings::new();
                let agenda = project.load(text, &Settings::new(), &mut warnings)?;
                Ok((agenda.lay_out(&mut warnings)?, agenda, warnings))
            },
        );
        match outcome {
            Ok(((pages, agenda, warnings), mut messages)) => {
                messages.extend(project.messages(&warnings));
                let calendar = Self { project, pages };
                let summary = Some(calendar.summary(&agenda));
                (Some(calendar), Report { summary, messages })
            }
            Err(messages) => (None, Report { summary: None, messages }),
        }
    }

    fn summary(&self, agenda: &Agenda) -> Value {
        let pages = &self.pages;
        let categories = pages.events().categories().map(|(name, color)| (name, color.to_string()));
        json!({
            "country": agenda.country(),
            "language": agenda.language(),
            "timeZone": agenda.time_zone(),
            "sets": agenda.sets().iter().map(ToString::to_string).collect::<Vec<_>>(),
            "paper": pages.paper(),
            "firstDay": page::day(pages.first_day()),
            "lastDay": page::day(pages.last_day()),
            "pages": pages.iter().map(|page| json!({ "label": page.label(), "size": page.size_mm() })).collect::<Vec<_>>(),
            "areFacing": pages.are_facing(),
            "areForEveryYear": pages.are_for_every_year(),
            "areRightToLeft": pages.are_right_to_left(),
            "bookmarks": pages.bookmarks().collect::<Vec<_>>(),
            "unusedSettings": pages.unused_settings(),
            "missingCharacters": pages.missing_characters(),
            "categories": categories.collect::<Vec<_>>(),
            "imports": self.imports(),
            "crops": page::crops(pages),
            "printingSteps": export::steps(pages),
        })
    }

    /// For each import: how many events of the period it gives, and their categories.
    fn imports(&self) -> Vec<Value> {
        let mut imports = vec![(0, BTreeSet::new()); self.project.imports.len()];
        // Most events follow one of the same file.
        let mut last: Option<(&Path, Option<usize>)> = None;
        for entry in first_entries(self.pages.events()) {
            let Some(file) = entry.file() else { continue };
            let known = last.filter(|(known, _)| known.as_os_str() == file.as_os_str());
            let (_, import) = *last.insert(known.unwrap_or_else(|| (file, self.project.import_of(file))));
            if let Some((count, categories)) = import.map(|index| &mut imports[index]) {
                *count += 1;
                categories.extend(entry.category());
            }
        }
        imports
            .into_iter()
            .map(|(count, categories)| json!({ "count": count, "categories": categories }))
            .collect()
    }

    pub fn own_events_on(&self, day_number: i64) -> BTreeSet<usize> {
        let entries = self.pages.events().entries().filter(|entry| entry.date().number() == day_number);
        entries.filter_map(|entry| own_event(&self.project, entry)).collect()
    }
}

/// One entry for each time that an event takes place, however many days it lasts.
pub fn first_entries(events: &EventList) -> impl Iterator<Item = Entry<'_>> {
    let first_day = events.first_day();
    events.entries().filter(move |entry| entry.date() == entry.span().0.max(first_day))
}

/// The index of its `[[event]]`, if that stands in the project's agenda file.
pub fn own_event(project: &Project, entry: Entry<'_>) -> Option<usize> {
    entry.file().filter(|file| *file == Path::new(AGENDA_FILE))?;
    match project.part_on(entry.line()?)? {
        Part::Event(index) => Some(*index),
        _ => None,
    }
}
