//! Partner institutions.

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, QueryOrder};

use super::{Db, Json, Result, Time, Tx, id_type, text_column};
use crate::record::{Choices, Coded, Owner, Profile, coded};

id_type!(EntityId);

coded! {
    pub enum Status in "entity-status" {
        Pending = "pending",
        Approved = "approved",
        Suspended = "suspended",
    }
}

text_column!(Status);

/// sea-orm has taken the name `Entity` for the table.
pub type Partner = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "entity")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: EntityId,
    pub code: String,
    pub name: String,
    pub profile: Profile,
    pub status: Status,
    /// For its new records only.
    pub defaults: Json<Choices>,
    pub created_at: Time,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl Partner {
    pub fn is_approved(&self) -> bool {
        self.status == Status::Approved
    }

    pub fn as_owner(&self) -> Owner {
        Owner { name: Some(self.name.clone()), profile: self.profile, defaults: self.defaults.0.clone() }
    }
}

pub async fn find(db: &Db, id: EntityId) -> Result<Option<Partner>> {
    Ok(Entity::find_by_id(id).one(db).await?)
}

pub async fn by_code(db: &Db, code: &str) -> Result<Option<Partner>> {
    Ok(Entity::find().filter(Column::Code.eq(code)).one(db).await?)
}

/// By name, whatever their status.
pub async fn all(db: &Db) -> Result<Vec<Partner>> {
    Ok(Entity::find().order_by_asc(Column::Name).all(db).await?)
}

pub async fn insert(tx: &Tx, code: &str, name: &str, profile: Profile, status: Status) -> Result<Partner> {
    let entity = ActiveModel {
        code: Set(code.to_owned()),
        name: Set(name.to_owned()),
        profile: Set(profile),
        status: Set(status),
        defaults: Set(Json::default()),
        created_at: Set(tx.now()),
        ..ActiveModelTrait::default()
    };
    Ok(entity.insert(tx.db()).await?)
}
