//! `events --format ics`.

use serde_json::Value;

use super::{BERLIN_2027, events, fault};
use crate::common::{Desk, assert_holds};

fn export(desk: &Desk, arguments: &str) -> String {
    desk.succeeds(&format!("events --format ics {arguments}")).stdout
}

fn uids(file: &str) -> Vec<&str> {
    file.lines().filter_map(|line| line.strip_prefix("UID:")).collect()
}

#[test]
fn an_export_is_read_back_alike() {
    let shown = |list: Vec<Value>| -> Vec<_> {
        let fields = ["date", "time", "end_time", "text", "holy", "category"];
        list.iter().map(|entry| fields.map(|field| entry[field].to_string())).collect()
    };
    for sample in ["family.toml", "recurring.ics"] {
        let desk = Desk::with_sample(sample);
        for zone in ["Europe/Berlin", "UTC", "-03:30", "Australia/Lord_Howe"] {
            let settings = format!("--year 2027 --timezone={zone} --strict");
            desk.write("out.ics", export(&desk, &format!("{sample} {settings}")));
            let read_back = shown(desk.events(&format!("out.ics {settings} --include none")));
            assert_eq!(read_back, shown(desk.events(&format!("{sample} {settings}"))), "{sample} {zone}");
        }
    }
}

#[test]
fn the_zone_is_defined_well_enough_for_a_reader_that_does_not_know_its_name() {
    let desk = Desk::new();
    let file = export(&desk, "--year 2027 --timezone Europe/Berlin --include moons");
    let summer = "BEGIN:DAYLIGHT\r\nDTSTART:20270328T020000\r\nTZOFFSETFROM:+0100\r\nTZOFFSETTO:+0200\r\n";
    assert_holds(&file, &[summer, "BEGIN:STANDARD\r\nDTSTART:20271031T030000\r\n"]);
    desk.write("a.ics", file.replace("Europe/Berlin", "Own"));
    assert_eq!(desk.lines("a.ics --year 2027 --include none"), desk.lines("--year 2027 --include moons"));
}

#[test]
fn uids_are_unique_and_do_not_depend_on_the_period_or_on_other_events() {
    let twice = "[[event]]\ndate = 2027-06-06\ntext = \"Picnic\"\n".repeat(2);
    let desk = Desk::with("a.toml", twice);
    let alone = export(&desk, "a.toml --year 2027 --month 6 --include none");
    // FNV-1a of "custom\n2027-06-06\n\n\nPicnic", worked out in Python.
    assert_eq!(
        uids(&alone),
        ["fbcd106e27dc622de3c3f9af96995839-1@agendum", "fbcd106e27dc622de3c3f9af96995839-2@agendum"]
    );
    let with_others = export(&desk, "a.toml --from 2026-01-01 --to 2028-12-31");
    let mut all = uids(&with_others);
    assert!(uids(&alone).iter().all(|uid| all.contains(uid)));
    all.sort_unstable();
    assert!(all.windows(2).all(|pair| pair[0] != pair[1]));
}

#[test]
fn text_stays_text_in_lines_of_75_bytes() {
    let text = format!("a;b,c\\n END:VEVENT {}", "日本🎂é".repeat(30));
    let desk =
        Desk::with("a.toml", format!("[[event]]\ndate = 2027-03-28\ntime = \"02:30\"\ntext = '{text}'"));
    let file = export(&desk, &format!("a.toml {BERLIN_2027}"));
    assert!(file.split("\r\n").all(|line| line.len() <= 75 && !line.contains('\n')));
    assert_holds(&file, &[r"SUMMARY:a\;b\,c\\n END"]);
    desk.write("a.ics", file);
    assert_eq!(desk.lines(&format!("a.ics {BERLIN_2027}")), [format!("2027-03-28 02:30 {text}")]);
}

#[test]
fn years_that_icalendar_lacks_are_a_warning() {
    let desk = Desk::with("a.toml", "[[event]]\ndate = \"6 June\"\ntext = \"x\"");
    let outcome =
        desk.succeeds("events a.toml --from 9999-01-01 --to 10000-12-31 --include none --format ics");
    assert_holds(&outcome.stderr, &["warning: iCalendar has only the years 1 to 9999"]);
    assert_eq!(uids(&outcome.stdout).len(), 1);
}

#[test]
fn the_repeated_hour_keeps_its_instants() {
    let desk = Desk::with("a.ics", fault("repeated-hour.ics"));
    desk.write("b.ics", export(&desk, &format!("a.ics {BERLIN_2027}")));
    let in_utc = export(&desk, "b.ics --year 2027 --include none --timezone UTC");
    for (start, end) in [
        ("1031T003000", "1031T011500"),
        ("1031T013000", "1031T030000"),
        ("1030T200000", "1031T013000"),
        ("1001T100000", "1001T100030"),
    ] {
        assert_holds(&in_utc, &[&format!("DTSTART:2027{start}Z\r\nDTEND:2027{end}Z\r\n")]);
    }
}

#[test]
fn an_event_that_changes_in_anything_gets_another_uid() {
    let uid = |lines: &str, zone: &str| {
        let desk = Desk::with("a.ics", events(&[&format!("SUMMARY:Choir|{lines}")]));
        let arguments = format!("a.ics --year 2027 --include none --timezone {zone}");
        let file = export(&desk, &arguments);
        assert_eq!(export(&desk, &arguments), file);
        uids(&file)[0].to_owned()
    };
    let mut all = Vec::from(
        [
            "DTSTART:20270301",
            "DTSTART:20270301|DTEND:20270304",
            "DTSTART:20270301|LOCATION:Hall",
            "DTSTART:20270301|LOCATION:Church",
            "DTSTART:20270301|X-AGENDUM-HOLY:TRUE",
            "DTSTART:20270301T190000",
            "DTSTART:20270301T190000|DURATION:PT1H",
            "DTSTART:20270301T190000|DURATION:PT2H",
        ]
        .map(|lines| uid(lines, "Europe/Berlin")),
    );
    all.push(uid("DTSTART:20270301T190000", "Europe/London"));
    all.sort();
    assert!(all.windows(2).all(|pair| pair[0] != pair[1]), "{all:?}");
}
