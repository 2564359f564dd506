//! The files that a run has read, known by what they are and not by what they are called.

use std::cell::OnceCell;
use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::destination::Destination;
use identity::Identity;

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
        let identities = self.paths.iter().filter_map(|path| identity::of_file(path));
        identities.chain(identity::of_stream(std::io::stdin())).collect()
    }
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
