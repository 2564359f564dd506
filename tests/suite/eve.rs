//! .eve lists, written and read.

use agendum::{Agenda, EventList, Input, ListFormat, Settings, Warnings};
use proptest::prelude::*;

use crate::common::{Desk, assert_holds, seeded};

#[track_caller]
pub fn assert_has_the_articles_entries(list: &str) {
    for entry in [
        r"\evententry{34125}{Mom's anniversary}",
        r"\evententry{33973}{TUG Meeting}",
        r"\evententry{33969}{First quarter}",
        r"\evententry{33976}{Full Moon}",
        r"\evententry{34047}{Spring}",
        r"\evententry{34069}{Easter Sunday}",
    ] {
        assert!(list.lines().any(|line| line == entry), "{entry} is not in:\n{list}");
    }
}

#[test]
fn the_list_for_1993_holds_the_entries_that_the_article_prints() {
    let agenda = r#"event = [{ date = "6 June", text = "Mom's anniversary" }, { date = "5 January", text = "TUG Meeting" }]"#;
    let desk = Desk::with("agenda.toml", agenda);
    desk.succeeds("events --year 1993 --include moons,seasons,feasts -o 1993.eve --strict");
    assert_has_the_articles_entries(&desk.read_text("1993.eve"));
    assert_holds(&desk.read_text("1993.eve"), &[r"\evententry{34327}{\holy Christmas}"]);
}

const UNSORTED: &str = r"% Three years.
\evententry{34700}{New {\bf {\it Year}'s}
   Eve}
\evententry {34125} {Mom's anniversary}\evententry{33973}{\holy
TUG Meeting}

\evententry{34334}{A}
";

#[test]
fn a_list_is_sorted_and_its_own_years_set_the_period() {
    let desk = Desk::with("old.eve", UNSORTED);
    assert_eq!(
        desk.lines("old.eve --strict"),
        [
            "1993-01-05 TUG Meeting",
            "1993-06-06 Mom's anniversary",
            "1994-01-01 A",
            "1995-01-02 New Year's Eve"
        ]
    );
    assert_holds(
        &desk.succeeds("build old.eve --style wall").stderr,
        &["36 pages, 1993-01-01 to 1995-12-31"],
    );
}

#[test]
fn flags_select_from_a_list() {
    let desk = Desk::with("old.eve", UNSORTED);
    assert_eq!(desk.lines("old.eve --year 1994"), ["1994-01-01 A"]);
    assert_eq!(desk.lines("old.eve --from 1993-02-01 --to 1994-01-01").len(), 2);
    assert_eq!(desk.lines("old.eve --month 6"), ["1993-06-06 Mom's anniversary"]);
}

#[test]
fn macros_that_tex_expanded_on_writing_are_read() {
    let entry = r"\evententry{34125}{Dr.\penalty \@M \ J{\accent 127 o}rg {\fam \bffam \tenbf Stra\ss e} \unhbox \voidb@x 5\%}";
    assert_eq!(
        Desk::with("old.eve", entry).lines("old.eve --strict"),
        ["1993-06-06 Dr.\u{a0}Jörg Straße 5%"]
    );
}

#[test]
fn a_damaged_list_is_an_error_at_its_line() {
    for (entry, message) in [
        (r"\evententry{34x25}{A}", "`x` is left over"),
        (r"\evententry{}{A}", "lacks its number"),
        (r"\evententry{34125}", "lacks its text"),
        (r"\evententry{34125}{A {B}", "never closed"),
        (r"\evententri{34125}{A}", "did you mean `\\evententry`?"),
    ] {
        let list = format!("\\evententry{{1}}{{A}}\n{entry}\n\\evententry{{2}}{{B}}\n");
        Desk::with("old.eve", list).fails("events old.eve", &[message, "old.eve:2:"]);
    }
    Desk::with("old.eve", r"\evententry{34125}{A}\evententry{3412500}{B}")
        .fails("events old.eve", &["1993 to 11243"]);
}

#[test]
fn an_empty_list_gets_a_warning() {
    Desk::with("old.eve", "").fails("events old.eve --strict", &["`old.eve` holds no events"]);
}

#[test]
fn times_are_printed_and_come_back_as_times() {
    let agenda = r#"event = [
        { date = 2027-03-03, time = "09:30", end_time = "10:15", text = "Dentist", holy = true },
        { date = 2027-03-04, time = "22:00", end_time = "02:00", text = "Party" },
        { date = 2027-03-05, until = 2027-03-07, time = "18:00", end_time = "12:00", text = "Trip" },
        { date = 2027-03-08, text = "{09:30} is only text" },
    ]"#;
    let desk = Desk::with("agenda.toml", agenda);
    let flags = "--year 2027 --include none";
    desk.succeeds(&format!("events {flags} -o out.eve"));
    assert_holds(
        &desk.read_text("out.eve"),
        &[r"{\holy {09:30--10:15} Dentist}", "{{18:00} Trip}", "{{--12:00} Trip}"],
    );
    assert_eq!(desk.events("out.eve --strict"), desk.events(flags));
}

#[test]
fn what_plain_tex_cannot_set_stays_utf8_with_a_warning() {
    let desk = Desk::with("agenda.toml", "[[event]]\ndate = 1993-06-06\ntext = 'Πάσχα, 5 €, π'");
    let outcome = desk.succeeds("events --year 1993 --include none --format eve");
    assert_eq!(outcome.stdout, "\\evententry{34125}{Πάσχα, 5 €, $\\pi$}\n");
    assert_holds(&outcome.stderr, &["warning: plain TeX cannot set `Πάσχα€`", "agenda.toml:"]);
}

#[test]
fn a_list_in_another_script_does_not_warn_of_every_entry() {
    let list: String = (0..50).map(|day| format!("\\evententry{{{day}}}{{会議}}\n")).collect();
    let messages = Desk::with("old.eve", list).succeeds("events old.eve --format eve").stderr;
    assert_holds(&messages, &["49 more like this"]);
    assert_eq!(messages.matches("warning:").count(), 1);
}

fn load(name: &str, file: String, settings: &Settings, warnings: &mut Warnings) -> EventList {
    Agenda::load(&[Input::bytes(name, file)], settings, warnings).unwrap().events(warnings).unwrap()
}

/// Exports the events of 2027 with these days, texts and marks, and imports them again.
fn assert_survive(events: &[(u8, String, bool)]) {
    let table = |(day, text, holy): &(u8, String, bool)| {
        let escaped: String = text.chars().map(|letter| format!("\\U{:08x}", u32::from(letter))).collect();
        format!("[[event]]\ndate = '2027-01-01 + {day}'\ntext = \"{escaped}\"\nholy = {holy}\n")
    };
    let mut settings = Settings::new();
    settings.set("timezone", "UTC").unwrap();
    let agenda = format!("year = 2027\ninclude = ['none']\n{}", events.iter().map(table).collect::<String>());
    let before = load("agenda.toml", agenda, &settings, &mut Warnings::new());
    let mut warnings = Warnings::new();
    let after =
        load("list.eve", before.write(ListFormat::Eve, &mut Warnings::new()), &settings, &mut warnings);
    assert_eq!(warnings.iter().map(ToString::to_string).collect::<String>(), "");
    assert_eq!((before.entries().count(), after.entries().count()), (events.len(), events.len()));
    for (old, new) in before.entries().zip(after.entries()) {
        assert_eq!((new.date(), new.text(), new.is_holy()), (old.date(), old.text(), old.is_holy()));
    }
}

#[test]
fn every_letter_and_symbol_survives_export_and_import() {
    let letters = (' '..='\u{52f}').chain('\u{1e00}'..='\u{27ff}');
    assert_survive(
        &letters.map(|letter| (0, format!("a{letter}b {letter}{letter}."), false)).collect::<Vec<_>>(),
    );
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn export_then_import_keeps_every_day_text_and_holiday_mark(
        events in prop::collection::vec(
            (any::<u8>(), "([ -~]|[-`'!?‘’“”–—¡¿£$^\\\\{} \u{a0}\u{301}ıéπ²°]|\\\\holy|\\PC){0,20}[!-~]", any::<bool>()),
            1..12,
        )
    ) {
        assert_survive(&events);
    }
}
