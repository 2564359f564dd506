//! Embeds a photograph without its EXIF block.
//!
//! Browsers turn a picture as that block says and other programs do not, so it is taken out and
//! the page does the turning. The pixels are not touched.

use super::markup::data_url;
use crate::layout::picture::{Picture, PictureFormat};

pub(super) fn address(picture: &Picture) -> String {
    match picture.format {
        PictureFormat::Jpeg => data_url("jpeg", &without_exif(&picture.bytes, 2, jpeg_segment)),
        PictureFormat::Png => data_url("png", &without_exif(&picture.bytes, 8, png_chunk)),
    }
}

/// `block` gives the length of the block that its bytes start with, and whether it is EXIF.
fn without_exif(file: &[u8], signature: usize, block: fn(&[u8]) -> Option<(usize, bool)>) -> Vec<u8> {
    let (start, mut rest) = file.split_at(signature.min(file.len()));
    let mut kept = start.to_vec();
    while let Some((length, is_exif)) = block(rest)
        && let Some((bytes, after)) = rest.split_at_checked(length)
    {
        kept.extend(if is_exif { &[] } else { bytes });
        rest = after;
    }
    kept.extend(rest);
    kept
}

fn jpeg_segment(bytes: &[u8]) -> Option<(usize, bool)> {
    const START_OF_SCAN: u8 = 0xda;
    const APPLICATION_1: u8 = 0xe1;
    match *bytes {
        // Padding.
        [0xff, 0xff, ..] => Some((1, false)),
        [0xff, kind, high, low, ref content @ ..] if kind != START_OF_SCAN => Some((
            2 + usize::from(u16::from_be_bytes([high, low])),
            kind == APPLICATION_1 && content.starts_with(b"Exif\0"),
        )),
        _ => None,
    }
}

fn png_chunk(bytes: &[u8]) -> Option<(usize, bool)> {
    /// The length, the name and the checksum.
    const FRAME: usize = 12;
    let (length, rest) = bytes.split_first_chunk()?;
    Some(((u32::from_be_bytes(*length) as usize).checked_add(FRAME)?, rest.starts_with(b"eXIf")))
}
