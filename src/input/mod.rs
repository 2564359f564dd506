//! Reads the user's files: decoding once for all, then a reader for each format.

mod agenda_file;
mod contents;
mod decode;
mod file_name;
mod format;
mod ical;
mod loader;
mod read;
mod table;
mod tex;
pub(crate) mod toml_file;
mod vcard;

pub(crate) use agenda_file::{AgendaFile, IMPORT_SETTINGS};
pub(crate) use contents::Contents;
pub use loader::Input;
pub(crate) use loader::Loader;
pub(crate) use read::{read_bytes, read_text};
pub(crate) use tex::symbols::{ACCENTS, Accent, Dialect, script_digit, symbols};
