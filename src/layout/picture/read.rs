//! Reads and checks a JPEG or PNG file, without keeping its pixels.

use std::io::Cursor;
use std::path::Path;

use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::{Picture, PictureFormat};
use crate::base::{Diagnostic, Result, limits};
use crate::input::read_bytes;

impl Picture {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = read_bytes(path)?;
        let unusable = |cause: String| {
            Diagnostic::error(format!("cannot use the picture `{}`: {cause}", path.display()))
                .hint("save it again as JPEG or PNG, or move it out of the folder")
        };
        let (format, (width, height)) = match bytes[..] {
            [0xff, 0xd8, ..] => (PictureFormat::Jpeg, jpeg_size(&bytes).map_err(unusable)?),
            [0x89, b'P', b'N', b'G', ..] => (PictureFormat::Png, png_size(&bytes).map_err(unusable)?),
            _ => return Err(unusable("it is neither JPEG nor PNG".into())),
        };
        Ok(Self {
            path: path.to_owned(),
            format,
            width,
            height,
            orientation: orientation(&bytes).unwrap_or(1),
            bytes,
        })
    }

    /// A JPEG's decoder, with its headers read.
    pub fn jpeg_headers(bytes: &[u8]) -> Result<JpegDecoder<Cursor<&[u8]>>, String> {
        let any_size =
            DecoderOptions::default().set_max_width(u16::MAX.into()).set_max_height(u16::MAX.into());
        let mut decoder = JpegDecoder::new_with_options(Cursor::new(bytes), any_size);
        decoder.decode_headers().map_err(|cause| cause.to_string().trim().to_owned())?;
        Ok(decoder)
    }
}

fn within_limit(width: u32, height: u32) -> Result<(u32, u32), String> {
    match u64::from(width) * u64::from(height) {
        0 => Err("it has no pixels".into()),
        1..=limits::PICTURE_PIXELS => Ok((width, height)),
        _ => Err(format!(
            "it has {width} × {height} pixels, and the limit is {} million",
            limits::PICTURE_PIXELS / 1_000_000
        )),
    }
}

fn jpeg_size(bytes: &[u8]) -> Result<(u32, u32), String> {
    let info = Picture::jpeg_headers(bytes)?.info().ok_or("it has no header")?;
    let size = within_limit(info.width.into(), info.height.into())?;
    // The decoder stops reading where the first scan starts; a thumbnail's end mark lies before that.
    let mut reader = Cursor::new(bytes);
    let _ = JpegDecoder::new(&mut reader).decode_headers();
    let scans = bytes.get(reader.position() as usize..).unwrap_or_default();
    scans
        .windows(2)
        .rev()
        .any(|marker| marker == [0xff, 0xd9])
        .then_some(size)
        .ok_or_else(|| "it is cut short".into())
}

fn png_size(bytes: &[u8]) -> Result<(u32, u32), String> {
    let mut reader = png::Decoder::new(Cursor::new(bytes)).read_info().map_err(|cause| cause.to_string())?;
    let size = within_limit(reader.info().width, reader.info().height)?;
    while reader.next_row().map_err(|cause| cause.to_string())?.is_some() {}
    Ok(size)
}

fn orientation(bytes: &[u8]) -> Option<u8> {
    let mut reader = exif::Reader::new();
    reader.continue_on_error(true);
    let tags = reader
        .read_from_container(&mut Cursor::new(bytes))
        .or_else(|error| error.distill_partial_result(drop))
        .ok()?;
    let value = tags.get_field(exif::Tag::Orientation, exif::In::PRIMARY)?.value.get_uint(0)?;
    (1..=8).contains(&value).then_some(value as u8)
}
