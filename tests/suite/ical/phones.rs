//! vCalendar 1.0, as old phones write it.

use super::{calendar, event, list, list_with_messages};

const CENTRAL_EUROPE: &str = "TZ:+01|DAYLIGHT:TRUE;+02;20090329T010000Z;20091025T010000Z;;|";

fn phone(head: &str, lines: &str) -> String {
    calendar(&format!("{head}{}", event(lines))).replace("VERSION:2.0", "VERSION:1.0")
}

#[test]
fn texts_are_read_by_their_own_encoding() {
    let text = |line: &[u8]| {
        let file = phone("", "DTSTART:20270315T090000|~");
        let (before, after) = file.split_once('~').unwrap();
        list([before.as_bytes(), line, after.as_bytes()].concat())[0]["03-15 09:00 ".len()..].to_owned()
    };
    assert_eq!(text(b"SUMMARY;QUOTED-PRINTABLE;CHARSET=UTF-8:Zahn=C3=\r\n=A4rztin"), "Zahnärztin");
    assert_eq!(text(b"SUMMARY;CHARSET=ISO-8859-2:\xa3\xf3d\xbc"), "Łódź");
    assert_eq!(text(b"SUMMARY;CHARSET=ISO-8859-2;ENCODING=QUOTED-PRINTABLE:=A3=\r\n\xf3d\xbc"), "Łódź");
    assert_eq!(text(b"SUMMARY;CHARSET=SHIFT_JIS:\x97\x5c\x92\xe8"), "予定");
    assert_eq!(text(b"SUMMARY;ENCODING=BASE64:SsO8cmdlbg==\r\n"), "Jürgen");
    assert_eq!(text(b"SUMMARY:Folded at\r\n a space"), "Folded at a space");
    assert_eq!(text(b"DESCRIPTION;QUOTED-PRINTABLE:Dentist=0D=0ABring the card"), "Dentist");
}

#[test]
fn rules_of_the_old_grammar_are_followed() {
    // 1 March 2027 is a Monday.
    for (rule, expected) in [
        ("D10 #3", "03-01 03-11 03-21"),
        ("D1 20270303T000000", "03-01 03-02 03-03"),
        ("W1", "03-01 03-08"),
        ("W2 MO TH #2", "03-01 03-04 03-15 03-18"),
        ("W1 MO 20270322T080000Z|EXDATE:20270308T090000;20270315T090000", "03-01 03-22"),
        ("MP1 #3", "03-01 04-05 05-03"),
        ("MP1 1+ MO 1- FR #3", "03-01 03-26 04-05"),
        ("MD6 1 LD #0", "03-01 03-31 09-01 09-30"),
        ("MD1 1 2- #2", "03-01 03-30"),
        ("YM1 3 6 #0", "03-01 06-01"),
        ("YD1 60 100 #0", "03-01 04-10"),
    ] {
        let lines = list(phone("", &format!("DTSTART:20270301T090000|RRULE:{rule}")));
        assert_eq!(Vec::from_iter(lines.iter().map(|line| &line[..5])).join(" "), expected, "{rule}");
    }
    list_with_messages(phone("", "DTSTART:20270301|RRULE:W1 MO TH #2"), &["note: #2 is read as 2 weeks"]);
    list_with_messages(phone("", "DTSTART:20270301|RRULE:W1"), &["means twice"]);
}

#[test]
fn times_are_in_the_phones_zone_whose_last_summer_comes_back() {
    let weekly = "DTSTART:20270322T080000Z|RRULE:W1 MO #2|SUMMARY:a";
    assert_eq!(list(phone(CENTRAL_EUROPE, weekly)), ["03-22 09:00 a", "03-29 09:00 a"]);
    let new_york = "TZ:-0500|DAYLIGHT:TRUE;-04;20270314T020000;20271107T020000;EST;EDT|";
    let floating = "DTSTART:20270313T090000|RRULE:D1 #2|SUMMARY:a";
    assert_eq!(list(phone(new_york, floating)), ["03-13 15:00 a", "03-14 14:00 a"]);
    assert_eq!(list(phone("TZ:+05:30|DAYLIGHT:FALSE|", floating))[0], "03-13 04:30 a");
    assert_eq!(list_with_messages(phone("TZ:-05|", floating), &["without summer time"])[1], "03-14 15:00 a");
    for head in ["TZ:here|", "TZ:-05|DAYLIGHT:TRUE|"] {
        assert_eq!(
            list_with_messages(phone(head, floating), &["warning", "as they are written"])[0],
            "03-13 09:00 a"
        );
    }
}

#[test]
fn a_midnight_alone_is_a_whole_day() {
    for (head, start) in [("", "20080702T000000"), (CENTRAL_EUROPE, "20090701T220000Z")] {
        let lines = format!("DTSTART:{start}|DTEND:{start}|RRULE:YM1 7 #0|SUMMARY:Ana");
        assert_eq!(list(phone(head, &lines)), ["07-02 Ana"], "{start}");
    }
}

#[test]
fn a_declined_event_is_left_out() {
    assert!(
        list_with_messages(phone("", "DTSTART:20270301T090000|STATUS:DECLINED"), &["1 declined"]).is_empty()
    );
}
