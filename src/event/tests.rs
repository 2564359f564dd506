//! What the layout reads of a finished list, and the public API does not show.

use super::{EventList, Priority};
use crate::{Agenda, Input, Settings, Warnings};

/// The list of the first of these files, each given by its name and text.
fn list_of(files: &[(&str, &str)]) -> EventList {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let (mut settings, mut warnings) = (Settings::new(), Warnings::new());
    settings.set("year", "2027").unwrap().set("include", "none").unwrap();
    let agenda = Agenda::load(&[Input::file(folder.path().join(files[0].0))], &settings, &mut warnings);
    agenda.unwrap().events(&mut warnings).unwrap()
}

#[test]
fn priority_is_an_events_own_else_its_imports_else_its_categorys() {
    let outer = r#"
        import = [{ file = "b.toml", category = "Work", priority = "normal" }]
        category.Work = { priority = "low", match = "Standup" }
        event = [
          { date = 2027-01-01, text = "None" },
          { date = 2027-01-02, text = "Named", category = "work" },
          { date = 2027-01-03, text = "Standup" },
          { date = 2027-01-04, text = "Own", category = "Work", priority = "high" },
        ]"#;
    let inner = r#"event = [
          { date = 2027-01-05, text = "Imported" },
          { date = 2027-01-06, text = "Imported with its own", priority = "high" },
        ]"#;
    let list = list_of(&[("a.toml", outer), ("b.toml", inner)]);
    let priorities: Vec<_> = list.entries().map(|entry| entry.event.priority).collect();
    let [high, normal, low] = [Priority::High, Priority::Normal, Priority::Low].map(Some);
    assert_eq!(priorities, [None, low, low, high, normal, high]);
}

#[test]
fn birthdays_and_events_with_since_are_anniversaries() {
    let agenda = r#"
        import = ["a.vcf", "contacts.csv", "events.csv"]
        event = [{ date = "1 May", text = "Tea" }, { date = "2 May", text = "Wedding", since = 2001 }]"#;
    let list = list_of(&[
        ("a.toml", agenda),
        ("a.vcf", "BEGIN:VCARD\nFN:Ana\nBDAY:--0503\nEND:VCARD\n"),
        ("contacts.csv", "name,anniversary\nBo,4 May\n"),
        ("events.csv", "date,text,since\n5 May,Founding,1950\n6 May,Fair,\n"),
    ]);
    let marks: Vec<bool> = list.entries().map(|entry| entry.event.is_anniversary).collect();
    assert_eq!(marks, [false, true, true, true, true, false]);
}

#[test]
fn a_table_or_an_import_shades_a_category() {
    let agenda = r#"
        import = [
          { file = "a.ics", shade = true },
          { file = "night_shifts.csv", shade = true, color = "navy" },
          { file = "b.csv", category = "leave", shade = true },
          { file = "bin_days.csv", color = "brown" },
        ]
        category = { Days = { shade = true }, Leave = { color = "teal" } }"#;
    let calendar =
        "BEGIN:VCALENDAR\nX-WR-CALNAME:Ferien\nBEGIN:VEVENT\nDTSTART:20270301\nEND:VEVENT\nEND:VCALENDAR\n";
    let table = "date,text\n1 May,Tea\n";
    let list = list_of(&[
        ("a.toml", agenda),
        ("a.ics", calendar),
        ("night_shifts.csv", table),
        ("b.csv", table),
        ("bin_days.csv", table),
    ]);
    let shades: Vec<_> = list.categories.iter().map(|category| (&*category.name, category.shade)).collect();
    assert_eq!(
        shades,
        [("Days", true), ("Leave", true), ("Ferien", true), ("Night shifts", true), ("bin_days", false)]
    );
}
