//! An event's `time` and `end_time`, in English and in other languages.

use crate::common::Desk;

fn desk(tag: &str, events: &[String]) -> Desk {
    let events: String =
        events.iter().map(|lines| format!("[[event]]\ndate = 2027-03-01\n{lines}\n")).collect();
    Desk::with("agenda.toml", format!("language = \"{tag}\"\nyear = 2027\ninclude = []\n{events}"))
}

#[test]
fn times_and_ranges() {
    for (tag, cases) in [
        (
            "en",
            "9:30-11:00 = 09:30-11:00 | 9.30 – 11 = 09:30-11:00 | 14-16 = 14:00-16:00 | 9-11 am = 09:00-11:00",
        ),
        (
            "en",
            "2-4 pm = 14:00-16:00 | 11-1pm = 11:00-13:00 | from 9am to 5 = 09:00-17:00 | 7pm-9:30 = 19:00-21:30",
        ),
        (
            "en",
            "22:00-02:00 = 22:00-02:00 | 22-2 = 22:00-02:00 | 8pm-midnight = 20:00-00:00 | 18:00-24:00 = 18:00-00:00",
        ),
        (
            "de",
            "9.30 Uhr = 09:30 | um 19 Uhr = 19:00 | 9 Uhr 30 = 09:30 | 9-11 Uhr = 09:00-11:00 | 6-14 = 06:00-14:00",
        ),
        (
            "de",
            "von 9.30 bis 11 Uhr = 09:30-11:00 | halb 8 abends = 19:30 | 2 Uhr nachts = 02:00 | 9:30 pm = 21:30",
        ),
        (
            "fr",
            "9h30 = 09:30 | à 9 h 30 = 09:30 | de 9h à 11h = 09:00-11:00 | 9h-11h30 = 09:00-11:30 | midi = 12:00",
        ),
        ("fr", "de 9h à 11 = 09:00-11:00 | 8 heures du soir = 20:00 | de 20h à minuit = 20:00-00:00"),
        ("es", "a las 9 y media = 09:30 | de 5 a 7 de la tarde = 17:00-19:00 | 12 de la noche = 00:00"),
        ("es", "11 del mediodía = 11:00 | 2 del mediodía = 14:00"),
        (
            "it",
            "alle 9 = 09:00 | ore 9.30 = 09:30 | dalle 9 alle 11 = 09:00-11:00 | alle 3 del pomeriggio = 15:00",
        ),
        (
            "nl",
            "om 9.30 uur = 09:30 | 9u30 = 09:30 | van 9 tot 11 uur = 09:00-11:00 | half 1 's middags = 12:30",
        ),
        ("pt", "às 9h = 09:00 | das 9h às 11h30 = 09:00-11:30 | meio-dia = 12:00"),
        ("ca", "a les 9.30 h = 09:30 | de 9 a 11 = 09:00-11:00 | a les 8 del vespre = 20:00"),
        ("ja", "午後3時半 = 15:30 | 9時5分 = 09:05 | 午後3時～5時 = 15:00-17:00"),
        ("ru", "в 7 вечера = 19:00 | с 9 до 11 = 09:00-11:00"),
    ] {
        let event =
            |case: &str| format!("text = \"{case}\"\ntime = \"{}\"", case.split_once(" = ").unwrap().0);
        let events: Vec<String> = cases.split(" | ").map(event).collect();
        let entries = desk(tag, &events).events("--strict");
        assert_eq!(entries.len(), events.len(), "{cases}");
        for entry in entries {
            let times: Vec<&str> =
                ["time", "end_time"].iter().filter_map(|key| entry[key].as_str()).collect();
            let (typed, expected) = entry["text"].as_str().unwrap().split_once(" = ").unwrap();
            assert_eq!(times.join("-"), expected, "{tag}: {typed}");
        }
    }
}

#[test]
fn an_end_is_given_once() {
    let with_end =
        |tag, time: &str, end: &str| desk(tag, &[format!("text = 'X'\ntime = '{time}'\nend_time = '{end}'")]);
    assert_eq!(with_end("nl", "9 uur", "tot 11.30 uur").events("")[0]["end_time"], "11:30");
    with_end("en", "9:00-11:00", "12:00").fails("events", &["give the end once"]);
}

#[test]
fn doubtful_times_are_errors() {
    for (tag, time, expected) in [
        ("en", "9:30-5:00", "\"09:30-17:00\", or \"09:30-05:00\""),
        ("en", "8-midnight", "\"08:00-24:00\" or \"20:00-24:00\""),
        ("en", "7-9", "9-11 am"),
        ("en", "09:30:00-05:00", "not a time of day"),
        ("en", "9:30-25:00", "not a time of day"),
        ("en", "9:30-", "not a time of day"),
        ("de", "halb 10", "09:30 or 21:30"),
        ("de", "halb 3 bis 17 Uhr", "02:30 or 14:30"),
        ("de", "bis 11 Uhr", "9.30 Uhr"),
        ("de", "9-5 Uhr", "two ways"),
        ("es", "a las 5", "05:00 or 17:00"),
        ("es", "12 de la mañana", "not a time of day"),
        ("it", "dalle 3 alle 5", "two ways"),
        ("ca", "dos quarts de deu", "not a time of day"),
    ] {
        desk(tag, &[format!("text = 'X'\ntime = '{time}'")])
            .fails("events", &[&format!("`{time}`"), expected]);
    }
}
