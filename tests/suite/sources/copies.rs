//! The last good copy of an address.

use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use super::server::{PATH, Server, gzip, ok, redirect, response};
use super::{YEAR, calendar, card, zip};
use crate::common::{Desk, assert_holds};

fn the_copy(desk: &Desk) -> PathBuf {
    let copies: Vec<_> =
        desk.path(".cache/agendum").read_dir().unwrap().map(|file| file.unwrap().path()).collect();
    assert_eq!(copies.len(), 1);
    copies[0].clone()
}

/// Answers that are no calendar, each with what is said of it.
fn bad_answers() -> Vec<(Vec<u8>, &'static str)> {
    let new = calendar("New", 10);
    let packed = gzip(new.as_bytes());
    let whole = ok(&new);
    vec![
        (response(&format!("404 No {PATH}"), format!("No {PATH}")), "404 Not Found"),
        (response("401 Who", &new), "401"),
        (response("500 Oops", &new), "500"),
        (response("206 Partial", &new), "206"),
        (redirect(PATH), "redirects"),
        (redirect("http://[SECRET"), "no web address"),
        (ok(format!("<!DOCTYPE html><form action='{PATH}'>Log in, 2027-03-10</form>")), "web page"),
        (ok("{\"error\": \"expired\", \"at\": \"2027-03-10\"}"), "JSON"),
        (ok(format!("Cannot GET {PATH}")), "the answer is"),
        (ok("error=invalid_token"), "the answer is"),
        (
            ok("BEGIN:VCALENDAR\nVERSION:2.0\n<b>Fatal error</b>: no database\nEND:VCALENDAR"),
            "an error message",
        ),
        (ok("# back soon"), "the answer is"),
        (ok(" \r\n"), "empty"),
        (ok(&new[..new.len() - 10]), "cut short"),
        (ok(card("Ann", 1) + "BEGIN:VCARD\r\nFN:B"), "cut short"),
        (ok(&zip(&[("a.ics", &new)])[..100]), "cut short"),
        (whole[..whole.len() - 2].to_vec(), "cut short"),
        (response("200 OK\r\nContent-Encoding: gzip", &packed[..packed.len() - 4]), "cut short"),
        (format!("SECRET {PATH}\r\n\r\n").into(), "no valid answer"),
        (Vec::new(), "cut short"),
    ]
}

#[test]
fn a_bad_answer_never_replaces_the_copy() {
    for good in [calendar("Fair", 9), "date,text\n2027-03-09,Fair".into()] {
        let (server, desk) = (Server::plain(ok(&good)), Desk::new());
        desk.write("agenda.toml", format!("import = '{}'", server.address())).succeeds("events");
        // Only beside the copy does this show as no table.
        let dated_error = (ok("Error,2027-03-15 10:00,quota exceeded"), "the answer is");
        for (answer, reason) in bad_answers().into_iter().chain([dated_error]) {
            server.sends(answer);
            let outcome = desk.succeeds(&format!("events {YEAR} --verbose"));
            assert_holds(&outcome.stdout, &["Fair"]);
            assert_holds(
                &outcome.stderr,
                &["warning: cannot fetch `127.0.0.1`", reason, "less than a minute old"],
            );
            assert!(!outcome.stderr.contains("SECRET"), "{}", outcome.stderr);
            assert_eq!(std::fs::read_to_string(the_copy(&desk)).unwrap(), good);
        }
    }
}

#[test]
fn without_a_copy_a_bad_answer_is_an_error() {
    let (server, desk) = (Server::plain(Vec::new()), Desk::new());
    desk.write("agenda.toml", format!("import = '{}'", server.address()));
    for (answer, reason) in bad_answers() {
        server.sends(answer);
        let outcome = desk.run("events --verbose");
        assert_eq!(outcome.status, 1);
        assert_holds(&outcome.stderr, &["error: cannot fetch `127.0.0.1`", reason, "agenda.toml:1"]);
        assert!(!outcome.stderr.contains("SECRET"), "{}", outcome.stderr);
    }
    assert!(!desk.path(".cache").exists());
}

#[test]
fn a_good_answer_replaces_the_copy_and_its_age_is_told() {
    let (server, desk) = (Server::plain(ok(calendar("Fair", 9))), Desk::new());
    let arguments = format!("{} {YEAR}", server.address());
    desk.lines(&arguments);
    server.sends(ok(calendar("New", 10)));
    desk.lines(&arguments);
    let three_days_ago = SystemTime::now() - Duration::from_secs(73 * 60 * 60);
    std::fs::File::options().write(true).open(the_copy(&desk)).unwrap().set_modified(three_days_ago).unwrap();
    server.sends(ok("date,text\n2027-03-11,Down for repairs"));
    assert_eq!(desk.lines(&arguments), ["2027-03-10 New"]);
    desk.fails(&format!("events {arguments} --strict"), &["no longer a calendar", "3 days old"]);
}

#[test]
fn offline_never_fetches() {
    let (server, desk) = (Server::plain(ok(calendar("Fair", 9))), Desk::new());
    let arguments = format!("{} {YEAR}", server.address());
    desk.fails(&format!("events {arguments} --offline"), &["no copy of `127.0.0.1`"]);
    desk.lines(&arguments);
    desk.write("off.toml", "offline = true")
        .write("both.toml", format!("import = ['off.toml', '{}']", server.address()));
    for way in
        [format!("{arguments} --offline"), format!("{arguments} off.toml"), format!("both.toml {YEAR}")]
    {
        let outcome = desk.succeeds(&format!("events {way} --strict"));
        assert_holds(&(outcome.stdout + &outcome.stderr), &["Fair", "less than a minute old"]);
    }
    assert_eq!(server.requests().len(), 1);
}

#[cfg(unix)]
#[test]
fn the_copy_is_the_users_alone() {
    use std::os::unix::fs::PermissionsExt;

    let (server, desk) = (Server::plain(ok(calendar("Fair", 9))), Desk::new());
    std::fs::create_dir_all(desk.path(".cache/agendum")).unwrap();
    desk.succeeds(&format!("events {}", server.address()));
    let mode = |path: PathBuf| path.metadata().unwrap().permissions().mode() & 0o777;
    assert_eq!((mode(desk.path(".cache/agendum")), mode(the_copy(&desk))), (0o700, 0o600));
    assert!(
        the_copy(&desk)
            .file_name()
            .unwrap()
            .to_str()
            .unwrap()
            .chars()
            .all(|letter| letter.is_ascii_hexdigit())
    );
}

#[test]
fn a_cache_that_cannot_be_written_is_only_a_note() {
    let (server, desk) = (Server::plain(ok(calendar("Fair", 9))), Desk::with(".cache", "a file"));
    let outcome = desk.succeeds(&format!("events {} {YEAR} --strict", server.address()));
    assert_holds(&(outcome.stdout + &outcome.stderr), &["Fair", "no copy of `127.0.0.1` could be kept"]);
}
