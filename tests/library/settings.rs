//! Each typed method sets what its key does.

use std::collections::BTreeSet;

use agendum::choices::*;
use agendum::chrono::{self, Month};
use agendum::{Calendar, Color, ErrorKind, Input, OwnEvent, Settings, Weekday, When};

use crate::{day, in_repo, lines, load, sandbox};

/// Those that have a small language of their own, and so are set as text.
const ONLY_AS_TEXT: [&str; 3] = ["columns", "encoding", "photo_focus"];
/// As text, these name a day only once the calendar is known. They have a test of their own.
const DAYS: [&str; 3] = ["from", "to", "rotation_from"];

/// Compares each call with the keys and texts after it, and gives all those keys.
macro_rules! same_as_text {
    ($($method:ident($($value:expr),*) => $($key:literal = $text:literal),+;)+) => {{
        let mut keys = BTreeSet::new();
        $(
            let (mut typed, mut written) = (Settings::new(), Settings::new());
            let _ = typed.$method($($value),*);
            $(written.set($key, $text).unwrap(); keys.insert($key);)+
            assert_eq!(format!("{typed:?}"), format!("{written:?}"), stringify!($method));
        )+
        keys
    }};
}

#[test]
fn every_setting_has_a_typed_method() {
    let covered = same_as_text! {
        year(-43) => "year" = "44 BC";
        month(Month::March) => "month" = "3";
        period(Period::Academic) => "period" = "academic";
        today(day(44, 1, 2)) => "today" = "2 January AD 44";
        calendar(Calendar::Julian) => "calendar" = "julian";
        calendar(Calendar::reform("rome").unwrap()) => "reform" = "rome";
        country("DE-BY") => "country" = "DE-BY";
        timezone(agendum::chrono_tz::Asia::Tokyo) => "timezone" = "Asia/Tokyo";
        include([Set::Moons, Set::NameDays]) => "include" = "moons,name-days";
        holidays(["US", "FR"]) => "holidays" = "US,FR";
        epiphany(Epiphany::SixthOfJanuary) => "epiphany" = "6-january";
        orthodox_calendar(OrthodoxCalendar::New) => "orthodox_calendar" = "new";
        location(-33.87, 151.21) => "location" = "-33.87,151.21";
        candle_minutes(40) => "candle_minutes" = "40";
        name_days("HU") => "name_days" = "HU";
        hemisphere(Hemisphere::South) => "hemisphere" = "south";
        date_order(DateOrder::MonthFirst) => "date_order" = "mdy";
        declined(true) => "declined" = "true";
        private(Private::Busy) => "private" = "busy";
        offline(true) => "offline" = "true";
        rotation(["A", "B"]) => "rotation" = "A,B";
        only_categories(["a, b"]) => "only_categories" = "a\\, b";
        skip_categories(vec![String::from("a")]) => "skip_categories" = "a";
        only_text(["a, b", "c"]) => "only_text" = "a\\, b,c";
        skip_text(["a"]) => "skip_text" = "a";
        language("ca") => "language" = "ca";
        clock(Clock::Twelve) => "clock" = "12";
        weekend([Weekday::Friday, Weekday::Saturday]) => "weekend" = "fri,sat";
        year_numbering(YearNumbering::Astronomical) => "year_numbering" = "astronomical";
        style("wall") => "style" = "wall";
        paper(PaperName::HalfLetter) => "paper" = "half-letter";
        paper_mm(95.5, 171.0) => "paper" = "95.5x171mm";
        week_start(chrono::Weekday::Sun) => "week_start" = "sunday";
        week_numbers(WeekNumbers::Jan1) => "week_numbers" = "jan1";
        weekdays([Weekday::Monday, Weekday::Friday]) => "weekdays" = "mon,fri";
        second_calendar(SecondCalendar::Hebrew) => "second_calendar" = "hebrew";
        title("a") => "title" = "a";
        owner("a") => "owner" = "a";
        extras([Extra::Cover]) => "extras" = "cover";
        cover("dial") => "cover" = "dial";
        cover_picture("a.jpg") => "cover_picture" = "a.jpg";
        month_tabs(true) => "month_tabs" = "true";
        fallback_fonts(["a.ttf"]) => "fallback_fonts" = "a.ttf";
        habits(["a"]) => "habits" = "a";
        week_prompts(["a"]) => "week_prompts" = "a";
        day_prompts(["a"]) => "day_prompts" = "a";
        sayings("a.txt") => "sayings" = "a.txt";
        shared_weekend(false) => "shared_weekend" = "false";
        lessons(6) => "lessons" = "6";
        address_pages(2) => "address_pages" = "2";
        notes_pages(2) => "notes_pages" = "2";
        day_notes(2) => "day_notes" = "2";
        ruling(Ruling::Dotted) => "ruling" = "dotted";
        hours(7..21) => "hours" = "7-21";
        theme("mono") => "theme" = "mono";
        accent(Color::rgb(1, 2, 255)) => "accent" = "#0102ff";
        saturday_color(None) => "saturday_color" = "none";
        saturday_color(Color::parse("teal").ok()) => "saturday_color" = "teal";
        font("serif") => "font" = "serif";
        photos("a") => "photos" = "a";
        captions(["a"]) => "captions" = "a";
        photo_fit(PhotoFit::Fill) => "photo_fit" = "fill";
        routine(Routine::Fold) => "routine" = "fold";
        locations(false) => "locations" = "false";
        legend(true) => "legend" = "true";
        daily_moon(true) => "daily_moon" = "true";
        fold_sixth_row(true) => "fold_sixth_row" = "true";
        ruler(true) => "ruler" = "true";
        one_sheet(true) => "one_sheet" = "true";
        left_handed(true) => "left_handed" = "true";
        pages([1..=1, 4..=9]) => "pages" = "1,4-9";
        booklet(PaperName::A4) => "booklet" = "a4";
        signature(4) => "signature" = "4";
        duplex(Duplex::ShortEdge) => "duplex" = "short-edge";
        cut_and_stack(true) => "cut_and_stack" = "true";
        bleed_mm(3.0) => "bleed" = "3mm";
        crop_marks(true) => "crop_marks" = "true";
        binding_margin_mm(7.5) => "binding_margin" = "7.5mm";
        punch(Punch::FourRing) => "punch" = "4-ring";
    };
    let schema = std::fs::read_to_string(in_repo("schemas/agenda.schema.json")).unwrap();
    let schema: serde_json::Value = serde_json::from_str(&schema).unwrap();
    let keys = schema["properties"].as_object().unwrap().keys().map(String::as_str);
    let not_settings = ["typed_in", "typed_order", "import", "category", "words", "term", "event"];
    let uncovered: Vec<&str> = keys
        .filter(|key| !covered.contains(key) && !DAYS.contains(key) && !not_settings.contains(key))
        .collect();
    assert_eq!(uncovered, ONLY_AS_TEXT);
}

#[test]
fn a_value_that_the_setting_cannot_have_is_refused_and_changes_nothing() {
    let mut settings = Settings::new();
    let errors = [
        settings.year(i32::MAX).err(),
        settings.location(91.0, 0.0).err(),
        settings.location(f64::NAN, 0.0).err(),
        settings.paper_mm(10.0, 100.0).err(),
        settings.paper_mm(f32::NAN, f32::INFINITY).err(),
        settings.bleed_mm(-1.0).err(),
        settings.hours(7..25).err(),
        settings.lessons(0).err(),
        settings.pages([0..=1]).err(),
        settings.only_text([""]).err(),
        settings.set("colour", "red").err(),
    ];
    for (place, error) in errors.into_iter().enumerate() {
        assert_eq!(error.map(|error| error.kind()), Some(ErrorKind::Setting), "{place}");
    }
    assert_eq!(format!("{settings:?}"), format!("{:?}", Settings::new()));
}

#[test]
fn too_large_a_paper_names_the_limit() {
    let error = Settings::new().set("paper", "201x100in").unwrap_err();
    assert!(error.to_string().contains("200in"), "{error}");
    let error = Settings::new().set("paper", "95x171").unwrap_err();
    assert!(error.to_string().contains("95x171mm"), "{error}");
}

#[test]
fn a_day_in_a_setting_stays_that_day_in_every_calendar() {
    for calendar in ["gregorian", "julian"] {
        let file = Input::bytes("a.toml", format!("calendar = '{calendar}'"));
        let events = Input::events([OwnEvent::new("x", When::rule("every Monday in week A"))], []);
        let mut settings = Settings::new();
        settings.include([]).first_day(day(2027, 3, 1)).last_day(day(2027, 3, 29));
        settings.rotation(["A", "B"]).rotation_from(day(2027, 3, 1));
        let agenda = load(&sandbox(), &[events, file], &settings).unwrap();
        assert_eq!(lines(&agenda), ["2027-03-01 x", "2027-03-15 x", "2027-03-29 x"], "{calendar}");
    }
}

#[test]
fn choices_and_colours_are_read_from_their_words() {
    assert_eq!("Half_Letter".parse::<PaperName>().unwrap(), PaperName::HalfLetter);
    assert_eq!("a44".parse::<PaperName>().unwrap_err().kind(), ErrorKind::Setting);
    assert_eq!(Color::parse("zz").unwrap_err().kind(), ErrorKind::Setting);
}
