//! Reads an agenda file.
//!
//! Its TOML comes in; its settings, categories, words and events go out, with those of its imports.
//! Start with [`read`]. The settings are taken out first, because they say in which language and
//! order the dates are typed. Then serde reads the tables, but leaves dates and times as values with
//! their places, for `fields` to read. Imports come last, so that this file's settings hold for them.

mod category;
mod event;
mod fields;
mod import;
mod term;
mod typed_settings;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeTable, Deserializer};

use super::{Contents, Loader, toml_file};
use crate::base::{Diagnostic, Locate, Result, Source, Warnings};
use crate::date::DateOrder;
use crate::event::{Customs, Series};
use crate::locale::{Locale, OwnWord, Typing};
use crate::settings::{Setting, Settings};
use category::CategoryTable;
use event::EventTable;
use fields::FieldReader;
pub(crate) use import::IMPORT_SETTINGS;
use import::Import;
use term::TermTable;

/// An agenda file, less its settings.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct AgendaFile {
    /// The language in which this file's dates and times are typed, such as de. Default: its `language`.
    #[serde(default)]
    #[expect(dead_code, reason = "it is needed before serde reads the file; here its type is checked")]
    typed_in: Option<String>,
    /// Whether 5/1 has the day or the month first in this file. Unlike `date_order`, imports do not get it.
    typed_order: Option<DateOrder>,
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
    /// The terms of your school year.
    #[serde(default)]
    term: Vec<TermTable>,
    /// Your events.
    #[serde(default)]
    event: Vec<EventTable>,
}

pub(super) fn read(source: &Arc<Source>, loader: &mut Loader<'_>) -> Result<Contents> {
    if source.text.trim().is_empty() {
        let message = format!("`{}` is empty", source.path.display());
        loader.warnings.push(Diagnostic::warning(message).hint("`agendum init` writes a file to start from"));
    }
    let mut table = toml_file::parse(source)?;
    toml_file::allow_one_for_list(&mut table, "import");
    let typed_settings = typed_settings::take(&mut table);
    let mut settings = toml_file::take_settings(&mut table, source, |_| true)?;
    // A flag chooses the language to print in, and says how a file is typed only if no file does.
    let own_customs = Customs::chosen(&settings, loader.world.as_ref())?;
    let wish = loader.settings.language.as_deref();
    let of_own_country = own_customs.as_ref().map(|customs| customs.typing_language(wish).to_owned());
    let own_language = typed_in(&table, source)?
        .or(settings.language.clone())
        .or(of_own_country)
        .or(loader.settings.importer_language.clone());
    let customs = match own_customs {
        Some(customs) => Some(customs),
        None => Customs::chosen(&loader.settings, loader.world.as_ref())?,
    };
    let of_country = customs.as_ref().map(Customs::usual_language);
    let mut typing = Typing::new(own_language.as_deref().or(wish).or(of_country));
    typed_settings::read(typed_settings, &typing, source, &mut settings)?;
    let import_settings = import::take_settings(&mut table, source)?;
    let file = AgendaFile::deserialize(Deserializer::from(Spanned::new(0..0, table)))
        .map_err(|error| toml_file::explain(&error, &Setting::keys(), |span| source.origin(span)))?;
    let own_order = settings.date_order;
    let mut contents = Contents { settings, ..Contents::default() };

    // A flag beats this file's order, which beats that of a file read earlier.
    let flag_order = loader.settings.date_order.filter(|_| loader.settings.origin("date_order").is_none());
    let mut date_fields: Vec<_> = file.event.iter().flat_map(EventTable::date_fields).collect();
    date_fields.extend(file.term.iter().flat_map(TermTable::date_fields));
    let date_texts = || date_fields.iter().filter_map(|field| field.get_ref().as_str());
    let shown_order = typing.survey(date_texts());
    let order = flag_order.or(file.typed_order).or(own_order).or(shown_order).or(loader.settings.date_order);
    let usual_order = customs.and_then(|customs| customs.date_order);
    let order = order.or(usual_order.filter(|order| order.can_be_assumed_for(date_texts())));
    let remarks = RefCell::default();
    let reader = FieldReader { source, order, typing: &typing, remarks: &remarks };

    let declared = category::declared(&file.category, reader)?;
    for category in &declared {
        contents.add_category(category.clone());
    }
    for (key, text) in file.words {
        contents.words.push(OwnWord { origin: source.origin(key.span()), key: key.into_inner(), text });
    }

    for table in &file.term {
        contents.settings.terms.push(table.to_term(reader)?.into());
    }
    for remark in remarks.take() {
        loader.warnings.push(remark);
    }

    for table in &file.event {
        if let Some((category, name)) = table.category(reader)?.zip(table.category.as_ref()) {
            category::add_named(&mut contents, category, &declared, &reader.origin(name), loader.warnings);
        }
        if let Some(warning) = table.misplaced_setting(reader) {
            loader.warnings.push(warning);
        }
        let events = table
            .to_events(reader)
            .map_err(|error| term::with_advice(error, table, &contents.settings.terms))?;
        for remark in remarks.take() {
            loader.warnings.push(remark);
        }
        contents.series.extend(events.into_iter().map(|event| Box::new(event) as Box<dyn Series>));
    }

    loader.settings.fall_back_on(&contents.settings);
    loader.settings.date_order = flag_order.or(own_order).or(loader.settings.date_order);
    for (import, mut own_settings) in file.import.iter().zip(import_settings) {
        own_settings.importer_language.clone_from(&own_language);
        let origin = reader.origin(import);
        let (imported, category) = import.get_ref().load(source, own_settings, loader).at(&origin)?;
        if let Some(category) = category {
            category::add_named(&mut contents, category, &declared, &origin, loader.warnings);
        }
        contents.merge(imported);
    }
    Ok(contents)
}

fn typed_in(table: &DeTable<'_>, source: &Arc<Source>) -> Result<Option<String>> {
    let Some(value) = table.get("typed_in") else { return Ok(None) };
    let Some(tag) = value.get_ref().as_str() else { return Ok(None) };
    // This refuses what `language` would.
    let settings = Settings { language: Some(tag.to_owned()), ..Settings::default() };
    Locale::new(&settings, &[], &mut Warnings::new()).at(&source.origin(value.span()))?;
    Ok(Some(tag.to_owned()))
}
