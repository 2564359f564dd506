//! Photographs, and how one is turned and cropped to fill a frame.

mod album;
mod read;

use std::path::PathBuf;

use crate::base::Rect;
pub(crate) use album::{Album, is_picture};

#[derive(Debug)]
pub(crate) struct Picture {
    pub path: PathBuf,
    /// The whole file.
    pub bytes: Vec<u8>,
    pub format: PictureFormat,
    /// In pixels, as stored.
    pub width: u32,
    pub height: u32,
    /// The EXIF orientation, from 1 (upright as stored) to 8.
    pub orientation: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PictureFormat {
    Jpeg,
    Png,
}

impl Picture {
    /// Width and height in pixels, once it is upright.
    pub fn upright_size(&self) -> (f32, f32) {
        let (width, height) = (self.width as f32, self.height as f32);
        if self.orientation >= 5 { (height, width) } else { (width, height) }
    }

    /// The smallest box of the upright picture's shape that covers `frame`, centred on it.
    pub fn covering(&self, frame: Rect) -> Rect {
        let (width, height) = self.upright_size();
        let scale = (frame.width / width).max(frame.height / height);
        let center = frame.center();
        Rect::new(
            center.x - width * scale / 2.0,
            center.y - height * scale / 2.0,
            width * scale,
            height * scale,
        )
    }

    /// Maps the stored picture, as a unit square with its first pixel at (0, 0), upright onto
    /// [`Picture::covering`]. In the order of PDF and SVG: x′ = ax + cy + e, y′ = bx + dy + f.
    pub fn matrix(&self, frame: Rect) -> [f32; 6] {
        let [a, b, c, d, e, f] = match self.orientation {
            2 => [-1.0, 0.0, 0.0, 1.0, 1.0, 0.0],
            3 => [-1.0, 0.0, 0.0, -1.0, 1.0, 1.0],
            4 => [1.0, 0.0, 0.0, -1.0, 0.0, 1.0],
            5 => [0.0, 1.0, 1.0, 0.0, 0.0, 0.0],
            6 => [0.0, 1.0, -1.0, 0.0, 1.0, 0.0],
            7 => [0.0, -1.0, -1.0, 0.0, 1.0, 1.0],
            8 => [0.0, -1.0, 1.0, 0.0, 0.0, 1.0],
            _ => [1.0, 0.0, 0.0, 1.0, 0.0, 0.0],
        };
        let Rect { x, y, width, height } = self.covering(frame);
        [a * width, b * height, c * width, d * height, x + e * width, y + f * height]
    }
}
