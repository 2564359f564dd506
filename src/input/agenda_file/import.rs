//! An entry of `import`: a file, and the marks that all its events get.

use std::path::Path;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::{self, MapAccess, Visitor, value::MapAccessDeserializer};

use crate::base::{Color, Diagnostic, Result, Source};
use crate::event::{Category, Expansion, Series};
use crate::input::{Contents, Loader};
use crate::settings::Settings;

/// A file's name, or a table with the marks for its events.
#[derive(JsonSchema)]
#[schemars(untagged)]
pub(super) enum Import {
    File(String),
    Marked(MarkedImport),
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct MarkedImport {
    /// The path, relative to the importing file.
    file: String,
    /// The category of all its events.
    category: Option<String>,
    /// That category's colour.
    #[serde(alias = "colour")]
    color: Option<Color>,
    /// Makes holidays of all its events' days.
    #[serde(default)]
    holy: bool,
}

impl Import {
    /// The category that it gives its events. A colour alone makes one named after the file.
    pub fn category(&self) -> Option<Category> {
        let Self::Marked(marks) = self else { return None };
        let named_by_file = || Some(marks.color.and(Path::new(&marks.file).file_stem())?.to_string_lossy());
        let name = marks.category.as_deref().filter(|name| !name.trim().is_empty());
        let name = name.map(Into::into).or_else(named_by_file)?;
        Some(Category { color: marks.color, ..Category::named(&name) })
    }

    pub fn load(&self, importer: &Source, loader: &mut Loader<'_>) -> Result<Contents> {
        let (Self::File(file) | Self::Marked(MarkedImport { file, .. })) = self;
        if file.contains("://") {
            return Err(Diagnostic::error("agendum imports files, not addresses")
                .hint("download the calendar, and import the saved file"));
        }
        // What one import sets must not reach the next.
        let outer_settings = loader.settings.clone();
        let mut contents = loader.load(&importer.sibling(file))?;
        loader.settings = outer_settings;
        (contents.own_days, contents.brings_own_sets) = (None, false);
        contents.settings = passed_on(contents.settings);
        if let Self::Marked(marks) = self {
            let category = self.category().map(|category| category.name);
            let own_categories = match category {
                Some(_) => std::mem::take(&mut contents.categories),
                None => Vec::new(),
            };
            let series = std::mem::take(&mut contents.series);
            contents.series.push(Box::new(MarkedSeries {
                series,
                category,
                holy: marks.holy,
                own_categories,
            }));
        }
        Ok(contents)
    }
}

/// The importing file alone decides the period and which events are shown.
fn passed_on(settings: Settings) -> Settings {
    Settings {
        year: None,
        month: None,
        period: None,
        from: None,
        to: None,
        today: None,
        only_categories: None,
        skip_categories: None,
        ..settings
    }
}

#[derive(Debug)]
struct MarkedSeries {
    series: Vec<Box<dyn Series>>,
    category: Option<Arc<str>>,
    holy: bool,
    /// The categories that `category` replaces.
    own_categories: Vec<Category>,
}

impl Series for MarkedSeries {
    fn expand(&self, expansion: &mut Expansion<'_>) -> Result<()> {
        expansion.add_marked(&self.series, self.category.clone(), self.holy, &self.own_categories)
    }
}

// By hand, because serde's untagged enums lose the reason for an error.
impl<'de> Deserialize<'de> for Import {
    fn deserialize<D: de::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        struct ImportVisitor;

        impl<'de> Visitor<'de> for ImportVisitor {
            type Value = Import;

            fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.write_str("a file name, or a table such as { file = \"work.ics\", category = \"Work\" }")
            }

            fn visit_str<E: de::Error>(self, file: &str) -> Result<Import, E> {
                Ok(Import::File(file.to_owned()))
            }

            fn visit_map<A: MapAccess<'de>>(self, table: A) -> Result<Import, A::Error> {
                MarkedImport::deserialize(MapAccessDeserializer::new(table)).map(Import::Marked)
            }
        }

        from.deserialize_any(ImportVisitor)
    }
}
