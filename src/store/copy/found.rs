//! Descriptions that remote catalogues gave, kept for a while so that choosing one asks nobody again.

use sea_orm::IntoActiveModel;
use sea_orm::entity::prelude::*;
use sea_orm::sea_query::OnConflict;

use crate::record::Record;
use crate::store::{Db, Json, Result, Time, Tx};

pub type FoundRecord = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "remote_record")]
pub struct Model {
    /// A digest of the rest, so that finding it again adds no row.
    #[sea_orm(primary_key, auto_increment = false)]
    pub key: String,
    pub catalogue_name: String,
    pub record: Json<Record>,
    pub found_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn find(db: &Db, key: &str) -> Result<Option<FoundRecord>> {
    Ok(Entity::find_by_id(key).one(db).await?)
}

/// Some dozens, each with a key of its own.
pub async fn save(tx: &Tx, records: &[FoundRecord]) -> Result<()> {
    if !records.is_empty() {
        let mut renew = OnConflict::column(Column::Key);
        renew.update_column(Column::FoundAt);
        let rows = records.iter().cloned().map(IntoActiveModel::into_active_model);
        Entity::insert_many(rows).on_conflict(renew).exec_without_returning(tx.db()).await?;
    }
    Ok(())
}

pub async fn delete_older(tx: &Tx, time: Time) -> Result<()> {
    Entity::delete_many().filter(Column::FoundAt.lt(time)).exec(tx.db()).await?;
    Ok(())
}
