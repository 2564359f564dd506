//! Tables in the layouts of real products. tests/samples/README.md says how they were made.

use chrono::NaiveDate;

use super::YEAR;
use crate::common::{Desk, assert_holds, in_repo};

/// These give more entries than their labels: who has each duty of a service, and a board's row of totals.
const WITH_MORE_ENTRIES: [&str; 3] = ["church-rota.csv", "escala-paroquia.csv", "monday-board.xlsx"];

#[test]
fn each_gives_the_events_of_its_labels() {
    let folder = in_repo("tests/samples/tables");
    let labels = std::fs::read_to_string(folder.join("expected.txt")).unwrap();
    assert_eq!(labels.split("\n\n").count(), folder.read_dir().unwrap().count() - 1);
    for section in labels.split("\n\n") {
        let name = section.split(' ').next().unwrap();
        let desk = Desk::with(name, std::fs::read(folder.join(name)).unwrap());
        let mut entries = desk.events(&format!("{name} {YEAR}"));
        for label in section.lines().skip(1) {
            let (when, words) = label.split_once(" | ").unwrap();
            let (days, time) = when.split_once(' ').map_or((when, None), |(days, time)| (days, Some(time)));
            let (first, last) = days.split_once("..").unwrap_or((days, days));
            let [first, last] = [first, last].map(|day| day.parse::<NaiveDate>().unwrap());
            for day in first.iter_days().take_while(|day| *day <= last && day.to_string().starts_with("2027"))
            {
                let place = entries.iter().position(|entry| {
                    let text = entry["text"].as_str().unwrap().to_lowercase();
                    entry["date"] == day.to_string()
                        && (day != first || entry["time"].as_str() == time)
                        && words.to_lowercase().split(" & ").all(|word| text.contains(word))
                });
                entries.remove(place.unwrap_or_else(|| panic!("{name} lacks {day} of `{label}`")));
            }
        }
        if WITH_MORE_ENTRIES.contains(&name) {
            assert_holds(&desk.succeeds(&format!("events {name} {YEAR}")).stderr, &["is read as"]);
        } else {
            assert!(entries.is_empty(), "{name} also gives {entries:?}");
        }
    }
}
