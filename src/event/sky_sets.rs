//! Moons and seasons as events on their local days.

use std::ops::RangeInclusive;

use super::{Event, Expansion, Kind, Setup};
use crate::base::{Diagnostic, Result};
use crate::date::{Calendar, DateRange};
use crate::settings::{Hemisphere, Set};
use crate::sky::{self, Phase, SunPoint};

/// The years in which times are checked against JPL's ephemeris.
const CHECKED_YEARS: RangeInclusive<i32> = 1900..=2100;
/// Beyond these years even the day would be a guess.
const COMPUTED_YEARS: RangeInclusive<i32> = -1000..=3000;

pub(super) fn add(expansion: &mut Expansion<'_>, set: Set, days: DateRange, asked_for: bool) -> Result<()> {
    let setup = expansion.setup;
    let wanted = Calendar::Gregorian.years(days.overlap(setup.period).widened(-7, -7));
    let within = |years: &RangeInclusive<i32>| {
        wanted.is_empty() || (years.contains(wanted.start()) && years.contains(wanted.end()))
    };
    let (first, last) = (COMPUTED_YEARS.start(), COMPUTED_YEARS.end());
    if !within(&COMPUTED_YEARS) {
        let message = format!("{set} are computed only for the years {first} to {last}");
        if asked_for {
            return Err(setup
                .settings
                .error("include", message)
                .hint(format!("take `{set}` out of `include`")));
        }
        expansion.warnings.push(Diagnostic::note(format!("{message}, and are left out beyond them")));
    } else if !within(&CHECKED_YEARS) {
        expansion
            .warnings
            .push(Diagnostic::note("outside 1900 to 2100, the times of moons and seasons are less exact"));
    }
    let days = days.overlap(Calendar::Gregorian.year(*first).hull(Calendar::Gregorian.year(*last)));
    let events = if set == Set::Moons { moons(setup, days) } else { seasons(setup, days) };
    events
        .into_iter()
        .filter(|event| days.contains(event.days.first))
        .try_for_each(|event| expansion.add(event))
}

fn moons(setup: Setup<'_>, days: DateRange) -> Vec<Event> {
    let (start, end) = (setup.zone.instant(days.first.plus(-1), 0), setup.zone.instant(days.last.plus(2), 0));
    sky::phases(start, end)
        .map(|(phase, instant)| {
            let word = match phase {
                Phase::New => "new_moon",
                Phase::FirstQuarter => "first_quarter",
                Phase::Full => "full_moon",
                Phase::LastQuarter => "last_quarter",
            };
            Event {
                phase: Some(phase),
                ..Event::at_instant(Kind::Moon, setup.locale.word(word), instant, setup.zone)
            }
        })
        .collect()
}

fn seasons(setup: Setup<'_>, days: DateRange) -> Vec<Event> {
    const WORDS: [&str; 4] = ["spring", "summer", "fall", "winter"];
    let shift = if setup.hemisphere() == Hemisphere::South { 2 } else { 0 };
    Calendar::Gregorian
        .months(days)
        .filter(|month| month.month % 3 == 0)
        .map(|month| {
            let index = usize::from(month.month / 3 - 1);
            let instant = sky::sun_point(month.year, SunPoint::ALL[index]);
            Event::at_instant(
                Kind::Season,
                setup.locale.word(WORDS[(index + shift) % 4]),
                instant,
                setup.zone,
            )
        })
        .collect()
}

impl Setup<'_> {
    pub fn hemisphere(&self) -> Hemisphere {
        let by_location = self
            .settings
            .location
            .map(|place| if place.latitude < 0.0 { Hemisphere::South } else { Hemisphere::North });
        self.settings.hemisphere.or(by_location).unwrap_or(Hemisphere::North)
    }
}
