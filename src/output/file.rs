//! Puts an output on disk whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::base::{Diagnostic, Result};

/// Writes beside `path`, then renames: an existing file stays intact until the new one is whole.
pub(crate) fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes).map_err(|cause| {
        let hint = match cause.kind() {
            io::ErrorKind::NotFound => "make the folder first, or choose another place with `-o`",
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => {
                "make room on the disk; any earlier file is untouched"
            }
            io::ErrorKind::IsADirectory => "give `-o` the name of a file in that folder",
            _ => "choose a place that you can write to with `-o`",
        };
        Diagnostic::error(format!("cannot write `{}`: {cause}", path.display())).hint(hint)
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // A device or a pipe must be written to, not replaced.
    if existing.as_ref().is_some_and(|file| !file.is_file()) {
        return fs::OpenOptions::new().write(true).open(path)?.write_all(bytes);
    }
    if existing.is_some() {
        // Renaming would get round the file's own protection.
        fs::OpenOptions::new().write(true).open(path)?;
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = tempfile::Builder::new().prefix(".agendum-").make_in(folder, |name| {
        #[cfg(target_os = "linux")]
        if let Ok(file) = write_then_name(folder, name, bytes) {
            return Ok(file);
        }
        let mut file = fs::File::create_new(name)?;
        file.write_all(bytes).inspect_err(|_| drop(fs::remove_file(name)))?;
        Ok(file)
    })?;
    if let Some(file) = existing {
        draft.as_file().set_permissions(file.permissions())?;
    }
    draft.persist(target).map(drop).map_err(|failure| failure.error)
}

/// The file has no name until it is whole, so not even a kill leaves a part of it behind.
/// Not every file system can do this.
#[cfg(target_os = "linux")]
fn write_then_name(folder: &Path, name: &Path, bytes: &[u8]) -> io::Result<fs::File> {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};
    use std::os::fd::AsRawFd;

    let mut file =
        fs::File::from(open(folder, OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC, Mode::from(0o666))?);
    file.write_all(bytes)?;
    linkat(CWD, format!("/proc/self/fd/{}", file.as_raw_fd()), CWD, name, AtFlags::SYMLINK_FOLLOW)?;
    Ok(file)
}

pub(crate) fn is_same_file(a: &Path, b: &Path) -> bool {
    a.canonicalize().is_ok_and(|a| b.canonicalize().is_ok_and(|b| a == b))
}
