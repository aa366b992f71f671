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
use crate::record::{limits, rules};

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

/// The next rows by key: fewer where they are large, so that neither a backup nor its restoring holds many.
async fn page(db: &Db, table: &Table, after: Option<Vec<Value>>) -> Result<Vec<Cells>> {
    let key = || table.key.iter().map(|&column| table.columns[column].0.clone());
    let mut select = Query::select();
    select.from(table.name.clone()).limit(limits::BATCH_RECORDS as u64);
    select.order_by_columns(key().map(|column| (column, Order::Asc)));
    select.and_where_option(
        after.map(|last| Expr::tuple(key().map(Expr::col)).gt(Expr::tuple(last.into_iter().map(Expr::val)))),
    );
    let sizes = db.query_all(select.clone().expr(table.row_bytes())).await?;
    let sizes = sizes.iter().map(|row| Ok(row.try_get_by_index::<i64>(0)? as usize));
    select.columns(table.names()).limit(limits::batch_length(sizes.collect::<Result<Vec<_>>>()?) as u64);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::settings;

    #[tokio::test]
    async fn large_rows_go_a_few_to_a_line_and_all_come_back() {
        let ((store, _folder), (other, _other_folder)) = (Store::for_test().await, Store::for_test().await);
        let (names, value) = (["a", "b", "c"], "x".repeat(limits::BATCH_BYTES / 2));
        let tx = store.write().await.unwrap();
        for name in names {
            settings::set(&tx, name, &value).await.unwrap();
        }
        tx.commit().await.unwrap();
        let file = tempfile::NamedTempFile::new().unwrap();
        write(&store, file.as_file()).await.unwrap();
        let open = || Backup::verify(file.reopen().unwrap()).unwrap();

        let mut backup = open();
        let lines = std::iter::from_fn(|| backup.line().unwrap());
        let lengths = lines.map(|line| if let Line::Rows(rows) = line { rows.len() } else { 0 });
        assert_eq!(lengths.max(), Some(2));

        restore(&other, open()).await.unwrap();
        for name in names {
            assert!(settings::get(&other, name).await.unwrap().as_ref() == Some(&value), "{name}");
        }
    }
}
