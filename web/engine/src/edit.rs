//! Changes an agenda file's values, and keeps its comments, its order and its other keys.

use serde::Deserialize;
use serde_json::Value as Json;
use toml_edit::{
    Array, ArrayOfTables, DocumentMut, InlineTable, Item, Key, RawString, Table, TableLike, Value,
};

/// Gives the key at `path` a value, or with null takes it away. The index after a list's last adds to it.
#[derive(Deserialize)]
pub struct Edit {
    path: Vec<Step>,
    value: Json,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Step {
    Index(usize),
    Key(String),
}

pub fn apply(text: &str, edits: &[Edit]) -> Result<String, String> {
    let mut document: DocumentMut =
        text.parse().map_err(|error: toml_edit::TomlError| error.message().to_owned())?;
    for Edit { path, value } in edits {
        let is_done = match &path[..] {
            [Step::Key(key)] => {
                set_at_the_top(&mut document, key, value);
                Some(())
            }
            [Step::Key(list), Step::Index(index)] => set_item(&mut document, list, *index, value),
            [Step::Key(list), Step::Index(index), Step::Key(key)] => {
                item_as_table(&mut document, list, *index).map(|table| set(table, key, value))
            }
            [Step::Key(outer), Step::Key(inner), Step::Key(key)] => {
                inner_table(&mut document, outer, inner).map(|table| set(table, key, value))
            }
            _ => None,
        };
        is_done.ok_or("the agenda file has no place for this change; make it in the file's text")?;
    }
    Ok(document.to_string())
}

fn set_at_the_top(document: &mut DocumentMut, key: &str, value: &Json) {
    let keys: Vec<String> = document.iter().map(|(key, _)| key.to_owned()).collect();
    let place = keys.iter().position(|written| written.replace('-', "_") == key);
    let key = place.map_or(key, |place| &keys[place]);
    let comments_of = |document: &DocumentMut, key: &str| {
        let prefix = document.key(key).and_then(|key| key.leaf_decor().prefix());
        prefix.and_then(RawString::as_str).unwrap_or_default().to_owned()
    };
    let comments = comments_of(document, key);
    set(document.as_table_mut(), key, value);
    // The comments above a key go with it, though they are often about the whole file.
    if let Some(place) = place.filter(|_| value.is_null() && comments.contains('#')) {
        match keys[place + 1..].iter().find(|next| document[next.as_str()].is_value()) {
            Some(next) => {
                let joined = comments + &comments_of(document, next);
                if let Some(mut next) = document.key_mut(next) {
                    next.leaf_decor_mut().set_prefix(joined);
                }
            }
            None => {
                let joined = comments + document.trailing().as_str().unwrap_or_default();
                document.set_trailing(joined);
            }
        }
    }
}

fn set(table: &mut dyn TableLike, key: &str, value: &Json) {
    let Some(mut value) = to_toml(value) else {
        table.remove(key);
        return;
    };
    match table.get_mut(key).and_then(Item::as_value_mut) {
        Some(old) => {
            *value.decor_mut() = old.decor().clone();
            *old = value;
        }
        None => {
            table.insert(key, Item::Value(value));
            // Only in an inline table does the old last value end in a space, which would now stand before a comma.
            for (_, item) in table.iter_mut() {
                let decor = item.as_value_mut().map(Value::decor_mut);
                if let Some(decor) =
                    decor.filter(|decor| decor.suffix().and_then(RawString::as_str) == Some(" "))
                {
                    *decor = toml_edit::Decor::default();
                }
            }
        }
    }
}

/// New events are tables, and new imports a list, as the manual writes them.
fn list_of<'a>(document: &'a mut DocumentMut, key: &str) -> &'a mut Item {
    let empty = if key == "event" { ArrayOfTables::new().into() } else { Item::Value(Array::new().into()) };
    let list = document.entry(key).or_insert(empty);
    if let Some(only) = list.as_value().filter(|value| !value.is_array()) {
        *list = Item::Value(Array::from_iter([only.clone().decorated("", "")]).into());
    }
    list
}

/// Adds an item, or removes one.
fn set_item(document: &mut DocumentMut, key: &str, index: usize, value: &Json) -> Option<()> {
    let is_empty = match (list_of(document, key), to_toml(value)) {
        (Item::ArrayOfTables(tables), Some(Value::InlineTable(table))) if index == tables.len() => {
            tables.push(table.into_table());
            false
        }
        (Item::ArrayOfTables(tables), None) if index < tables.len() => {
            tables.remove(index);
            tables.is_empty()
        }
        (Item::Value(Value::Array(values)), Some(value)) if index == values.len() => {
            values.push_formatted(value);
            put_on_own_lines(values);
            false
        }
        (Item::Value(Value::Array(values)), None) if index < values.len() => {
            values.remove(index);
            values.is_empty()
        }
        _ => return None,
    };
    if is_empty {
        set_at_the_top(document, key, &Json::Null);
    }
    Some(())
}

/// A message gives only a line, and that should tell which item is meant.
fn put_on_own_lines(values: &mut Array) {
    let has_line_end =
        |text: Option<&RawString>| text.and_then(RawString::as_str).is_some_and(|text| text.contains('\n'));
    for value in values.iter_mut().filter(|value| !has_line_end(value.decor().prefix())) {
        value.decor_mut().set_prefix("\n  ");
    }
    if !has_line_end(Some(values.trailing())) {
        values.set_trailing("\n");
    }
    values.set_trailing_comma(true);
}

/// An import that is only a file's name becomes a table.
fn item_as_table<'a>(
    document: &'a mut DocumentMut,
    key: &str,
    index: usize,
) -> Option<&'a mut dyn TableLike> {
    let item = list_of(document, key).get_mut(index)?;
    if let Some(file) = item.as_value_mut().filter(|value| value.is_str()) {
        let mut table = InlineTable::from_iter([(Key::new("file"), Value::from(file.as_str()?))]);
        *table.decor_mut() = file.decor().clone();
        *file = table.into();
    }
    item.as_table_like_mut()
}

/// Such as `[category.Maya]`. It is made if it is not there.
fn inner_table<'a>(document: &'a mut DocumentMut, outer: &str, inner: &str) -> Option<&'a mut dyn TableLike> {
    let mut unwritten = Table::new();
    unwritten.set_implicit(true);
    let outer = document.entry(outer).or_insert(unwritten.into()).as_table_like_mut()?;
    if !outer.contains_key(inner) {
        outer.insert(inner, Table::new().into());
    }
    outer.get_mut(inner)?.as_table_like_mut()
}

fn to_toml(value: &Json) -> Option<Value> {
    Some(match value {
        Json::Null => return None,
        Json::Bool(switch) => (*switch).into(),
        Json::Number(number) => number.as_i64().map(Value::from).or(number.as_f64().map(Value::from))?,
        Json::String(text) => text.into(),
        Json::Array(values) => values.iter().filter_map(to_toml).collect(),
        Json::Object(keys) => keys.iter().filter_map(|(key, value)| Some((key, to_toml(value)?))).collect(),
    })
}
