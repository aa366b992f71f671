//! The matches that a record's entity has dismissed. The other record's entity is still warned.

use std::collections::HashSet;

use sea_orm::entity::prelude::*;
use sea_orm::{IntoActiveModel, QueryTrait};

use super::entities::EntityId;
use super::{Db, Result, Tx};
use crate::record::RecordNumber;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "dismissal")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub entity_id: EntityId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub number: RecordNumber,
    #[sea_orm(primary_key, auto_increment = false)]
    pub other_number: RecordNumber,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Pairs of the entity's record and the other: for these records, or for all.
pub async fn dismissed(
    db: &Db,
    entity: EntityId,
    numbers: Option<Vec<RecordNumber>>,
) -> Result<HashSet<(RecordNumber, RecordNumber)>> {
    let rows = Entity::find()
        .filter(Column::EntityId.eq(entity))
        .apply_if(numbers, |rows, numbers| rows.filter(Column::Number.is_in(numbers)));
    Ok(rows.all(db).await?.into_iter().map(|row| (row.number, row.other_number)).collect())
}

/// Harmless when repeated.
pub async fn dismiss(
    tx: &Tx,
    entity_id: EntityId,
    number: RecordNumber,
    other_number: RecordNumber,
) -> Result<()> {
    if Entity::find_by_id((entity_id, number, other_number)).one(tx.db()).await?.is_none() {
        Model { entity_id, number, other_number }.into_active_model().insert(tx.db()).await?;
    }
    Ok(())
}
