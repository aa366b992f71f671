//! How many records of each entity and type have ever gone to Europeana. Every write of records keeps
//! the figures, so that a list's first page need not count them.

use std::collections::BTreeMap;

use sea_orm::entity::prelude::*;
use sea_orm::sea_query::OnConflict;
use sea_orm::{IntoActiveModel, QueryTrait};

use crate::record::ResourceType;
use crate::store::entities::EntityId;
use crate::store::{Db, Result, Tx};

#[derive(Debug, Clone, PartialEq, Eq, DeriveEntityModel)]
#[sea_orm(table_name = "oai_list_size")]
pub struct Model {
    #[sea_orm(primary_key, auto_increment = false)]
    pub entity_id: EntityId,
    #[sea_orm(primary_key, auto_increment = false)]
    pub resource_type: String,
    pub records: i64,
}

#[derive(Debug, Clone, Copy, EnumIter, DeriveRelation)]
pub enum Relation {}

impl ActiveModelBehavior for ActiveModel {}

/// Of every entity or type where none is given.
pub async fn total(db: &Db, entity: Option<EntityId>, resource_type: Option<ResourceType>) -> Result<u64> {
    let sizes = Entity::find()
        .apply_if(entity, |sizes, entity| sizes.filter(Column::EntityId.eq(entity)))
        .apply_if(resource_type, |sizes, kind| sizes.filter(Column::ResourceType.eq(kind.to_string())));
    Ok(sizes.all(db).await?.iter().map(|size| size.records).sum::<i64>().try_into().unwrap_or(0))
}

/// What one write adds to an entity's lists and takes from them.
#[derive(Default)]
pub(in crate::store) struct Growth(BTreeMap<ResourceType, i64>);

impl Growth {
    pub fn add(&mut self, resource_type: ResourceType, records: i64) {
        *self.0.entry(resource_type).or_default() += records;
    }

    pub async fn save(self, tx: &Tx, entity_id: EntityId) -> Result<()> {
        for (kind, growth) in self.0.into_iter().filter(|&(_, growth)| growth != 0) {
            let records = growth.saturating_add_unsigned(total(tx, Some(entity_id), Some(kind)).await?);
            let mut overwrite = OnConflict::columns([Column::EntityId, Column::ResourceType]);
            Entity::insert(Model { entity_id, resource_type: kind.to_string(), records }.into_active_model())
                .on_conflict(overwrite.update_column(Column::Records).to_owned())
                .exec_without_returning(tx.db())
                .await?;
        }
        Ok(())
    }
}
