//! Compresses streams, on two cores where that pays.

use std::sync::Mutex;
use std::sync::mpsc::channel;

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
        packed.shrink_to_fit();
        packed
    }
}

/// Compresses streams on another thread as `work` hands them in; when `work` is done, this
/// thread helps. They come back in the order they were handed in.
pub(super) fn while_working<T>(work: impl FnOnce(&mut dyn FnMut(Vec<u8>)) -> T) -> (Vec<Vec<u8>>, T) {
    let (sender, queue) = channel::<(usize, Vec<u8>)>();
    let queue = Mutex::new(queue);
    let take_turns = || {
        let mut compressor = None;
        let streams = std::iter::from_fn(|| queue.lock().ok()?.recv().ok());
        streams
            .map(|(index, bytes)| (index, compressor.get_or_insert_with(Compressor::new).compress(&bytes)))
            .collect::<Vec<_>>()
    };
    std::thread::scope(|scope| {
        // Where no thread can be had, this one does it all.
        let second = std::thread::Builder::new().spawn_scoped(scope, take_turns);
        let mut count = 0;
        let result = work(&mut move |bytes| {
            sender.send((count, bytes)).expect("the queue outlives the work");
            count += 1;
        });
        let mut packed = take_turns();
        if let Ok(second) = second {
            packed.extend(second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        packed.sort_unstable_by_key(|(index, _)| *index);
        (packed.into_iter().map(|(_, bytes)| bytes).collect(), result)
    })
}
