//! The remote catalogues that administrators have added, and the presets that they have switched on.

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::OnConflict;
use sea_orm::{IntoActiveModel, QueryOrder};

use crate::store::{Db, Result, Tx};

pub type RemoteCatalogue = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "remote_catalogue")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub code: String,
    pub name: String,
    pub address: String,
    /// Whether cataloguers' searches go to it.
    pub is_on: bool,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn all(db: &Db) -> Result<Vec<RemoteCatalogue>> {
    Ok(Entity::find().order_by_asc(Column::Code).all(db).await?)
}

pub async fn find(db: &Db, code: &str) -> Result<Option<RemoteCatalogue>> {
    Ok(Entity::find_by_id(code).one(db).await?)
}

pub async fn save(tx: &Tx, catalogue: RemoteCatalogue) -> Result<()> {
    let mut overwrite = OnConflict::column(Column::Code);
    overwrite.update_columns([Column::Name, Column::Address, Column::IsOn]);
    Entity::insert(catalogue.into_active_model())
        .on_conflict(overwrite)
        .exec_without_returning(tx.db())
        .await?;
    Ok(())
}

pub async fn delete(tx: &Tx, code: &str) -> Result<()> {
    Entity::delete_by_id(code).exec(tx.db()).await?;
    Ok(())
}
