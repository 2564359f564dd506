//! What `agendum date` says about a day, as text and as JSON.

use serde::Serialize;

use crate::date::{Calendar, LongDate};

/// Western and Orthodox Easter. Before a reform, the West kept the Julian rules too.
fn easters(date: LongDate, calendar: Calendar) -> [Option<LongDate>; 2] {
    let western = if calendar == Calendar::Julian { Calendar::Gregorian } else { calendar };
    [western, Calendar::Julian].map(|rules| rules.easter(calendar.ymd(date).year).ok())
}

#[derive(Serialize)]
struct Record {
    gregorian: String,
    julian: String,
    jdn: i64,
    long_date: i64,
    weekday: String,
    iso_week: u8,
    iso_week_year: i32,
    day_of_year: u16,
    julian_period: i32,
    julian_period_year: u16,
    western_easter: Option<String>,
    orthodox_easter: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    until: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    days: Option<i64>,
}

pub(super) fn as_json(date: LongDate, until: Option<LongDate>, calendar: Calendar) -> String {
    let (iso_week_year, iso_week) = date.iso_week();
    let (julian_period, julian_period_year) = date.julian_period();
    let [western_easter, orthodox_easter] = easters(date, calendar).map(|day| day.map(|day| day.to_string()));
    let record = Record {
        gregorian: date.to_string(),
        julian: Calendar::Julian.ymd(date).to_string(),
        jdn: date.jdn(),
        long_date: date.number(),
        weekday: date.weekday().to_string(),
        iso_week,
        iso_week_year,
        day_of_year: calendar.day_of_year(date),
        julian_period,
        julian_period_year,
        western_easter,
        orthodox_easter,
        until: until.map(|until| until.to_string()),
        days: until.map(|until| date.days_until(until)),
    };
    serde_json::to_string_pretty(&record).expect("a record holds only strings and numbers") + "\n"
}

pub(super) fn as_text(date: LongDate, until: Option<LongDate>, calendar: Calendar) -> String {
    let in_full = |calendar: Calendar| format!("{}, {}", calendar.ymd(date), in_words(date, calendar));
    let in_both =
        |day| format!("{} ({} Julian)", in_words(day, Calendar::Gregorian), in_words(day, Calendar::Julian));
    let ((week_year, week), (period, period_year)) = (date.iso_week(), date.julian_period());
    let year_length = calendar.year(calendar.ymd(date).year).day_count();
    let [western, orthodox] = easters(date, calendar).map(|day| day.map(in_both));
    let rows = [
        ("Gregorian", Some(in_full(Calendar::Gregorian))),
        ("Julian", Some(in_full(Calendar::Julian))),
        ("Weekday", Some(date.weekday().to_string())),
        ("ISO week", Some(format!("{week} of {week_year}"))),
        ("Day of year", Some(format!("{} of {year_length}", calendar.day_of_year(date)))),
        ("Julian day", Some(date.jdn().to_string())),
        ("Long date", Some(date.number().to_string())),
        ("Julian Period", Some(format!("year {period_year} of period {period}"))),
        ("Western Easter", western),
        ("Orthodox Easter", orthodox),
        (
            "Days",
            until.map(|until| format!("{} until {}", date.days_until(until), in_words(until, calendar))),
        ),
    ];
    rows.into_iter().filter_map(|(label, value)| Some(format!("{label:17}{}\n", value?))).collect()
}

/// Such as `4 March 1901 BC`.
fn in_words(date: LongDate, calendar: Calendar) -> String {
    let ymd = calendar.ymd(date);
    let year = match ymd.year {
        ..=0 => format!("{} BC", 1 - ymd.year),
        1..=999 => format!("AD {}", ymd.year),
        year => year.to_string(),
    };
    format!("{} {} {year}", ymd.day, ymd.year_month().month_name())
}
