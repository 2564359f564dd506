//! The style and theme files that are embedded in the program.

use std::sync::Arc;

use crate::base::Source;

/// How the name of a built-in file starts in messages.
const BUILT_IN_MARK: &str = "<built-in ";

macro_rules! embed {
    ($folder:literal: $($name:literal),+) => {
        &[$(($name, include_str!(concat!("../../styles/", $folder, $name, ".toml")))),+]
    };
}

/// Each file's name and text.
pub(super) type BuiltInFiles = &'static [(&'static str, &'static str)];

pub(super) const STYLES: BuiltInFiles = embed!("":
    "a5", "a6", "wall", "block", "week", "photo", "family", "overview", "year", "perpetual", "planner",
    "day", "month-spread", "three-month", "birthdays", "teacher"
);
pub(crate) const THEMES: BuiltInFiles = embed!("themes/": "default", "mono", "classic");
pub(crate) const COVERS: BuiltInFiles = embed!("covers/": "default", "band", "dial", "frame", "tiles");
/// Styles that came after format version 1. A user's file of such a name keeps its meaning.
pub(super) const LATER_STYLES: [&str; 5] = ["day", "month-spread", "three-month", "birthdays", "teacher"];

/// What every style starts from.
pub(super) const BASE: (&str, &str) = ("base", include_str!("../../styles/base.toml"));

/// The style used when none is named.
pub(crate) const DEFAULT_STYLE: &str = "a6";

pub(crate) fn built_in_names() -> Vec<&'static str> {
    STYLES.iter().map(|(name, _)| *name).collect()
}

/// The file of a built-in style, theme or cover, or the base of them all.
pub(crate) fn built_in_text(name: &str) -> Option<&'static str> {
    STYLES
        .iter()
        .chain(THEMES)
        .chain(COVERS)
        .chain([&BASE])
        .find(|(known, _)| *known == name)
        .map(|(_, text)| *text)
}

pub(super) fn source_of((name, text): (&str, &str)) -> Arc<Source> {
    Source::new(format!("{BUILT_IN_MARK}{name}>"), text)
}

pub(super) fn is_built_in(source: &Source) -> bool {
    source.path.to_string_lossy().starts_with(BUILT_IN_MARK)
}
