//! Reads an agenda file.

mod event;
mod import;

use std::collections::BTreeMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;
use toml::de::Deserializer;

use super::{Contents, Loader, toml_file};
use crate::base::{Color, Locate, Result, Source};
use crate::date::DateOrder;
use crate::event::Category;
use crate::locale::OwnWord;
use crate::settings::Setting;
use event::EventTable;
use import::Import;

/// An agenda file, less its settings.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct AgendaFile {
    /// More files of events, relative to this one.
    #[serde(default)]
    #[schemars(with = "Vec<Import>")]
    import: Vec<Spanned<Import>>,
    /// Categories by name, in the order of the legend.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, CategoryTable>")]
    category: BTreeMap<Spanned<String>, CategoryTable>,
    /// Your own text for any word or name that agendum prints.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, String>")]
    words: BTreeMap<Spanned<String>, String>,
    #[serde(default)]
    event: Vec<EventTable>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct CategoryTable {
    #[serde(alias = "colour")]
    color: Option<Color>,
    /// Makes holidays of all its events' days.
    #[serde(default)]
    holy: bool,
}

pub(super) fn read(source: &Arc<Source>, loader: &mut Loader<'_>) -> Result<Contents> {
    let mut table = toml_file::parse(source)?;
    let settings = toml_file::take_settings(&mut table, source, |_| true)?;
    let file = AgendaFile::deserialize(Deserializer::from(Spanned::new(0..0, table)))
        .map_err(|error| toml_file::explain(&error, &Setting::keys(), |span| source.origin(span)))?;
    let own_order = settings.date_order;
    let mut contents = Contents { settings, ..Contents::default() };

    let mut categories: Vec<_> = file.category.iter().collect();
    categories.sort_by_key(|(name, _)| name.span().start);
    for (name, table) in categories {
        contents.add_category(Category {
            color: table.color,
            holy: table.holy,
            ..Category::named(name.get_ref())
        });
    }
    for (key, text) in file.words {
        contents.words.push(OwnWord { origin: source.origin(key.span()), key: key.into_inner(), text });
    }

    // A flag beats this file's order, which beats that of a file read earlier.
    let flag_order = loader.settings.date_order.filter(|_| loader.settings.origin("date_order").is_none());
    let order = (flag_order.or(own_order).or(loader.settings.date_order))
        .or_else(|| DateOrder::shown_by(file.event.iter().flat_map(EventTable::date_texts)));
    for table in &file.event {
        let event = table.to_event(source, order)?;
        if let Some(name) = &event.category {
            contents.add_category(Category::named(name));
        }
        contents.series.push(Box::new(event));
    }

    loader.settings.fall_back_on(&contents.settings);
    for import in &file.import {
        contents.merge(import.get_ref().load(source, loader).at(&source.origin(import.span()))?);
    }
    Ok(contents)
}
