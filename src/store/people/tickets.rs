//! Secret links, known by the hash of their token.

use sea_orm::IntoActiveModel;
use sea_orm::entity::prelude::*;
use serde::{Deserialize, Serialize};

use crate::store::entities::{Details, EntityId};
use crate::store::users::UserId;
use crate::store::{Db, Json, Result, Time, Tx};

/// What the holder of a link may do.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Purpose {
    FirstAdmin,
    Invitation(UserId),
    Reset(UserId),
    /// The password was right, and the second factor is still to come.
    SecondStep(UserId),
    /// A pre-registration lives only here until its address is confirmed.
    Confirmation {
        name: String,
        details: Box<Details>,
    },
    Request(EntityId),
}

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "ticket")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub token_hash: String,
    pub purpose: Json<Purpose>,
    pub expires_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Unless it has expired.
pub async fn find(db: &Db, token_hash: &str, now: Time) -> Result<Option<Purpose>> {
    let ticket = Entity::find_by_id(token_hash).filter(Column::ExpiresAt.gt(now)).one(db).await?;
    Ok(ticket.map(|ticket| ticket.purpose.0))
}

pub async fn insert(tx: &Tx, token_hash: String, purpose: Purpose, expires_at: Time) -> Result<()> {
    Model { token_hash, purpose: Json(purpose), expires_at }.into_active_model().insert(tx.db()).await?;
    Ok(())
}

/// Every link made for this purpose.
pub async fn revoke(tx: &Tx, purpose: Purpose) -> Result<()> {
    Entity::delete_many().filter(Column::Purpose.eq(Json(purpose))).exec(tx.db()).await?;
    Ok(())
}

pub async fn delete_expired(tx: &Tx) -> Result<()> {
    Entity::delete_many().filter(Column::ExpiresAt.lte(tx.now())).exec(tx.db()).await?;
    Ok(())
}
