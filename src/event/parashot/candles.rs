//! When candles are lit on the eves of Sabbaths and feasts.
//!
//! To light them late is to break the Sabbath, so every doubt is settled towards the earlier time.

use serde::Deserialize;

use super::Days;
use crate::base::{Diagnostic, ErrorKind, Result};
use crate::date::{DAY_SECONDS, DateRange, LongDate, Time, UtcInstant, Weekday};
use crate::event::feasts::has_israels_zone;
use crate::event::{Event, Expansion, Kind, RichText, Setup, daylight, name_table};
use crate::settings::Position;
use crate::sky;

/// More than our sunsets differ from other programs', away from the polar circles.
const MARGIN_SECONDS: i64 = 5;
/// No custom comes near this, so more is a slip.
const MOST_MINUTES: u16 = 120;
const KM_A_DEGREE: f64 = 111.2;

/// How many minutes before sunset candles are lit.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CandleCustoms {
    minutes: u16,
    minutes_in_israel: u16,
    cities: Vec<CityCustom>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CityCustom {
    latitude: f64,
    longitude: f64,
    radius_km: f64,
    minutes: u16,
}

impl CandleCustoms {
    fn minutes_at(&self, place: Position, setup: Setup<'_>) -> u16 {
        match self.cities.iter().find(|city| city.covers(place)) {
            Some(city) => city.minutes,
            None if has_israels_zone(setup) => self.minutes_in_israel,
            None => self.minutes,
        }
    }
}

impl CityCustom {
    fn covers(&self, place: Position) -> bool {
        let east = (place.longitude - self.longitude) * self.latitude.to_radians().cos();
        east.hypot(place.latitude - self.latitude) * KM_A_DEGREE <= self.radius_km
    }
}

pub(super) fn add(
    expansion: &mut Expansion<'_>,
    days: DateRange,
    feast_days: &Days,
    customs: &CandleCustoms,
) -> Result<()> {
    let setup = expansion.setup;
    let Some(place) = usable_place(expansion) else { return Ok(()) };
    let minutes = setup.settings.candle_minutes.unwrap_or_else(|| customs.minutes_at(place, setup));
    if minutes > MOST_MINUTES {
        let message = format!("candles are not lit {minutes} minutes before sunset");
        let hint = format!("give at most {MOST_MINUTES}; most places keep 18 to 40");
        return Err(setup.settings.error("candle_minutes", message).hint(hint));
    }
    let word = setup.locale.word("candle_lighting");
    let patterns =
        name_table::names(include_str!("../../../events/names/after-nightfall.tsv"), setup.locale.tag());
    let after_nightfall = patterns[0].replace("{name}", word);
    let is_day_of_rest = |day: LongDate| day.weekday() == Weekday::Saturday || feast_days.contains(&day);
    for eve in days.days().filter(|day| is_day_of_rest(day.plus(1))) {
        // A day of rest must end before the next one's candles are lit, unless that is the Sabbath.
        // Communities differ on when night falls, and too early is as wrong as too late: no time.
        if is_day_of_rest(eve) && eve.weekday() != Weekday::Friday {
            expansion.add(Event::new(Kind::CandleLighting, RichText::plain(&after_nightfall), eve))?;
        } else if let Some(sunset) = sunset_after_noon(setup, place, eve)? {
            let latest = UtcInstant(sunset.0 - MARGIN_SECONDS - 60 * i64::from(minutes));
            // In the far north the sun can set after midnight.
            let latest = latest.min(UtcInstant(setup.zone.instant(eve.plus(1), 0).0 - 1));
            let (date, second) = setup.zone.local(latest);
            expansion.add(Event {
                time: Some(Time::truncated(second)),
                instant: Some(UtcInstant(latest.0 - i64::from(second % 60))),
                ..Event::new(Kind::CandleLighting, RichText::plain(word), date)
            })?;
        } else if setup.period.contains(eve) {
            expansion.warnings.push(
                Diagnostic::note("on some eves the sun does not set here, so they have no time for candles")
                    .hint("customs differ for such days: add your community's times as events")
                    .at(setup.settings.origin("location")),
            );
        }
    }
    Ok(())
}

/// The location, if there is one and the calendar's days are its days.
fn usable_place(expansion: &mut Expansion<'_>) -> Option<Position> {
    let setup = expansion.setup;
    let problem = match setup.settings.position() {
        Some(place) if !daylight::suits_another_zone(setup, place) => return Some(place),
        Some(_) => Diagnostic::warning(format!(
            "candle lighting is left out, because the location is far from the time zone {}",
            setup.zone.name()
        ))
        .hint(daylight::OTHER_ZONE_HINT)
        .at(setup.settings.origin("location")),
        None if setup.settings.candle_minutes.is_some() => {
            Diagnostic::warning("candle lighting needs a location")
                .hint("give a city, or degrees north and east, such as `--location Antwerp`")
                .ask_for("location")
                .at(setup.settings.origin("candle_minutes"))
        }
        None => return None,
    };
    expansion.warnings.push(problem);
    None
}

/// The sunset that ends the daylight of `day`, though it may come after midnight.
fn sunset_after_noon(setup: Setup<'_>, place: Position, day: LongDate) -> Result<Option<UtcInstant>> {
    // From the sun's own noon, and an hour before it, as that wanders through the year:
    // next to the polar night, the sun can set before 12:00.
    let clock_noon = setup.zone.instant(day, 12 * 3600);
    let mean_sun_ahead = (place.longitude / 360.0 * DAY_SECONDS as f64) as i64;
    let since_sun_noon = (clock_noon.0 + mean_sun_ahead).rem_euclid(DAY_SECONDS) - DAY_SECONDS / 2;
    let start = UtcInstant(clock_noon.0 - since_sun_noon - 3600);
    let sunsets = sky::sunsets(start..UtcInstant(start.0 + DAY_SECONDS), place.latitude, place.longitude);
    let sunsets = sunsets.ok_or_else(|| {
        Diagnostic::error(format!("the sun's place on {day} cannot be computed"))
            .hint("without `location`, `parashot` gives the portions alone")
            .of_kind(ErrorKind::Setting)
    })?;
    Ok(sunsets.first().copied())
}
