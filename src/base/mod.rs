//! What every stage needs. Nothing here knows of dates or events.
//!
//! - Messages: `diagnostic` is an error, warning or note, with an `error_kind` and a place in a
//!   `source`; `warnings` collects those that do not stop the run.
//! - The outside: `world` is all that the engine asks of the computer, and `user_path` the one way
//!   to a file, be it there or in an `archive`.
//! - Values that users write: `keyword`, `length`, `paper`, `color`, `encoding`, `search`.
//!
//! Start at `diagnostic`, since nearly every function returns one.

mod address;
mod archive;
mod color;
pub(crate) mod controls;
mod diagnostic;
mod encoding;
mod error_kind;
mod geometry;
mod keyword;
mod length;
pub(crate) mod limits;
pub(crate) mod listing;
mod paper;
pub(crate) mod picture_endings;
mod search;
mod source;
mod user_path;
mod vision;
mod warnings;
mod world;

pub(crate) use address::{Address, without_secrets};
pub(crate) use archive::{Archive, UnpackedBytes};
pub use color::Color;
pub use diagnostic::{Diagnostic, Remedy, Result, Severity};
pub(crate) use diagnostic::{Locate, MessageGroup};
pub(crate) use encoding::Encoding;
pub use error_kind::ErrorKind;
pub(crate) use geometry::{Point, Rect, Size};
pub(crate) use keyword::{keywords, nearest, text_value, unknown_name};
pub(crate) use length::{Length, MM};
pub(crate) use paper::Paper;
pub use paper::PaperName;
pub(crate) use search::{SearchText, SearchWord};
pub(crate) use source::{Origin, Source};
pub(crate) use user_path::UserPath;
pub use warnings::Warnings;
pub use world::{FileKind, FontSource, LocalZone, Sandbox, System, World};
