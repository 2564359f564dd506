//! `agendum date`, and the same sums in the library.

use agendum::{Calendar, LongDate, Ymd};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::{Desk, assert_holds, reference, seeded};

/// Checks the fields of `expected` in the answer to `agendum date`.
#[track_caller]
fn assert_answers(arguments: &str, expected: Value) {
    let answer = Desk::new().succeeds(&format!("date {arguments} --format json")).stdout;
    let answer: Value = serde_json::from_str(&answer).unwrap();
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&answer[key], value, "{key} of {arguments}");
    }
}

/// From a note on Meeus's algorithms in TeX, Stone and Goynes's HP-67 program and "tagnumerilo".
#[test]
fn every_published_value_is_reproduced() {
    for (arguments, expected) in [
        ("1957-10-04", json!({ "jdn": 2436116 })),
        ("1991-08-19", json!({ "weekday": "Monday" })),
        ("2005-09-03", json!({ "weekday": "Saturday" })),
        ("1961-09-09 --add -150", json!({ "gregorian": "1961-04-12" })),
        ("1961-09-09 --until 1992-03-15", json!({ "days": 11145 })),
        ("2000-03-01 --until 2005-09-03", json!({ "days": 2012 })),
        ("'1 January AD 1' --calendar julian", json!({ "jdn": 1721424 })),
        ("0001-01-01 --calendar julian", json!({ "jdn": 1721424 })),
        ("'4 March 1901 BC'", json!({ "jdn": 1027162, "gregorian": "-1900-03-04" })),
        ("-1900-03-04", json!({ "jdn": 1027162 })),
        (
            "14 October 1066 --calendar julian",
            json!({ "jdn": 2110701, "gregorian": "1066-10-20", "weekday": "Saturday" }),
        ),
        ("jdn:584283", json!({ "julian": "-3113-09-06" })),
        ("jdn:2456283", json!({ "gregorian": "2012-12-21" })),
        ("jdn:0", json!({ "julian": "-4712-01-01", "julian_period": 1, "julian_period_year": 1 })),
        ("jdn:-1", json!({ "julian_period": 0, "julian_period_year": 7980 })),
        ("3268-01-22", json!({ "julian_period": 1, "julian_period_year": 7980 })),
        (
            "3268-01-01 --calendar julian",
            json!({ "gregorian": "3268-01-23", "julian_period": 2, "julian_period_year": 1 }),
        ),
        ("1582-10-04 --reform rome --add 1", json!({ "gregorian": "1582-10-15" })),
        ("1582-12-09 --reform france --add 1", json!({ "gregorian": "1582-12-20" })),
        ("1752-09-02 --reform britain --add 1", json!({ "gregorian": "1752-09-14" })),
        ("1918-01-31 --reform russia --until 1918-02-14", json!({ "days": 1 })),
        ("long:0", json!({ "gregorian": "1899-12-31", "weekday": "Sunday" })),
        ("1993-06-06", json!({ "long_date": 34125 })),
        ("1993-01-04", json!({ "iso_week": 1, "day_of_year": 4 })),
    ] {
        assert_answers(arguments, expected);
    }
}

#[test]
fn the_text_names_years_as_historians_do() {
    let expected = "\
Gregorian        -3113-08-11, 11 August 3114 BC
Julian           -3113-09-06, 6 September 3114 BC
Weekday          Monday
";
    assert_holds(&Desk::new().succeeds("date jdn:584283").stdout, &[expected]);
    assert_holds(
        &Desk::new().succeeds("date 2027-03-22 --until 2027-03-01").stdout,
        &["12 of 2027", "81 of 365", "46467", "2 May 2027 (19 April 2027 Julian)", "-21 until 1 March 2027"],
    );
}

#[test]
fn rules_and_today_need_no_year() {
    for (arguments, expected) in [
        ("'Easter + 39' --year 2027", json!({ "gregorian": "2027-05-06" })),
        ("Easter - 2 --year 2028", json!({ "gregorian": "2028-04-14", "western_easter": "2028-04-16" })),
        (
            "'Orthodox Easter' --year 2027",
            json!({ "gregorian": "2027-05-02", "orthodox_easter": "2027-05-02" }),
        ),
        (
            "Easter --year 2027 --calendar julian",
            json!({ "julian": "2027-04-19", "western_easter": "2027-03-28" }),
        ),
        ("'15 March' --year '44 BC' --calendar julian", json!({ "julian": "-0043-03-15" })),
        ("'25 December' --today 2027-11-20", json!({ "gregorian": "2027-12-25" })),
        ("today --today 2027-12-26 --until '25 December'", json!({ "days": 365, "until": "2028-12-25" })),
        ("2025-01-01 --until '29 February'", json!({ "until": "2028-02-29" })),
        ("tomorrow --today 2027-01-02", json!({ "iso_week": 53, "iso_week_year": 2026 })),
        ("5/1/2027 --date-order mdy", json!({ "gregorian": "2027-05-01" })),
        ("0000-03-01 --until -0001-03-01", json!({ "days": -366 })),
    ] {
        assert_answers(arguments, expected);
    }
}

#[test]
fn today_depends_on_the_zone() {
    let day_in = |zone: &str| {
        let answer = Desk::new().succeeds(&format!("date today --timezone {zone} --format json")).stdout;
        serde_json::from_str::<Value>(&answer).unwrap()["jdn"].as_i64().unwrap()
    };
    assert!(day_in("-12") < day_in("+14"));
}

#[test]
fn a_day_that_does_not_exist_is_an_error() {
    for (arguments, message) in [
        ("1900-02-29", "February 1900 has 28 days"),
        ("'29 February' --year 2027", "February 2027 has 28 days"),
        ("1752-09-05 --reform britain", "from 1752-09-02 straight to 1752-09-14"),
        ("'1 January 0 BC'", "there is no year 0 BC"),
        ("5/1/2027", "--date-order"),
        ("jdn:2456283.5", "not a day number"),
        ("10000001-01-01", "years run from -10000000 to 10000000"),
        ("jdn:99999999999999999999", "out of range"),
        ("2027-01-01 --add 9223372036854775807", "out of range"),
    ] {
        Desk::new().fails(&format!("date {arguments}"), &[message]);
    }
    assert_eq!(Desk::new().run("date --formt json 2027-01-01").status, 2);
}

#[test]
fn day_numbers_match_convertdate() {
    for row in reference("day-numbers.csv") {
        let date = LongDate::from_jdn(row[0].parse().unwrap()).unwrap();
        for (calendar, name) in [(Calendar::Gregorian, &row[1]), (Calendar::Julian, &row[2])] {
            assert_eq!(&calendar.ymd(date).to_string(), name);
            assert_eq!(calendar.parse(name).unwrap(), date);
        }
        assert_eq!((date.weekday() as u8).to_string(), row[3]);
    }
}

#[test]
fn both_easters_match_dateutil() {
    for row in reference("easter.csv") {
        let easter = |rules: Calendar| rules.easter(row[0].parse().unwrap()).unwrap().to_string();
        assert_eq!([easter(Calendar::Gregorian), easter(Calendar::Julian)], row[1..]);
    }
}

#[test]
fn iso_weeks_match_jiff() {
    let first = Calendar::Gregorian.parse("1999-12-01").unwrap();
    for (days, theirs) in (0..11_000).zip(jiff::civil::date(1999, 12, 1).series(jiff::Span::new().days(1))) {
        let week = theirs.iso_week_date();
        assert_eq!(first.add_days(days).unwrap().iso_week(), (week.year().into(), week.week() as u8));
    }
}

#[test]
fn september_1752_in_britain_is_as_cal_prints_it() {
    let cal_9_1752 = "
               1  2 14 15 16
        17 18 19 20 21 22 23
        24 25 26 27 28 29 30";
    let britain = Calendar::reform("britain").unwrap();
    let first = britain.date(Ymd::new(1752, 9, 1)).unwrap();
    let days = (0..).map(|days| britain.ymd(first.add_days(days).unwrap())).take_while(|ymd| ymd.month == 9);
    let days: Vec<String> = days.map(|ymd| ymd.day.to_string()).collect();
    assert_eq!(days, cal_9_1752.split_whitespace().collect::<Vec<_>>());
    assert_eq!(first.weekday().to_string(), "Tuesday");
}

#[test]
fn far_years_are_whole_cycles_away() {
    // 2000-01-01 is Julian day 2451545, and 400 Gregorian years have 146097 days.
    for cycles in [-25_005_i64, -12_505, 12_495, 24_995] {
        let (date, jdn) = (format!("{}-01-01", 2000 + 400 * cycles), 2_451_545 + 146_097 * cycles);
        assert_answers(&date, json!({ "jdn": jdn, "weekday": "Saturday" }));
        assert_answers(&format!("jdn:{jdn}"), json!({ "gregorian": date }));
    }
}

/// Counts the days from year 0 by the leap-year rule alone.
fn days_before(year: i64, calendar: Calendar) -> i64 {
    let multiples = |step: i64| (year + step - 1).div_euclid(step);
    365 * year + multiples(4)
        - if calendar == Calendar::Gregorian { multiples(100) - multiples(400) } else { 0 }
}

proptest! {
    #![proptest_config(seeded(2_000))]

    #[test]
    fn dates_are_exact_over_ten_million_years_each_way(year in -10_000_000..=10_000_000_i32, day in 0..365_i64) {
        // The Julian day numbers of 1 January of year 0, which has 366 days in both.
        for (calendar, year_zero) in [(Calendar::Gregorian, 1_721_060), (Calendar::Julian, 1_721_058)] {
            let date = LongDate::from_jdn(year_zero + days_before(year.into(), calendar) + day).unwrap();
            let ymd = calendar.ymd(date);
            prop_assert_eq!((ymd.year, i64::from(calendar.day_of_year(date))), (year, day + 1));
            prop_assert_eq!(calendar.parse(&ymd.to_string()).unwrap(), date);
        }
    }

    #[test]
    fn easter_repeats_after_its_cycle(year in 1583..2500_i32) {
        for (calendar, cycle) in [(Calendar::Gregorian, 5_700_000), (Calendar::Julian, 532 * 10_000)] {
            let easter = |year| calendar.ymd(calendar.easter(year).unwrap());
            for far in [year - cycle, year + cycle] {
                prop_assert_eq!(easter(far), Ymd { year: far, ..easter(year) });
            }
        }
    }
}

/// The full moon is at 10:44 UT on 22 March, and the equinoxes on 20 March and 23 September.
#[test]
fn rules_follow_the_sky_of_the_time_zone() {
    for (arguments, day) in [
        ("'2 days before first full moon of March 2027'", "2027-03-20"),
        ("'first full moon of March' --year 2027 --timezone -11", "2027-03-21"),
        ("'spring equinox' --year 2027 --timezone Australia/Sydney", "2027-09-23"),
        ("2027-03-01 --until 'full moon'", "2027-03-22"),
    ] {
        let answer = Desk::new().succeeds(&format!("date {arguments} --format json")).stdout;
        let answer: serde_json::Value = serde_json::from_str(&answer).unwrap();
        assert_eq!(answer.get("until").unwrap_or(&answer["gregorian"]), day, "{arguments}");
    }
    Desk::new().fails("date 'full moon' --year 9000", &["computed only for the years"]);
    Desk::new().fails("date '22 March 2027 to 25 March 2027'", &["a stretch of days"]);
}

#[test]
fn a_repeat_with_a_first_day_needs_no_year() {
    let answer = Desk::new().succeeds("date 'every Tuesday from 2040-01-01' --today 2027-01-01").stdout;
    assert!(answer.starts_with("Gregorian        2040-01-03"), "{answer}");
}
