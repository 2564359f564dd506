//! Hands each file to its reader, and follows imports.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::decode::decode;
use super::format::Format;
use super::read::{read_bytes, read_limited};
use super::{Contents, agenda_file, ical, table, tex, vcard};
use crate::base::{Diagnostic, Result, Source, Warnings, limits};
use crate::settings::Settings;

/// A file of events, in any format that agendum reads.
#[derive(Clone, Debug)]
pub struct Input {
    path: PathBuf,
    bytes: Option<Vec<u8>>,
}

impl Input {
    /// The file at `path`. It is read when the agenda is loaded.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self { path: path.into(), bytes: None }
    }

    /// A file that is already in memory. The ending of `name` gives its format; without
    /// one, its content does. Its imports are relative to `name`.
    pub fn bytes(name: impl Into<PathBuf>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { path: name.into(), bytes: Some(bytes.into()) }
    }

    fn is_agenda_file(&self) -> bool {
        match &self.bytes {
            Some(bytes) => matches!(Format::of(&self.path, bytes), Ok(Format::Agenda)),
            None => self.path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml")),
        }
    }

    pub(crate) fn from_reader(name: &str, reader: impl Read) -> Result<Self> {
        Ok(Self::bytes(name, read_limited(Path::new(name), reader)?))
    }
}

pub(crate) struct Loader<'a> {
    /// The settings known so far: flags, then those of the files that import this one.
    pub settings: Settings,
    pub warnings: &'a mut Warnings,
    /// Every file that was asked for, also those that could not be read.
    pub files: &'a mut Vec<PathBuf>,
    /// What the iCalendar files of this run know of each other.
    pub(super) calendars: ical::Calendars,
    /// The files being read, outermost first.
    open: Vec<PathBuf>,
    done: Vec<PathBuf>,
    /// How many calendars, tables and lists of contacts have been read.
    list_count: usize,
}

impl<'a> Loader<'a> {
    pub fn new(flags: &Settings, files: &'a mut Vec<PathBuf>, warnings: &'a mut Warnings) -> Self {
        Self {
            settings: flags.clone(),
            warnings,
            files,
            calendars: ical::Calendars::default(),
            open: Vec::new(),
            done: Vec::new(),
            list_count: 0,
        }
    }

    pub fn load_all(&mut self, inputs: &[Input]) -> Result<Contents> {
        // Agenda files go first, because their settings say how the others' dates are read.
        let mut in_reading_order: Vec<_> = inputs.iter().enumerate().collect();
        in_reading_order.sort_by_key(|(_, input)| !input.is_agenda_file());
        let mut in_given_order = BTreeMap::new();
        for (place, input) in in_reading_order {
            let contents = match &input.bytes {
                Some(bytes) => self.parse(&input.path, bytes)?,
                None => self.load(&input.path)?,
            };
            in_given_order.insert(place, contents);
        }
        self.calendars.finish(self.warnings);
        let mut contents = Contents::default();
        in_given_order.into_values().for_each(|later| contents.merge(later));
        if contents.brings_own_sets {
            contents.settings.include.get_or_insert_default();
        }
        Ok(contents)
    }

    /// Reads a file of events, unless it has been read already.
    pub(super) fn load(&mut self, path: &Path) -> Result<Contents> {
        let identity = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        if self.open.contains(&identity) {
            return Err(Diagnostic::error(format!("`{}` imports itself", path.display()))
                .hint("remove this import to break the circle"));
        }
        if self.open.len() >= limits::FILE_DEPTH || self.done.len() >= limits::IMPORTED_FILES {
            return Err(Diagnostic::error("there are too many imports").hint(format!(
                "the limit is {} files, {} deep",
                limits::IMPORTED_FILES,
                limits::FILE_DEPTH
            )));
        }
        if self.done.contains(&identity) {
            self.warnings.push(Diagnostic::note(format!(
                "`{}` is named more than once, and is read once",
                path.display()
            )));
            return Ok(Contents::default());
        }
        self.files.push(path.to_owned());
        let bytes = read_bytes(path)?;
        self.open.push(identity);
        let contents = self.parse(path, &bytes);
        self.done.extend(self.open.pop());
        contents
    }

    pub(super) fn decode(&mut self, path: &Path, bytes: &[u8]) -> Arc<Source> {
        decode(path, bytes, self.settings.encoding, self.warnings)
    }

    fn parse(&mut self, path: &Path, bytes: &[u8]) -> Result<Contents> {
        let contents = match Format::of(path, bytes)? {
            // These two describe a whole calendar, and their own events are everyone's.
            Format::Agenda => return agenda_file::read(&self.decode(path, bytes), self),
            Format::Tex => return tex::read_source(&self.decode(path, bytes), self),
            Format::Eve => tex::read_eve(&self.decode(path, bytes), self)?.exported(),
            Format::ICalendar => ical::read(path, bytes, self)?.exported(),
            Format::Csv => table::read_csv(path, bytes, self)?.exported(),
            Format::Workbook => table::read_workbook(path, bytes, self)?.exported(),
            Format::VCard => vcard::read(path, bytes, self)?,
        };
        self.list_count += 1;
        Ok(contents.of_file(path, self.list_count))
    }
}
