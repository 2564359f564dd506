//! RRULE, RDATE, EXDATE and EXRULE.

use super::{events, list, list_with_messages};
use crate::common::Desk;

/// The examples of RFC 5545, section 3.8.5.3, which start at 09:00 in New York: the start, the rule,
/// and the days as years and months with their days or runs of days. `...` ends an endless rule's list.
const RFC_EXAMPLES: &str = "
19970902 DAILY;COUNT=10 = 1997-09:2-11
19970902 DAILY;UNTIL=19971224T000000Z = 1997-09:2-30 1997-10:1-31 1997-11:1-30 1997-12:1-23
19970902 DAILY;INTERVAL=2 = 1997-09:2,4,6,8,10,12,14,16,18,20,22,24,26,28,30 1997-10:2,4,6 ...
19970902 DAILY;INTERVAL=10;COUNT=5 = 1997-09:2,12,22 1997-10:2,12
19980101 YEARLY;UNTIL=20000131T140000Z;BYMONTH=1;BYDAY=SU,MO,TU,WE,TH,FR,SA = 1998-01:1-31 1999-01:1-31 2000-01:1-31
19980101 DAILY;UNTIL=20000131T140000Z;BYMONTH=1 = 1998-01:1-31 1999-01:1-31 2000-01:1-31
19970902 WEEKLY;COUNT=10 = 1997-09:2,9,16,23,30 1997-10:7,14,21,28 1997-11:4
19970902 WEEKLY;UNTIL=19971224T000000Z = 1997-09:2,9,16,23,30 1997-10:7,14,21,28 1997-11:4,11,18,25 1997-12:2,9,16,23
19970902 WEEKLY;INTERVAL=2;WKST=SU = 1997-09:2,16,30 1997-10:14,28 1997-11:11,25 1997-12:9,23 1998-01:6,20 1998-02:3,17 ...
19970902 WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH = 1997-09:2,4,9,11,16,18,23,25,30 1997-10:2
19970902 WEEKLY;COUNT=10;WKST=SU;BYDAY=TU,TH = 1997-09:2,4,9,11,16,18,23,25,30 1997-10:2
19970901 WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR = 1997-09:1,3,5,15,17,19,29 1997-10:1,3,13,15,17,27,29,31 1997-11:10,12,14,24,26,28 1997-12:8,10,12,22
19970902 WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH = 1997-09:2,4,16,18,30 1997-10:2,14,16
19970905 MONTHLY;COUNT=10;BYDAY=1FR = 1997-09:5 1997-10:3 1997-11:7 1997-12:5 1998-01:2 1998-02:6 1998-03:6 1998-04:3 1998-05:1 1998-06:5
19970905 MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR = 1997-09:5 1997-10:3 1997-11:7 1997-12:5
19970907 MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU = 1997-09:7,28 1997-11:2,30 1998-01:4,25 1998-03:1,29 1998-05:3,31
19970922 MONTHLY;COUNT=6;BYDAY=-2MO = 1997-09:22 1997-10:20 1997-11:17 1997-12:22 1998-01:19 1998-02:16
19970928 MONTHLY;BYMONTHDAY=-3 = 1997-09:28 1997-10:29 1997-11:28 1997-12:29 1998-01:29 1998-02:26 ...
19970902 MONTHLY;COUNT=10;BYMONTHDAY=2,15 = 1997-09:2,15 1997-10:2,15 1997-11:2,15 1997-12:2,15 1998-01:2,15
19970930 MONTHLY;COUNT=10;BYMONTHDAY=1,-1 = 1997-09:30 1997-10:1,31 1997-11:1,30 1997-12:1,31 1998-01:1,31 1998-02:1
19970910 MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15 = 1997-09:10-15 1999-03:10-13
19970902 MONTHLY;INTERVAL=2;BYDAY=TU = 1997-09:2,9,16,23,30 1997-11:4,11,18,25 1998-01:6,13,20,27 1998-03:3,10,17,24,31 ...
19970610 YEARLY;COUNT=10;BYMONTH=6,7 = 1997-06:10 1997-07:10 1998-06:10 1998-07:10 1999-06:10 1999-07:10 2000-06:10 2000-07:10 2001-06:10 2001-07:10
19970310 YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3 = 1997-03:10 1999-01:10 1999-02:10 1999-03:10 2001-01:10 2001-02:10 2001-03:10 2003-01:10 2003-02:10 2003-03:10
19970101 YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200 = 1997-01:1 1997-04:10 1997-07:19 2000-01:1 2000-04:9 2000-07:18 2003-01:1 2003-04:10 2003-07:19 2006-01:1
19970519 YEARLY;BYDAY=20MO = 1997-05:19 1998-05:18 1999-05:17 ...
19970512 YEARLY;BYWEEKNO=20;BYDAY=MO = 1997-05:12 1998-05:11 1999-05:17 ...
19970313 YEARLY;BYMONTH=3;BYDAY=TH = 1997-03:13,20,27 1998-03:5,12,19,26 1999-03:4,11,18,25 ...
19970605 YEARLY;BYDAY=TH;BYMONTH=6,7,8 = 1997-06:5,12,19,26 1997-07:3,10,17,24,31 1997-08:7,14,21,28 1998-06:4,11,18,25 ...
19970902 MONTHLY;BYDAY=FR;BYMONTHDAY=13|EXDATE;TZID=America/New_York:19970902T090000 = 1998-02:13 1998-03:13 1998-11:13 1999-08:13 2000-10:13 ...
19970913 MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13 = 1997-09:13 1997-10:11 1997-11:8 1997-12:13 1998-01:10 1998-02:7 1998-03:7 1998-04:11 1998-05:9 1998-06:13 ...
19961105 YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8 = 1996-11:5 2000-11:7 2004-11:2 ...
19970904 MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3 = 1997-09:4 1997-10:7 1997-11:6
19970929 MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2 = 1997-09:29 1997-10:30 1997-11:27 1997-12:30 1998-01:29 1998-02:26 1998-03:30 ...
19970805 WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO = 1997-08:5,10,19,24
19970805 WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU = 1997-08:5,17,19,31
20070115 MONTHLY;BYMONTHDAY=15,30;COUNT=5 = 2007-01:15,30 2007-02:15 2007-03:15,30";

fn in_new_york(start: &str, rule: &str, period: &str) -> Vec<String> {
    let file =
        events(&[&format!("DTSTART;TZID=America/New_York:{start}T090000|RRULE:FREQ={rule}|SUMMARY:x")]);
    Desk::with("a.ics", file)
        .lines(&format!("a.ics {period} --timezone America/New_York --include none --strict"))
}

#[test]
fn the_examples_of_rfc_5545_fall_on_their_days() {
    for example in RFC_EXAMPLES.trim().lines() {
        let ((start, rule), months) =
            example.split_once(" = ").map(|(left, right)| (left.split_once(' ').unwrap(), right)).unwrap();
        let mut expected = Vec::new();
        for (month, runs) in months.split(' ').filter_map(|month| month.split_once(':')) {
            for (first, last) in runs.split(',').map(|run| run.split_once('-').unwrap_or((run, run))) {
                let days = first.parse::<u8>().unwrap()..=last.parse().unwrap();
                expected.extend(days.map(|day| format!("{month}-{day:02} 09:00 x")));
            }
        }
        let last = if months.ends_with("...") { &expected.last().unwrap()[..10] } else { "2010-12-31" };
        assert_eq!(in_new_york(start, rule, &format!("--from 1996-01-01 --to {last}")), expected, "{rule}");
    }
}

#[test]
fn the_examples_of_rfc_5545_within_a_day_fall_on_their_times() {
    let times = |rule: &str, day: &str| -> Vec<String> {
        let lines = in_new_york("19970902", rule, &format!("--from {day} --to {day}"));
        lines.iter().map(|line| line[11..16].to_owned()).collect()
    };
    let first = "1997-09-02";
    // The RFC prints 17:00 in New York as T170000Z, which is 13:00 there.
    assert_eq!(times("HOURLY;INTERVAL=3;UNTIL=19970902T210000Z", first), ["09:00", "12:00", "15:00"]);
    assert_eq!(
        times("MINUTELY;INTERVAL=15;COUNT=6", first),
        ["09:00", "09:15", "09:30", "09:45", "10:00", "10:15"]
    );
    assert_eq!(times("MINUTELY;INTERVAL=90;COUNT=4", first), ["09:00", "10:30", "12:00", "13:30"]);
    let thirds: Vec<String> =
        (9..17).flat_map(|hour| [0, 20, 40].map(|minute| format!("{hour:02}:{minute:02}"))).collect();
    assert_eq!(times("DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,20,40", "1997-09-03"), thirds);
    assert_eq!(times("MINUTELY;INTERVAL=20;BYHOUR=9,10,11,12,13,14,15,16", "1997-09-03"), thirds);
}

/// The days in 2027 of an event of whole days.
#[track_caller]
fn days(lines: &str) -> Vec<String> {
    list(events(&[&format!("DTSTART;VALUE=DATE:{lines}")])).iter().map(|line| line[..5].to_owned()).collect()
}

#[test]
fn count_runs_from_a_start_long_ago() {
    // 1 January 2027 is day 20,819 of the Unix epoch, and the Monday after it is 2,974 weeks after 5 January 1970.
    assert_eq!(days("19700101|RRULE:FREQ=DAILY;COUNT=20821"), ["01-01", "01-02"]);
    assert_eq!(days("19700105|RRULE:FREQ=WEEKLY;BYDAY=MO,TU;COUNT=5951"), ["01-04", "01-05", "01-11"]);
    assert!(days("19700101|RRULE:FREQ=DAILY;COUNT=20819").is_empty());
}

#[test]
fn a_start_that_does_not_fit_the_rule_is_the_first_of_its_count() {
    assert_eq!(days("20270101|RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=3"), ["01-01", "01-04", "01-11"]);
}

#[test]
fn rules_and_dates_are_united_and_exceptions_beat_them() {
    let rules = "20270104|RRULE:FREQ=WEEKLY;COUNT=3|RRULE:FREQ=WEEKLY;BYDAY=TH;COUNT=2";
    assert_eq!(days(rules), ["01-04", "01-07", "01-11", "01-14", "01-18"]);
    let more = "RDATE;VALUE=DATE:20270111,20270102,20270201|EXDATE;VALUE=DATE:20270104,20270201";
    assert_eq!(days(&format!("{rules}|{more}|EXRULE:FREQ=WEEKLY;BYDAY=TH")), ["01-02", "01-11", "01-18"]);
}

#[test]
fn what_a_rule_leaves_open_comes_from_its_start() {
    assert_eq!(days("20260513|RRULE:FREQ=YEARLY;BYWEEKNO=20"), ["05-19"]);
    assert_eq!(
        days("20270101|RRULE:FREQ=MONTHLY;BYDAY=1FR,SU;COUNT=4"),
        ["01-01", "01-03", "01-10", "01-17"]
    );
    assert_eq!(days("20270101|RRULE:FREQ=DAILY;BYHOUR=9,10;COUNT=2"), ["01-01", "01-02"]);
}

#[test]
fn a_week_that_spans_two_years_counts_in_the_one_that_numbers_it() {
    // By ISO 8601, 2025-W01-1 is 30 December 2024, and 2026-W53-5 is 1 January 2027.
    assert_eq!(days("20241230|RRULE:FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1;BYDAY=MO"), ["01-04"]);
    assert_eq!(days("20210101|RRULE:FREQ=YEARLY;INTERVAL=2;BYWEEKNO=53;BYDAY=FR"), ["01-01"]);
    assert_eq!(days("20210101|RRULE:FREQ=YEARLY;BYWEEKNO=-1;BYDAY=FR"), ["01-01", "12-31"]);
}

#[test]
fn a_missing_day_is_passed_over_unless_skip_moves_it() {
    let leap_day = events(&["DTSTART;VALUE=DATE:20000229|RRULE:FREQ=YEARLY"]);
    assert!(list_with_messages(leap_day, &["note: this repeats on 29 February, which 2027"]).is_empty());
    assert_eq!(days("20000229|RRULE:RSCALE=GREGORIAN;FREQ=YEARLY;SKIP=BACKWARD"), ["02-28"]);
    assert_eq!(days("20000229|RRULE:RSCALE=GREGORIAN;FREQ=YEARLY;SKIP=FORWARD"), ["03-01"]);
    let monthly = "20270131|RRULE:RSCALE=GREGORIAN;FREQ=MONTHLY;BYMONTHDAY=1,31;SKIP=FORWARD;COUNT=4";
    assert_eq!(days(monthly), ["01-31", "02-01", "03-01", "03-31"]);
}

#[test]
fn a_period_gives_its_occurrence_a_length_of_its_own() {
    let periods = "RDATE;VALUE=PERIOD:20261230T090000Z/20270101T120000Z,20270301T090000Z/P1DT1H";
    let file =
        events(&[&format!("DTSTART:20270201T090000Z|DURATION:PT1H|{periods}|RDATE:20270401|SUMMARY:x")]);
    assert_eq!(list(file), ["01-01 x", "02-01 10:00 x", "03-01 10:00 x", "03-02 x", "04-01 11:00 x"]);
}

#[test]
fn an_exception_is_found_by_any_clock_or_by_its_day() {
    let file = events(&["DTSTART;TZID=Europe/Berlin:20270101T003000|RRULE:FREQ=DAILY;COUNT=7|SUMMARY:x|\
        EXDATE:20270101T233000Z|EXDATE;TZID=Asia/Tokyo:20270103T083000|EXDATE:20270104T003000|\
        EXDATE;VALUE=DATE:20270105|EXDATE;TZID=Europe/Berlin:20270106T000000,20270107T120000"]);
    assert_eq!(list(file), ["01-01 00:30 x", "01-07 00:30 x"]);
}

#[test]
fn an_occurrence_that_began_before_the_period_reaches_into_it() {
    assert_eq!(
        days("20001201|DTEND;VALUE=DATE:20010103|RRULE:FREQ=YEARLY;UNTIL=20261231"),
        ["01-01", "01-02"]
    );
}

#[test]
fn a_yearly_day_of_the_month_is_in_the_month_of_the_start() {
    let file = events(&[
        "DTSTART;VALUE=DATE:20200707|RRULE:FREQ=YEARLY;WKST=MO;INTERVAL=1;BYMONTHDAY=7|SUMMARY:a",
        "DTSTART;VALUE=DATE:20240229|RRULE:FREQ=YEARLY;COUNT=4;BYMONTHDAY=-1|SUMMARY:b",
    ]);
    assert_eq!(list(file), ["02-28 b", "07-07 a"]);
}
