//! The structure of a JPEG file: its headers, and which of its segments make the picture.
//!
//! The segments are walked here because the crates that edit them stop at the first scan, and
//! phones put whole videos and further pictures after the last.

use std::io::Cursor;

use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::options::DecoderOptions;

/// Every marker is this byte, then one of those below. ITU T.81, table B.1.
const MARK: u8 = 0xff;
const FIRST_RESTART: u8 = 0xd0;
const LAST_RESTART: u8 = 0xd7;
const START_OF_IMAGE: u8 = 0xd8;
const END_OF_IMAGE: u8 = 0xd9;
const START_OF_SCAN: u8 = 0xda;
/// Frames, scans and their tables. Above these are the applications' segments and comments.
const CODING: std::ops::RangeInclusive<u8> = 0xc0..=0xdf;
const JFIF: u8 = 0xe0;
const COLOR_PROFILE: u8 = 0xe2;
const ADOBE: u8 = 0xee;

/// The bytes in which a segment gives its length, which counts them too.
const LENGTH_BYTES: usize = 2;
/// The name, version and pixel density. The size of a thumbnail follows, then the thumbnail.
const JFIF_HEADER_BYTES: usize = 12;
const NO_THUMBNAIL: [u8; 2] = [0, 0];

struct Segment<'a> {
    kind: u8,
    content: &'a [u8],
    /// The coded pixels that follow the header of a scan.
    scan: &'a [u8],
}

/// A decoder that has read the headers.
pub(crate) fn headers(file: &[u8]) -> Result<JpegDecoder<Cursor<&[u8]>>, String> {
    let any_size = DecoderOptions::default().set_max_width(u16::MAX.into()).set_max_height(u16::MAX.into());
    let mut decoder = JpegDecoder::new_with_options(Cursor::new(file), any_size);
    decoder.decode_headers().map_err(|cause| cause.to_string().trim().to_owned())?;
    Ok(decoder)
}

pub(crate) fn has_adobe_mark(file: &[u8]) -> bool {
    segments(file).is_some_and(|segments| segments.iter().any(Segment::is_adobe_mark))
}

/// The file with only its pixels and what gives them their colours; nothing if it is cut short.
///
/// It keeps what is known to be needed, since each maker has its own places for private data.
pub(super) fn without_metadata(file: &[u8]) -> Option<Vec<u8>> {
    let mut kept = Vec::with_capacity(file.len());
    kept.extend([MARK, START_OF_IMAGE]);
    for segment in segments(file)? {
        let is_profile = segment.kind == COLOR_PROFILE && segment.content.starts_with(b"ICC_PROFILE\0");
        if CODING.contains(&segment.kind) || is_profile || segment.is_adobe_mark() {
            segment.write(&mut kept);
        } else if segment.kind == JFIF
            && segment.content.starts_with(b"JFIF\0")
            && let Some(header) = segment.content.get(..JFIF_HEADER_BYTES)
        {
            // Decoders take this header to mean that the channels are YCbCr.
            Segment { content: &[header, &NO_THUMBNAIL].concat(), ..segment }.write(&mut kept);
        }
    }
    kept.extend([MARK, END_OF_IMAGE]);
    Some(kept)
}

impl Segment<'_> {
    /// Whether it is the one that says how the channels are stored.
    fn is_adobe_mark(&self) -> bool {
        self.kind == ADOBE && self.content.starts_with(b"Adobe")
    }

    fn write(&self, file: &mut Vec<u8>) {
        file.extend([MARK, self.kind]);
        file.extend(((LENGTH_BYTES + self.content.len()) as u16).to_be_bytes());
        file.extend_from_slice(self.content);
        file.extend_from_slice(self.scan);
    }
}

/// The segments of the file's first picture; nothing if that has no end.
fn segments(file: &[u8]) -> Option<Vec<Segment<'_>>> {
    let mut rest = file.strip_prefix(&[MARK, START_OF_IMAGE])?;
    let mut segments = Vec::new();
    loop {
        // Like decoders, this passes over stray bytes between segments.
        let (&[_, kind], after_marker) = rest[next_marker(rest)?..].split_first_chunk()?;
        if kind == END_OF_IMAGE {
            return Some(segments);
        }
        let length = usize::from(u16::from_be_bytes(*after_marker.first_chunk()?));
        let content = after_marker.get(LENGTH_BYTES..length)?;
        let after_content = &after_marker[length..];
        let scan_length = if kind == START_OF_SCAN { next_marker(after_content)? } else { 0 };
        segments.push(Segment { kind, content, scan: &after_content[..scan_length] });
        rest = &after_content[scan_length..];
    }
}

/// Where the next segment starts. Padding, restarts and a mark followed by zero belong to a scan.
fn next_marker(bytes: &[u8]) -> Option<usize> {
    bytes
        .windows(2)
        .position(|pair| pair[0] == MARK && !matches!(pair[1], 0 | MARK | FIRST_RESTART..=LAST_RESTART))
}
