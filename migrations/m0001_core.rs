//! The change feed's counter, settings and the job queue.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let counter = [big_pk_auto("id"), big_integer("sequence"), big_integer("record_number")];
        manager.create_table(table("counter", counter)).await?;
        let mut first = Query::insert();
        first.into_table("counter").columns(["sequence", "record_number"]).values_panic([0.into(), 0.into()]);
        manager.execute(first).await?;

        manager.create_table(table("setting", [text("name").primary_key().take(), text("value")])).await?;

        let job = [
            big_pk_auto("id"),
            text("kind"),
            text("subject"),
            text("payload"),
            big_integer("created_at"),
            big_integer("run_at"),
            big_integer("attempts"),
            text_null("claim"),
            boolean("failed"),
            text_null("last_error"),
        ];
        manager.create_table(table("job", job)).await?;
        manager.create_index(index("job", &["failed", "run_at"])).await
    }
}
