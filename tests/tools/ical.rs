//! iCalendar against Python's `icalendar` and `dateutil`.

use crate::common::{Desk, in_repo};

/// What a script of tests/tools/ical prints, sorted.
fn python(desk: &Desk, script: &str, arguments: &str) -> Vec<String> {
    let path = in_repo("tests/tools/ical").join(script);
    sorted(
        desk.tool("python3", &format!("'{}' {arguments}", path.display())).stdout.lines().map(String::from),
    )
}

fn sorted(lines: impl IntoIterator<Item = String>) -> Vec<String> {
    let mut lines: Vec<String> = lines.into_iter().collect();
    lines.sort();
    lines
}

#[test]
fn python_reads_an_export_alike() {
    for sample in ["family.toml", "recurring.ics"] {
        let desk = Desk::with_sample(sample);
        for (zone, in_python) in
            [("Europe/Berlin", "Europe/Berlin"), ("UTC", "UTC"), ("+05:30", "Asia/Kolkata")]
        {
            let arguments = format!("{sample} --year 2027 --timezone={zone}");
            desk.succeeds(&format!("events {arguments} -o out.ics"));
            let mut read_back = python(&desk, "read_back.py", &format!("out.ics {in_python}"));
            read_back.retain(|line| line.starts_with("2027"));
            assert!(read_back.len() > 50);
            assert_eq!(read_back, sorted(desk.lines(&arguments)), "{sample} {zone}");
        }
    }
}

#[test]
fn random_rules_fall_where_dateutil_has_them() {
    let desk = Desk::new();
    let expected = python(&desk, "random_rules.py", "1993 300");
    let found = sorted(desk.lines("rules.ics --year 2027 --include none --strict"));
    assert!(expected.len() > 3_000);
    assert_eq!(found.iter().zip(&expected).find(|(ours, theirs)| ours != theirs), None);
    assert_eq!(found.len(), expected.len());
}
