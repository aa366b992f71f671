//! The whole database to one file and back, into either kind of database.

mod file;
mod schema;

use std::io::Write;

use sea_orm::sea_query::{Expr, ExprTrait, Query, Table as Ddl};
use sea_orm::{ConnectionTrait, DbBackend, Order, QueryResult, Value};
use sea_orm_migration::MigratorTrait;

pub use file::Backup;
use file::{Line, Writer};
pub(super) use schema::MIGRATIONS;
use schema::{ColumnKind, Table};

use super::migrations::Migrator;
use super::{Db, Error, Result, Store};
use crate::record::rules;

/// A registry with none of these is empty, whatever settings and jobs its first start made.
const CONTENTS: [&str; 3] = ["entity", "account", "record"];

/// Writes the database as it stood at one moment, and returns how many records it held.
pub async fn write(store: &Store, out: impl Write) -> Result<u64> {
    let migrations: Vec<String> =
        Migrator::migrations().iter().map(|migration| migration.name().to_owned()).collect();
    let tables = schema::after(migrations.len()).await?;
    let snapshot = store.snapshot().await?;
    let mut file = Writer::start(out, migrations)?;
    for table in tables {
        file.line(&Line::Table(table.name.clone()))?;
        let mut last = None;
        while let Some(rows) = Some(page(&snapshot, &table, last).await?).filter(|rows| !rows.is_empty()) {
            last = rows
                .last()
                .map(|row| {
                    table.key.iter().map(|&column| table.columns[column].1.value(&row[column])).collect()
                })
                .transpose()?;
            file.line(&Line::Rows(rows))?;
        }
    }
    file.finish()?;
    super::records::count(&snapshot, None).await
}

type Cells = Vec<serde_json::Value>;

async fn page(db: &Db, table: &Table, after: Option<Vec<Value>>) -> Result<Vec<Cells>> {
    let key = || table.key.iter().map(|&column| table.columns[column].0.clone());
    let has_blobs = table.columns.iter().any(|(_, kind)| *kind == ColumnKind::Blob);
    let mut select = Query::select();
    select.from(table.name.clone()).columns(table.names()).limit(if has_blobs { 4 } else { 500 });
    select.order_by_columns(key().map(|column| (column, Order::Asc)));
    select.and_where_option(
        after.map(|last| Expr::tuple(key().map(Expr::col)).gt(Expr::tuple(last.into_iter().map(Expr::val)))),
    );
    let cells = |row: &QueryResult| {
        table.columns.iter().enumerate().map(|(index, (_, kind))| kind.cell(row, index)).collect()
    };
    db.query_all(&select).await?.iter().map(cells).collect()
}

/// All or nothing. The tables are made again as the backup's version had them, filled, and then migrated.
pub async fn restore(store: &Store, mut backup: Backup) -> Result<u64> {
    let tx = store.write().await?;
    for table in CONTENTS {
        if tx.query_one(Query::select().expr(Expr::cust("1")).from(table).limit(1)).await?.is_some() {
            return Err(Error::NotEmpty);
        }
    }
    let current = schema::after(Migrator::migrations().len()).await?;
    for name in current.into_iter().map(|table| table.name).chain([MIGRATIONS.to_owned()]) {
        tx.execute(Ddl::drop().table(name)).await?;
    }
    Migrator::up(tx.executor(), Some(backup.migrations as u32)).await?;

    let tables = schema::after(backup.migrations).await?;
    let mut filling = None;
    while let Some(line) = backup.line()? {
        match (line, filling) {
            (Line::Table(name), _) => {
                filling = tables.iter().find(|table| table.name == name);
                // A migration may have seeded it.
                tx.execute(Query::delete().from_table(filling.ok_or(Error::DamagedBackup)?.name.clone()))
                    .await?;
            }
            (Line::Rows(mut rows), Some(table)) => {
                forget_long_keys(table, &mut rows);
                insert(&tx, table, &rows).await?;
            }
            _ => return Err(Error::DamagedBackup),
        }
    }
    if tx.get_database_backend() == DbBackend::Postgres {
        for table in &tables {
            continue_numbering(&tx, table).await?;
        }
    }
    Migrator::up(tx.executor(), None).await?;
    let records = super::records::count(&tx, None).await?;
    tx.commit().await?;
    Ok(records)
}

/// Version 0.1.0 indexed identifiers of any length on SQLite. Their records' documents keep them whole.
fn forget_long_keys(table: &Table, rows: &mut [Cells]) {
    let is_key = |name: &str| table.name == "record" && matches!(name, "origin_id" | "oai_id");
    for (column, _) in table.columns.iter().enumerate().filter(|(_, (name, _))| is_key(name)) {
        for cell in rows.iter_mut().filter_map(|row| row.get_mut(column)) {
            if cell.as_str().is_some_and(rules::is_too_long_an_identifier) {
                cell.take();
            }
        }
    }
}

async fn insert(db: &Db, table: &Table, rows: &[Cells]) -> Result<()> {
    let mut insert = Query::insert();
    insert.into_table(table.name.clone()).columns(table.names());
    for row in rows {
        let values = table.columns.iter().zip(row).map(|((_, kind), cell)| kind.value(cell).map(Expr::val));
        insert.values(values.collect::<Result<Vec<_>>>()?).map_err(|_| Error::DamagedBackup)?;
    }
    db.execute(&insert).await?;
    Ok(())
}

/// PostgreSQL's sequences, unlike SQLite's, take no notice of ids that are given explicitly.
async fn continue_numbering(db: &Db, Table { name, columns, key }: &Table) -> Result<()> {
    if let [column] = key[..]
        && let (id, ColumnKind::Integer) = &columns[column]
    {
        let sql = format!(
            r#"SELECT setval(pg_get_serial_sequence('"{name}"', '{id}'), MAX("{id}")) FROM "{name}""#
        );
        db.execute_unprepared(&sql).await?;
    }
    Ok(())
}
