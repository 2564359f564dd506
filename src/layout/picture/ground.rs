//! The colour of the ground on which a picture is shown whole.
//!
//! It takes its hue from the picture and is always as pale, so that the months look like one set,
//! and so that it takes little ink.

use std::io::Cursor;

use zune_jpeg::zune_core::colorspace::ColorSpace;

use super::{Picture, PictureFormat, jpeg};
use crate::base::Color;

/// The ground's brightness, and its grey where the picture has no hue to give.
const BRIGHTNESS: f32 = 226.0;
/// The most that the ground's strongest and weakest channel differ by.
const MOST_CHROMA: f32 = 18.0;
/// A JPEG is decoded all at once, at three bytes a pixel. A larger one gets the grey.
const MOST_JPEG_PIXELS: u64 = 70_000_000;
/// One pixel in so many is looked at. A prime, so that they do not line up in columns.
const SAMPLE_STEP: usize = 13;

pub(super) fn color_for(picture: &Picture) -> Color {
    let mut sum = ColorSum::default();
    // What cannot be decoded here may still print, so it goes by the pixels that it got, or is grey.
    let _ = match picture.format {
        PictureFormat::Jpeg => sum.add_jpeg(picture),
        PictureFormat::Png => sum.add_png(&picture.bytes),
    };
    sum.paled()
}

/// Each pixel counts by how colourful it is: a plain mean of most photographs is the colour of mud.
#[derive(Default)]
struct ColorSum {
    channels: [u64; 3],
    weight: u64,
}

impl ColorSum {
    fn add_jpeg(&mut self, picture: &Picture) -> Option<()> {
        if u64::from(picture.width) * u64::from(picture.height) > MOST_JPEG_PIXELS {
            return None;
        }
        let mut decoder = jpeg::headers(&picture.bytes).ok()?;
        let pixels = decoder.decode().ok()?;
        if decoder.output_colorspace()? == ColorSpace::RGB {
            self.add(&pixels, ColorSpace::RGB.num_components());
        }
        Some(())
    }

    fn add_png(&mut self, file: &[u8]) -> Option<()> {
        let mut decoder = png::Decoder::new(Cursor::new(file));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let mut reader = decoder.read_info().ok()?;
        let channels = reader.output_color_type().0.samples();
        while let Some(row) = reader.next_row().ok()? {
            self.add(row.data(), channels);
        }
        Some(())
    }

    fn add(&mut self, pixels: &[u8], channels: usize) {
        for pixel in pixels.chunks_exact(channels).step_by(SAMPLE_STEP) {
            // Grey pixels have no hue, and those that are not opaque may hide any colour.
            let (&[red, green, blue] | &[red, green, blue, u8::MAX]) = pixel else { continue };
            let weight = u64::from(red.max(green).max(blue) - red.min(green).min(blue));
            for (sum, value) in self.channels.iter_mut().zip([red, green, blue]) {
                *sum += weight * u64::from(value);
            }
            self.weight += weight;
        }
    }

    fn paled(&self) -> Color {
        let mean = Color(self.channels.map(|sum| sum.checked_div(self.weight).unwrap_or(0) as u8));
        let [red, green, blue] = mean.0;
        let chroma = f32::from(red.max(green).max(blue) - red.min(green).min(blue));
        let strength = MOST_CHROMA / chroma.max(MOST_CHROMA);
        let grey = f32::from(mean.to_grey().0[0]);
        Color(mean.0.map(|channel| (BRIGHTNESS + (f32::from(channel) - grey) * strength).round() as u8))
    }
}
