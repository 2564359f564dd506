//! `match`, `only_text` and `skip_text`: choosing events by their text.

use crate::common::{Desk, assert_holds};

const YEAR: &str = "--year 2027 --include none";
const SPORTS: &str =
    "date,text\n2027-03-01,EMMA: Soccer\n2027-03-02,Noah: Swim meet\n2027-03-03,Noah and Emma: Gala\n";

fn categories(desk: &Desk) -> Vec<String> {
    let entries = desk.events(&format!("a.toml {YEAR} --strict"));
    entries.iter().map(|entry| entry["category"].as_str().unwrap_or("-").to_owned()).collect()
}

#[test]
fn the_first_match_splits_an_import_and_spares_an_events_own_category() {
    let agenda = r#"
        import = [{ file = "sports.csv", category = "Sports" }]
        category = { Emma = { match = ["emma"] }, Noah = { match = "Noah" } }
        event = [
          { date = 2027-03-04, text = "Fetch Emma", category = "Dad" },
          { date = 2027-03-05, text = "Emma’s party" },
          { date = 2027-03-06, text = "Tea" },
        ]"#;
    let desk = Desk::with("a.toml", agenda);
    desk.write("sports.csv", SPORTS);
    assert_eq!(categories(&desk), ["Emma", "Noah", "Emma", "Dad", "Emma", "-"]);
    assert_eq!(desk.page_categories("a.toml", "name"), ["Emma", "Noah", "Dad"]);

    desk.write("sports.csv", format!("{SPORTS}2027-03-09,Club night\n"));
    assert_eq!(desk.page_categories("a.toml", "name"), ["Emma", "Noah", "Dad", "Sports"]);
}

#[test]
fn case_and_accents_do_not_count_but_other_marks_do() {
    for (word, text, is_found) in [
        ("nuria's", "NÚRIA’S party", true),
        ("MÜLL", "Restmulltonne", true),
        ("fussball", "Fußball", true),
        ("lodz", "Łódź", true),
        ("ΓΙΑΤΡΟΣ", "γιατρός", true),
        ("swim  meet", "Swim\u{a0}meet", true),
        ("会議", "定例会議", true),
        ("バス", "パスポート", false),
        ("하", "한글", false),
        ("a.c", "abc", false),
    ] {
        let desk = Desk::with(
            "a.toml",
            format!("only_text = [\"{word}\"]\nevent = [{{ date = 2027-03-01, text = \"{text}\" }}]"),
        );
        assert_eq!(desk.events(&format!("a.toml {YEAR}")).len(), usize::from(is_found), "{word}");
    }
}

#[test]
fn a_holy_category_makes_holidays_of_what_it_matches() {
    let agenda = r#"
        import = "school.csv"
        category."No school" = { holy = true, match = ["half term"] }
        event = [{ date = "every Tuesday", text = "Swimming", except = "holidays" }]"#;
    let desk = Desk::with("a.toml", agenda);
    desk.write("school.csv", "date,text\n2027-02-09,Concert\n2027-02-16,Half term\n");
    let days = "a.toml --from 2027-02-09 --to 2027-02-16 --include none";
    assert_eq!(desk.lines(days), ["2027-02-09 Swimming", "2027-02-09 Concert", "2027-02-16 Half term"]);
    assert_eq!(desk.events(days)[2]["holy"], true);
    assert_eq!(desk.lines(&format!("{days} --skip-text term,concert")), ["2027-02-09 Swimming"]);
}

#[test]
fn only_text_keeps_computed_events_and_skip_text_can_drop_them() {
    let desk = Desk::with("t.csv", "date,text\n2027-10-11,Soccer\n2027-10-11,Soccer party\n2027-10-11,Tea\n");
    let day = "t.csv --from 2027-10-11 --to 2027-10-11 --include none --holidays US";
    assert_eq!(
        desk.lines(&format!("{day} --only-text soccer --skip-text party")),
        ["2027-10-11 Soccer", "2027-10-11 Columbus Day"]
    );
    assert_eq!(desk.lines(&format!("{day} --skip-text columbus --skip-text soccer")), ["2027-10-11 Tea"]);
}

#[test]
fn an_import_does_not_pass_its_filters_on() {
    let desk = Desk::with("a.toml", "import = \"b.toml\"");
    desk.write(
        "b.toml",
        "skip_text = \"Tea\"\nonly_text = \"Cake\"\nevent = [{ date = 2027-03-01, text = \"Tea\" }]",
    );
    assert_eq!(desk.lines(&format!("a.toml {YEAR}")), ["2027-03-01 Tea"]);
}

#[test]
fn an_empty_word_is_an_error_and_an_idle_one_gets_a_note() {
    for file in ["\nskip_text = [\"Tea\", \" \"]", "\nonly_text = [\"\"]", "[category.A]\nmatch = [\"\"]"] {
        Desk::with("a.toml", file).fails("events a.toml", &["a.toml:2", "empty word"]);
    }
    let desk = Desk::with("a.toml", "import = \"t.csv\"\n[category.A]\nmatch = [\"Soccer\", \"Socer\"]");
    desk.write("t.csv", SPORTS);
    let messages = desk.succeeds(&format!("events a.toml {YEAR} --skip-text Swimm --strict")).stderr;
    assert_holds(
        &messages,
        &["note: `Socer` in `match` matches none", "a.toml:3:20", "`Swimm` in `skip_text`"],
    );
    assert!(!messages.contains("`Soccer`"), "{messages}");
}

#[test]
fn an_unknown_priority_names_the_choices() {
    for file in [
        "event = [{ date = 2027-03-01, text = \"Tea\", priority = \"urgent\" }]",
        "category.A.priority = \"urgent\"",
        "import = [{ file = \"b.ics\", priority = \"urgent\" }]",
    ] {
        Desk::with("a.toml", file).fails("events a.toml", &["a.toml:1", "high, normal, low"]);
    }
}
