//! Writes whole rows. The statement is spelt here, since the query builder took as long as the database.

use std::fmt::Write;

use futures_util::future::try_join_all;
use sea_orm::entity::prelude::*;
use sea_orm::{DbBackend, IntoActiveModel, Iterable, Statement};

use super::{Column, Entity, RecordRow};
use crate::store::{Result, Tx};

/// A fraction of a lot's chunk, so that one statement is built while the database runs another.
const ROWS_A_STATEMENT: usize = 100;

/// Adds each row, or replaces the one with its number.
pub(super) async fn upsert(tx: &Tx, rows: Vec<RecordRow>) -> Result<()> {
    let backend = tx.db().get_database_backend();
    let mut rows = rows.into_iter().peekable();
    let statements = std::iter::from_fn(|| {
        rows.peek()?;
        let some: Vec<_> = rows.by_ref().take(ROWS_A_STATEMENT).collect();
        Some(async move {
            let sql = sql(backend, some.len());
            let mut values = Vec::with_capacity(some.len() * Column::iter().len());
            for mut row in some.into_iter().map(IntoActiveModel::into_active_model) {
                values.extend(Column::iter().filter_map(|column| row.take(column).into_value()));
            }
            tx.db().execute_raw(Statement::from_sql_and_values(backend, sql, values)).await
        })
    });
    try_join_all(statements).await?;
    Ok(())
}

fn sql(backend: DbBackend, rows: usize) -> String {
    let names: Vec<_> = Column::iter().map(|column| format!("\"{}\"", column.as_str())).collect();
    let mut sql = format!("INSERT INTO {} ({}) VALUES ", Entity.table_name(), names.join(","));
    for at in 0..rows * names.len() {
        sql.push_str(match (at, at % names.len()) {
            (0, _) => "(",
            (_, 0) => "),(",
            _ => ",",
        });
        match backend {
            DbBackend::Postgres => write!(sql, "${}", at + 1).expect("writing to a string"),
            _ => sql.push('?'),
        }
    }
    // Setting a column, even to what it is, rewrites its indexes.
    let is_constant = |column: &Column| matches!(column, Column::Number | Column::EntityId | Column::Digest);
    let changing = Column::iter().zip(&names).filter(|(column, _)| !is_constant(column));
    let settings: Vec<_> = changing.map(|(_, name)| format!("{name} = excluded.{name}")).collect();
    sql + ") ON CONFLICT (number) DO UPDATE SET " + &settings.join(",")
}
