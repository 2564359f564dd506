//! Says what the data lacks for a place and period, so that no blank is silent.

use std::collections::BTreeSet;

use super::Place;
use crate::base::Diagnostic;
use crate::date::{Calendar, DateRange};
use crate::event::Setup;

pub(super) fn remarks(place: &Place, setup: Setup<'_>) -> impl Iterator<Item = Diagnostic> {
    gaps(place, setup).chain(blank_year(place, setup)).chain(regional_days(place, setup))
}

/// The holidays of the period that are not known.
pub(super) fn gaps(place: &Place, setup: Setup<'_>) -> impl Iterator<Item = Diagnostic> {
    [missing_years(place, setup), missing_dates(place, setup), undecreed_years(place, setup)]
        .into_iter()
        .flatten()
}

fn missing_years(place: &Place, setup: Setup<'_>) -> Option<Diagnostic> {
    let (code, years) = (place.code(), &place.country.years);
    let known = format!("the holidays of {code} are known only for {} to {}", years.start(), years.end());
    let leaves_data = |days: DateRange| days.overlap(Calendar::Gregorian.days_of_years(years)) != days;
    if leaves_data(setup.days_of_asked_years()) {
        Some(
            Diagnostic::warning(format!("{known}, and are left out beyond them"))
                .hint("add the missing ones as events with `holy = true`"),
        )
    } else {
        leaves_data(setup.period).then(|| {
            Diagnostic::note(format!("{known}: the days that fill the first or last week may lack theirs"))
        })
    }
}

/// The source's tables of Hindu, Buddhist and other lunar dates end before its rules do.
fn missing_dates(place: &Place, setup: Setup<'_>) -> Option<Diagnostic> {
    let asked = setup.asked_years();
    let (mut names, mut years) = (BTreeSet::new(), BTreeSet::new());
    for gap in place.table.gaps.iter().filter(|gap| gap.regions.contains(&place.region)) {
        for &year in gap.years.iter().filter(|year| asked.contains(year)) {
            names.insert(gap.name.as_str());
            years.insert(year);
        }
    }
    let when = match (years.first()?, years.last()?) {
        (first, last) if first == last => format!("in {first}"),
        (first, last) => format!("in years from {first} to {last}"),
    };
    let names = Vec::from_iter(names).join(", ");
    Some(
        Diagnostic::warning(format!("the holidays of {} lack dates {when} for: {names}", place.code()))
            .hint("add them as events with `holy = true`"),
    )
}

/// Past a country's last decree, the data holds only what its standing rules give.
fn undecreed_years(place: &Place, setup: Setup<'_>) -> Option<Diagnostic> {
    let decrees = place.table.decrees.as_ref()?;
    let (code, last_year) = (place.code(), decrees.last_years[place.region]);
    (*setup.asked_years().end() > last_year).then(|| {
        Diagnostic::note(format!(
            "{code} decrees some days off year by year, and they are known only up to {last_year}"
        ))
        .hint(format!("check later years against the official list for {}", decrees.what))
    })
}

/// A country can suspend its holidays, and an empty island has none.
fn blank_year(place: &Place, setup: Setup<'_>) -> Option<Diagnostic> {
    let asked = setup.asked_years();
    let kept: BTreeSet<i32> = place
        .holidays(Calendar::Gregorian.days_of_years(&asked))
        .map(|(date, _)| Calendar::Gregorian.ymd(date).year)
        .collect();
    let year = place.country.years.clone().find(|year| asked.contains(year) && !kept.contains(year))?;
    let note = Diagnostic::note(format!("{} has no public holidays in {year}", place.code()));
    if place.observances(Calendar::Gregorian.days_of_years(&(year..=year))).next().is_some() {
        return Some(note.hint("the days that its calendars name are printed, but as workdays"));
    }
    Some(note)
}

/// Someone who gives only `GB` would miss Easter Monday, which is not kept in Scotland.
fn regional_days(place: &Place, setup: Setup<'_>) -> Option<Diagnostic> {
    let (code, region_count) = (place.country.code, place.country.region_count);
    if place.region != 0 {
        return None;
    }
    let national: BTreeSet<_> = place.holidays(setup.period).map(|(date, _)| date).collect();
    let names: BTreeSet<&str> = (place.table.holidays.iter())
        .filter(|holiday| holiday.regions.len() * 2 > region_count)
        .filter(|holiday| {
            holiday.dates().any(|date| setup.period.contains(date) && !national.contains(&date))
        })
        .map(|holiday| holiday.english_name())
        .collect();
    (!names.is_empty()).then(|| {
        let names = Vec::from_iter(names).join(", ");
        Diagnostic::note(format!(
            "these are days off in most regions of {code}, but not in {code} alone: {names}"
        ))
        .hint(format!("name your region; `agendum holidays {code}` lists them"))
        .ask_for("country")
    })
}
