//! API tokens, known by their hash. A revoked one is kept, so that its entity can see what became of it.

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, QueryOrder};

use super::entities::EntityId;
use super::users::UserId;
use super::{Db, Result, Time, Tx, id_type};

id_type!(TokenId);

pub type Token = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "api_token")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: TokenId,
    pub entity_id: EntityId,
    /// Who made it, and in whose name it acts.
    pub user_id: UserId,
    pub name: String,
    pub token_hash: String,
    pub created_at: Time,
    pub used_at: Option<Time>,
    pub revoked_at: Option<Time>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn find(db: &Db, id: TokenId) -> Result<Option<Token>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

pub async fn by_hash(db: &Db, token_hash: &str) -> Result<Option<Token>> {
    Ok(Entity::find().filter(Column::TokenHash.eq(token_hash)).one(db).await?)
}

/// The newest first.
pub async fn of(db: &Db, entity: EntityId) -> Result<Vec<Token>> {
    Ok(Entity::find().filter(Column::EntityId.eq(entity)).order_by_desc(Column::Id).all(db).await?)
}

pub async fn insert(tx: &Tx, entity: EntityId, user: UserId, name: &str, token_hash: String) -> Result<()> {
    let token = ActiveModel {
        entity_id: Set(entity),
        user_id: Set(user),
        name: Set(name.to_owned()),
        token_hash: Set(token_hash),
        created_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    token.insert(tx.db()).await?;
    Ok(())
}

pub async fn mark_used(tx: &Tx, id: TokenId) -> Result<()> {
    stamp(tx, id, Column::UsedAt).await
}

pub async fn revoke(tx: &Tx, id: TokenId) -> Result<()> {
    stamp(tx, id, Column::RevokedAt).await
}

async fn stamp(tx: &Tx, id: TokenId, column: Column) -> Result<()> {
    Entity::update_many()
        .col_expr(column, Expr::value(tx.now()))
        .filter(Column::Id.eq(id))
        .exec(tx.db())
        .await?;
    Ok(())
}
