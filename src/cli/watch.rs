//! Runs a command again whenever a file that it read changes.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::Outcome;
use super::invocation::{Invocation, say};

/// Looking again and again also sees editors that save by renaming, and files on a network.
const PAUSE: Duration = Duration::from_millis(150);

type Fingerprint = Vec<(PathBuf, Option<(SystemTime, u64)>)>;

/// Never returns: an error is shown, and the next change gets a new try.
pub(super) fn forever(mut run: impl FnMut(&mut Invocation) -> Outcome) -> ! {
    let mut files = Vec::new();
    say("watching for changes; press Ctrl-C to stop");
    loop {
        let started = SystemTime::now();
        let mut invocation = Invocation::default();
        let outcome = run(&mut invocation);
        // A failed run may have stopped before reading all that it needs.
        if outcome.is_ok() {
            files.clear();
        }
        files.extend(invocation.files.iter().cloned());
        files.sort();
        files.dedup();
        let mut seen = fingerprint(&files);
        invocation.conclude(outcome);

        let during_the_run = started..SystemTime::now();
        let mut has_changed = seen
            .iter()
            .any(|(_, state)| state.is_some_and(|(modified, _)| during_the_run.contains(&modified)));
        loop {
            std::thread::sleep(PAUSE);
            let now = fingerprint(&files);
            // Waits until a file that is being written has come to rest.
            if now == seen && has_changed {
                break;
            }
            has_changed |= now != seen;
            seen = now;
        }
    }
}

fn fingerprint(files: &[PathBuf]) -> Fingerprint {
    let state =
        |path: &Path| path.metadata().ok().and_then(|about| Some((about.modified().ok()?, about.len())));
    let mut states: Fingerprint = Vec::new();
    for path in files {
        match path.read_dir() {
            // A folder of pictures, which may also be where the output goes.
            Ok(entries) => {
                let paths = entries.flatten().map(|entry| entry.path());
                states.extend(
                    paths
                        .filter(|path| crate::layout::picture::is_picture(path))
                        .map(|path| (path.clone(), state(&path))),
                );
            }
            Err(_) => states.push((path.clone(), state(path))),
        }
    }
    states.sort();
    states
}
