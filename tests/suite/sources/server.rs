//! Servers on 127.0.0.1 that live as long as the tests.

use std::io::{self, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use rustls::pki_types::PrivatePkcs8KeyDer;
use rustls::{ServerConfig, ServerConnection, StreamOwned};

use crate::common::Desk;

/// Where every server has its calendar.
pub const PATH: &str = "/SECRET/basic.ics?key=SECRET";

/// Writes the answer to a request, which it is given.
type Answer = Arc<dyn Fn(&str, &mut dyn Write) -> io::Result<()> + Send + Sync>;

pub struct Server {
    /// Such as `http://127.0.0.1:1234`.
    pub origin: String,
    answer: Arc<Mutex<Answer>>,
    requests: Arc<Mutex<Vec<String>>>,
}

impl Server {
    pub fn plain(response: Vec<u8>) -> Self {
        let server = Self::start("http", |mut stream, serve| serve(&mut stream));
        server.sends(response);
        server
    }

    /// With a certificate that the commands of `desk` trust.
    #[allow(deprecated, reason = "the provider is the one that agendum is built with")]
    pub fn secure(desk: &Desk, response: Vec<u8>) -> Self {
        let made = rcgen::generate_simple_self_signed(["127.0.0.1".to_owned()]).unwrap();
        desk.write("trusted.pem", made.cert.pem());
        let key = PrivatePkcs8KeyDer::from(made.signing_key.serialize_der());
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let builder =
            ServerConfig::builder_with_provider(provider).with_safe_default_protocol_versions().unwrap();
        let config =
            builder.with_no_client_auth().with_single_cert(vec![made.cert.der().clone()], key.into());
        let config = Arc::new(config.unwrap());
        let server = Self::start("https", move |stream, serve| {
            serve(&mut StreamOwned::new(ServerConnection::new(Arc::clone(&config)).unwrap(), stream))
        });
        server.sends(response);
        server
    }

    /// A proxy that leads to `target` alone, whatever it is asked for.
    pub fn proxy_to(target: &Self) -> Self {
        let target = target.origin.split_once("//").unwrap().1.to_owned();
        let server = Self::start("http", move |mut client, serve| {
            serve(&mut client)?;
            let mut server = TcpStream::connect(&target)?;
            let (mut from, mut to) = (client.try_clone()?, server.try_clone()?);
            std::thread::spawn(move || io::copy(&mut from, &mut to));
            io::copy(&mut server, &mut client).map(drop)
        });
        server.sends(b"HTTP/1.1 200 OK\r\n\r\n".into());
        server
    }

    fn start(
        scheme: &str,
        connect: impl Fn(TcpStream, &dyn Fn(&mut dyn Stream) -> io::Result<()>) -> io::Result<()> + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let server = Self {
            origin: format!("{scheme}://{}", listener.local_addr().unwrap()),
            answer: Arc::new(Mutex::new(Arc::new(|_, _| Ok(())))),
            requests: Arc::default(),
        };
        let (answer, requests) = (Arc::clone(&server.answer), Arc::clone(&server.requests));
        let serve = move |stream: &mut dyn Stream| {
            let request = read_request(stream)?;
            requests.lock().unwrap().push(request.clone());
            let answer = Arc::clone(&answer.lock().unwrap());
            answer(&request, stream)?;
            stream.flush()
        };
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                // A client may hang up.
                connect(stream, &serve).ok();
            }
        });
        server
    }

    pub fn address(&self) -> String {
        format!("{}{PATH}", self.origin)
    }

    pub fn sends(&self, response: Vec<u8>) {
        self.answers(move |_, out| out.write_all(&response));
    }

    pub fn answers(&self, answer: impl Fn(&str, &mut dyn Write) -> io::Result<()> + Send + Sync + 'static) {
        *self.answer.lock().unwrap() = Arc::new(answer);
    }

    /// Each with its headers.
    pub fn requests(&self) -> Vec<String> {
        self.requests.lock().unwrap().clone()
    }
}

trait Stream: Read + Write {}
impl<T: Read + Write> Stream for T {}

fn read_request(stream: &mut dyn Stream) -> io::Result<String> {
    let mut request = Vec::new();
    while !request.ends_with(b"\r\n\r\n") {
        let mut byte = [0];
        stream.read_exact(&mut byte)?;
        request.extend(byte);
        if !request[0].is_ascii_uppercase() {
            return Err(io::Error::other("this is not HTTP"));
        }
    }
    Ok(String::from_utf8_lossy(&request).into_owned())
}

/// `start` is the status, and any headers.
pub fn response(start: &str, body: impl AsRef<[u8]>) -> Vec<u8> {
    let body = body.as_ref();
    [format!("HTTP/1.1 {start}\r\nContent-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat()
}

pub fn ok(body: impl AsRef<[u8]>) -> Vec<u8> {
    response("200 OK", body)
}

pub fn redirect(location: &str) -> Vec<u8> {
    response(&format!("302 Found\r\nLocation: {location}"), "")
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}
