//! Google exports all contacts in one file, and those of each label again in another.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::survey::Member;
use crate::base::Result;
use crate::input::Loader;
use crate::input::format::Format;

/// Takes out each list of contacts that only repeats, letter for letter, those of longer lists.
pub(super) fn drop_repeated_lists(members: &mut Vec<Member>, loader: &mut Loader<'_>) -> Result<()> {
    if members.iter().filter(|member| member.is_contacts).count() < 2 {
        return Ok(());
    }
    let mut lists = Vec::new();
    for (place, member) in members.iter().enumerate().filter(|(_, member)| member.is_contacts) {
        lists.push((place, member.format, loader.read(&member.path)?));
    }
    lists.sort_by_key(|(_, _, bytes)| Reverse(bytes.len()));

    let mut known = HashSet::new();
    let mut repeated = HashSet::new();
    for (place, format, bytes) in &lists {
        let known_count = known.len();
        known.extend(contacts_in(*format, bytes));
        if known.len() == known_count {
            repeated.insert(members[*place].path.shown().to_owned());
        }
    }
    members.retain(|member| !repeated.contains(member.path.shown()));
    Ok(())
}

/// The bytes of each card, or of each row.
fn contacts_in(format: Format, bytes: &[u8]) -> Vec<&[u8]> {
    let mut contacts = Vec::new();
    let (mut start, mut end) = (0, 0);
    for line in bytes.split_inclusive(|byte| *byte == b'\n') {
        end += line.len();
        if format != Format::VCard
            || line.trim_ascii().eq_ignore_ascii_case(b"END:VCARD")
            || end == bytes.len()
        {
            contacts.push(bytes[start..end].trim_ascii());
            start = end;
        }
    }
    contacts.retain(|contact| !contact.is_empty());
    contacts
}
