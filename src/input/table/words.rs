//! What the names of columns and the words for yes and no mean, from words.txt.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::limits;
use crate::locale::key;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Role {
    Start,
    End,
    Time,
    EndTime,
    AllDay,
    Day,
    Month,
    Year,
    Weekday,
    Text,
    Title,
    Name,
    Details,
    Place,
    Category,
    Holy,
    Since,
    Repeat,
    Birthday,
    Anniversary,
    FirstName,
    MiddleName,
    LastName,
    Company,
    /// Google's `Event 1 - Value`, which follows its label.
    LabelledDate,
    Kind,
    Continued,
    Instant,
}

const ROLES: [(&str, Role); 27] = [
    ("start", Role::Start),
    ("end", Role::End),
    ("time", Role::Time),
    ("end time", Role::EndTime),
    ("all day", Role::AllDay),
    ("day", Role::Day),
    ("month", Role::Month),
    ("year", Role::Year),
    ("weekday", Role::Weekday),
    ("text", Role::Text),
    ("title", Role::Title),
    ("name", Role::Name),
    ("details", Role::Details),
    ("place", Role::Place),
    ("category", Role::Category),
    ("holy", Role::Holy),
    ("since", Role::Since),
    ("repeat", Role::Repeat),
    ("birthday", Role::Birthday),
    ("anniversary", Role::Anniversary),
    ("first name", Role::FirstName),
    ("middle name", Role::MiddleName),
    ("last name", Role::LastName),
    ("company", Role::Company),
    ("kind", Role::Kind),
    ("continued", Role::Continued),
    ("instant", Role::Instant),
];

/// Each word's meanings.
static MEANINGS: LazyLock<FxHashMap<String, Vec<&'static str>>> = LazyLock::new(|| {
    let mut meanings = FxHashMap::<String, Vec<&str>>::default();
    let lines = include_str!("words.txt").lines().filter(|line| !line.starts_with('#'));
    for (meaning, words) in lines.filter_map(|line| line.split_once(": ")) {
        for word in words.split(", ") {
            meanings.entry(spelling(word)).or_default().push(meaning);
        }
    }
    meanings
});

/// A tick has no letters, and stands for itself.
fn spelling(word: &str) -> String {
    Some(key(word)).filter(|key| !key.is_empty()).unwrap_or_else(|| word.to_owned())
}

fn meanings(text: &str) -> &'static [&'static str] {
    let known = (text.len() <= limits::SHORT_CELL).then(|| MEANINGS.get(&spelling(text)));
    known.flatten().map_or(&[], Vec::as_slice)
}

impl Role {
    pub fn of_heading(heading: &str) -> Option<Self> {
        let name = without_remark(heading);
        let role = |meaning: &&str| ROLES.iter().find(|(name, _)| name == meaning).map(|(_, role)| *role);
        let is_labelled_date = name.starts_with("Event ") && name.ends_with(" - Value");
        meanings(name).iter().find_map(role).or(is_labelled_date.then_some(Self::LabelledDate))
    }
}

pub(super) fn truth(text: &str) -> Option<bool> {
    let meanings = meanings(text);
    if meanings.contains(&"yes") {
        Some(true)
    } else {
        (meanings.contains(&"no") || is_blank(text)).then_some(false)
    }
}

/// Whether a column of this name holds places, unless it is needed as the text.
pub(super) fn names_a_room(heading: &str) -> bool {
    meanings(without_remark(heading)).contains(&"room")
}

/// `Date` of `Date (dd/mm/yyyy)`.
fn without_remark(heading: &str) -> &str {
    heading.split(['(', '[', '（']).next().unwrap_or(heading)
}

pub(super) fn means_yearly(text: &str) -> bool {
    meanings(text).contains(&"yearly")
}

pub(super) fn means_whole_day(text: &str) -> bool {
    meanings(text).contains(&"whole day")
}

/// What people and programs write for nothing. Outlook's empty date is `0/0/00`.
pub(super) fn is_blank(text: &str) -> bool {
    let is_zero_date = text.len() >= 6 && text.chars().all(|letter| "0/.-".contains(letter));
    is_zero_date
        || ["-", "--", "–", "—", "n/a", "na", "null", "nan", "nat"]
            .iter()
            .any(|blank| text.eq_ignore_ascii_case(blank))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_word_names_two_columns_or_both_yes_and_no() {
        for (word, meanings) in &*MEANINGS {
            let roles = ROLES.iter().filter(|(name, _)| meanings.contains(name));
            assert!(roles.count() <= 1, "{word}: {meanings:?}");
            assert!(!(meanings.contains(&"yes") && meanings.contains(&"no")), "{word}");
        }
    }
}
