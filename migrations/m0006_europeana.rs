//! The index from which OAI-PMH counts and pages its lists without reading a single document.

use sea_orm_migration::prelude::*;

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let columns = ["ever_exported", "number", "datestamp", "entity_id", "resource_type"];
        let mut index = super::index("record", &columns);
        index.name("record_for_harvesters");
        manager.create_index(index).await
    }
}
