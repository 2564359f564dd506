//! An entry of `import`: a file, and the marks that all its events get.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::{self, MapAccess, Visitor, value::MapAccessDeserializer};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::base::{Address, Color, Diagnostic, ErrorKind, Result, Source, UserPath};
use crate::event::{Category, Expansion, Marks, Priority, Series};
use crate::input::{Contents, Loader, file_name, toml_file};
use crate::settings::{Private, Settings};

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
    /// The path of a file, folder or zip archive, relative to the importing file; or an address.
    file: String,
    /// The category of all its events.
    category: Option<String>,
    /// That category's colour.
    #[serde(alias = "colour")]
    color: Option<Color>,
    /// Makes holidays of all its events' days.
    #[serde(default)]
    holy: bool,
    /// Colours the whole days of its category's events.
    #[serde(default)]
    shade: bool,
    /// How long its events keep their places on a page that is too full.
    priority: Option<Priority>,
    /// Leaves the file out for now. It is not read.
    #[serde(default)]
    skip: bool,
}

impl MarkedImport {
    /// The category that it gives the events of `contents`. A shade or a colour alone makes one too.
    fn category(&self, path: &UserPath, contents: &Contents) -> Option<Category> {
        let name: Arc<str> = match self.category.as_deref() {
            Some(name) if !name.trim().is_empty() => name.into(),
            _ if self.shade => contents.calendar_name.clone().unwrap_or_else(|| file_name::presentable(path)),
            // Scripts and filters know this one by the file's name as it is.
            _ if self.color.is_some() => file_name::stem(path).into(),
            _ => return None,
        };
        Some(Category { color: self.color, shade: self.shade, ..Category::named(&name) })
    }
}

impl Import {
    /// The file's contents, and the category that the import gives its events.
    pub fn load(
        &self,
        importer: &Source,
        own_settings: Settings,
        loader: &mut Loader<'_>,
    ) -> Result<(Contents, Option<Category>)> {
        let (Self::File(file) | Self::Marked(MarkedImport { file, .. })) = self;
        if file.is_empty() {
            return Err(Diagnostic::error("this import names no file").hint("give a path or an address"));
        }
        if matches!(self, Self::Marked(import) if import.skip) {
            return Ok((Contents::default(), None));
        }
        let conceals = own_settings.private.is_some_and(|private| private != Private::Show);
        if conceals && Address::recognize(file).is_none() && loader.has_read(&importer.sibling(file)) {
            return Err(Diagnostic::error(format!("`{file}` has been read already, without this `private`"))
                .hint("put this import before the other one that gives the file"));
        }
        let outer_settings = loader.settings.clone();
        loader.settings = with_own(own_settings, &outer_settings);
        let (path, mut contents) = load_named(file, importer, loader)?;
        // What one import sets must not reach the next, but for what holds for the whole run.
        loader.settings = outer_settings;
        loader.settings.take_calendar_from(&contents.settings);
        loader.settings.offline = loader.settings.offline.or(contents.settings.offline);
        (contents.own_days, contents.brings_own_sets) = (None, false);
        contents.settings = passed_on(contents.settings);
        let Self::Marked(import) = self else { return Ok((contents, None)) };
        let category = import.category(&path, &contents);
        if category.is_some() || import.holy {
            contents.plain_files.clear();
        }
        let marks = Marks {
            category: category.as_ref().map(|category| Arc::clone(&category.name)),
            holy: import.holy,
            priority: import.priority,
            replaced_categories: if category.is_some() {
                std::mem::take(&mut contents.categories)
            } else {
                Vec::new()
            },
        };
        let series = std::mem::take(&mut contents.series);
        contents.series.push(Box::new(MarkedSeries { series, marks: Arc::new(marks) }));
        Ok((contents, category))
    }
}

fn load_named(name: &str, importer: &Source, loader: &mut Loader<'_>) -> Result<(UserPath, Contents)> {
    let Some(address) = Address::recognize(name) else {
        let path = importer.sibling(name);
        let contents = loader.load(&path)?;
        return Ok((path, contents));
    };
    // Else a stranger's file could make this computer ask any server that it can reach.
    if !importer.is_in_the_world() {
        return Err(Diagnostic::error(
            "a file that is fetched, or lies in an archive, can import no address",
        )
        .hint("if you trust it, save or unpack it in a folder, and use it from there")
        .of_kind(ErrorKind::Denied));
    }
    Ok((loader.path_of(&address), loader.load_address(&address)?))
}

/// The settings that one import can have for itself. They say how its file is read.
pub(crate) const IMPORT_SETTINGS: [&str; 5] = ["columns", "date_order", "declined", "encoding", "private"];

/// Takes each import's own settings out of `table`, in the order of the imports.
pub(super) fn take_settings(table: &mut DeTable<'_>, source: &Arc<Source>) -> Result<Vec<Settings>> {
    let Some(DeValue::Array(imports)) = table.get_mut("import").map(Spanned::get_mut) else {
        return Ok(Vec::new());
    };
    let own_settings = imports.iter_mut().map(|import| match import.get_mut() {
        DeValue::Table(keys) => {
            toml_file::take_settings(keys, source, |setting| IMPORT_SETTINGS.contains(&setting.key))
        }
        _ => Ok(Settings::new()),
    });
    own_settings.collect()
}

/// An import's own settings beat the general ones, since they describe one file. But what a flag
/// says of private and declined events is a wish for this print, and holds for every file.
fn with_own(mut own: Settings, general: &Settings) -> Settings {
    let is_flag = |key: &str| general.origin(key).is_none();
    own.private = own.private.filter(|_| general.private.is_none() || !is_flag("private"));
    own.declined = own.declined.filter(|_| general.declined.is_none() || !is_flag("declined"));
    own.fall_back_on(general);
    own
}

/// The importing file alone decides the period and which events are shown. What says how one file
/// is read stays with that file.
fn passed_on(settings: Settings) -> Settings {
    Settings {
        columns: None,
        encoding: None,
        year: None,
        month: None,
        period: None,
        from: None,
        to: None,
        today: None,
        only_categories: None,
        skip_categories: None,
        only_text: None,
        skip_text: None,
        ..settings
    }
}

#[derive(Debug)]
struct MarkedSeries {
    series: Vec<Box<dyn Series>>,
    marks: Arc<Marks>,
}

impl Series for MarkedSeries {
    fn expand(&self, expansion: &mut Expansion<'_>) -> Result<()> {
        expansion.add_marked(&self.series, &self.marks)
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
