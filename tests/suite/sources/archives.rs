//! Nothing leads out of an archive, and none unpacks without end.

use std::io::{Cursor, Write};

use agendum::{Agenda, Input, Settings, Warnings};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{YEAR, calendar, zip};
use crate::common::{Desk, in_repo};

/// Where a line of the directory has a file's flags, method, packed size and size.
const FLAGS: usize = 8;
const METHOD: usize = 10;
const PACKED_SIZE: usize = 20;
const SIZE: usize = 24;

/// Writes `value` into each line of the archive's directory.
fn falsified(mut archive: Vec<u8>, field: usize, value: &[u8]) -> Vec<u8> {
    for at in 0..archive.len() {
        if archive[at..].starts_with(b"PK\x01\x02") {
            archive[at + field..][..value.len()].copy_from_slice(value);
        }
    }
    archive
}

#[test]
fn no_path_in_an_agenda_file_leads_out() {
    let desk = Desk::with("own.ics", calendar("Private", 1));
    desk.write("own.toml", "extends = 'wall'")
        .write("own.tex", "\\year=2027")
        .write("own.ttf", dejavu::sans::regular());
    desk.write("own/a.jpg", std::fs::read(in_repo("tests/samples/quarters.jpg")).unwrap());
    let here = desk.path("").display().to_string();
    for (start, reason) in [("../", "outside the archive"), (&here, "outside the archive"), ("", "no such")] {
        for line in [
            format!("import = '{start}own.ics'"),
            format!("import = 'sub/../{start}own.ics'").replace(&format!("sub/../{here}"), &here),
            format!("style = '{start}own.toml'"),
            format!("theme = '{start}own.toml'"),
            format!("font = '{start}own.ttf'"),
            format!("style = 'photo'\nphotos = '{start}own'"),
            "style = 'mine.toml'".into(),
            "import = 'mine.tex'".into(),
        ] {
            let style = format!("extends = '{start}own.toml'");
            let tex = format!("\\input {start}own.tex ");
            desk.write("p.zip", zip(&[("agenda.toml", &line), ("mine.toml", &style), ("mine.tex", &tex)]));
            desk.fails("build p.zip --year 2027 --month 1", &[reason, "p.zip/"]);
        }
    }
}

#[test]
fn entries_stay_inside_and_links_are_not_followed() {
    let desk = Desk::with("own.ics", calendar("Private", 1));
    desk.write("in/a.zip", zip(&[("../up.ics", calendar("Up", 2)), ("/root.ics", calendar("Root", 3))]));
    assert_eq!(desk.lines(&format!("in/a.zip {YEAR}")), ["2027-03-02 Up", "2027-03-03 Root"]);
    assert!(!desk.path("up.ics").exists());

    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    writer.add_symlink("link.ics", desk.path("own.ics").display(), SimpleFileOptions::default()).unwrap();
    desk.write("link.zip", writer.finish().unwrap().into_inner());
    desk.fails("events link.zip", &["link.zip/link.ics", "is a link"]);
}

#[test]
fn an_archive_that_cannot_be_read_whole_says_why() {
    let good = zip(&[("a.ics", calendar("Audit", 1)), ("b.ics", calendar("Sing", 2))]);
    let size = (good.len() as u32 - 100).to_le_bytes();
    let mut spoilt = good.clone();
    spoilt[60] ^= 1;
    for (bytes, reason) in [
        (good[..good.len() - 30].to_vec(), "cut short"),
        (spoilt, "a.zip/a.ics"),
        (falsified(good.clone(), FLAGS, &[1]), "password"),
        (falsified(good.clone(), METHOD, &[12]), "method not supported"),
        (falsified(good.clone(), PACKED_SIZE, &size), "overlap"),
        (zip(&[("a.ics", calendar("Audit", 1)), ("./a.ics", calendar("Sing", 2))]), "same name"),
    ] {
        Desk::with("a.zip", bytes).fails("events a.zip", &[reason]);
    }
}

#[test]
fn a_changed_byte_gives_an_error_or_the_same_events() {
    let good = zip(&[("a.ics", calendar("Audit", 1))]);
    let mut settings = Settings::new();
    settings.set("year", "2027").unwrap().set("include", "none").unwrap().set("timezone", "UTC").unwrap();
    for at in 0..good.len() {
        for mask in [0x01, 0x80, 0xff] {
            let mut changed = good.clone();
            changed[at] ^= mask;
            let warnings = &mut Warnings::new();
            let Ok(agenda) = Agenda::load(&[Input::bytes("a.zip", changed)], &settings, warnings) else {
                continue;
            };
            let events = agenda.events(warnings).unwrap();
            let lines: Vec<String> =
                events.entries().map(|entry| format!("{} {}", entry.date(), entry.text())).collect();
            assert_eq!(lines, ["2027-03-01 Audit"], "byte {at} changed by {mask}");
        }
    }
}

#[test]
fn the_limit_of_size_holds_whatever_is_declared() {
    let large = zip(&[("a.ics", vec![b'\n'; (64 << 20) + 1])]);
    Desk::with("a.zip", &large).fails("events a.zip", &["a.zip/a.ics", "64 MB"]);
    Desk::with("a.zip", falsified(large, SIZE, &9_u32.to_le_bytes())).fails("events a.zip", &["cannot read"]);

    // Five lists of contacts, each within the limit for one file.
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    writer.start_file("0.vcf", SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    writer.write_all(&vec![b'x'; 60 << 20]).unwrap();
    for number in 1..5 {
        writer.deep_copy_file("0.vcf", &format!("{number}.vcf")).unwrap();
    }
    Desk::with("a.zip", writer.finish().unwrap().into_inner()).fails("events a.zip", &["4.vcf", "256 MB"]);
}

#[test]
fn the_limits_of_count_and_depth_hold() {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for number in 0..50_001 {
        writer.start_file(number.to_string(), stored).unwrap();
    }
    Desk::with("a.zip", writer.finish().unwrap().into_inner()).fails("events a.zip", &["50000 files"]);

    let desk = Desk::with("a.zip", zip(&[(&format!("{}a.ics", "d/".repeat(1_000)), calendar("Audit", 1))]));
    desk.fails("events a.zip", &["32 deep"]);

    let wrapped = |inner: Vec<u8>| zip(&[("in.zip", inner), ("readme", "x".into())]);
    let three = wrapped(wrapped(zip(&[("a.ics", calendar("Audit", 1))])));
    assert_eq!(desk.write("a.zip", &three).lines(&format!("a.zip {YEAR}")), ["2027-03-01 Audit"]);
    desk.write("a.zip", wrapped(three)).fails("events a.zip", &["3 archives"]);
}
