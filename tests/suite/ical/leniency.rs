//! Files as programs and people really write them, and files that are broken.

use super::{BERLIN_2027, calendar, event, events, expected_of_sample, list, list_with_messages, sample};
use crate::common::Desk;

const GOOD: &str = "DTSTART:20270601|SUMMARY:good";

#[test]
fn the_way_a_file_is_saved_does_not_matter() {
    let text = sample().replace("\r\n", "\n");
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let indented: String = (text.replace("\n ", "").lines().enumerate())
        .map(|(index, line)| format!("{}{line}\n", " ".repeat(index % 3)))
        .collect();
    let variants = [
        text.replace('\n', "\r").into_bytes(),
        text.replace('\n', "\r\n\r\n").into_bytes(),
        text.replace("\n ", "\n\t").trim_end().into(),
        text.replace("BEGIN:VEVENT", "begin:vevent ").replace("DTSTART", "DtStart").into_bytes(),
        format!("\u{feff}{text}\u{feff}{text}").into_bytes(),
        encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        text.replace("SUMMARY", "\u{200b}SUMMARY").into_bytes(),
        indented.into_bytes(),
        utf16,
    ];
    for (index, bytes) in variants.into_iter().enumerate() {
        assert_eq!(list(bytes), expected_of_sample(), "variant {index}");
    }
}

#[test]
fn folds_inside_a_character_are_mended_and_lines_keep_their_numbers() {
    let file = events(&["DTSTART:20270101|SUMMARY:@", "DTSTART:soon"]);
    let (head, tail) = file.split_once('@').unwrap();
    let folded: Vec<u8> = "é日🎂".bytes().flat_map(|byte| [byte, b'\r', b'\n', b' ']).collect();
    let bytes = [head.as_bytes(), &folded, tail.as_bytes()].concat();
    assert_eq!(list_with_messages(bytes, &["a.ics:17:"]), ["01-01 é日🎂"]);
}

#[test]
fn dates_are_read_in_the_other_forms_of_iso_8601() {
    let starts = [
        "2027-01-01",
        "20270102T0930",
        "2027-01-03T09:30:00.000Z",
        "20270104T093000-0500",
        "20270104T240000",
    ];
    let file = calendar(&starts.map(|start| event(&format!("DTSTART:{start}|SUMMARY:x"))).concat());
    assert_eq!(list(file), ["01-01 x", "01-02 09:30 x", "01-03 10:30 x", "01-04 15:30 x", "01-05 00:00 x"]);
}

#[test]
fn odd_ends_leave_an_event_at_its_start() {
    let file = events(&[
        "DTSTART:20270105T100000|DTEND:20270103T090000|SUMMARY:a",
        "DTSTART;VALUE=DATE:20270201|DTEND;VALUE=DATE:20270201|SUMMARY:b",
        "DTSTART;VALUE=DATE:20270301|DTEND:20270302T235959|SUMMARY:c",
        "DTSTART;VALUE=DATE:20270401|DURATION:-P3D|SUMMARY:d",
    ]);
    let expected = ["01-05 10:00 a", "02-01 b", "03-01 c", "03-02 c", "04-01 d"];
    assert_eq!(list_with_messages(file, &["note: this event ends before it starts"]), expected);
}

#[test]
fn untidy_rules_are_read() {
    for rule in
        ["count=2; freq=daily;", "FREQ=DAILY;COUNT=0;UNTIL=20270102;BYDAY=", "FREQ=DAILY;COUNT=2;X-A=b"]
    {
        let file = events(&[&format!("DTSTART:20270101|RRULE:{rule}|EXDATE:|SUMMARY:x")]);
        assert_eq!(list(file), ["01-01 x", "01-02 x"], "{rule}");
    }
}

#[test]
fn a_broken_event_is_a_warning_with_its_line_and_the_rest_stay() {
    for (broken, place, cause) in [
        ("SUMMARY:x", "a.ics:3:", "there is no DTSTART, so this event is left out"),
        ("SUMMARY:x|DTSTART:20270230", "a.ics:5:", "there is no such day as 2027-02-30"),
        ("DTSTART:20270101T250000", "a.ics:4:", "`20270101T250000` is not an iCalendar date"),
        ("DTSTART 20270101", "a.ics:4:", "this line cannot be read"),
        ("DTSTART:20270101|RECURRENCE-ID:é", "a.ics:5:", "this event is left out"),
    ] {
        let file = events(&[broken, GOOD]);
        assert_eq!(list_with_messages(&file, &[place, cause]), ["06-01 good"]);
        Desk::with("a.ics", file)
            .fails(&format!("events a.ics {BERLIN_2027} --strict"), &["nothing was written"]);
    }
}

#[test]
fn a_broken_part_is_a_warning_and_the_event_stays() {
    for (broken, cause) in [
        ("RRULE:FREQ=WEKLY", "did you mean `WEEKLY`?"),
        ("RRULE:BYDAY=MO", "has no FREQ"),
        ("RRULE:FREQ=DAILY;INTERVAL=0", "INTERVAL cannot be `0`, so its repeats are left out"),
        ("RRULE:FREQ=MONTHLY;BYMONTHDAY=32", "BYMONTHDAY cannot be `32`"),
        ("RRULE:FREQ=WEEKLY;BYDAY=MO;BYDAY=TU", "gives BYDAY twice"),
        ("RRULE:RSCALE=ETHIOPIC;FREQ=YEARLY", "the ETHIOPIC calendar"),
        ("RRULE:RSCALE=HEBREW;FREQ=YEARLY;BYWEEKNO=3", "only the Gregorian calendar has week numbers"),
        ("RRULE:FREQ=YEARLY;BYMONTH=5L", "has no leap months"),
        ("RRULE:FREQ=YEARLY;BYYEARDAY=380", "BYYEARDAY cannot be `380`"),
        ("RRULE:D1 0800 1200 #5", "the vCalendar rule `D1 0800 1200 #5` cannot be followed"),
        ("RRULE:YM1 6 MP1 1+ SU #0", "cannot be followed"),
        ("DURATION:1 hour", "printed without its end"),
        ("DURATION:P1M", "`P1M` is not a duration"),
        ("RDATE:2027", "that occurrence is left out"),
        ("EXDATE:2027", "it excludes nothing"),
        ("DTSTART:20270602", "already has a start"),
        ("the rest of the title", "this line cannot be read"),
    ] {
        let file = events(&[&format!("{GOOD}|{broken}")]);
        assert_eq!(list_with_messages(file, &["warning", "a.ics:6:", cause]), ["06-01 good"]);
    }
}

#[test]
fn rubbish_before_a_name_is_a_warning() {
    let file = events(&["DTSTART:20270101|\u{1b}[31mSUMMARY:x"]);
    assert_eq!(list_with_messages(file, &["cannot be read", "a.ics:5:"]), ["01-01 (No title)"]);
}

#[test]
fn raw_line_ends_in_a_description_do_no_harm() {
    let file = events(&[&format!("DESCRIPTION:one|two, three|End of the day|{GOOD}")]);
    assert_eq!(list(file), ["06-01 good"]);
}

#[test]
fn missing_begins_and_ends_are_warnings() {
    let unended = calendar(&format!("BEGIN:VEVENT|DTSTART:20270101|SUMMARY:a|BEGIN:VALARM|{}", event(GOOD)));
    assert_eq!(list_with_messages(unended, &["has no END", "a.ics:3:"]), ["01-01 a", "06-01 good"]);
    let misspelt = calendar(&format!("BEGIN:VEVNT|DTSTART:20270101|END:VEVNT|{}", event(GOOD)));
    assert_eq!(list_with_messages(misspelt, &["belongs to no event", "a.ics:4:"]), ["06-01 good"]);
    let cut = events(&[GOOD]).replace("END:VCALENDAR", "BEGIN:VEVENT\r\nDTSTA");
    assert_eq!(list_with_messages(cut, &["cut short"]), ["06-01 good"]);
    assert_eq!(list(event(GOOD).replace('|', "\n")), ["06-01 good"]);
}

#[test]
fn what_is_no_calendar_is_an_error() {
    for content in ["", "<!DOCTYPE html>\n<title>Sign in</title>", "BEGIN:VCARD\nFN:Anna\nEND:VCARD"] {
        Desk::with("a.ics", content).fails("events a.ics", &["`a.ics` is not an iCalendar file"]);
    }
    assert!(list(calendar("")).is_empty());
}
