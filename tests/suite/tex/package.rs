//! The package's own commands, and the two samples.

use super::{lines, source};
use crate::common::{Desk, assert_holds};

#[test]
fn the_1993_sample_gives_the_entries_that_the_article_prints() {
    let list = Desk::with_sample("1993.tex").succeeds("events 1993.tex --format eve --strict").stdout;
    crate::eve::assert_has_the_articles_entries(&list);
    // 50 moon phases in tests/reference/moon-phases.csv, 4 seasons, 7 feasts and the 2 of its own.
    assert_eq!(list.lines().count(), 63);
}

#[test]
fn the_academic_sample_lists_both_its_years() {
    let desk = Desk::with_sample("academic.tex");
    let events = desk.events("academic.tex --strict");
    let own: Vec<String> = (events.iter().filter(|event| event["kind"] == "custom"))
        .map(|event| format!("{} {} {}", event["date"], event["holy"], event["text"]).replace('"', ""))
        .collect();
    assert_eq!(
        own,
        [
            "2027-09-11 true Diada",
            "2027-09-13 false Term starts — Universitat Politècnica",
            "2027-11-02 false R&D fair, 50% off, bring ID",
            "2027-11-25 false Thanksgiving",
            "2028-02-29 false François & Jörg",
            "2028-04-14 true Good Friday",
            "2028-04-17 false Easter Monday",
        ]
    );
    let easters: Vec<_> =
        events.iter().filter(|event| event["text"] == "Easter Sunday").map(|event| &event["date"]).collect();
    assert_eq!(easters, ["2027-03-28", "2028-04-16"]);
}

#[test]
fn the_academic_sample_fills_39_pages() {
    let outcome = Desk::with_sample("academic.tex").succeeds("build academic.tex --strict");
    assert_holds(
        &outcome.stderr,
        &["academic-2027-a5.pdf: a5, 39 pages, 2027-09-06 to 2028-06-04, UTC+01:00"],
    );
}

#[test]
fn flags_override_the_style_and_month_of_a_source() {
    let desk = Desk::with(
        "old.tex",
        r"\setyear{2027}\Month=3 \makeagenda{wall}\beginevents \Month=7 \event 1/8 [A]",
    );
    for (flags, summary) in [
        ("", "wall, 1 page, 2027-03-01 to 2027-03-31"),
        ("--month 5", "wall, 1 page, 2027-05-01 to 2027-05-31"),
        ("--year 2028", "wall, 1 page, 2028-03-01 to 2028-03-31"),
        ("--style a5", "a5, 39 pages, 2027-09-06"),
    ] {
        assert_holds(&desk.succeeds(&format!("build old.tex {flags}")).stderr, &[summary]);
    }
    assert_eq!(desk.lines("old.tex"), ["2027-08-01 A"]);
    assert_eq!(desk.lines("old.tex --month 8"), ["2027-08-01 A"]);
    assert!(desk.lines("old.tex --month 3").is_empty());
}

#[test]
fn a_wall_without_a_month_follows_the_clock_in_its_own_year() {
    let desk = Desk::with("old.tex", r"\setyear{2027}\makeagenda{wall}\beginevents\endevents");
    for (flags, summary) in [
        ("--today 2027-03-15", "1 page, 2027-03-01"),
        ("--today 2027-03-16", "1 page, 2027-04-01"),
        ("--today 2026-12-01", "12 pages, 2027-01-01"),
        ("--today 2027-03-16 --year 2027", "12 pages, 2027-01-01"),
    ] {
        assert_holds(&desk.succeeds(&format!("build old.tex {flags}")).stderr, &[summary]);
    }
}

#[test]
fn the_zone_moves_a_season_to_its_local_day() {
    // The equinox is at 20:25 UT on 20 March 2027.
    let desk = source(r"\settimezone{9}\includeseasons");
    assert_eq!(desk.lines("old.tex --month 3"), ["2027-03-21 05:25 Spring"]);
    assert_eq!(desk.lines("old.tex --month 3 --timezone -5"), ["2027-03-20 15:25 Spring"]);
    assert_eq!(
        source(r"\settimezone{-5}\includeseasons").lines("old.tex --month 3"),
        ["2027-03-20 15:25 Spring"]
    );
    let two_zones = source(r"\settimezone{1}\includemoons \settimezone{2}\includeseasons");
    two_zones.fails("events old.tex --strict", &["these seasons are computed for UTC+01:00"]);
}

#[test]
fn a_set_covers_its_year_only_and_never_comes_twice() {
    let desk = source(r"\includeseasons \includeseasons \nextyear \event 1/1 [A]");
    assert_eq!(desk.lines("old.tex").len(), 5);
    assert_eq!(desk.lines("old.tex --include seasons").len(), 9);
}

#[test]
fn another_year_is_empty_and_says_why() {
    let outcome = source(r"\event 6/6 [A]").succeeds("events old.tex --year 2030");
    assert_eq!(outcome.stdout, "");
    assert_holds(&outcome.stderr, &["`old.tex` has no events in this period; they run from 2027-06-06"]);
}

#[test]
fn without_setyear_a_source_works_in_this_year() {
    let desk = Desk::with("old.tex", r"\event 6/6 [\the\day/\the\month/\the\year]");
    assert_eq!(desk.lines("old.tex --today 2031-12-24"), ["2031-06-06 24/12/2031"]);
    assert_eq!(desk.lines("old.tex --today 2031-12-24 --year 2040"), ["2040-06-06 24/12/2031"]);
}

#[test]
fn weekdays_are_found_in_both_directions() {
    // 1 March 2027 is a Monday.
    let moves = [r"\nextday1", r"\prevday 1", r"\snextday{1}", r"\sprevday1", r"\nextday0", r"\prevday5"];
    let found =
        moves.map(|step| lines(&format!(r"\Day=1 \Month=3 \dayno {step}\evday[x]"))[0][5..10].to_owned());
    assert_eq!(found, ["03-01", "03-01", "03-08", "02-22", "03-07", "02-26"]);
}

#[test]
fn counters_and_names_can_be_read() {
    let body = r"\easter \caldate \weekday \evday[\the\date\ \the\Day\ \the\Month\ \the\Year\ \the\weekd]
        \advance\date 10 \caldate \evday[\theweekday, \theshortweekday, \themonth, \thecaldate]
        \Year=93 \event 6/6 [\the\date\space\theweekday\space\thecaldate]";
    assert_eq!(
        lines(body),
        [
            "1993-06-06 34125 Sunday 6/6",
            "2027-03-28 46473 28 3 127 0",
            "2027-04-07 Wednesday, Wed, April, 7/4"
        ]
    );
}

#[test]
fn braces_undo_assignments_but_not_the_packages_results() {
    let body = r"\easter {\advance\date by 5 \date=1 } \evday[kept]
        {\Day=1 \Month=1 \dayno} \evday[dayno \the\Day]
        {\nextyear \easter} \evday[easter] {\nextday 3} \evday[nextday] \event 2/1 [same year]
        \date=46400 {\advance\date 1 \global\advance\date 1 } \evday[global]";
    assert_eq!(
        lines(body),
        [
            "2027-01-01 dayno 0",
            "2027-01-02 same year",
            "2027-01-16 global",
            "2027-03-28 kept",
            "2028-04-16 easter",
            "2028-04-19 nextday"
        ]
    );
}

#[test]
fn nothing_after_endevents_is_read() {
    assert_eq!(lines(r"\event 1/1 [A] \endevents \event 2/1 [B] \nonsense {"), ["2027-01-01 A"]);
}

#[test]
fn an_agenda_file_keeps_its_own_year_beside_a_source() {
    let desk = Desk::with_sample("1993.tex");
    desk.write("mine.toml", "year = 2027\ninclude = ['none']\nevent = [{ date = '6 June', text = 'A' }]");
    assert_eq!(desk.lines("mine.toml 1993.tex"), ["2027-06-06 A"]);
}
