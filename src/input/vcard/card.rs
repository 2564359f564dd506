//! One contact: its name, and the properties in which programs keep its dates.

use rustc_hash::{FxHashMap, FxHashSet};

use super::property::Property;
use super::{Celebration, Celebrations, Occasion, day};
use crate::base::{Diagnostic, Result, Warnings};
use crate::date::{DateOrder, Written};

const ANDROID_EVENT: &str = "vnd.android.cursor.item/contact_event";

#[derive(Default)]
pub(super) struct Card<'a> {
    pub properties: Vec<&'a Property>,
}

impl<'a> Card<'a> {
    /// The texts that may show whether the file writes day or month first.
    pub fn date_texts(&self) -> impl Iterator<Item = &'a str> {
        let dated = self.properties.iter().filter(|property| plain_occasion(property).is_some());
        dated.map(|property| property.value.as_str())
    }

    pub fn add_celebrations(
        &self,
        order: Option<DateOrder>,
        all: &mut Celebrations,
        warnings: &mut Warnings,
    ) {
        let labels: FxHashMap<&str, String> =
            self.named("X-ABLABEL").map(|label| (label.group.as_str(), label.text())).collect();
        let name = self.name();
        // Properties with one ALTID are forms of one date, so one readable form is enough.
        let form = |property: &'a Property| Some((property.name.as_str(), property.parameter("ALTID")?));
        let mut forms_read = FxHashSet::default();
        let mut unread = Vec::new();
        for &property in &self.properties {
            let Some((occasion, text)) = dated(property, &labels) else { continue };
            if text.trim().is_empty() || form(property).is_some_and(|form| forms_read.contains(&form)) {
                continue;
            }
            match (read_day(property, &text, order), &name) {
                (Ok(day), Some(name)) => {
                    forms_read.extend(form(property));
                    all.add(Celebration::new(name, occasion, day, property.origin.clone()));
                }
                (Ok(_), None) => unread.push((
                    property,
                    Diagnostic::warning("this contact has no name, so its date is left out")
                        .hint("give it a name"),
                )),
                (Err(error), _) => unread.push((property, error)),
            }
        }
        for (property, error) in unread {
            if !form(property).is_some_and(|form| forms_read.contains(&form)) {
                warnings.push(error.at(&property.origin));
            }
        }
    }

    fn named(&self, name: &'static str) -> impl Iterator<Item = &'a Property> {
        self.properties.iter().copied().filter(move |property| property.name == name)
    }

    fn name(&self) -> Option<String> {
        // N holds the family, given and middle names, then titles.
        let joined = self.named("N").map(|name| {
            let fields = name.fields();
            let parts = [1, 2, 0].into_iter().filter_map(|index| fields.get(index));
            parts.map(|part| part.replace(',', " ")).collect::<Vec<_>>().join(" ")
        });
        let others = ["NICKNAME", "ORG", "EMAIL", "TEL"].into_iter().flat_map(|name| self.named(name));
        // Of several, the lowest PREF is the preferred one (RFC 6350, 5.3).
        let mut formatted: Vec<_> = self.named("FN").collect();
        formatted
            .sort_by_key(|name| name.parameter("PREF").and_then(|rank| rank.parse().ok()).unwrap_or(u8::MAX));
        (formatted.into_iter().map(Property::text))
            .chain(joined)
            .chain(others.filter_map(|property| property.fields().into_iter().next()))
            .find(|name| !name.trim().is_empty())
    }
}

fn plain_occasion(property: &Property) -> Option<Occasion> {
    match property.name.as_str() {
        "BDAY" | "X-ALTBDAY" => Some(Occasion::Birthday),
        // Before version 4, each program had its own: X-MS-ANNIVERSARY, X-EVOLUTION-ANNIVERSARY...
        name if name == "ANNIVERSARY" || name.ends_with("-ANNIVERSARY") => Some(Occasion::Anniversary),
        _ => None,
    }
}

/// What a property celebrates, and the text of its date.
fn dated(property: &Property, labels: &FxHashMap<&str, String>) -> Option<(Occasion, String)> {
    match property.name.as_str() {
        "X-ABDATE" => {
            let label = labels.get(property.group.as_str()).map_or("", String::as_str);
            // Apple wraps the labels that it translates.
            let label = label.trim_start_matches("_$!<").trim_end_matches(">!$_");
            Some((Occasion::labelled(label), property.text()))
        }
        "X-ANDROID-CUSTOM" => match &property.fields()[..] {
            [kind, date, code, rest @ ..] if kind == ANDROID_EVENT => {
                // The codes are 0 for the user's own label, 1 anniversary, 2 other and 3 birthday.
                let label = match (code.as_str(), rest.first().map_or("", String::as_str)) {
                    ("3", _) => "birthday",
                    ("2", "") => "Other",
                    (_, label) => label,
                };
                Some((Occasion::labelled(label), date.clone()))
            }
            _ => None,
        },
        _ => Some((plain_occasion(property)?, property.text())),
    }
}

fn read_day(property: &Property, text: &str, order: Option<DateOrder>) -> Result<Written> {
    let in_other = |calendar: &str| {
        Diagnostic::warning(format!("this date is in {calendar} calendar, and is left out"))
            .hint("give the contact a Gregorian date")
    };
    if let Some(scale) = property.parameter("CALSCALE").filter(|scale| *scale != "GREGORIAN") {
        return Err(in_other(&format!("the {}", scale.to_lowercase())));
    }
    let day = match day::split_era(text.trim()).filter(|_| property.name == "X-ALTBDAY") {
        // The Gregorian calendar has no such era. 71 is the Chinese cycle of 1604, Apple's unknown year.
        Some((Some(2..), _)) => return Err(in_other("an era of another")),
        Some((_, date)) => day::parse(&date, order)?,
        None => day::parse(text, order)?,
    };
    let omitted = property.parameter("X-APPLE-OMIT-YEAR").and_then(|year| year.parse().ok());
    Ok(Written { year: day.year.filter(|&year| Some(year) != omitted), ..day })
}
