//! Long work, done in the background by whichever process gets to it first.

mod kinds;
mod worker;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use kinds::JobKinds;
pub use worker::{finish, work};

use super::{Actor, Error, Registry, Result};
use crate::store::jobs::{self, JobId};
use crate::store::{self, Tx};

/// A job may be dropped at any `await` and run again, so it must be safe to run twice.
pub trait Job: Serialize + DeserializeOwned + Send + 'static {
    /// Stored with the job, and translated as `job-{KIND}`.
    const KIND: &'static str;
    /// One counts also when its process dies. The waits between them double from 5 seconds up to an hour.
    const ATTEMPTS: i64 = 5;

    /// What it is about, for people and for [`finish`].
    fn subject(&self) -> String {
        Self::KIND.to_owned()
    }

    fn run(self, registry: Registry) -> impl Future<Output = Result<()>> + Send;

    /// Called once the last attempt has failed.
    fn give_up(self, _registry: Registry, _error: String) -> impl Future<Output = Result<()>> + Send {
        async { Ok(()) }
    }
}

/// The job exists if and only if the transaction commits.
pub async fn enqueue<J: Job>(tx: &Tx, job: J) -> Result<()> {
    let payload = serde_json::to_string(&job).map_err(store::Error::from)?;
    Ok(jobs::insert(tx, J::KIND, job.subject(), payload).await?)
}

pub async fn list(registry: &Registry, actor: &Actor) -> Result<Vec<jobs::Job>> {
    actor.require_admin()?;
    Ok(jobs::list(&registry.store, 200).await?)
}

/// Gives a failed or waiting job a fresh start, now.
pub async fn retry(registry: &Registry, actor: &Actor, id: JobId) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    let job = jobs::find(&tx, id).await?.ok_or(Error::NotFound)?;
    if job.claim.is_none() {
        jobs::update(&tx, jobs::Job { failed: false, attempts: 0, run_at: tx.now(), ..job }).await?;
    }
    Ok(tx.commit().await?)
}
