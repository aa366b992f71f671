//! Link checks: does each link answer, and with the file that the record says?

mod manifest;
mod pass;
mod sniff;
mod visitor;

use std::time::Duration;

use serde::{Deserialize, Serialize};

pub use pass::{Checked, Pass};

use super::jobs::{Job, JobKinds};
use super::{Actor, Registry, Result, audit};
use crate::store::{Db, Time, Tx, jobs, settings};

const SWITCH: &str = "link-checks";
const ON: &str = "on";
const LAST_FINISHED: &str = "link-checks-finished";

pub fn add_jobs(kinds: &mut JobKinds) {
    kinds.every::<CheckLinks>(Duration::from_hours(24));
}

#[derive(Debug, Clone, Copy)]
pub struct Status {
    pub is_on: bool,
    /// A run is in progress or about to start.
    pub is_running: bool,
    pub last_finished: Option<Time>,
}

pub async fn status(registry: &Registry) -> Result<Status> {
    let is_on = is_on(registry).await?;
    let is_busy = |job: jobs::Job| job.claim.is_some() || job.run_at <= Time::now();
    let finished = settings::get(&registry.store, LAST_FINISHED).await?;
    Ok(Status {
        is_on,
        is_running: is_on && scheduled(&registry.store).await?.is_some_and(is_busy),
        last_finished: finished.and_then(|seconds| seconds.parse().ok()).map(Time),
    })
}

/// Switching on, even when it is on already, starts a run at once.
pub async fn switch(registry: &Registry, actor: &Actor, on: bool) -> Result<()> {
    actor.require_admin()?;
    let tx = registry.store.write().await?;
    settings::set(&tx, SWITCH, if on { ON } else { "off" }).await?;
    let event = if on { "link-checks-on" } else { "link-checks-off" };
    audit::Event::new(audit::Topic::Settings, event).record(&tx, actor).await?;
    if on {
        start_now(&tx).await?;
    }
    Ok(tx.commit().await?)
}

async fn is_on(registry: &Registry) -> Result<bool> {
    Ok(settings::get(&registry.store, SWITCH).await?.as_deref() == Some(ON))
}

async fn scheduled(db: &Db) -> Result<Option<jobs::Job>> {
    Ok(jobs::next_due(db, Time(i64::MAX), jobs::Wanted::About(CheckLinks::KIND)).await?)
}

async fn start_now(tx: &Tx) -> Result<()> {
    if let Some(waiting) = scheduled(tx).await?.filter(|job| job.claim.is_none()) {
        jobs::update(tx, jobs::Job { run_at: tx.now(), ..waiting }).await?;
    }
    Ok(())
}

/// Keeps no place of its own: a run that starts again passes over the records that are no longer due.
#[derive(Serialize, Deserialize)]
struct CheckLinks;

impl Job for CheckLinks {
    const KIND: &str = "check-links";

    async fn run(self, registry: Registry) -> Result<()> {
        let mut pass = Pass::over_due(&registry)?;
        while is_on(&registry).await? {
            if pass.next_batch().await?.is_none() {
                pass.offer_pictures().await?;
                let tx = registry.store.write().await?;
                settings::set(&tx, LAST_FINISHED, &tx.now().0.to_string()).await?;
                return Ok(tx.commit().await?);
            }
        }
        Ok(())
    }
}
