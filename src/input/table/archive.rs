//! Measures a workbook's archive before anything is unpacked into memory.

use std::path::Path;

use zlib_rs::{Inflate, InflateFlush, Status};

use super::limits;
use super::sheet::too_large;
use crate::base::Result;

/// What each file in a zip archive starts with.
pub(super) const PART_MARK: &[u8] = b"PK\x03\x04";
const PART_HEADER_BYTES: usize = 30;

/// Refuses an archive that unpacks to too much, and gives the size of its largest part.
/// The sizes that an archive states can be false, so every part is unpacked and counted.
pub(super) fn largest_part(path: &Path, bytes: &[u8]) -> Result<usize> {
    let starts = (0..bytes.len()).filter(|&at| bytes[at..].starts_with(PART_MARK));
    let (mut total, mut largest) = (0, 0);
    for (count, start) in starts.enumerate() {
        let size = data_of(&bytes[start..]).map_or(0, unpacked_size);
        total += size;
        largest = largest.max(size);
        if total > limits::UNPACKED_BYTES || count >= limits::WORKBOOK_PARTS {
            return Err(too_large(path, "it unpacks to too much"));
        }
    }
    Ok(largest)
}

/// What follows a part's header, name and extra field.
fn data_of(part: &[u8]) -> Option<&[u8]> {
    let header = part.get(..PART_HEADER_BYTES)?;
    let length = |at: usize| usize::from(u16::from_le_bytes([header[at], header[at + 1]]));
    part.get(PART_HEADER_BYTES + length(26) + length(28)..)
}

/// Stops counting past the limit. A part never counts as less than the bytes read for it.
fn unpacked_size(data: &[u8]) -> usize {
    let mut inflate = Inflate::new(false, 15);
    let mut scratch = [0; 1 << 15];
    loop {
        let status =
            inflate.decompress(&data[inflate.total_in() as usize..], &mut scratch, InflateFlush::NoFlush);
        let size = inflate.total_out().max(inflate.total_in()) as usize;
        if status != Ok(Status::Ok) || size > limits::UNPACKED_BYTES {
            return size;
        }
    }
}
