//! iCalendar, in and out.

mod changes;
mod export;
mod leniency;
mod limits;
mod pages;
mod people;
mod phones;
mod rules;
mod scales;
mod times;
mod uids;
mod whole_days;

use crate::common::{Desk, assert_holds, in_repo};

const BERLIN_2027: &str = "--year 2027 --timezone Europe/Berlin --include none";

/// A VEVENT of these lines, which are separated by `|`.
fn event(lines: &str) -> String {
    format!("BEGIN:VEVENT|{lines}|END:VEVENT|")
}

/// A file of these lines, which are separated by `|`. The first is its line 3.
fn calendar(lines: &str) -> String {
    format!("BEGIN:VCALENDAR|VERSION:2.0|{lines}END:VCALENDAR|").replace('|', "\r\n")
}

fn events(events: &[&str]) -> String {
    calendar(&events.iter().map(|lines| event(lines)).collect::<String>())
}

/// The list for 2027 in Berlin, without the year. There must be no warning.
#[track_caller]
fn list(file: impl AsRef<[u8]>) -> Vec<String> {
    without_year(Desk::with("a.ics", file).lines(&format!("a.ics {BERLIN_2027} --strict")))
}

/// The same list of a file for which agendum has all of `expected` to say.
#[track_caller]
fn list_with_messages(file: impl AsRef<[u8]>, expected: &[&str]) -> Vec<String> {
    let desk = Desk::with("a.ics", file);
    assert_holds(&desk.succeeds(&format!("events a.ics {BERLIN_2027} --verbose")).stderr, expected);
    without_year(desk.lines(&format!("a.ics {BERLIN_2027}")))
}

fn without_year(lines: Vec<String>) -> Vec<String> {
    lines.iter().map(|line| line.strip_prefix("2027-").unwrap().to_owned()).collect()
}

/// A file of tests/samples/faults.
fn fault(name: &str) -> String {
    std::fs::read_to_string(in_repo("tests/samples/faults").join(name)).unwrap()
}

/// With these files as a.ics, b.ics and so on.
fn desk_with(files: &[&str]) -> Desk {
    let desk = Desk::new();
    for (letter, file) in ('a'..).zip(files) {
        desk.write(&format!("{letter}.ics"), file);
    }
    desk
}

/// The list of several files, which must not depend on their order. `flags` may be `--strict`.
#[track_caller]
fn merged(files: &[&str], flags: &str) -> Vec<String> {
    let desk = desk_with(files);
    let mut names: Vec<String> = ('a'..).zip(files).map(|(letter, _)| format!("{letter}.ics")).collect();
    let sorted_list = |names: &[String]| {
        let mut lines = without_year(desk.lines(&format!("{} {BERLIN_2027} {flags}", names.join(" "))));
        lines.sort();
        lines
    };
    let forwards = sorted_list(&names);
    names.reverse();
    assert_eq!(sorted_list(&names), forwards);
    forwards
}

fn sample() -> String {
    std::fs::read_to_string(in_repo("tests/samples/recurring.ics")).unwrap()
}

fn expected_of_sample() -> Vec<String> {
    let mut table = csv::Reader::from_path(in_repo("tests/samples/recurring.expected.csv")).unwrap();
    let line =
        |row: csv::StringRecord| row.iter().filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" ");
    without_year(table.records().map(|row| line(row.unwrap())).collect())
}

#[test]
fn the_sample_gives_its_expected_list() {
    assert_eq!(list(sample()), expected_of_sample());
}

#[test]
fn texts_lose_their_escapes_and_nothing_else() {
    let file = events(&[
        r"DTSTART:20270101|SUMMARY;LANGUAGE=en;ALTREP=“cid:a;b”:One\, two\; 3:4\nC:\data \\n"
            .replace(['“', '”'], "\"")
            .as_str(),
        "DTSTART:20270102",
        "DTSTART:20270103|SUMMARY;ENCODING=QUOTED-PRINTABLE:Caf=C3=A9 =|à deux",
        "DTSTART:20270104|SUMMARY;CHARSET=ISO-8859-2;ENCODING=QUOTED-PRINTABLE:=A3=F3d=BC",
    ]);
    assert_eq!(
        list(file),
        [r"01-01 One, two; 3:4 C:\data \n", "01-02 (No title)", "01-03 Café à deux", "01-04 Łódź"]
    );
}

#[test]
fn the_first_category_is_the_events_own_unless_the_import_has_one() {
    let file = events(&[
        r"DTSTART:20270101|SUMMARY:a|CATEGORIES:Work\, paid,Travel|COLOR:teal",
        r"DTSTART:20270102|SUMMARY:b|CATEGORIES:WORK\, PAID",
        "DTSTART:20270103|SUMMARY:c|CATEGORIES:http://schemas.google.com/g/2005#event",
        "DTSTART:20270104|SUMMARY:d|CATEGORIES:Home",
    ]);
    let desk = Desk::with("a.ics", file);
    let categories = |input: &str| -> Vec<String> {
        let list = desk.events(&format!("{input} {BERLIN_2027}"));
        list.iter().map(|entry| entry["category"].as_str().unwrap_or("-").to_owned()).collect()
    };
    assert_eq!(categories("a.ics"), ["Work, paid", "Work, paid", "-", "Home"]);
    assert_eq!(categories("a.ics --only-categories home"), ["Home"]);
    assert_holds(
        &desk.succeeds(&format!("events a.ics {BERLIN_2027} --format ics")).stdout,
        &["COLOR:#008080"],
    );
    desk.write("all.toml", r#"import = [{ file = "a.ics", category = "Anna" }]"#);
    assert_eq!(categories("all.toml"), ["Anna"; 4]);
}

#[test]
fn colours_are_those_of_css_in_a_calendar_and_ours_in_an_agenda_file() {
    let in_calendar = |name: &str| {
        Desk::with("a.ics", fault("colour-name.ics").replace("darkgreen", name))
            .page_categories("a.ics", "color")
    };
    let in_agenda = |name: &str| {
        let file = format!("[[event]]\ndate = 2027-03-01\ntext = 'x'\ncategory = 'W'\ncolor = '{name}'");
        Desk::with("a.toml", file).page_categories("a.toml", "color")
    };
    // The values are those of CSS Color Module Level 3.
    for (name, value) in [("darkgreen", "#006400"), ("DodgerBlue", "#1e90ff"), ("red", "#ff0000")] {
        assert_eq!(in_calendar(name), in_agenda(value), "{name}");
    }
    assert_eq!(in_agenda("darkgreen"), in_agenda("#006400"));
    assert_eq!(in_agenda("red"), in_agenda("#b3261e"));
    assert_ne!(in_agenda("red"), in_agenda("darkgreen"));
    // CSS's yellow cannot be read on paper.
    assert_eq!(in_calendar("yellow"), in_agenda("yellow"));
    Desk::with("a.toml", "accent = 'darkgren'").fails("build a.toml", &["did you mean `darkgreen`?"]);
}

#[test]
fn to_dos_and_journal_entries_are_counted_and_not_printed() {
    let others = "BEGIN:VTODO|DUE:20270105|SUMMARY:t|END:VTODO|".repeat(2)
        + "BEGIN:VJOURNAL|DTSTART:20270106|SUMMARY:j|END:VJOURNAL|";
    let file = calendar(&(others.clone() + &event("DTSTART:20270101|SUMMARY:a")));
    let notes = ["note: 2 to-dos are left out", "note: 1 journal entry is left out"];
    assert_eq!(list_with_messages(file, &notes), ["01-01 a"]);
    assert!(list_with_messages(calendar(&others), &["warning: 2 to-dos are left out"]).is_empty());
}

#[test]
fn other_components_with_a_start_are_no_fault() {
    let others =
        ["X-TRIP", "VAVAILABILITY"].map(|name| format!("BEGIN:{name}|DTSTART:20270106T090000Z|END:{name}|"));
    let file = calendar(&(others.concat() + &event("DTSTART:20270101|SUMMARY:a")));
    assert_eq!(list(&file), ["01-01 a"]);
    list_with_messages(file, &["note: 1 component of a program's own", "note: 1 list of available times"]);
}
