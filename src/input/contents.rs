//! What the input files hold, merged.

use crate::date::DateRange;
use crate::event::{Category, Exported, Series};
use crate::locale::OwnWord;
use crate::settings::Settings;

#[derive(Debug, Default)]
pub(crate) struct Contents {
    pub settings: Settings,
    pub series: Vec<Box<dyn Series>>,
    /// Every category that an event has, declared or not.
    pub categories: Vec<Category>,
    pub words: Vec<OwnWord>,
    /// For an input that is a finished list: the days it covers, which are the period
    /// unless a setting names one.
    pub own_days: Option<DateRange>,
    /// Whether an input holds the moons and seasons that it wants, so that none come by default.
    pub brings_own_sets: bool,
}

impl Contents {
    /// Adds a later file's contents. Where both have a setting, the earlier file's holds.
    pub fn merge(&mut self, later: Self) {
        self.settings.fall_back_on(&later.settings);
        self.series.extend(later.series);
        self.brings_own_sets |= later.brings_own_sets;
        self.words.splice(..0, later.words);
        later.categories.into_iter().for_each(|category| self.add_category(category));
        self.own_days = self.own_days.into_iter().chain(later.own_days).reduce(DateRange::hull);
    }

    /// For a format in which a calendar is exported whole, with its moons and holidays.
    pub fn exported(mut self) -> Self {
        if !self.series.is_empty() {
            self.series = vec![Box::new(Exported(self.series))];
        }
        self
    }

    pub fn add_category(&mut self, category: Category) {
        match self.categories.iter_mut().find(|known| known.is_called(&category.name)) {
            Some(known) => {
                known.color = known.color.or(category.color);
                known.holy |= category.holy;
            }
            None => self.categories.push(category),
        }
    }
}
