//! Finding records: by number, by the keys that lots match on, in pages, and along the change feed.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::Query;
use sea_orm::{DbBackend, ExprTrait, FromQueryResult, QueryOrder, QuerySelect, QueryTrait};

use super::{Column, Entity, RecordRow};
use crate::record::{RecordNumber, limits};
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
    Ok(numbered(numbers).all(db).await?)
}

pub(super) fn numbered(numbers: &[RecordNumber]) -> Select<Entity> {
    Entity::find().filter(Column::Number.is_in(numbers.iter().copied())).order_by_asc(Column::Number)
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
    Ok(with_keys(entity, key, values).all(db).await?)
}

/// PostgreSQL learns of new rows up to a minute late. Until then it takes a growing entity for a tiny one,
/// and has [`by_keys`] read all its records.
pub async fn refresh_statistics(db: &Db) -> Result<()> {
    if db.get_database_backend() == DbBackend::Postgres {
        db.execute_unprepared("ANALYZE (SKIP_LOCKED) record (entity_id, origin_id, oai_id, digest)").await?;
    }
    Ok(())
}

fn with_keys(entity: EntityId, key: Key, values: &[&str]) -> Select<Entity> {
    let column = match key {
        Key::OriginId => Column::OriginId,
        Key::OaiId => Column::OaiId,
        Key::Digest => Column::Digest,
    };
    Entity::find().filter(Column::EntityId.eq(entity)).filter(column.is_in(values.iter().copied()))
}

fn of(entity: Option<EntityId>) -> Select<Entity> {
    Entity::find().apply_if(entity, |rows, entity| rows.filter(Column::EntityId.eq(entity)))
}

fn document_bytes() -> Expr {
    Expr::cust("CAST(octet_length(document) AS BIGINT)")
}

/// At most so many rows, and fewer where they are large. Only an empty page means that none is left.
async fn page(db: &Db, rows: Select<Entity>, most: u64) -> Result<Select<Entity>> {
    let sizes = rows.clone().limit(most).select_only().expr_as(document_bytes(), "bytes");
    let mut sum = Query::select();
    sum.expr(Expr::cust("CAST(SUM(bytes) AS BIGINT)")).from_subquery(sizes.clone().into_query(), "page");
    let total: Option<i64> =
        db.query_one(&sum).await?.map(|row| row.try_get_by_index(0)).transpose()?.flatten();
    if total.is_none_or(|total| total <= limits::BATCH_BYTES as i64) {
        return Ok(rows.limit(most));
    }
    let sizes = sizes.into_tuple::<i64>().all(db).await?;
    Ok(rows.limit(limits::batch_length(sizes.into_iter().map(|bytes| bytes as usize)) as u64))
}

/// A stored record of which a full batch would be too large.
#[derive(FromQueryResult)]
pub struct LargeRecord {
    pub number: RecordNumber,
    pub origin_id: Option<String>,
    pub oai_id: Option<String>,
    pub bytes: i64,
}

async fn large(db: &Db, rows: Select<Entity>) -> Result<Vec<LargeRecord>> {
    let large = rows.filter(document_bytes().gt((limits::BATCH_BYTES / limits::BATCH_RECORDS) as i64));
    let columns = large.select_only().columns([Column::Number, Column::OriginId, Column::OaiId]);
    Ok(columns.expr_as(document_bytes(), "bytes").into_model().all(db).await?)
}

/// The bytes of each large record among these.
pub async fn large_among(db: &Db, numbers: &[RecordNumber]) -> Result<HashMap<RecordNumber, usize>> {
    if numbers.is_empty() {
        return Ok(HashMap::new());
    }
    let large = large(db, Entity::find().filter(Column::Number.is_in(numbers.iter().copied()))).await?;
    Ok(large.into_iter().map(|record| (record.number, record.bytes as usize)).collect())
}

/// As many of the leading numbers as are to be loaded at a time.
pub async fn first_batch<'a>(db: &Db, numbers: &'a [RecordNumber]) -> Result<&'a [RecordNumber]> {
    let numbers = &numbers[..numbers.len().min(limits::BATCH_RECORDS)];
    let large = large_among(db, numbers).await?;
    Ok(&numbers[..limits::batch_length(numbers.iter().map(|number| large.get(number).copied().unwrap_or(0)))])
}

pub async fn large_by_keys(db: &Db, entity: EntityId, key: Key, values: &[&str]) -> Result<Vec<LargeRecord>> {
    if values.is_empty() { Ok(Vec::new()) } else { large(db, with_keys(entity, key, values)).await }
}

/// The next [`page`] by number, withdrawn records included.
pub async fn after(
    db: &Db,
    entity: Option<EntityId>,
    number: RecordNumber,
    most: u64,
) -> Result<Vec<RecordRow>> {
    Ok(page_after(db, entity, number, most).await?.all(db).await?)
}

pub(super) async fn page_after(
    db: &Db,
    entity: Option<EntityId>,
    number: RecordNumber,
    most: u64,
) -> Result<Select<Entity>> {
    page(db, of(entity).filter(Column::Number.gt(number)).order_by_asc(Column::Number), most).await
}

/// Withdrawn records included.
pub async fn count(db: &Db, entity: Option<EntityId>) -> Result<u64> {
    Ok(of(entity).select_only().column(Column::Number).into_tuple::<RecordNumber>().count(db).await?)
}

/// The next [`page`] of the change feed. A record appears once, at its latest change.
pub async fn changed_since(db: &Db, sequence: i64, most: u64) -> Result<Vec<RecordRow>> {
    let changed = Entity::find().filter(Column::Sequence.gt(sequence));
    Ok(page(db, changed.order_by_asc(Column::Sequence), most).await?.all(db).await?)
}

/// The changes within a stretch of the feed that no lot made, the latest first.
pub async fn changed_by_hand(db: &Db, sequences: RangeInclusive<i64>, most: u64) -> Result<Vec<RecordRow>> {
    let changed = Entity::find().filter(Column::Sequence.between(*sequences.start(), *sequences.end()));
    let by_hand = changed.filter(Column::ChangedIn.is_null()).order_by_desc(Column::Sequence);
    Ok(page(db, by_hand, most).await?.all(db).await?)
}
