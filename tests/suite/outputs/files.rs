//! An output destroys nothing but the file that was named, and never an input.

use std::os::unix::fs::symlink;

use super::shell;
use crate::common::{Desk, assert_holds, in_repo};

const AGENDA: &str = "year = 2027\ninclude = []\n[[event]]\ndate = '6 June'\ntext = 'Party'\n";
const LIST: &str = "2027-06-06 Sun         Party\n";
const SVG_PAGES: &str = "build --style wall --pages 1-3 -o wall.svg";
const PHOTO_PAGES: &str = "build --style photo --month 1 --photos photos";

fn desk() -> Desk {
    Desk::with("agenda.toml", AGENDA)
}

fn link(desk: &Desk, name: &str, target: &str) {
    symlink(target, desk.path(name)).unwrap();
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(in_repo("tests/samples").join(name)).unwrap()
}

#[track_caller]
fn assert_refused(desk: &Desk, script: &str, expected: &str) {
    let outcome = shell(desk, script);
    assert_eq!(outcome.status, 1, "{script}\n{}", outcome.stderr);
    assert_holds(&outcome.stderr, &[expected]);
}

#[test]
fn an_open_file_is_added_to_under_each_of_its_names() {
    let desk = desk();
    link(&desk, "out", "/dev/stdout");
    link(&desk, "chain", "out");
    link(&desk, "open", "/dev/fd");
    let mut cases = vec!["- >>", "/dev/stdout >>", "/dev/fd/1 >>", "chain >>", "/dev/fd/3 3>>", "open/7 7>>"];
    if cfg!(target_os = "linux") {
        cases.extend(["/proc/self/fd/1 >>", "/proc/self/fd/4 4>>", "/proc/thread-self/fd/1 >>"]);
    }
    for case in cases {
        desk.write("log", "before\n");
        assert_eq!(shell(&desk, &format!("agendum events -o {case} log")).status, 0, "{case}");
        assert_eq!(desk.read_text("log"), format!("before\n{LIST}"), "{case}");
    }
    desk.write("log", "before\n");
    shell(&desk, "agendum events -o /dev/stderr 2>> log");
    assert!(desk.read_text("log").starts_with(&format!("before\n{LIST}/dev/stderr: 1 event")));

    shell(&desk, "{ echo before; agendum events -o /dev/stdout; echo after; } > log");
    assert_eq!(desk.read_text("log"), format!("before\n{LIST}after\n"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_descriptor_must_be_open_for_writing() {
    let desk = desk();
    desk.write("log", "before\n");
    assert_refused(&desk, "agendum events -o /dev/fd/3 3< log", "not open for writing");
    assert_refused(&desk, "agendum events -o /dev/fd/8 8>&-", "not open for writing");
    assert_eq!(desk.read_text("log"), "before\n");
}

#[test]
fn a_stream_gets_no_files_beside_it() {
    let desk = desk();
    link(&desk, "out.svg", "/dev/stdout");
    link(&desk, "out.tex", "/dev/stdout");
    desk.write("photos/a.webp", sample("quarters.webp"));
    assert_refused(&desk, "agendum build --style wall -o out.svg > log", "only one SVG page");
    assert_refused(&desk, &format!("agendum {PHOTO_PAGES} -o out.tex > log"), "cannot read the WebP");
    assert!(!desk.path("out-01.svg").exists() && !desk.path("out.tex-pictures").exists());
}

#[test]
fn links_are_followed_to_a_file_that_is_yet_to_be_made() {
    let desk = desk();
    desk.write("site/index.html", "");
    link(&desk, "list.txt", "site/latest.txt");
    link(&desk, "site/latest.txt", "2027.txt");
    for _ in ["made", "replaced"] {
        desk.succeeds("events -o list.txt");
        assert_eq!(desk.read_text("site/2027.txt"), LIST);
        assert!(desk.path("list.txt").is_symlink() && desk.path("site/latest.txt").is_symlink());
        desk.write("site/2027.txt", "old");
    }
}

#[test]
fn a_link_that_leads_nowhere_is_an_error_and_stays() {
    let desk = desk();
    link(&desk, "a.txt", "b.txt");
    link(&desk, "b.txt", "a.txt");
    link(&desk, "lost.txt", "gone/list.txt");
    desk.fails("events -o a.txt", &["cannot write `a.txt`", "circle"]);
    desk.fails("events -o lost.txt", &["cannot write `lost.txt`", "make the folder"]);
    assert!(["a.txt", "b.txt", "lost.txt"].iter().all(|name| desk.path(name).is_symlink()));
}

#[test]
fn no_input_is_changed_under_any_name() {
    let inputs = [
        ("agenda.toml", format!("import = ['more.csv']\n{AGENDA}").into_bytes()),
        ("more.csv", b"date,text\n2027-01-05,Tea\n".to_vec()),
        ("style.toml", b"extends = 'photo'".to_vec()),
        ("theme.toml", Vec::new()),
        ("list.txt", b"{{ title }}".to_vec()),
        ("fonts/Sans.ttf", dejavu::sans::regular().to_vec()),
        ("fonts/Sans-Bold.ttf", dejavu::sans::bold().to_vec()),
        ("photos/a.jpg", sample("quarters.jpg")),
        ("elsewhere/b.jpg", sample("quarters.jpg")),
    ];
    let desk = Desk::new();
    for (name, content) in &inputs {
        desk.write(name, content);
    }
    link(&desk, "photos/b.jpg", "../elsewhere/b.jpg");
    let build = "agendum build --month 1 --style style.toml --theme theme.toml --template list.txt \
        --font fonts/Sans.ttf --photos photos";
    for (name, content) in &inputs {
        assert_refused(&desk, &format!("{build} -o {name}"), "is an input");
        assert_refused(&desk, &format!("ln -f {name} hard; {build} -o hard"), "is an input");
        assert_refused(&desk, &format!("ln -sf {name} soft; {build} -o soft"), "is an input");
        assert_refused(&desk, &format!("{build} -o - >> {name}"), "leads to an input");
        assert!(desk.read(name) == *content, "{name}");
    }
    for _ in ["made", "replaced"] {
        desk.succeeds(&format!("{PHOTO_PAGES} -o photos/calendar.pdf"));
    }
}

#[test]
fn a_list_does_not_go_into_the_file_that_it_came_from() {
    let desk = desk();
    assert_refused(&desk, "agendum events agenda.toml >> agenda.toml", "standard output leads to an input");
    assert_refused(&desk, "agendum events -o /dev/fd/3 3>> agenda.toml", "leads to an input");
    assert_refused(&desk, "agendum events - -o agenda.toml < agenda.toml", "is an input");
    assert_refused(&desk, "agendum events - < agenda.toml >> agenda.toml", "leads to an input");
    assert_eq!(desk.read_text("agenda.toml"), AGENDA);
}

#[test]
fn numbered_pages_replace_only_earlier_pages() {
    let desk = desk();
    desk.succeeds(&format!("{SVG_PAGES} --year 2026"));
    desk.succeeds(SVG_PAGES);
    let first_page = desk.read_text("wall-1.svg");
    assert_holds(&first_page, &["January 2027"]);

    let drawing = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"/>";
    let is_refused = |expected: &str| {
        desk.fails(&format!("{SVG_PAGES} --year 2028"), &[expected]);
        assert!(desk.read_text("wall-1.svg") == first_page, "the pages before it were written");
    };
    desk.write("wall-3.svg", drawing);
    is_refused("`wall-3.svg` would be overwritten");
    shell(&desk, "mv wall-3.svg drawing.svg; ln -s drawing.svg wall-3.svg");
    is_refused("`wall-3.svg` would be overwritten");
    assert_eq!(desk.read_text("drawing.svg"), drawing);
    shell(&desk, "ln -sf agenda.toml wall-3.svg");
    is_refused("`wall-3.svg` is an input");
    shell(&desk, "ln -sf wall-2.svg wall-3.svg");
    is_refused("two outputs");
    shell(&desk, "rm wall-3.svg; mkdir wall-3.svg");
    is_refused("cannot write `wall-3.svg`");

    desk.succeeds("build --style wall --pages 3 -o drawing.svg");
    assert_holds(&desk.read_text("drawing.svg"), &["March 2027"]);
}

#[test]
fn copies_of_pictures_replace_only_earlier_copies() {
    const COPY: &str = "out.tex-pictures/a.jpg";
    // A comment after the start of the image is metadata, so the picture needs a copy.
    let commented = |jpeg: &[u8]| [&jpeg[..2], b"\xff\xfe\x00\x04hi", &jpeg[2..]].concat();
    let mut grey = Vec::new();
    jpeg_encoder::Encoder::new(&mut grey, 90)
        .encode(&[128; 64], 8, 8, jpeg_encoder::ColorType::Luma)
        .unwrap();
    let build = format!("{PHOTO_PAGES} -o out.tex");

    let desk = desk();
    desk.write("photos/a.jpg", commented(&sample("quarters.jpg"))).succeeds(&build);
    desk.write("photos/a.jpg", commented(&grey)).succeeds(&build);
    assert_eq!(desk.read(COPY), grey);

    desk.write(COPY, "retouched").write("out.tex", "as it was");
    desk.fails(&build, &["a.jpg` would be overwritten"]);
    assert_eq!([desk.read_text(COPY), desk.read_text("out.tex")], ["retouched", "as it was"]);

    shell(&desk, "rm -r out.tex-pictures; echo mine > out.tex-pictures");
    desk.fails(&build, &["cannot write `out.tex-pictures/a.jpg`"]);
    assert_eq!(desk.read_text("out.tex"), "as it was");
}

#[test]
fn init_follows_links_and_overwrites_nothing() {
    let desk = Desk::with("log", "before\n");
    link(&desk, "agenda.toml", "real.toml");
    desk.succeeds("init");
    let starter = desk.read_text("real.toml");
    assert_holds(&starter, &["[[event]]"]);
    desk.write("real.toml", "mine").fails("init", &["already exists"]);
    assert_eq!(desk.read_text("real.toml"), "mine");

    shell(&desk, "agendum init /dev/stdout >> log");
    assert_eq!(desk.read_text("log"), format!("before\n{starter}"));
}

#[test]
fn a_list_is_not_written_over_what_only_the_pages_read() {
    let desk = Desk::with("agenda.toml", format!("photos = 'photos'\nstyle = 'mine.toml'\n{AGENDA}"));
    desk.write("photos/a.jpg", sample("quarters.jpg")).write("mine.toml", "extends = 'wall'");
    for name in ["photos/a.jpg", "mine.toml"] {
        let before = desk.read(name);
        desk.fails(&format!("events --format text -o {name}"), &["is an input"]);
        assert_eq!(desk.read(name), before);
    }
}
