//! The harvester's side of OAI-PMH 2.0: the requests, and how patiently they are made.

mod failure;
pub mod response;

use std::time::Duration;

use url::Url;

pub use failure::Failure;
pub use response::Response;

use crate::registry::{Registry, outbound};
use crate::store::Time;
use crate::store::harvests::sources::Target;
use crate::xml::Element;

const MAX_RESPONSE_BYTES: usize = 64 << 20;

/// A source that asks for a longer pause is left until its next run.
const LONGEST_PAUSE: Duration = Duration::from_mins(5);

/// A list of sets that goes on beyond this is taken to be incomplete.
const MAX_SET_PAGES: usize = 50;

/// Every repository must take days. Some declare seconds too, and a few of those refuse them.
const DAYS: &str = "%Y-%m-%d";
const SECONDS: &str = "%Y-%m-%dT%H:%M:%SZ";

#[derive(Clone, Copy)]
pub struct Patience {
    attempts: u32,
    timeout: Duration,
}

impl Patience {
    pub const OF_A_JOB: Self = Self { attempts: 5, timeout: Duration::from_mins(2) };
    /// Someone is waiting for the page.
    pub const OF_A_PERSON: Self = Self { attempts: 1, timeout: Duration::from_secs(20) };
}

#[derive(Debug, Clone)]
pub struct Set {
    pub spec: String,
    pub name: String,
}

pub struct Repository {
    client: outbound::Client,
    url: Url,
    patience: Patience,
}

impl Repository {
    pub fn new(registry: &Registry, url: &str, patience: Patience) -> Result<Self, Failure> {
        let url = Url::parse(url).map_err(|_| outbound::Error::NotWeb(url.to_owned()))?;
        Ok(Self { client: outbound::Client::session(&registry.settings.allow_hosts)?, url, patience })
    }

    pub async fn identify(&self) -> Result<Response, Failure> {
        self.ask(&[("verb", "Identify")]).await
    }

    /// Each format's prefix and namespace.
    pub async fn formats(&self) -> Result<Vec<(String, String)>, Failure> {
        let response = self.ask(&[("verb", "ListMetadataFormats")]).await?;
        let format = |format| (child(format, "metadataPrefix"), child(format, "metadataNamespace"));
        Ok(response.all("metadataFormat").map(format).collect())
    }

    /// The sets, and whether these are all of them.
    pub async fn sets(&self) -> Result<(Vec<Set>, bool), Failure> {
        let mut response = match self.ask(&[("verb", "ListSets")]).await {
            Err(failure) if failure.is_oai("noSetHierarchy") => return Ok((Vec::new(), true)),
            answer => answer?,
        };
        let mut sets = Vec::new();
        for _ in 0..MAX_SET_PAGES {
            let set = |set| Set { spec: child(set, "setSpec"), name: child(set, "setName") };
            sets.extend(response.all("set").map(set));
            let Some(token) = response.token() else { return Ok((sets, true)) };
            response = self.ask(&[("verb", "ListSets"), ("resumptionToken", &token)]).await?;
        }
        Ok((sets, false))
    }

    pub async fn first_page(&self, target: &Target, since: Option<Time>) -> Result<Response, Failure> {
        let mut answer = None;
        if let Some(since) = since
            && self.declares_seconds().await?
        {
            let refused = |answer: &Result<_, Failure>| answer.as_ref().is_err_and(Failure::is_refusal);
            answer =
                Some(self.list(target, Some(stamp(since, SECONDS))).await).filter(|answer| !refused(answer));
        }
        let answer = match answer {
            Some(answer) => answer,
            None => self.list(target, since.map(|since| stamp(since, DAYS))).await,
        };
        // A set that is gone answers as one with nothing new, or with whatever error its server likes.
        if let (Some(set), Err(Failure::Oai { .. }) | Ok(Response { records: 0, .. })) =
            (&target.set, &answer)
            && self.lacks(set).await
        {
            return Err(Failure::SetVanished(set.clone()));
        }
        answer
    }

    pub async fn next_page(&self, token: &str) -> Result<Response, Failure> {
        self.ask(&[("verb", "ListRecords"), ("resumptionToken", token)]).await
    }

    async fn lacks(&self, wanted: &str) -> bool {
        let is_within = |set: &Set| {
            set.spec.strip_prefix(wanted).is_some_and(|rest| rest.is_empty() || rest.starts_with(':'))
        };
        self.sets().await.is_ok_and(|(sets, is_complete)| is_complete && !sets.iter().any(is_within))
    }

    async fn list(&self, target: &Target, from: Option<String>) -> Result<Response, Failure> {
        let mut arguments = vec![("verb", "ListRecords"), ("metadataPrefix", &target.prefix)];
        arguments.extend(target.set.as_deref().map(|set| ("set", set)));
        arguments.extend(from.as_deref().map(|from| ("from", from)));
        self.ask(&arguments).await
    }

    async fn declares_seconds(&self) -> Result<bool, Failure> {
        let granularity = match self.identify().await {
            Err(failure) if failure.is_passing() => return Err(failure),
            answer => answer.ok().and_then(|identity| identity.text("granularity")),
        };
        Ok(granularity.is_some_and(|granularity| granularity.contains('T')))
    }

    async fn ask(&self, arguments: &[(&str, &str)]) -> Result<Response, Failure> {
        let mut url = self.url.clone();
        url.query_pairs_mut().extend_pairs(arguments);
        for attempt in 1..self.patience.attempts {
            let failure = match self.ask_once(&url).await {
                Err(failure) if failure.is_passing() => failure,
                answer => return answer,
            };
            let pause = match failure {
                Failure::Status { retry_after: Some(pause), .. } if pause > LONGEST_PAUSE => {
                    return Err(failure);
                }
                Failure::Status { retry_after: Some(pause), .. } => pause,
                _ => Duration::from_secs(1 << (attempt - 1)),
            };
            tracing::info!(host = url.host_str(), ?failure, ?pause, "harvest request failed; will retry");
            tokio::time::sleep(pause).await;
        }
        self.ask_once(&url).await
    }

    async fn ask_once(&self, url: &Url) -> Result<Response, Failure> {
        let mut answer = self.client.get(url.as_str(), &[], self.patience.timeout).await?;
        let status = Failure::Status { status: answer.status(), retry_after: answer.retry_after() };
        if status.is_passing() {
            return Err(status);
        }
        let body = answer.body(MAX_RESPONSE_BYTES).await?.ok_or(Failure::TooLarge)?;
        match tokio::task::spawn_blocking(move || Response::read(&body)).await.unwrap_or(Err(Failure::NotOai))
        {
            // Some servers send the protocol's errors under a 4xx status.
            read @ (Ok(_) | Err(Failure::Oai { .. })) => read,
            read if answer.status() == 200 => read,
            _ => Err(status),
        }
    }
}

fn stamp(time: Time, granularity: &str) -> String {
    time.timestamp().strftime(granularity).to_string()
}

fn child(element: &Element, name: &str) -> String {
    element.child(name).map(|child| response::quote(&child.text())).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use tokio::io::{AsyncReadExt, AsyncWriteExt};
    use tokio::net::TcpListener;

    use super::*;

    const IDENTITY: &str = "HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n\
        <OAI-PMH><Identify><granularity>YYYY-MM-DD</granularity></Identify></OAI-PMH>";

    /// A repository whose first answer stalls halfway.
    async fn stalling_once(attempts: u32) -> Repository {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let host = listener.local_addr().unwrap().to_string();
        tokio::spawn(async move {
            let (mut stalled, _) = listener.accept().await.unwrap();
            _ = stalled.read(&mut [0; 4096]).await;
            stalled.write_all(&IDENTITY.as_bytes()[..50]).await.unwrap();
            while let Ok((mut stream, _)) = listener.accept().await {
                _ = stream.read(&mut [0; 4096]).await;
                _ = stream.write_all(IDENTITY.as_bytes()).await;
            }
        });
        Repository {
            url: format!("http://{host}/oai").parse().unwrap(),
            client: outbound::Client::new(&[host]).unwrap(),
            patience: Patience { attempts, timeout: Duration::from_millis(500) },
        }
    }

    #[tokio::test]
    async fn a_time_out_is_retried_as_far_as_patience_goes() {
        let given_up = stalling_once(1).await.identify().await;
        assert_eq!(given_up.err(), Some(Failure::Network(outbound::Error::TimedOut)));
        let identity = stalling_once(5).await.identify().await.unwrap();
        assert_eq!(identity.text("granularity").unwrap(), "YYYY-MM-DD");
    }
}
