//! "Is someone already digitising this?" It warns and never blocks.

mod check;
mod lookup;
mod overtaken;

pub use check::check;
use lookup::{Among, Lookup};
pub use overtaken::{Intention, Overtaken, Service, overtaken};

use super::catalogue::form::Form;
use super::catalogue::{self, Viewed};
use super::{Actor, Error, Registry, Result};
use crate::record::{Record, RecordNumber};
use crate::search::matching::Agreement;
use crate::store::entities::EntityId;
use crate::store::{duplicates, records};

/// A live record of an approved entity, and only what the public may know of it.
#[derive(Debug, Clone)]
pub struct Match {
    pub number: RecordNumber,
    pub title: String,
    pub entity_name: String,
    pub is_intention: bool,
    pub agreement: Agreement,
}

/// For each of some hundreds of an entity's records, other entities' records of the same edition, the
/// digitised first. A record that is stored comes with its number, so that its dismissals count.
/// Nothing is found in a process that keeps no index.
pub async fn find(
    registry: &Registry,
    entity: EntityId,
    records: &[(Option<RecordNumber>, &Record)],
) -> Result<Vec<Vec<Match>>> {
    match Lookup::at_best(registry, Among::Others(entity)).await? {
        Some(lookup) => lookup.undismissed(entity, records).await,
        None => Ok(vec![Vec::new(); records.len()]),
    }
}

/// Nothing unless the record is live, and the viewer's own.
pub async fn of_record(registry: &Registry, viewed: &Viewed) -> Result<Vec<Match>> {
    if !viewed.is_own || viewed.withdrawn.is_some() {
        return Ok(Vec::new());
    }
    find_one(registry, viewed.entity.id, Some(viewed.number), &viewed.record).await
}

/// For what has been typed so far, so that the warning comes before the work of describing it all.
pub async fn of_form(registry: &Registry, form: &Form, typed: &Record) -> Result<Vec<Match>> {
    find_one(registry, form.entity.id, form.target.number(), typed).await
}

async fn find_one(
    registry: &Registry,
    entity: EntityId,
    number: Option<RecordNumber>,
    record: &Record,
) -> Result<Vec<Match>> {
    Ok(find(registry, entity, &[(number, record)]).await?.pop().unwrap_or_default())
}

/// Never again warns the entity of record `number` about record `other`.
pub async fn dismiss(
    registry: &Registry,
    actor: &Actor,
    number: RecordNumber,
    other: RecordNumber,
) -> Result<()> {
    let own = catalogue::own(registry, actor, number).await?;
    let tx = registry.store.write().await?;
    records::find(&tx, other).await?.ok_or(Error::NotFound)?;
    duplicates::dismiss(&tx, own.entity.id, number, other).await?;
    Ok(tx.commit().await?)
}
