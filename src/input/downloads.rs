//! What servers have answered lately, so that reading the inputs again asks none of them again.

use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use crate::base::{Address, Result};

/// How long an answer serves, be it a calendar or a failure.
const LIFETIME: Duration = Duration::from_secs(5 * 60);

#[derive(Default)]
pub(crate) struct Downloads(pub(super) FxHashMap<Address, Download>);

#[cfg_attr(not(feature = "fetch"), expect(dead_code, reason = "nothing is fetched"))]
pub(super) struct Download {
    pub time: Instant,
    pub body: Result<Vec<u8>>,
    /// Whether it has become the copy in the cache.
    pub is_kept: bool,
}

impl Downloads {
    /// Forgets the answers that are due to be fetched again. Returns whether there were any.
    pub fn forget_old(&mut self, now: Instant) -> bool {
        let count = self.0.len();
        self.0.retain(|_, download| now.duration_since(download.time) < LIFETIME);
        self.0.len() < count
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_serves_for_five_minutes() {
        let time = Instant::now();
        let mut downloads = Downloads::default();
        let address = Address::recognize("https://127.0.0.1/a.ics").unwrap();
        downloads.0.insert(address, Download { time, body: Ok(Vec::new()), is_kept: true });
        assert!(!downloads.forget_old(time + Duration::from_secs(299)));
        assert!(downloads.forget_old(time + Duration::from_secs(300)));
        assert!(!downloads.forget_old(time + Duration::from_secs(301)));
    }
}
