//! Claims jobs, keeps each claim alive while its job runs, and records how it ended.

use std::panic::AssertUnwindSafe;
use std::time::Duration;

use futures_util::FutureExt;
use tokio::task::{AbortHandle, JoinSet};
use tokio::time::{sleep, timeout};
use tokio_util::sync::CancellationToken;

use super::kinds::KINDS;
use crate::registry::{Registry, Result, secret};
use crate::store::Time;
use crate::store::jobs::{self, Job, Wanted};

const AT_ONCE: usize = 6;
/// How soon another process's jobs are noticed.
const POLL: Duration = Duration::from_millis(500);
/// How long after a process dies its job is taken over.
const LEASE: Duration = Duration::from_secs(15);
const RENEWAL: Duration = Duration::from_secs(4);

struct Claimed {
    job: Job,
    /// The process of its last attempt died.
    was_abandoned: bool,
    is_suspect: bool,
}

enum Ending {
    Done,
    Failed(String),
    Parked,
}

/// Runs jobs until `stop`, then parks those in progress for the next start.
pub async fn work(registry: Registry, stop: CancellationToken) {
    let mut commits = registry.store.commits();
    let mut running = JoinSet::new();
    let mut is_scheduled = false;
    // One at a time, so that a job that kills its process does not use up the attempts of others.
    let mut suspect: Option<AbortHandle> = None;
    while !stop.is_cancelled() {
        is_scheduled = is_scheduled || schedule_periodic(&registry).await.is_ok();
        // A database that does not answer is reported below.
        _ = registry.installation.reload(&registry.store).await;
        while running.try_join_next().is_some() {}
        while running.len() < AT_ONCE {
            suspect.take_if(|task| task.is_finished());
            match claim(&registry, if suspect.is_some() { Wanted::NoSuspect } else { Wanted::Any }).await {
                Ok(Some(claimed)) => {
                    let is_suspect = claimed.is_suspect;
                    let task = running.spawn(run(registry.clone(), claimed, stop.clone()));
                    suspect = suspect.or(is_suspect.then_some(task));
                }
                Ok(None) => break,
                Err(error) => {
                    tracing::error!(%error, "cannot take a job");
                    break;
                }
            }
        }
        stop.run_until_cancelled(timeout(POLL, commits.changed())).await;
    }
    running.join_all().await;
}

/// For a command: runs the jobs about one subject, or waits while a server does, until none is left.
pub async fn finish(registry: &Registry, subject: &str) -> Result<()> {
    while jobs::any_about(&registry.store, subject).await? {
        match claim(registry, Wanted::About(subject)).await? {
            Some(claimed) => {
                if let Some(error) = run(registry.clone(), claimed, CancellationToken::new()).await {
                    return Err(std::io::Error::other(format!("{subject}: {error}")).into());
                }
            }
            None => sleep(Duration::from_millis(50)).await,
        }
    }
    Ok(())
}

async fn schedule_periodic(registry: &Registry) -> Result<()> {
    let tx = registry.store.write().await?;
    for (&name, _) in KINDS.0.iter().filter(|(_, kind)| kind.period.is_some()) {
        if !jobs::any_about(&tx, name).await? {
            jobs::insert(&tx, name, name.to_owned(), "null".to_owned()).await?;
        }
    }
    Ok(tx.commit().await?)
}

async fn claim(registry: &Registry, wanted: Wanted<'_>) -> Result<Option<Claimed>> {
    // Looking first spares an idle server the write lock.
    if jobs::next_due(&registry.store, Time::now(), wanted).await?.is_none() {
        return Ok(None);
    }
    let tx = registry.store.write().await?;
    let Some(job) = jobs::next_due(&tx, tx.now(), wanted).await? else {
        return Ok(None);
    };
    let (was_abandoned, is_suspect) = (job.claim.is_some(), job.is_suspect());
    let job =
        Job { claim: Some(secret::generate()), run_at: tx.now() + LEASE, attempts: job.attempts + 1, ..job };
    jobs::update(&tx, job.clone()).await?;
    tx.commit().await?;
    Ok(Some(Claimed { job, was_abandoned, is_suspect }))
}

/// Returns the error of a job that failed.
async fn run(registry: Registry, claimed: Claimed, stop: CancellationToken) -> Option<String> {
    let Claimed { job, was_abandoned, .. } = claimed;
    let ending = tokio::select! {
        ending = attempt(&registry, &job, was_abandoned) => ending,
        () = stop.cancelled() => Ending::Parked,
        () = keep_claim(&registry, &job) => {
            tracing::warn!(job = %job.id, "job taken over");
            return None;
        }
    };
    let failure = if let Ending::Failed(error) = &ending { Some(error.clone()) } else { None };
    if let Some(error) = &failure {
        tracing::error!(job = %job.id, kind = job.kind, attempt = job.attempts, error, "job failed");
    }
    // If this fails too, the claim runs out and the job runs again.
    if let Err(error) = record(&registry, job, ending).await {
        tracing::error!(%error, "cannot record how a job ended");
    }
    failure
}

async fn attempt(registry: &Registry, job: &Job, was_abandoned: bool) -> Ending {
    let Some(kind) = KINDS.0.get(job.kind.as_str()) else {
        return Ending::Failed(format!("unknown kind of job: {}", job.kind));
    };
    if was_abandoned && job.attempts > kind.attempts {
        return Ending::Failed("the process died at each attempt, perhaps for lack of memory".to_owned());
    }
    match AssertUnwindSafe((kind.run)(job.payload.clone(), registry.clone())).catch_unwind().await {
        Ok(Ok(())) => Ending::Done,
        Ok(Err(error)) => Ending::Failed(error.to_string()),
        Err(_) => Ending::Failed("internal error".to_owned()),
    }
}

/// Returns only when another process has taken the job.
async fn keep_claim(registry: &Registry, job: &Job) {
    let renew = async || -> Result<bool> {
        let tx = registry.store.write().await?;
        let Some(ours) = jobs::find(&tx, job.id).await?.filter(|stored| stored.claim == job.claim) else {
            return Ok(false);
        };
        jobs::update(&tx, Job { run_at: tx.now() + LEASE, ..ours }).await?;
        tx.commit().await?;
        Ok(true)
    };
    loop {
        sleep(RENEWAL).await;
        if let Ok(false) = renew().await {
            return;
        }
    }
}

async fn record(registry: &Registry, job: Job, ending: Ending) -> Result<()> {
    let kind = KINDS.0.get(job.kind.as_str());
    let period = kind.and_then(|kind| kind.period);
    let is_last_attempt = period.is_none() && kind.is_none_or(|kind| job.attempts >= kind.attempts);
    if let (Ending::Failed(error), Some(kind), true) = (&ending, kind, is_last_attempt) {
        (kind.give_up)(job.payload.clone(), registry.clone(), error.clone()).await?;
    }

    let tx = registry.store.write().await?;
    if jobs::find(&tx, job.id).await?.is_none_or(|stored| stored.claim != job.claim) {
        return Ok(());
    }
    let job = Job { claim: None, ..job };
    let next = match (ending, period) {
        (Ending::Done, None) => None,
        (Ending::Done, Some(period)) => {
            Some(Job { run_at: tx.now() + period, attempts: 0, last_error: None, ..job.clone() })
        }
        (Ending::Parked, _) => Some(Job { run_at: tx.now(), attempts: job.attempts - 1, ..job.clone() }),
        (Ending::Failed(error), _) => {
            let run_at = tx.now() + backoff(job.attempts);
            Some(Job { run_at, failed: is_last_attempt, last_error: Some(error), ..job.clone() })
        }
    };
    match next {
        Some(next) => jobs::update(&tx, next).await?,
        None => jobs::delete(&tx, job.id).await?,
    }
    Ok(tx.commit().await?)
}

fn backoff(attempts: i64) -> Duration {
    Duration::from_secs(5 << (attempts - 1).clamp(0, 10)).min(Duration::from_hours(1))
}
