//! No message shows more of an address than its host. Nothing here is fetched.

use super::zip;
use crate::common::{Desk, assert_holds};

const ADDRESS: &str = "https://ann:SECRET@127.0.0.1/SECRET/basic.ics?key=SECRET";

#[track_caller]
fn assert_discreet(desk: &Desk, arguments: &str, expected: &[&str]) {
    let outcome = desk.run(arguments);
    assert_ne!(outcome.status, 0, "{arguments}");
    assert_holds(&outcome.stderr, expected);
    assert!(!outcome.stderr.contains("SECRET") && !outcome.stderr.contains("ann:"), "{}", outcome.stderr);
}

#[test]
fn mistakes_in_an_agenda_file_show_the_host_alone() {
    for text in [
        format!("import = ['{ADDRESS}']"),
        format!("import = [\"{ADDRESS}]"),
        format!("import = [{ADDRESS}]"),
        format!("import = [“{ADDRESS}”]"),
        format!("import = ['{ADDRESS}' '{ADDRESS}']"),
        format!("import = [{{ file = '{ADDRESS}', colr = 'red' }}]"),
        format!("import = [{{ url = '{ADDRESS}' }}]"),
        format!("import = [{{ file = 'a.ics', holy = '{ADDRESS}' }}]"),
        format!("import = [\n'missing.ics', # was {ADDRESS}\n]"),
        format!("imports = '{ADDRESS}'"),
        format!("year = '{ADDRESS}'"),
        format!("style = '{ADDRESS}'"),
        format!("import = '{}'", ADDRESS.replace("https", "htps")),
        format!("import = '{}'", ADDRESS.replace("//", "/")),
        format!("import = \"{}\"", ADDRESS.replace('/', "\\/")),
        format!("import = ' {}'", ADDRESS.replace("basic", "my SECRET")),
        format!("import = \"{}\"", ADDRESS.replace("1/", "1/\n")),
        ADDRESS.to_owned(),
    ] {
        assert_discreet(&Desk::with("agenda.toml", text), "build --offline", &["127.0.0.1"]);
    }
    let damaged = [format!("title = 'äöü'\nimport = ['{ADDRESS}'] # ").as_bytes(), b"\xff"].concat();
    assert_discreet(&Desk::with("agenda.toml", damaged), "events --offline", &["not valid UTF-8"]);
}

#[test]
fn mistakes_on_the_command_line_show_the_host_alone() {
    for arguments in
        ["", "date", "styles", "events --offline", "events --format", "events --year", "build --template"]
    {
        assert_discreet(&Desk::new(), &format!("{arguments} {ADDRESS}"), &["127.0.0.1"]);
    }
    assert!(!format!("{:?}", agendum::Input::file(ADDRESS)).contains("SECRET"));
}

#[test]
fn a_project_in_an_archive_can_import_no_address() {
    let desk = Desk::with("p.zip", zip(&[("agenda.toml", format!("import = '{ADDRESS}'"))]));
    assert_discreet(&desk, "events p.zip --offline", &["can import no address", "p.zip/agenda.toml:1"]);
}

#[cfg(not(feature = "fetch"))]
#[test]
fn without_the_feature_an_address_is_an_error() {
    assert_discreet(&Desk::new(), &format!("events {ADDRESS}"), &["without the feature `fetch`"]);
}

#[test]
fn a_calendar_that_is_named_by_its_address_shows_the_host_alone() {
    let named =
        super::calendar("Fair", 9).replace("VERSION", "X-WR-CALNAME:https://127.0.0.1/SECRET.ics\r\nVERSION");
    let desk = Desk::with("a.ics", named);
    desk.write("a.toml", "import = { file = 'a.ics', shade = true }");
    assert_eq!(desk.events(&format!("a.toml {}", super::YEAR))[0]["category"], "https://127.0.0.1/…");
}
