//! An SVG page, drawn by librsvg with no fonts, looks like its PDF drawn by MuPDF.

use crate::common::Desk;
use crate::scripts::every_script;

/// How many pixels differ plainly, once both are blurred enough to hide how each smooths its edges.
fn differing(desk: &Desk, svg: &str) -> f64 {
    desk.write("fonts.conf", "<fontconfig/>");
    let mut draw = desk.command("rsvg-convert", &format!("-d 144 -p 144 -o svg.png {svg}"));
    draw.env("FONTCONFIG_FILE", desk.path("fonts.conf")).assert().success();
    desk.tool("mutool", "draw -q -r 144 -o pdf.png out.pdf 1");
    let compare = "svg.png pdf.png -alpha off -compose difference -composite -blur 0x1 -separate \
                   -evaluate-sequence max -threshold 35% -format %[fx:mean*w*h] info:";
    desk.tool("convert", compare).stdout.parse().unwrap()
}

#[track_caller]
fn assert_alike(desk: &Desk, flags: &str, first_file: &str) {
    desk.succeeds(&format!("build {flags} -o out.pdf"));
    desk.succeeds(&format!("build {flags} -o out.svg"));
    assert_eq!(differing(desk, first_file), 0.0, "{flags}");
}

#[test]
fn text_of_every_script_looks_the_same() {
    let desk = every_script();
    assert_alike(&desk, "", "out.svg");

    // The comparison sees a change of one word.
    desk.write("agenda.toml", desk.read_text("agenda.toml").replace("Nguyễn", ""));
    desk.succeeds("build -o other.svg");
    assert!(differing(&desk, "other.svg") > 10.0);
}

#[test]
fn outline_emoji_look_the_same() {
    assert_alike(&crate::scripts::agenda(&["🎂\u{fe0e} Mia 🎄\u{fe0e}"]), "", "out.svg");
}

#[test]
fn mirrored_and_imposed_pages_look_the_same() {
    let desk = Desk::with_sample("family.toml");
    assert_alike(&desk, "family.toml --style wall --month 3 --language ar", "out.svg");
    assert_alike(&desk, "family.toml --style a6 --from 2027-03-01 --to 2027-03-21 --booklet a4", "out-1.svg");
}

#[test]
fn full_pages_with_marks_and_shades_look_the_same() {
    let desk = Desk::with_full_calendars();
    assert_alike(&desk, "household.toml --style wall --month 3 --theme mono", "out.svg");
    assert_alike(&desk, "teacher.toml --style year", "out.svg");
}

#[test]
fn a_photograph_is_turned_and_cropped_the_same() {
    /// An EXIF block that holds only an orientation.
    fn exif(orientation: u8) -> Vec<u8> {
        let start = b"\xff\xe1\x00\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
        [&start[..], &[orientation], &[0; 6]].concat()
    }
    let desk = Desk::new();
    // Pale, because MuPDF rounds the frame to whole pixels and a dark edge would count.
    let corners = "( xc:#f66 xc:#66f +append ) ( xc:#ff6 xc:#6ff +append ) -append -resize 600x400!";
    desk.tool("convert", &format!("{corners} plain.jpg"));
    let plain = desk.read("plain.jpg");
    for orientation in [1, 6, 7] {
        desk.write("photos/a.jpg", [&plain[..2], &exif(orientation), &plain[2..]].concat());
        assert_alike(&desk, "--style photo --photos photos --year 2027 --pages 1", "out.svg");
        assert_alike(
            &desk,
            "--style photo --photos photos --year 2027 --pages 1 --photo-focus a=top",
            "out.svg",
        );
        // A browser would turn the picture a second time.
        let svg = desk.read_text("out.svg");
        let data = svg.split("data:image/jpeg;base64,").nth(1).unwrap().split('"').next().unwrap();
        assert!(base64::Engine::decode(&base64::engine::general_purpose::STANDARD, data).unwrap() == plain);
    }
}
