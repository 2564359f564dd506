//! Turns a person's events, with computed moons, seasons, feasts and holidays, into
//! calendars worth printing.
//!
//! Load an [`Agenda`] from [`Input`]s, then list its events or lay it out:
//!
//! ```
//! use agendum::{Agenda, Input, OwnEvent, Settings, Warnings, When};
//!
//! let inputs = [
//!     Input::bytes("club.csv", "date,text\n2027-03-05,Annual meeting"),
//!     Input::events([OwnEvent::new("Ascension Day", When::days_after_easter(39))], []),
//! ];
//! let mut settings = Settings::new();
//! settings.year(2027)?.timezone(agendum::chrono_tz::Europe::Madrid).style("wall");
//!
//! let mut warnings = Warnings::new();
//! let agenda = Agenda::load(&inputs, &settings, &mut warnings)?;
//!
//! let events = agenda.events(&mut warnings)?;
//! let ascension = events.entries().find(|entry| entry.text() == "Ascension Day").unwrap();
//! assert_eq!(ascension.date().to_string(), "2027-05-06");
//!
//! let pages = agenda.lay_out(&mut warnings)?;
//! assert_eq!(pages.count(), 12);
//! assert!(pages.to_pdf()?.starts_with(b"%PDF"));
//! # Ok::<(), agendum::Diagnostic>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | Make events in code | [`OwnEvent`], [`When`], [`OwnCategory`] |
//! | Choose the period, country and style | [`Settings`], [`choices`] |
//! | Write a list, all pages or one | [`EventList`], [`Pages`], [`Page`] |
//! | Act on an error | [`Diagnostic`], [`ErrorKind`] |
//! | Read files that you do not trust, or run without a disk | [`Sandbox`], [`World`] |
//! | Build a form or a preview | [`catalog`], [`Input::inspect`], [`Page::days`], [`Remedy`] |
//! | Do date arithmetic alone | [`LongDate`], [`Calendar`] |
//!
//! Two features are on by default. `cli` is the `agendum` command, and `fetch` reads calendars
//! from their addresses. A program that needs neither can set `default-features = false`.

// Some of each stage serves only the command line. The default build finds what is really unused.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod agenda;
mod base;
#[cfg(feature = "cli")]
mod cli;
mod date;
mod event;
mod input;
mod layout;
mod locale;
mod output;
mod settings;
mod sky;
mod style;
mod text;

pub use agenda::{Agenda, Area, DayArea, Page, Pages, PictureArea, catalog};
pub use base::{
    Color, Diagnostic, ErrorKind, FileKind, FontSource, LocalZone, Remedy, Result, Sandbox, Severity, System,
    Warnings, World,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run_command_line;
pub use date::{Calendar, LongDate, Time, Weekday, Ymd};
pub use event::{Entry, EventList, Kind};
pub use input::{Column, Input, Inspection, OwnCategory, OwnEvent, Table, When, Zip, decode_text};
pub use layout::PrintingStep;
pub use output::list::ListFormat;
pub use settings::Settings;
/// The versions of the crates whose types stand in this one's interface.
pub use {chrono, chrono_tz};

/// The values that users choose from a list of words. Each displays as that word, and parses from it.
pub mod choices {
    pub use crate::base::PaperName;
    pub use crate::date::{DateOrder, MoveTo, WeekNumbers};
    pub use crate::event::Priority;
    pub use crate::settings::{
        Clock, ColumnUse, Duplex, Epiphany, Extra, Hemisphere, OrthodoxCalendar, Period, PhotoFit, Private,
        Punch, Routine, Ruling, SecondCalendar, Set, YearNumbering,
    };
}

/// Runs the guide's code as tests.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Guide;
