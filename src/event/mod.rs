//! Events, the computed sets, their expansion over a period, and the sorted list.
//!
//! The settings come in, with the [`Series`] that the readers made of the user's files. An
//! [`EventList`] goes out. A series is anything that can add its occurrences, each an [`Event`], to an
//! [`Expansion`]. Start with `expansion/run.rs`, which has the steps in order. `by_date_rule` is the
//! series of an agenda file's `[[event]]`, and `computed` chooses the moons, feasts and holidays.
//!
//! One day's event can come from several places, and is printed once. `same_holiday` knows a feast
//! among the holidays, `copies_of_computed` a moon or holiday in an exported calendar, and
//! `copies_in_files` a meeting in two people's calendars.

mod by_date_rule;
mod category;
mod computed;
mod copies_in_files;
mod copies_of_computed;
pub(crate) mod country;
mod daylight;
mod every_year;
mod expansion;
mod feasts;
pub(crate) mod holidays;
mod lessons_in_breaks;
mod list;
mod location;
pub(crate) mod name_days;
mod name_table;
mod observances;
mod occurrence;
mod parashot;
mod plain_file;
mod rokuyo;
mod same_holiday;
mod school_weeks;
mod sky_sets;
mod text;
mod text_filter;

pub(crate) use by_date_rule::DateRuleEvent;
pub(crate) use category::{Category, PALETTE};
pub(crate) use copies_of_computed::Exported;
pub(crate) use country::Customs;
pub(crate) use expansion::{Expansion, LocalSky, Marks, Purpose, Series, Setup, Sources};
pub use list::{Entry, EventList};
pub(crate) use location::location_of;
pub(crate) use occurrence::{CopyIdentity, Event};
pub use occurrence::{Kind, Priority};
pub(crate) use plain_file::{FileEvents, PlainFile};
pub(crate) use school_weeks::SchoolWeeks;
pub(crate) use text::{Emphasis, RichText};

#[cfg(test)]
mod tests;
