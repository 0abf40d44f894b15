//! `workings serve`: the page, and the one call that it makes.

use std::io::Read;
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Mutex;
use std::time::Duration;

use clap::Args;
use include_dir::{Dir, include_dir};
use oxhttp::Server;
use oxhttp::model::header::{CONTENT_TYPE, HOST, HeaderName, ORIGIN};
use oxhttp::model::{Body, Method, Request, Response, StatusCode};

use super::terminal;
use crate::call::{LONGEST_REQUEST, respond};
use crate::report::{Diagnostic, Error};

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/web/page");

/// Further connections wait until one of these closes, or has been silent for [`PATIENCE`].
const MOST_CONNECTIONS: usize = 64;
const PATIENCE: Duration = Duration::from_secs(10);

#[derive(Args)]
pub(super) struct Serve {
    /// The port to listen on, or 0 for any that is free
    #[arg(long, value_name = "N", default_value_t = 8642)]
    port: u16,
}

impl Serve {
    pub(super) fn run(self) -> Result<(), Error> {
        let failure = |error| {
            let cause = format!("cannot listen on port {}: {error}", self.port);
            Diagnostic::new(cause, "choose another with `--port`")
        };
        // The server does not tell which port it was given, so a free one is found first.
        let free =
            TcpListener::bind((Ipv4Addr::LOCALHOST, self.port)).and_then(|it| it.local_addr());
        let address = free.map_err(failure)?;
        let server = Server::new(move |request| reply(request, address.port()))
            .bind(address)
            .with_global_timeout(PATIENCE)
            .with_max_concurrent_connections(MOST_CONNECTIONS)
            .spawn()
            .map_err(failure)?;
        terminal::print(format!("http://{address}/\n"))?;
        terminal::tell("open that address in a browser; Ctrl-C stops the server");
        Ok(server.join().map_err(failure)?)
    }
}

fn reply(request: &mut Request<Body>, port: u16) -> Response<Body> {
    let refusal = |status, words: &'static str| response(status, "text/plain", words);
    let header =
        |name: HeaderName| request.headers().get(name).map(|it| it.to_str().unwrap_or_default());
    let is_own = |host: &str| {
        let (name, given) = host.rsplit_once(':').unwrap_or((host, "80"));
        ["127.0.0.1", "localhost"].contains(&name) && given.parse() == Ok(port)
    };
    // Another site can make a browser send requests here, but cannot forge these two headers.
    let is_own_origin = |origin: &str| origin.strip_prefix("http://").is_some_and(is_own);
    if !header(HOST).is_some_and(is_own) || !header(ORIGIN).is_none_or(is_own_origin) {
        return refusal(StatusCode::FORBIDDEN, "only this server's own page may use it");
    }
    match (request.method(), request.uri().path()) {
        (&Method::POST, "/call") => {
            let mut bytes = Vec::new();
            if request.body_mut().take(LONGEST_REQUEST as u64 + 1).read_to_end(&mut bytes).is_err()
            {
                return refusal(StatusCode::BAD_REQUEST, "send the whole request");
            }
            let is_too_long = bytes.len() > LONGEST_REQUEST;
            let status = if is_too_long { StatusCode::PAYLOAD_TOO_LARGE } else { StatusCode::OK };
            // One call at a time bounds the memory, and each uses every core.
            static TURN: Mutex<()> = Mutex::new(());
            let _turn = TURN.lock();
            response(status, "application/json", respond(&String::from_utf8_lossy(&bytes)))
        }
        (&Method::GET, path) => {
            let name = if path == "/" { "index.html" } else { path.trim_start_matches('/') };
            let media_type = match name.rsplit('.').next() {
                Some("html") => "text/html",
                Some("css") => "text/css",
                Some("js") => "text/javascript",
                _ => "text/plain",
            };
            match PAGE.get_file(name) {
                Some(file) => response(StatusCode::OK, media_type, file.contents()),
                None => refusal(StatusCode::NOT_FOUND, "there is no such page"),
            }
        }
        _ => refusal(StatusCode::METHOD_NOT_ALLOWED, "GET the page, or POST to /call"),
    }
}

fn response(status: StatusCode, media_type: &str, body: impl Into<Body>) -> Response<Body> {
    Response::builder()
        .status(status)
        .header(CONTENT_TYPE, format!("{media_type}; charset=utf-8"))
        .header("x-content-type-options", "nosniff")
        .header("x-frame-options", "DENY")
        .header("cache-control", "no-cache")
        .body(body.into())
        .expect("the headers are well formed")
}
