//! Warnings and notes are summed up, and the summary line names the paper.

use agendum::{Agenda, Input, Settings, Warnings};

use crate::common::{Desk, assert_holds};

/// Rows 3 to 22 have no date, and rows 23 and 24 no time.
fn faulty_table() -> String {
    let undated: String = (0..20).map(|index| format!("never {index},,Cake\n")).collect();
    format!("date,time,text\n2027-03-05,,Tea\n{undated}{}", "2027-03-06,teatime,Tea\n".repeat(2))
}

#[test]
fn each_kind_is_printed_once_with_a_count_and_its_first_places() {
    let desk = Desk::with("t.csv", faulty_table());
    for command in ["events", "build --style wall"] {
        let messages = desk.succeeds(&format!("{command} t.csv --year 2027")).stderr;
        assert_eq!(messages.matches("warning:").count(), 2, "{messages}");
        assert_holds(&messages, &["t.csv:3:1", "19 more like this", "t.csv:6: ", "`never 3`", "--verbose"]);
        assert_holds(&messages, &["`teatime` as a time", "1 more like this"]);
        assert!(!messages.contains("never 4"), "{messages}");

        let messages = desk.succeeds(&format!("{command} t.csv --year 2027 --verbose")).stderr;
        assert_eq!(messages.matches("warning:").count(), 22, "{messages}");
        assert!(!messages.contains("like this"), "{messages}");
    }
}

#[test]
fn messages_that_say_the_same_give_only_their_places() {
    let event = "[[event]]\ndate = 2027-06-06\ntext = \"Ana\"\nsince = 2027\n";
    let messages = Desk::with("a.toml", event.repeat(3)).succeeds("events a.toml --year 2027").stderr;
    assert_holds(&messages, &["a.toml:2:8", "2 more like this, at a.toml:6, a.toml:10;"]);
}

#[test]
fn strict_and_the_library_count_every_warning() {
    Desk::with("t.csv", faulty_table())
        .fails("events t.csv --year 2027 --strict", &["because of 22 warnings"]);
    let (mut settings, mut warnings) = (Settings::new(), Warnings::new());
    settings.set("timezone", "UTC").unwrap();
    Agenda::load(&[Input::bytes("t.csv", faulty_table())], &settings, &mut warnings).unwrap();
    assert_eq!(warnings.iter().count(), 22);
}

#[test]
fn characters_that_no_font_has_make_one_warning() {
    // Unicode keeps these for private use, so no font on the system stands in for them.
    let text: String = ('\u{10ff00}'..='\u{10ff09}').collect();
    let desk = Desk::with("a.toml", format!("event = [{{ date = 2027-03-09, text = \"{text}\" }}]"));
    let build = "build a.toml --year 2027 --month 3 --style wall";
    let messages = desk.succeeds(build).stderr;
    assert_eq!(
        (messages.matches("warning:").count(), messages.matches("help:").count()),
        (1, 1),
        "{messages}"
    );
    assert_holds(&messages, &["U+10FF00", "nor 9 more", "`--verbose` lists them"]);
    assert!(!messages.contains("U+10FF09"), "{messages}");
    assert_holds(&desk.succeeds(&format!("{build} --verbose")).stderr, &["U+10FF01", "U+10FF09"]);
}

#[test]
fn the_summary_names_the_paper() {
    for (flags, expected) in [
        ("--style wall", "UTC, on A4\n"),
        ("--style wall --paper letter", "UTC, on letter\n"),
        ("--paper 95x171mm", "UTC, on 95x171mm\n"),
        ("--style a6 --booklet a4", "UTC, A6 imposed on A4; print"),
    ] {
        assert_holds(
            &Desk::new().succeeds(&format!("build --year 2027 --month 3 {flags}")).stderr,
            &[expected],
        );
    }
}

#[test]
fn a_calendar_that_does_not_fit_gets_one_warning_with_a_remedy_that_works() {
    let desk = Desk::with_full_calendars();
    let build = "build household.toml --style photo";
    let messages = desk.succeeds(build).stderr;
    let in_work = desk.events("household.toml --only-categories Work --include none");
    let count = in_work.iter().filter(|entry| entry["category"] == "Work").count();
    let remedy = format!("1,{} entries are in Work: try `--skip-categories Work`", count - 1000);
    assert_holds(&messages, &["do not fit on 2027-01-04, ", &remedy]);
    assert!(messages.lines().count() <= 12 && !messages.contains("2027-03-17"), "{messages}");
    assert_holds(&desk.succeeds(&format!("{build} --verbose")).stderr, &["2027-03-17: "]);
    desk.succeeds(&format!("{build} --skip-categories Work --strict"));
}
