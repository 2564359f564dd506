//! Sorts the VEVENTs that share a UID into events, each with its versions and its changed occurrences.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::header::Method;
use super::item::Item;
use super::kinship::{Kinship, Trust, judge};

/// All that the files say of one event or series.
#[derive(Default)]
pub(super) struct History {
    /// Newest first, each with what it is to the newest. Empty if the files hold only changes.
    pub versions: Vec<(Item, Kinship)>,
    pub changes: Vec<Item>,
}

impl History {
    pub fn newest(&self) -> Option<&Item> {
        self.versions.first().map(|(item, _)| item)
    }
}

pub(super) fn histories(uid: &str, mut items: Vec<Item>) -> (Vec<History>, Trust) {
    // An answer only repeats its invitation, perhaps an earlier one.
    if items.iter().any(|item| item.header.method != Method::Reply) {
        items.retain(|item| item.header.method != Method::Reply);
    }
    let changes: Vec<Item> = items.extract_if(.., |item| item.replaces.is_some()).collect();
    let trust = Trust::of(uid, &items);
    let mut histories = sort_versions(items, trust);
    add_changes(&mut histories, changes, trust);
    (histories, trust)
}

/// Each item is held against only the few newer ones that are most like it, so that thousands
/// with one UID take no longer than thousands with their own.
fn sort_versions(mut items: Vec<Item>, trust: Trust) -> Vec<History> {
    if items.len() == 1 {
        return vec![History { versions: vec![(items.remove(0), Kinship::Copy)], changes: Vec::new() }];
    }
    items.sort_by_key(|item| Reverse(item.rank()));
    let mut histories: Vec<History> = Vec::new();
    // By text and start, by one of them or by neither: a history, and the place of a version in it.
    let mut newest_with: FxHashMap<_, (usize, usize)> = FxHashMap::default();
    for item in items {
        let (text, start) = (Some(item.summary.clone()), Some(item.start.key()));
        let likenesses = [(text.clone(), start), (None, start), (text, None), (None, None)];
        let kin = likenesses.iter().find_map(|likeness| {
            let &(history, version) = newest_with.get(likeness)?;
            let (newer, standing) = &histories[history].versions[version];
            match judge(newer, &item, trust) {
                Kinship::Unrelated => None,
                Kinship::Copy if *standing != Kinship::Copy => Some((history, Kinship::Outdated)),
                kinship => Some((history, kinship)),
            }
        });
        let (history, kinship) = kin.unwrap_or_else(|| {
            histories.push(History::default());
            (histories.len() - 1, Kinship::Copy)
        });
        for likeness in likenesses {
            newest_with.entry(likeness).or_insert((history, histories[history].versions.len()));
        }
        histories[history].versions.push((item, kinship));
    }
    histories
}

/// A change belongs to the series in its own file, else to one in another. Of several, it takes
/// the one with its text.
fn add_changes(histories: &mut Vec<History>, changes: Vec<Item>, trust: Trust) {
    if changes.is_empty() {
        return;
    }
    // By file and text, by one of them or by neither. A series goes before a single event.
    let mut homes: FxHashMap<(Option<usize>, Option<String>), usize> = FxHashMap::default();
    let mut in_order: Vec<usize> = (0..histories.len()).collect();
    in_order.sort_by_key(|&index| histories[index].newest().is_some_and(|item| item.repeats.is_none()));
    for index in in_order {
        for (item, _) in &histories[index].versions {
            for key in keys(item) {
                homes.entry(key).or_insert(index);
            }
        }
    }
    for change in changes {
        let [in_file_by_text, in_file, by_text, anywhere] = keys(&change);
        let is_sure =
            trust == Trust::Unique || change.header.method != Method::Publish || change.summary.is_none();
        let elsewhere = homes.get(&by_text).or(homes.get(&anywhere).filter(|_| is_sure));
        let home = homes.get(&in_file_by_text).or(homes.get(&in_file)).or(elsewhere).copied();
        let home = home.unwrap_or_else(|| {
            histories.push(History::default());
            homes.insert(if trust == Trust::Unique { anywhere } else { in_file }, histories.len() - 1);
            histories.len() - 1
        });
        histories[home].changes.push(change);
    }
}

fn keys(item: &Item) -> [(Option<usize>, Option<String>); 4] {
    let (file, text) = (Some(item.header.file), Some(item.summary.clone().unwrap_or_default()));
    [(file, text.clone()), (file, None), (None, text), (None, None)]
}
