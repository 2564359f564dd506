//! Dates and rules that are typed in a language. Each must give the days of the English rule
//! that says the same, whose own days the other tests check.

use std::collections::BTreeMap;

use crate::common::{Desk, assert_holds, in_repo};

fn agenda(tag: &str, events: &str) -> Desk {
    Desk::with("agenda.toml", format!("language = \"{tag}\"\nyear = 2027\ninclude = []\n{events}"))
}

fn event(lines: &str) -> String {
    format!("[[event]]\ntext = \"X\"\n{lines}\n")
}

/// The days of each rule in 2027, from one file that has them all.
fn days_of<'a>(tag: &str, rules: impl Iterator<Item = &'a str>) -> BTreeMap<String, Vec<String>> {
    let events: String =
        rules.map(|rule| format!("[[event]]\ndate = \"{rule}\"\ntext = \"{rule}\"\n")).collect();
    let mut days = BTreeMap::<_, Vec<_>>::new();
    for line in agenda(tag, &events).lines("--strict") {
        let (day, rule) = line.split_once(' ').unwrap();
        days.entry(rule.to_owned()).or_default().push(day.to_owned());
    }
    days
}

#[test]
fn phrases_give_the_days_of_their_english() {
    type ByLanguage = BTreeMap<String, Vec<String>>;
    let same: BTreeMap<String, ByLanguage> = toml::from_str(include_str!("phrases.toml")).unwrap();
    let expected = days_of("en", same.keys().map(String::as_str));
    let mut by_language = BTreeMap::<&str, Vec<(&str, &str)>>::new();
    for (english, languages) in &same {
        for (tag, phrases) in languages {
            by_language.entry(tag).or_default().extend(phrases.iter().map(|phrase| (&**phrase, &**english)));
        }
    }
    for (tag, phrases) in by_language {
        let days = days_of(tag, phrases.iter().map(|(phrase, _)| *phrase));
        for (phrase, english) in phrases {
            assert_eq!(days.get(phrase), Some(&expected[english]), "{tag}: {phrase}");
        }
    }
}

#[test]
fn a_german_agenda() {
    let file = std::fs::read(in_repo("tests/samples/faults/german-dates.toml")).unwrap();
    let desk = Desk::with("agenda.toml", file);
    for flags in ["", "--language fr"] {
        let lines = desk.lines(&format!("--include none --strict {flags}"));
        let days = |text: &str| -> Vec<&str> {
            lines.iter().filter_map(|line| Some(line[5..].split_once(text)?.0.trim_end())).collect()
        };
        assert_eq!(days("Geburtstag Jürgen (56)"), ["03-11"]);
        assert_eq!(days("Jour fixe").len(), 52);
        assert_eq!(days("Jour fixe")[..2], ["01-05 09:30", "01-12 09:30"]);
        assert_eq!(days("Stammtisch").len(), 12);
        assert_eq!(days("Stammtisch")[..2], ["01-29 19:00", "02-26 19:00"]);
        assert_eq!(days("Urlaub"), (3..=14).map(|day| format!("05-{day:02}")).collect::<Vec<_>>());
        assert_eq!(days("Heiligabend"), ["12-24"]);
        assert_eq!(days("Rosenmontag"), ["02-08"]);
    }
}

#[test]
fn every_key_with_a_date_takes_the_language() {
    let repeat = event(
        "date = \"alle 2 Wochen\"\nrepeat_from = \"1. Juni 2027\"\nrepeat_until = \"31. Oktober 2027\"\n\
         except = [\"Juli und August\", \"1.-10. Oktober 2027\"]\nuntil = \"Mittwoch\"",
    );
    let days = "06-01 06-02 06-15 06-16 06-29 06-30 09-07 09-08 09-21 09-22 10-19 10-20";
    assert_eq!(super::days_on(&agenda("de", &repeat), "--year 2027"), days);
    let birthday = event("date = \"10 avril\"\nsince = \"10 avril 1990\"");
    assert_eq!(agenda("fr", &birthday).lines(""), ["2027-04-10 X (37)"]);
}

#[test]
fn doubtful_phrases_are_errors_that_quote_them() {
    for (tag, key, text, expected) in [
        (
            "de",
            "date",
            "jeden zweiten Dienstag",
            "\"alle 2 Wochen dienstags\" or \"zweiter Dienstag im Monat\"",
        ),
        ("nl", "date", "elke tweede dinsdag vanaf 5 januari 2027", "two ways"),
        ("de", "date", "jeden 2. Di und Do", "two ways"),
        ("de", "date", "1. Mai und 8. Mai", "in a list"),
        ("pt", "date", "toda segunda terça", "two ways"),
        ("fr", "date", "tous les quinze jours", "\"toutes les 2 semaines\", or \"every 15 days\""),
        ("es", "date", "cada 15 días desde el 5 de enero de 2027", "two ways"),
        ("nl", "date", "om de maand", "two ways"),
        ("fr", "date", "5 jui", "\"5 June\" or \"5 July\""),
        ("it", "date", "ogni 2 sett.", "two ways"),
        ("es", "except", "mar", "two ways"),
        ("de", "date", "Dienstag im Mai", "two ways"),
        ("de", "date", "alle 2 Wochen", "repeat_from"),
        ("de", "date", "Montag, 5. März 2027", "is a Friday"),
        ("de", "date", "Freitag, 5. März", "no year"),
        ("fr", "date", "du 28 au 3 mai 2027", "ends before it starts"),
        ("de", "date", "jeden Dinstag", "did you mean `Dienstag` for `Dinstag`?"),
        ("de", "date", "11. März 19 Uhr", "a time has its own key"),
        ("de", "date", "jeden Dienstag außer Juli", "`außer` is not known"),
        ("de", "date", "Mai 27", "cannot read"),
        ("de", "date", "22. März - 26", "cannot read"),
        ("de", "date", "ab 3. Mai 2027", "cannot read"),
        ("de", "date", "jeden zweiten Tag im Mai", "cannot read"),
        ("de", "date", "Woche nach Ostern", "cannot read"),
        ("fr", "date", "du lundi au vendredi 14 mai 2027", "cannot read"),
        ("fr", "date", "30 et 1 juin", "cannot read"),
        ("es", "date", "2 martes de cada mes", "cannot read"),
        ("nl", "date", "dinsdag of donderdag", "cannot read"),
        ("de", "date", "every Tuseday", "did you mean `tuesday`"),
    ] {
        let date = if key == "date" { "" } else { "date = \"todos los días\"\n" };
        let desk = agenda(tag, &event(&format!("{date}{key} = \"{text}\"")));
        desk.fails("events", &[&format!("`{text}`"), "agenda.toml:", expected]);
    }
}

#[test]
fn a_choice_between_meanings_is_said() {
    for (tag, rule, expected) in [
        ("de", "werktags", "with Saturdays"),
        ("nl", "om de week vanaf 5 januari 2027", "leaves one out"),
        ("nl", "3 tot 14 mei", "the last day is included"),
    ] {
        let outcome = agenda(tag, &event(&format!("date = \"{rule}\""))).succeeds("events --strict");
        assert_holds(&outcome.stderr, &["note", expected]);
    }
    assert!(
        !agenda("nl", &event("date = \"3 tot en met 14 mei\"")).succeeds("events").stderr.contains("note")
    );
}

#[test]
fn what_english_reads_keeps_its_meaning_in_a_file_that_english_reads_whole() {
    // Passover is on 22 April 2027.
    let nisan = event("date = \"15 Nisan\"");
    let desk = agenda("tr", &nisan);
    assert_eq!(desk.lines(""), ["2027-04-22 X"]);
    assert_holds(&desk.succeeds("events").stderr, &["warning", "otherwise, as \"15 April\""]);

    let desk = agenda("tr", &(nisan + &event("date = \"19 Mayıs\"") + &event("date = \"15 Nisan Hebrew\"")));
    assert_eq!(desk.lines("--strict"), ["2027-04-15 X", "2027-04-22 X", "2027-05-19 X"]);
    assert_holds(&desk.succeeds("events").stderr, &["note", "as \"15 April\""]);
}

#[test]
fn a_range_of_days_does_not_show_the_order_of_day_and_month() {
    for range in ["3-14 mai", "12/13 mai"] {
        let lines =
            agenda("fr", &(event(&format!("date = \"{range}\"")) + &event("date = \"1.2.2027\""))).lines("");
        assert_eq!(lines[0], "2027-02-01 X");
    }
    let shown = event("date = \"du 13/5 au 14/5\"") + &event("date = \"1/2\"");
    assert_eq!(agenda("fr", &shown).lines("")[0], "2027-02-01 X");
}

#[test]
fn a_file_without_its_language_is_told_to_name_it() {
    for (lines, tag) in [
        ("date = \"11. März\"", "de"),
        ("date = \"tous les mardis\"", "fr"),
        ("date = \"3月11日\"", "ja"),
        ("date = 2027-01-01\ntime = \"9h à 11h\"", "fr"),
        ("date = 2027-01-01\ntime = \"om 9 uur\"", "nl"),
    ] {
        super::desk(lines).fails("events", &[&format!("`{tag}`"), "language = "]);
    }
    assert!(!super::desk("date = \"22-26 April\"").run("events").stderr.contains("language"));
}

#[test]
fn a_file_is_typed_in_its_own_language_then_its_importers_then_the_flags() {
    let listopad = |text: &str| format!("[[event]]\ndate = \"3 listopada\"\ntext = \"{text}\"\n");
    let desk = agenda("pl", "import = [\"croatian.toml\", \"sibling.toml\"]");
    desk.write("croatian.toml", format!("language = \"hr\"\nimport = \"inner.toml\"\n{}", listopad("Own")));
    desk.write("inner.toml", listopad("Inner")).write("sibling.toml", listopad("Sibling"));
    for flags in ["", "--language hr", "--language en"] {
        assert_eq!(desk.lines(flags), ["2027-10-03 Own", "2027-10-03 Inner", "2027-11-03 Sibling"]);
    }
    assert_eq!(desk.lines("inner.toml --language hr --year 2027 --include none"), ["2027-10-03 Inner"]);
}

#[test]
fn the_period_can_be_typed_in_the_language() {
    let monthly = event("date = \"am 15. jedes Monats\"");
    let days = |settings: &str, flags: &str| agenda("de", &format!("{settings}\n{monthly}")).lines(flags);
    assert_eq!(days("month = \"März\"", ""), ["2027-03-15 X"]);
    assert_eq!(
        days("from = \"1. Mai 2027\"\nto = \"31. Mai 2027\"\ntoday = \"2. Mai 2027\"", ""),
        ["2027-05-15 X"]
    );
    for flags in [
        "--month März",
        "--month März --language fr",
        "--month mars --language fr",
        "--month March",
        "--from '1. März 2027' --to '31. März 2027'",
    ] {
        assert_eq!(days("month = 7", flags), ["2027-03-15 X"], "{flags}");
    }
    agenda("de", "month = \"Mätz\"").fails("events", &["unknown month `Mätz`", "agenda.toml:4"]);
    for (tag, flags, expected) in [
        ("de", "events --month Brumaire", "unknown month `Brumaire`"),
        ("de", "build --month Brumaire", "`--month`"),
        ("en", "events --month März", "`de`"),
        ("de", "events --from '1. März'", "`1. März` has no year"),
    ] {
        let outcome = agenda(tag, "").run(flags);
        assert_eq!(outcome.status, 2, "{flags}");
        assert_holds(&outcome.stderr, &[expected]);
    }
    let outcome = Desk::new().succeeds("date letzter Freitag im Mai --language de --today '1. März 2027'");
    assert_holds(&outcome.stdout, &["2027-05-28"]);
}
