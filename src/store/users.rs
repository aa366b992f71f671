//! The people who sign in.

use std::collections::{HashMap, HashSet};

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, IntoActiveModel, QueryOrder};
use serde::{Deserialize, Serialize};

use super::entities::EntityId;
use super::{Db, Json, Result, Time, Tx, id_type, text_column};
use crate::i18n::Locale;
use crate::record::{Coded, coded};

id_type!(UserId);

coded! {
    #[derive(Default)]
    pub enum Role in "role" {
        #[default]
        Cataloguer = "cataloguer",
        Manager = "manager",
        Admin = "admin",
    }
}

text_column!(Role);

coded! {
    pub enum State in "user-state" {
        Active = "active",
        Invited = "invited",
        Disabled = "disabled",
    }
}

/// What a user's authenticator app holds, and the ways in without it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct SecondFactor {
    /// In base 32.
    pub key: String,
    /// The 30-second step of the last code that was accepted.
    pub last_step: u64,
    /// Of the recovery codes not yet used.
    pub recovery_digests: Vec<String>,
}

pub type User = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "account")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: UserId,
    /// In lower case.
    pub email: String,
    /// May be empty.
    pub name: String,
    pub role: Role,
    /// Administrators have none.
    pub entity_id: Option<EntityId>,
    /// `None` until the invitation is accepted.
    pub password_hash: Option<String>,
    pub second_factor: Option<Json<SecondFactor>>,
    pub locale: Locale,
    pub disabled: bool,
    pub created_at: Time,
    pub signed_in_at: Option<Time>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl User {
    pub fn display_name(&self) -> &str {
        if self.name.is_empty() { &self.email } else { &self.name }
    }

    pub fn is_invited(&self) -> bool {
        self.password_hash.is_none()
    }

    pub fn is_active(&self) -> bool {
        self.state() == State::Active
    }

    pub fn state(&self) -> State {
        match (self.disabled, self.is_invited()) {
            (true, _) => State::Disabled,
            (false, true) => State::Invited,
            (false, false) => State::Active,
        }
    }
}

pub struct New {
    pub email: String,
    pub name: String,
    pub role: Role,
    pub entity_id: Option<EntityId>,
    pub password_hash: Option<String>,
    pub locale: Locale,
}

pub async fn find(db: &Db, id: UserId) -> Result<Option<User>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

pub async fn by_email(db: &Db, email: &str) -> Result<Option<User>> {
    Ok(Entity::find().filter(Column::Email.eq(email)).one(db).await?)
}

/// How to name each of these users on a page.
pub async fn names(db: &Db, ids: impl IntoIterator<Item = UserId>) -> Result<HashMap<UserId, String>> {
    let ids: HashSet<UserId> = ids.into_iter().collect();
    let users = Entity::find().filter(Column::Id.is_in(ids)).all(db).await?;
    Ok(users.iter().map(|user| (user.id, user.display_name().to_owned())).collect())
}

fn by_address() -> Select<Entity> {
    Entity::find().order_by_asc(Column::Email)
}

pub async fn all(db: &Db) -> Result<Vec<User>> {
    Ok(by_address().all(db).await?)
}

pub async fn of_entity(db: &Db, entity: EntityId) -> Result<Vec<User>> {
    Ok(by_address().filter(Column::EntityId.eq(entity)).all(db).await?)
}

/// The administrators who can sign in.
pub async fn active_admins(db: &Db) -> Result<Vec<User>> {
    let admins = by_address().filter(Column::Role.eq(Role::Admin)).all(db).await?;
    Ok(admins.into_iter().filter(User::is_active).collect())
}

pub async fn insert(tx: &Tx, new: New) -> Result<User> {
    let user = ActiveModel {
        email: Set(new.email),
        name: Set(new.name),
        role: Set(new.role),
        entity_id: Set(new.entity_id),
        password_hash: Set(new.password_hash),
        locale: Set(new.locale),
        disabled: Set(false),
        created_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    Ok(user.insert(tx.db()).await?)
}

pub async fn update(tx: &Tx, user: User) -> Result<User> {
    Ok(user.into_active_model().reset_all().update(tx.db()).await?)
}
