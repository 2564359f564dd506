//! A list that is written as one text, as in a flag.

const SEPARATOR: char = ',';
/// Before a comma, it makes that comma part of the item. Anywhere else it is itself.
const ESCAPE: char = '\\';

/// The items of `text`, trimmed, without the empty ones.
pub(super) fn split_list(text: &str) -> Vec<String> {
    let mut items = Vec::new();
    let mut item = String::new();
    for letter in text.chars() {
        if letter != SEPARATOR {
            item.push(letter);
        } else if item.ends_with(ESCAPE) {
            item.pop();
            item.push(SEPARATOR);
        } else {
            items.push(std::mem::take(&mut item));
        }
    }
    items.push(item);
    items.iter().map(|item| item.trim().to_owned()).filter(|item| !item.is_empty()).collect()
}
