//! How much of each rate limit has been used, and until when.

use sea_orm::IntoActiveModel;
use sea_orm::entity::prelude::*;
use sea_orm::sea_query::OnConflict;

use crate::store::{Db, Result, Time, Tx};

pub type Tally = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "rate_limit")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub key: String,
    pub used: i64,
    pub expires_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Unless it has expired.
pub async fn find(db: &Db, key: &str, now: Time) -> Result<Option<Tally>> {
    Ok(Entity::find_by_id(key).filter(Column::ExpiresAt.gt(now)).one(db).await?)
}

pub async fn save(tx: &Tx, tally: Tally) -> Result<()> {
    let replace =
        OnConflict::column(Column::Key).update_columns([Column::Used, Column::ExpiresAt]).to_owned();
    Entity::insert(tally.into_active_model()).on_conflict(replace).exec_without_returning(tx.db()).await?;
    Ok(())
}

pub async fn delete(tx: &Tx, key: &str) -> Result<()> {
    Entity::delete_by_id(key).exec(tx.db()).await?;
    Ok(())
}

pub async fn delete_expired(tx: &Tx) -> Result<()> {
    Entity::delete_many().filter(Column::ExpiresAt.lte(tx.now())).exec(tx.db()).await?;
    Ok(())
}
