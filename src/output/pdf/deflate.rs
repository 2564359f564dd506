//! Compresses streams, on two cores where that pays.

use std::sync::Mutex;
use std::sync::mpsc::channel;

use zlib_rs::{Deflate, DeflateFlush, compress_bound};

const LEVEL: i32 = 2;
const WINDOW_BITS: u8 = 15;
/// Waking the other thread for each small stream costs more than it saves.
const BATCH_BYTES: usize = 16_000;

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
        packed.shrink_to_fit();
        packed
    }
}

/// Compresses streams on another thread as `work` hands them in; when `work` is done, this
/// thread helps. They come back in the order they were handed in.
pub(super) fn while_working<T>(work: impl FnOnce(&mut dyn FnMut(Vec<u8>)) -> T) -> (Vec<Vec<u8>>, T) {
    let (sender, queue) = channel::<Vec<(usize, Vec<u8>)>>();
    let queue = Mutex::new(queue);
    let take_turns = |last_batch: Vec<(usize, Vec<u8>)>| {
        let mut compressor = Compressor::new();
        let streams =
            last_batch.into_iter().chain(std::iter::from_fn(|| queue.lock().ok()?.recv().ok()).flatten());
        streams.map(|(index, bytes)| (index, compressor.compress(&bytes))).collect::<Vec<_>>()
    };
    std::thread::scope(|scope| {
        // Where no thread can be had, this one does it all.
        let second = std::thread::Builder::new().spawn_scoped(scope, || take_turns(Vec::new()));
        // Moved in, so that a panic closes the queue too.
        let sender = sender;
        let (mut batch, mut count, mut batch_bytes) = (Vec::new(), 0, 0);
        let result = work(&mut |bytes| {
            batch_bytes += bytes.len();
            batch.push((count, bytes));
            count += 1;
            if batch_bytes >= BATCH_BYTES {
                sender.send(std::mem::take(&mut batch)).expect("the queue outlives the work");
                batch_bytes = 0;
            }
        });
        drop(sender);
        let mut packed = take_turns(batch);
        if let Ok(second) = second {
            packed.extend(second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        packed.sort_unstable_by_key(|(index, _)| *index);
        (packed.into_iter().map(|(_, bytes)| bytes).collect(), result)
    })
}
