//! The limits of time, made short. Each server here would keep a client without them for ever.

use std::io::Write;
use std::net::{TcpListener, TcpStream};

use super::*;

const SHORT: Duration = Duration::from_millis(200);
const LONG: Duration = Duration::from_secs(3_600);
const START_OF_AN_ANSWER: &[u8] = b"HTTP/1.1 200 OK\r\n\r\nBEGIN:VCALENDAR\r\n";

fn assert_gives_up(scheme: &str, time_limit: Duration, silence_limit: Duration, serve: fn(TcpStream)) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("{scheme}://{}/a.ics", listener.local_addr().unwrap());
    std::thread::spawn(move || serve(listener.accept().unwrap().0));
    let client = Client { time_limit, silence_limit, environment: |_| None };
    assert_eq!(client.get(url.parse().unwrap()).unwrap_err().message(), "the server takes too long");
}

fn stay_silent(mut stream: TcpStream) {
    io::copy(&mut stream, &mut io::sink()).ok();
}

#[test]
fn silence_ends_a_download_at_any_point() {
    assert_gives_up("http", LONG, SHORT, stay_silent);
    assert_gives_up("https", LONG, SHORT, stay_silent);
    assert_gives_up("http", LONG, SHORT, |mut stream| {
        stream.write_all(START_OF_AN_ANSWER).unwrap();
        stay_silent(stream);
    });
}

#[test]
fn a_trickle_ends_at_the_limit_for_the_whole() {
    assert_gives_up("http", SHORT, LONG, |mut stream| {
        stream.write_all(START_OF_AN_ANSWER).unwrap();
        while stream.write_all(b"X").is_ok() {
            std::thread::sleep(SHORT / 20);
        }
    });
}
