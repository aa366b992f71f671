//! Harvests: an entity's OAI-PMH sources, fetched on request or on a schedule, each run into a lot.

mod catch_up;
mod coverage;
mod deliver;
mod fetch;
mod form;
mod formats;
mod probe;
mod protocol;
mod runs;
mod schedule;
mod vanished;

use std::time::Duration;

pub use form::{SourceForm, target};
pub use probe::{Offer, Sample, probe};
pub use runs::{Reported, Scope, history, progress, start, stop, subject};
pub use vanished::{describe_vanished, vanished, withdraw_vanished};

use super::jobs::JobKinds;
use super::{Actor, Error, Registry, Result, audit};
use crate::store::harvests::sources::{self, Plan, Source, SourceId, Target};
use crate::store::{Db, Json, Tx};

pub fn add_jobs(kinds: &mut JobKinds) {
    kinds.add::<fetch::Fetch>();
    kinds.every::<schedule::StartDue>(Duration::from_mins(1));
}

async fn permitted(db: &Db, actor: &Actor, id: SourceId) -> Result<Source> {
    if !actor.is_admin() {
        actor.managed_entity()?;
    }
    let source = sources::find(db, id).await?.ok_or(Error::NotFound)?;
    actor.require_manager_of(source.entity_id).map(|()| source)
}

pub async fn get(registry: &Registry, actor: &Actor, id: SourceId) -> Result<Source> {
    permitted(&registry.store, actor, id).await
}

/// Each with its latest run.
pub async fn list(registry: &Registry, actor: &Actor) -> Result<Vec<(Source, Option<Reported>)>> {
    let mut listed = Vec::new();
    for source in sources::of_entity(&registry.store, actor.managed_entity()?.id).await? {
        let latest = Reported::latest(&registry.store, source.id).await?;
        listed.push((source, latest));
    }
    Ok(listed)
}

/// Finds the source if the entity has it already, so that adding it twice makes one.
pub async fn add(registry: &Registry, actor: &Actor, target: Target, plan: Plan) -> Result<Source> {
    let entity = actor.managed_entity()?.id;
    let tx = registry.store.write().await?;
    let is_same = |known: &Source| *known.target == target && known.plan.lot == plan.lot;
    let source = match sources::of_entity(&tx, entity).await?.into_iter().find(is_same) {
        Some(known) => known,
        None => {
            let source = sources::insert(&tx, entity, target, plan).await?;
            note(&tx, actor, &source, "harvest-added").await?;
            source
        }
    };
    tx.commit().await?;
    Ok(source)
}

pub async fn change(registry: &Registry, actor: &Actor, id: SourceId, plan: Plan) -> Result<()> {
    let tx = registry.store.write().await?;
    let mut source = permitted(&tx, actor, id).await?;
    // New options must reach the records that have not changed, too.
    if (&plan.lot.options, &plan.lot.read) != (&source.plan.lot.options, &source.plan.lot.read) {
        runs::forget(&tx, id).await?;
    }
    if plan.schedule != source.plan.schedule {
        source.due_at = plan.schedule.next_after(tx.now());
    }
    note(&tx, actor, &source, "harvest-changed").await?;
    sources::update(&tx, Source { plan: Json(plan), ..source }).await?;
    Ok(tx.commit().await?)
}

/// The source's records and lots stay.
pub async fn remove(registry: &Registry, actor: &Actor, id: SourceId) -> Result<()> {
    catch_up::catch_up(registry, get(registry, actor, id).await?.entity_id).await?;
    let tx = registry.store.write().await?;
    note(&tx, actor, &permitted(&tx, actor, id).await?, "harvest-removed").await?;
    sources::delete(&tx, id).await?;
    Ok(tx.commit().await?)
}

async fn note(tx: &Tx, actor: &Actor, source: &Source, action: &'static str) -> Result<()> {
    let event = audit::Event::new(audit::Topic::Entity, action).entity(source.entity_id);
    event.about(&source.plan.name).record(tx, actor).await
}
