//! Tests through the binary and the public API that need nothing but Rust.

mod agenda_file;
#[path = "../common/mod.rs"]
mod common;
mod contacts;
mod dates;
mod eve;
mod feasts;
mod fonts;
mod holidays;
mod ical;
mod languages;
mod latex;
mod rules;
mod sky;
mod svg;
mod tables;
mod tex;
