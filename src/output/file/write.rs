//! Writes to a destination: a file whole or not at all, and a terminal without control characters.

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use super::destination::Destination;
use super::folder_of;
use crate::base::controls;

/// Finds what would stop the writing, as far as that can be known without changing anything.
pub(super) fn check(destination: &Destination) -> io::Result<()> {
    match destination {
        // Renaming would get round the file's own protection.
        Destination::File(path) if path.exists() => fs::OpenOptions::new().write(true).open(path).map(drop),
        Destination::File(path) => folder_of(path).metadata().map(drop),
        // Linux would open the file anew, even if the descriptor is only for reading. Its link's mode tells.
        Destination::Descriptor(path) => match path.symlink_metadata() {
            Ok(link) if !link.permissions().readonly() => Ok(()),
            _ => Err(io::Error::other("it is not open for writing")),
        },
        _ => Ok(()),
    }
}

pub(super) fn to(destination: &Destination, bytes: &[u8]) -> io::Result<()> {
    match destination {
        Destination::StandardOutput => send(io::stdout().lock(), bytes),
        Destination::StandardError => send(io::stderr().lock(), bytes),
        Destination::Descriptor(path) => send(fs::OpenOptions::new().append(true).open(path)?, bytes),
        Destination::Device(path) => send(fs::OpenOptions::new().write(true).open(path)?, bytes),
        Destination::File(path) => replace(path, bytes),
    }
}

/// A reader that has seen enough, such as `head`, is no error.
fn send(mut stream: impl Write + IsTerminal, bytes: &[u8]) -> io::Result<()> {
    let sent = if stream.is_terminal() {
        let text = str::from_utf8(bytes)
            .map_err(|_| io::Error::new(io::ErrorKind::InvalidData, "a terminal can show only text"))?;
        stream.write_all(controls::visible_lines(text).as_bytes())
    } else {
        stream.write_all(bytes)
    };
    match sent.and_then(|()| stream.flush()) {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        outcome => outcome,
    }
}

/// Writes beside `path`, then renames: an existing file stays intact until the new one is whole.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = folder_of(path);
    let draft = tempfile::Builder::new().prefix(".agendum-").make_in(folder, |name| {
        #[cfg(target_os = "linux")]
        if let Ok(file) = write_then_name(folder, name, bytes) {
            return Ok(file);
        }
        let mut file = fs::File::create_new(name)?;
        file.write_all(bytes).inspect_err(|_| drop(fs::remove_file(name)))?;
        Ok(file)
    })?;
    if let Ok(existing) = path.metadata() {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(path).map(drop).map_err(|failure| failure.error)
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
