//! What a lot must know of its place in time: what came after it was sent, and which rules read it.

use sea_orm_migration::{prelude::*, schema::*};

use super::index;

#[derive(DeriveMigrationName)]
pub struct Migration;

#[async_trait::async_trait]
impl MigrationTrait for Migration {
    async fn up(&self, manager: &SchemaManager) -> Result<(), DbErr> {
        // SQLite adds one column a statement.
        for column in ["sequence_when_sent", "rules"] {
            let mut lot = Table::alter();
            lot.table("lot").add_column(big_integer(column).default(0));
            manager.alter_table(lot).await?;
        }
        let mut of_lots = index("record_version", &["changed_in"]);
        of_lots.and_where(Expr::col("changed_in").is_not_null());
        manager.create_index(of_lots).await
    }
}
