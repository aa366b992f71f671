//! Asks hosts about links, politely: one request at a time to each, only for a file's first bytes
//! unless it is a manifest, and not while a host has asked to be left alone.

use std::collections::{BTreeMap, HashMap};
use std::time::Duration;

use futures_util::{StreamExt, stream};
use tokio::time::{Instant, sleep_until};
use url::Url;

use super::{manifest, sniff};
use crate::record::Link;
use crate::registry::blocking;
use crate::registry::outbound::{self, Client, Response};
use crate::tiers::{Answer, Failure};

const HOSTS_AT_ONCE: usize = 8;
/// Room for the colour profile and the preview that come before a JPEG's size.
const MOST_BYTES: usize = 256 << 10;
/// Room for a book of several thousand pages.
const MOST_MANIFEST_BYTES: usize = 8 << 20;
const TIME_LIMIT: Duration = Duration::from_secs(20);
/// A host that asks for a longer rest than this has its links left for another run.
const LONGEST_WAIT: Duration = Duration::from_secs(60);
const WAIT_UNLESS_TOLD: Duration = Duration::from_secs(5);
const TRIES: usize = 3;
/// After so many time-outs in a row a host is taken to be down, and is tried only once a batch.
const TIMEOUTS_WHEN_DOWN: u32 = 5;

pub type Outcome = Result<Answer, Failure>;

#[derive(Clone, Copy)]
pub enum Reading {
    FirstBytes,
    Manifest,
}

pub struct Visitor {
    client: Client,
    hosts: HashMap<String, Host>,
}

#[derive(Clone, Copy, Default)]
struct Host {
    resting_until: Option<Instant>,
    timeouts: u32,
}

impl Visitor {
    pub fn new(client: Client) -> Self {
        Self { client, hosts: HashMap::new() }
    }

    /// A link whose host is too busy to say is left out.
    pub async fn visit(&mut self, links: BTreeMap<Link, Reading>) -> HashMap<Link, Outcome> {
        let mut by_host: HashMap<String, Vec<(Link, Reading)>> = HashMap::new();
        for (link, reading) in links {
            let host = Url::parse(link.as_str()).ok().and_then(|url| url.host_str().map(str::to_owned));
            by_host.entry(host.unwrap_or_default()).or_default().push((link, reading));
        }
        let visits: Vec<_> = (by_host.into_iter())
            .map(|(name, links)| {
                let (mut host, client) = (self.hosts.remove(&name).unwrap_or_default(), self.client.clone());
                async move { (host.visit(&client, links).await, name, host) }
            })
            .collect();
        let mut visits = stream::iter(visits).buffer_unordered(HOSTS_AT_ONCE);
        let mut outcomes = HashMap::new();
        while let Some((found, name, host)) = visits.next().await {
            outcomes.extend(found);
            self.hosts.insert(name, host);
        }
        outcomes
    }
}

impl Host {
    async fn visit(&mut self, client: &Client, links: Vec<(Link, Reading)>) -> Vec<(Link, Outcome)> {
        let mut outcomes = Vec::new();
        for (link, reading) in links {
            if self.timeouts >= TIMEOUTS_WHEN_DOWN && !outcomes.is_empty() {
                outcomes.push((link, Err(Failure::TimedOut)));
                continue;
            }
            let Some(outcome) = self.ask(client, &link, reading).await else { break };
            self.timeouts = if outcome == Err(Failure::TimedOut) { self.timeouts + 1 } else { 0 };
            outcomes.push((link, outcome));
        }
        outcomes
    }

    async fn ask(&mut self, client: &Client, link: &Link, reading: Reading) -> Option<Outcome> {
        let range = format!("bytes=0-{}", MOST_BYTES - 1);
        let header = match reading {
            Reading::FirstBytes => ("range", range.as_str()),
            Reading::Manifest => ("accept", "application/ld+json, application/json, */*;q=0.1"),
        };
        for _ in 0..TRIES {
            if let Some(until) = self.resting_until {
                if until > Instant::now() + LONGEST_WAIT {
                    return None;
                }
                sleep_until(until).await;
            }
            let response = match client.get(link.as_str(), &[header], TIME_LIMIT).await {
                Ok(response) => response,
                Err(error) => return Some(Err(failure(&error))),
            };
            let rest = match (response.status(), response.retry_after()) {
                (200..300, _) => return Some(read(response, reading).await),
                (429 | 503, Some(rest)) => rest.min(Duration::from_hours(24)),
                (429, None) => WAIT_UNLESS_TOLD,
                (status, _) => return Some(Err(Failure::Status(status))),
            };
            self.resting_until = Some(Instant::now() + rest);
        }
        None
    }
}

async fn read(response: Response, reading: Reading) -> Outcome {
    let redirects = response.redirects().try_into().unwrap_or(u8::MAX);
    let answer = match reading {
        Reading::FirstBytes => read_start(response).await?,
        Reading::Manifest => read_manifest(response).await?,
    };
    Ok(Answer { redirects, ..answer })
}

/// Of a manifest that is too long, nothing is known but that its address answers.
async fn read_manifest(mut response: Response) -> Outcome {
    let Some(body) = response.body(MOST_MANIFEST_BYTES).await.map_err(|error| failure(&error))? else {
        return Ok(Answer::default());
    };
    let Answer { media_type, .. } = sniff::answer(&body, response.header("content-type"));
    let manifest = blocking(move || manifest::read(&body)).await.ok().flatten().map(Box::new);
    Ok(Answer {
        media_type: media_type.or(Some("application/octet-stream".into())),
        manifest,
        ..Answer::default()
    })
}

async fn read_start(mut response: Response) -> Outcome {
    let mut start = Vec::new();
    while start.len() < MOST_BYTES && !sniff::is_enough(&start) {
        match response.chunk().await {
            Ok(Some(chunk)) => start.extend_from_slice(&chunk),
            Err(error) if start.is_empty() => return Err(failure(&error)),
            Ok(None) | Err(_) => break,
        }
    }
    Ok(sniff::answer(&start, response.header("content-type")))
}

fn failure(error: &outbound::Error) -> Failure {
    match error {
        outbound::Error::Refused(_) => Failure::NotPublic,
        outbound::Error::TimedOut => Failure::TimedOut,
        _ => Failure::Unreachable,
    }
}
