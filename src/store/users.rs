//! The people who sign in.

use sea_orm::ActiveValue::Set;
use sea_orm::entity::prelude::*;

use super::entities::EntityId;
use super::{Db, Result, Time, Tx, id_type, text_column};
use crate::i18n::Locale;
use crate::record::{Coded, coded};

id_type!(UserId);

coded! {
    pub enum Role in "role" {
        Cataloguer = "cataloguer",
        Manager = "manager",
        Admin = "admin",
    }
}

text_column!(Role);

pub type User = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "account")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: UserId,
    pub email: String,
    pub role: Role,
    pub entity_id: Option<EntityId>,
    pub password_hash: String,
    pub locale: Locale,
    pub disabled: bool,
    pub created_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub async fn find(db: &Db, id: UserId) -> Result<Option<User>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

pub async fn by_email(db: &Db, email: &str) -> Result<Option<User>> {
    Ok(Entity::find().filter(Column::Email.eq(email)).one(db).await?)
}

pub async fn insert(
    tx: &Tx,
    email: &str,
    role: Role,
    entity_id: Option<EntityId>,
    password_hash: String,
) -> Result<User> {
    let user = ActiveModel {
        email: Set(email.to_owned()),
        role: Set(role),
        entity_id: Set(entity_id),
        password_hash: Set(password_hash),
        locale: Set(Locale::default()),
        disabled: Set(false),
        created_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    Ok(user.insert(tx.db()).await?)
}
