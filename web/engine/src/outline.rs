//! An agenda file as plain values, and the lines on which its parts stand.

use std::cmp::Reverse;
use std::ops::{Range, RangeInclusive};

use serde::Serialize;
use serde_json::{Map, Value as Json};
use toml_edit::{Document, Item, TableLike, Value};

/// A part of an agenda file that has its own place in the page's forms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Part {
    Setting(String),
    Event(usize),
    Import(usize),
}

pub struct PlacedPart {
    pub part: Part,
    pub bytes: Range<usize>,
    /// From 1.
    pub lines: RangeInclusive<usize>,
    /// Whether it stands between a list's commas.
    pub is_inline: bool,
}

/// The top table. Dates are texts, and a hyphen in a key is the underscore that it stands for.
pub fn values(text: &str) -> Option<Map<String, Json>> {
    let document = Document::parse(text).ok()?;
    Some(document.iter().map(|(key, item)| (key.replace('-', "_"), of_item(item))).collect())
}

/// The files that `import` names, by the index of the import.
pub fn imported_files(text: &str) -> Vec<String> {
    let file = |import: &Json| import.get("file").unwrap_or(import).as_str().unwrap_or_default().to_owned();
    match values(text).and_then(|mut values| values.remove("import")) {
        Some(Json::Array(imports)) => imports.iter().map(file).collect(),
        Some(import) => vec![file(&import)],
        None => Vec::new(),
    }
}

fn of_item(item: &Item) -> Json {
    match item {
        Item::None => Json::Null,
        Item::Value(value) => of_value(value),
        Item::Table(table) => of_table(table),
        Item::ArrayOfTables(tables) => tables.iter().map(|table| of_table(table)).collect(),
    }
}

fn of_table(table: &dyn TableLike) -> Json {
    table.iter().map(|(key, item)| (key, of_item(item))).collect()
}

fn of_value(value: &Value) -> Json {
    /// JavaScript has no larger whole numbers.
    const LARGEST_NUMBER: u64 = (1 << 53) - 1;
    match value {
        Value::String(text) => text.value().as_str().into(),
        Value::Integer(number) if number.value().unsigned_abs() > LARGEST_NUMBER => {
            number.value().to_string().into()
        }
        Value::Integer(number) => (*number.value()).into(),
        Value::Float(number) => (*number.value()).into(),
        Value::Boolean(switch) => (*switch.value()).into(),
        Value::Datetime(moment) => moment.value().to_string().into(),
        Value::Array(values) => values.iter().map(of_value).collect(),
        Value::InlineTable(table) => of_table(table),
    }
}

/// The settings, events and imports of `text`. None if it is not TOML.
pub fn parts(text: &str) -> Vec<PlacedPart> {
    let Ok(document) = Document::parse(text) else { return Vec::new() };
    let line_ends: Vec<usize> = text.match_indices('\n').map(|(at, _)| at).collect();
    let line_of = |at: usize| line_ends.partition_point(|end| *end < at) + 1;
    let mut parts = Vec::new();
    let mut add = |part: Part, bytes: Option<Range<usize>>, is_inline: bool| {
        if let Some(bytes) = bytes {
            parts.push(PlacedPart {
                part,
                lines: line_of(bytes.start)..=line_of(bytes.end),
                bytes,
                is_inline,
            });
        }
    };
    for (key, item) in document.iter() {
        let listed = match key {
            "event" => Some(Part::Event as fn(usize) -> Part),
            "import" => Some(Part::Import as fn(usize) -> Part),
            _ => None,
        };
        match (listed, item) {
            (Some(part), Item::ArrayOfTables(tables)) => {
                for (index, table) in tables.iter().enumerate() {
                    let spans =
                        table.span().into_iter().chain(table.iter().filter_map(|(_, item)| item.span()));
                    add(part(index), hull(spans), false);
                }
            }
            (Some(part), Item::Value(Value::Array(values))) => {
                for (index, value) in values.iter().enumerate() {
                    add(part(index), value.span(), true);
                }
            }
            (_, Item::Value(value)) => {
                let spans = document.key(key).and_then(|key| key.span()).into_iter().chain(value.span());
                add(
                    listed.map_or_else(|| Part::Setting(key.replace('-', "_")), |part| part(0)),
                    hull(spans),
                    false,
                );
            }
            _ => {}
        }
    }
    parts
}

fn hull(spans: impl Iterator<Item = Range<usize>>) -> Option<Range<usize>> {
    spans.reduce(|one, other| one.start.min(other.start)..one.end.max(other.end))
}

/// `text` without these parts, and with all else on its old line.
pub fn without(text: &str, parts: &[&PlacedPart]) -> String {
    let mut from_the_end = parts.to_vec();
    from_the_end.sort_by_key(|placed| Reverse(placed.bytes.start));
    let mut text = text.to_owned();
    for PlacedPart { bytes, lines, is_inline, .. } in from_the_end {
        let mut end = bytes.end;
        if *is_inline && let Some(rest) = text[end..].trim_start_matches([' ', '\t']).strip_prefix(',') {
            end = text.len() - rest.len();
        }
        text.replace_range(bytes.start..end, &"\n".repeat(lines.end() - lines.start()));
    }
    text
}
