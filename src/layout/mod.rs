//! From a style and events to pages of placed text, shapes and links.

mod canvas;
mod compose;
mod conditions;
mod context;
mod day;
mod fields;
mod idle;
mod lost;
mod palette;
mod parts;
mod phrase;
pub(crate) mod picture;
pub(crate) mod placed;
mod plan;
mod print;
mod scope;
mod type_faults;

pub(crate) use compose::compose;
pub(crate) use context::Context;
pub(crate) use plan::Plan;
pub(crate) use print::{Finished, Finishing};
pub(crate) use scope::Timeline;
