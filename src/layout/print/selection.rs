//! Keeps only the pages that `--pages` picks.

use crate::base::Result;
use crate::layout::placed::{Document, Item};
use crate::settings::Settings;

/// Returns the numbers of the pages that are kept.
pub(super) fn pick(settings: &Settings, document: &mut Document) -> Result<Vec<usize>> {
    let count = document.pages.len();
    let Some(ranges) = settings.pages.as_ref().filter(|ranges| !ranges.is_empty()) else {
        return Ok((1..=count).collect());
    };
    if let Some(beyond) =
        ranges.iter().map(|range| range.last.unwrap_or(range.first)).find(|&page| page > count)
    {
        return Err(settings
            .error("pages", format!("there is no page {beyond}"))
            .hint(format!("the pages run from 1 to {count}")));
    }
    let is_picked = |number: &usize| {
        ranges.iter().any(|range| (range.first..=range.last.unwrap_or(count)).contains(number))
    };
    let numbers: Vec<usize> = (1..=count).filter(is_picked).collect();
    // Moves a page's index to its new place, and tells whether it has one.
    let follow = |index: &mut usize| numbers.binary_search(&(*index + 1)).map(|place| *index = place).is_ok();

    let mut indices = 0..;
    document.pages.retain(|_| indices.next().is_some_and(|mut index| follow(&mut index)));
    document.bookmarks.retain_mut(|(_, page)| follow(page));
    for page in &mut document.pages {
        page.items.retain_mut(|item| match item {
            Item::Link { page, .. } => follow(page),
            _ => true,
        });
    }
    document.facing &= numbers.iter().zip(1..).all(|(number, place)| number % 2 == place % 2);
    Ok(numbers)
}
