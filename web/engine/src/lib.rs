//! agendum's public library, as the web page calls it.
//!
//! The page keeps a project: the text of an `agenda.toml`, and its files. This crate reads and edits that
//! text (`outline`, `edit`), lays it out (`calendar`), and says what each message is about (`message`).
//! It has no date logic and no layout. This file only passes values to and from JavaScript;
//! `web/src/engine/types.ts` gives their shapes.

mod calendar;
mod catalog;
mod edit;
mod export;
mod files;
mod message;
mod next_days;
mod outline;
mod page;
mod project;

use std::sync::Arc;
use std::time::{Duration, UNIX_EPOCH};

use agendum::{Diagnostic, LocalZone, Sandbox, Warnings};
use serde::Serialize;
use serde_json::json;
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::prelude::*;

use calendar::Calendar;
use message::Message;
use project::Project;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Date, js_name = now)]
    fn milliseconds_since_1970() -> f64;

    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(text: &str);
}

/// What is thrown is a [`Message`]. Anything else that JavaScript catches is a fault of the engine.
type Answer = Result<JsValue, JsValue>;

fn to_js(value: &impl Serialize) -> Answer {
    let serializer = Serializer::new().serialize_maps_as_objects(true).serialize_missing_as_null(true);
    Ok(value.serialize(&serializer)?)
}

fn answer(result: Result<impl Serialize, Message>) -> Answer {
    match result {
        Ok(value) => to_js(&value),
        Err(message) => Err(to_js(&message)?),
    }
}

/// The project's files, and the last calendar that could be made of them.
#[wasm_bindgen]
pub struct Engine {
    world: Sandbox,
    calendar: Option<Calendar>,
}

#[wasm_bindgen]
impl Engine {
    /// `time_zone` is the browser's, and `locale` its language.
    #[wasm_bindgen(constructor)]
    pub fn new(time_zone: &str, locale: &str) -> Self {
        std::panic::set_hook(Box::new(|panic| log_error(&panic.to_string())));
        let mut world = Sandbox::new(|| UNIX_EPOCH + Duration::from_millis(milliseconds_since_1970() as u64));
        world.set_locale(locale);
        if let Ok(zone) = LocalZone::named(time_zone) {
            world.set_time_zone(zone);
        }
        Self { world, calendar: None }
    }

    /// Adds or replaces one of the project's files. Without `bytes`, takes it away.
    pub fn set_file(&mut self, path: &str, bytes: Option<Vec<u8>>) {
        match bytes {
            Some(bytes) => self.world.add_file(path, bytes),
            None => self.world.remove_file(path),
        };
    }

    /// Lays out the agenda file `text`. If no pages come of it, the earlier ones stay.
    pub fn lay_out(&mut self, text: &str) -> Answer {
        let (calendar, report) = Calendar::make(self.project(text));
        self.calendar = calendar.or(self.calendar.take());
        to_js(&report)
    }

    /// One page of the last calendar.
    pub fn page(&self, index: usize) -> Answer {
        to_js(&self.calendar.as_ref().and_then(|calendar| page::drawing(&calendar.pages, index)))
    }

    /// The indices of the agenda file's own events that the last calendar has on the day with this number.
    pub fn own_events_on(&self, day: i32) -> Answer {
        to_js(
            &self.calendar.iter().flat_map(|calendar| calendar.own_events_on(day.into())).collect::<Vec<_>>(),
        )
    }

    /// The files of `format` for the agenda file `text`. `settings` are pairs of texts, and beat the file's.
    pub fn export(&self, text: &str, format: JsValue, name: &str, settings: JsValue) -> Answer {
        let settings: Vec<(String, String)> = from_value(settings)?;
        answer(export::write(&self.project(text), from_value(format)?, name, &settings))
    }

    /// The next days of the event at `index`, in the last calendar's period or after it.
    pub fn next_days(&self, text: &str, index: usize) -> Answer {
        let pages = self.calendar.as_ref().map(|calendar| &calendar.pages);
        answer(next_days::find(&self.project(text), index, pages))
    }

    /// What the file at `path` holds, when read with these `settings`.
    pub fn inspect(&self, path: &str, settings: JsValue) -> Answer {
        let settings: Vec<(String, String)> = from_value(settings)?;
        to_js(&files::inspect(Arc::new(self.world.clone()), path, &settings))
    }

    fn project(&self, text: &str) -> Project {
        Project::new(self.world.clone(), text)
    }
}

/// The settings, styles, countries and colours that there are.
#[wasm_bindgen]
pub fn catalog() -> Answer {
    to_js(&catalog::all())
}

/// The codes and names of a country's regions.
#[wasm_bindgen]
pub fn regions(country: &str) -> Answer {
    to_js(&catalog::regions(country))
}

/// The keys and values of the agenda file `text`; null if it is not TOML.
#[wasm_bindgen]
pub fn outline(text: &str) -> Answer {
    to_js(&outline::values(text))
}

/// `text` with these edits, and all else as it was.
#[wasm_bindgen]
pub fn edit(text: &str, edits: JsValue) -> Answer {
    let edits: Vec<edit::Edit> = from_value(edits)?;
    answer(edit::apply(text, &edits).map_err(Message::from_text))
}

/// The text of a file in any encoding, and whether some of its letters are a guess.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Answer {
    let mut warnings = Warnings::new();
    let text = agendum::decode_text("", bytes, &mut warnings);
    to_js(&json!({ "text": text, "isGuessed": warnings.iter().next().is_some() }))
}

/// The files of a zip that is a project, or whose files are better kept apart; else null.
#[wasm_bindgen]
pub fn unzip(name: &str, bytes: Vec<u8>, picture_endings: Vec<String>) -> Answer {
    answer(files::unzip(name, bytes, &picture_endings).map_err(|error: Diagnostic| Message::from(&error)))
}
