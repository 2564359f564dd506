//! An `[[event]]` table.

use std::sync::Arc;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::{Spanned, Value};

use crate::base::{Diagnostic, Locate, Result, Source};
use crate::date::{DateOrder, Rule, Time, parse_year};
use crate::event::{RichText, RuledEvent};

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct EventTable {
    /// Plain text, never markup.
    #[schemars(with = "String")]
    text: Spanned<String>,
    /// A date, a day of every year such as "6 June", or a rule such as "Easter + 39".
    #[schemars(with = "String")]
    date: Spanned<Value>,
    /// The last day of an event of several days.
    #[schemars(with = "Option<String>")]
    until: Option<Spanned<Value>>,
    /// When it starts, such as "09:30" or "9:30 pm".
    #[schemars(with = "Option<String>")]
    time: Option<Spanned<Value>>,
    /// When it ends.
    #[schemars(with = "Option<String>")]
    end_time: Option<Spanned<Value>>,
    /// Makes the day a holiday.
    #[serde(default)]
    holy: bool,
    /// A year; the text gets the count of years since.
    #[schemars(with = "Option<i32>")]
    since: Option<Spanned<Value>>,
    /// The name of its category.
    category: Option<String>,
}

impl EventTable {
    /// The texts that may show whether the file writes day or month first.
    pub fn date_texts(&self) -> impl Iterator<Item = &str> {
        [Some(&self.date), self.until.as_ref()]
            .into_iter()
            .flatten()
            .filter_map(|value| value.get_ref().as_str())
    }

    pub fn to_event(&self, source: &Arc<Source>, order: Option<DateOrder>) -> Result<RuledEvent> {
        let fields = Fields { source };
        let text = RichText::plain(self.text.get_ref());
        if text.as_str().is_empty() {
            return Err(fields.error(&self.text, "this event's text is empty", "say what the event is"));
        }
        let (date, date_time) = fields.day(&self.date, order)?;
        let (until, until_time) =
            self.until.as_ref().map(|until| fields.day(until, order)).transpose()?.unzip();
        if let Some((value, rule)) = self.until.as_ref().zip(until.as_ref())
            && rule.only_year().is_some()
            && date.only_year().is_none()
        {
            return Err(fields.error(
                value,
                "this event repeats, but its `until` is in one year",
                "`until` is the last day of each occurrence: leave out its year, or give `date` one",
            ));
        }
        let time = fields.optional(&self.time, Time::parse)?.or(date_time);
        if let (None, Some(end_time)) = (time, &self.end_time) {
            return Err(fields.error(
                end_time,
                "this event has an `end_time` but no `time`",
                "add the `time` at which it starts",
            ));
        }
        Ok(RuledEvent {
            until,
            time,
            end_time: fields.optional(&self.end_time, Time::parse_end)?.or(until_time.flatten()),
            holy: self.holy,
            since: fields.optional(&self.since, parse_year)?,
            category: self.category.as_deref().map(str::trim).filter(|name| !name.is_empty()).map(Arc::from),
            ..RuledEvent::new(text, date, Some(source.origin(self.date.span())))
        })
    }
}

/// Reads values that TOML may give as a string, a number, a date or a time.
struct Fields<'a> {
    source: &'a Arc<Source>,
}

impl Fields<'_> {
    fn error<T>(&self, value: &Spanned<T>, message: &str, hint: &str) -> Diagnostic {
        Diagnostic::error(message).hint(hint).at(&self.source.origin(value.span()))
    }

    fn read<T>(&self, value: &Spanned<Value>, parse: impl Fn(&str) -> Result<T>) -> Result<T> {
        let origin = self.source.origin(value.span());
        // As typed, so that `9.30` does not become 9.3.
        parse(value.get_ref().as_str().unwrap_or(&self.source.text[origin.bytes.clone()])).at(&origin)
    }

    fn optional<T>(
        &self,
        value: &Option<Spanned<Value>>,
        parse: impl Fn(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        value.as_ref().map(|value| self.read(value, parse)).transpose()
    }

    /// A rule, and the time of day if it is a TOML date-time.
    fn day(&self, value: &Spanned<Value>, order: Option<DateOrder>) -> Result<(Rule, Option<Time>)> {
        match value.get_ref().as_datetime().map(|moment| (moment.date, moment.time, moment.offset)) {
            Some((_, _, Some(_))) => Err(self.error(
                value,
                "an event's time cannot have an offset",
                "write the local time in your `timezone`",
            )),
            Some((Some(date), Some(time), None)) => self.read(value, |_| {
                Ok((Rule::parse(&date.to_string(), order)?, Some(Time::parse(&time.to_string())?)))
            }),
            _ => Ok((self.read(value, |text| Rule::parse(text, order))?, None)),
        }
    }
}
