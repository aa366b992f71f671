//! The room that an entity's lots take in the database.

use sea_orm::entity::prelude::*;
use sea_orm::{QuerySelect, QueryTrait};

use super::{Column, chunks, of, parts, sources};
use crate::store::entities::EntityId;
use crate::store::{Db, Result};

/// Of their files, previews and kept sources, as compressed.
pub async fn bytes_of(db: &Db, entity: EntityId) -> Result<u64> {
    let lots = || of(Some(entity)).select_only().column(Column::Id).into_query();
    let files = parts::Entity::find().filter(parts::Column::LotId.in_subquery(lots()));
    let previews = chunks::Entity::find().filter(chunks::Column::LotId.in_subquery(lots()));
    let kept = sources::Entity::find().filter(sources::Column::LotId.in_subquery(lots()));
    Ok(sum(db, files, "bytes").await?
        + sum(db, previews, "entries").await?
        + sum(db, kept, "sources").await?)
}

async fn sum<E: EntityTrait>(db: &Db, rows: Select<E>, blob: &str) -> Result<u64> {
    let total = Expr::cust(format!("CAST(COALESCE(SUM(length({blob})), 0) AS BIGINT)"));
    Ok(rows.select_only().expr(total).into_tuple::<i64>().one(db).await?.map_or(0, i64::unsigned_abs))
}
