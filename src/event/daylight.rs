//! Sunrise and sunset at the user's location, or polar day and night.

use super::{Event, Kind, RichText, Setup};
use crate::base::{Diagnostic, Result, Warnings};
use crate::date::{DateRange, UtcInstant};
use crate::settings::Position;
use crate::sky::{self, limits};

/// No zone's clocks stray this many hours from the sun.
const STRANGE_HOURS: f64 = 4.0;

pub(super) const OTHER_ZONE_HINT: &str =
    "check `timezone`, and that `location` has the latitude first, with south and west negative";

pub(super) fn events(setup: Setup<'_>, days: DateRange, warnings: &mut Warnings) -> Result<Vec<Event>> {
    let place = setup.settings.position().ok_or_else(|| {
        setup.settings.error("include", "`sun` needs a location").hint(
            "give a city, or degrees north and east: `--location Barcelona` or `--location 41.39,2.17` (`location` in an agenda file)",
        ).ask_for("location")
    })?;
    if setup.asked_years().count() > limits::SUN_YEARS {
        return Err(Diagnostic::over_limit("the period is too long for `sun`")
            .hint(format!("the limit is {} years", limits::SUN_YEARS))
            .at(setup.settings.origin("include")));
    }
    if suits_another_zone(setup, place) {
        warnings.push(
            Diagnostic::note(format!("the location is far from the time zone {}", setup.zone.name()))
                .hint(OTHER_ZONE_HINT)
                .at(setup.settings.origin("location")),
        );
    }
    let mut events = Vec::new();
    for date in days.days() {
        let day = setup.zone.instant(date, 0)..setup.zone.instant(date.plus(1), 0);
        // A place that crosses the date line skips a day.
        if day.is_empty() {
            continue;
        }
        let sun = sky::daylight(day, place.latitude, place.longitude)
            .ok_or_else(|| Diagnostic::error(format!("the sun's place on {date} cannot be computed")))?;
        if sun.rises.is_empty() && sun.sets.is_empty() {
            let (kind, word) =
                if sun.starts_up { (Kind::Sunrise, "polar_day") } else { (Kind::Sunset, "polar_night") };
            events.push(Event::new(kind, RichText::plain(setup.locale.word(word)), date));
        }
        for (kind, word, instants) in
            [(Kind::Sunrise, "sunrise", sun.rises), (Kind::Sunset, "sunset", sun.sets)]
        {
            let text = setup.locale.word(word);
            events.extend(instants.into_iter().map(|at| Event::at_instant(kind, text, at, setup.zone)));
        }
    }
    Ok(events)
}

pub(super) fn suits_another_zone(setup: Setup<'_>, place: Position) -> bool {
    let zone_hours = setup.zone.offset(UtcInstant::from_utc(setup.period.first, 0)) as f64 / 3600.0;
    // The sun passes 15° of longitude an hour. The difference is taken the short way round the clock.
    ((zone_hours - place.longitude / 15.0 + 12.0).rem_euclid(24.0) - 12.0).abs() > STRANGE_HOURS
}
