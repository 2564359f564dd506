//! Events that must be seen on the pages.

use roxmltree::{Document, Node};

use super::fault;
use crate::common::Desk;

fn number(node: Node<'_, '_>, name: &str) -> f32 {
    node.attribute(name).unwrap().parse().unwrap()
}

fn text<'a, 'i>(svg: &'a Document<'i>, says: &str) -> Node<'a, 'i> {
    svg.descendants().find(|node| node.has_tag_name("text") && node.text() == Some(says)).expect(says)
}

#[test]
fn a_night_away_blocks_the_next_morning() {
    let desk = Desk::with("a.ics", fault("overnight.ics"));
    desk.succeeds(
        "build a.ics --from 2027-03-15 --to 2027-03-21 --timezone Europe/Berlin --style week -o w.svg",
    );
    // The right-hand page starts with Thursday the 18th, and its hours with 07:00.
    let file = desk.read_text("w-3.svg");
    let svg = Document::parse(&file).unwrap();
    let label = text(&svg, "Hotel");
    assert!(number(label, "x") < number(text(&svg, "19"), "x"));
    let ground = label.prev_siblings().find(|node| node.has_tag_name("rect")).unwrap();
    let line_of_hour = |hour| {
        let line = text(&svg, hour).prev_siblings().find(|node| node.has_tag_name("path")).unwrap();
        line.attribute("d").unwrap().rsplit(' ').next().unwrap().parse::<f32>().unwrap()
    };
    let four_hours = line_of_hour("12:00") - line_of_hour("08:00");
    assert!((number(ground, "height") - four_hours).abs() < 3.0);
}

#[test]
fn three_short_names_share_a_line_of_the_overview() {
    let desk = Desk::with("a.toml", fault("three-names.toml"));
    desk.succeeds("build a.toml --style overview --strict -o o.svg");
    assert!(!desk.path("o-3.svg").exists());
    let file = desk.read_text("o-1.svg");
    let svg = Document::parse(&file).unwrap();
    for name in ["Tom", "Uwe"] {
        assert_eq!(text(&svg, name).attribute("y"), text(&svg, "Ida").attribute("y"));
        assert!(number(text(&svg, name), "font-size") >= 6.0);
    }
}
