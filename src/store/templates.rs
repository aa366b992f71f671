//! An entity's named templates, each a record that is only ever a starting point.

use sea_orm::entity::prelude::*;
use sea_orm::{ActiveValue::Set, QuerySelect};

use super::columns::to_json;
use super::entities::EntityId;
use super::{Db, Result, Tx, id_type};
use crate::record::Record;

id_type!(TemplateId);

pub type Template = Model;

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "record_template")]
pub struct Model {
    #[sea_orm(primary_key)]
    pub id: TemplateId,
    pub entity_id: EntityId,
    pub name: String,
    pub document: String,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

pub struct TemplateName {
    pub id: TemplateId,
    pub name: String,
}

impl Template {
    pub fn record(&self) -> Result<Record> {
        Ok(serde_json::from_str(&self.document)?)
    }
}

pub async fn names(db: &Db, entity: EntityId) -> Result<Vec<TemplateName>> {
    let own = Entity::find().filter(Column::EntityId.eq(entity));
    let names = own.select_only().columns([Column::Id, Column::Name]).into_tuple::<(TemplateId, String)>();
    Ok(names.all(db).await?.into_iter().map(|(id, name)| TemplateName { id, name }).collect())
}

pub async fn find(db: &Db, entity: EntityId, id: TemplateId) -> Result<Option<Template>> {
    Ok(Entity::find_by_id(id).filter(Column::EntityId.eq(entity)).one(db).await?)
}

pub async fn insert(tx: &Tx, entity: EntityId, name: &str, record: &Record) -> Result<()> {
    let template = ActiveModel {
        entity_id: Set(entity),
        name: Set(name.to_owned()),
        document: Set(to_json(record)),
        ..ActiveModelTrait::default()
    };
    template.insert(tx.db()).await?;
    Ok(())
}

pub async fn delete(tx: &Tx, entity: EntityId, id: TemplateId) -> Result<()> {
    Entity::delete_by_id(id).filter(Column::EntityId.eq(entity)).exec(tx.db()).await?;
    Ok(())
}
