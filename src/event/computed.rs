//! Chooses the computed sets, and adds them.

use super::{Expansion, feasts, sky_sets};
use crate::base::Result;
use crate::date::DateRange;
use crate::settings::Set;

const DEFAULT_SETS: [Set; 2] = [Set::Moons, Set::Seasons];

pub(super) fn add_chosen_sets(expansion: &mut Expansion<'_>) -> Result<()> {
    let setup = expansion.setup;
    let mut sets = setup.settings.include.clone().unwrap_or(DEFAULT_SETS.to_vec());
    sets.sort();
    sets.dedup();
    sets.into_iter().try_for_each(|set| expansion.add_set(set, setup.reach, setup.settings.include.is_some()))
}

impl Expansion<'_> {
    /// Adds the events of `set` that lie in `days`. A set that the user did not ask for
    /// by name gives way quietly where it cannot be computed.
    pub fn add_set(&mut self, set: Set, days: DateRange, asked_for: bool) -> Result<()> {
        let days = days.overlap(self.setup.reach);
        match set {
            _ if days.is_empty() => Ok(()),
            Set::Moons | Set::Seasons => sky_sets::add(self, set, days, asked_for),
            Set::Feasts
            | Set::OrthodoxFeasts
            | Set::JewishFeasts
            | Set::IslamicFeasts
            | Set::ChineseFeasts => feasts::add(self, set, days),
            _ => Ok(()),
        }
    }
}
