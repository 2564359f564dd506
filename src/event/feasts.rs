//! Feasts, from the rule files under events/feasts.

use serde::Deserialize;

use super::{Event, Expansion, Kind, RichText};
use crate::base::Result;
use crate::date::{DateRange, Rule};
use crate::settings::{Epiphany, Set};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FeastFile {
    event: Vec<Feast>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Feast {
    text: String,
    date: String,
    #[serde(default)]
    holy: bool,
    /// Counts only under this value of the setting.
    epiphany: Option<Epiphany>,
}

pub(super) fn add(expansion: &mut Expansion<'_>, set: Set, days: DateRange) -> Result<()> {
    let rule_file = match set {
        Set::Feasts => include_str!("../../events/feasts/western.toml"),
        _ => return Ok(()),
    };
    let file: FeastFile = toml::from_str(rule_file).expect("the feast files are valid");
    let setup = expansion.setup;
    let epiphany = setup.settings.epiphany.unwrap_or(Epiphany::Sunday);
    for feast in file.event.iter().filter(|feast| feast.epiphany.is_none_or(|only| only == epiphany)) {
        let text =
            setup.locale.find_word(&feast.text.to_lowercase().replace(' ', "_")).unwrap_or(&feast.text);
        for date in Rule::parse(&feast.date, None)?.days(days, &expansion.rule_context())? {
            expansion.add(Event {
                holy: feast.holy,
                feast: Some(feast.text.as_str().into()),
                ..Event::new(Kind::Feast, RichText::plain(text), date)
            })?;
        }
    }
    Ok(())
}
