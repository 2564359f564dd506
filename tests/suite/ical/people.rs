//! Declined invitations and private events.

use super::{
    BERLIN_2027, calendar, desk_with, event, events, fault, list, list_with_messages, merged, without_year,
};
use crate::common::{Desk, assert_holds};

/// An invitation on this day of March. A name after a `-` declined it.
fn invitation(day: u8, organizer: &str, guests: &str) -> String {
    format!(
        "UID:i{day}@x|DTSTART:202703{day:02}|SUMMARY:Talk|ORGANIZER:mailto:{organizer}@x.org{}",
        answers(guests)
    )
}

fn answers(guests: &str) -> String {
    let line = |guest: &str| match guest.strip_prefix('-') {
        Some(name) => format!("|ATTENDEE;PARTSTAT=DECLINED:mailto:{name}@x.org"),
        None => format!("|ATTENDEE;PARTSTAT=ACCEPTED:mailto:{guest}@x.org"),
    };
    guests.split(' ').map(line).collect()
}

fn owned_by(name: &str, events: &[&str]) -> String {
    calendar(&format!(
        "X-WR-CALNAME:{name}@x.org|{}",
        events.iter().map(|lines| event(lines)).collect::<String>()
    ))
}

#[test]
fn the_settings_say_what_becomes_of_declined_and_private_events() {
    let file = fault("declined-private.ics");
    let (talk, private, maths) = ("03-15 10:00 Budget talk", "03-16 10:00 Counselling", "03-19 10:00 Maths");
    assert_eq!(list_with_messages(&file, &["note: 1 declined invitation is left out"]), [private, maths]);
    assert_eq!(merged(&[&file], "--strict --declined"), [talk, private, maths]);
    assert_eq!(merged(&[&file], "--strict --private hide"), [maths]);
    assert_eq!(merged(&[&file], "--strict --private busy"), ["03-16 10:00 Busy", maths]);
    assert_eq!(merged(&[&file], "--private busy --language fr")[0], "03-16 10:00 Occupé");

    let desk = desk_with(&[&file, &file.replace("UID:e", "UID:f")]);
    assert_eq!(desk.events(&format!("a.ics {BERLIN_2027}"))[1]["location"], "Room 12");
    desk.write("c.toml", "import = [{ file = 'a.ics', private = 'hide', declined = true }, 'b.ics']");
    assert_eq!(without_year(desk.lines(&format!("c.toml {BERLIN_2027}"))), [talk, private, maths, maths]);
}

#[test]
fn the_owner_is_known_by_the_marks_of_each_program() {
    let (mine, theirs) = (invitation(1, "boss", "-me ana"), invitation(2, "boss", "me -ana"));
    let both = event(&mine) + &event(&theirs);
    for head in ["X-WR-CALNAME:Me@X.org", "X-WR-CALNAME:Calendar|X-OWNER;CN=\"Me, I\":MAILTO:me@x.org"] {
        assert_eq!(list(calendar(&format!("{head}|{both}"))), ["03-02 Talk"], "{head}");
    }
    let thunderbird = both.replace("SUMMARY", "X-MOZ-INVITED-ATTENDEE:mailto:me@x.org|SUMMARY");
    assert_eq!(list(calendar(&thunderbird)), ["03-02 Talk"]);
    let apple = (both + &event(&invitation(3, "me", "-ben")))
        .replace(":mailto:me@x.org", ";EMAIL=me@x.org:/1/principal/");
    assert_eq!(
        list_with_messages(calendar(&apple), &["me@x.org was taken for its owner"]),
        ["03-02 Talk", "03-03 Talk"]
    );
}

#[test]
fn a_refusal_that_may_be_anothers_removes_nothing() {
    let doubt = ["note: a guest declined this"];
    let one_guest = events(&[&invitation(1, "me", "-ana"), &invitation(2, "me", "-ana")]);
    assert_eq!(list_with_messages(one_guest, &doubt).len(), 2);
    let colleagues = events(&[&invitation(1, "boss", "me -ana"), &invitation(2, "ben", "me ana")]);
    assert_eq!(list_with_messages(colleagues, &doubt).len(), 2);
    assert_eq!(
        list(owned_by("team", &[&invitation(1, "boss", "-ana"), &invitation(2, "ben", "ana")])).len(),
        2
    );
    let alarm = "DTSTART:20270301|BEGIN:VALARM|ATTENDEE;PARTSTAT=DECLINED:mailto:me@x.org|END:VALARM";
    assert_eq!(list(owned_by("me", &[alarm])).len(), 1);
}

#[test]
fn each_occurrence_has_its_own_answer() {
    let series = |guests| invitation(1, "boss", guests) + "|RRULE:FREQ=DAILY;COUNT=3";
    let second = |guests| format!("UID:i1@x|RECURRENCE-ID:20270302|DTSTART:20270302{}", answers(guests));
    assert_eq!(list(owned_by("me", &[&series("me"), &second("-me")])), ["03-01 Talk", "03-03 Talk"]);
    let only_once = owned_by("me", &[&series("-me"), &second("me")]);
    assert_eq!(list_with_messages(only_once, &["1 declined invitation is"]), ["03-02 Talk"]);

    // Ana's calendar is the newer, and Ben still goes on each day.
    let ben = owned_by("ben", &[&series("ana ben")]);
    let newer = |lines: String| lines + "|DTSTAMP:20270201T000000Z";
    for ana in [
        owned_by("ana", &[&newer(series("-ana ben"))]),
        owned_by("ana", &[&series("ana ben"), &newer(second("-ana ben"))]),
        owned_by("ana", &[&series("ana ben"), &newer(second("-ana ben") + "|STATUS:CANCELLED")]),
        owned_by("ana", &[&newer(series("ana ben") + "|EXDATE:20270302")]),
    ] {
        assert!(list(&ana).len() < 3);
        assert_eq!(merged(&[&ana, &ben], "--strict"), ["03-01 Talk", "03-02 Talk", "03-03 Talk"]);
    }
}

#[test]
fn the_latest_answer_holds_until_the_guests_are_asked_anew() {
    let accepted = owned_by("me", &[&invitation(1, "boss", "me")]);
    let declined = owned_by("me", &[&(invitation(1, "boss", "-me") + "|DTSTAMP:20270201T000000Z")]);
    assert!(merged(&[&accepted, &declined], "--strict").is_empty());
    let moved = events(&["UID:i1@x|SEQUENCE:1|DTSTART:20270305|SUMMARY:Talk"]);
    assert_eq!(merged(&[&declined, &moved], "--strict"), ["03-05 Talk"]);
}

#[test]
fn nothing_of_a_private_event_reaches_an_output_or_a_message() {
    let secrets = "SUMMARY:Secret~|Secret, too|LOCATION:Secret clinic|CATEGORIES:Secret matters";
    let file = events(&[
        &format!("UID:p@x|CLASS:CONFIDENTIAL|DTSTART:20270301T090000|RRULE:FREQ=DAILY;COUNT=2|{secrets}"),
        &format!("UID:p@x|RECURRENCE-ID:20270302T090000|DTSTART:20270303T090000|{secrets}"),
        "UID:q@x|CLASS:PRIVATE|DTSTART:20270401|SUMMARY:Secret",
        "UID:q@x|SEQUENCE:1|DTSTART:20270402|SUMMARY:Secret",
        "DTSTART:20270501|CLASS:PUBLIC|SUMMARY:Fête à l'été, déjà|CATEGORIES:Open",
    ]);
    let damaged: Vec<u8> = file.bytes().map(|byte| if byte == b'~' { 0xff } else { byte }).collect();
    let desk = Desk::with("a.ics", damaged);
    desk.write(
        "b.ics",
        events(&["UID:p@x|RECURRENCE-ID:20270301T090000|DTSTART:20270228T090000|SUMMARY:Secret"]),
    );
    desk.write("all.tex", "<% for category in categories %><< category.name >><% endfor %>");
    let said = |command: &str, way: &str| {
        let outcome = desk.run(&format!("{command} a.ics b.ics {BERLIN_2027} --verbose --private {way}"));
        outcome.stdout + &outcome.stderr
    };
    for command in [
        "events --format json",
        "events --format csv",
        "events --format ics",
        "events --only-categories none",
        "build --style wall --template all.tex -o -",
    ] {
        assert_holds(&said(command, "show"), &["Secret"]);
        for way in ["busy", "hide"] {
            let said = said(command, way);
            assert!(!said.contains("Secret"), "{said}");
            assert_holds(&said, &["Open", "not valid UTF-8", "cannot be read"]);
        }
    }
    let busy = desk.lines(&format!("a.ics b.ics {BERLIN_2027} --private busy"));
    assert_eq!(busy[..3], ["2027-02-28 09:00 Busy", "2027-03-03 09:00 Busy", "2027-04-02 Busy"]);
}
