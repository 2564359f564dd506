//! Placed pages as LaTeX that a person can read and edit.
//!
//! In come the placed pages; out go a preamble and an environment for each page, which a template
//! joins into a file. Start at [`write`] in `document`. The `pen` turns each item into a call of a
//! macro, and gathers the roles, colours, fonts, stamps and pictures that it meets. Only then can
//! `preamble` define those, with the macros themselves, which are in `templates/parts/`.

mod document;
mod emoji;
mod escape;
mod fonts;
mod joints;
mod line;
mod names;
mod path;
mod pen;
mod pictures;
mod preamble;
mod repeats;

pub(super) use document::write;
pub(super) use escape::{escaped, note_rare_letter};
pub(crate) use pictures::{copies, folder_for_copies, pictures_of, planned_copies};
pub(super) use preamble::DELIMITERS;
