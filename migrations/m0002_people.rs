//! Entities and their agreements; users and their sessions; mailed links, rate limits and the audit log.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let entity = [
            big_pk_auto("id"),
            text_uniq("code"),
            text("name"),
            text("profile"),
            text("status"),
            text("defaults"),
            text("details"),
            big_integer("created_at"),
        ];
        manager.create_table(table("entity", entity)).await?;

        let agreement = [
            big_pk_auto("id"),
            big_integer("entity_id"),
            text("file_name"),
            big_integer("received_at"),
            blob("pdf"),
        ];
        manager.create_table(table("agreement", agreement)).await?;
        manager.create_index(index("agreement", &["entity_id"])).await?;

        let account = [
            big_pk_auto("id"),
            text_uniq("email"),
            text("name"),
            text("role"),
            big_integer_null("entity_id"),
            text_null("password_hash"),
            text_null("second_factor"),
            text("locale"),
            boolean("disabled"),
            big_integer("created_at"),
            big_integer_null("signed_in_at"),
        ];
        manager.create_table(table("account", account)).await?;

        let session = [
            text("token_hash").primary_key().take(),
            big_integer("user_id"),
            big_integer_null("acting_entity_id"),
            text("address"),
            big_integer("created_at"),
            big_integer("seen_at"),
        ];
        manager.create_table(table("session", session)).await?;
        manager.create_index(index("session", &["user_id"])).await?;

        let ticket = [text("token_hash").primary_key().take(), text("purpose"), big_integer("expires_at")];
        manager.create_table(table("ticket", ticket)).await?;

        let tally = [text("key").primary_key().take(), big_integer("used"), big_integer("expires_at")];
        manager.create_table(table("rate_limit", tally)).await?;

        let event = [
            big_pk_auto("id"),
            big_integer("happened_at"),
            text("topic"),
            text("action"),
            text("author"),
            text("address"),
            big_integer_null("entity_id"),
            text("subject"),
            text("detail"),
        ];
        manager.create_table(table("audit", event)).await?;
        manager.create_index(index("audit", &["entity_id", "id"])).await
    }
}
