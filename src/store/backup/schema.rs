//! The tables of any version of the schema, learnt by running its migrations on a scratch database.
//! So a backup misses no table, and never touches one that is not ours.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use sea_orm::sea_query::Expr;
use sea_orm::{ConnectionTrait, Database, DbBackend, DbErr, QueryResult, Statement, Value};
use sea_orm_migration::MigratorTrait;
use serde_json::Value as Cell;

use crate::store::migrations::Migrator;
use crate::store::{Error, Result};

pub const MIGRATIONS: &str = "seaql_migrations";

pub struct Table {
    pub name: String,
    pub columns: Vec<(String, ColumnKind)>,
    /// The primary key, as positions in `columns`.
    pub key: Vec<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColumnKind {
    Integer,
    Text,
    Boolean,
    Blob,
}

/// The schema after so many migrations.
pub async fn after(migrations: usize) -> Result<Vec<Table>> {
    let scratch = Database::connect("sqlite::memory:").await?;
    Migrator::up(&scratch, Some(migrations as u32)).await?;
    let sql = format!(
        "SELECT t.name, c.name, lower(c.type), c.pk FROM sqlite_master t, pragma_table_info(t.name) c \
         WHERE t.type = 'table' AND t.name NOT IN ('sqlite_sequence', '{MIGRATIONS}') ORDER BY t.name, c.cid"
    );
    let mut tables: Vec<Table> = Vec::new();
    for row in scratch.query_all_raw(Statement::from_string(DbBackend::Sqlite, sql)).await? {
        let (name, column, declared, in_key): (String, String, String, i64) = row.try_get_many_by_index()?;
        let kind = match declared.as_str() {
            "integer" | "bigint" => ColumnKind::Integer,
            "text" => ColumnKind::Text,
            "boolean" => ColumnKind::Boolean,
            "blob" => ColumnKind::Blob,
            other => {
                return Err(DbErr::Type(format!("a backup cannot carry {name}.{column}, a {other}")).into());
            }
        };
        let mut table = tables.pop_if(|table| table.name == name).unwrap_or(Table {
            name,
            columns: Vec::new(),
            key: Vec::new(),
        });
        table.key.extend((in_key > 0).then_some(table.columns.len()));
        table.columns.push((column, kind));
        tables.push(table);
    }
    match tables.iter().find(|table| table.key.is_empty()) {
        Some(table) => Err(DbErr::Type(format!("a backup needs a primary key in {}", table.name)).into()),
        None => Ok(tables),
    }
}

impl Table {
    pub fn names(&self) -> impl Iterator<Item = String> {
        self.columns.iter().map(|(name, _)| name.clone())
    }

    /// The size of a row's texts and blobs, which either database tells without reading them.
    pub fn row_bytes(&self) -> Expr {
        let sized =
            self.columns.iter().filter(|(_, kind)| matches!(kind, ColumnKind::Text | ColumnKind::Blob));
        let sum: String =
            sized.map(|(name, _)| format!(r#" + COALESCE(octet_length("{name}"), 0)"#)).collect();
        Expr::cust(format!("CAST(0{sum} AS BIGINT)"))
    }
}

impl ColumnKind {
    pub fn cell(self, row: &QueryResult, index: usize) -> Result<Cell> {
        Ok(match self {
            Self::Integer => row.try_get_by_index::<Option<i64>>(index)?.into(),
            Self::Text => row.try_get_by_index::<Option<String>>(index)?.into(),
            Self::Boolean => row.try_get_by_index::<Option<bool>>(index)?.into(),
            Self::Blob => {
                row.try_get_by_index::<Option<Vec<u8>>>(index)?.map(|bytes| STANDARD.encode(bytes)).into()
            }
        })
    }

    pub fn value(self, cell: &Cell) -> Result<Value> {
        Ok(match self {
            Self::Integer => cell.as_i64().into(),
            Self::Text => cell.as_str().map(str::to_owned).into(),
            Self::Boolean => cell.as_bool().into(),
            Self::Blob => cell
                .as_str()
                .map(|text| STANDARD.decode(text))
                .transpose()
                .map_err(|_| Error::DamagedBackup)?
                .into(),
        })
    }
}
