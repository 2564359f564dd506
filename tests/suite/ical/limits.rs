//! Files that ask for too much.

use super::{BERLIN_2027, calendar, event, events, list, list_with_messages};
use crate::common::Desk;

fn with_rule(rule: &str) -> String {
    events(&[&format!("DTSTART:19700101T090000|RRULE:{rule}"), "DTSTART:20270601|SUMMARY:good"])
}

#[test]
fn a_rule_that_repeats_too_often_is_left_out() {
    for rule in ["FREQ=SECONDLY", "FREQ=MINUTELY", "FREQ=SECONDLY;COUNT=4000000000"] {
        let warning = ["warning: this rule repeats too often", "a.ics:5:", "400000"];
        assert_eq!(list_with_messages(with_rule(rule), &warning), ["06-01 good"]);
    }
}

#[test]
fn a_fine_rule_that_stays_within_bounds_is_followed() {
    let rule = "FREQ=SECONDLY;BYMONTH=3;BYMONTHDAY=2;BYHOUR=7;BYMINUTE=5;BYSECOND=0";
    assert_eq!(list(with_rule(rule)), ["03-02 07:05 (No title)", "06-01 good"]);
    assert_eq!(list(with_rule("FREQ=SECONDLY;COUNT=1000000000")), ["06-01 good"]);
    assert_eq!(list(with_rule("FREQ=YEARLY;INTERVAL=4294967295")), ["06-01 good"]);
}

#[test]
fn a_rule_that_never_matches_says_so() {
    for rule in [
        "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30",
        "FREQ=SECONDLY;BYMONTH=4;BYMONTHDAY=31;COUNT=5",
        "FREQ=HOURLY;INTERVAL=2;BYHOUR=10",
        "FREQ=MONTHLY;BYDAY=MO;BYSETPOS=6",
    ] {
        let warning = ["warning: this rule never matches", "a.ics:5:"];
        assert_eq!(list_with_messages(with_rule(rule), &warning), ["06-01 good"]);
    }
}

#[test]
fn a_flood_of_warnings_is_counted() {
    let desk = Desk::with("a.ics", calendar(&event("DTSTART:never").repeat(1_200)));
    let messages = desk.succeeds(&format!("events a.ics {BERLIN_2027} --verbose")).stderr;
    assert_eq!(messages.matches("is left out").count(), 1_000);
    assert!(messages.contains("has 1200 warnings"));
}

#[test]
fn endless_nesting_zones_and_categories_meet_their_limits() {
    Desk::with("a.ics", calendar(&"BEGIN:X|".repeat(100))).fails("events a.ics", &["nested too deeply"]);
    let many = |count: usize, lines: fn(usize) -> String| {
        calendar(&(0..count).map(|index| event(&lines(index))).collect::<String>())
    };
    let zones = many(1_001, |index| format!("DTSTART;TZID=z{index}:20270101T090000"));
    Desk::with("a.ics", zones).fails("events a.ics", &["too many time zones"]);
    let categories = many(101, |index| format!("DTSTART:20270101|CATEGORIES:c{index}"));
    assert_eq!(list_with_messages(categories, &["over 100 categories"]).len(), 101);
}
