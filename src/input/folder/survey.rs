//! Walks a folder and the archives in it, and sorts their files into those to read, those to
//! mention, and the rest.

use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::date_likeness::DateLikeness;
use crate::base::{Archive, Diagnostic, Result, UnpackedBytes, UserPath, limits};
use crate::input::format::{Format, plain_head};
use crate::input::read::{cannot_read, read_bytes};

/// Bytes at a file's start by which it is judged.
const HEAD_BYTES: u64 = 1_024;
/// What editors and browsers leave behind: an earlier state of a calendar, or a part of one.
const LEFTOVER_ENDINGS: [&str; 6] = ["bak", "old", "orig", "tmp", "part", "crdownload"];
/// What a calendar is called that a browser has saved from a server's script.
const SCRIPT_ENDINGS: [&str; 6] = ["", "php", "asp", "aspx", "cgi", "jsp"];
/// Files that can hold calendars, and that are not read.
const UNREAD_ENDINGS: [&str; 9] = ["7z", "gz", "tgz", "tar", "rar", "pst", "olm", "numbers", "xlsb"];
/// What the calendars and tables that agendum writes have near their start, in lower case.
const OWN_OUTPUT_MARKS: [&str; 2] = ["prodid:-//agendum//", "date,time,text,kind,holy,category,end_time,"];
/// The top folder of Google's export. Its tables are logs and settings, all full of dates.
const TAKEOUT: &str = "Takeout";

pub(super) struct Member {
    pub path: UserPath,
    pub format: Format,
    pub is_contacts: bool,
}

impl Member {
    pub fn is_table(&self) -> bool {
        matches!(self.format, Format::Csv | Format::Workbook)
    }
}

pub(super) struct Survey<'a> {
    /// In the order of their paths.
    pub members: Vec<Member>,
    /// What is not read, but might have been wanted.
    pub passed_over: Vec<UserPath>,
    own_outputs: Vec<Member>,
    entry_count: usize,
    /// The identities of the folders so far, since links can lead in a circle.
    walked: FxHashSet<PathBuf>,
    /// Gets the folders and files on disk whose change could alter the result.
    watched: &'a mut Vec<PathBuf>,
    unpacked: &'a UnpackedBytes,
}

impl<'a> Survey<'a> {
    pub fn of(folder: &UserPath, watched: &'a mut Vec<PathBuf>, unpacked: &'a UnpackedBytes) -> Result<Self> {
        let mut survey = Self {
            members: Vec::new(),
            passed_over: Vec::new(),
            own_outputs: Vec::new(),
            entry_count: 0,
            walked: FxHashSet::default(),
            watched,
            unpacked,
        };
        survey.walk(folder, 0)?;
        // Beside the files that it was made from, an earlier output would bring old events back.
        let own_outputs = std::mem::take(&mut survey.own_outputs);
        if survey.members.is_empty() {
            survey.members = own_outputs;
        } else {
            survey.passed_over.extend(own_outputs.into_iter().map(|output| output.path));
        }
        Ok(survey)
    }

    fn walk(&mut self, folder: &UserPath, depth: usize) -> Result<()> {
        if !self.walked.insert(folder.identity()) {
            return Ok(());
        }
        self.watched.extend(folder.on_disk());
        let entries = match folder.entries() {
            Ok(entries) => entries,
            Err(cause) if depth == 0 => return Err(cannot_read(folder, &cause)),
            // Such as the folders that a system keeps for itself on a USB stick.
            Err(_) => {
                self.passed_over.push(folder.clone());
                return Ok(());
            }
        };
        for entry in entries {
            if is_hidden(&entry) {
                // `._` and `.#` start what a program keeps beside the real file.
                if entry.ending() == "ics" && entry.name().chars().nth(1).is_some_and(char::is_alphanumeric) {
                    self.passed_over.push(entry);
                }
                continue;
            }
            self.entry_count += 1;
            if self.entry_count > limits::FOLDER_ENTRIES || depth >= limits::FOLDER_DEPTH {
                return Err(too_much(folder));
            }
            let is_folder = entry.is_folder();
            if is_folder {
                self.walk(&entry, depth + 1)?;
            }
            // In an archive, a file and a folder can have one name.
            if entry.is_file() {
                self.judge(entry, depth)?;
            } else if !is_folder && (Format::by_name(entry.shown()).is_some() || entry.is_out_of_reach()) {
                self.passed_over.push(entry);
            }
        }
        Ok(())
    }

    fn judge(&mut self, path: UserPath, depth: usize) -> Result<()> {
        let named = Format::by_name(path.shown());
        let ending = path.ending();
        if matches!(named, Some(Format::Agenda | Format::Tex | Format::Eve))
            || UNREAD_ENDINGS.contains(&&*ending)
        {
            self.passed_over.push(path);
            return Ok(());
        }
        let head = match path.read_at_most(HEAD_BYTES) {
            Ok(head) if head.is_empty() && named.is_none() => return Ok(()),
            Ok(head) if !head.is_empty() => head,
            Err(cause) if named.is_some() => return Err(cannot_read(&path, &cause)),
            _ => {
                // An empty calendar may be one that is still being written.
                self.watched.extend(path.on_disk());
                self.passed_over.push(path);
                return Ok(());
            }
        };
        // Many kinds of document are zip archives too, but those have endings of their own.
        let format = if Archive::is_zip(&head) && (ending.is_empty() || named == Some(Format::Archive)) {
            let bytes = read_bytes(&path)?;
            if Format::of(path.shown(), &bytes)? == Format::Archive {
                self.watched.extend(path.on_disk());
                let top_folder = path.open_archive(bytes, self.unpacked)?;
                return self.walk(&top_folder, depth + 1);
            }
            Some(Format::Workbook)
        } else {
            named.filter(|format| *format != Format::Archive).or_else(|| format_by_head(&path, &head))
        };
        match format {
            Some(format) => self.add(path, format, &plain_head(&head)),
            None if named.is_some()
                || (["txt", ""].contains(&&*ending) && DateLikeness::of(&head) == DateLikeness::Date) =>
            {
                self.passed_over.push(path)
            }
            None => {}
        }
        Ok(())
    }

    fn add(&mut self, path: UserPath, format: Format, head: &str) {
        let has_birthdays = format == Format::Csv && head.lines().next().is_some_and(is_google_contacts);
        let member = Member { path, format, is_contacts: format == Format::VCard || has_birthdays };
        let is_in_takeout = member.path.shown().iter().any(|part| part == TAKEOUT);
        let is_leftover =
            LEFTOVER_ENDINGS.contains(&&*member.path.ending()) || member.path.name().ends_with('~');
        if is_leftover || (is_in_takeout && member.is_table() && !member.is_contacts) {
            self.passed_over.push(member.path);
        } else if OWN_OUTPUT_MARKS.iter().any(|mark| head.contains(mark)) {
            self.own_outputs.push(member);
        } else {
            self.members.push(member);
        }
    }
}

/// For a calendar or contacts. Any other text might be taken for a table.
fn format_by_head(path: &UserPath, head: &[u8]) -> Option<Format> {
    // A script's answer may start with a complaint. A web page or a manual may only quote a calendar.
    let is_answer =
        SCRIPT_ENDINGS.contains(&&*path.ending()) && Format::by_content(head) == Ok(Format::ICalendar);
    Format::by_first_line(head).or(is_answer.then_some(Format::ICalendar))
}

pub(super) fn is_calendar_or_contacts(path: &UserPath) -> bool {
    path.read_at_most(HEAD_BYTES).is_ok_and(|head| format_by_head(path, &head).is_some())
}

fn is_google_contacts(headings: &str) -> bool {
    headings.contains(",birthday,") && headings.contains(",nickname,")
}

/// Also what macOS adds to an archive, and the lock that Excel keeps beside an open workbook.
pub(in crate::input) fn is_hidden(path: &UserPath) -> bool {
    let name = path.name();
    // Google's file for a calendar called ".NET" is `.NET_id@group.calendar.google.com.ics`.
    let is_googles = name.contains('@') && name.ends_with(".ics") && !name.starts_with("._");
    name.starts_with('.') && !is_googles || name.starts_with("~$") || name == "__MACOSX"
}

fn too_much(folder: &UserPath) -> Diagnostic {
    Diagnostic::over_limit(format!("there is too much to search, at `{}`", folder.shown().display())).hint(
        format!(
            "the limit is {} files and folders, {} deep; name the folder that holds the calendars",
            limits::FOLDER_ENTRIES,
            limits::FOLDER_DEPTH
        ),
    )
}
