//! The settings: one table serves flags, agenda files, style files, the schemas and the library.
//!
//! In come texts from flags and files, or typed values from a program (`typed`). Out goes a
//! [`Settings`], in which each value is checked, and remembers the line that set it. A setting that
//! nobody made stays `None`, so that settings can be laid over each other: the caller's, the
//! files', the style's, the country's. Start at `table`, where one line adds a setting; `values`
//! reads each type from text.

mod columns;
mod lessons;
mod list;
mod location;
mod period;
mod photo;
mod table;
mod terms;
mod typed;
mod values;
mod weekdays;

use std::sync::Arc;

use crate::base::{Diagnostic, ErrorKind, Locate, Origin, Result, UserPath, World, unknown_name};
use crate::date::{Calendar, Zone};
use crate::sky;
pub use columns::ColumnUse;
pub(crate) use columns::{ColumnChoice, ColumnChoices};
pub(crate) use lessons::{Lesson, Lessons};
pub(crate) use location::{Location, Position};
pub use photo::PhotoFit;
pub(crate) use photo::{Framing, PhotoFocus};
pub use table::{Group, Settings};
pub(crate) use table::{SETTINGS, Setting};
pub(crate) use terms::{Term, WrittenTerm};
pub use values::*;
pub(crate) use weekdays::ShownDays;

const DEFAULT_SETS: [Set; 2] = [Set::Moons, Set::Seasons];

/// What in a file made a setting.
#[derive(Clone, Debug)]
pub(crate) enum SetBy {
    Key(Origin),
    TexCommand(Origin),
}

impl Settings {
    /// No settings: each takes its value from the agenda file, the style or the default.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets one setting as its flag would. `week_start` and `week-start` are the same key,
    /// and lists are comma-separated; `\,` is a comma within an item.
    ///
    /// # Errors
    /// If there is no such setting, or it cannot have this value.
    pub fn set(&mut self, key: &str, value: &str) -> Result<&mut Self> {
        let key = key.replace('-', "_");
        let setting = Setting::find(&key).ok_or_else(|| unknown_name("setting", &key, &Setting::keys()));
        setting.and_then(|setting| self.set_from_texts(setting, &[value])).of_kind(ErrorKind::Setting)?;
        Ok(self)
    }

    /// `values` are those of each use of the setting's flag. Lists add up; of others, the last counts.
    pub(crate) fn set_from_texts(&mut self, setting: &Setting, values: &[&str]) -> Result<()> {
        if !matches!(setting.shape, Shape::List | Shape::Table) {
            return self.assign(setting.key, &[values.last().copied().unwrap_or_default()]);
        }
        let items: Vec<String> = values.iter().flat_map(|value| list::split_list(value)).collect();
        self.assign(setting.key, &items.iter().map(String::as_str).collect::<Vec<_>>())
    }

    pub(crate) fn set_from_file(&mut self, setting: &Setting, items: &[&str], origin: Origin) -> Result<()> {
        self.assign(setting.key, items).at(&origin).of_kind(ErrorKind::Setting)?;
        self.origins.insert(setting.key, SetBy::Key(origin));
        Ok(())
    }

    /// Where in a file the setting was made; nothing for a flag.
    pub(crate) fn origin(&self, key: &str) -> Option<&Origin> {
        self.origins.get(key).map(|(SetBy::Key(origin) | SetBy::TexCommand(origin))| origin)
    }

    pub(crate) fn is_set_by_tex(&self, key: &str) -> bool {
        matches!(self.origins.get(key), Some(SetBy::TexCommand(_)))
    }

    /// Resolves a path given as the value of `key`: in a file, it is relative to that file.
    pub(crate) fn path(&self, key: &str, value: &str, world: &Arc<dyn World>) -> UserPath {
        self.origin(key).map_or_else(|| UserPath::new(world, value), |origin| origin.source.sibling(value))
    }

    /// Takes from `weaker` whatever is not set here.
    pub(crate) fn fall_back_on(&mut self, weaker: &Self) {
        let mut weaker = weaker.clone();
        // These answer one question together, so the stronger answer replaces the weaker whole.
        if self.year.is_some() || self.month.is_some() || self.period.is_some() {
            weaker.year = weaker.year.or(weaker.year_of_dates(self.month));
            (weaker.from, weaker.to) = (None, None);
        }
        if self.period.is_some_and(|period| period != Period::Month) {
            weaker.month = None;
        }
        if self.calendar.is_some() {
            weaker.reform = None;
        }
        self.fill_from(weaker);
    }

    /// The computed sets to add, each once.
    pub(crate) fn sets(&self) -> Vec<Set> {
        let mut sets = self.include.clone().unwrap_or(vec![Set::Default]);
        if sets.contains(&Set::Default) {
            sets.extend(self.default_sets.as_deref().unwrap_or(&DEFAULT_SETS));
        }
        sets.retain(|set| !matches!(set, Set::Default | Set::None));
        sets.sort();
        sets.dedup();
        // To choose a list of name days is to ask for them.
        if self.name_days.is_some() && !sets.contains(&Set::NameDays) {
            sets.push(Set::NameDays);
        }
        sets
    }

    /// For inputs that hold the moons and seasons that they want: the default sets without those two.
    pub(crate) fn include_only_the_countrys_days(&mut self) {
        self.include = None;
        self.default_sets.get_or_insert_default().retain(|set| !DEFAULT_SETS.contains(set));
    }

    /// Whether the user named this set. One that comes by default gives way where it has nothing.
    pub(crate) fn asks_for(&self, set: Set) -> bool {
        self.include.as_ref().is_some_and(|sets| sets.contains(&set))
    }

    /// The calendar in which dates are read and printed.
    pub(crate) fn calendar_in_force(&self) -> Calendar {
        match (self.reform, self.calendar) {
            (Some(reform), _) => reform,
            (None, Some(CalendarName::Julian)) => Calendar::Julian,
            (None, _) => Calendar::Gregorian,
        }
    }

    /// The line that chose the calendar in force; nothing for a flag or the default.
    pub(crate) fn calendar_origin(&self) -> Option<&Origin> {
        self.origin(if self.reform.is_some() { "reform" } else { "calendar" })
    }

    /// As [`Settings::fall_back_on`], for the calendar alone.
    pub(crate) fn take_calendar_from(&mut self, weaker: &Self) {
        let Self { calendar, reform, .. } = *weaker;
        self.fall_back_on(&Self { calendar, reform, origins: weaker.origins.clone(), ..Self::default() });
    }

    pub(crate) fn hemisphere_in(&self, zone: &Zone) -> Hemisphere {
        let is_south = || match self.position() {
            Some(place) => place.latitude < 0.0,
            None => sky::is_southern_zone(zone),
        };
        self.hemisphere.unwrap_or_else(|| if is_south() { Hemisphere::South } else { Hemisphere::North })
    }

    /// An error about the value of `key`, pointing at its line if it has one.
    pub(crate) fn error(&self, key: &str, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).of_kind(ErrorKind::Setting).at(self.origin(key))
    }
}
