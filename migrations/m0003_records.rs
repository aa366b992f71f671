//! Records and their earlier versions.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let versioned = || {
            [
                big_integer("version"),
                text_null("withdrawn"),
                text("hand_fields"),
                big_integer("changed_at"),
                text("changed_how"),
                big_integer_null("changed_by"),
                big_integer_null("changed_in"),
                big_integer_null("source_lot"),
                big_integer_null("source_position"),
                text("document"),
            ]
        };
        let current = [
            big_pk_auto("number"),
            big_integer("entity_id"),
            text_null("origin_id"),
            text_null("oai_id"),
            text_null("digest"),
            text("resource_type"),
            boolean("exportable"),
            boolean("ever_exported"),
            big_integer("sequence"),
            big_integer("datestamp"),
            big_integer("created_at"),
            text_null("link_facts"),
        ];
        manager.create_table(table("record", current.into_iter().chain(versioned()))).await?;
        manager.create_index(index("record", &["sequence"])).await?;
        manager.create_index(index("record", &["entity_id", "number"])).await?;
        for key in ["origin_id", "oai_id", "digest"] {
            let mut present = index("record", &["entity_id", key]);
            present.and_where(Expr::col(key).is_not_null());
            manager.create_index(present).await?;
        }

        let mut versions = table("record_version", [big_integer("number")].into_iter().chain(versioned()));
        versions.primary_key(Index::create().col("number").col("version"));
        manager.create_table(versions).await
    }
}
