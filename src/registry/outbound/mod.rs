//! The one HTTP client for addresses that partners supply. It cannot be turned on the registry's own network.

mod address;
#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use jiff::Timestamp;
use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use reqwest::redirect::Policy;
use url::Url;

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
}

impl Client {
    pub fn new(allow_hosts: &[String]) -> Result<Self, Error> {
        let not_a_host = |entry| Error::Setup(format!("'{entry}' in RNOD_ALLOW_HOSTS is not a host"));
        let allowed = Arc::new(Allowed::parse(allow_hosts).map_err(not_a_host)?);
        #[expect(deprecated, reason = "ring lacks post-quantum key exchange, but is the easier to build")]
        let provider = rustls::crypto::ring::default_provider();
        // Fails only when a provider is installed already.
        _ = provider.install_default();
        let guard = Arc::clone(&allowed);
        let redirects = Policy::custom(move |attempt| match check(&guard, attempt.url()) {
            Err(error) => attempt.error(error),
            Ok(()) if attempt.previous().len() > MAX_REDIRECTS => attempt.error(Error::Redirects),
            Ok(()) => attempt.follow(),
        });
        let builder = reqwest::Client::builder()
            .user_agent(USER_AGENT)
            // A proxy would resolve names out of the guard's sight.
            .no_proxy()
            .dns_resolver(Resolver(Arc::clone(&allowed)))
            .redirect(redirects)
            .connect_timeout(CONNECT_TIMEOUT);
        let http = builder.build().map_err(|error| Error::Setup(Error::from(error).to_string()))?;
        Ok(Self { http, allowed })
    }

    /// Follows redirects and answers with any status. `limit` covers the whole exchange, body included.
    pub async fn get(&self, url: &str, headers: &[(&str, &str)], limit: Duration) -> Result<Response, Error> {
        let url = Url::parse(url).map_err(|_| Error::NotWeb(url.to_owned()))?;
        check(&self.allowed, &url)?;
        let request = self.http.get(url).timeout(limit);
        let request = headers.iter().fold(request, |request, &(name, value)| request.header(name, value));
        Ok(Response(request.send().await?))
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
struct Resolver(Arc<Allowed>);

impl Resolve for Resolver {
    fn resolve(&self, name: Name) -> Resolving {
        let allowed = Arc::clone(&self.0);
        Box::pin(async move {
            let found = tokio::net::lookup_host((name.as_str(), 0)).await?;
            let admitted: Vec<_> =
                found.filter(|address| allowed.admits_resolved(name.as_str(), address.ip())).collect();
            if admitted.is_empty() {
                return Err(Error::Refused(name.as_str().to_owned()).into());
            }
            Ok(Box::new(admitted.into_iter()) as Addrs)
        })
    }
}

/// Dropping it leaves the rest of the body unread.
#[derive(Debug)]
pub struct Response(reqwest::Response);

impl Response {
    pub fn status(&self) -> u16 {
        self.0.status().as_u16()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.0.headers().get(name)?.to_str().ok()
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
        Ok(self.0.chunk().await?)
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
