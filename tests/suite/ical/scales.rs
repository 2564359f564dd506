//! Rules in other calendars (RFC 7529).

use super::{events, fault, list, list_with_messages};
use crate::common::Desk;

fn days(start: &str, rule: &str, period: &str) -> Vec<String> {
    let file = events(&[&format!("DTSTART;VALUE=DATE:{start}|RRULE:RSCALE={rule}")]);
    let lines = Desk::with("a.ics", file).lines(&format!("a.ics {period} --include none --strict"));
    lines.iter().map(|line| line[..10].to_owned()).collect()
}

#[test]
fn the_examples_of_the_rfc_give_its_days() {
    assert_eq!(list(fault("rscale.ics")), ["02-06 Chinese New Year"]);
    assert_eq!(
        days("20130210", "CHINESE;FREQ=YEARLY", "--from 2013-01-01 --to 2017-12-31"),
        ["2013-02-10", "2014-01-31", "2015-02-19", "2016-02-08", "2017-01-28"]
    );
    let period = "--from 2014-01-01 --to 2018-12-31";
    let adar = ["2014-02-08", "2015-02-27", "2016-02-17", "2017-03-06", "2018-02-23"];
    assert_eq!(days("20140208", "HEBREW;FREQ=YEARLY;BYMONTH=5L;BYMONTHDAY=8;SKIP=FORWARD", period), adar);
    assert_eq!(days("20140208", "hebrew;FREQ=YEARLY;SKIP=FORWARD", period), adar);
    assert_eq!(days("20140208", "HEBREW;FREQ=YEARLY", period), [adar[0], adar[2]]);
    // Shevat has 30 days.
    assert_eq!(days("20140208", "HEBREW;FREQ=YEARLY;SKIP=BACKWARD", "--year 2015"), ["2015-01-28"]);
}

#[test]
fn islamic_days_come_with_their_note() {
    let file =
        events(&["DTSTART;VALUE=DATE:20240311|RRULE:RSCALE=ISLAMIC-UMALQURA;FREQ=YEARLY|SUMMARY:Ramadan"]);
    assert_eq!(list_with_messages(file, &["sighting of the moon"]), ["02-08 Ramadan"]);
}

#[test]
fn months_and_years_are_counted_from_a_distant_start() {
    // From Rosh Hashanah 5661 to that of 5788 there are 127 years and 1571 months.
    for rule in
        ["YEARLY;INTERVAL=127", "MONTHLY;INTERVAL=1571", "YEARLY;COUNT=128", "DAILY;BYMONTH=1;BYMONTHDAY=1"]
    {
        assert_eq!(days("19000924", &format!("HEBREW;FREQ={rule}"), "--year 2027"), ["2027-10-02"], "{rule}");
    }
    assert!(days("19000924", "HEBREW;FREQ=YEARLY;COUNT=127", "--year 2027").is_empty());
}
