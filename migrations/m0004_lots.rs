//! Lots, their files as uploaded, and their previews and sources in compressed chunks.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let lot = [
            big_pk_auto("id"),
            big_integer("entity_id"),
            big_integer_null("user_id"),
            big_integer_null("undone_by"),
            text("kind"),
            text("name"),
            text("state"),
            text("settings"),
            text("summary"),
            big_integer("reading"),
            big_integer("chunks"),
            big_integer("next_chunk"),
            big_integer("percent"),
            big_integer("created_at"),
            big_integer("changed_at"),
        ];
        manager.create_table(table("lot", lot)).await?;
        manager.create_index(index("lot", &["entity_id", "id"])).await?;

        let part = [
            big_pk_auto("id"),
            big_integer("lot_id"),
            text("file_name"),
            boolean("starts_file"),
            blob("bytes"),
        ];
        manager.create_table(table("lot_part", part)).await?;
        manager.create_index(index("lot_part", &["lot_id", "id"])).await?;

        for (name, contents) in
            [("lot_chunk", vec![text("notes"), blob("entries")]), ("lot_source", vec![blob("sources")])]
        {
            let mut chunks =
                table(name, [big_integer("lot_id"), big_integer("chunk")].into_iter().chain(contents));
            chunks.primary_key(Index::create().col("lot_id").col("chunk"));
            manager.create_table(chunks).await?;
        }
        Ok(())
    }
}
