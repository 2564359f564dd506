//! The files that a run has read, known by what they are and not by what they are called.

use std::cell::OnceCell;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::destination::Destination;
use super::folder_of;
use crate::layout::picture::is_picture;
use identity::Identity;

const FONT_ENDINGS: [&str; 4] = ["ttf", "otf", "ttc", "otc"];

pub(super) struct Inputs<'a> {
    paths: &'a [PathBuf],
    /// Found only if an output leads to a file that exists.
    identities: OnceCell<FxHashSet<Identity>>,
}

impl<'a> Inputs<'a> {
    pub fn new(paths: &'a [PathBuf]) -> Self {
        Self { paths, identities: OnceCell::new() }
    }

    /// Whether writing to `destination` would change one of them, or the file behind standard input.
    pub fn include(&self, destination: &Destination) -> bool {
        let identity = match destination {
            Destination::StandardOutput => identity::of_stream(std::io::stdout()),
            Destination::StandardError => identity::of_stream(std::io::stderr()),
            Destination::Descriptor(path) | Destination::File(path) => identity::of_file(path),
            Destination::Device(_) => None,
        };
        identity.is_some_and(|identity| self.identities.get_or_init(|| self.identify()).contains(&identity))
    }

    fn identify(&self) -> FxHashSet<Identity> {
        let files = self.paths.iter().flat_map(|path| files_read_for(path));
        let identities = files.filter_map(|file| identity::of_file(&file));
        identities.chain(identity::of_stream(std::io::stdin())).collect()
    }
}

fn files_read_for(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        // Its other files are not read, and an earlier output may be one of them.
        return files_in(path, is_picture);
    }
    let mut files = vec![path.to_owned()];
    if is_font(path) {
        // Bold and italic are looked for beside it.
        files.extend(files_in(folder_of(path), is_font));
    }
    files
}

fn files_in(folder: &Path, is_wanted: fn(&Path) -> bool) -> Vec<PathBuf> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    entries.map(|entry| entry.path()).filter(|path| is_wanted(path)).collect()
}

fn is_font(path: &Path) -> bool {
    path.extension().is_some_and(|own| FONT_ENDINGS.iter().any(|ending| own.eq_ignore_ascii_case(ending)))
}

/// Only plain files have an identity here: one terminal or pipe may well serve for input and output.
#[cfg(unix)]
mod identity {
    use std::fs::{File, Metadata};
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;
    use std::path::Path;

    /// The device and the inode, which all links to a file share.
    pub type Identity = (u64, u64);

    pub fn of_file(path: &Path) -> Option<Identity> {
        of(&path.metadata().ok()?)
    }

    pub fn of_stream(stream: impl AsFd) -> Option<Identity> {
        of(&File::from(stream.as_fd().try_clone_to_owned().ok()?).metadata().ok()?)
    }

    fn of(about: &Metadata) -> Option<Identity> {
        about.is_file().then(|| (about.dev(), about.ino()))
    }
}

/// Here the standard library tells only a file's full path.
#[cfg(not(unix))]
mod identity {
    use std::path::{Path, PathBuf};

    pub type Identity = PathBuf;

    pub fn of_file(path: &Path) -> Option<Identity> {
        path.canonicalize().ok()
    }

    pub fn of_stream<Stream>(_: Stream) -> Option<Identity> {
        None
    }
}
