//! Nothing private leaves with a picture.

use base64::Engine;
use png::{BitDepth, ColorType};

use super::{BUILD, RED, holds, plain_png};
use crate::common::{Desk, assert_holds, in_repo};

const SECRET: &[u8] = b"Flat 3, Elm Street";

fn segment(marker: u8, parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    [&[0xff, marker], &(content.len() as u16 + 2).to_be_bytes(), &content[..]].concat()
}

/// A JPEG with a secret in each place where programs keep one, and the same without them.
fn telling_and_clean_jpeg() -> (Vec<u8>, Vec<u8>) {
    let sample = std::fs::read(in_repo("tests/samples/quarters.jpg")).unwrap();
    // The sample starts with a JFIF header of 18 bytes, of which the last two are a thumbnail's size.
    let (start, jfif, body, end) = (&sample[..2], &sample[2..20], &sample[20..sample.len() - 2], b"\xff\xd9");
    let profile = segment(0xe2, &[b"ICC_PROFILE\0\x01\x01", &[7; 128]]);
    let telling = [
        start,
        &segment(0xe0, &[&jfif[4..16], &[6, 1], SECRET]),
        &segment(0xe0, &[b"JFXX\0\x10", SECRET]),
        // Its thumbnail has an end mark of its own.
        &segment(0xe1, &[b"Exif\0\0", SECRET, &sample]),
        &segment(0xe1, &[b"http://ns.adobe.com/xap/1.0/\0", SECRET]),
        &profile,
        &segment(0xe2, &[b"MPF\0", SECRET]),
        &segment(0xeb, &[b"JP", SECRET]),
        &segment(0xed, &[b"Photoshop 3.0\08BIM\x04\x04", SECRET]),
        b"\xff\xff",
        body,
        &segment(0xfe, &[SECRET]),
        end,
        &sample,
        SECRET,
    ];
    (telling.concat(), [start, jfif, &profile, body, end].concat())
}

fn picture_in_svg(desk: &Desk) -> Vec<u8> {
    let svg = desk.succeeds(&format!("{BUILD} --pages 2 --format svg -o -")).stdout;
    let data = svg.split(";base64,").nth(1).unwrap().split('"').next().unwrap();
    base64::engine::general_purpose::STANDARD.decode(data).unwrap()
}

#[test]
fn a_jpeg_keeps_only_its_pixels_and_colours_in_every_format() {
    let (telling, clean) = telling_and_clean_jpeg();
    let desk = Desk::with("pictures/a.jpg", &telling);
    let pdf = desk.succeeds(&format!("{BUILD} -o -")).bytes;
    assert!(holds(&pdf, &clean) && !holds(&pdf, SECRET));
    assert_eq!(picture_in_svg(&desk), clean);

    desk.succeeds(&format!("{BUILD} -o out.tex"));
    assert_holds(&desk.read_text("out.tex"), &["/out.tex-pictures/a.jpg}"]);
    assert_eq!(desk.read("out.tex-pictures/a.jpg"), clean);
    assert_eq!(desk.read("pictures/a.jpg"), telling);
}

#[test]
fn a_copy_is_made_only_if_needed_and_never_over_its_original() {
    let (telling, clean) = telling_and_clean_jpeg();
    let desk = Desk::with("pictures/a.jpg", clean);
    desk.succeeds(&format!("{BUILD} -o out.tex"));
    assert!(!desk.path("out.tex-pictures").exists());

    desk.write("out.tex-pictures/a.jpg", &telling);
    desk.fails("build --style photo --photos out.tex-pictures -o out.tex", &["a.jpg", "overwritten"]);
    assert_eq!(desk.read("out.tex-pictures/a.jpg"), telling);
}

#[test]
fn a_png_loses_its_texts_and_what_follows_its_end() {
    let mut telling = Vec::new();
    let mut encoder = png::Encoder::new(&mut telling, 1, 1);
    encoder.set_color(ColorType::Rgb);
    let mut writer = encoder.write_header().unwrap();
    writer.write_chunk(png::chunk::tEXt, &[b"Comment\0", SECRET].concat()).unwrap();
    writer.write_chunk(png::chunk::eXIf, SECRET).unwrap();
    writer.write_image_data(&RED).unwrap();
    writer.write_chunk(png::chunk::iTXt, &[b"XML:com.adobe.xmp\0\0\0\0\0", SECRET].concat()).unwrap();
    writer.finish().unwrap();
    telling.extend(SECRET);

    let desk = Desk::with("pictures/a.png", telling);
    assert_eq!(picture_in_svg(&desk), plain_png(ColorType::Rgb, BitDepth::Eight, &RED, (1, 1)));
    assert!(!holds(&desk.succeeds(&format!("{BUILD} -o -")).bytes, SECRET));
}
