//! Feasts, from the rule files under events/feasts.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{Event, Expansion, Kind, RichText, Setup};
use crate::base::Result;
use crate::date::{Calendar, DateRange, Rule};
use crate::settings::{Epiphany, OrthodoxCalendar, Set};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FeastFile {
    /// If there, fixed feasts are Julian, except from this day on for these languages.
    new_calendar: Option<BTreeMap<String, String>>,
    event: Vec<Feast>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Feast {
    text: String,
    date: String,
    /// How many days it lasts, if more than one.
    days: Option<i64>,
    #[serde(default)]
    holy: bool,
    /// Counts only under this value of the setting.
    epiphany: Option<Epiphany>,
    /// Counts only in Israel, or only outside it.
    israel: Option<bool>,
}

impl FeastFile {
    fn calendar(&self, setup: Setup<'_>) -> Result<Calendar> {
        let Some(switches) = &self.new_calendar else { return Ok(setup.calendar) };
        let language = setup.locale.tag().split('-').next().unwrap_or_default();
        match (setup.settings.orthodox_calendar, switches.get(language)) {
            (Some(OrthodoxCalendar::New), _) => Ok(Calendar::Gregorian),
            (None, Some(first_day)) => Calendar::reform(first_day),
            (Some(OrthodoxCalendar::Old), _) | (None, None) => Ok(Calendar::Julian),
        }
    }
}

impl Feast {
    fn counts(&self, setup: Setup<'_>) -> bool {
        self.epiphany.is_none_or(|only| only == setup.settings.epiphany.unwrap_or(Epiphany::Sunday))
            && self.israel.is_none_or(|only| only == is_in_israel(setup))
    }

    /// The key of its name among the language's words.
    fn word(&self) -> String {
        self.text.to_lowercase().replace('’', "").replace([' ', '-'], "_")
    }
}

fn is_in_israel(setup: Setup<'_>) -> bool {
    matches!(setup.zone.name(), "Asia/Jerusalem" | "Asia/Tel_Aviv" | "Israel")
}

/// Adds the feasts of `set` that touch `days`. Other sets have none.
pub(super) fn add(expansion: &mut Expansion<'_>, set: Set, days: DateRange) -> Result<()> {
    let rule_file = match set {
        Set::Feasts => include_str!("../../events/feasts/western.toml"),
        Set::OrthodoxFeasts => include_str!("../../events/feasts/orthodox.toml"),
        Set::JewishFeasts => include_str!("../../events/feasts/jewish.toml"),
        Set::IslamicFeasts => include_str!("../../events/feasts/islamic.toml"),
        Set::ChineseFeasts => include_str!("../../events/feasts/chinese.toml"),
        _ => return Ok(()),
    };
    let file: FeastFile = toml::from_str(rule_file).expect("the feast files are valid");
    let setup = expansion.setup;
    let calendar = file.calendar(setup)?;
    for feast in file.event.iter().filter(|feast| feast.counts(setup)) {
        let Some(context) = expansion.context_for(feast.holy, false) else { continue };
        let text = setup.locale.find_word(&feast.word()).unwrap_or(&feast.text);
        let rule = Rule::parse(&feast.date, None)?;
        let length = feast.days.map_or(0, |count| count - 1);
        expansion.warn_of_calendar(&rule, &context);
        let starts = rule.days(days.widened(length, 0), &context.in_calendar(calendar));
        for first in starts.map_err(|error| error.hint(format!("or take `{set}` out of `include`")))? {
            expansion.add(Event {
                days: DateRange::day(first).widened(0, length),
                holy: feast.holy,
                feast: Some(feast.text.as_str().into()),
                ..Event::new(Kind::Feast, RichText::plain(text), first)
            })?;
        }
    }
    Ok(())
}
