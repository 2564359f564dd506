//! What must hold of any page.

use super::*;

pub fn assert_tidy(pages: &Pages, what: &str) {
    for page in &pages.document.pages {
        let inks = inks(page);
        for (index, ink) in inks.iter().enumerate() {
            assert!(
                holds(page.size.into(), ink.rect),
                "{what}, {}: `{}` leaves the page",
                page.label,
                ink.says()
            );
            let touched = inks[..index].iter().find(|other| overlap(other.rect, ink.rect));
            assert!(
                touched.is_none(),
                "{what}, {}: `{}` touches `{}`",
                page.label,
                ink.says(),
                touched.unwrap().says()
            );
            assert_within_its_cell(page, ink, what);
            assert_not_painted_over(page, ink, what);
        }
    }
}

/// A cell's edges are the page's rules. Only the label of a bar may cross one.
fn assert_within_its_cell(page: &Page, ink: &Ink<'_>, what: &str) {
    for (index, item) in page.items.iter().enumerate() {
        let obstacle = match item {
            Item::Line { from, to, .. } => {
                Rect::new(from.x.min(to.x), from.y, (to.x - from.x).abs(), to.y - from.y).shrunk(-0.015)
            }
            Item::Moon(moon) => Rect::new(moon.center.x, moon.center.y, 0.0, 0.0).shrunk(-moon.radius),
            _ => continue,
        };
        let covers =
            |later: &Item| matches!(later, Item::Box { rect, fill: Some(_), .. } if holds(*rect, ink.rect));
        assert!(
            !overlap(obstacle, ink.rect) || page.items[index..].iter().any(covers),
            "{what}, {}: `{}` crosses {item:?}",
            page.label,
            ink.says()
        );
    }
}

fn assert_not_painted_over(page: &Page, ink: &Ink<'_>, what: &str) {
    let later = page
        .items
        .iter()
        .skip_while(|item| !matches!(item, Item::Text(text) if std::ptr::eq(text, ink.text)));
    for item in later {
        let is_over = matches!(item, Item::Box { rect, fill: Some(_), .. } if overlap(*rect, ink.rect));
        assert!(!is_over, "{what}, {}: `{}` is painted over", page.label, ink.says());
    }
}

/// Without the spaces and hyphens that breaking it into lines may take or add.
pub fn unbroken(text: &str) -> String {
    text.chars().filter(|letter| !letter.is_whitespace() && *letter != '-').collect()
}

pub fn printed_text(pages: &Pages, roles: &[&str]) -> String {
    let is_wanted =
        |ink: &Ink<'_>| roles.contains(&pages.document.roles[usize::from(ink.text.look.role)].0.as_str());
    pages.document.pages.iter().flat_map(inks).filter(is_wanted).map(|ink| unbroken(ink.says())).collect()
}

pub fn assert_holds_text(page: &Page, text: &str) {
    assert!(inks(page).iter().any(|ink| ink.says() == text), "no `{text}` on {}", page.label);
}

/// The roles in which events are printed.
pub const EVENT_ROLES: [&str; 8] =
    ["event", "event-time", "quiet-time", "event-remark", "holiday", "observance", "more", "routine"];

/// The sizes of a page's events, in hundredths of a point.
pub fn event_sizes(pages: &Pages, page: &Page) -> Vec<i32> {
    let inks = EVENT_ROLES.iter().flat_map(|role| in_role(pages, page, role));
    let mut sizes: Vec<i32> = inks.map(|ink| (ink.text.look.size * 100.0).round() as i32).collect();
    sizes.sort_unstable();
    sizes.dedup();
    sizes
}

pub fn is_closing(page: &Page) -> bool {
    page.label.ends_with("overflow")
}

#[track_caller]
pub fn find<'a>(page: &'a Page, text: &str) -> Ink<'a> {
    let found = inks(page).into_iter().find(|ink| ink.says() == text);
    found.unwrap_or_else(|| panic!("no `{text}` on {}", page.label))
}

pub fn count(page: &Page, text: &str) -> usize {
    inks(page).iter().filter(|ink| ink.says() == text).count()
}

/// The filled rectangles of a page, from back to front, those of its stamps too.
pub fn fills(page: &Page) -> Vec<(Rect, Color)> {
    fn collect(items: &[Item], at: Point, found: &mut Vec<(Rect, Color)>) {
        for item in items {
            match item {
                Item::Box { rect, fill: Some(color), .. } => {
                    found.push((Rect { x: rect.x + at.x, y: rect.y + at.y, ..*rect }, *color));
                }
                Item::Stamp { at, stamp } => collect(&stamp.items, *at, found),
                _ => {}
            }
        }
    }
    let mut found = Vec::new();
    collect(&page.items, Point::default(), &mut found);
    found
}

/// The frontmost fill that lies behind all of `ink`.
pub fn ground_of(page: &Page, ink: &Ink<'_>) -> Option<(Rect, Color)> {
    fills(page).into_iter().rfind(|(rect, _)| holds(*rect, ink.rect))
}

/// An `[[event]]`; `keys` are further lines, separated by semicolons.
pub fn event_table(date: &str, text: &str, keys: &str) -> String {
    format!("[[event]]\ndate = '{date}'\ntext = '{text}'\n{}\n", keys.replace("; ", "\n"))
}
