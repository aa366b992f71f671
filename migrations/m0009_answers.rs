//! What each entity has taught us about its exports.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let answer = [big_pk_auto("id"), big_integer("entity_id"), text("answer"), big_integer("created_at")];
        manager.create_table(table("answer", answer)).await?;
        manager.create_index(index("answer", &["entity_id"])).await
    }
}
