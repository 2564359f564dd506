//! Compresses streams, on two cores where that pays.

use std::sync::atomic::{AtomicUsize, Ordering};

use zlib_rs::{Deflate, DeflateFlush, compress_bound};

const LEVEL: i32 = 4;
const WINDOW_BITS: u8 = 15;

pub(super) struct Compressor(Deflate);

impl Compressor {
    pub fn new() -> Self {
        Self(Deflate::new(LEVEL, true, WINDOW_BITS))
    }

    pub fn compress(&mut self, bytes: &[u8]) -> Vec<u8> {
        let mut packed = vec![0; compress_bound(bytes.len())];
        self.0.reset();
        self.0
            .compress(bytes, &mut packed, DeflateFlush::Finish)
            .expect("the buffer is as large as zlib's bound");
        packed.truncate(self.0.total_out() as usize);
        packed
    }
}

/// Compresses `streams` on another thread while this one does `other_work`, then helps.
pub(super) fn all_while<T>(streams: Vec<Vec<u8>>, other_work: impl FnOnce() -> T) -> (Vec<Vec<u8>>, T) {
    let next = AtomicUsize::new(0);
    let take_turns = || {
        let mut compressor = Compressor::new();
        let claim = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < streams.len());
        std::iter::from_fn(claim)
            .map(|index| (index, compressor.compress(&streams[index])))
            .collect::<Vec<_>>()
    };
    std::thread::scope(|scope| {
        // Where no thread can be had, this one does it all.
        let helper = std::thread::Builder::new().spawn_scoped(scope, take_turns);
        let result = other_work();
        let mut packed = take_turns();
        if let Ok(helper) = helper {
            packed.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        packed.sort_unstable_by_key(|(index, _)| *index);
        (packed.into_iter().map(|(_, bytes)| bytes).collect(), result)
    })
}
