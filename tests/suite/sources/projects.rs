//! A folder or an archive with an `agenda.toml` is built as that project.

use agendum::{Agenda, Input, Settings, Warnings};

use super::{YEAR, calendar, zip};
use crate::common::{Desk, assert_holds, in_repo};

const AGENDA: &str = "year = 2027\nmonth = 3\ntimezone = 'UTC'\nstyle = 'look/mine.toml'\nphotos = 'photos'\n\
                      font = 'look/Own.ttf'\nimport = ['calendars', 'cafe\u{301}/more.toml']";

fn project(prefix: &str) -> Vec<(String, Vec<u8>)> {
    let files: [(&str, Vec<u8>); 11] = [
        ("agenda.toml", AGENDA.into()),
        ("calendars/work.ics", calendar("Audit", 1).into()),
        ("cafe\u{301}/more.toml", "import = ['../old/list.tex']".into()),
        ("old/list.tex", "\\input part".into()),
        ("old/part.tex", "\\setyear{2027} \\event 2/3 [Lecture]".into()),
        ("unnamed.ics", calendar("Not imported", 3).into()),
        ("look/mine.toml", "extends = 'photo'\ntheme = './colours.toml'".into()),
        ("look/colours.toml", "extends = 'mono'".into()),
        ("look/Own.ttf", dejavu::serif::regular().into()),
        ("look/Own-Bold.ttf", dejavu::serif::bold().into()),
        ("photos/01 Harbour.jpg", std::fs::read(in_repo("tests/samples/quarters.jpg")).unwrap()),
    ];
    files.into_iter().map(|(name, bytes)| (format!("{prefix}{name}"), bytes)).collect()
}

fn packed(files: &[(String, Vec<u8>)]) -> Vec<u8> {
    zip(&files.iter().map(|(name, bytes)| (name.as_str(), bytes)).collect::<Vec<_>>())
}

fn unpacked() -> Desk {
    let desk = Desk::new();
    for (name, bytes) in project("outer/family/") {
        desk.write(&name, bytes);
    }
    desk
}

#[test]
fn packed_or_not_a_project_gives_the_same_pdf() {
    let expected = unpacked().succeeds("build outer/family/agenda.toml -o -");
    assert!(!expected.stderr.contains("bold"), "{}", expected.stderr);
    for folder in ["outer/family", "outer"] {
        assert!(unpacked().succeeds(&format!("build {folder} -o -")).bytes == expected.bytes, "{folder}");
    }
    let mut from_a_mac = project("family/");
    from_a_mac.push(("__MACOSX/family/._agenda.toml".into(), "x".into()));
    let from_windows: Vec<_> =
        project("").into_iter().map(|(name, bytes)| (name.replace('/', "\\"), bytes)).collect();
    let twice = zip(&[("inner.zip", packed(&project("")))]);
    for archive in [packed(&project("")), packed(&from_a_mac), packed(&from_windows), twice] {
        let desk = Desk::with("family.zip", archive);
        assert_eq!(desk.lines("family.zip --include none"), ["2027-03-01 Audit", "2027-03-02 Lecture"]);
        assert!(desk.succeeds("build family.zip -o -").bytes == expected.bytes);
    }

    let warnings = &mut Warnings::new();
    let input = Input::bytes("upload", packed(&project("")));
    let agenda = Agenda::load(&[input], &Settings::new(), warnings).unwrap();
    assert!(agenda.lay_out(warnings).unwrap().to_pdf().unwrap() == expected.bytes);
}

#[test]
fn latex_gets_copies_of_the_packed_photos() {
    let desk = Desk::with("family.zip", packed(&project("")));
    desk.succeeds("build family.zip -o out.tex");
    assert_holds(&desk.read_text("out.tex"), &["out.tex-pictures/01 Harbour.jpg"]);
    assert!(desk.read("out.tex-pictures/01 Harbour.jpg").starts_with(b"\xff\xd8"));
    desk.fails("build family.zip --format tex -o -", &["in its archive"]);
}

#[test]
fn no_file_of_a_project_is_overwritten() {
    let desk = unpacked();
    for (name, _) in project("outer/family/").iter().filter(|(name, _)| !name.ends_with("unnamed.ics")) {
        desk.fails(&format!("build outer --format pdf -o '{name}'"), &["is an input"]);
    }
}

#[test]
fn a_project_can_import_its_own_folder() {
    let files = [
        ("agenda.toml", "import = [{ file = 'b.ics', category = 'Mine' }, '.']".to_owned()),
        ("a.ics", calendar("Audit", 1)),
        ("b.ics", calendar("Sing", 2)),
    ];
    let desk = Desk::with("p.zip", zip(&files));
    for (name, text) in &files {
        desk.write(&format!("p/{name}"), text).write(name, text);
    }
    for input in ["p", "p.zip", "p/agenda.toml"] {
        assert_eq!(desk.lines(&format!("{input} {YEAR}")), ["2027-03-01 Audit", "2027-03-02 Sing"]);
        assert!(!desk.succeeds(&format!("events {input} {YEAR}")).stderr.contains("note"));
    }
}
