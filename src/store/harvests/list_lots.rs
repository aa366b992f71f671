//! The list that each harvested lot came from.

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::SelectStatement;
use sea_orm::{IntoActiveModel, QuerySelect, QueryTrait};

use super::lists::ListId;
use crate::store::lots::LotId;
use crate::store::{Db, Result, Tx};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "harvest_lot")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub lot_id: LotId,
    pub list_id: ListId,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn list_of(db: &Db, lot: LotId) -> Result<Option<ListId>> {
    Ok(Entity::find_by_id(lot).one(db).await?.map(|row| row.list_id))
}

/// Asking twice is harmless.
pub async fn insert(tx: &Tx, lot_id: LotId, list_id: ListId) -> Result<()> {
    if list_of(tx, lot_id).await?.is_none() {
        Entity::insert(Model { lot_id, list_id }.into_active_model()).exec_without_returning(tx.db()).await?;
    }
    Ok(())
}

pub(super) fn lot_ids() -> SelectStatement {
    Entity::find().select_only().column(Column::LotId).into_query()
}
