//! The lists that an entity has harvested: a repository, or one set of it. Sources that differ only in
//! format or options share a list, and a list outlives its sources, as their records do.

use sea_orm::ActiveValue::Set;
use sea_orm::entity::prelude::*;

use super::sources::Target;
use crate::store::entities::EntityId;
use crate::store::{Db, Result, Tx, id_type};

id_type!(ListId);

pub type List = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "harvest_list")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: ListId,
    pub entity_id: EntityId,
    /// See [`Target::repository`].
    pub repository: String,
    pub set_spec: Option<String>,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

impl List {
    pub fn is(&self, target: &Target) -> bool {
        self.set_spec == target.set && self.repository == target.repository()
    }
}

pub async fn of_entity(db: &Db, entity: EntityId) -> Result<Vec<List>> {
    Ok(Entity::find().filter(Column::EntityId.eq(entity)).all(db).await?)
}

pub async fn find(db: &Db, entity: EntityId, target: &Target) -> Result<Option<List>> {
    Ok(of_entity(db, entity).await?.into_iter().find(|list| list.is(target)))
}

pub async fn find_or_insert(tx: &Tx, entity: EntityId, target: &Target) -> Result<ListId> {
    if let Some(list) = find(tx, entity, target).await? {
        return Ok(list.id);
    }
    let list = ActiveModel {
        entity_id: Set(entity),
        repository: Set(target.repository()),
        set_spec: Set(target.set.clone()),
        ..ActiveModelTrait::default()
    };
    Ok(list.insert(tx.db()).await?.id)
}
