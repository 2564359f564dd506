//! Date rules and repeats. Expected days are worked out from the calendar of each year.

mod in_languages;
mod mistakes;
mod other_calendars;
mod properties;
mod times;
mod workdays;

use crate::common::{Desk, reference};

/// An agenda of one event called "X" with these further lines.
fn desk(lines: &str) -> Desk {
    Desk::with("agenda.toml", format!("include = []\n[[event]]\ntext = \"X\"\n{lines}\n"))
}

/// The days of the event called "X", as `MM-DD` where `arguments` ask for one year.
#[track_caller]
fn days_on(desk: &Desk, arguments: &str) -> String {
    let skipped = if arguments.contains("--year") { 5 } else { 0 };
    let events = desk.events(arguments);
    let own = events.iter().filter(|event| event["text"] == "X");
    own.map(|event| &event["date"].as_str().unwrap()[skipped..]).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn days(lines: &str, arguments: &str) -> String {
    days_on(&desk(lines), arguments)
}

#[track_caller]
fn check(arguments: &str, cases: &[(&str, &str)]) {
    for (rule, expected) in cases {
        assert_eq!(days(&format!("date = \"{rule}\""), arguments), *expected, "{rule}");
    }
}

#[test]
fn days_as_people_write_them() {
    let spellings = [
        "6 June",
        "June 6",
        "6th of June",
        "the 6th of june",
        "Jun. 6th",
        "6. Jun",
        "6/6",
        "6.6.",
        "06-06",
        "June 6, 2027",
        "6-Jun-2027",
        "2027-06-06",
        "2027/6/6",
        "6. 6. 2027",
        " 6\u{a0}JUNE ",
        "every 6 June",
    ];
    check("--year 2027", &spellings.map(|text| (text, "06-06")));
}

#[test]
fn yearly_rules() {
    check(
        "--year 2027",
        &[
            ("Easter + 39", "05-06"),
            ("easter-2", "03-26"),
            ("Easter Sunday −46", "02-10"),
            ("Easter + 7 weeks", "05-16"),
            ("Easter 2027 + 1", "03-29"),
            ("Orthodox Easter + 1", "05-03"),
            ("4th Thursday of November", "11-25"),
            ("last Monday of May", "05-31"),
            ("The Last Monday in May", "05-31"),
            ("second to last Monday of May", "05-24"),
            ("5th Monday of February", ""),
            ("Sunday after 1 January", "01-03"),
            ("Monday on or before 24 May", "05-24"),
            ("Monday before 24 May", "05-17"),
            ("Monday on or after 24 May", "05-24"),
            ("Monday after 24 May", "05-31"),
            ("Monday nearest to 27 May", "05-24"),
            ("Monday nearest 28 May", "05-31"),
            ("4th Sunday before 25 December", "11-28"),
            ("Tuesday after first Monday of November", "11-02"),
            ("day after 4th Thursday of November", "11-26"),
            ("two weeks before 1 March", "02-15"),
            ("1 March - 1", "02-28"),
            ("last day of February", "02-28"),
            ("256th day of the year", "09-13"),
            ("Friday the 13th", "08-13"),
            ("25 December Julian", "01-07"),
        ],
    );
}

#[test]
fn rules_cross_year_ends() {
    check(
        "--year 2027",
        &[
            ("31 December + 1", "01-01"),
            ("1 January - 1", "12-31"),
            ("Sunday after 30 December", "01-03"),
            ("Monday before 2 January", "12-27"),
            ("Easter + 300", "01-30"),
            ("2020-01-01 + 2557", "01-01"),
            ("30 December to 2 January", "01-01 01-02 12-30 12-31"),
        ],
    );
}

#[test]
fn a_day_that_a_month_lacks_falls_on_its_last() {
    check("--from 2099-01-01 --to 2100-12-31", &[("29 February", "2099-02-28 2100-02-28")]);
    check("--year 2028", &[("29 February", "02-29")]);
    check(
        "--from 2027-01-01 --to 2027-04-30",
        &[
            ("31st of every month", "2027-01-31 2027-02-28 2027-03-31 2027-04-30"),
            ("every month from 2026-12-31", "2027-01-31 2027-02-28 2027-03-31 2027-04-30"),
        ],
    );
}

#[test]
fn repeats() {
    check(
        "--year 2027 --month 3",
        &[
            ("every Tuesday", "03-02 03-09 03-16 03-23 03-30"),
            ("Tuesdays", "03-02 03-09 03-16 03-23 03-30"),
            ("Tuesdays in March", "03-02 03-09 03-16 03-23 03-30"),
            ("full moon in March", "03-22"),
            ("every Tuesday in April", ""),
            ("every Tuesday in November to March", "03-02 03-09 03-16 03-23 03-30"),
            ("every Mon, Wed and Fri until 2027-03-08", "03-01 03-03 03-05 03-08"),
            ("every Friday to Monday from 4 March to 11 March", "03-05 03-06 03-07 03-08"),
            ("every weekday from 2027-03-26", "03-26 03-29 03-30 03-31"),
            ("every day from 2027-03-30", "03-30 03-31"),
            ("every 10 days from 2027-01-01", "03-02 03-12 03-22"),
            ("every 2 weeks from 2027-01-05", "03-02 03-16 03-30"),
            ("every 2 weeks from 2027-03-16", "03-16 03-30"),
            ("every other Tuesday from 2027-01-06", "03-09 03-23"),
            ("every 2 weeks on Monday and Thursday from 2027-03-04", "03-04 03-15 03-18 03-29"),
            ("last Friday of every month", "03-26"),
            ("every month on the last Friday", "03-26"),
            ("monthly on the 15th", "03-15"),
            ("1st and 3rd Tuesday of each month", "03-02 03-16"),
            ("every 2nd Tuesday of the month", "03-09"),
            ("1st and 15th of every month", "03-01 03-15"),
            ("last Friday of every other month from 2027-01-01", "03-26"),
            ("last Friday of every other month from 2027-02-01", ""),
            ("last weekend day of every month", "03-28"),
            ("last weekday of every quarter", "03-31"),
            ("first Monday of March, June and September", "03-01"),
            ("Saturday after 2nd Tuesday of every month", "03-13"),
        ],
    );
    check(
        "--from 2024-01-01 --to 2032-12-31",
        &[
            (
                "every 4 years on Tuesday after first Monday of November from 2024-01-01",
                "2024-11-05 2028-11-07 2032-11-02",
            ),
            ("every 3 years from 2024-02-29", "2024-02-29 2027-02-28 2030-02-28"),
        ],
    );
}

#[test]
fn first_and_last_days_and_exceptions() {
    let march = |lines: &str| days(&format!("date = \"every Tuesday\"\n{lines}"), "--year 2027 --month 3");
    assert_eq!(march("repeat_from = 2027-03-09\nrepeat_until = 2027-03-23"), "03-09 03-16 03-23");
    assert_eq!(march("repeat_from = \"1 September\"\nrepeat_until = \"10 March\""), "03-02 03-09");
    assert_eq!(march("except = 2027-03-09"), "03-02 03-16 03-23 03-30");
    assert_eq!(march("except = [\"2 March\", \"Easter - 7 to Easter + 7\"]"), "03-09 03-16");
    assert_eq!(march("except = \"last Tuesday of every month\""), "03-02 03-09 03-16 03-23");
    assert_eq!(march("except = \"February and March\""), "");
    assert_eq!(march("repeat_from = 2027-02-20\nrepeat_count = 3"), "03-02 03-09");
    assert_eq!(march("repeat_from = 2027-02-20\nrepeat_count = 3\nexcept = 2027-03-02"), "03-09 03-16");
    assert_eq!(march("repeat_from = 2025-03-04\nrepeat_count = 106"), "03-02 03-09");
    let fortnightly = "date = \"every 2 weeks\"\nrepeat_from = 2027-02-12\ndays = 3";
    assert_eq!(days(fortnightly, "--from 2027-02-28 --to 2027-03-12"), "2027-02-28 2027-03-12");
}

#[test]
fn a_raw_rule() {
    // The examples of RFC 5545, section 3.8.5.3.
    let first_friday = "date = 1997-09-05\nrrule = \"FREQ=MONTHLY;COUNT=10;BYDAY=1FR\"";
    assert_eq!(days(first_friday, "--year 1998"), "01-02 02-06 03-06 04-03 05-01 06-05");
    let bounded =
        format!("{first_friday}\nexcept = 1998-02-06\nrepeat_until = 1998-03-31\nuntil = 1997-09-06");
    assert_eq!(days(&bounded, "--year 1998"), "01-02 01-03 03-06 03-07");
    let hourly = desk("date = 1997-09-02T09:00:00\nrrule = \"RRULE:FREQ=HOURLY;INTERVAL=3;COUNT=3\"");
    assert_eq!(
        hourly.lines("--year 1997"),
        ["1997-09-02 09:00 X", "1997-09-02 12:00 X", "1997-09-02 15:00 X"]
    );
    desk("date = 2027-01-05\nrrule = \"FREQ=SOMETIMES\"").fails("events", &["agenda.toml:5"]);
    let until_in_utc = desk("date = 2027-01-05T09:00:00\nrrule = \"FREQ=DAILY;UNTIL=20270106T080000Z\"");
    assert_eq!(until_in_utc.lines("--year 2027 --timezone Europe/Berlin").len(), 2);
    assert_eq!(until_in_utc.lines("--year 2027 --timezone Europe/London").len(), 1);
    desk("date = 2027-01-05\nrrule = \"FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30\"")
        .fails("events", &["never matches"]);
}

#[test]
fn moons_and_seasons_stand_on_their_local_days() {
    let full_moons = reference("moon-phases.csv").into_iter().filter(|row| row[1] == "full");
    let expected: Vec<String> =
        full_moons.filter_map(|row| Some(row[0].strip_prefix("2027-")?[..5].to_owned())).collect();
    assert_eq!(days("date = \"every full moon\"", "--year 2027"), expected.join(" "));
    // The moon is full on 22 March 2027 at 10:44 UTC.
    check("--year 2027 --month 3", &[("2 days before full moon", "03-20"), ("first quarter", "03-15")]);
    check("--year 2027 --month 3 --timezone -11", &[("2 days before full moon", "03-19")]);
    check(
        "--year 2027",
        &[("Sunday after full moon after March equinox", "03-28"), ("summer solstice", "06-21")],
    );
    check("--year 2027 --hemisphere south", &[("summer solstice", "12-22"), ("June solstice", "06-21")]);
    check("--year 2028", &[("2nd full moon of every month", "12-31")]);
    desk("date = \"full moon\"").fails("events --year 9000", &["agenda.toml:4", "-1000 to 3000"]);
}

#[test]
fn rules_follow_the_calendar_in_force() {
    let long_dates = |rule: &str, arguments: &str| -> Vec<i64> {
        let events = desk(&format!("date = \"{rule}\"")).events(arguments);
        events.iter().map(|event| event["long_date"].as_i64().unwrap()).collect()
    };
    // In Britain Wednesday 2 September 1752, JDN 2361221, was followed by Thursday the 14th.
    let (britain, wednesday) = ("--year 1752 --month 9 --reform britain", 2_361_221 - 2_415_020);
    assert_eq!(long_dates("first Thursday of September", britain), [wednesday + 1]);
    assert_eq!(long_dates("10 September", britain), [wednesday + 1]);
    assert_eq!(long_dates("15th of every month", britain), [wednesday + 2]);
    desk("date = 1752-09-10").fails(&format!("events {britain}"), &["agenda.toml:4", "reform"]);
}
