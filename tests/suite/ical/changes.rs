//! Changed and cancelled occurrences, revisions and duplicates.

use super::{calendar, event, events, list, list_with_messages};

/// Mondays from 15 March to 12 April; summer time begins between the second and third.
const SERIES: &str = "UID:u|DTSTART;TZID=Europe/Berlin:20270315T090000|RRULE:FREQ=WEEKLY;COUNT=5|SUMMARY:s";

#[test]
fn the_newest_change_holds_wherever_it_stands() {
    let file = events(&[
        "UID:u|RECURRENCE-ID:20270322T080000Z|SEQUENCE:2|DTSTART:20270324T100000|SUMMARY:new",
        SERIES,
        "UID:u|RECURRENCE-ID;TZID=Europe/Berlin:20270322T090000|SEQUENCE:1|DTSTART:20270323T100000|SUMMARY:old",
        "UID:u|RECURRENCE-ID;VALUE=DATE:20270329|DTSTART;VALUE=DATE:20270330",
        "UID:u|RECURRENCE-ID:20270405T070000Z|STATUS:CANCELLED",
        "UID:u|RECURRENCE-ID:20270412T070000Z|DTSTART:20280101T090000",
    ]);
    assert_eq!(list(file), ["03-15 09:00 s", "03-24 10:00 new", "03-30 s"]);
}

#[test]
fn a_change_shows_without_its_series_and_from_outside_the_period() {
    let file = events(&[
        "UID:absent|RECURRENCE-ID:20270101T090000Z|DTSTART:20270102T090000|SUMMARY:a",
        "UID:absent|RECURRENCE-ID:20270108T090000Z|DTSTART:20270109T090000|SUMMARY:b",
        "UID:old|DTSTART;VALUE=DATE:20200101|RRULE:FREQ=YEARLY;COUNT=2|SUMMARY:c",
        "UID:old|RECURRENCE-ID;VALUE=DATE:20210101|DTSTART;VALUE=DATE:20270601",
        "UID:tail|RECURRENCE-ID;RANGE=THISANDFUTURE:20270702T090000|DTSTART:20270701T090000|\
         RRULE:FREQ=DAILY;COUNT=2|SUMMARY:d",
    ]);
    assert_eq!(list(file), ["01-02 09:00 a", "01-09 09:00 b", "06-01 c", "07-01 09:00 d", "07-02 09:00 d"]);
}

#[test]
fn this_and_future_moves_all_later_occurrences_but_those_changed_singly() {
    let future = "UID:u|RECURRENCE-ID;RANGE=THISANDFUTURE";
    let moved = format!("{future}:20270322T080000Z|DTSTART;TZID=Europe/Berlin:20270323T110000|SUMMARY:later");
    let single = "UID:u|RECURRENCE-ID:20270405T070000Z|DTSTART:20270405T080000|SUMMARY:one";
    assert_eq!(
        list(events(&[SERIES, &moved, single])),
        ["03-15 09:00 s", "03-23 11:00 later", "03-30 11:00 later", "04-05 08:00 one", "04-13 11:00 later"]
    );
    let ended = format!("{future}:20270405T070000Z|STATUS:CANCELLED");
    assert_eq!(
        list(events(&[&ended, SERIES, &moved])),
        ["03-15 09:00 s", "03-23 11:00 later", "03-30 11:00 later"]
    );
}

#[test]
fn this_and_future_can_move_occurrences_into_the_period() {
    let file = events(&[
        "UID:u|DTSTART;VALUE=DATE:20261101|RRULE:FREQ=WEEKLY;COUNT=3|SUMMARY:s",
        "UID:u|RECURRENCE-ID;VALUE=DATE;RANGE=THISANDFUTURE:20261108|DTSTART;VALUE=DATE:20270201|DURATION:P2D",
    ]);
    assert_eq!(list(file), ["02-01 s", "02-02 s", "02-08 s", "02-09 s"]);
}

#[test]
fn a_change_older_than_its_series_needs_an_occurrence_to_change() {
    let file = events(&[
        "UID:u|SEQUENCE:3|DTSTART:20270104T090000|RRULE:FREQ=WEEKLY;COUNT=2|SUMMARY:s",
        "UID:u|SEQUENCE:1|RECURRENCE-ID:20270111T090000|DTSTART:20270112T090000|SUMMARY:kept",
        "UID:u|SEQUENCE:1|RECURRENCE-ID:20270118T090000|DTSTART:20270119T090000|SUMMARY:stale",
    ]);
    assert_eq!(
        list_with_messages(file, &["note: this changes an occurrence"]),
        ["01-04 09:00 s", "01-12 09:00 kept"]
    );
}

#[test]
fn cancelling_a_series_cancels_its_changes() {
    let change = "UID:u|RECURRENCE-ID:20270322T080000Z|DTSTART:20270324T100000";
    let other = "DTSTART:20270101|STATUS:TENTATIVE|SUMMARY:x";
    assert_eq!(list(events(&[&format!("{SERIES}|STATUS:CANCELLED"), change, other])), ["01-01 x"]);
    let cancellation = calendar(&format!("METHOD:CANCEL|{}", event("UID:u|SEQUENCE:1")));
    assert_eq!(list(events(&[SERIES, change, other]) + &cancellation), ["01-01 x"]);
}

#[test]
fn copies_and_earlier_revisions_go() {
    let file = events(&[
        "UID:a|SEQUENCE:1|DTSTART:20270102|SUMMARY:a",
        "UID:a|DTSTART:20270102|DTEND:20270105|SUMMARY:a",
        "UID:b|DTSTAMP:20261202T000000Z|DTSTART:20270202|SUMMARY:b",
        "UID:b|DTSTAMP:20261201T000000Z|DTSTART:20270202|RRULE:FREQ=DAILY|SUMMARY:b",
        "DTSTART:20270301|SUMMARY:c",
    ]);
    assert_eq!(list(file.repeat(2)), ["01-02 a", "02-02 b", "03-01 c"]);
}

#[test]
fn different_events_that_share_a_uid_all_stay() {
    let file = events(&[
        "UID:feed|DTSTAMP:20261201T000000Z|DTSTART:20270104|SUMMARY:Paper",
        "UID:feed|DTSTAMP:20261201T000000Z|DTSTART:20270104|SUMMARY:Glass",
        "UID:feed|DTSTAMP:20261201T000001Z|DTSTART:20270111|SUMMARY:Paper",
    ]);
    assert_eq!(list(file), ["01-04 Paper", "01-04 Glass", "01-11 Paper"]);
}

#[test]
fn this_and_future_given_in_utc_keeps_the_summer_time_of_its_series() {
    let moved = "UID:u|RECURRENCE-ID;RANGE=THISANDFUTURE:20270322T080000Z|DTSTART:20270322T100000Z";
    assert_eq!(
        list(events(&[SERIES, moved])),
        ["03-15 09:00 s", "03-22 11:00 s", "03-29 11:00 s", "04-05 11:00 s", "04-12 11:00 s"]
    );
}
