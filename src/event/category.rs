//! Categories: whose event is whose.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Event, Kind, Priority, RichText};
use crate::base::{Color, ErrorKind, Origin, Result, SearchWord, unknown_name};
use crate::settings::Settings;

/// For categories without a colour of their own. None is close to the holidays' red. The last four lie
/// as far as small text allows from the rest, from black and from that red: by CIEDE2000 at least 16,
/// and at least 9 for readers with protanopia or deuteranopia (as Machado et al. simulate them).
pub(crate) const PALETTE: [[u8; 3]; 12] = [
    [0x23, 0x62, 0xa2],
    [0x2e, 0x7d, 0x32],
    [0x73, 0x40, 0xa3],
    [0xc2, 0x5e, 0x00],
    [0x00, 0x79, 0x7c],
    [0xc2, 0x33, 0x7d],
    [0x7a, 0x4e, 0x2d],
    [0x5f, 0x6b, 0x00],
    [0x30, 0x38, 0x68],
    [0x98, 0x60, 0x60],
    [0x10, 0x48, 0x48],
    [0x78, 0x08, 0x40],
];

#[derive(Clone, Debug)]
pub(crate) struct Category {
    pub name: Arc<str>,
    pub color: Option<Color>,
    /// Makes holidays of all its events' days.
    pub holy: bool,
    /// Colours the whole days of its events.
    pub shade: bool,
    /// For those of its events that have none of their own or from an import.
    pub priority: Option<Priority>,
    /// It takes in the events that have one of these words in their text.
    pub matches: Vec<(SearchWord, Origin)>,
}

impl Category {
    pub fn named(name: &str) -> Self {
        Self {
            name: RichText::plain(name).as_str().into(),
            color: None,
            holy: false,
            shade: false,
            priority: None,
            matches: Vec::new(),
        }
    }

    /// Case makes no difference.
    pub fn is_called(&self, name: &str) -> bool {
        if self.name.is_ascii() && name.is_ascii() {
            self.name.eq_ignore_ascii_case(name.trim())
        } else {
            self.name.to_lowercase() == RichText::plain(name).as_str().to_lowercase()
        }
    }
}

/// Applies the filters and the categories' priorities to `events`. Returns the categories that are
/// left, each with a colour that does not depend on the filters or the period.
pub(super) fn apply(
    known: &[Category],
    settings: &Settings,
    events: &mut Vec<Event>,
) -> Result<Vec<Category>> {
    let mut all = known.to_vec();
    let mut places: FxHashMap<Arc<str>, usize> = FxHashMap::default();
    for name in events.iter().filter_map(|event| event.category.as_ref()) {
        places.entry(Arc::clone(name)).or_insert_with(|| {
            all.iter().position(|category| category.is_called(name)).unwrap_or_else(|| {
                all.push(Category::named(name));
                all.len() - 1
            })
        });
    }
    check_filter(&all, settings, "only_categories", &settings.only_categories)?;
    check_filter(&all, settings, "skip_categories", &settings.skip_categories)?;
    fill_in_colors(&mut all);
    let only = settings.only_categories.as_ref().filter(|names| !names.is_empty());
    let is_kept = |category: &Category| {
        let is_among = |names: &Vec<String>| names.iter().any(|name| category.is_called(name));
        only.is_none_or(is_among) && !settings.skip_categories.as_ref().is_some_and(is_among)
    };
    events.retain_mut(|event| match &mut event.category {
        Some(name) => {
            let category = &all[places[&*name]];
            *name = Arc::clone(&category.name);
            event.priority = event.priority.or(category.priority);
            is_kept(category)
        }
        None => event.kind != Kind::Custom || only.is_none(),
    });
    all.retain(is_kept);
    Ok(all)
}

fn check_filter(
    all: &[Category],
    settings: &Settings,
    key: &str,
    filter: &Option<Vec<String>>,
) -> Result<()> {
    match filter.iter().flatten().find(|name| !all.iter().any(|category| category.is_called(name))) {
        Some(name) => {
            let names: Vec<&str> = all.iter().map(|category| &*category.name).collect();
            Err(unknown_name("category", name, &names)
                .hint("give events a `category`, or import a file with one")
                .of_kind(ErrorKind::Setting)
                .at(settings.origin(key)))
        }
        None => Ok(()),
    }
}

/// Colours that no category has chosen go first.
fn fill_in_colors(categories: &mut [Category]) {
    let mut palette = PALETTE.map(Color);
    palette.sort_by_key(|color| categories.iter().any(|category| category.color == Some(*color)));
    let colorless = categories.iter_mut().filter(|category| category.color.is_none());
    for (category, color) in colorless.zip(palette.into_iter().cycle()) {
        category.color = Some(color);
    }
}
