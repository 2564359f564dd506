//! An entry of `import`: a file, and the marks that all its events get.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::{self, MapAccess, Visitor, value::MapAccessDeserializer};

use crate::base::{Color, Result, Source};
use crate::event::{Category, Expansion, Series};
use crate::input::{Contents, Loader};

#[derive(JsonSchema)]
#[schemars(untagged)]
pub(super) enum Import {
    File(String),
    Marked(MarkedImport),
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct MarkedImport {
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
    pub fn load(&self, importer: &Source, loader: &mut Loader<'_>) -> Result<Contents> {
        let (Self::File(file) | Self::Marked(MarkedImport { file, .. })) = self;
        let path = importer.sibling(file);
        let mut contents = loader.load(&path)?;
        // The importing file decides the period and the computed sets.
        contents.own_days = None;
        contents.settings.include = contents.settings.include.filter(|sets| !sets.is_empty());
        if let Self::Marked(marks) = self {
            let named_by_file =
                || marks.color.and(path.file_stem()).map(|stem| stem.to_string_lossy().into_owned());
            let category = (marks.category.clone().or_else(named_by_file))
                .map(|name| Category { color: marks.color, ..Category::named(&name) });
            let series = std::mem::take(&mut contents.series);
            let name = category.as_ref().map(|category| Arc::clone(&category.name));
            contents.series.push(Box::new(MarkedSeries { series, category: name, holy: marks.holy }));
            if let Some(category) = category {
                contents.categories = vec![category];
            }
        }
        Ok(contents)
    }
}

#[derive(Debug)]
struct MarkedSeries {
    series: Vec<Box<dyn Series>>,
    category: Option<Arc<str>>,
    holy: bool,
}

impl Series for MarkedSeries {
    fn expand(&self, expansion: &mut Expansion<'_>) -> Result<()> {
        let start = expansion.events.len();
        self.series.iter().try_for_each(|series| series.expand(expansion))?;
        for event in &mut expansion.events[start..] {
            event.holy |= self.holy;
            event.category = self.category.clone().or(event.category.take());
        }
        Ok(())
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
