//! The list for people to read.

use crate::base::controls;
use crate::event::EventList;

pub(super) fn write(list: &EventList) -> String {
    let mut lines = String::new();
    for entry in list.entries() {
        let time = entry.time().map(|time| time.to_string()).unwrap_or_default();
        let category = entry.category().map(|name| format!(" [{name}]")).unwrap_or_default();
        let mark = if entry.is_holy() { '*' } else { ' ' };
        let (date, weekday) = (list.calendar.ymd(entry.date()), entry.date().weekday().to_string());
        let text = controls::removed(&format!("{}{category}", entry.text()));
        lines += &format!("{date} {weekday:.3} {time:5} {mark} {text}\n");
    }
    lines
}
