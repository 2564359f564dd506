//! Gathers the VEVENTs that share a UID, and drops those that newer ones supersede.

use rustc_hash::FxHashMap;

use super::item::Item;

/// A program stamps the events of one export within so many seconds of each other.
const SAME_EXPORT: i64 = 60;

/// An event or series, with the changes to its occurrences. Either may be absent.
#[derive(Debug)]
pub(super) struct Family {
    pub series: Option<Item>,
    pub changes: Vec<Item>,
}

#[derive(Default)]
pub(super) struct Gathering {
    groups: Vec<Vec<Item>>,
    indices: FxHashMap<String, usize>,
}

impl Gathering {
    pub fn add(&mut self, uid: &str, item: Item) {
        match self.indices.get(uid) {
            Some(&index) => self.groups[index].push(item),
            None => {
                self.indices.insert(uid.to_owned(), self.groups.len());
                self.groups.push(vec![item]);
            }
        }
    }

    pub fn into_families(self) -> Vec<Family> {
        let mut families = Vec::with_capacity(self.groups.len());
        for mut group in self.groups {
            let mut changes: Vec<Item> = group.extract_if(.., |item| item.replaces.is_some()).collect();
            changes.iter_mut().for_each(|change| change.move_home(&[]));
            if group.len() > 1 {
                group = current(group);
            }
            let owner = group.iter().rposition(|item| item.repeats.is_some()).or(group.len().checked_sub(1));
            let mut series = owner.map(|index| group.remove(index));
            series.iter_mut().for_each(|series| series.move_home(&changes));
            group.iter_mut().for_each(|item| item.move_home(&[]));
            families.push(Family { series, changes });
            families.extend(group.into_iter().map(|item| Family { series: Some(item), changes: Vec::new() }));
        }
        families
    }
}

/// Usually just the newest. But some feeds give all their events one UID, so an item of the same
/// SEQUENCE stays unless it is plainly a copy or an earlier state of another.
fn current(mut items: Vec<Item>) -> Vec<Item> {
    items.sort_by_key(|item| item.revision);
    let Some(newest) = items.last() else { return items };
    let (revision, start, summary) = (newest.revision, newest.start.wall(), newest.summary.clone());
    let cancels_all = newest.is_cancelled && summary.is_none();
    items.retain(|item| {
        let age = revision.changed.zip(item.revision.changed).map_or(0, |(new, old)| new.0 - old.0);
        let is_akin = cancels_all || item.start.wall() == start || item.summary == summary;
        item.revision.sequence == revision.sequence && !(age > SAME_EXPORT && is_akin)
    });
    let mut seen = rustc_hash::FxHashSet::default();
    items.reverse();
    items.retain(|item| seen.insert((item.start.wall(), item.summary.clone())));
    items.reverse();
    items
}
