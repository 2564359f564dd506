//! The style file: its types and checks.
//!
//! In come the settings that name a style, a cover and a theme. Out goes one [`Style`], in which
//! every role, colour, stroke, cell and part that is named exists, so that layout need not check.
//!
//! `load` finds the files, from `styles/base.toml` to the theme. `merged` makes one table of them,
//! with `page_list` for the pages; serde turns that into the types of `file` and `part`; `check` does
//! the rest. Tables are merged before they are typed, because afterwards a default could not be told
//! from a value that a file has set. Start reading at `file`, then `load`.
//!
//! The doc comments of these types are also the descriptions in the JSON schema.

mod built_in;
mod cell;
mod check;
mod condition;
mod contents;
mod file;
mod file_stack;
mod form;
mod habit_grid;
mod load;
mod looks;
mod merged;
mod page_address;
mod page_list;
mod part;
mod spacing;
mod template;
mod unit;

pub(crate) use built_in::{COVERS, DEFAULT_STYLE, THEMES, built_in_names, built_in_text};
pub(crate) use cell::*;
pub(crate) use condition::Condition;
pub(crate) use contents::*;
pub(crate) use file::*;
pub(crate) use form::{Form, FormLine};
pub(crate) use habit_grid::HabitGrid;
pub(crate) use looks::{Name, ON_ACCENT, Role, TINTED_ACCENT};
pub(crate) use part::*;
pub(crate) use spacing::{Border, Extent, Padding};
pub(crate) use template::{Field, Segment, Template};
pub(crate) use unit::Unit;
