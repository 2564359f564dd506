//! Public holidays, and `agendum holidays`.

use crate::common::{Desk, assert_holds, reference};

/// The lines of one day, without their date.
fn on(day: &str, arguments: &str) -> Vec<String> {
    let sets = if arguments.contains("--include") { "" } else { "--include none" };
    let lines = Desk::new().lines(&format!("--from {day} --to {day} {sets} {arguments}"));
    lines.iter().map(|line| line[day.len() + 1..].to_owned()).collect()
}

fn remarks(arguments: &str) -> String {
    Desk::new().succeeds(&format!("events --include none {arguments}")).stderr
}

#[test]
fn dates_and_names_equal_the_reference() {
    for rows in reference("holidays.csv").chunk_by(|one, other| one[0] == other[0]) {
        let region = &rows[0][0];
        let events = Desk::new().events(&format!(
            "--holidays {region} --from 2026-01-01 --to 2030-12-31 --include none --language en-US --strict"
        ));
        assert!(events.iter().all(|event| event["kind"] == "holiday" && event["holy"] == true));
        let mut found: Vec<(&str, &str)> = events
            .iter()
            .map(|event| (event["date"].as_str().unwrap(), event["text"].as_str().unwrap()))
            .collect();
        found.sort_unstable();
        let expected: Vec<(&str, &str)> =
            rows.iter().flat_map(|row| row[2].split("; ").map(|name| (row[1].as_str(), name))).collect();
        assert_eq!(found, expected, "{region}");
    }
}

#[test]
fn the_command_lists_250_countries_and_660_regions() {
    let desk = Desk::new();
    let countries = desk.succeeds("holidays").stdout;
    assert_eq!(countries.lines().count(), 250);
    assert_holds(&countries, &["FR  1990-2075  France (17 regions)\n", "JP  1990-2075  Japan\n"]);
    let region_count = |line: &str| line.strip_suffix(" regions)")?.rsplit_once('(')?.1.parse::<usize>().ok();
    assert_eq!(countries.lines().filter_map(region_count).sum::<usize>(), 660);
    assert_holds(&desk.succeeds("holidays de").stdout, &["Germany", "DE-BY", "Bayern", "DE-Augsburg"]);
    desk.fails("holidays XY", &["`XY`", "agendum holidays"]);
}

#[test]
fn a_place_is_found_however_it_is_written() {
    for place in ["DE-BY", "de-by", "de_BY", "DEU-BY", "DE-Bayern", "'DE-Baden-Wurttemberg'", "DE-BY,de-by"] {
        assert_eq!(on("2027-01-06", &format!("--holidays {place}")), ["Epiphany"], "{place}");
    }
    assert_eq!(on("2027-11-30", "--holidays UK-SCT"), ["Saint Andrew's Day"]);
    assert_eq!(on("2027-09-24", "--holidays Guinea-Bissau"), ["Independence Day"]);
    assert_eq!(on("2027-12-25", "--holidays none"), [""; 0]);
}

#[test]
fn an_unknown_place_is_an_error_with_its_line_and_a_hint() {
    let desk = Desk::with("agenda.toml", "year = 2027\nholidays = [\"DE-Bayer\"]\n");
    desk.fails("events", &["agenda.toml:2", "did you mean `DE-BY`", "agendum holidays DE"]);
    desk.fails("events --holidays Germny", &["did you mean `DE`"]);
    desk.fails("events --holidays JP-13", &["use `JP`"]);
    desk.fails("events --holidays DE-", &["of Germany"]);
    desk.fails("events --holidays CU-BA", &["region `BA`"]);
}

#[test]
fn names_are_in_the_calendars_language_else_in_english() {
    for (day, arguments, name) in [
        ("2027-10-03", "--holidays DE --language de-AT", "Tag der Deutschen Einheit"),
        ("2027-10-03", "--holidays DE --language sv", "German Unity Day"),
        ("2027-09-11", "--holidays ES-CT --language ca", "Diada Nacional de Catalunya"),
        ("2027-01-01", "--holidays JP --language ja", "元日"),
        ("2027-05-17", "--holidays NO --language nb --include none", "Grunnlovsdag"),
        ("2027-10-01", "--holidays CN --language zh", "国庆节"),
        ("2027-10-01", "--holidays CN --language zh-Hant", "國慶節"),
        ("2027-09-06", "--holidays CA", "Labour Day"),
        ("2027-09-06", "--holidays CA --language en-US", "Labor Day"),
    ] {
        assert!(
            on(day, arguments).iter().any(|found| found == name),
            "{arguments}: {:?}",
            on(day, arguments)
        );
    }
    assert_holds(&remarks("--year 2027 --holidays DE-BY --language sv --strict"), &["no names in `sv`"]);
}

#[test]
fn two_holidays_of_one_day_keep_their_own_translations() {
    // The source lists them in the opposite order in German.
    let names = on("2008-05-01", "--holidays DE,PL --language de");
    assert_holds(&names.join("|"), &["Christi Himmelfahrt (DE)", "Erster Mai (DE)"]);
    let names = on("2008-05-01", "--holidays DE,CZ --language de");
    assert_eq!(names, ["Christi Himmelfahrt (DE)", "Erster Mai"]);
}

#[test]
fn regions_are_told_apart_and_what_they_share_is_printed_once() {
    assert_eq!(on("2027-01-06", "--holidays DE-BY,DE-BE,DE-BW"), ["Epiphany (DE-BY, DE-BW)"]);
    assert_eq!(on("2027-03-08", "--holidays DE-BY,DE-BE"), ["Women's Day (DE-BE)"]);
    assert_eq!(on("2027-12-25", "--holidays DE-BY,US,IN"), ["Christmas Day"]);
    assert_eq!(on("2027-11-11", "--holidays US,FR"), ["Veterans Day (US)", "Armistice Day (FR)"]);
    assert_eq!(on("2027-01-01", "--holidays JP,DE --language de"), ["Neujahr"]);
}

#[test]
fn a_feast_that_is_a_holiday_is_printed_once_and_stays_holy() {
    for (day, arguments, name) in [
        ("2027-12-25", "--holidays US --include feasts", "Christmas Day"),
        ("2027-12-25", "--holidays DE --include feasts --language de", "Erster Weihnachtstag"),
        ("2027-05-16", "--holidays DE-BB --include feasts", "Pentecost"),
        ("2027-03-28", "--holidays RO,PL --include feasts", "Easter Sunday (PL)"),
        ("2027-01-06", "--holidays ES-CT --include feasts --epiphany 6-january", "Epiphany"),
    ] {
        let events = Desk::new().events(&format!("--from {day} --to {day} {arguments}"));
        assert_eq!(events.len(), 1, "{events:?}");
        assert_eq!(events[0]["text"], name);
        assert!(events[0]["kind"] == "holiday" && events[0]["holy"] == true);
    }
}

#[test]
fn the_feasts_of_other_calendars_are_matched_too() {
    for (day, arguments, name) in [
        ("2027-03-09", "--holidays SA --include islamic-feasts", "Eid al-Fitr Holiday (estimated)"),
        ("2027-02-06", "--holidays CN --include chinese-feasts --language zh", "春节"),
        ("2027-05-02", "--holidays RO --include orthodox-feasts", "Easter"),
        ("2027-01-07", "--holidays RU --include orthodox-feasts", "Christmas Day"),
        (
            "2027-10-23",
            "--holidays IL --include jewish-feasts --timezone Asia/Jerusalem",
            "Simchat Torah / Shemini Atzeret",
        ),
    ] {
        assert_eq!(on(day, arguments), [name], "{arguments}");
    }
}

#[test]
fn a_long_feast_keeps_the_days_that_are_no_holiday() {
    let lines = Desk::new().lines(
        "--holidays IL --include jewish-feasts --timezone Asia/Jerusalem --from 2027-04-21 --to 2027-04-29",
    );
    let texts: Vec<&str> = lines.iter().map(|line| &line[11..]).collect();
    assert_eq!(texts, [&["Pesach"][..], &["Passover"; 5], &["Seventh day of Pesach"]].concat());
}

#[test]
fn our_own_words_translate_what_they_can_of_an_english_name() {
    assert_eq!(on("2027-12-25", "--holidays DE --include feasts --language ca"), ["Nadal"]);
    let desk = Desk::with("agenda.toml", "language = \"eo\"\n[words]\nobserved = \"{name}, libera\"\n");
    let lines = desk.lines("--holidays US --include none --from 2027-07-05 --to 2027-07-05");
    assert_eq!(lines, ["2027-07-05 Independence Day, libera"]);
}

#[test]
fn a_feast_that_only_shares_the_day_is_kept() {
    assert_eq!(on("2027-03-21", "--holidays ZA --include feasts"), ["Palm Sunday", "Human Rights Day"]);
    assert_eq!(on("2027-12-25", "--holidays TW --include feasts"), ["Christmas", "Constitution Day"]);
    let desk = Desk::with("mine.toml", "[[event]]\ntext = \"Christmas\"\ndate = 2027-12-25\n");
    let lines = desk.lines("mine.toml --from 2027-12-25 --to 2027-12-25 --holidays US");
    assert_eq!(lines, ["2027-12-25 Christmas", "2027-12-25 Christmas Day"]);
}

#[test]
fn estimated_dates_say_so() {
    for country in ["TR", "SA", "PS", "CI"] {
        let lines = Desk::new().lines(&format!("--holidays {country} --year 2050 --include none"));
        let eid: Vec<&String> = lines.iter().filter(|line| line.contains("Fitr")).collect();
        assert!(!eid.is_empty() && eid.iter().all(|line| line.contains("estimated")), "{eid:?}");
    }
    assert_eq!(on("2020-05-24", "--holidays TR"), ["Eid al-Fitr"]);
}

#[test]
fn what_the_data_lacks_is_a_warning() {
    for (arguments, expected) in [
        ("--holidays US --year 2076", "only for 1990 to 2075"),
        ("--holidays US --year=-10000000", "only for 1990 to 2075"),
        ("--holidays US --from 2075-06-01 --to 2076-01-02", "only for 1990 to 2075"),
        ("--holidays ES --year 2005", "only for 2008 to"),
        ("--holidays LK --year 2028", "to 2027"),
        ("--holidays IN --year 2036", "Diwali"),
        ("--holidays NZ-AUK --year 2053", "Matariki"),
    ] {
        assert_holds(&remarks(arguments), &["warning:", expected]);
    }
    assert_eq!(Desk::new().run("events --holidays US --year 2076 --strict").status, 1);
    for whole in ["--holidays IN --year 2027", "--holidays OM --year 2027", "--holidays US --year 2075"] {
        assert!(!remarks(whole).contains("warning"), "{whole}");
    }
}

#[test]
fn the_days_around_a_period_cause_no_warning() {
    for style in ["a6", "wall --month 12"] {
        let outcome =
            Desk::new().succeeds(&format!("build --style {style} --year 2075 --holidays FR -o last.pdf"));
        assert!(!outcome.stderr.contains("warning"), "{}", outcome.stderr);
    }
}

#[test]
fn notes_explain_a_short_or_empty_list() {
    assert_holds(&remarks("--holidays GB --year 2027 --strict"), &["Easter Monday", "agendum holidays GB"]);
    assert_holds(&remarks("--holidays UA --year 2024 --strict"), &["UA has no public holidays in 2024"]);
    assert!(!remarks("--holidays GB-ENG --year 2027").contains("note"));
}
