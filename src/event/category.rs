//! Categories: whose event is whose.

use std::sync::Arc;

use super::{Event, Kind};
use crate::base::{Color, Locate, Result, unknown_name};
use crate::settings::Settings;

/// For categories without a colour of their own. None is close to the holidays' red.
const PALETTE: [[u8; 3]; 8] = [
    [0x23, 0x62, 0xa2],
    [0x2e, 0x7d, 0x32],
    [0x73, 0x40, 0xa3],
    [0xc2, 0x5e, 0x00],
    [0x00, 0x79, 0x7c],
    [0xc2, 0x33, 0x7d],
    [0x7a, 0x4e, 0x2d],
    [0x5f, 0x6b, 0x00],
];

#[derive(Clone, Debug)]
pub(crate) struct Category {
    pub name: Arc<str>,
    pub color: Option<Color>,
    /// Makes holidays of all its events' days.
    pub holy: bool,
}

impl Category {
    pub fn named(name: &str) -> Self {
        Self { name: name.trim().into(), color: None, holy: false }
    }

    pub fn is_called(&self, name: &str) -> bool {
        *self.name == *name || self.name.to_lowercase() == name.trim().to_lowercase()
    }
}

/// Applies the categories' marks and the filters to `events`. Returns the categories that
/// are left, each with a colour that does not depend on the filters or the period.
pub(super) fn apply(
    known: &[Category],
    settings: &Settings,
    events: &mut Vec<Event>,
) -> Result<Vec<Category>> {
    let names: Vec<&str> = known.iter().map(|category| &*category.name).collect();
    for (key, filter) in
        [("only_categories", &settings.only_categories), ("skip_categories", &settings.skip_categories)]
    {
        if let Some(name) =
            filter.iter().flatten().find(|name| !known.iter().any(|category| category.is_called(name)))
        {
            return Err(unknown_name("category", name, &names)
                .hint("give events a `category`, or import a file with one"))
            .at(settings.origin(key));
        }
    }
    let mut spare = PALETTE
        .map(Color)
        .into_iter()
        .filter(|color| known.iter().all(|category| category.color != Some(*color)))
        .cycle();
    let mut kept: Vec<Category> = known
        .iter()
        .map(|category| Category { color: category.color.or_else(|| spare.next()), ..category.clone() })
        .collect();
    kept.retain(|category| {
        let is_among = |names: &Vec<String>| names.iter().any(|name| category.is_called(name));
        settings.only_categories.as_ref().is_none_or(is_among)
            && !settings.skip_categories.as_ref().is_some_and(is_among)
    });
    events.retain_mut(|event| {
        let Some(name) = &event.category else {
            return event.kind != Kind::Custom || settings.only_categories.is_none();
        };
        let Some(category) = kept.iter().find(|category| category.is_called(name)) else { return false };
        event.holy |= category.holy;
        event.category = Some(Arc::clone(&category.name));
        true
    });
    Ok(kept)
}
