//! What a dropped file holds.

use std::path::Path;
use std::sync::Arc;

use agendum::{Column, Input, Settings, World, Zip};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use crate::project::AGENDA_FILE;

/// A zip of so many calendars and nothing else is taken apart, so that each of Google's gets its own row.
/// More are most likely one calendar, with a file for each event.
const MOST_SEPARATE_FILES: usize = 30;

#[derive(Serialize)]
pub struct File {
    pub path: String,
    #[serde(serialize_with = "as_byte_array")]
    pub bytes: Vec<u8>,
}

fn as_byte_array<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bytes(bytes)
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Unzipped {
    /// One of the files is then `agenda.toml`.
    is_project: bool,
    files: Vec<File>,
}

/// Takes apart a project, a few calendars, or an album. Any other zip is one import, and gives None.
pub fn unzip(name: &str, bytes: Vec<u8>, picture_endings: &[String]) -> agendum::Result<Option<Unzipped>> {
    let Some(zip) = Zip::open(name, bytes)? else { return Ok(None) };
    let mut paths = zip.paths();
    let ends_in = |path: &str, ending: &str| {
        Path::new(path).extension().is_some_and(|own| own.eq_ignore_ascii_case(ending))
    };
    let is_project = zip.project_file().is_some();
    let are_calendars = paths.len() <= MOST_SEPARATE_FILES && paths.iter().all(|path| ends_in(path, "ics"));
    if !is_project && !are_calendars {
        if zip.may_hold_events() {
            return Ok(None);
        }
        paths.retain(|path| picture_endings.iter().any(|ending| ends_in(path, ending)));
    }
    if paths.is_empty() {
        return Ok(None);
    }
    let mut files = Vec::new();
    for path in paths {
        let bytes = zip.read(&path)?;
        files.push(File {
            path: if zip.project_file() == Some(&path) { AGENDA_FILE.into() } else { path },
            bytes,
        });
    }
    Ok(Some(Unzipped { is_project, files }))
}

pub fn inspect(world: Arc<dyn World>, path: &str, pairs: &[(String, String)]) -> Value {
    let mut settings = Settings::new();
    for (key, value) in pairs {
        // The preview reports a wrong one.
        drop(settings.set(key, value));
    }
    let found = Input::file(path).inspect(world, &settings);
    let column = |column: &Column| {
        let used_as = column.used_as.map(|used_as| used_as.to_string());
        json!({ "name": column.name, "letter": column.letter, "example": column.example, "usedAs": used_as })
    };
    let tables = found.tables.iter().map(|table| {
        json!({ "name": table.path.to_string_lossy(), "columns": table.columns.iter().map(column).collect::<Vec<_>>() })
    });
    json!({
        "name": found.name,
        "color": found.color.map(|color| color.to_string()),
        "tables": tables.collect::<Vec<_>>(),
    })
}
