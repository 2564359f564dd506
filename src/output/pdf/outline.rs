//! The bookmarks.

use pdf_writer::{Ref, TextStr};

use super::packed::Packer;

pub(super) fn write(
    packer: &mut Packer,
    next: &mut Ref,
    bookmarks: &[(String, usize)],
    page_refs: &[Ref],
) -> Option<Ref> {
    let items: Vec<Ref> = bookmarks.iter().map(|_| next.bump()).collect();
    let (first, last) = (*items.first()?, *items.last()?);
    let root = next.bump();
    packer.object(root).outline(root).first(first).last(last).count(items.len() as i32);
    for (index, (title, page)) in bookmarks.iter().enumerate() {
        let mut item = packer.object(items[index]).outline_item(items[index]);
        item.title(TextStr(title)).parent(root);
        if let Some(before) = index.checked_sub(1) {
            item.prev(items[before]);
        }
        if let Some(&after) = items.get(index + 1) {
            item.next(after);
        }
        item.dest().page(page_refs[*page]).fit();
    }
    Some(root)
}
