//! Finding records: by number, by the keys that lots match on, in pages, and along the change feed.

use std::ops::RangeInclusive;

use sea_orm::entity::prelude::*;
use sea_orm::{QueryOrder, QuerySelect, QueryTrait};

use super::{Column, Entity, RecordRow};
use crate::record::RecordNumber;
use crate::store::entities::EntityId;
use crate::store::{Db, Result};

pub async fn find(db: &Db, number: RecordNumber) -> Result<Option<RecordRow>> {
    Ok(Entity::find_by_id(number).one(db).await?)
}

/// In order of number. Ask for some hundreds at a time.
pub async fn find_many(db: &Db, numbers: &[RecordNumber]) -> Result<Vec<RecordRow>> {
    if numbers.is_empty() {
        return Ok(Vec::new());
    }
    let rows = Entity::find().filter(Column::Number.is_in(numbers.iter().copied()));
    Ok(rows.order_by_asc(Column::Number).all(db).await?)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Key {
    OriginId,
    OaiId,
    Digest,
}

impl Key {
    pub fn of(self, row: &RecordRow) -> Option<&str> {
        match self {
            Self::OriginId => row.origin_id.as_deref(),
            Self::OaiId => row.oai_id.as_deref(),
            Self::Digest => row.digest.as_deref(),
        }
    }
}

/// The entity's records, withdrawn or not, that have one of these values. In no order, since asking
/// for one would tempt the planner away from the key's index.
pub async fn by_keys(db: &Db, entity: EntityId, key: Key, values: &[&str]) -> Result<Vec<RecordRow>> {
    if values.is_empty() {
        return Ok(Vec::new());
    }
    let column = match key {
        Key::OriginId => Column::OriginId,
        Key::OaiId => Column::OaiId,
        Key::Digest => Column::Digest,
    };
    let rows =
        Entity::find().filter(Column::EntityId.eq(entity)).filter(column.is_in(values.iter().copied()));
    Ok(rows.all(db).await?)
}

fn of(entity: Option<EntityId>) -> Select<Entity> {
    Entity::find().apply_if(entity, |rows, entity| rows.filter(Column::EntityId.eq(entity)))
}

/// The next page by number, withdrawn records included.
pub async fn after(
    db: &Db,
    entity: Option<EntityId>,
    number: RecordNumber,
    most: u64,
) -> Result<Vec<RecordRow>> {
    Ok(of(entity).filter(Column::Number.gt(number)).order_by_asc(Column::Number).limit(most).all(db).await?)
}

/// Withdrawn records included.
pub async fn count(db: &Db, entity: Option<EntityId>) -> Result<u64> {
    Ok(of(entity).select_only().column(Column::Number).into_tuple::<RecordNumber>().count(db).await?)
}

/// The next page of the change feed. A record appears once, at its latest change.
pub async fn changed_since(db: &Db, sequence: i64, most: u64) -> Result<Vec<RecordRow>> {
    let changed = Entity::find().filter(Column::Sequence.gt(sequence));
    Ok(changed.order_by_asc(Column::Sequence).limit(most).all(db).await?)
}

/// The changes within a stretch of the feed that no lot made, the latest first.
pub async fn changed_by_hand(db: &Db, sequences: RangeInclusive<i64>, most: u64) -> Result<Vec<RecordRow>> {
    let changed = Entity::find().filter(Column::Sequence.between(*sequences.start(), *sequences.end()));
    Ok(changed
        .filter(Column::ChangedIn.is_null())
        .order_by_desc(Column::Sequence)
        .limit(most)
        .all(db)
        .await?)
}
