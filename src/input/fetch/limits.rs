//! Bounds on the time that a server can take. docs/limits.md lists them.

use std::time::Duration;

/// For one address, with its redirects.
pub(super) const FETCH_TIME: Duration = Duration::from_secs(60);
/// For a connection to be made, and between two parts of an answer.
pub(super) const SILENCE: Duration = Duration::from_secs(20);
/// Redirects that are followed.
pub(super) const REDIRECTS: usize = 10;
