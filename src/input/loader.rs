//! Hands each file to its reader, and follows imports.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::decode::decode;
use super::format::Format;
use super::given::Given;
use super::read::read_bytes;
use super::{
    Contents, Downloads, Input, Table, agenda_file, fetch, file_name, folder, ical, in_code, table, tex,
    vcard,
};
use crate::base::{
    Address, Diagnostic, ErrorKind, Locate, Origin, Result, Source, UnpackedBytes, UserPath, Warnings, World,
    limits,
};
use crate::date::Calendar;
use crate::settings::Settings;

pub(crate) struct Loader<'a> {
    pub world: &'a Arc<dyn World>,
    /// The settings known so far: the caller's, then those of the files that import this one.
    pub settings: Settings,
    pub warnings: &'a mut Warnings,
    /// Every path on disk that was asked for, also those that could not be read.
    pub files: &'a mut Vec<PathBuf>,
    /// What the iCalendar files of this run know of each other.
    pub(super) calendars: ical::Calendars,
    #[cfg_attr(not(feature = "fetch"), expect(dead_code, reason = "nothing is fetched"))]
    pub(super) downloads: &'a mut Downloads,
    pub(super) unpacked: UnpackedBytes,
    /// The calendar that each agenda file asks for, and where.
    pub(super) chosen_calendars: Vec<(Calendar, Origin)>,
    /// The calendars in which tables, TeX sources and events from code have been read.
    pub(super) assumed_calendars: FxHashSet<Calendar>,
    /// Whether a file was read before anything had set `private`.
    pub(super) has_assumed_private: bool,
    /// Likewise `declined`.
    pub(super) has_assumed_declined: bool,
    /// How each table was read, if that is asked for.
    pub(super) tables: Option<Vec<Table>>,
    /// The identities of the files being read, outermost first.
    open: Vec<PathBuf>,
    done: FxHashSet<PathBuf>,
    import_count: usize,
    /// How many calendars, tables and lists of contacts have been read.
    list_count: usize,
    /// In the order in which they were first named.
    addresses: Vec<Address>,
}

impl<'a> Loader<'a> {
    pub(super) fn new(
        world: &'a Arc<dyn World>,
        given_settings: &Settings,
        files: &'a mut Vec<PathBuf>,
        downloads: &'a mut Downloads,
        warnings: &'a mut Warnings,
    ) -> Self {
        Self {
            world,
            settings: given_settings.clone(),
            warnings,
            files,
            calendars: ical::Calendars::default(),
            downloads,
            unpacked: UnpackedBytes::default(),
            chosen_calendars: Vec::new(),
            assumed_calendars: FxHashSet::default(),
            has_assumed_private: false,
            has_assumed_declined: false,
            tables: None,
            open: Vec::new(),
            done: FxHashSet::default(),
            import_count: 0,
            list_count: 0,
            addresses: Vec::new(),
        }
    }

    pub(super) fn load_input(&mut self, input: &Input) -> Result<Contents> {
        match &input.0 {
            Given::Path(path) => self.load(&UserPath::new(self.world, path)),
            Given::Bytes(path, bytes) => self.parse(&UserPath::new(self.world, path), bytes.into()),
            Given::Address(address) => self.load_address(address),
            Given::InCode(events, categories) => {
                let calendar = self.settings.calendar_in_force();
                self.assumed_calendars.insert(calendar);
                agenda_file::read(&in_code::agenda_file(events, categories, calendar), self)
            }
        }
    }

    /// Reads a file of events or a folder of them, unless it has been read already.
    pub(super) fn load(&mut self, path: &UserPath) -> Result<Contents> {
        if !path.is_folder() {
            return self.once(path, |loader| {
                let bytes = loader.read(path)?;
                loader.parse(path, bytes.into())
            });
        }
        match folder::main_file(path) {
            // An agenda file that imports its own folder means the calendars beside it.
            Some(file) if !self.open.contains(&file.identity()) => self.load(&file),
            _ => self.once(path, |loader| folder::read(path, loader)),
        }
    }

    pub(super) fn load_address(&mut self, address: &Address) -> Result<Contents> {
        let path = self.path_of(address);
        if !self.world.may_fetch() {
            return Err(Diagnostic::error(format!(
                "cannot fetch `{}`: no addresses are fetched here",
                path.name()
            ))
            .hint("download the calendar, and name the saved file")
            .of_kind(ErrorKind::Denied));
        }
        // Its settings count as an imported file's do, and so do not reach the next file here.
        let settings = self.settings.clone();
        let contents = self.once(&path, |loader| {
            let bytes = fetch::bytes_of(address, &path, loader).of_kind(ErrorKind::Fetch)?;
            loader.parse(&path, bytes.into())
        });
        self.settings = settings;
        contents
    }

    /// What stands for `address` in messages: its host, with a number if others have that host too.
    pub(super) fn path_of(&mut self, address: &Address) -> UserPath {
        if !self.addresses.contains(address) {
            self.addresses.push(address.clone());
        }
        let earlier = self.addresses.iter().take_while(|known| *known != address);
        match earlier.filter(|known| known.host() == address.host()).count() {
            0 => UserPath::fetched(address.host()),
            count => UserPath::fetched(&format!("{} ({})", address.host(), count + 1)),
        }
    }

    fn once(
        &mut self,
        path: &UserPath,
        read: impl FnOnce(&mut Self) -> Result<Contents>,
    ) -> Result<Contents> {
        let (identity, name) = (path.identity(), path.shown().display());
        if self.open.contains(&identity) {
            return Err(Diagnostic::error(format!("`{name}` imports itself"))
                .hint("remove this import to break the circle"));
        }
        if self.open.len() >= limits::FILE_DEPTH || self.import_count >= limits::IMPORTED_FILES {
            return Err(Diagnostic::over_limit("there are too many imports").hint(format!(
                "the limit is {} files, {} deep",
                limits::IMPORTED_FILES,
                limits::FILE_DEPTH
            )));
        }
        if self.done.contains(&identity) {
            self.warnings
                .push(Diagnostic::note(format!("`{name}` is named more than once, and is read once")));
            return Ok(Contents::default());
        }
        self.open.push(identity);
        let contents = read(self);
        self.done.extend(self.open.pop());
        self.import_count += 1;
        contents
    }

    pub(super) fn has_read(&self, path: &UserPath) -> bool {
        let identity = path.identity();
        self.open.contains(&identity) || self.done.contains(&identity)
    }

    /// For a file that was found in a folder, and not named. Returns whether it is new.
    pub(super) fn mark_as_read(&mut self, path: &UserPath) -> bool {
        self.done.insert(path.identity())
    }

    /// The file's bytes. From now on it is an input, which is watched and never overwritten.
    pub(super) fn read(&mut self, path: &UserPath) -> Result<Vec<u8>> {
        self.files.extend(path.on_disk());
        read_bytes(path)
    }

    pub(super) fn decode(&mut self, path: &Path, bytes: &[u8]) -> Arc<Source> {
        decode(path, bytes, self.settings.encoding, self.warnings)
    }

    /// As [`Loader::decode`], for a file that can name others.
    pub(super) fn source(&mut self, path: &UserPath, bytes: &[u8]) -> Arc<Source> {
        self.decode(path.shown(), bytes).lying_at(path)
    }

    pub(super) fn parse(&mut self, path: &UserPath, bytes: Cow<'_, [u8]>) -> Result<Contents> {
        let format = if path.is_fetched() {
            // The end of a host's name is no ending of a file's.
            Format::of(Path::new("the answer"), &bytes)?
        } else {
            Format::of(path.shown(), &bytes)?
        };
        let contents = self.parse_as(format, path, bytes)?;
        // These describe a whole calendar, whose own events are everyone's, or hold several files.
        if matches!(format, Format::Agenda | Format::Tex | Format::Archive) {
            return Ok(contents);
        }
        self.make_one_list(contents, file_name::presentable(path))
    }

    pub(super) fn parse_as(
        &mut self,
        format: Format,
        path: &UserPath,
        bytes: Cow<'_, [u8]>,
    ) -> Result<Contents> {
        if matches!(format, Format::Tex | Format::Eve | Format::Csv | Format::Workbook) {
            self.assumed_calendars.insert(self.settings.calendar_in_force());
        }
        if matches!(format, Format::ICalendar | Format::Csv | Format::Workbook) {
            self.has_assumed_private |= self.settings.private.is_none();
            self.has_assumed_declined |= self.settings.declined.is_none();
        }
        Ok(match format {
            Format::Agenda => {
                let contents = agenda_file::read(&self.source(path, &bytes), self)?;
                if let Some(origin) = contents.settings.calendar_origin() {
                    self.chosen_calendars.push((contents.settings.calendar_in_force(), origin.clone()));
                }
                contents
            }
            Format::Tex => tex::read_source(&self.source(path, &bytes), self)?,
            Format::Eve => tex::read_eve(&self.source(path, &bytes), self)?.exported(),
            Format::ICalendar => ical::read(path.shown(), &bytes, self)?.exported(),
            Format::Csv | Format::Workbook => table::read(path.shown(), &bytes, self)?.exported(),
            Format::VCard => vcard::read(path.shown(), &bytes, self)?,
            Format::Archive => {
                let top_folder = path.open_archive(bytes.into_owned(), &self.unpacked)?;
                self.load(&top_folder)?
            }
        })
    }

    /// Lets `contents` become a category called `name`, if they have none.
    pub(super) fn make_one_list(&mut self, contents: Contents, name: Arc<str>) -> Result<Contents> {
        self.list_count += 1;
        if self.list_count > limits::IMPORTED_FILES {
            return Err(Diagnostic::over_limit("there are too many calendars, tables and lists of contacts")
                .hint(format!("the limit is {}; name those that you want", limits::IMPORTED_FILES)));
        }
        Ok(contents.of_file(name, self.list_count))
    }
}
