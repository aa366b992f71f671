//! OAI-PMH sources, their runs, and the pages that a run holds until it becomes a lot.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let source = [
            big_pk_auto("id"),
            big_integer("entity_id"),
            text("target"),
            text("plan"),
            big_integer_null("due_at"),
        ];
        manager.create_table(table("harvest_source", source)).await?;
        manager.create_index(index("harvest_source", &["entity_id"])).await?;

        let run = [
            big_pk_auto("id"),
            big_integer("source_id"),
            big_integer_null("user_id"),
            text("state"),
            big_integer_null("since"),
            big_integer_null("covers_until"),
            big_integer("pages"),
            big_integer("records"),
            big_integer("bytes"),
            text_null("failure"),
            big_integer_null("lot_id"),
            big_integer("started_at"),
        ];
        manager.create_table(table("harvest_run", run)).await?;
        manager.create_index(index("harvest_run", &["source_id", "id"])).await?;

        let page = [big_integer("run_id"), big_integer("number"), text_null("next_token"), blob("xml")];
        let mut page = table("harvest_page", page);
        page.primary_key(Index::create().col("run_id").col("number"));
        manager.create_table(page).await
    }
}
