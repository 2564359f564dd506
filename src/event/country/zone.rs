//! Chooses the calendar's time zone: the setting's, else the country's, else the system's.

use super::Customs;
use crate::base::{Diagnostic, ErrorKind, Locate, Result, Warnings, World};
use crate::date::{DAY_SECONDS, UtcInstant, Zone};
use crate::settings::{Set, Settings};

/// Two zones count as one if their clocks agree now and after each of these many days.
const COMPARED_DAYS: [i64; 4] = [0, 91, 182, 273];

/// Also takes the clock changes out of the default sets if they would be another country's.
pub(crate) fn choose_zone(
    settings: &mut Settings,
    customs: Option<&Customs>,
    world: &dyn World,
    warnings: &mut Warnings,
) -> Result<Zone> {
    if let Some(name) = &settings.timezone {
        return Zone::parse(name).of_kind(ErrorKind::Setting).at(settings.origin("timezone"));
    }
    let system = Zone::of_world(world);
    if let Some(customs) = customs
        && let Some(name) = customs.main_zone
    {
        // Someone on the Canary Islands who says only `ES` keeps the islands' time.
        let is_at_home = |zone: &Zone| !customs.is_region() && customs.zones.contains(&zone.name());
        return system.filter(is_at_home).map_or_else(|| Zone::parse(name), Ok);
    }
    let zone = system.unwrap_or_else(|| {
        warnings.push(
            Diagnostic::note("the system has no time zone, so UTC is used").hint("set one with `--timezone`"),
        );
        Zone::utc()
    });
    if let Some(customs) = customs.filter(|customs| is_foreign(&zone, customs, UtcInstant::now(world))) {
        let (code, name) = (&customs.code, zone.name());
        warnings.push(
            Diagnostic::note(format!(
                "{code} has several time zones, and {name} is none of them: \
                 the moons go by {name}, and the clock changes of {code} are left out"
            ))
            .hint("name your city with `--location`, or your zone with `--timezone`")
            .ask_for("timezone"),
        );
        if let Some(sets) = &mut settings.default_sets {
            sets.retain(|set| *set != Set::ClockChanges);
        }
    }
    Ok(zone)
}

/// The country's hemisphere, where neither the user nor a zone of the country gives one.
pub(crate) fn settle_hemisphere(settings: &mut Settings, customs: &Customs, zone: &Zone) -> Result<()> {
    if settings.hemisphere.is_some() || settings.location.is_some() || customs.zones.contains(&zone.name()) {
        return Ok(());
    }
    if let Some(name) = customs.main_zone.or(customs.zones.first().copied()) {
        settings.hemisphere = Some(settings.hemisphere_in(&Zone::parse(name)?));
    }
    Ok(())
}

/// By the clocks too, because a zone has other names, such as `US/Eastern`.
fn is_foreign(zone: &Zone, customs: &Customs, now: UtcInstant) -> bool {
    if customs.zones.is_empty() || customs.zones.contains(&zone.name()) {
        return false;
    }
    let instants = COMPARED_DAYS.map(|days| UtcInstant(now.0 + days * DAY_SECONDS));
    let agrees = |own: Zone| instants.iter().all(|&instant| own.offset(instant) == zone.offset(instant));
    !customs.zones.iter().filter_map(|name| Zone::parse(name).ok()).any(agrees)
}
