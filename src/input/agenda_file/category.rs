//! The `[category.NAME]` tables, and the categories that events name.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use crate::base::{Color, Diagnostic, Origin, Warnings, nearest};
use crate::event::Category;
use crate::input::Contents;

/// What all events of a category share.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, expecting = "a table such as { color = \"teal\" }")]
#[schemars(rename = "Category")]
pub(super) struct CategoryTable {
    /// A name such as teal, or #rrggbb. Default: the next of eight colours.
    #[serde(alias = "colour")]
    color: Option<Color>,
    /// Makes holidays of all its events' days.
    #[serde(default)]
    holy: bool,
}

/// The categories that have a table, in the file's order.
pub(super) fn declared(tables: &BTreeMap<Spanned<String>, CategoryTable>) -> Vec<Category> {
    let mut tables: Vec<_> = tables.iter().collect();
    tables.sort_by_key(|(name, _)| name.span().start);
    (tables.into_iter())
        .map(|(name, table)| Category {
            color: table.color,
            holy: table.holy,
            ..Category::named(name.get_ref())
        })
        .collect()
}

/// Adds a category that an event or an import names, with a warning where that looks like a slip.
pub(super) fn add_named(
    contents: &mut Contents,
    category: Category,
    declared: &[Category],
    origin: &Origin,
    warnings: &mut Warnings,
) {
    let name = &category.name;
    let warning = match contents.categories.iter().find(|known| known.is_called(name)) {
        Some(known) => known.color.zip(category.color).filter(|(first, second)| first != second).map(|_| {
            Diagnostic::warning(format!("the category `{name}` already has another colour, and keeps it"))
                .hint("a category has one colour: give it once, or use another category")
        }),
        None => nearest(name, &declared.iter().map(|known| &*known.name).collect::<Vec<_>>()).map(|meant| {
            Diagnostic::warning(format!("the category `{name}` has no table, but `{meant}` has"))
                .hint(format!("did you mean `{meant}`? If not, add a line [category.\"{name}\"]"))
        }),
    };
    warning.into_iter().for_each(|warning| warnings.push(warning.at(origin)));
    contents.add_category(category);
}
