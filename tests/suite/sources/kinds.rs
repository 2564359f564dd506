//! A file's kind comes from its content where its name says nothing.

use super::{YEAR, calendar, card, workbook, zip};
use crate::common::Desk;

#[test]
fn an_export_a_feed_and_a_phones_file_are_read() {
    for (name, line) in [
        ("takeout.zip", "2027-03-15 Picnic"),
        ("feed.php", "2027-03-15 Picnic"),
        ("phone.vcs", "2027-03-15 10:00 Dentist"),
    ] {
        let name = format!("faults/{name}");
        assert_eq!(Desk::with_sample(&name).lines(&format!("{name} {YEAR} --strict")), [line]);
    }
}

#[test]
fn every_format_is_known_under_any_name() {
    let utf16 =
        format!("\u{feff}{}", calendar("Fair", 9)).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [Vec<u8>; 7] = [
        calendar("Fair", 9).into(),
        utf16,
        format!("<b>Notice</b>: undefined index<br>\n{}", calendar("Fair", 9)).into(),
        "date;text\n2027-03-09;Fair".into(),
        "[[event]]\ndate = 2027-03-09\ntext = 'Fair'".into(),
        workbook(),
        zip(&[("a.ics", calendar("Fair", 9))]),
    ];
    for bytes in files {
        for name in ["export.aspx", "basic.ics.1", "download", "wrong.zip"] {
            assert_eq!(
                Desk::with(name, &bytes).lines(&format!("{name} {YEAR}")),
                ["2027-03-09 Fair"],
                "{name}"
            );
        }
    }
}

#[test]
fn contacts_are_known_under_any_name() {
    let desk = Desk::with("contacts.php", card("Ann", 9));
    assert_eq!(desk.lines(&format!("contacts.php {YEAR}")), ["2027-03-09 Ann’s birthday"]);
}

#[test]
fn an_archive_is_one_whatever_its_name_and_also_on_standard_input() {
    let bytes = zip(&[("a.ics", calendar("Fair", 9))]);
    let desk = Desk::with("me.ics", &bytes);
    assert_eq!(desk.lines(&format!("me.ics {YEAR}")), ["2027-03-09 Fair"]);
    let output = desk.agendum(&format!("events - {YEAR}")).write_stdin(bytes).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().contains("Fair"));
}

#[test]
fn what_holds_no_events_is_called_by_its_kind() {
    for (bytes, what) in [
        (&b"<!DOCTYPE html>\n<p>Log in, 2027-03-09"[..], "a web page"),
        (b"[\n  {\"date\": \"2027-03-09\", \"text\": \"Fair\"}]", "JSON"),
        (b"%PDF-1.7\n2027-03-09,Fair", "a PDF"),
        (b"\x1f\x8b\x08\0", "unpack it"),
    ] {
        Desk::with("file.dat", bytes).fails("events file.dat", &["file.dat", what]);
    }
}
