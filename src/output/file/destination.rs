//! What the name of an output stands for, once its links are followed.

use std::io;
use std::path::{Path, PathBuf};

use super::{STANDARD_STREAM, folder_of};

/// As many links as Linux follows in one path.
const LINKS_IN_A_CHAIN: usize = 40;

/// Where a process finds its own open files, by number.
const OWN_DESCRIPTORS: [&str; 3] = ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"];

pub(super) enum Destination {
    StandardOutput,
    StandardError,
    /// Another open file, such as `/dev/fd/3`. Whoever opened it may have written to it, so it is added to.
    Descriptor(PathBuf),
    /// A device or a pipe, which must be written to and not replaced.
    Device(PathBuf),
    /// A file to make or replace. The path is not that of a link.
    File(PathBuf),
}

impl Destination {
    /// Follows links one by one. `canonicalize` fails on a link to a file that is yet to be made,
    /// and goes straight through `/dev/stdout` to the file that the shell opened.
    pub fn of(name: &Path) -> io::Result<Self> {
        if name == Path::new(STANDARD_STREAM) {
            return Ok(Self::StandardOutput);
        }
        let mut path = name.to_owned();
        for _ in 0..=LINKS_IN_A_CHAIN {
            let folder = folder_of(&path).canonicalize().ok();
            if let Some(descriptor) = folder.as_ref().and_then(|folder| Self::descriptor(&path, folder)) {
                return Ok(descriptor);
            }
            match path.read_link() {
                Ok(target) => path = folder_of(&path).join(target),
                Err(_) => return Self::at_end_of_links(name, path, folder),
            }
        }
        Err(io::Error::other("its links lead in a circle"))
    }

    fn descriptor(path: &Path, folder: &Path) -> Option<Self> {
        let is_own = OWN_DESCRIPTORS.iter().any(|own| {
            folder.ends_with("fd") && Path::new(own).canonicalize().is_ok_and(|own| own == folder)
        });
        let is_of_any_process = folder.starts_with("/proc") && folder.ends_with("fd");
        match path.file_name()?.to_str()? {
            "1" if is_own => Some(Self::StandardOutput),
            "2" if is_own => Some(Self::StandardError),
            _ if is_own || is_of_any_process => Some(Self::Descriptor(path.to_owned())),
            _ => None,
        }
    }

    /// `folder` is the one that holds `path`, in full, if it exists.
    fn at_end_of_links(name: &Path, path: PathBuf, folder: Option<PathBuf>) -> io::Result<Self> {
        // By the first name, so that the system can refuse a link that a stranger left in a shared folder.
        match name.metadata() {
            Ok(about) if about.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Ok(about) if !about.is_file() => return Ok(Self::Device(path)),
            Err(cause) if cause.kind() != io::ErrorKind::NotFound => return Err(cause),
            _ => {}
        }
        if path.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        // In full, so that two names for one file compare equal.
        let in_full = folder.zip(path.file_name()).map(|(folder, name)| folder.join(name));
        Ok(Self::File(in_full.unwrap_or(path)))
    }
}
