//! The templates from which an entity's cataloguers start new records.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let template = [big_pk_auto("id"), big_integer("entity_id"), text("name"), text("document")];
        manager.create_table(table("record_template", template)).await?;
        manager.create_index(index("record_template", &["entity_id"])).await
    }
}
