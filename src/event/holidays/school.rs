//! The set `school-holidays`: stretches of days in a category that shades them.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::data::{SchoolTable, SchoolZone};
use super::place::labelled;
use super::{Place, chosen_places, countries, language};
use crate::base::{Diagnostic, Locate, Result, Warnings};
use crate::date::{Calendar, DateRange, LongDate};
use crate::event::{Category, Event, Expansion, Kind, RichText, Setup};
use crate::settings::Set;

const OWN_EVENTS_HINT: &str = "add your school's as events, in a category with `shade = true`";

pub(in crate::event) fn add_school_holidays(expansion: &mut Expansion<'_>, days: DateRange) -> Result<()> {
    let setup = expansion.setup;
    let is_asked_for = setup.settings.asks_for(Set::SchoolHolidays);
    let places = school_places(setup)?;
    if places.is_empty() && is_asked_for {
        let error = setup.settings.error("include", "`school-holidays` needs a place");
        return Err(error
            .hint("name your region, as in `--holidays DE-BY` or `--country DE-BY`")
            .ask_for("country"));
    }
    let category = Category::named(setup.locale.word("school_holidays")).name;
    // By first day, last day and name: the indices of the places that have the stretch.
    let mut stretches: BTreeMap<(LongDate, LongDate, String), Vec<usize>> = BTreeMap::new();
    for (index, place) in places.iter().enumerate() {
        let schools = place.country.unpack_schools();
        let zone = schools.as_ref().and_then(|schools| schools.zone(place.region));
        let (Some(schools), Some(zone)) = (&schools, zone) else {
            if is_asked_for {
                expansion.warnings.push(no_data(place, schools.as_ref()));
            }
            continue;
        };
        if let Some(warning) = unsettled_days(place, zone, setup) {
            expansion.warnings.push(warning);
        }
        let language = language::best(place, setup.locale.tag());
        for (names, stretch) in zone.stretches().filter(|(_, stretch)| !stretch.overlap(days).is_empty()) {
            // "School holidays" in the reader's language says more than "Whit Break" in another.
            let name = language.map_or(&*category, |column| &schools.names[names][column]);
            stretches.entry((stretch.first, stretch.last, name.to_owned())).or_default().push(index);
        }
    }
    for ((first, last, name), indices) in stretches {
        let text = RichText::plain(&labelled(&name, &indices, &places));
        expansion.add(Event {
            days: DateRange::new(first, last),
            category: Some(Arc::clone(&category)),
            ..Event::new(Kind::SchoolHoliday, text, first)
        })?;
    }
    Ok(())
}

/// If the set is chosen, makes its category one of the `known` and has it shade its days. The
/// user's category of that name keeps its colour and priority. Returns the name if it is new.
pub(in crate::event) fn add_school_category(
    setup: Setup<'_>,
    known: &mut Vec<Category>,
    warnings: &mut Warnings,
) -> Option<Arc<str>> {
    if !setup.settings.sets().contains(&Set::SchoolHolidays) {
        return None;
    }
    let name = setup.locale.word("school_holidays");
    let Some(own) = known.iter_mut().find(|category| category.is_called(name)) else {
        let category = Category { shade: true, ..Category::named(name) };
        known.push(category.clone());
        return Some(category.name);
    };
    own.shade = true;
    if own.holy {
        warnings.push(Diagnostic::note(format!(
            "`holy` in the category `{name}` holds for your own events, and not for `school-holidays`"
        )));
    }
    None
}

/// Those of `holidays`, else that of `country`. Its region also stands in for its country as a whole.
fn school_places(setup: Setup<'_>) -> Result<Vec<Place>> {
    let mut places = chosen_places(setup)?;
    let Some(code) = &setup.settings.country else { return Ok(places) };
    let home = Place::find(code).at(setup.settings.origin("country"))?;
    let is_own_country = |place: &Place| place.region == 0 && place.country.code == home.country.code;
    if places.is_empty() || places.iter().any(is_own_country) {
        places.retain(|place| !is_own_country(place) && place.code() != *code);
        places.insert(0, home);
    }
    Ok(places)
}

/// Says why `place` has none, and what would have some.
fn no_data(place: &Place, schools: Option<&SchoolTable>) -> Diagnostic {
    let code = place.code();
    let not_known = |others: &str| {
        Diagnostic::warning(format!("the school holidays of {code} are not known"))
            .hint(format!("they are known for {others}"))
            .hint(OWN_EVENTS_HINT)
    };
    let Some(schools) = schools else {
        let has_zones = |schools: SchoolTable| !schools.zones.is_empty();
        let with_data = countries().filter(|country| country.unpack_schools().is_some_and(has_zones));
        let codes: Vec<&str> = with_data.map(|country| country.code).collect();
        return not_known(&codes.join(", "));
    };
    if schools.zones.is_empty() {
        return Diagnostic::warning(format!(
            "the school holidays of {code} are left out: the data has single days, but not the vacations"
        ))
        .hint(OWN_EVENTS_HINT);
    }
    // A hyphen reads as a space does, and needs no quotes in a shell.
    let as_typed = |zone: &SchoolZone| place.code_of(zone.region).replace(' ', "-");
    let codes: Vec<String> = schools.zones.iter().map(as_typed).collect();
    if place.region != 0 {
        return not_known(&codes.join(", "));
    }
    Diagnostic::warning(format!("the school holidays of {code} differ by region, and are left out"))
        .hint(format!("give `--holidays` or `--country` one of {}", codes.join(", ")))
        .hint(format!("`agendum holidays {code}` lists their names"))
        .ask_for("country")
}

/// If the set is chosen, warns of each place whose holidays are not settled for the whole period.
pub(super) fn warn_of_gaps(setup: Setup<'_>, warnings: &mut Warnings) -> Result<()> {
    if !setup.settings.sets().contains(&Set::SchoolHolidays) {
        return Ok(());
    }
    for place in school_places(setup)? {
        let schools = place.country.unpack_schools();
        let zone = schools.as_ref().and_then(|schools| schools.zone(place.region));
        if let Some(warning) = zone.and_then(|zone| unsettled_days(&place, zone, setup)) {
            warnings.push(warning);
        }
    }
    Ok(())
}

fn unsettled_days(place: &Place, zone: &SchoolZone, setup: Setup<'_>) -> Option<Diagnostic> {
    let known = zone.known();
    // The days that only fill the first or last week deserve no warning.
    let asked = setup.period.overlap(setup.days_of_asked_years());
    if asked.overlap(known) == asked {
        return None;
    }
    let [first, last] = [known.first, known.last].map(|day| Calendar::Gregorian.ymd(day));
    let message = format!("the school holidays of {} are known only from {first} to {last}", place.code());
    Some(Diagnostic::warning(message).hint(OWN_EVENTS_HINT))
}
