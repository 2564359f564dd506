//! PDF pages as grey or coloured pixels, through hayro.

use hayro::hayro_syntax::Pdf;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache};

pub struct Raster {
    pub width: usize,
    pub height: usize,
    /// Red, green and blue, row by row.
    pub pixels: Vec<u8>,
}

impl Raster {
    /// The first page of `pdf`, at `scale` pixels to the point.
    pub fn of(pdf: Vec<u8>, scale: f32) -> Self {
        let pdf = Pdf::new(pdf).unwrap();
        let settings = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
        let pixmap = hayro::render(
            &pdf.pages()[0],
            &RenderCache::new(),
            &Default::default(),
            &Default::default(),
            &settings,
        );
        let pixels = pixmap.data_as_u8_slice().chunks(4).flat_map(|pixel| &pixel[..3]).copied().collect();
        Self { width: pixmap.width().into(), height: pixmap.height().into(), pixels }
    }

    /// The colour at these fractions of the width and height.
    pub fn at(&self, x: f32, y: f32) -> [u8; 3] {
        let index = (y * self.height as f32) as usize * self.width + (x * self.width as f32) as usize;
        self.pixels[3 * index..][..3].try_into().unwrap()
    }

    pub fn from_png(file: &[u8]) -> Self {
        let mut reader = png::Decoder::new(std::io::Cursor::new(file)).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut pixels).unwrap();
        Self { width: frame.width as usize, height: frame.height as usize, pixels }
    }

    pub fn to_png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::High);
        encoder.write_header().unwrap().write_image_data(&self.pixels).unwrap();
        file
    }
}
