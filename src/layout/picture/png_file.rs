//! The structure of a PNG file: which of its chunks make the picture.

const SIGNATURE_BYTES: usize = 8;
/// A chunk has its length and its name before its content, and a checksum after it.
const HEADER_BYTES: usize = 8;
const CHECKSUM_BYTES: usize = 4;

const PIXELS: &[u8] = b"IDAT";
const END: &[u8] = b"IEND";
/// The size, the pixels, and what gives those their colours.
const NEEDED: [&[u8]; 11] =
    [b"IHDR", b"PLTE", b"tRNS", b"gAMA", b"cHRM", b"sRGB", b"iCCP", b"cICP", b"sBIT", PIXELS, END];

struct Chunk<'a> {
    name: &'a [u8],
    content: &'a [u8],
    whole: &'a [u8],
}

/// The file without its texts, dates, EXIF block and whatever follows its end.
pub(super) fn without_metadata(file: &[u8]) -> Vec<u8> {
    let mut kept = file.get(..SIGNATURE_BYTES).unwrap_or_default().to_vec();
    for chunk in chunks(file) {
        if NEEDED.contains(&chunk.name) {
            kept.extend_from_slice(chunk.whole);
        }
    }
    kept
}

/// The compressed rows, in one piece.
pub(crate) fn image_data(file: &[u8]) -> Vec<u8> {
    let mut data = Vec::new();
    for chunk in chunks(file) {
        if chunk.name == PIXELS {
            data.extend_from_slice(chunk.content);
        }
    }
    data
}

fn chunks(file: &[u8]) -> Vec<Chunk<'_>> {
    let mut chunks = Vec::new();
    let mut rest = file.get(SIGNATURE_BYTES..).unwrap_or_default();
    while let Some(chunk) = first_chunk(rest) {
        rest = if chunk.name == END { &[] } else { &rest[chunk.whole.len()..] };
        chunks.push(chunk);
    }
    chunks
}

fn first_chunk(bytes: &[u8]) -> Option<Chunk<'_>> {
    let (header, rest) = bytes.split_at_checked(HEADER_BYTES)?;
    let (length, name) = header.split_first_chunk()?;
    let content = rest.get(..u32::from_be_bytes(*length) as usize)?;
    let whole = bytes.get(..HEADER_BYTES + content.len() + CHECKSUM_BYTES)?;
    Some(Chunk { name, content, whole })
}
