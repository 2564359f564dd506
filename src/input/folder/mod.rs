//! Reads a folder, on disk or in an archive: as a project if it has an `agenda.toml` ([`main_file`]),
//! and else as all the calendars, contacts and tables in it ([`read`]).
//!
//! Nobody named those files, so reading each as if it were named would fail on the first price list,
//! and bring old events back from backups. `survey` picks the files by their names and first bytes,
//! and `contacts` drops lists that repeat others. A calendar that cannot be read is still an error. Such
//! a table is only a warning, or is passed over if its numbers are not like dates (`date_likeness`).
//! One note names what was passed over but might have been wanted.

mod contacts;
mod date_likeness;
mod survey;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::format::Format;
use super::{Contents, Loader, file_name};
use crate::base::{Diagnostic, Result, UnpackedBytes, UserPath, listing};
use date_likeness::DateLikeness;
pub(super) use survey::is_hidden;
use survey::{Member, Survey, is_calendar_or_contacts};

const PROJECT_FILE: &str = "agenda.toml";
/// Apple's calendar archives and CalDAV's tools keep a file for each event. More files than this
/// in one folder, with no calendar's name to tell them apart, are taken for one such calendar.
const MOST_SEPARATE_FILES: usize = 30;

/// The one file that stands for `folder`: its `agenda.toml`, or that of the single folder in it,
/// or an archive that is all it holds.
pub(super) fn main_file(folder: &UserPath) -> Option<UserPath> {
    let visible_entries = |folder: &UserPath| {
        let mut entries = folder.entries().unwrap_or_default();
        entries.retain(|entry| !is_hidden(entry));
        entries
    };
    let project_file = |entries: &[UserPath]| {
        entries
            .iter()
            .find(|entry| entry.name().eq_ignore_ascii_case(PROJECT_FILE) && entry.is_file())
            .cloned()
    };
    let mut entries = visible_entries(folder);
    if let Some(file) = project_file(&entries) {
        return Some(file);
    }
    // A note to the reader, or the PDF of the last run, changes nothing.
    entries.retain(|entry| {
        entry.is_folder()
            || Format::by_name(entry.shown()).map_or_else(
                || entry.is_file() && is_calendar_or_contacts(entry),
                |format| format != Format::Tex,
            )
    });
    match &entries[..] {
        [only] if only.is_folder() => project_file(&visible_entries(only)),
        [only] if only.ending() == "zip" && visible_entries(folder).len() == 1 => Some(only.clone()),
        _ => None,
    }
}

/// Whether [`read`] would find anything to read, to name in its note, or to refuse.
pub(super) fn may_hold_events(folder: &UserPath) -> bool {
    match Survey::of(folder, &mut Vec::new(), &UnpackedBytes::default()) {
        Ok(survey) => !survey.members.is_empty() || !survey.passed_over.is_empty(),
        Err(_) => true,
    }
}

pub(super) fn read(folder: &UserPath, loader: &mut Loader<'_>) -> Result<Contents> {
    let Survey { mut members, mut passed_over, .. } = Survey::of(folder, loader.files, &loader.unpacked)?;
    // The user has named these already, perhaps to give them a category.
    let found_count = members.len();
    members.retain(|member| !loader.has_read(&member.path));
    let has_earlier_members = members.len() < found_count;
    passed_over.retain(|path| !loader.has_read(path));
    // Such as a link to one of them.
    let identities: FxHashSet<PathBuf> = members.iter().map(|member| member.path.identity()).collect();
    passed_over.retain(|path| !identities.contains(&path.identity()));
    contacts::drop_repeated_lists(&mut members, loader)?;

    let mut lists = Vec::new();
    let mut first_failure = None;
    for member in members {
        // A link leads to a file that is in the list too.
        if !loader.mark_as_read(&member.path) {
            continue;
        }
        let bytes = loader.read(&member.path)?;
        // A table need not be one of events.
        let likeness = (member.format == Format::Csv).then(|| DateLikeness::of(&bytes));
        if likeness == Some(DateLikeness::Pair) {
            passed_over.push(member.path);
            continue;
        }
        match loader.parse_as(member.format, &member.path, bytes.into()) {
            Ok(contents) => lists.push((member.path, contents)),
            Err(error) if !member.is_table() => return Err(error),
            Err(_) if likeness == Some(DateLikeness::Other) => passed_over.push(member.path),
            Err(error) => {
                loader.warnings.push(table_left_out(&member, &error));
                first_failure.get_or_insert(error);
            }
        }
    }
    if lists.is_empty() && !has_earlier_members {
        return Err(first_failure.unwrap_or_else(|| nothing_found(folder, &passed_over)));
    }
    if !passed_over.is_empty() {
        loader.warnings.push(note_of(&passed_over));
    }
    merged(lists, loader)
}

fn merged(lists: Vec<(UserPath, Contents)>, loader: &mut Loader<'_>) -> Result<Contents> {
    // The lists that have the same folder and the same calendar's name, in the order of their first.
    let mut groups: Vec<Vec<(UserPath, Contents)>> = Vec::new();
    let mut places: BTreeMap<(PathBuf, Option<Arc<str>>), usize> = BTreeMap::new();
    for (path, contents) in lists {
        let key = (path.parent().shown().to_owned(), contents.calendar_name.clone());
        let place = *places.entry(key).or_insert(groups.len());
        if place == groups.len() {
            groups.push(Vec::new());
        }
        groups[place].push((path, contents));
    }
    let mut all = Contents::default();
    for group in groups {
        if group.len() <= MOST_SEPARATE_FILES {
            for (path, contents) in group {
                all.merge(loader.make_one_list(contents, file_name::presentable(&path))?);
            }
            continue;
        }
        let (first_path, first) = &group[0];
        let name = file_name::presentable(&first_path.parent());
        let mut whole = Contents {
            calendar_name: first.calendar_name.clone(),
            calendar_color: first.calendar_color,
            ..Contents::default()
        };
        for (_, contents) in group {
            whole.merge(contents);
        }
        all.merge(loader.make_one_list(whole, name)?);
    }
    Ok(all)
}

fn table_left_out(member: &Member, error: &Diagnostic) -> Diagnostic {
    error.reworded_as_warning(format!("`{}` is left out: {}", member.path.shown().display(), error.message()))
}

fn nothing_found(folder: &UserPath, passed_over: &[UserPath]) -> Diagnostic {
    let error =
        Diagnostic::error(format!("`{}` holds no calendar and no contacts", folder.shown().display())).hint(
            format!("agendum looks for an {PROJECT_FILE} at its top, then for iCalendar, vCard and tables"),
        );
    if passed_over.is_empty() { error } else { error.hint(note_of(passed_over).message()) }
}

fn note_of(passed_over: &[UserPath]) -> Diagnostic {
    let names: Vec<String> = passed_over.iter().map(|path| format!("`{}`", path.shown().display())).collect();
    let note = Diagnostic::note(listing::passed_over(&names))
        .hint("to have one read, name the file itself; if it lies in an archive, unpack that first");
    names.into_iter().skip(listing::NAMED_FILES).fold(note, Diagnostic::detail)
}
