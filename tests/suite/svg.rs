//! SVG files, read as XML.

use roxmltree::Document;

use crate::common::Desk;

const XLINK: (&str, &str) = ("http://www.w3.org/1999/xlink", "href");

fn texts<'a>(svg: &'a Document<'_>, tag: &str) -> Vec<&'a str> {
    svg.descendants().filter(|node| node.has_tag_name(tag)).filter_map(|node| node.text()).collect()
}

#[test]
fn each_page_is_a_file_of_its_true_size() {
    let desk = Desk::new();
    for (paper, width, height) in [("a4", "297mm", "210mm"), ("letter", "279.4mm", "215.9mm")] {
        desk.succeeds(&format!(
            "build --style wall --from 2027-03-01 --to 2027-04-30 --paper {paper} -o w.svg"
        ));
        for (name, month) in [("w-1.svg", "March"), ("w-2.svg", "April")] {
            let file = desk.read_text(name);
            let svg = Document::parse(&file).unwrap();
            let root = svg.root_element();
            assert_eq!((root.attribute("width"), root.attribute("height")), (Some(width), Some(height)));
            assert!(texts(&svg, "title")[0].contains(month));
        }
    }
}

#[test]
fn users_text_stays_text() {
    let typed = ["</text><script>", "R&D \"a\" ]]> &lt;", "<!-- שלום"];
    let events = typed.map(|text| format!("[[event]]\ndate = 2027-03-09\ntext = '{text}'\n")).concat();
    let desk = Desk::with("agenda.toml", format!("title = \"<b>\\u0001&\"\n{events}"));
    let file = desk.succeeds("build --style wall --year 2027 --month 3 --format svg -o -").stdout;
    let svg = Document::parse(&file).unwrap();
    for text in typed {
        assert!(texts(&svg, "text").contains(&text), "{text}");
    }
    assert!(texts(&svg, "title")[0].starts_with("<b>"));
    assert!(!svg.descendants().any(|node| node.has_tag_name("script") || node.is_comment()));
}

#[test]
fn a_page_needs_no_font_and_no_other_file() {
    let desk = Desk::with_sample("family.toml");
    let build = || desk.succeeds("build family.toml --style wall --month 3 --format svg -o -").stdout;
    let file = build();
    assert_eq!(file, build());
    let svg = Document::parse(&file).unwrap();
    let ids: Vec<&str> = svg.descendants().filter_map(|node| node.attribute("id")).collect();
    let references: Vec<&str> = svg.descendants().filter_map(|node| node.attribute(XLINK)).collect();
    assert!(references.len() > 100);
    assert!(references.iter().all(|address| address.strip_prefix('#').is_some_and(|id| ids.contains(&id))));
    let mut lines = svg.descendants().filter(|node| node.has_tag_name("text"));
    assert!(lines.all(|line| line.attribute("opacity") == Some("0")));
}

#[test]
fn a_moon_drawn_as_a_symbol_is_found_by_its_name() {
    let file = Desk::new().succeeds("build --style family --year 2027 --month 3 --format svg -o -").stdout;
    assert!(texts(&Document::parse(&file).unwrap(), "text").contains(&"Full Moon"));
}
