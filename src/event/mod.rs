//! Events, the computed sets, their expansion over a period, and the sorted list.

mod category;
mod computed;
mod copies;
mod daylight;
mod expansion;
mod feasts;
pub(crate) mod holidays;
mod list;
mod occurrence;
mod ruled;
mod sky_sets;
mod text;

pub(crate) use category::Category;
pub(crate) use copies::Exported;
pub(crate) use expansion::{Expansion, LocalSky, Series, Setup};
pub use list::{Entry, EventList};
pub use occurrence::Kind;
pub(crate) use occurrence::{Event, Priority};
pub(crate) use ruled::RuledEvent;
pub(crate) use text::{Emphasis, RichText};
