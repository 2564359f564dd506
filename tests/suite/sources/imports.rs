//! What an imported file's settings do to the files beside it.

use crate::common::{Desk, assert_holds};

const PERIOD: &str = "--year 1900 --include none --strict";
/// The Julian 5 and 6 March. The list is Gregorian, which from March 1900 is 13 days ahead.
const EXPECTED: [&str; 2] = ["1900-03-18 Lecture", "1900-03-19 Fair"];

#[test]
fn a_calendar_reaches_the_siblings_before_and_after() {
    let desk = Desk::with("old.tex", "\\setyear{1900} \\event 5/3 [Lecture]");
    // 6 March 1900 was a Monday in the Julian calendar, and a Tuesday in the Gregorian.
    desk.write("old.csv", "date,text\nMonday 6 March 1900,Fair")
        .write("nested.toml", "import = ['old.tex', 'old.csv']");
    for setting in ["calendar = 'julian'", "reform = 'russia'"] {
        desk.write("set.toml", setting).write("outer.toml", "import = 'set.toml'");
        for imports in [
            "'set.toml', 'old.tex', 'old.csv'",
            "'old.tex', 'old.csv', 'set.toml'",
            "'nested.toml', 'outer.toml'",
        ] {
            desk.write("agenda.toml", format!("import = [{imports}]"));
            assert_eq!(desk.lines(PERIOD), EXPECTED, "{imports}");
        }
        assert_eq!(desk.lines(&format!("nested.toml set.toml {PERIOD}")), EXPECTED);
    }
}

#[test]
fn a_calendar_that_gives_way_says_so() {
    let desk = Desk::with("agenda.toml", "calendar = 'gregorian'\nimport = 'old.toml'");
    desk.write("old.toml", "\ncalendar = 'julian'");
    assert_holds(&desk.succeeds("events").stderr, &["warning", "`agenda.toml` sets", "old.toml:2"]);
    desk.succeeds("events --calendar gregorian --strict");
    desk.write("old.toml", "calendar = 'gregorian'").succeeds("events --strict");
}

#[test]
fn how_one_import_is_read_does_not_reach_the_next() {
    let desk = Desk::with("agenda.toml", "import = ['first.toml', 'next.csv']");
    desk.write("first.toml", "encoding = 'cp850'\ncolumns = { date = 'Nowhere' }");
    desk.write("next.csv", b"date,text\n2027-03-05,Caf\xe9 f\xfcr alle");
    assert_eq!(desk.lines("--year 2027 --include none"), ["2027-03-05 Café für alle"]);
}

#[test]
fn private_events_stay_hidden_wherever_that_is_set() {
    let desk =
        Desk::with("d/a.ics", super::calendar("Doctor", 1).replace("SUMMARY", "CLASS:PRIVATE\r\nSUMMARY"));
    desk.write(
        "d/b.csv",
        "Subject,Start Date,Private,Location\nLawyer,2027-03-02,True,Court\nTea,2027-03-03,False,",
    );
    desk.write("hide.toml", "private = 'hide'").write("all.toml", "import = 'd'");
    desk.write("both.toml", "import = ['d', 'hide.toml']");
    for files in ["all.toml hide.toml", "hide.toml all.toml", "both.toml"] {
        assert_eq!(desk.lines(&format!("{files} {}", super::YEAR)), ["2027-03-03 Tea"], "{files}");
    }
    let busy = format!("d --private busy {}", super::YEAR);
    assert_eq!(desk.lines(&busy), ["2027-03-01 Busy", "2027-03-02 Busy", "2027-03-03 Tea"]);
    assert!(desk.events(&busy)[1]["location"].is_null());
    desk.write("late.toml", "import = ['d', { file = 'd/a.ics', private = 'hide' }]");
    desk.fails("events late.toml", &["has been read already", "put this import before"]);
}
