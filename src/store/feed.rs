//! The change feed: every change to a record takes the next sequence number, in commit order.

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::ExprTrait;

use super::{Db, Result, Tx};
use crate::record::RecordNumber;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "counter")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: i64,
    pub sequence: i64,
    pub record_number: RecordNumber,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// The last sequence number and the last record number given out.
pub async fn latest(db: &Db) -> Result<Model> {
    let counter = Entity::find().one(db).await?;
    Ok(counter.ok_or_else(|| DbErr::RecordNotFound("the counter row".into()))?)
}

/// Takes so many of each, and returns the last ones given out before.
pub(super) async fn take(tx: &Tx, sequences: i64, record_numbers: i64) -> Result<Model> {
    let before = latest(tx).await?;
    Entity::update_many()
        .col_expr(Column::Sequence, Expr::col(Column::Sequence).add(sequences))
        .col_expr(Column::RecordNumber, Expr::col(Column::RecordNumber).add(record_numbers))
        .exec(tx.db())
        .await?;
    Ok(before)
}
