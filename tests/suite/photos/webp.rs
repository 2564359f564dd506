//! WebP pictures.

use super::{BLACK, BLUE, BUILD, GREEN, RED, corners, holds, month_page, quarters_jpeg};
use crate::common::{Desk, assert_holds, in_repo};

/// quarters.jpg as libwebp compresses it, with loss.
fn lossy() -> Vec<u8> {
    std::fs::read(in_repo("tests/samples/quarters.webp")).unwrap()
}

/// Red on the left, and transparent on the right.
fn lossless(exif: &[u8]) -> Vec<u8> {
    let row = [[255, 0, 0, 255].repeat(30), [0, 0, 0, 0].repeat(30)].concat();
    let mut file = Vec::new();
    let mut encoder = image_webp::WebPEncoder::new(&mut file);
    encoder.set_exif_metadata(exif.to_vec());
    encoder.encode(&row.repeat(40), 60, 40, image_webp::ColorType::Rgba8).unwrap();
    file
}

#[test]
fn a_lossy_webp_prints_as_a_jpeg_in_every_format() {
    let desk = Desk::with("pictures/a.webp", lossy());
    let pdf = month_page(&desk, 1);
    assert!(holds(&pdf, b"/DCTDecode"));
    assert_eq!(corners(pdf), [RED, GREEN, BLUE, BLACK]);
    assert_holds(
        &desk.succeeds(&format!("{BUILD} --pages 2 --format svg -o -")).stdout,
        &["data:image/jpeg"],
    );
    desk.succeeds(&format!("{BUILD} -o out.tex"));
    assert_holds(&desk.read_text("out.tex"), &["/out.tex-pictures/a.webp.jpg}"]);
    assert!(desk.read("out.tex-pictures/a.webp.jpg").starts_with(b"\xff\xd8"));
    desk.fails(&format!("{BUILD} --format tex -o -"), &["cannot read the WebP", "-o NAME.tex"]);
}

#[test]
fn a_transparent_webp_stands_upright_on_white() {
    const WHITE: [u8; 3] = [255; 3];
    // Orientation 6: its left edge is the top. Some programs put a name before the block.
    let exif = b"Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0Elm Street";
    for block in [&exif[..], &exif[6..]] {
        let desk = Desk::with("pictures/a.webp", lossless(block));
        let pdf = desk.succeeds(&format!("{BUILD} --photo-focus a=center --pages 2 -o -")).bytes;
        assert!(!holds(&pdf, b"Elm Street"));
        assert_eq!(corners(pdf), [RED, RED, WHITE, WHITE]);
    }
}

#[test]
fn a_webp_beside_its_conversion_takes_no_month() {
    let desk = Desk::with("pictures/1.webp", lossy());
    desk.write("pictures/1.jpg", quarters_jpeg(1)).write("pictures/2.jpg", quarters_jpeg(3));
    assert_eq!(corners(month_page(&desk, 2)), [BLACK, BLUE, GREEN, RED]);
}

#[test]
fn a_damaged_webp_is_refused_by_name() {
    for file in [lossy(), lossless(b"")] {
        Desk::with("pictures/a.webp", &file[..file.len() / 2]).fails(BUILD, &["a.webp", "save it again"]);
    }
}
