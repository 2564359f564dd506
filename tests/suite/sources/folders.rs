//! A folder or an archive without an agenda file gives the calendars and contacts in it.

use super::{YEAR, calendar, card, workbook, zip};
use crate::common::watcher::Watcher;
use crate::common::{Desk, assert_holds};

/// The files in the folder `all`, and packed as `all.zip`.
fn folder_and_archive(files: &[(&str, Vec<u8>)]) -> Desk {
    let desk = Desk::with("all.zip", zip(files));
    for (name, bytes) in files {
        desk.write(&format!("all/{name}"), bytes);
    }
    desk
}

#[test]
fn everything_is_found_and_each_file_is_a_category() {
    let desk = folder_and_archive(&[
        ("Work.ics", calendar("Audit", 1).into()),
        ("deep/er/feed", calendar("Match", 2).into()),
        ("friends.vcf", card("Ann", 3).into()),
        ("inner.zip", zip(&[("choir.ics", calendar("Sing", 4))])),
        ("bins.csv", "date,text\n5 March,Paper".into()),
        ("fairs.xlsx", workbook()),
        ("__MACOSX/Work.ics", calendar("No", 20).into()),
        ("._Work.ics", b"\0\x05\x16\x07".into()),
        (".git/old.ics", calendar("No", 21).into()),
        ("~$fairs.xlsx", "locked".into()),
        ("index.html", format!("<pre>\n{}", calendar("No", 22)).into()),
        ("letter.docx", zip(&[("word/a.ics", calendar("No", 23))])),
        ("me.jpg", b"\xff\xd8\xff".into()),
    ]);
    desk.write("agenda.toml", "import = 'all.zip'").write("other.toml", "import = 'all'");
    for input in ["all", "all.zip", "agenda.toml", "other.toml"] {
        let expected = ["01 Audit", "02 Match", "03 Ann’s birthday", "04 Sing", "05 Paper", "09 Fair"];
        assert_eq!(desk.lines(&format!("{input} {YEAR}")), expected.map(|end| format!("2027-03-{end}")));
        assert!(!desk.succeeds(&format!("events {input} {YEAR} --strict")).stderr.contains("passed over"));
        let mut names = desk.page_categories(input, "name");
        names.sort();
        assert_eq!(names, ["Bins", "Choir", "Fairs", "Feed", "Friends", "Work"]);
    }
}

#[test]
fn a_takeout_gives_each_contact_once_and_none_of_its_logs() {
    let table = "First Name,Last Name,Nickname,Birthday,Notes\n";
    let desk = folder_and_archive(&[
        ("Takeout/Calendar/Work.ics", calendar("Audit", 1).into()),
        ("Takeout/Contacts/All Contacts/All Contacts.vcf", (card("Ann", 2) + &card("Bo", 3)).into()),
        ("Takeout/Contacts/A label/A label.vcf", card("Bo", 3).into()),
        ("Takeout/Contacts/More/More.csv", format!("{table}Cy,,,--03-04,\nDi,,,--03-05,\n").into()),
        ("Takeout/Contacts/Starred/Starred.csv", format!("{table}Cy,,,--03-04,\n").into()),
        ("Takeout/YouTube/comments.csv", "Date,Text\n2027-03-20,First!".into()),
        ("Takeout/archive_browser.html", "<html>".into()),
    ]);
    for input in ["all", "all.zip", "all/Takeout"] {
        let expected =
            ["01 Audit", "02 Ann’s birthday", "03 Bo’s birthday", "04 Cy’s birthday", "05 Di’s birthday"];
        assert_eq!(desk.lines(&format!("{input} {YEAR}")), expected.map(|end| format!("2027-03-{end}")));
        let said = desk.succeeds(&format!("events {input} {YEAR} --strict")).stderr;
        assert_holds(&said, &["Takeout/YouTube/comments.csv` is passed over"]);
    }
}

#[test]
fn one_note_names_what_might_have_been_wanted() {
    let desk = folder_and_archive(&[
        ("a.ics", calendar("Audit", 1).into()),
        ("a.ics.bak", calendar("Deleted", 2).into()),
        ("empty.ics", Vec::new()),
        ("home.toml", "year = 1999".into()),
        ("shopping.csv", "item,price\nMilk,1.20".into()),
        ("stock.csv", "item,count\nEggs,12".into()),
        ("mail.pst", "!BDN".into()),
    ]);
    for input in ["all", "all.zip"] {
        let outcome = desk.succeeds(&format!("events {input} {YEAR} --strict --verbose"));
        assert_eq!(outcome.stdout.lines().count(), 1);
        assert_eq!(outcome.stderr.matches("passed over").count(), 1);
        assert_holds(
            &outcome.stderr,
            &["a.ics.bak", "empty.ics", "home.toml", "shopping.csv", "stock.csv", "mail.pst"],
        );
    }
}

#[test]
fn faults_are_told_with_the_members_name_and_line() {
    let desk = folder_and_archive(&[
        ("Calendar/Work.ics", (calendar("Audit", 1) + &calendar("Never", 32)).into()),
        ("unclear.csv", "date,text\n03/04/2027,Either".into()),
    ]);
    desk.fails(
        &format!("events all.zip {YEAR} --strict"),
        &["all.zip/Calendar/Work.ics:14", "`all.zip/unclear.csv` is left out", "order"],
    );
    desk.write("all/login.ics", "<html>").fails("events all", &["all/login.ics"]);
}

#[test]
fn to_find_nothing_is_an_error() {
    let desk = folder_and_archive(&[("me.jpg", "x".into()), ("home.toml", "year = 2027".into())]);
    for input in ["all", "all.zip"] {
        desk.fails(&format!("events {input}"), &["holds no calendar", "home.toml"]);
    }
    Desk::with("none.zip", zip::<&str>(&[])).fails("events none.zip", &["holds no calendar"]);
}

#[test]
fn earlier_output_is_not_read_back_and_no_input_is_overwritten() {
    let desk = Desk::with("all/a.ics", calendar("Deleted", 1));
    desk.write("all/more.zip", zip(&[("b.ics", calendar("Sing", 4))]));
    for output in ["all/out.ics", "all/out.csv", "all/out.eve", "all/out.json", "all/out.ics"] {
        desk.succeeds(&format!("events all {YEAR} -o {output}"));
    }
    desk.write("all/a.ics", calendar("Audit", 2));
    assert_eq!(desk.lines(&format!("all {YEAR}")), ["2027-03-02 Audit", "2027-03-04 Sing"]);
    for output in ["all/a.ics", "all/more.zip"] {
        desk.fails(&format!("events all -o {output}"), &["is an input"]);
    }
    // Alone, it is what the user wants.
    desk.write("sent.zip", zip(&[("out.ics", desk.read("all/out.ics"))]));
    assert_eq!(desk.lines(&format!("sent.zip {YEAR}")), ["2027-03-01 Deleted", "2027-03-04 Sing"]);
}

#[test]
fn a_file_for_each_event_is_one_calendar() {
    let desk = Desk::with("all/work.ics", calendar("Audit", 1));
    for number in 0..1_100 {
        let day = (number % 31 + 1) as u8;
        desk.write(&format!("all/home/{number}.ics"), calendar(&format!("E{number}"), day));
    }
    assert_eq!(desk.lines(&format!("all {YEAR}")).len(), 1_101);
    assert_eq!(desk.page_categories("all", "name"), ["Home", "Work"]);
}

#[cfg(unix)]
#[test]
fn links_in_a_folder_repeat_nothing() {
    use std::os::unix::fs::symlink;

    let desk = Desk::with("all/bins.csv", "date,text\n2027-03-05,Paper");
    symlink(".", desk.path("all/again")).unwrap();
    symlink("bins.csv", desk.path("all/a")).unwrap();
    symlink("bins.csv", desk.path("all/b.csv")).unwrap();
    symlink("nowhere", desk.path("all/gone.ics")).unwrap();
    assert_eq!(desk.lines(&format!("all {YEAR}")), ["2027-03-05 Paper"]);
    assert_holds(&desk.succeeds("events all").stderr, &["`all/gone.ics` is passed over"]);
}

#[test]
fn the_output_is_named_after_the_folder_or_archive() {
    let desk = Desk::with("our.days/a.ics", calendar("Audit", 1));
    desk.write("export.zip", zip(&[("a.ics", calendar("Audit", 1))]));
    for (input, name) in [("our.days/", "our.days"), ("our.days/.", "our.days"), ("export.zip", "export")] {
        let said = desk.succeeds(&format!("build {input} {YEAR} --month 3 --style wall")).stderr;
        assert!(said.starts_with(&format!("{name}-2027-03-wall.pdf")), "{said}");
    }
}

#[test]
fn watch_sees_new_and_changed_files() {
    let desk = Desk::with("all/deep/a.ics", calendar("Audit", 1));
    let watcher = Watcher::start(&desk, &format!("all {YEAR} --month 3 --style wall -o all/out.pdf"));
    watcher.wait_for("all/out.pdf");
    desk.write("all/deep/new.ics", calendar("Never", 32));
    watcher.wait_for("all/deep/new.ics:6");
    desk.write("all/deep/a.ics", "no calendar");
    watcher.wait_for("all/deep/a.ics");
}

#[test]
fn a_calendar_is_found_whatever_its_name_starts_or_ends_with() {
    let desk = folder_and_archive(&[
        (".NET_1@example.org.ics", calendar("Talk", 1).into()),
        ("feed.php", format!("<br />Warning: x\n{}", calendar("Picnic", 2)).into()),
        ("export", "date,text\n2027-03-03,Tea".into()),
        ("old/agenda.toml", "year = 2020".into()),
    ]);
    for name in ["all", "all.zip"] {
        assert_eq!(desk.lines(&format!("{name} {YEAR}")), ["2027-03-01 Talk", "2027-03-02 Picnic"]);
        assert_holds(
            &desk.succeeds(&format!("events {name} {YEAR}")).stderr,
            &["export", "agenda.toml", "passed over"],
        );
    }
    let beside = folder_and_archive(&[
        ("feed.php", calendar("Picnic", 2).into()),
        ("old/agenda.toml", "year = 2020".into()),
    ]);
    assert_eq!(beside.lines(&format!("all {YEAR}")), ["2027-03-02 Picnic"]);
}
