//! Links between the files of pages.

use crate::base::{Rect, Size};
use crate::layout::placed::{Document, Item, Page};

#[test]
fn a_link_leads_to_its_pages_file() {
    let page =
        |label: &str, items| Page { label: label.into(), size: Size::new(9.0, 9.0), trim: None, items };
    let link = Item::Link { rect: Rect::new(1.0, 2.0, 3.0, 4.0), page: 1 };
    let document = Document {
        title: String::new(),
        author: None,
        language: "en".into(),
        right_to_left: false,
        facing: false,
        typeface: Default::default(),
        roles: Vec::new(),
        bookmarks: Vec::new(),
        pages: vec![page("March", vec![link]), page("April & May", Vec::new())],
    };
    let svg = super::write(&document, &document.pages[0], &["a.svg".into(), "é #2:.svg".into()]);
    let expected = r#"<a xlink:href="%C3%A9%20%232%3A.svg"><title>April &amp; May</title><rect x="1" y="2" width="3" height="4""#;
    assert!(svg.contains(expected), "{svg}");
    assert!(!super::write(&document, &document.pages[0], &[]).contains("<a "));
}
