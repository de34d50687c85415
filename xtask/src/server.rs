//! Answers HTTP requests from files held in memory. No request reaches the disk, so no path can
//! lead out of the site.

use std::collections::BTreeMap;
use std::io::Write;
use std::net::{SocketAddr, TcpListener};
use std::time::Duration;

use anyhow::{Context, Result};
use flate2::{Compression, write::GzEncoder};
use oxhttp::model::{Body, Method, Request, Response, StatusCode, header};
use oxhttp::{ListeningServer, Server};

use crate::files::{Files, PAGE};

/// A phone that has left the network gives up its connection after this long.
const PATIENCE: Duration = Duration::from_secs(60);
/// A browser opens up to six, so this is room for 300 phones.
const MOST_CONNECTIONS: usize = 1800;

#[derive(Default)]
pub struct Site(BTreeMap<String, File>);

struct File {
    plain: Vec<u8>,
    gzipped: Option<Vec<u8>>,
}

impl Site {
    pub fn new(files: Files, compress: bool) -> Result<Self> {
        let mut site = Self::default();
        for (name, content) in files {
            let gzipped = compress.then(|| gzip(&content)).transpose()?;
            site.0.insert(name, File { plain: content, gzipped });
        }
        Ok(site)
    }

    pub fn answer(&self, request: &Request<Body>) -> Response<Body> {
        let name = wanted(request);
        let mut response = match (request.method(), self.0.get(name)) {
            (&Method::GET | &Method::HEAD, Some(file)) => file.sent(name, takes_gzip(request)),
            (&Method::GET | &Method::HEAD, None) => {
                message(StatusCode::NOT_FOUND, "Hushpick has no such file.".into())
            }
            _ => message(StatusCode::METHOD_NOT_ALLOWED, "This server only sends files.".into()),
        };
        if request.method() == Method::HEAD {
            *response.body_mut() = Body::empty();
        }
        response
    }
}

impl File {
    fn sent(&self, name: &str, takes_gzip: bool) -> Response<Body> {
        let kind = match name.rsplit('.').next() {
            Some("wasm") => "application/wasm",
            Some("js") => "text/javascript",
            _ => "text/html; charset=utf-8",
        };
        let gzipped = self.gzipped.as_ref().filter(|_| takes_gzip);
        let mut response = typed(gzipped.unwrap_or(&self.plain).clone().into(), kind);
        let headers = response.headers_mut();
        headers.insert(header::VARY, header::ACCEPT_ENCODING.into());
        if gzipped.is_some() {
            headers.insert(header::CONTENT_ENCODING, header::HeaderValue::from_static("gzip"));
        }
        response
    }
}

/// The name of the file that a request asks for.
pub fn wanted(request: &Request<Body>) -> &str {
    match request.uri().path() {
        "/" => PAGE,
        path => path.strip_prefix('/').unwrap_or(path),
    }
}

pub fn message(status: StatusCode, text: String) -> Response<Body> {
    let mut response = typed(text.into(), "text/plain; charset=utf-8");
    *response.status_mut() = status;
    response
}

fn typed(body: Body, kind: &'static str) -> Response<Body> {
    let mut response = Response::new(body);
    for (name, value) in [
        (header::CONTENT_TYPE, kind),
        (header::CACHE_CONTROL, "no-cache"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ] {
        response.headers_mut().insert(name, header::HeaderValue::from_static(value));
    }
    response
}

fn takes_gzip(request: &Request<Body>) -> bool {
    let offers = request.headers().get(header::ACCEPT_ENCODING).and_then(|text| text.to_str().ok());
    offers.unwrap_or_default().split(',').any(|offer| {
        let (name, weight) = offer.split_once(";q=").unwrap_or((offer, "1"));
        name.trim() == "gzip" && weight.trim().parse() != Ok(0.0)
    })
}

fn gzip(content: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(content)?;
    Ok(encoder.finish()?)
}

/// Checks that the address is free, and turns port 0 into a port that is.
pub fn free_socket(socket: SocketAddr) -> Result<SocketAddr> {
    let free = TcpListener::bind(socket).and_then(|listener| listener.local_addr());
    free.with_context(|| format!("Cannot serve on {socket}. Try another --port or --address."))
}

pub fn listen(
    socket: SocketAddr,
    answer: impl Fn(&Request<Body>) -> Response<Body> + Send + Sync + 'static,
) -> Result<ListeningServer> {
    let server = Server::new(move |request| answer(request))
        .bind(socket)
        .with_global_timeout(PATIENCE)
        .with_max_concurrent_connections(MOST_CONNECTIONS);
    server.spawn().with_context(|| format!("Cannot serve on {socket}."))
}
