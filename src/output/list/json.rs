//! The list as JSON, an entry a line.

use serde::Serialize;

use crate::event::{Entry, EventList};

#[derive(Serialize)]
struct Record<'a> {
    date: String,
    long_date: i64,
    text: &'a str,
    kind: String,
    holy: bool,
    time: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    end_time: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    instant: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    category: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    location: Option<&'a str>,
}

impl<'a> From<Entry<'a>> for Record<'a> {
    fn from(entry: Entry<'a>) -> Self {
        let event = entry.event;
        Self {
            date: entry.date().to_string(),
            long_date: entry.date().number(),
            text: entry.text(),
            kind: entry.kind().to_string(),
            holy: entry.is_holy(),
            time: entry.time().map(|time| time.to_string()),
            end_time: event.end.filter(|_| entry.date() == event.days.last).map(|(_, time)| time.to_string()),
            instant: event.instant.map(|instant| instant.to_string()),
            category: entry.category(),
            location: entry.location(),
        }
    }
}

pub(super) fn write(list: &EventList) -> String {
    let mut json = String::from("[");
    for (index, entry) in list.entries().enumerate() {
        json += if index == 0 { "\n  " } else { ",\n  " };
        json +=
            &serde_json::to_string(&Record::from(entry)).expect("a record holds only strings and numbers");
    }
    json + "\n]\n"
}
