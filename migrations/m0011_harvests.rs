//! What each harvested list holds, by which its records are told from another repository's; and the
//! remote catalogues that records are copied from.

use sea_orm_migration::{prelude::*, schema::*};

use super::{index, table};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        let mut run = Table::alter();
        run.table("harvest_run").add_column(big_integer_null("announced"));
        manager.alter_table(run).await?;

        let list = [big_pk_auto("id"), big_integer("entity_id"), text("repository"), text_null("set_spec")];
        manager.create_table(table("harvest_list", list)).await?;

        let mut lot = table("harvest_lot", [big_integer("lot_id"), big_integer("list_id")]);
        lot.primary_key(Index::create().col("lot_id"));
        manager.create_table(lot).await?;

        let listing = [
            big_integer("list_id"),
            text("identifier"),
            text("standing"),
            big_integer("noted_in"),
            big_integer_null("number"),
        ];
        let mut listing = table("harvest_listing", listing);
        listing.primary_key(Index::create().col("list_id").col("identifier"));
        manager.create_table(listing).await?;
        manager.create_index(index("harvest_listing", &["number"])).await?;

        let mut catalogue =
            table("remote_catalogue", [text("code"), text("name"), text("address"), boolean("is_on")]);
        catalogue.primary_key(Index::create().col("code"));
        manager.create_table(catalogue).await?;

        let found = [text("key"), text("catalogue_name"), text("record"), big_integer("found_at")];
        let mut found = table("remote_record", found);
        found.primary_key(Index::create().col("key"));
        manager.create_table(found).await?;
        manager.create_index(index("remote_record", &["found_at"])).await
    }
}
