//! Questions about what an entity's lots have done so far.

use sea_orm::entity::prelude::*;
use sea_orm::{QueryOrder, QueryTrait};

use super::{Column, Entity, Lot, LotKind, LotState, of};
use crate::import::RULES;
use crate::store::entities::EntityId;
use crate::store::{Db, Result};

/// The lots whose files' records are in the registry, wholly or in part.
fn stored_files(entity: EntityId) -> Select<Entity> {
    let stored = [LotState::Applying, LotState::Applied, LotState::Stopped];
    of(Some(entity)).filter(Column::Kind.is_in(LotKind::OF_FILES)).filter(Column::State.is_in(stored))
}

/// Whether files that the entity sent after this lot have been applied before it.
pub async fn is_overtaken(db: &Db, lot: &Lot) -> Result<bool> {
    Ok(stored_files(lot.entity_id).filter(Column::Id.gt(lot.id)).one(db).await?.is_some())
}

/// An undone lot counts too, for the records that the undo left.
pub async fn any_of_files(db: &Db, entity: EntityId) -> Result<bool> {
    let files = of(Some(entity)).filter(Column::Kind.is_in(LotKind::OF_FILES));
    let applied = files.filter(Column::State.is_in([LotState::Applied, LotState::Stopped, LotState::Undone]));
    Ok(applied.one(db).await?.is_some())
}

/// Whether a lot that older rules read has been applied since the last rereading by today's.
pub async fn any_read_by_older_rules(db: &Db, entity: EntityId) -> Result<bool> {
    let rereadings =
        of(Some(entity)).filter(Column::Kind.eq(LotKind::Reread)).filter(Column::Rules.eq(RULES));
    let last =
        rereadings.filter(Column::State.eq(LotState::Applied)).order_by_desc(Column::Id).one(db).await?;
    let older = stored_files(entity).filter(Column::Rules.lt(RULES));
    let since = older.apply_if(last, |lots, last| lots.filter(Column::ChangedAt.gt(last.created_at)));
    Ok(since.one(db).await?.is_some())
}
