//! The agenda file: its keys, imports, categories and encodings.

use crate::common::{Desk, assert_holds, in_repo};

fn desk(text: &str) -> Desk {
    Desk::with("agenda.toml", format!("year = 2027\ninclude = []\n{text}\n"))
}

/// An agenda of one event called "X", whose further lines start at line 5.
fn one(lines: &str) -> Desk {
    desk(&format!("[[event]]\ntext = \"X\"\n{lines}"))
}

fn event(text: &str, date: &str, more: &str) -> String {
    format!("[[event]]\ntext = \"{text}\"\ndate = \"{date}\"\n{more}\n")
}

#[test]
fn the_family_sample() {
    let lines = Desk::with_sample("family.toml").lines("family.toml --include none").join("\n");
    assert_holds(&lines, &["2027-03-11 Núria’s birthday (40)", "2027-03-03 09:30 Dentist"]);
}

#[test]
fn the_school_example() {
    let desk = Desk::with("school.toml", std::fs::read(in_repo("events/school.toml")).unwrap());
    let lines = desk.lines("school.toml --strict");
    let days_of = |text: &str| -> Vec<&str> {
        lines.iter().filter(|line| line.ends_with(text)).map(|line| &line[5..10]).collect()
    };
    assert_eq!(
        days_of("Piano").join(" "),
        "09-16 09-23 09-30 10-07 10-14 10-21 11-04 11-18 11-25 12-02 12-09 12-16"
    );
    assert_eq!(days_of("lunches").join(" "), "09-30 10-22 11-30 12-17 01-31 02-29 03-31 04-28 05-26");
}

#[test]
fn untimed_events_come_first_then_by_time_then_in_input_order() {
    let times =
        [("A", "time = \"9:30 pm\""), ("B", "time = 09:30:00"), ("C", ""), ("D", "time = 9.30"), ("E", "")];
    let agenda = times.map(|(text, time)| event(text, "6 June", time)).concat()
        + &event("F", "5 June", "time = \"noon\"");
    let lines: Vec<String> = desk(&agenda).lines("").iter().map(|line| line[8..].to_owned()).collect();
    assert_eq!(lines, ["05 12:00 F", "06 C", "06 E", "06 09:30 B", "06 09:30 D", "06 21:30 A"]);
}

#[test]
fn twelve_o_clock() {
    assert_eq!(one("date = 2027-06-06\ntime = \"12:15 a.m.\"").lines(""), ["2027-06-06 00:15 X"]);
    assert_eq!(one("date = 2027-06-06\ntime = \"12PM\"").lines(""), ["2027-06-06 12:00 X"]);
}

#[test]
fn an_event_of_several_days_stands_on_each() {
    assert_eq!(one("date = 2026-12-30\nuntil = 2027-01-02").lines(""), ["2027-01-01 X", "2027-01-02 X"]);
    assert_eq!(one("date = 2026-12-30\nuntil = \"1 January\"").lines(""), ["2027-01-01 X"]);
    assert_eq!(
        one("date = \"31 December\"\nuntil = \"1 January\"").lines(""),
        ["2027-01-01 X", "2027-12-31 X"]
    );
    assert_eq!(one("date = \"28 February\"\nuntil = \"1 March\"").lines("--year 2028").len(), 3);
    assert_eq!(one("date = 2020-01-01\nuntil = 2040-01-01").lines("").len(), 365);
    assert_eq!(
        one("date = 2027-06-06T18:00:00\nuntil = 2027-06-07T19:00:00").lines(""),
        ["2027-06-06 18:00 X", "2027-06-07 X"]
    );
}

#[test]
fn a_night_stands_on_its_first_day() {
    for end in ["end_time = \"02:00\"", "end_time = \"24:00\"", "until = 2027-06-07\nend_time = \"02:00\""] {
        assert_eq!(
            one(&format!("date = 2027-06-06\ntime = \"22:00\"\n{end}")).lines(""),
            ["2027-06-06 22:00 X"]
        );
    }
}

#[test]
fn a_list_of_dates() {
    let lines = one("date = [2027-03-01, \"1 March\", \"4 May to 5 May\", 2027-06-06T09:30:00]").lines("");
    assert_eq!(lines, ["2027-03-01 X", "2027-05-04 X", "2027-05-05 X", "2027-06-06 09:30 X"]);
}

#[test]
fn since_counts_from_its_year() {
    let lines = one("date = \"29 February\"\nsince = 2028").lines("--from 2027-01-01 --to 2029-12-31");
    assert_eq!(lines, ["2028-02-29 X", "2029-02-28 X (1)"]);
    let over_new_year = one("date = \"31 December\"\ndays = 2\nsince = 2000-12-31").lines("");
    assert_eq!(over_new_year, ["2027-01-01 X (26)", "2027-12-31 X (27)"]);
}

#[test]
fn day_and_month_are_never_guessed() {
    let unclear = event("X", "5/1", "");
    let day_of =
        |desk: &Desk, flags: &str| desk.lines(flags).into_iter().find(|line| line.ends_with('X')).unwrap();
    desk(&unclear).fails("events", &["agenda.toml:5", "could be swapped", "--date-order"]);
    assert_eq!(day_of(&desk(&unclear), "--date-order mdy"), "2027-05-01 X");
    let declared = desk(&format!("date_order = \"dmy\"\n{unclear}"));
    assert_eq!(day_of(&declared, ""), "2027-01-05 X");
    assert_eq!(day_of(&declared, "--date-order mdy"), "2027-05-01 X");
    for (other, expected) in
        [("25/12", "2027-01-05 X"), ("12/25", "2027-05-01 X"), ("12/25+1", "2027-05-01 X")]
    {
        assert_eq!(day_of(&desk(&(unclear.clone() + &event("Y", other, ""))), ""), expected);
    }
    desk(&(event("X", "25/12", "") + &event("Y", "12/25", "")))
        .fails("events", &["agenda.toml:9", "one order"]);
}

#[test]
fn each_imported_file_has_its_own_date_order() {
    let desk = desk("import = [\"us.toml\", \"uk.toml\"]");
    desk.write("us.toml", format!("date_order = \"mdy\"\n{}", event("US", "5/1", "")));
    desk.write("uk.toml", event("UK", "5/1", ""));
    desk.fails("events", &["uk.toml:3", "could be swapped"]);
    desk.write("uk.toml", event("UK", "5/1", "") + &event("UK", "25/12", ""));
    assert_eq!(desk.lines(""), ["2027-01-05 UK", "2027-05-01 US", "2027-12-25 UK"]);
}

#[test]
fn bad_keys_say_where_and_why() {
    for (lines, line, expected) in [
        ("date = 2027-06-31", 5, "the day must exist"),
        ("date = 6 June", 5, "quotes"),
        ("date = “6 June”", 5, "straight quotes"),
        ("date\u{a0}= \"6 June\"", 5, "no-break"),
        ("```", 5, "backticks"),
        ("date = 09:30:00", 5, "cannot read"),
        ("date = true", 5, "a date"),
        ("date = []", 5, "no date"),
        ("date = [\n\"6 June\",\n\"31 June\"]", 7, "June has 30 days"),
        ("date = 2027-06-06T09:30:00Z", 5, "offset"),
        ("", 3, "`date` is missing"),
        ("dat = \"6 June\"", 5, "did you mean `date`?"),
        ("date = \"6 June\"\ndate = \"7 June\"", 6, "once"),
        ("date = \"6 June\"\ntimezone = \"UTC\"", 6, "top of the file"),
        ("date = \"every Tuesday\"\nfrom = 2027-01-01", 6, "`repeat_from`"),
        ("date = \"6 June\"\nholy = \"yes\"", 6, "true"),
        ("date = \"6 June\"\ntime = \"25:00\"", 6, "not a time"),
        ("date = \"6 June\"\ntime = \"13:00 pm\"", 6, "not a time"),
        ("date = \"6 June\"\ntime = \"9:30-10:70\"", 6, "not a time"),
        ("date = \"6 June\"\nend_time = \"10:00\"", 6, "no `time`"),
        ("date = 2027-06-06T09:30:00\ntime = \"10:00\"", 6, "differs"),
        ("date = \"6 June\"\nsince = 87", 6, "no century"),
        ("date = \"6 June\"\nsince = \"long ago\"", 6, "not a year"),
        ("date = 2020-06-06\nuntil = 2020-06-05", 5, "before it starts"),
        ("date = \"every Tuesday\"\nuntil = 2027-06-05", 6, "`repeat_until`"),
        ("date = \"6 June\"\nuntil = \"7 June\"\ndays = 2", 7, "twice"),
        ("date = \"6 June\"\ndays = 0", 6, "1 or more"),
        ("date = 2027-06-06\nrepeat_until = 2027-12-31", 6, "does not repeat"),
        ("date = \"every Tuesday\"\nrepeat_count = 3", 6, "`repeat_from"),
        ("date = \"6 June\"\nmove_to = \"next workday\"", 6, "did you mean `next-workday`?"),
        ("date = \"6 June\"\ncolor = \"teal\"", 6, "no `category`"),
    ] {
        one(lines).fails("events", &[&format!("agenda.toml:{line}:"), "help:", expected]);
    }
    desk(&event(" ", "6 June", "")).fails("events", &["agenda.toml:4", "empty"]);
    desk("[event]\ntext = \"X\"").fails("events", &["agenda.toml:3", "[[event]]"]);
    desk("[[events]]\ntext = \"X\"").fails("events", &["agenda.toml:3", "did you mean `event`?"]);
    desk("time_zone = \"UTC\"").fails("events", &["agenda.toml:3", "did you mean `timezone`?"]);
    one("date = \"6 June\"\nimport = [\"a.ics\"]").fails("events", &["agenda.toml:6", "top of the file"]);
}

#[test]
fn an_empty_file_gets_a_warning() {
    assert_holds(&Desk::with("agenda.toml", "\n").succeeds("events").stderr, &["warning", "is empty"]);
}

#[test]
fn imports_are_relative_to_their_file() {
    let desk = desk("import = \"kids/all.toml\"");
    desk.write("kids/all.toml", "from = 2020-01-01\nimport = [\"leo.toml\", \"../kids/leo.toml\"]");
    desk.write("kids/leo.toml", event("Leo", "6 June", ""));
    assert_eq!(desk.lines("--strict"), ["2027-06-06 Leo"]);
}

#[test]
fn bad_imports_say_where_and_why() {
    let circle = desk("import = [\"b.toml\"]");
    circle.write("b.toml", "\nimport = [\"./agenda.toml\"]");
    circle.fails("events", &["b.toml:2", "imports itself"]);
    circle.write("b.toml", event("X", "31 June", ""));
    circle.fails("events", &["b.toml:3", "31 June"]);
    desk("import = [\"agnda.toml\"]").fails("events", &["agenda.toml:3", "did you mean `agenda.toml`?"]);
    desk("import = [{ file = \"b.toml\", holly = true }]").fails("events", &["agenda.toml:3", "`holy`"]);
    let chain = desk("import = [\"0.toml\"]");
    for depth in 0..20 {
        chain.write(&format!("{depth}.toml"), format!("import = [\"{}.toml\"]", depth + 1));
    }
    chain.fails("events", &["too many imports"]);
}

fn family() -> Desk {
    let desk = desk(&format!(
        "import = [{{ file = \"work.toml\", category = \"Work\", color = \"teal\" }}]\n\
         [category.\"Núria\"]\nholy = true\n{}{}",
        event("Trip", "1 March", "category = \"NU\u{301}RIA\""),
        event("Bins", "2 March", ""),
    ));
    let work = event("Meeting", "3 March", "") + &event("Closed", "4 March", "category = \"Off\"");
    desk.write("work.toml", format!("[category.Off]\nholy = true\n{work}"));
    desk
}

#[test]
fn categories_mark_their_events() {
    let marks: Vec<String> = (family().events("--strict").iter())
        .map(|event| format!("{} {}", event["category"].as_str().unwrap_or("-"), event["holy"]))
        .collect();
    assert_eq!(marks, ["Núria true", "- false", "Work false", "Work true"]);
}

#[test]
fn categories_can_be_filtered() {
    let desk = family();
    assert_eq!(desk.lines("--skip-categories work"), ["2027-03-01 Trip", "2027-03-02 Bins"]);
    assert_eq!(
        desk.lines("--only-categories núria --include feasts --month 3")[..2],
        ["2027-03-01 Trip", "2027-03-21 Palm Sunday"]
    );
    desk.fails("events --skip-categories Wrok", &["did you mean `Work`?"]);
}

#[test]
fn a_slip_in_a_category_gets_a_warning() {
    let warning = |more: &str| {
        desk(&format!("[category.School]\ncolor = \"teal\"\n{}", event("X", "6 June", more)))
            .succeeds("events")
            .stderr
    };
    assert_holds(&warning("category = \"Shcool\""), &["agenda.toml:8", "did you mean `School`?"]);
    assert_holds(&warning("category = \"School\"\ncolor = \"#123456\""), &["already has another colour"]);
}

#[test]
fn a_file_as_people_save_it_gives_the_same_list() {
    let text = format!("year = 2027\n{}", event("Zahnärztin für Jörg – 15 €", "6 June", ""));
    let windows = text.replace('\n', "\r\n");
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        format!("{mark}{windows}").encode_utf16().flat_map(bytes).collect()
    };
    for bytes in [
        format!("\u{feff}{windows}\u{1a}").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace('ä', "a\u{308}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(&windows).0.into_owned(),
    ] {
        for name in ["agenda.toml", "AGENDA.TOML", "agenda.toml.txt"] {
            let lines = Desk::with(name, &bytes).lines(&format!("{name} --include none --strict"));
            assert_eq!(lines, ["2027-06-06 Zahnärztin für Jörg – 15 €"]);
        }
    }
}
