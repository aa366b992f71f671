//! The schema, for SQLite and PostgreSQL alike. A released migration is never edited: add the next one.

mod m0001_core;
mod m0002_people;
mod m0003_records;
mod m0004_lots;
mod m0005_harvests;
mod m0006_europeana;
mod m0007_api;
mod m0008_lot_history;
mod m0009_answers;
mod m0010_europeana;
mod m0011_harvests;
mod m0012_templates;

use sea_orm_migration::prelude::*;

pub struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        vec![
            Box::new(m0001_core::Migration),
            Box::new(m0002_people::Migration),
            Box::new(m0003_records::Migration),
            Box::new(m0004_lots::Migration),
            Box::new(m0005_harvests::Migration),
            Box::new(m0006_europeana::Migration),
            Box::new(m0007_api::Migration),
            Box::new(m0008_lot_history::Migration),
            Box::new(m0009_answers::Migration),
            Box::new(m0010_europeana::Migration),
            Box::new(m0011_harvests::Migration),
            Box::new(m0012_templates::Migration),
        ]
    }
}

/// Columns are `big_integer` (times are Unix seconds), `text`, `boolean` or `blob`: what a backup carries.
fn table(name: &'static str, columns: impl IntoIterator<Item = ColumnDef>) -> TableCreateStatement {
    let mut table = Table::create();
    table.table(name);
    for column in columns {
        table.col(column);
    }
    table
}

fn index(table: &'static str, columns: &[&'static str]) -> IndexCreateStatement {
    let mut index = Index::create();
    index.name(format!("{table}_by_{}", columns.join("_"))).table(table);
    for &column in columns {
        index.col(column);
    }
    index
}
