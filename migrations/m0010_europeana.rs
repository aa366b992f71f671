//! When each record could first go out, the sizes of OAI-PMH's lists, and each entity's term of copyright.

use sea_orm_migration::{prelude::*, schema::*};

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        // The defaults reach the rows that exist without rewriting them.
        for (table, mut column, default) in [
            ("record", big_integer_null("first_exportable"), 0),
            ("entity", big_integer("copyright_term"), 70),
        ] {
            manager
                .alter_table(Table::alter().table(table).add_column(column.default(default)).take())
                .await?;
        }

        let columns = [big_integer("entity_id"), text("resource_type"), big_integer("records")];
        let mut sizes = super::table("oai_list_size", columns);
        sizes.primary_key(Index::create().col("entity_id").col("resource_type"));
        manager.create_table(sizes).await?;
        let count = "INSERT INTO oai_list_size (entity_id, resource_type, records) \
                     SELECT entity_id, resource_type, COUNT(*) FROM record WHERE ever_exported = TRUE \
                     GROUP BY entity_id, resource_type";
        manager.get_connection().execute_unprepared(count).await.map(drop)
    }
}
