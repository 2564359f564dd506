//! A zip archive, for a program that keeps its files apart.

use std::path::Path;

use super::folder::{is_hidden, main_file, may_hold_events};
use super::format::Format;
use super::read::read_bytes;
use crate::base::{ErrorKind, Locate, Result, UnpackedBytes, UserPath, limits};

/// The files of a zip archive, under the names and limits that hold when it is an [`Input`](super::Input).
#[derive(Debug)]
pub struct Zip {
    /// The folder of the project's file if there is one, else the archive's top.
    root: UserPath,
    project_file: Option<String>,
}

impl Zip {
    /// Opens `bytes`, which messages call `name`. None if they are no zip archive, or are a workbook.
    ///
    /// # Errors
    /// If the archive is damaged, or has too many files.
    pub fn open(name: impl AsRef<Path>, bytes: Vec<u8>) -> Result<Option<Self>> {
        if Format::of(name.as_ref(), &bytes).ok() != Some(Format::Archive) {
            return Ok(None);
        }
        let top = UserPath::nowhere(name.as_ref()).open_archive(bytes, &UnpackedBytes::default());
        let top = top.of_kind(ErrorKind::Input)?;
        Ok(Some(match main_file(&top).filter(|file| file.ending() == "toml") {
            Some(file) => Self { root: file.parent(), project_file: Some(file.name()) },
            None => Self { root: top, project_file: None },
        }))
    }

    /// The path of its `agenda.toml`, if it is a project. All paths then count from that file's folder.
    pub fn project_file(&self) -> Option<&str> {
        self.project_file.as_deref()
    }

    /// The paths of its files, with `/` between their parts. Hidden ones, such as macOS adds, are left out.
    pub fn paths(&self) -> Vec<String> {
        let mut paths = Vec::new();
        add_paths(&self.root, "", 0, &mut paths);
        paths
    }

    /// False if it has only what reading it as an input passes over in silence, such as pictures.
    pub fn may_hold_events(&self) -> bool {
        may_hold_events(&self.root)
    }

    /// Unpacks one file.
    ///
    /// # Errors
    /// If it is not there, is damaged, has a password, or goes beyond the limits.
    pub fn read(&self, path: &str) -> Result<Vec<u8>> {
        read_bytes(&self.root.join(path))
    }
}

fn add_paths(folder: &UserPath, start: &str, depth: usize, paths: &mut Vec<String>) {
    for entry in folder.entries().unwrap_or_default().iter().filter(|entry| !is_hidden(entry)) {
        let path = format!("{start}{}", entry.name());
        if !entry.is_folder() {
            paths.push(path);
        } else if depth < limits::FOLDER_DEPTH {
            add_paths(entry, &format!("{path}/"), depth + 1, paths);
        }
    }
}
