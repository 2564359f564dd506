//! Where events take place: in from every format, and out again.

use agendum::{Agenda, Input, Settings, Warnings};

use crate::common::{Desk, assert_holds};

const YEAR: &str = "--year 2027 --include none";
const AGENDA: &str = r#"
event = [
  { date = 2027-03-01, text = "Concert", location = "Hall A, Müller & Co; 50% \\ $x_1" },
  { date = 2027-03-02, text = "Sums", location = "=1+1;@b" },
  { date = 2027-03-03, text = "Exam", location = 101 },
  { date = 2027-03-04, text = "Rest", location = " " },
  { date = 2027-03-05, days = 2, text = "Camp", location = "Lake\n  North shore" },
]"#;
const EXPECTED: [&str; 6] = [
    r"Concert @ Hall A, Müller & Co; 50% \ $x_1",
    "Sums @ =1+1;@b",
    "Exam @ 101",
    "Rest",
    "Camp @ Lake, North shore",
    "Camp @ Lake, North shore",
];

#[track_caller]
fn places(desk: &Desk, arguments: &str) -> Vec<String> {
    let line = |entry: &serde_json::Value| {
        let parts = ["text", "location"].iter().filter_map(|key| entry.get(key));
        parts.map(|part| part.as_str().unwrap()).collect::<Vec<_>>().join(" @ ")
    };
    desk.events(&format!("{arguments} {YEAR}")).iter().map(line).collect()
}

#[test]
fn a_location_survives_csv_and_icalendar() {
    let desk = Desk::with("a.toml", AGENDA);
    assert_eq!(places(&desk, "a.toml --strict"), EXPECTED);
    for copy in ["a.csv", "a.ics"] {
        desk.succeeds(&format!("events a.toml {YEAR} -o {copy}"));
        assert_eq!(places(&desk, &format!("{copy} --strict")), EXPECTED, "{copy}");
    }
    assert_holds(&desk.read_text("a.csv"), &["instant,location\r\n", "false,,'=1+1;'@b\r\n"]);
    assert_holds(&desk.read_text("a.ics"), &[r"LOCATION:Hall A\, Müller & Co\; 50% \\ $x_1"]);
}

#[test]
fn text_and_eve_lists_leave_it_out() {
    for format in ["text", "eve"] {
        let list =
            Desk::with("a.toml", AGENDA).succeeds(&format!("events a.toml {YEAR} --format {format}")).stdout;
        assert!(list.contains("Camp") && !list.contains("Lake"), "{list}");
    }
}

#[test]
fn a_template_gets_it_as_text() {
    let desk = Desk::with("a.toml", AGENDA);
    desk.write("t.tex", "<% for event in events %>[<< event.location >>]<% endfor %>");
    let output = desk.succeeds(&format!("build a.toml {YEAR} --template t.tex -o -")).stdout;
    assert_holds(&output, &[r"\& Co; 50\%", "[101][][Lake, North shore]"]);
}

#[test]
fn the_library_gives_it() {
    let (mut settings, mut warnings) = (Settings::new(), Warnings::new());
    settings.set("year", "2027").unwrap().set("include", "none").unwrap();
    let agenda = Agenda::load(&[Input::bytes("a.toml", AGENDA)], &settings, &mut warnings).unwrap();
    let events = agenda.events(&mut warnings).unwrap();
    let locations: Vec<_> = events.entries().map(|entry| entry.location()).collect();
    assert_eq!(locations[2..4], [Some("101"), None]);
}

#[test]
fn a_changed_occurrence_has_its_own_location_or_that_of_its_series() {
    let file = r"BEGIN:VCALENDAR
        |BEGIN:VEVENT|UID:a|DTSTART:20270301|RRULE:FREQ=DAILY;COUNT=3|SUMMARY:Swim|LOCATION:Pool\nMain St\, 5|END:VEVENT
        |BEGIN:VEVENT|UID:a|RECURRENCE-ID:20270302|SUMMARY:Gala|END:VEVENT
        |BEGIN:VEVENT|UID:a|RECURRENCE-ID:20270303|LOCATION;LANGUAGE=en:Lake|END:VEVENT
        |END:VCALENDAR";
    let desk = Desk::with("a.ics", file.replace("\n        ", "").replace('|', "\r\n"));
    assert_eq!(
        places(&desk, "a.ics --strict"),
        ["Swim @ Pool, Main St, 5", "Gala @ Pool, Main St, 5", "Swim @ Lake"]
    );
}

#[test]
fn columns_of_places_are_read_and_leave_the_text_alone() {
    for (header, cells, expected) in [
        ("Date,Subject,Location", "Maths,Annex", "Maths @ Annex"),
        ("Datum,Raum,Termin", "B12,Mathe", "Mathe @ B12"),
        ("日付,予定,会場", "会議,本社", "会議 @ 本社"),
        ("Date,Event,Venue,Room", "Maths,Annex,12", "Maths @ Annex, 12"),
        ("Date,Event,Place", "Maths,n/a", "Maths"),
        ("Date,Lesson,Room", "Maths,Annex", "Maths @ Annex"),
        ("Date,Room,Lesson", "Annex,Maths", "Maths @ Annex"),
        ("Date,Description,Room", "Maths,Annex", "Maths @ Annex"),
        ("Date,Room,Notes", "Kitchen,Mop it", "Kitchen"),
        ("Date,Room", "Kitchen", "Kitchen"),
    ] {
        let desk = Desk::with("t.csv", format!("{header}\n2027-03-05,{cells}\n"));
        assert_eq!(places(&desk, "t.csv --strict"), [expected], "{header}");
    }
}

#[test]
fn csv_without_the_column_reads_back() {
    let csv = "date,time,text,kind,holy,category,end_time,continued,instant\r\n2027-03-01,,'=1,custom,false,,,false,\r\n";
    assert_eq!(places(&Desk::with("a.csv", csv), "a.csv --strict"), ["=1"]);
}

#[test]
fn the_setting_and_an_events_location_are_told_apart() {
    let event = "[[event]]\ndate = 2027-03-01\ntext = \"Tea\"\n";
    for (file, expected) in [
        (format!("location = \"Town hall\"\n{event}"), ["a.toml:1", "its own [[event]] table"]),
        (format!("{event}location = [48.1, 11.6]"), ["a.toml:4", "top of the file"]),
        (format!("{event}location = \"48.1,11.6\""), ["warning: this latitude", "top of the file"]),
        (format!("{event}venue = \"Town hall\""), ["a.toml:4", "did you mean `location`?"]),
    ] {
        Desk::with("a.toml", file).fails(&format!("events a.toml {YEAR} --strict"), &expected);
    }
}

#[test]
fn an_overlong_location_is_left_out_with_a_note() {
    let long = "x".repeat(10_001);
    let desk = Desk::with(
        "a.toml",
        format!("event = [{{ date = 2027-03-01, text = \"Tea\", location = \"{long}\" }}]"),
    );
    desk.write("t.csv", format!("date,text,place\n2027-03-01,Tea,{long}\n"));
    for file in ["a.toml", "t.csv"] {
        let messages = desk.succeeds(&format!("events {file} {YEAR} --strict")).stderr;
        crate::common::assert_holds(&messages, &["location is too long", "10000 characters"]);
    }
    assert_eq!(places(&desk, "t.csv"), ["Tea"]);
}
