//! A world that has only what it was given.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fmt;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use super::{FileKind, FontSource, LocalZone, World, simplified};

/// A [`World`] in memory, for a server, a browser or a test. It reads no disk and asks no server,
/// so the same files give the same calendar on every computer.
///
/// ```
/// use std::sync::Arc;
/// use std::time::SystemTime;
///
/// use agendum::chrono_tz::Europe::Vienna;
/// use agendum::{Agenda, Input, Sandbox, Settings, Warnings};
///
/// let mut world = Sandbox::new(SystemTime::now);
/// world
///     .set_time_zone(Vienna)
///     .add_file("agenda.toml", "include = []\nimport = 'club/dates.csv'")
///     .add_file("club/dates.csv", "date,text\n2027-03-05,Annual meeting");
///
/// let mut warnings = Warnings::new();
/// let inputs = [Input::file("agenda.toml")];
/// let agenda = Agenda::load_in(Arc::new(world), &inputs, Settings::new().set("year", "2027")?, &mut warnings)?;
/// assert_eq!(agenda.events(&mut warnings)?.entries().next().unwrap().text(), "Annual meeting");
/// # Ok::<(), agendum::Diagnostic>(())
/// ```
#[derive(Clone)]
pub struct Sandbox {
    clock: Arc<dyn Fn() -> SystemTime + Send + Sync>,
    time_zone: Option<LocalZone>,
    locale: Option<String>,
    fonts: Vec<FontSource>,
    /// By their simplified paths. A folder is there if it holds a file.
    files: BTreeMap<PathBuf, Arc<Vec<u8>>>,
}

impl Sandbox {
    /// An empty world with this clock, which is mostly `SystemTime::now`. That panics in a browser,
    /// so there it must be one of the page's.
    pub fn new(clock: impl Fn() -> SystemTime + Send + Sync + 'static) -> Self {
        Self {
            clock: Arc::new(clock),
            time_zone: None,
            locale: None,
            fonts: Vec::new(),
            files: BTreeMap::new(),
        }
    }

    /// Sets what [`World::time_zone`] gives.
    pub fn set_time_zone(&mut self, zone: impl Into<LocalZone>) -> &mut Self {
        self.time_zone = Some(zone.into());
        self
    }

    /// Sets what [`World::locale`] gives.
    pub fn set_locale(&mut self, tag: impl Into<String>) -> &mut Self {
        self.locale = Some(tag.into());
        self
    }

    /// Adds a file, and with it the folders that its path names. It replaces one of the same path.
    pub fn add_file(&mut self, path: impl AsRef<Path>, bytes: impl Into<Vec<u8>>) -> &mut Self {
        self.files.insert(simplified(path.as_ref()), Arc::new(bytes.into()));
        self
    }

    /// Takes a file away again, if it is there.
    pub fn remove_file(&mut self, path: impl AsRef<Path>) -> &mut Self {
        self.files.remove(&simplified(path.as_ref()));
        self
    }

    /// Adds to what [`World::fonts`] gives. With [`FontSource::Installed`], this computer's font
    /// folders are read after all.
    pub fn add_fonts(&mut self, source: FontSource) -> &mut Self {
        self.fonts.push(source);
        self
    }

    /// The first part of each path below `folder`.
    fn names_below(&self, folder: PathBuf) -> impl Iterator<Item = OsString> {
        // Paths sort by their parts, so all that a folder holds comes straight after it.
        (self.files.range(folder.clone()..))
            .map_while(move |(path, _)| path.strip_prefix(&folder).ok())
            .filter_map(|rest| rest.iter().next().map(OsString::from))
    }
}

/// Without what the files hold, which is large and is someone's own.
impl fmt::Debug for Sandbox {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sandbox").field("files", &self.files.keys()).finish_non_exhaustive()
    }
}

impl World for Sandbox {
    fn now(&self) -> SystemTime {
        (self.clock)()
    }

    fn time_zone(&self) -> Option<LocalZone> {
        self.time_zone.clone()
    }

    fn locale(&self) -> Option<String> {
        self.locale.clone()
    }

    fn fonts(&self) -> Vec<FontSource> {
        self.fonts.clone()
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read + '_>> {
        let bytes = self.files.get(&simplified(path)).ok_or_else(not_given)?;
        Ok(Box::new(&bytes[..]))
    }

    fn file_kind(&self, path: &Path) -> io::Result<FileKind> {
        let path = simplified(path);
        if self.files.contains_key(&path) {
            return Ok(FileKind::File);
        }
        self.names_below(path).next().map(|_| FileKind::Folder).ok_or_else(not_given)
    }

    fn names_in(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let names: BTreeSet<OsString> = self.names_below(simplified(folder)).collect();
        if names.is_empty() {
            return Err(not_given());
        }
        Ok(names.into_iter().collect())
    }
}

fn not_given() -> io::Error {
    io::Error::new(io::ErrorKind::NotFound, "it is not among the files that were given")
}
