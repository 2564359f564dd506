//! On the pages, several files without categories become a category each.

use crate::common::{Desk, in_repo};

const FILES: &str = "work.ics school.ics sports.ics birthdays.vcf";

fn household() -> Desk {
    let desk = Desk::new();
    for name in FILES.split(' ') {
        desk.write(name, std::fs::read(in_repo("tests/samples/full").join(name)).unwrap());
    }
    desk
}

/// A calendar with these lines at its head, and one event on 5 July 2027.
fn calendar(head: &str, text: &str) -> String {
    format!(
        "BEGIN:VCALENDAR\n{head}\nBEGIN:VEVENT\nDTSTART:20270705\nSUMMARY:{text}\nEND:VEVENT\nEND:VCALENDAR\n"
    )
}

#[test]
fn four_files_give_four_categories_that_can_be_filtered() {
    let desk = household();
    assert_eq!(desk.page_categories(FILES, "name"), ["Work", "School", "Sports", "Birthdays"]);
    let without_work = format!("{FILES} --skip-categories Work");
    assert_eq!(desk.page_categories(&without_work, "name"), ["School", "Sports", "Birthdays"]);
    assert_eq!(desk.page_categories(&without_work, "color"), desk.page_categories(FILES, "color")[1..]);
}

#[test]
fn lists_show_no_such_category_but_take_the_filters() {
    let desk = household();
    let list = |arguments: &str| desk.events(&format!("{arguments} --year 2027"));
    assert!(list(FILES).iter().all(|entry| entry.get("category").is_none()));
    assert_eq!(list(&format!("{FILES} --skip-categories Work")), list("school.ics sports.ics birthdays.vcf"));
}

#[test]
fn a_single_file_and_an_agenda_files_own_events_get_none() {
    let desk = household();
    let own = "event = [{ date = 2027-03-01, text = \"Tea\" }]";
    assert!(desk.page_categories("school.ics", "name").is_empty());
    for (imports, expected) in [
        (r#""school.ics""#, &[][..]),
        (r#""school.ics", { file = "sports.ics", holy = true }"#, &[]),
        (r#""school.ics", { file = "sports.ics", category = "Kids" }"#, &["Kids"]),
        (r#""school.ics", { file = "sports.ics", priority = "low" }"#, &["School", "Sports"]),
    ] {
        desk.write("a.toml", format!("import = [{imports}]\n{own}"));
        assert_eq!(desk.page_categories("a.toml", "name"), expected, "{imports}");
    }
    desk.write("all.toml", "import = [{ file = \"a.toml\", category = \"All\" }]");
    assert_eq!(desk.page_categories("all.toml", "name"), ["All"]);
}

#[test]
fn a_calendar_has_its_own_name_and_colour_where_they_tell_it_apart() {
    let desk = Desk::new();
    desk.write("a.ics", calendar("X-WR-CALNAME:Choir\nX-APPLE-CALENDAR-COLOR:#CC3300FF", "Tea"));
    desk.write("b.ics", calendar("NAME:Chess\nCOLOR:teal", "Tea"));
    desk.write("émile_at-work.ics", calendar("X-WR-CALNAME:Calendar\nCOLOR:teal", "Tea"));
    desk.write("ana.ics", calendar("X-WR-CALNAME:Calendar\nCOLOR:white", "Tea"));
    let files = "a.ics b.ics émile_at-work.ics ana.ics";
    assert_eq!(desk.page_categories(files, "name"), ["Choir", "Chess", "Émile at work", "Ana"]);
    assert_eq!(desk.page_categories(files, "color"), ["CC3300", "008080", "2362A2", "2E7D32"]);

    desk.write("a.toml", "import = [\"a.ics\", \"b.ics\"]\ncategory.chess.color = \"#123456\"");
    assert_eq!(desk.page_categories("a.toml", "color"), ["123456", "CC3300"]);
}

#[test]
fn a_list_of_holidays_gets_no_column() {
    let desk = household();
    desk.write("copies.ics", calendar("X-WR-CALNAME:US", "Independence Day").replace("0705", "0704"));
    desk.write("closed.csv", "date,text,holiday\n2027-08-02,Closed,yes\n");
    let lists = "copies.ics closed.csv --holidays US";
    assert_eq!(desk.page_categories(&format!("school.ics sports.ics {lists}"), "name"), ["School", "Sports"]);
    assert!(desk.page_categories(&format!("school.ics {lists}"), "name").is_empty());
}

#[test]
fn twelve_categories_have_twelve_colours() {
    let rows: String = (1..=12).map(|month| format!("2027-{month:02}-01,Tea,Club {month}\n")).collect();
    let mut colors =
        Desk::with("t.csv", format!("date,text,category\n{rows}")).page_categories("t.csv", "color");
    colors.sort();
    colors.dedup();
    assert_eq!(colors.len(), 12);
}
