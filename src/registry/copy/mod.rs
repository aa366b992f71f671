//! Copy cataloguing: looks a work up in other libraries' catalogues, so that nobody types its record again.

mod address;
pub mod catalogues;
mod description;
mod presets;
mod protocol;
mod question;

use std::collections::HashSet;
use std::time::Duration;

use futures_util::future::join_all;

pub use address::Protocol;
pub use protocol::RECORDS_ASKED;
pub use question::Question;

use super::limits::Limit;
use super::outbound::Client;
use super::{Actor, Error, Registry, Result, blocking, secret};
use crate::i18n::Message;
use crate::store::copy::catalogues::RemoteCatalogue;
use crate::store::copy::found::{self, FoundRecord};
use crate::store::{self, Json, Time};
use protocol::{Failure, Hits};

/// Each search sends requests to other people's servers.
const SEARCHES: Limit = Limit::new("copy-search", 300, Duration::from_mins(10));

/// How long a result's link opens the form.
const RESULTS_KEPT: Duration = Duration::from_hours(24);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wait {
    /// One slow catalogue must not hold up the others' results.
    Briefly,
    /// For someone who wants the slow one.
    Long,
}

impl Wait {
    fn limit(self) -> Duration {
        Duration::from_secs(if self == Self::Long { 20 } else { 5 })
    }
}

/// What one catalogue said.
pub struct Answer {
    pub catalogue: RemoteCatalogue,
    pub outcome: Outcome,
}

pub enum Outcome {
    /// The first of `total` records.
    Found {
        records: Vec<FoundRecord>,
        total: u64,
    },
    Nothing,
    /// It is an address for a kind of number that the question lacks.
    NotAsked,
    Failed {
        why: Message,
        is_late: bool,
    },
}

/// Asks every catalogue that is switched on, all at once. No record of the registry is made.
pub async fn search(
    registry: &Registry,
    actor: &Actor,
    question: &Question,
    wait: Wait,
) -> Result<Vec<Answer>> {
    let entity = actor.working_entity()?;
    let catalogues = catalogues::in_use(registry).await?;
    if catalogues.is_empty() {
        return Ok(Vec::new());
    }
    SEARCHES.take(registry, &format!("{} {:?}", entity.code, actor.user_id())).await?;
    let answers = ask(registry, catalogues, question, wait).await?;

    let tx = registry.store.write().await?;
    found::delete_older(&tx, tx.now() - RESULTS_KEPT).await?;
    for answer in &answers {
        if let Outcome::Found { records, .. } = &answer.outcome {
            found::save(&tx, records).await?;
        }
    }
    tx.commit().await?;
    Ok(answers)
}

/// Asks one catalogue, even one that is switched off.
pub async fn test(
    registry: &Registry,
    actor: &Actor,
    code: &str,
    question: &Question,
) -> Result<Vec<Answer>> {
    ask(registry, vec![catalogues::get(registry, actor, code).await?], question, Wait::Long).await
}

/// The result of a search that a cataloguer has picked.
pub async fn chosen(registry: &Registry, actor: &Actor, key: &str) -> Result<FoundRecord> {
    actor.working_entity()?;
    found::find(&registry.store, key).await?.ok_or_else(|| Error::refused("copy-expired"))
}

async fn ask(
    registry: &Registry,
    catalogues: Vec<RemoteCatalogue>,
    question: &Question,
    wait: Wait,
) -> Result<Vec<Answer>> {
    let allow_hosts = registry.settings.allow_hosts.clone();
    // Making a client reads the system's certificates.
    let client = blocking(move || Client::session(&allow_hosts)).await?;
    let answer = async |catalogue: RemoteCatalogue| {
        let hits = match &client {
            Ok(client) => protocol::search(client, &catalogue.address, question, wait.limit()).await,
            Err(error) => Err(error.clone().into()),
        };
        blocking(move || Ok(Answer { outcome: outcome(&catalogue, hits)?, catalogue })).await?
    };
    join_all(catalogues.into_iter().map(answer)).await.into_iter().collect()
}

fn outcome(catalogue: &RemoteCatalogue, hits: Result<Option<Hits>, Failure>) -> Result<Outcome> {
    let failed = |failure: Failure| Outcome::Failed { why: failure.message(), is_late: failure.is_late() };
    let hits = match hits {
        Ok(Some(hits)) if hits.total > 0 => hits,
        Ok(Some(_)) => return Ok(Outcome::Nothing),
        Ok(None) => return Ok(Outcome::NotAsked),
        Err(failure) => return Ok(failed(failure)),
    };
    let (mut records, mut keys) = (Vec::new(), HashSet::new());
    for record in hits.records.iter().filter_map(description::of) {
        let catalogue_name = catalogue.name.clone();
        let key =
            secret::digest(serde_json::to_vec(&(&catalogue_name, &record)).map_err(store::Error::from)?);
        if keys.insert(key.clone()) {
            records.push(FoundRecord { key, catalogue_name, record: Json(record), found_at: Time::now() });
        }
    }
    Ok(match records.is_empty() {
        true => failed(Failure::NoMarc),
        false => Outcome::Found { records, total: hits.total },
    })
}
