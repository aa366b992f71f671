//! API tokens, and the duplicate warnings that partners have dismissed.

use sea_orm_migration::{prelude::*, schema::*};

use super::table;

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let token = [
            big_pk_auto("id"),
            big_integer("entity_id"),
            big_integer("user_id"),
            text("name"),
            text_uniq("token_hash"),
            big_integer("created_at"),
            big_integer_null("used_at"),
            big_integer_null("revoked_at"),
        ];
        manager.create_table(table("api_token", token)).await?;

        let pair = [big_integer("entity_id"), big_integer("number"), big_integer("other_number")];
        let mut dismissal = table("dismissal", pair);
        dismissal.primary_key(Index::create().col("entity_id").col("number").col("other_number"));
        manager.create_table(dismissal).await
    }
}
