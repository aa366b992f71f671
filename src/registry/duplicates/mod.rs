//! "Is someone already digitising this?" It warns and never blocks.

mod answer;
mod check;
mod lookup;
mod overtaken;
mod possible;
mod sheet;

pub use answer::{Answer, Verdict};
pub use check::{Checked, check};
use lookup::{Among, Lookup};
pub use overtaken::{Intention, Overtaken, Service, overtaken};
pub use possible::PossibleMatch;
pub use sheet::check_into_sheet;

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
    pub entity: EntityId,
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

/// Nothing unless the record is live, and the viewer's own. One that was typed is also told of the
/// entity's earlier records of its edition; in a lot, those are copies or issues that were meant.
pub async fn of_record(registry: &Registry, viewed: &Viewed) -> Result<Vec<Match>> {
    if !viewed.is_own || viewed.withdrawn.is_some() {
        return Ok(Vec::new());
    }
    let (entity, number) = (viewed.entity.id, viewed.number);
    let was_typed = viewed.source.is_none();
    let among = if was_typed { Among::All } else { Among::Others(entity) };
    let mut matches = find_one(registry, among, entity, Some(number), &viewed.record).await?;
    matches.retain(|found| found.entity != entity || found.number < number);
    Ok(matches)
}

/// For what has been typed so far, so that the warning comes before the work of describing it all.
/// A new record may be one that the entity has already.
pub async fn of_form(
    registry: &Registry,
    entity: EntityId,
    number: Option<RecordNumber>,
    typed: &Record,
) -> Result<Vec<Match>> {
    let among = if number.is_none() { Among::All } else { Among::Others(entity) };
    find_one(registry, among, entity, number, typed).await
}

async fn find_one(
    registry: &Registry,
    among: Among,
    entity: EntityId,
    number: Option<RecordNumber>,
    record: &Record,
) -> Result<Vec<Match>> {
    let Some(lookup) = Lookup::at_best(registry, among).await? else { return Ok(Vec::new()) };
    Ok(lookup.undismissed(entity, &[(number, record)]).await?.pop().unwrap_or_default())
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
