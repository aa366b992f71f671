//! Entities, their users, and sessions.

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
            big_integer("created_at"),
        ];
        manager.create_table(table("entity", entity)).await?;

        let account = [
            big_pk_auto("id"),
            text_uniq("email"),
            text("role"),
            big_integer_null("entity_id"),
            text("password_hash"),
            text("locale"),
            boolean("disabled"),
            big_integer("created_at"),
        ];
        manager.create_table(table("account", account)).await?;

        let session = [
            text("token_hash").primary_key().take(),
            big_integer("user_id"),
            big_integer_null("acting_entity_id"),
            big_integer("created_at"),
            big_integer("seen_at"),
        ];
        manager.create_table(table("session", session)).await?;
        manager.create_index(index("session", &["user_id"])).await
    }
}
