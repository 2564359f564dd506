//! Fetching, from servers of the tests' own.

use super::server::{PATH, Server, gzip, ok, redirect, response};
use super::{YEAR, calendar, card, workbook, zip};
use crate::common::watcher::Watcher;
use crate::common::{Desk, Outcome, assert_holds};

const FAIR: [&str; 1] = ["2027-03-09 Fair"];

fn fair() -> Vec<u8> {
    ok(calendar("Fair", 9))
}

#[test]
fn each_scheme_works_as_a_file_and_in_an_import() {
    let desk = Desk::new();
    let (plain, secure) = (Server::plain(fair()), Server::secure(&desk, fair()));
    for address in [plain.address(), secure.address(), secure.address().replace("https", "WEBCAL")] {
        desk.write("agenda.toml", format!("import = '{address}'"));
        assert_eq!(desk.lines(&format!("{address} {YEAR} --strict")), FAIR);
        assert_eq!(desk.lines(&format!("{YEAR} --strict")), FAIR);
    }
    assert_eq!((plain.requests().len(), secure.requests().len()), (2, 4));
    assert!(secure.requests()[3].starts_with(&format!("GET {PATH} HTTP/1.1")));
}

#[test]
fn every_kind_of_answer_is_read_by_its_content() {
    for answer in [
        ok("date,text\n2027-03-09,Fair"),
        ok("[[event]]\ndate = 2027-03-09\ntext = 'Fair'"),
        ok(workbook()),
        ok(zip(&[("agenda.toml", "import = 'a.ics'".into()), ("a.ics", calendar("Fair", 9))])),
        ok(calendar("Fair", 9) + "<!-- served from a cache -->"),
        response("200 OK\r\nContent-Encoding: gzip", gzip(calendar("Fair", 9).as_bytes())),
    ] {
        assert_eq!(Desk::new().lines(&format!("{} {YEAR}", Server::plain(answer).address())), FAIR);
    }
    let address = Server::plain(ok(card("Ann", 9))).address();
    assert_eq!(Desk::new().lines(&format!("{address} {YEAR}")), ["2027-03-09 Ann’s birthday"]);
}

#[test]
fn an_unknown_certificate_is_refused_and_webcal_never_goes_unencrypted() {
    let secure = Server::secure(&Desk::new(), fair());
    Desk::new().fails(&format!("events {}", secure.address()), &["not trusted", "SSL_CERT_FILE"]);
    let plain = Server::plain(fair());
    Desk::new().fails(&format!("events {}", plain.address().replace("http", "webcal")), &["cannot fetch"]);
    assert!(secure.requests().is_empty() && plain.requests().is_empty());
}

#[test]
fn redirects_are_followed_and_the_password_stays_with_its_server() {
    let desk = Desk::new();
    let other = Server::secure(&desk, fair());
    let (first, next) = (Server::plain(Vec::new()), other.address());
    first.answers(move |request, out| {
        out.write_all(&redirect(if request.contains("SECRET") { "../moved" } else { &next }))
    });
    let address = first.address().replace("//", "//Aladdin:open%20sesame@");
    assert_eq!(desk.lines(&format!("{address} {YEAR}")), FAIR);
    let requests = first.requests();
    assert!(requests[1].starts_with("GET /moved "));
    for request in requests {
        // The example of RFC 7617.
        assert_holds(&request, &["Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="]);
    }
    assert!(!other.requests()[0].to_lowercase().contains("authorization"));
}

#[test]
fn redirects_lead_neither_in_circles_nor_to_less_safety() {
    let desk = Desk::with("own.ics", calendar("Private", 1));
    let plain = Server::plain(fair());
    let server = Server::secure(&desk, redirect(PATH));
    let command = format!("events {}", server.address());
    desk.fails(&command, &["more than 10 times"]);
    assert_eq!(server.requests().len(), 11);
    server.sends(redirect(&plain.address()));
    desk.fails(&command, &["from https to http"]);
    assert!(plain.requests().is_empty());
    server.sends(redirect(&format!("file://{}", desk.path("own.ics").display())));
    desk.fails(&command, &["no web address"]);
}

#[test]
fn an_endless_answer_and_a_gzip_bomb_end_at_the_limit() {
    let server =
        Server::plain(response("200 OK\r\nContent-Encoding: gzip", gzip(&[b'\n'; 1 << 20]).repeat(1_000)));
    let command = format!("events {}", server.address());
    Desk::new().fails(&command, &["too large", "64 MB"]);
    server.answers(|_, out| {
        out.write_all(b"HTTP/1.1 200 OK\r\n\r\nBEGIN:VCALENDAR\r\n")?;
        loop {
            out.write_all(&[b'\n'; 1 << 16])?;
        }
    });
    Desk::new().fails(&command, &["too large", "64 MB"]);
}

#[test]
fn proxies_come_from_the_environment() {
    let desk = Desk::new();
    for (server, own, other) in [
        (Server::secure(&desk, fair()), "HTTPS_PROXY", "http_proxy"),
        (Server::plain(fair()), "http_proxy", "HTTPS_PROXY"),
    ] {
        let proxy = Server::proxy_to(&server);
        let run = |variables: &[(&str, &str)]| -> Outcome {
            let mut command = desk.agendum(&format!("events {} {YEAR} --strict", server.address()));
            command.envs(variables.iter().copied()).output().unwrap().into()
        };
        for (variables, count) in [
            (vec![(own, proxy.origin.as_str())], 1),
            (vec![("ALL_PROXY", &proxy.origin)], 2),
            (vec![(other, &proxy.origin)], 2),
            (vec![(own, &proxy.origin), ("NO_PROXY", "localhost, 127.0.0.1")], 2),
        ] {
            assert_holds(&run(&variables).stdout, &["Fair"]);
            assert_eq!(proxy.requests().len(), count, "{variables:?}");
        }
        assert!(
            proxy.requests()[0].starts_with("CONNECT 127.0.0.1:") && !proxy.requests()[0].contains("SECRET")
        );
        assert_holds(
            &run(&[(own, &proxy.origin.replace("http", "socks5"))]).stderr,
            &["not name an HTTP proxy"],
        );
        assert_eq!(server.requests().len(), 4);
    }
}

#[test]
fn a_fetched_file_can_name_no_file_and_no_address() {
    let desk = Desk::with("own.ics", calendar("Private", 1));
    desk.write("own.toml", "extends = 'wall'")
        .write("own.tex", "\\year=2027")
        .write("own.ttf", dejavu::sans::regular());
    let (server, other) = (Server::plain(Vec::new()), Server::plain(fair()));
    let agenda = |line: &str| format!("{line}\n[[event]]\ndate = 2027-03-09\ntext = 'Fair'").into_bytes();
    let whole_path = desk.path("own.ics").display().to_string();
    for (body, reason) in [
        (agenda("import = 'own.ics'"), "can name no other file"),
        (agenda(&format!("import = '{whole_path}'")), "can name no other file"),
        (agenda("import = '.'"), "can name no other file"),
        (agenda("style = 'own.toml'"), "can name no other file"),
        (agenda("theme = 'own.toml'"), "can name no other file"),
        (agenda("font = 'own.ttf'"), "can name no other file"),
        (agenda("style = 'photo'\nphotos = '.'"), "can name no other file"),
        ("\\input own ".into(), "can name no other file"),
        (agenda(&format!("import = '{}'", other.address())), "can import no address"),
        (zip(&[("agenda.toml", format!("import = '{whole_path}'"))]), "outside the archive"),
        (zip(&[("agenda.toml", format!("import = '{}'", other.address()))]), "can import no address"),
    ] {
        server.sends(ok(body));
        std::fs::remove_dir_all(desk.path(".cache")).ok();
        desk.fails(&format!("build {} --year 2027 --month 3", server.address()), &[reason]);
    }
    assert!(other.requests().is_empty());
}

#[test]
fn names_hold_the_host_alone() {
    let server = Server::plain(Vec::new());
    server.answers(|request, out| out.write_all(&ok(calendar(&format!("E{}", request.len()), 9))));
    let address = format!("{}/SECRET.ics", server.origin);
    let desk = Desk::with("agenda.toml", format!("import = [{{ file = '{address}', color = 'teal' }}]"));
    assert_eq!(desk.page_categories("", "name"), ["127.0.0.1"]);
    assert_eq!(
        desk.page_categories(&format!("{address} {address}?2"), "name"),
        ["127.0.0.1", "127.0.0.1 (2)"]
    );
    let said = desk.succeeds(&format!("build {address} {address} {YEAR} --month 3 --style wall")).stderr;
    assert_holds(&said, &["`127.0.0.1` is named more than once", "127.0.0.1-2027-03-wall.pdf"]);
    server.sends(ok(calendar("Never", 32)));
    assert_holds(&desk.succeeds(&format!("events {address}")).stderr, &["127.0.0.1:6"]);
}

#[test]
fn watch_asks_once_however_often_a_file_changes() {
    for answer in [fair(), response("503 Busy", "")] {
        let (server, desk) = (Server::plain(fair()), Desk::new());
        desk.succeeds(&format!("events {}", server.address()));
        server.sends(answer);
        let write = |month: u8| {
            desk.write("agenda.toml", format!("month = {month}\nimport = '{}'", server.address()))
        };
        write(1);
        let watcher = Watcher::start(&desk, &format!("{YEAR} --style wall -o out.pdf"));
        watcher.wait_for("2027-01-31");
        write(10);
        watcher.wait_for("2027-10-31");
        assert_eq!(server.requests().len(), 2);
    }
}
