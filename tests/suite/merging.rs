//! Where files of different kinds meet each other, and the flags.

use crate::common::{Desk, assert_holds};

#[test]
fn a_list_does_not_hide_the_sets_that_an_agenda_file_asks_for() {
    let desk = Desk::with("a.eve", r"\evententry{46467}{Dentist}");
    desk.write("b.toml", "include = [\"seasons\"]").write("c.toml", "title = \"Ours\"");
    for files in ["a.eve b.toml", "b.toml a.eve"] {
        let lines = desk.lines(&format!("{files} --month 3"));
        assert_eq!(lines, ["2027-03-20 20:25 Spring", "2027-03-22 Dentist"], "{files}");
    }
    assert_eq!(desk.lines("c.toml a.eve"), ["2027-03-22 Dentist"]);
}

#[test]
fn exported_moons_feasts_and_holidays_are_not_doubled() {
    let desk = Desk::new();
    let flags =
        "--year 2027 --timezone Europe/Berlin --include moons,seasons,feasts,jewish-feasts --holidays DE";
    let sorted = |arguments: &str| {
        let mut lines = desk.lines(arguments);
        lines.sort();
        lines
    };
    let computed = sorted(flags);
    for file in ["all.eve", "all.ics", "all.csv"] {
        desk.succeeds(&format!("events {flags} -o {file}"));
        assert_eq!(sorted(&format!("{file} {flags}")), computed, "{file}");
    }
}

#[test]
fn an_entry_that_says_more_than_a_computed_one_stays() {
    let entries = r"\evententry{46467}{\holy Full Moon} \evententry{46467}{{21:00} Full Moon}";
    let lines = Desk::with("a.eve", entries).lines("a.eve --include moons --from 2027-03-22 --to 2027-03-22");
    assert_eq!(lines, ["2027-03-22 Full Moon", "2027-03-22 10:44 Full Moon", "2027-03-22 21:00 Full Moon"]);
}

#[test]
fn a_month_is_picked_from_the_files_own_dates() {
    let desk = Desk::with("a.toml", "from = 2031-09-01\nto = 2032-06-30");
    for (month, days) in [(10, "2031-10-01 to 2031-10-31"), (2, "2032-02-01 to 2032-02-29")] {
        assert_holds(&desk.succeeds(&format!("events a.toml --month {month}")).stderr, &[days]);
    }
}

#[test]
fn a_source_without_a_year_works_in_that_of_the_period() {
    let desk = Desk::with("a.tex", r"\beginevents \event 6/6 [Party] \endevents");
    assert_eq!(desk.lines("a.tex --from 2040-01-01 --to 2040-12-31"), ["2040-06-06 Party"]);
}

#[test]
fn a_birthday_written_with_its_year_gets_a_warning() {
    let event = |date: &str| format!("year = 2027\n[[event]]\ntext = 'Ana'\nsince = 1987\ndate = {date}");
    let desk = Desk::with("once.toml", event("1987-06-06"));
    desk.fails("events once.toml --strict", &["comes only once", "once.toml:5"]);
    desk.write("party.toml", event("2027-06-06"));
    assert_eq!(desk.lines("party.toml --strict --include none"), ["2027-06-06 Ana (40)"]);
}

#[test]
fn no_file_is_written_under_the_ending_of_another_format() {
    let desk = Desk::new();
    for (command, name) in [("events -o", "a.pdf"), ("events -o", "a.xlsx"), ("init", "a.csv")] {
        assert_eq!(desk.run(&format!("{command} {name}")).status, 2, "{name}");
        assert!(!desk.path(name).exists());
    }
}

#[test]
fn a_template_without_pages_hears_nothing_of_them() {
    let crowded = "[[event]]\ndate = 2027-03-03\ntext = 'A long meeting about the budget'\n".repeat(60);
    let desk = Desk::with("a.toml", crowded);
    desk.fails("build a.toml --year 2027 --strict --template agenda", &["not fit on 2027-03-03"]);
    let said = desk.succeeds("build a.toml --year 2027 --strict --template event-table").stderr;
    assert_eq!(said, "a-2027-event-table.tex: event-table, 2027-01-01 to 2027-12-31, UTC\n");
    desk.write("list.html.tera", "{{ title }}")
        .succeeds("build a.toml --year 2027 --template list.html.tera");
    assert_eq!(desk.read_text("a-2027-list.html"), "Agenda 2027");
}

#[test]
fn an_agenda_files_settings_reach_the_files_named_before_it() {
    let desk = Desk::with("z.toml", "year = 2040\ncalendar = 'julian'\ndate_order = 'dmy'\ninclude = []");
    desk.write("a.tex", r"\event 6/6 [Party]").write("b.csv", "date,text\n3/4/2040,Review\n");
    for files in ["a.tex b.csv z.toml", "z.toml a.tex b.csv"] {
        // The list's dates are Gregorian: 13 days on.
        assert_eq!(desk.lines(files), ["2040-04-16 Review", "2040-06-19 Party"], "{files}");
    }
}
