//! Reads the user's files, folders, archives and addresses.
//!
//! In come [`Input`]s and the caller's settings. Out go [`Contents`]: the files' settings, their
//! categories, and their events as series that are not yet expanded, since the period may be set by
//! the last file. Start at `run`, which reads all inputs in turn. `loader` leads each to its reader:
//! `format` tells what a file is, `decode` makes text of its bytes once for all readers, and each
//! format has a folder with a `read` function. `vcard` is the shortest.

mod agenda_file;
mod contents;
mod decode;
mod downloads;
mod escapes;
#[cfg_attr(not(feature = "fetch"), path = "no_fetch.rs")]
mod fetch;
mod file_name;
mod folder;
mod format;
mod given;
mod ical;
mod in_code;
mod inspection;
mod loader;
mod read;
mod run;
mod sayings;
mod table;
mod tex;
pub(crate) mod toml_file;
mod vcard;
mod zip_file;

pub(crate) use agenda_file::{AgendaFile, IMPORT_SETTINGS};
pub(crate) use contents::Contents;
pub use decode::decode_text;
pub(crate) use downloads::Downloads;
pub use given::Input;
pub use in_code::{OwnCategory, OwnEvent, When};
pub use inspection::{Column, Inspection, Table};
pub(crate) use loader::Loader;
pub(crate) use read::{read_bytes, read_text};
pub(crate) use run::load_all;
pub(crate) use sayings::{Saying, read_sayings};
pub(crate) use tex::symbols::{ACCENTS, Accent, Dialect, script_digit, symbols};
pub use zip_file::Zip;
