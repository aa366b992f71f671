//! The one client for addresses that users supply. It cannot be turned on the registry's own network.

mod address;
#[cfg(test)]
mod tests;

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::{Duration, Instant};

use bytes::Bytes;
use jiff::Timestamp;
use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use reqwest::redirect::Policy;
use tokio::net::TcpStream;
use url::{Host, Url};

use address::Allowed;

const USER_AGENT: &str = concat!("rnod/", env!("CARGO_PKG_VERSION"));
const CONNECT_TIMEOUT: Duration = Duration::from_secs(15);
const MAX_REDIRECTS: usize = 10;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    #[error("{0} is a private, loopback or link-local address that RNOD_ALLOW_HOSTS does not list")]
    Refused(String),
    #[error("{0} is not an http or https address")]
    NotWeb(String),
    #[error("the server did not answer in time")]
    TimedOut,
    #[error("more than {MAX_REDIRECTS} redirects")]
    Redirects,
    #[error("this machine has no certificate store, which https needs")]
    NoCertificates,
    /// Name resolution, the connection or TLS failed, or the answer broke off.
    #[error("{0}")]
    Connection(String),
    #[error("outbound requests cannot be set up: {0}")]
    Setup(String),
}

#[derive(Clone)]
pub struct Client {
    http: reqwest::Client,
    allowed: Arc<Allowed>,
    has_certificates: bool,
}

impl Client {
    /// Each request stands alone, and its answer comes as it was sent, with its true length.
    pub fn new(allow_hosts: &[String]) -> Result<Self, Error> {
        Self::build(allow_hosts, false)
    }

    /// For a conversation with one service: keeps its cookies until it is dropped, and accepts gzip.
    pub fn session(allow_hosts: &[String]) -> Result<Self, Error> {
        Self::build(allow_hosts, true)
    }

    fn build(allow_hosts: &[String], is_session: bool) -> Result<Self, Error> {
        let not_a_host = |entry| Error::Setup(format!("'{entry}' in RNOD_ALLOW_HOSTS is not a host"));
        let allowed = Arc::new(Allowed::parse(allow_hosts).map_err(not_a_host)?);
        #[expect(deprecated, reason = "ring lacks post-quantum key exchange, but is the easier to build")]
        let provider = rustls::crypto::ring::default_provider();
        // Fails only when a provider is installed already.
        _ = provider.install_default();
        let builder = || {
            reqwest::Client::builder()
                .user_agent(USER_AGENT)
                // A proxy would resolve names out of the guard's sight.
                .no_proxy()
                .dns_resolver(Resolver(Arc::clone(&allowed)))
                .redirect(Policy::none())
                .connect_timeout(CONNECT_TIMEOUT)
                .cookie_store(is_session)
                .gzip(is_session)
        };
        let trusting = builder().build();
        let has_certificates = trusting.is_ok();
        // A machine with no certificate store can still speak plain http.
        let http = trusting.or_else(|_| builder().tls_certs_only([]).build());
        let http = http.map_err(|error| Error::Setup(Error::from(error).to_string()))?;
        Ok(Self { http, allowed, has_certificates })
    }

    /// Follows redirects and answers with any status. `limit` covers the whole exchange, body included.
    pub async fn get(&self, url: &str, headers: &[(&str, &str)], limit: Duration) -> Result<Response, Error> {
        let mut url = Url::parse(url).map_err(|_| Error::NotWeb(url.to_owned()))?;
        let started = Instant::now();
        for redirects in 0..=MAX_REDIRECTS {
            check(&self.allowed, &url)?;
            if url.scheme() == "https" && !self.has_certificates {
                return Err(Error::NoCertificates);
            }
            let request = self.http.get(url.clone()).timeout(limit.saturating_sub(started.elapsed()));
            let request = headers.iter().fold(request, |request, &(name, value)| request.header(name, value));
            let response = Response { http: request.send().await?, redirects };
            match response.redirect(&url) {
                Some(next) => url = next,
                None => return Ok(response),
            }
        }
        Err(Error::Redirects)
    }

    /// A plain connection, for a protocol other than HTTP, under the same guard.
    pub async fn connect(&self, host: &Host, port: u16) -> Result<TcpStream, Error> {
        if !self.allowed.admits(host, Some(port)) {
            return Err(Error::Refused(host.to_string()));
        }
        let addresses = match host {
            Host::Domain(name) => resolve(&self.allowed, name, port).await?,
            Host::Ipv4(address) => vec![(*address, port).into()],
            Host::Ipv6(address) => vec![(*address, port).into()],
        };
        let connecting = tokio::time::timeout(CONNECT_TIMEOUT, TcpStream::connect(&*addresses));
        Ok(connecting.await.map_err(|_| Error::TimedOut)??)
    }
}

fn check(allowed: &Allowed, url: &Url) -> Result<(), Error> {
    match url.scheme() {
        "http" | "https" if allowed.admits_url(url) => Ok(()),
        "http" | "https" => Err(Error::Refused(url.host_str().unwrap_or_default().to_owned())),
        _ => Err(Error::NotWeb(url.to_string())),
    }
}

/// The connection is made to the very addresses checked here, so a name cannot change in between.
async fn resolve(allowed: &Allowed, name: &str, port: u16) -> Result<Vec<SocketAddr>, Error> {
    let found = tokio::net::lookup_host((name, port)).await?;
    let admitted: Vec<_> = found.filter(|address| allowed.admits_resolved(name, address.ip())).collect();
    if admitted.is_empty() { Err(Error::Refused(name.to_owned())) } else { Ok(admitted) }
}

struct Resolver(Arc<Allowed>);

impl Resolve for Resolver {
    fn resolve(&self, name: Name) -> Resolving {
        let allowed = Arc::clone(&self.0);
        Box::pin(async move { Ok(Box::new(resolve(&allowed, name.as_str(), 0).await?.into_iter()) as Addrs) })
    }
}

/// Dropping it leaves the rest of the body unread.
#[derive(Debug)]
pub struct Response {
    http: reqwest::Response,
    redirects: usize,
}

impl Response {
    pub fn status(&self) -> u16 {
        self.http.status().as_u16()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.http.headers().get(name)?.to_str().ok()
    }

    /// How many were followed to get here.
    pub fn redirects(&self) -> usize {
        self.redirects
    }

    fn redirect(&self, from: &Url) -> Option<Url> {
        let location =
            self.http.headers().get("location").filter(|_| matches!(self.status(), 301..=303 | 307 | 308))?;
        from.join(&String::from_utf8_lossy(location.as_bytes())).ok()
    }

    /// How long the server asks to be left alone, whether it gave seconds or a date.
    pub fn retry_after(&self) -> Option<Duration> {
        let value = self.header("retry-after")?.trim();
        value.parse().map(Duration::from_secs).ok().or_else(|| {
            let until = jiff::fmt::rfc2822::DateTimeParser::new().parse_timestamp(value).ok()?;
            Some(until.duration_since(Timestamp::now()).try_into().unwrap_or_default())
        })
    }

    /// The next piece of the body, or `None` at its end.
    pub async fn chunk(&mut self) -> Result<Option<Bytes>, Error> {
        Ok(self.http.chunk().await?)
    }

    /// The whole body, or `None` if it unpacks to more than `most` bytes.
    pub async fn body(&mut self, most: usize) -> Result<Option<Vec<u8>>, Error> {
        let mut body = Vec::new();
        while let Some(chunk) = self.chunk().await? {
            if body.len() + chunk.len() > most {
                return Ok(None);
            }
            body.extend_from_slice(&chunk);
        }
        Ok(Some(body))
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::Connection(error.to_string())
    }
}

impl From<reqwest::Error> for Error {
    fn from(error: reqwest::Error) -> Self {
        let causes = || std::iter::successors(Some::<&dyn std::error::Error>(&error), |cause| cause.source());
        match causes().find_map(|cause| cause.downcast_ref::<Self>()) {
            Some(ours) => ours.clone(),
            None if error.is_timeout() => Self::TimedOut,
            None => Self::Connection(causes().last().map(ToString::to_string).unwrap_or_default()),
        }
    }
}
