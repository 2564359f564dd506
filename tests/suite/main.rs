//! Tests through the binary and the public API that need nothing but Rust.

mod agenda_file;
mod architecture;
mod build;
#[path = "../common/mod.rs"]
mod common;
mod contacts;
mod dates;
mod docs;
mod eve;
mod feasts;
mod file_categories;
mod fonts;
mod holidays;
mod ical;
mod languages;
mod latex;
mod limits;
mod locations;
mod look;
mod matching;
mod merging;
mod messages;
mod outputs;
mod photos;
mod rules;
mod sky;
mod sources;
mod styles;
mod svg;
mod tables;
mod tex;
