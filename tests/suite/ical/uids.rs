//! Events that share a UID, in one file and across files.

use super::{BERLIN_2027, calendar, desk_with, event, events, fault, list, list_with_messages, merged};
use crate::common::assert_holds;

const SERIES: &str =
    "UID:s@x|DTSTART;TZID=Europe/Berlin:20270301T090000|RRULE:FREQ=WEEKLY;COUNT=3|SUMMARY:Swim";

fn message(method: &str, lines: &str) -> String {
    calendar(&format!("METHOD:{method}|{}", event(lines)))
}

#[test]
fn a_feed_with_one_uid_keeps_all_its_events() {
    let bins = ["01-04 Paper", "01-05 Glass", "01-06 Compost"];
    assert_eq!(list(fault("one-uid-sequence.ics")), bins);
    assert_eq!(list_with_messages(fault("one-uid-sequence.ics"), &["note: 3 events have the UID"]), bins);
    assert_eq!(
        list(fault("one-uid-stamps.ics")),
        ["01-04 20:00 Choir", "01-11 20:00 Choir", "01-18 20:00 Choir"]
    );
    let paper_twice = fault("one-uid-sequence.ics").replace("Compost", "Paper");
    assert_eq!(
        merged(&[&paper_twice, &paper_twice], "--strict"),
        ["01-04 Paper", "01-05 Glass", "01-06 Paper"]
    );
}

#[test]
fn thousands_of_events_can_share_a_uid() {
    let lines = |index| event(&format!("UID:u|SEQUENCE:{index}|DTSTART:20270301|SUMMARY:e{index}"));
    let file = calendar(&(0..5_000).map(lines).collect::<String>());
    assert_eq!(merged(&[&file, &file], "--strict").len(), 5_000);
}

#[test]
fn what_may_be_no_revision_is_named_when_it_goes() {
    let file =
        events(&["UID:u|DTSTART:20270104|SUMMARY:Choir", "UID:u|SEQUENCE:1|DTSTART:20270111|SUMMARY:Choir"]);
    let warning = ["warning: `Choir` on 2027-01-04 is left out", "a newer event on 2027-01-11", "a.ics:3:"];
    assert_eq!(list_with_messages(&file, &warning), ["01-11 Choir"]);
    assert_eq!(list(file.replace("20270104", "20260104")), ["01-11 Choir"]);

    let unraised = fault("invite-moved.ics").replace("SEQUENCE:1", "SEQUENCE:0");
    let renamed = fault("invite-moved.ics").replace("Parents evening", "Open day");
    for newer in [unraised, renamed] {
        let desk = desk_with(&[&fault("invite.ics"), &newer]);
        desk.fails(
            &format!("events a.ics b.ics {BERLIN_2027} --strict"),
            &["`Parents evening` on 2027-03-15"],
        );
        assert_eq!(desk.lines(&format!("a.ics b.ics {BERLIN_2027}")).len(), 1);
    }
}

#[test]
fn the_newest_revision_holds_in_either_order() {
    let [invite, copy, moved, cancelled] =
        ["", "-copy", "-moved", "-cancelled"].map(|end| fault(&format!("invite{end}.ics")));
    let strictly = |files: &[&str]| merged(files, "--strict");
    assert_eq!(strictly(&[&invite, &copy]), ["03-15 18:00 Parents evening"]);
    assert_eq!(strictly(&[&invite, &moved, &copy]), ["03-22 18:00 Parents evening"]);
    assert!(strictly(&[&invite, &cancelled]).is_empty());
    assert!(strictly(&[&invite, &message("CANCEL", "UID:m@example.org")]).is_empty());
    let invited_again = moved.replace("SEQUENCE:1", "SEQUENCE:2");
    assert_eq!(strictly(&[&invite, &invited_again, &cancelled]), ["03-22 18:00 Parents evening"]);
    let renamed = invite.replace("SEQUENCE:0", "SEQUENCE:1").replace("Parents evening", "Open day");
    assert_eq!(strictly(&[&invite, &renamed]), ["03-15 18:00 Open day"]);
    let edited = [&invite, &moved]
        .map(|file| file.replace("SEQUENCE:1", "SEQUENCE:0").replace("DTSTAMP", "LAST-MODIFIED"));
    assert_eq!(strictly(&[&edited[0], &edited[1]]), ["03-22 18:00 Parents evening"]);
}

#[test]
fn other_uids_and_none_stay_apart() {
    let invite = fault("invite.ics");
    assert_eq!(merged(&[&invite, &invite.replace("UID:m", "UID:n")], "--strict").len(), 2);
    let nameless = events(&["DTSTART:20270301|SUMMARY:Swim"]);
    assert_eq!(merged(&[&nameless, &nameless], "--strict").len(), 2);
}

#[test]
fn running_numbers_join_no_unrelated_files() {
    let school = events(&[
        "UID:1|SEQUENCE:2|DTSTAMP:20261201T000000Z|DTSTART:20270301|SUMMARY:Trip",
        "UID:2|DTSTAMP:20261201T000000Z|DTSTART:20270302|SUMMARY:Training",
        "UID:3|SEQUENCE:1|STATUS:CANCELLED|DTSTART:20270303|SUMMARY:Fair",
        "UID:4|DTSTART:20270304|SUMMARY:Match|LOCATION:North",
        "UID:5|RECURRENCE-ID:20270305|DTSTART:20270306|SUMMARY:Play",
    ]);
    let club = events(&[
        "UID:1|DTSTART:20270301|SUMMARY:Paper",
        "UID:2|DTSTAMP:20261101T000000Z|DTSTART:20270402|SUMMARY:Training",
        "UID:3|DTSTART:20270303|SUMMARY:Glass",
        "UID:4|DTSTART:20270304|SUMMARY:Match|LOCATION:South",
        "UID:5|DTSTART:20270305|RRULE:FREQ=DAILY;COUNT=1|SUMMARY:Run",
    ]);
    let mut apart = [list(&school), list(&club)].concat();
    apart.sort();
    assert_eq!(merged(&[&school, &club], "--strict"), apart);
}

#[test]
fn another_file_moves_cancels_and_adds_single_occurrences() {
    let series = events(&[SERIES]);
    let moved =
        message("REQUEST", "UID:s@x|SEQUENCE:1|RECURRENCE-ID:20270308T080000Z|DTSTART:20270309T100000Z");
    let cancelled = message("CANCEL", "UID:s@x|SEQUENCE:1|RECURRENCE-ID:20270315T080000Z");
    let added = message("ADD", "UID:s@x|SEQUENCE:2|DTSTART:20270320T080000Z|SUMMARY:Swim");
    assert_eq!(
        merged(&[&series, &moved, &cancelled, &added, &series], "--strict"),
        ["03-01 09:00 Swim", "03-09 11:00 Swim", "03-20 09:00 Swim"]
    );
    assert!(merged(&[&series, &moved, &message("CANCEL", "UID:s@x|SEQUENCE:2")], "--strict").is_empty());
}

#[test]
fn a_later_export_takes_back_the_change_to_an_occurrence_that_it_lacks() {
    let stamp = "LAST-MODIFIED:20270101T000000Z";
    let change = format!("UID:s@x|{stamp}|RECURRENCE-ID:20270308T080000Z|DTSTART:20270309T100000Z");
    let earlier = events(&[&format!("{SERIES}|{stamp}"), &change]);
    let later = events(&[&format!("{SERIES}|LAST-MODIFIED:20270201T000000Z|EXDATE:20270308T080000Z")]);
    assert_eq!(merged(&[&earlier, &later], "--strict"), ["03-01 09:00 Swim", "03-15 09:00 Swim"]);
}

#[test]
fn a_revised_series_replaces_the_changes_that_other_files_made_to_the_old_one() {
    let change = "UID:s@x|SEQUENCE:1|RECURRENCE-ID:20270308T080000Z|DTSTART:20270309T100000Z|SUMMARY:Swim";
    let cancelled = message("CANCEL", "UID:s@x|SEQUENCE:1|RECURRENCE-ID:20270315T080000Z");
    let (earlier, revised) = (events(&[SERIES, change]), format!("{SERIES}|SEQUENCE:2"));
    let whole = ["03-01 09:00 Swim", "03-08 09:00 Swim", "03-15 09:00 Swim"];
    assert_eq!(merged(&[&earlier, &cancelled, &events(&[&revised])], "--strict"), whole);
    assert_eq!(merged(&[&earlier, &events(&[&revised, change])], "--strict")[1], "03-09 11:00 Swim");
    let stamped = events(&[&format!("{revised}|DTSTAMP:20270101T000000Z")]);
    let moved_later = message("REQUEST", &format!("{change}|DTSTAMP:20270201T000000Z"));
    assert_eq!(merged(&[&stamped, &moved_later], "--strict")[1], "03-09 11:00 Swim");
    desk_with(&[&earlier, &message("REQUEST", &revised)]).fails(
        &format!("events a.ics b.ics {BERLIN_2027} --strict"),
        &["`Swim` on 2027-03-09", "a newer series"],
    );
}

#[test]
fn answers_and_proposals_change_nothing() {
    let lines = "UID:m@example.org|SEQUENCE:3|DTSTART:20270401T100000Z|SUMMARY:Parents evening|\
        ATTENDEE;PARTSTAT=DECLINED:mailto:guest@example.org";
    for method in ["REPLY", "COUNTER", "DECLINECOUNTER", "REFRESH"] {
        let files = [fault("invite.ics"), message(method, lines)];
        assert_eq!(merged(&[&files[0], &files[1]], "--strict"), ["03-15 18:00 Parents evening"], "{method}");
    }
    assert!(list_with_messages(message("COUNTER", lines), &["only a proposal"]).is_empty());
    assert!(list_with_messages(message("REPLY", "UID:u"), &["only an answer"]).is_empty());
}

#[test]
fn a_copy_has_the_category_of_the_first_file_that_the_filters_keep() {
    let desk = desk_with(&[&fault("invite.ics"), &fault("invite-moved.ics")]);
    let import =
        "import = [{ file = 'a.ics', category = 'Anna' }, { file = 'b.ics', category = 'Ben', holy = true }]";
    desk.write("both.toml", import).write("one.toml", import.replace(", category = 'Anna'", ""));
    for (arguments, category) in [
        ("both.toml", "Anna"),
        ("both.toml --only-categories Ben", "Ben"),
        ("both.toml --skip-categories Anna", "Ben"),
        ("one.toml", "Ben"),
    ] {
        let list = desk.events(&format!("{arguments} {BERLIN_2027} --strict"));
        assert_eq!(list.len(), 1, "{arguments}");
        assert_holds(&list[0].to_string(), &["2027-03-22", category, "\"holy\":true"]);
    }
}

#[test]
fn a_moved_occurrence_stays_in_the_calendar_of_its_series() {
    let moved =
        message("REQUEST", "UID:s@x|SEQUENCE:1|RECURRENCE-ID:20270308T080000Z|DTSTART:20270309T100000Z");
    assert_eq!(desk_with(&[&moved, &events(&[SERIES])]).page_categories("a.ics b.ics", "name"), ["B"]);
}

#[test]
fn a_cancellation_that_may_be_meant_is_followed_with_a_warning() {
    let dentist = |uid: &str| events(&[&format!("UID:{uid}|DTSTART:20270215T100000|SUMMARY:Dentist")]);
    for (uid, cancellation) in [
        ("48213", message("CANCEL", "UID:48213|SEQUENCE:1|DTSTART:20270215T100000|SUMMARY:It is off")),
        (
            "a@x",
            events(&[
                "UID:a@x|STATUS:CANCELLED|DTSTAMP:20270101T000000Z|DTSTART:20270222T100000|SUMMARY:Dentist",
            ]),
        ),
    ] {
        assert!(merged(&[&dentist(uid), &cancellation], "").is_empty(), "{uid}");
        desk_with(&[&dentist(uid), &cancellation])
            .fails(&format!("events a.ics b.ics {BERLIN_2027} --strict"), &["`Dentist` on 2027-02-15"]);
    }
}

#[test]
fn another_feed_takes_no_day_away_silently() {
    let feed = |name: &str, lines: &str| calendar(&format!("X-WR-CALNAME:{name}|{}", event(lines)));
    let training = |name: &str, stamp: &str, days: &str| {
        feed(
            name,
            &format!(
                "UID:t@x|DTSTAMP:20270101T{stamp}Z|DTSTART:20270301|RRULE:FREQ=WEEKLY;BYDAY={days};COUNT=2|SUMMARY:Swim"
            ),
        )
    };
    for later in ["100005", "150000"] {
        let mut days = merged(&[&training("U10", "100000", "MO,TH"), &training("U12", later, "MO,WE")], "");
        days.dedup();
        assert_eq!(days, ["03-01 Swim", "03-03 Swim", "03-04 Swim"]);
    }
    let streets = [
        feed("Street A", "UID:paper@x|DTSTART:20270215|SUMMARY:Paper"),
        feed("Street B", "UID:paper@x|SEQUENCE:2|DTSTART:20270222|SUMMARY:Paper"),
    ];
    desk_with(&[&streets[0], &streets[1]])
        .fails(&format!("events a.ics b.ics {BERLIN_2027} --strict"), &["`Paper` on 2027-02-15 is left out"]);
}
