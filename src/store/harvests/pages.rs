//! The responses that a run has received, compressed and numbered from 0.

use sea_orm::entity::prelude::*;
use sea_orm::{IntoActiveModel, QueryOrder, QuerySelect};

use super::runs::RunId;
use crate::store::{Db, Result, Tx};

pub type Page = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "harvest_page")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub run_id: RunId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub number: i64,
    /// `None` on the list's last page.
    pub next_token: Option<String>,
    xml: Vec<u8>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Page {
    pub fn pack(run_id: RunId, number: i64, next_token: Option<String>, xml: &[u8]) -> Result<Self> {
        Ok(Self { run_id, number, next_token, xml: zstd::encode_all(xml, 1)? })
    }

    pub fn unpack(&self) -> Result<Vec<u8>> {
        Ok(zstd::decode_all(self.xml.as_slice())?)
    }
}

pub async fn find(db: &Db, run: RunId, number: i64) -> Result<Option<Page>> {
    Ok(Entity::find_by_id((run, number)).one(db).await?)
}

/// The token that each page gave, in order.
pub async fn tokens(db: &Db, run: RunId) -> Result<Vec<Option<String>>> {
    let pages = Entity::find().filter(Column::RunId.eq(run)).order_by_asc(Column::Number);
    Ok(pages.select_only().column(Column::NextToken).into_tuple().all(db).await?)
}

pub async fn insert(tx: &Tx, page: Page) -> Result<()> {
    Entity::insert(page.into_active_model()).exec_without_returning(tx.db()).await?;
    Ok(())
}

pub async fn delete_of(tx: &Tx, run: RunId) -> Result<()> {
    Entity::delete_many().filter(Column::RunId.eq(run)).exec(tx.db()).await?;
    Ok(())
}
