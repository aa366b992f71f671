//! The answers that an entity remembers from its lots' previews.

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, QueryOrder};

use super::entities::EntityId;
use super::{Db, Json, Result, Time, Tx, id_type};
use crate::import::Answer;

id_type!(AnswerId);

pub type AnswerRow = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "answer")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: AnswerId,
    pub entity_id: EntityId,
    pub answer: Json<Answer>,
    pub created_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn find(db: &Db, id: AnswerId) -> Result<Option<AnswerRow>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

/// The oldest first, which is the order in which replacements act.
pub async fn of(db: &Db, entity: EntityId) -> Result<Vec<AnswerRow>> {
    Ok(Entity::find().filter(Column::EntityId.eq(entity)).order_by_asc(Column::Id).all(db).await?)
}

pub async fn insert(tx: &Tx, entity: EntityId, answer: Answer) -> Result<()> {
    let row = ActiveModel {
        entity_id: Set(entity),
        answer: Set(Json(answer)),
        created_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    row.insert(tx.db()).await?;
    Ok(())
}

pub async fn delete(tx: &Tx, id: AnswerId) -> Result<()> {
    Entity::delete_by_id(id).exec(tx.db()).await?;
    Ok(())
}
