//! Starting, resuming and stopping a source's runs.

use super::deliver::discard;
use super::fetch::Fetch;
use super::{coverage, permitted};
use crate::i18n::Message;
use crate::record::Finding;
use crate::registry::lots::harvested;
use crate::registry::{self, Actor, Error, Registry, Result, jobs};
use crate::store::harvests::pages;
use crate::store::harvests::runs::{self, Run, RunId, State};
use crate::store::harvests::sources::{Source, SourceId};
use crate::store::lots::{self, Lot};
use crate::store::users::UserId;
use crate::store::{self, Db, Json, Tx};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// What has changed since the last run, or what a stopped run had still to fetch.
    Changes,
    Everything,
}

pub struct Reported {
    pub run: Run,
    pub lot: Option<Lot>,
}

impl Reported {
    async fn of(db: &Db, run: Run) -> Result<Self> {
        let lot = match run.lot_id.filter(|_| run.state == State::Fetched) {
            Some(id) => lots::find(db, id).await?,
            None => None,
        };
        Ok(Self { run, lot })
    }

    pub(super) async fn latest(db: &Db, source: SourceId) -> Result<Option<Self>> {
        match runs::latest(db, source).await? {
            Some(run) => Self::of(db, run).await.map(Some),
            None => Ok(None),
        }
    }

    pub fn lot_to_review(&self) -> Option<&Lot> {
        self.lot.as_ref().filter(|lot| lot.state == lots::LotState::Previewed)
    }

    pub fn shortfall(&self) -> Option<Finding> {
        self.lot.as_ref().and_then(|_| harvested::shortfall(&self.run))
    }

    /// The run found nothing to change, and nothing to complain of.
    pub fn brought_nothing(&self) -> bool {
        let is_idle = |lot: &Lot| lot.state == lots::LotState::Applied && harvested::is_idle(lot);
        !self.run.is_short() && self.lot.as_ref().is_some_and(is_idle)
    }

    pub fn is_running(&self) -> bool {
        self.run.state == State::Fetching || self.lot.as_ref().is_some_and(|lot| lot.state.is_running())
    }
}

/// The subject of a run's job.
pub fn subject(id: RunId) -> String {
    format!("harvest {id}")
}

/// Newest first.
pub async fn history(registry: &Registry, source: &Source, most: u64) -> Result<Vec<Reported>> {
    let mut history = Vec::new();
    for run in runs::recent(&registry.store, source.id, most).await? {
        history.push(Reported::of(&registry.store, run).await?);
    }
    Ok(history)
}

pub async fn progress(registry: &Registry, id: RunId) -> Result<Run> {
    runs::find(&registry.store, id).await?.ok_or(Error::NotFound)
}

/// Asking while a run or its lot is under way starts no second one.
pub async fn start(registry: &Registry, actor: &Actor, id: SourceId, scope: Scope) -> Result<RunId> {
    let tx = registry.store.write().await?;
    permitted(&tx, actor, id).await?;
    let run = begin(&tx, id, actor.user_id(), scope).await?;
    tx.commit().await?;
    Ok(run)
}

pub(super) async fn begin(tx: &Tx, source: SourceId, user_id: Option<UserId>, scope: Scope) -> Result<RunId> {
    let run = match Reported::latest(tx, source).await? {
        Some(Reported { run, .. })
            if run.state == State::Fetching && run.since.is_some() && scope == Scope::Everything =>
        {
            rewind(tx, Run { since: None, ..run }).await?
        }
        Some(latest) if latest.is_running() => return Ok(latest.run.id),
        Some(Reported { run, .. }) if run.state == State::Stopped => {
            let run =
                if scope == Scope::Everything { rewind(tx, Run { since: None, ..run }).await? } else { run };
            runs::update(tx, Run { state: State::Fetching, failure: None, user_id, ..run }).await?
        }
        latest => {
            // The new lot brings the same records afresh. Were the old one applied first, they would be skipped.
            if let Some(outdated) = latest.and_then(|latest| latest.lot).filter(|lot| lot.state.is_open()) {
                registry::lots::close(tx, outdated, lots::LotState::Cancelled).await?;
            }
            let since = coverage::since(tx, source).await?.filter(|_| scope == Scope::Changes);
            runs::insert(tx, source, user_id, since).await?
        }
    };
    jobs::enqueue(tx, Fetch(run.id)).await?;
    Ok(run.id)
}

/// Leaves no job behind, so that nothing goes on unasked. `why` is a translation key.
pub async fn stop(registry: &Registry, actor: &Actor, id: SourceId, why: &'static str) -> Result<()> {
    let tx = registry.store.write().await?;
    permitted(&tx, actor, id).await?;
    if let Some(run) = runs::latest(&tx, id).await?.filter(|run| run.state == State::Fetching) {
        store::jobs::delete_about(&tx, &subject(run.id)).await?;
        if let Some(half_filled) = run.lot_id {
            discard(&tx, half_filled).await?;
        }
        halt(&tx, run, why.into()).await?;
    }
    Ok(tx.commit().await?)
}

pub(super) async fn halt(tx: &Tx, run: Run, why: Message) -> Result<Run> {
    Ok(runs::update(tx, Run { state: State::Stopped, failure: Some(Json(why)), ..run }).await?)
}

/// Back to before its first page.
pub(super) async fn rewind(tx: &Tx, run: Run) -> Result<Run> {
    pages::delete_of(tx, run.id).await?;
    Ok(runs::update(tx, Run { pages: 0, records: 0, announced: None, bytes: 0, covers_until: None, ..run })
        .await?)
}

/// Makes the source's next run, or its unfinished one, ask for every record.
pub(super) async fn forget(tx: &Tx, source: SourceId) -> Result<()> {
    runs::forget_coverage(tx, source).await?;
    if let Some(run) = runs::latest(tx, source).await?.filter(|run| run.state != State::Fetched) {
        let run = rewind(tx, Run { since: None, ..run }).await?;
        if run.state == State::Fetching {
            jobs::enqueue(tx, Fetch(run.id)).await?;
        }
    }
    Ok(())
}

/// A transaction in which the run is still as its job last saw it. `None` once it has been stopped,
/// removed or moved on by another job.
pub(super) async fn lock(registry: &Registry, seen: &Run) -> Result<Option<Tx>> {
    let tx = registry.store.write().await?;
    Ok((runs::find(&tx, seen.id).await?.as_ref() == Some(seen)).then_some(tx))
}
