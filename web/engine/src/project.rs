//! An agenda file among its files, and which part of it a file or a line belongs to.

use std::io::Read;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use agendum::{Agenda, Diagnostic, Input, Sandbox, Settings, Warnings, World, decode_text};

use crate::message::Message;
use crate::outline::{self, Part, PlacedPart};

pub const AGENDA_FILE: &str = "agenda.toml";
/// How far imports of imports are followed, to tell whose a file is.
const IMPORT_DEPTH: usize = 4;
/// Each costs another reading of the project.
const MOST_PARTS_LEFT_OUT: usize = 20;

pub struct Project {
    pub world: Sandbox,
    pub text: String,
    pub parts: Vec<PlacedPart>,
    /// For each import: its file, and the files that that one imports.
    pub imports: Vec<Vec<PathBuf>>,
}

impl Project {
    pub fn new(world: Sandbox, text: &str) -> Self {
        let with_its_imports = |file: &String| {
            let mut paths = Vec::new();
            add_with_imports(&world, Path::new(file), 0, &mut paths);
            paths
        };
        let imports = outline::imported_files(text).iter().map(with_its_imports).collect();
        Self { world, text: text.to_owned(), parts: outline::parts(text), imports }
    }

    /// Loads `text` as the agenda file. It is the project's own, or has each part on the same line.
    pub fn load(&self, text: &str, settings: &Settings, warnings: &mut Warnings) -> agendum::Result<Agenda> {
        let mut world = self.world.clone();
        world.add_file(AGENDA_FILE, text);
        Agenda::load_in(Arc::new(world), &[Input::file(AGENDA_FILE)], settings, warnings)
    }

    /// Gives `make` the agenda file's text. One wrong setting, event or file must not take the whole
    /// preview away, so the part that an error points at is left out, and the rest is tried again.
    /// Returns the errors too. If there is no result, the last of them says why.
    pub fn leaving_out_faults<T>(
        &self,
        may_leave_out: impl Fn(&Part) -> bool,
        mut make: impl FnMut(&str) -> agendum::Result<T>,
    ) -> Result<(T, Vec<Message>), Vec<Message>> {
        let mut left_out: Vec<&PlacedPart> = Vec::new();
        let mut errors = Vec::new();
        loop {
            let message = match make(&outline::without(&self.text, &left_out)) {
                Ok(result) => return Ok((result, errors)),
                Err(error) => self.message(&error),
            };
            let cause = self.parts.iter().find(|placed| Some(&placed.part) == message.0.cause.as_ref());
            errors.push(message);
            let is_new = |cause: &PlacedPart| left_out.iter().all(|earlier| earlier.part != cause.part);
            match cause.filter(|cause| is_new(cause) && may_leave_out(&cause.part)) {
                Some(cause) if left_out.len() < MOST_PARTS_LEFT_OUT => left_out.push(cause),
                _ => return Err(errors),
            }
        }
    }

    /// The index of the import that brings in the file at `path`, which may lie in a folder or an archive.
    pub fn import_of(&self, path: &Path) -> Option<usize> {
        let path = plain(path);
        let is_named = self.imports.iter().position(|files| files.first() == Some(&path));
        is_named
            .or_else(|| self.imports.iter().position(|files| files.iter().any(|file| path.starts_with(file))))
    }

    /// None where several parts share the line.
    pub fn part_on(&self, line: usize) -> Option<&Part> {
        let mut parts = self.parts.iter().filter(|placed| placed.lines.contains(&line));
        parts.next().filter(|_| parts.next().is_none()).map(|placed| &placed.part)
    }

    pub fn message(&self, diagnostic: &Diagnostic) -> Message {
        let by_place = diagnostic.location().and_then(|(path, line)| {
            if path == Path::new(AGENDA_FILE) {
                self.part_on(line).cloned()
            } else {
                self.import_of(path).map(Part::Import)
            }
        });
        // What is said of a whole file has no line, but quotes the file's name.
        let mut quoted = diagnostic.message().split('`').skip(1).step_by(2);
        let mut message = Message::from(diagnostic);
        message.0.cause =
            by_place.or_else(|| quoted.find_map(|name| self.import_of(Path::new(name))).map(Part::Import));
        message
    }

    pub fn messages(&self, warnings: &Warnings) -> Vec<Message> {
        warnings.iter().map(|warning| self.message(warning)).collect()
    }
}

fn plain(path: &Path) -> PathBuf {
    path.components().filter(|part| *part != Component::CurDir).collect()
}

fn add_with_imports(world: &Sandbox, path: &Path, depth: usize, paths: &mut Vec<PathBuf>) {
    let path = plain(path);
    if path.as_os_str().is_empty() || paths.contains(&path) {
        return;
    }
    paths.push(path.clone());
    if depth == IMPORT_DEPTH || path.extension().is_none_or(|ending| !ending.eq_ignore_ascii_case("toml")) {
        return;
    }
    let mut bytes = Vec::new();
    if world.open(&path).and_then(|mut file| file.read_to_end(&mut bytes)).is_ok() {
        for file in outline::imported_files(&decode_text(&path, &bytes, &mut Warnings::new())) {
            add_with_imports(world, &path.with_file_name(file), depth + 1, paths);
        }
    }
}
