//! Runs a command again whenever a file that it read changes, or an address is due.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use super::Outcome;
use super::invocation::{Invocation, say};
use crate::input::Downloads;

/// Looking again and again also sees editors that save by renaming, and files on a network.
const PAUSE: Duration = Duration::from_millis(150);

type Fingerprint = Vec<(PathBuf, Option<(SystemTime, u64)>)>;

/// Never returns: an error is shown, and the next change gets a new try.
pub(super) fn forever(mut run: impl FnMut(&mut Invocation) -> Outcome) -> ! {
    let mut files = Vec::new();
    // Kept from run to run, so that saving a file asks no server again.
    let mut downloads = Downloads::default();
    let mut seen = Fingerprint::new();
    say("watching for changes; press Ctrl-C to stop");
    loop {
        let started = SystemTime::now();
        let mut invocation = Invocation::default();
        invocation.downloads = downloads;
        let outcome = run(&mut invocation);
        downloads = std::mem::take(&mut invocation.downloads);
        // A failed run may have stopped before reading all that it needs.
        if outcome.is_ok() {
            files.clear();
        }
        files.extend(invocation.files.iter().cloned());
        files.sort();
        files.dedup();
        let seen_before = std::mem::replace(&mut seen, fingerprint(&files));
        invocation.conclude(outcome);

        let during_the_run = started..SystemTime::now();
        let mut has_changed = seen.iter().any(|entry| {
            let (path, known_state) = entry;
            // A name that is new in a folder may have come too late to be read. If it is the
            // output's, that costs one more run, after which it is no longer new.
            let is_new = || seen_before.binary_search(entry).is_err();
            let state = known_state.or_else(|| if is_new() { state_of(path) } else { None });
            state.is_some_and(|(modified, _)| during_the_run.contains(&modified))
        });
        loop {
            std::thread::sleep(PAUSE);
            let now = fingerprint(&files);
            // Waits until a file that is being written has come to rest.
            if now == seen && has_changed {
                break;
            }
            has_changed |= now != seen || downloads.forget_old(Instant::now());
            seen = now;
        }
    }
}

fn state_of(path: &Path) -> Option<(SystemTime, u64)> {
    let about = path.metadata().ok()?;
    Some((about.modified().ok()?, about.len()))
}

fn fingerprint(files: &[PathBuf]) -> Fingerprint {
    let mut states: Fingerprint = Vec::new();
    for path in files {
        match path.read_dir() {
            // Only the names count, since the output may go here too. The files that were read
            // are in the list themselves, and so are watched for more.
            Ok(entries) => {
                let visible =
                    entries.flatten().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
                states.extend(visible.map(|entry| (entry.path(), None)));
            }
            Err(_) => states.push((path.clone(), state_of(path))),
        }
    }
    states.sort();
    states
}
