//! The digests by which records with no number are found again.

use sea_orm::entity::prelude::*;
use sea_orm::{QuerySelect, Select};

use super::{Column, Entity};
use crate::record::RecordNumber;
use crate::store::entities::EntityId;
use crate::store::{Db, Result, Tx};

/// Begins a digest of a record's source. Every other digest is hexadecimal, and so sorts before it.
pub const OF_SOURCE: &str = "s";

fn numbers_of(entity: EntityId) -> Select<Entity> {
    Entity::find().filter(Column::EntityId.eq(entity)).select_only().column(Column::Number)
}

pub async fn any_of_source(db: &Db, entity: EntityId) -> Result<bool> {
    let digested = numbers_of(entity).filter(Column::Digest.gte(OF_SOURCE));
    Ok(digested.into_tuple::<RecordNumber>().one(db).await?.is_some())
}

/// The records that 0.1.0 knew by a digest of their mapped description, in no order.
pub async fn of_descriptions(db: &Db, entity: EntityId) -> Result<Vec<RecordNumber>> {
    let older =
        numbers_of(entity).filter(Column::Digest.lt(OF_SOURCE)).filter(Column::SourceLot.is_not_null());
    Ok(older.into_tuple().all(db).await?)
}

/// No change of the record: its version, and its place in the feed, stay.
pub async fn set(tx: &Tx, number: RecordNumber, digest: String) -> Result<()> {
    let row = Entity::update_many().filter(Column::Number.eq(number));
    row.col_expr(Column::Digest, Expr::value(digest)).exec(tx.db()).await?;
    Ok(())
}
