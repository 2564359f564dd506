//! The types of settings' values, and how each is read from text.

use super::{Location, PhotoFit};
use crate::base::{Color, Diagnostic, Encoding, Length, Paper, Result, SearchWord, keywords};
use crate::date::{
    Calendar, DateOrder, LongDate, WeekNumbers, Weekday, Written, Ymd, parse_month, parse_year,
};

/// How a setting is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// One word, number or text.
    Single,
    /// Two numbers, in one text or as a list.
    Pair,
    /// Any number of items.
    List,
    /// A list of `name=value`, which is a table in a file.
    Table,
    /// True or false.
    Switch,
}

pub(crate) trait Value: Sized {
    const SHAPE: Shape = Shape::Single;
    const WORDS: &[&str] = &[];

    fn read(text: &str) -> Result<Self>;

    /// Reads the items of a TOML array.
    fn read_items(items: &[&str]) -> Result<Self> {
        Self::read(&items.join(","))
    }
}

impl<T: Value> Value for Vec<T> {
    const SHAPE: Shape = Shape::List;
    const WORDS: &[&str] = T::WORDS;

    fn read(text: &str) -> Result<Self> {
        Self::read_items(&[text])
    }

    fn read_items(items: &[&str]) -> Result<Self> {
        items.iter().map(|item| T::read(item)).collect()
    }
}

impl Value for bool {
    const SHAPE: Shape = Shape::Switch;

    fn read(text: &str) -> Result<Self> {
        text.parse().map_err(|_| Diagnostic::error(format!("`{text}` is neither true nor false")))
    }
}

macro_rules! read_with {
    ($shape:ident: $($type:ty => $read:expr,)+) => {
        $(impl Value for $type {
            const SHAPE: Shape = Shape::$shape;

            fn read(text: &str) -> Result<Self> {
                $read(text)
            }
        })+
    };
}

read_with! {
    Single:
    String => |text: &str| Ok(text.to_owned()),
    u16 => read_count,
    Year => |text| parse_year(text).map(Year),
    Month => |text| parse_month(text).map(Month),
    Ymd => Written::parse_full,
    Day => |text| Written::parse_full(text).map(Day::Written),
    Calendar => Calendar::reform,
    Weekday => Weekday::parse,
    Paper => Paper::parse,
    Length => Length::parse,
    Color => Color::parse,
    SaturdayColor => read_saturday_color,
    Encoding => Encoding::parse,
    SearchWord => SearchWord::parse,
    PageRange => read_page_range,
}

read_with! {
    Pair:
    Location => Location::parse,
    Hours => read_hours,
}

macro_rules! read_keywords {
    ($($type:ty),+) => {
        $(impl Value for $type {
            const WORDS: &[&str] = <$type>::WORDS;

            fn read(text: &str) -> Result<Self> {
                Self::parse(text)
            }
        })+
    };
}

read_keywords!(
    CalendarName,
    Clock,
    DateOrder,
    Duplex,
    Epiphany,
    Extra,
    Hemisphere,
    OrthodoxCalendar,
    Period,
    PhotoFit,
    Private,
    Punch,
    Routine,
    Ruling,
    SecondCalendar,
    Set,
    WeekNumbers,
    YearNumbering
);

keywords! { CalendarName("calendar") { Gregorian = "gregorian", Julian = "julian", } }

keywords! {
    /// Whether times print with 12 or 24 hours.
    Clock("clock") { Twelve = "12", TwentyFour = "24", }
}

keywords! {
    /// The edge over which a printer turns a sheet.
    Duplex("duplex edge") { LongEdge = "long-edge", ShortEdge = "short-edge", None = "none", }
}

keywords! {
    /// The day of Epiphany.
    Epiphany("day for Epiphany") { Sunday = "sunday", SixthOfJanuary = "6-january", }
}

keywords! {
    /// Sets the seasons and the shape of the moon.
    Hemisphere("hemisphere") { North = "north", South = "south", }
}

keywords! {
    /// The calendar that fixed Orthodox feasts follow.
    OrthodoxCalendar("calendar") { Old = "old", New = "new", }
}

keywords! {
    /// The days to cover: a year, September to May, a month, or the terms of an agenda file.
    Period("period") { Year = "year", Academic = "academic", Month = "month", Terms = "terms", }
}

keywords! {
    /// What becomes of the private events of a calendar.
    Private("way to print private events") { Show = "show", Busy = "busy", Hide = "hide", }
}

keywords! {
    /// What becomes of events that come weekly or oftener.
    Routine("way to print routine") { Auto = "auto", Show = "show", Fold = "fold", Hide = "hide", }
}

keywords! {
    /// How areas for notes are ruled.
    Ruling("ruling") { Lined = "lined", Dotted = "dotted", Squared = "squared", Blank = "blank", Checklist = "checklist", }
}

keywords! {
    /// How years before AD 1 are printed: 44 BC or -43.
    YearNumbering("year numbering") { Historical = "historical", Astronomical = "astronomical", }
}

keywords! {
    /// The binding whose holes are marked.
    Punch("binding") {
        Wire = "wire",
        TwoRing = "2-ring",
        FourRing = "4-ring",
        SixRing = "6-ring",
    }
}

keywords! {
    /// Pages that any style can have added.
    Extra("extra page") {
        Cover = "cover",
        YearOverview = "year-overview",
        MonthGrids = "month-grids",
        HolidayList = "holiday-list",
        PersonalDetails = "personal-details",
        NextYear = "next-year",
        Addresses = "addresses",
        Habits = "habits",
        WeekReview = "week-review",
        None = "none",
    }
}

keywords! {
    /// A calendar whose dates are printed beside the usual ones.
    SecondCalendar("calendar") {
        Julian = "julian",
        Hebrew = "hebrew",
        Islamic = "islamic",
        IslamicCivil = "islamic-civil",
        Persian = "persian",
        Chinese = "chinese",
        Korean = "korean",
        Japanese = "japanese",
        None = "none",
    }
}

keywords! {
    /// A set of computed events.
    Set("set of events") {
        Moons = "moons",
        Seasons = "seasons",
        Feasts = "feasts",
        OrthodoxFeasts = "orthodox-feasts",
        JewishFeasts = "jewish-feasts",
        IslamicFeasts = "islamic-feasts",
        ChineseFeasts = "chinese-feasts",
        Eclipses = "eclipses",
        ClockChanges = "clock-changes",
        Sun = "sun",
        Observances = "observances",
        SchoolHolidays = "school-holidays",
        SolarTerms = "solar-terms",
        Rokuyo = "rokuyo",
        NameDays = "name-days",
        Parashot = "parashot",
        Default = "default",
        None = "none",
    }
}

/// The value of `cover` that takes a style's own cover away.
pub(crate) const NO_COVER: &str = "none";

/// A day in a setting. Any file may yet set the calendar in force, so it is kept as it was given.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Day {
    /// To be read in the calendar in force.
    Written(Ymd),
    /// From a program. It is the same day in every calendar.
    Exact(LongDate),
}

impl Day {
    pub fn ymd(self, calendar: Calendar) -> Ymd {
        match self {
            Self::Written(ymd) => ymd,
            Self::Exact(date) => calendar.ymd(date),
        }
    }
}

/// An astronomical year.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Year(pub i32);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Month(pub u8);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SaturdayColor {
    None,
    /// That of Sundays and holidays.
    Accent,
    Own(Color),
}

/// From one full hour to a later one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hours {
    pub start: u8,
    pub end: u8,
}

/// Page numbers from 1, both included. Without a `last` it runs to the end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PageRange {
    pub first: usize,
    pub last: Option<usize>,
}

fn read_count(text: &str) -> Result<u16> {
    text.trim().parse().map_err(|_| {
        Diagnostic::error(format!("`{text}` is not a count")).hint("give a whole number from 0 to 65535")
    })
}

fn read_saturday_color(text: &str) -> Result<SaturdayColor> {
    match text.trim().to_ascii_lowercase().as_str() {
        "none" => Ok(SaturdayColor::None),
        "accent" => Ok(SaturdayColor::Accent),
        _ => Color::parse(text).map(SaturdayColor::Own),
    }
}

fn read_hours(text: &str) -> Result<Hours> {
    text.split_once(['-', '–', ','])
        .and_then(|(start, end)| {
            Some(Hours { start: start.trim().parse().ok()?, end: end.trim().parse().ok()? })
        })
        .filter(|hours| hours.start < hours.end && hours.end <= 24)
        .ok_or_else(|| {
            Diagnostic::error(format!("`{text}` is not a range of hours"))
                .hint("write two hours from 0 to 24, like `7-21`")
        })
}

fn read_page_range(text: &str) -> Result<PageRange> {
    let page = |text: &str| text.trim().parse::<usize>().ok().filter(|&page| page > 0);
    let (first, last) = text.split_once(['-', '–']).unwrap_or((text, text));
    page(first)
        .and_then(|first| match page(last) {
            None if last.trim().is_empty() => Some(PageRange { first, last: None }),
            last => (last? >= first).then_some(PageRange { first, last }),
        })
        .ok_or_else(|| {
            Diagnostic::error(format!("`{text}` is not a range of pages"))
                .hint("write it like `3`, `4-9` or `12-`; pages count from 1")
        })
}
