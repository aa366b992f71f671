//! Signed-in sessions, known by the hash of their cookie.

use sea_orm::entity::prelude::*;
use sea_orm::{IntoActiveModel, QueryOrder, QueryTrait};

use super::entities::EntityId;
use super::users::UserId;
use super::{Db, Result, Time, Tx};

pub type Session = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "session")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub token_hash: String,
    pub user_id: UserId,
    /// The entity on whose behalf an administrator is working.
    pub acting_entity_id: Option<EntityId>,
    /// Where the sign-in came from.
    pub address: String,
    pub created_at: Time,
    pub seen_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn find(db: &Db, token_hash: &str) -> Result<Option<Session>> {
    Ok(Entity::find_by_id(token_hash).one(db).await?)
}

/// The most recently used first.
pub async fn of_user(db: &Db, user: UserId) -> Result<Vec<Session>> {
    Ok(Entity::find().filter(Column::UserId.eq(user)).order_by_desc(Column::SeenAt).all(db).await?)
}

pub async fn insert(tx: &Tx, token_hash: String, user_id: UserId, address: String) -> Result<()> {
    let now = tx.now();
    let session =
        Session { token_hash, user_id, acting_entity_id: None, address, created_at: now, seen_at: now };
    session.into_active_model().insert(tx.db()).await?;
    Ok(())
}

pub async fn touch(tx: &Tx, token_hash: &str) -> Result<()> {
    set(tx, token_hash, Column::SeenAt, tx.now().into()).await
}

pub async fn act_for(tx: &Tx, token_hash: &str, entity: Option<EntityId>) -> Result<()> {
    set(tx, token_hash, Column::ActingEntityId, entity.into()).await
}

async fn set(tx: &Tx, token_hash: &str, column: Column, value: Value) -> Result<()> {
    let session = Entity::update_many().filter(Column::TokenHash.eq(token_hash));
    session.col_expr(column, Expr::value(value)).exec(tx.db()).await?;
    Ok(())
}

pub async fn delete(tx: &Tx, token_hash: &str) -> Result<()> {
    Entity::delete_by_id(token_hash).exec(tx.db()).await?;
    Ok(())
}

/// All of a user's sessions, but for the one to `keep`.
pub async fn delete_of_user(tx: &Tx, user: UserId, keep: Option<&str>) -> Result<()> {
    let own = Entity::delete_many().filter(Column::UserId.eq(user));
    own.apply_if(keep, |own, keep| own.filter(Column::TokenHash.ne(keep))).exec(tx.db()).await?;
    Ok(())
}

pub async fn delete_older(tx: &Tx, created_before: Time) -> Result<()> {
    Entity::delete_many().filter(Column::CreatedAt.lt(created_before)).exec(tx.db()).await?;
    Ok(())
}
