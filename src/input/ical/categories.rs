//! Makes categories of CATEGORIES and COLOR, and finds a calendar's own name and colour.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::component::Component;
use super::limits;
use super::report::Report;
use crate::base::{Color, Diagnostic};
use crate::event::{Category, RichText};

/// Text in a colour brighter than this grey cannot be read on paper.
const BRIGHTEST: u8 = 170;

#[derive(Default)]
pub(super) struct Categories {
    pub list: Vec<Category>,
    /// By the name in lower case.
    indices: FxHashMap<String, usize>,
    is_full: bool,
}

impl Categories {
    /// The first category that `event` names. The first of its events that has a COLOR colours it.
    pub fn of(&mut self, event: &Component<'_>, report: &mut Report<'_>) -> Option<Arc<str>> {
        // Google once gave every event the address of a schema as its category.
        let name = (event.all("CATEGORIES").flat_map(|line| line.texts()))
            .map(|name| RichText::plain(&name))
            .find(|name| !name.as_str().is_empty() && !name.as_str().contains("://"))?;
        let key = name.as_str().to_lowercase();
        if !self.indices.contains_key(&key) && self.list.len() == limits::CATEGORIES {
            if !std::mem::replace(&mut self.is_full, true) {
                let cause =
                    Diagnostic::error(format!("this file has over {} categories", limits::CATEGORIES));
                report.got_past(&event.bytes, &cause, "events of further ones have none");
            }
            return None;
        }
        let index = *self.indices.entry(key).or_insert_with(|| {
            self.list.push(Category::named(name.as_str()));
            self.list.len() - 1
        });
        let category = &mut self.list[index];
        category.color = category.color.or_else(|| color(event));
        Some(Arc::clone(&category.name))
    }
}

fn color(event: &Component<'_>) -> Option<Color> {
    let line = event.first("X-AGENDUM-COLOR").or_else(|| event.first("COLOR"))?;
    readable_color(line.value())
}

fn readable_color(value: &str) -> Option<Color> {
    Color::parse(value).ok().filter(|color| color.to_grey().0[0] <= BRIGHTEST)
}

pub(super) fn calendar_name(calendar: &Component<'_>) -> Option<Arc<str>> {
    let line = calendar.first("X-WR-CALNAME").or_else(|| calendar.first("NAME"))?;
    let name = RichText::plain(&line.text());
    let length = name.as_str().trim().chars().count();
    (1..=limits::CALENDAR_NAME).contains(&length).then(|| name.as_str().into())
}

pub(super) fn calendar_color(calendar: &Component<'_>) -> Option<Color> {
    let of_apple = || {
        let value = calendar.first("X-APPLE-CALENDAR-COLOR")?.value();
        // Two more digits may give its opacity.
        readable_color(value.get(.."#rrggbb".len()).unwrap_or(value))
    };
    color(calendar).or_else(of_apple)
}
