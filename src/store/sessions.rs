//! Signed-in sessions, known by the hash of their cookie.

use sea_orm::IntoActiveModel;
use sea_orm::entity::prelude::*;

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
    pub created_at: Time,
    pub seen_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn find(db: &Db, token_hash: &str) -> Result<Option<Session>> {
    Ok(Entity::find_by_id(token_hash).one(db).await?)
}

pub async fn insert(tx: &Tx, token_hash: String, user_id: UserId) -> Result<()> {
    let session =
        Session { token_hash, user_id, acting_entity_id: None, created_at: tx.now(), seen_at: tx.now() };
    session.into_active_model().insert(tx.db()).await?;
    Ok(())
}
