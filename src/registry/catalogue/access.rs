//! Fetching a record as an actor may see it. Every page, file and API answer about one record starts here.

use crate::export::Item;
use crate::record::{Record, RecordNumber};
use crate::registry::{Actor, Error, Registry, Result};
use crate::store::entities::{self, Entity};
use crate::store::records::{self, RecordRow, Source, Withdrawal};
use crate::store::{Db, Time};

/// A stored record, without whatever the actor who fetched it may not see.
#[derive(Debug, Clone)]
pub struct Viewed {
    pub number: RecordNumber,
    pub version: i64,
    pub record: Record,
    pub entity: Entity,
    /// The actor belongs to the record's entity, or is an administrator.
    pub is_own: bool,
    pub withdrawn: Option<Withdrawal>,
    pub first_exportable: Option<i64>,
    pub created_at: Time,
    pub changed_at: Time,
    /// What link checks found, as stored; only when `is_own`.
    pub link_facts: Option<String>,
    /// Where the record is kept as it arrived; only when `is_own`.
    pub source: Option<Source>,
}

impl Viewed {
    pub(in crate::registry) fn of(row: &RecordRow, entity: Entity, actor: &Actor) -> Result<Self> {
        let is_own = actor.is_member_of(entity.id);
        let record = row.record()?;
        Ok(Self {
            number: row.number,
            version: row.version,
            record: if is_own { record } else { record.for_public() },
            entity,
            is_own,
            withdrawn: row.withdrawn,
            first_exportable: row.first_exportable,
            created_at: row.created_at,
            changed_at: row.changed_at,
            link_facts: row.link_facts.clone().filter(|_| is_own),
            source: row.source().filter(|_| is_own),
        })
    }

    /// Ready for any export, without its source.
    pub fn item(&self) -> Item<'_> {
        Item {
            number: Some(self.number),
            entity_is_approved: self.entity.is_approved(),
            first_exportable: self.first_exportable,
            created: self.created_at.timestamp(),
            updated: self.changed_at.timestamp(),
            ..Item::new(&self.record, &self.entity.name, self.entity.profile)
        }
    }
}

/// For anyone. A withdrawn record is [`Error::Gone`]; one of an entity that is not approved exists only
/// for administrators.
pub async fn view(registry: &Registry, actor: &Actor, number: RecordNumber) -> Result<Viewed> {
    let (row, entity) = stored(&registry.store, number).await?;
    if !entity.is_approved() && !actor.is_member_of(entity.id) {
        return Err(Error::NotFound);
    }
    if row.withdrawn.is_some() {
        return Err(Error::Gone);
    }
    Viewed::of(&row, entity, actor)
}

/// For the record's entity and administrators, whether or not it is withdrawn.
pub async fn own(registry: &Registry, actor: &Actor, number: RecordNumber) -> Result<Viewed> {
    let (row, entity) = owned(&registry.store, actor, number).await?;
    Viewed::of(&row, entity, actor)
}

pub(super) async fn owned(db: &Db, actor: &Actor, number: RecordNumber) -> Result<(RecordRow, Entity)> {
    let (row, entity) = stored(db, number).await?;
    actor.require_member_of(entity.id)?;
    Ok((row, entity))
}

async fn stored(db: &Db, number: RecordNumber) -> Result<(RecordRow, Entity)> {
    let row = records::find(db, number).await?.ok_or(Error::NotFound)?;
    let entity = entities::find(db, row.entity_id).await?.ok_or(Error::NotFound)?;
    Ok((row, entity))
}
