//! Opens a database and brings its schema up to date.

use std::io;
use std::path::Path;
use std::time::Duration;

use sea_orm::sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqliteSynchronous};
use sea_orm::{
    ConnectOptions, ConnectionTrait, Database, DatabaseConnection, DbBackend, DbErr, Statement,
    TryGetableMany,
};
use sea_orm_migration::MigratorTrait;

use super::backup::MIGRATIONS;
use super::handle::{begin, is_busy};
use super::migrations::Migrator;
use super::{Error, Result, Store};

const READERS: u32 = 8;
const SQLITE_FILE: &str = "rnod.sqlite";

/// What a command expects of the database.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Opening {
    /// Starts a registry where there is none.
    OrCreate,
    /// Refuses where there is no registry, and leaves no trace there.
    Existing,
    /// As `Existing`, but in any encoding: a backup is the way out of a database that is not UTF-8.
    ForBackup,
}

impl Store {
    /// Without an address, SQLite in the data directory.
    pub async fn open(url: Option<&str>, data_dir: &Path, opening: Opening) -> Result<Self> {
        let (writer, readers) = match url {
            Some(url) if url.starts_with("postgres") => postgres(url, opening).await?,
            Some(url) if url.starts_with("sqlite:") => sqlite(url, None, opening).await?,
            Some(_) => return Err(Error::UnknownDatabase),
            None => sqlite("sqlite:", Some(&data_dir.join(SQLITE_FILE)), opening).await?,
        };
        migrate(&writer).await?;
        Ok(Self::new(readers, writer))
    }
}

fn pool(url: &str, size: u32) -> ConnectOptions {
    let mut options = ConnectOptions::new(url);
    options.max_connections(size).sqlx_logging(false).acquire_timeout(Duration::from_secs(30));
    options
}

async fn postgres(url: &str, opening: Opening) -> Result<(DatabaseConnection, DatabaseConnection)> {
    let connect = |size| {
        let mut options = pool(url, size);
        options.acquire_timeout(Duration::from_secs(10));
        Database::connect(options)
    };
    let writer = connect(1).await?;
    let sql = format!(
        "SELECT current_database()::text, current_setting('server_encoding'), \
         to_regclass('{MIGRATIONS}') IS NOT NULL"
    );
    let (name, encoding, has_registry): (String, String, bool) = ask(&writer, sql).await?;
    if encoding != "UTF8" && opening != Opening::ForBackup {
        return Err(Error::NotUtf8(encoding));
    }
    if !has_registry && opening != Opening::OrCreate {
        return Err(Error::NoRegistry(format!("the database {name}")));
    }
    Ok((writer, connect(READERS).await?))
}

async fn ask<T: TryGetableMany>(database: &DatabaseConnection, sql: String) -> Result<T> {
    let row = database.query_one_raw(Statement::from_string(database.get_database_backend(), sql)).await?;
    Ok(row.ok_or_else(|| DbErr::RecordNotFound("no answer".to_owned()))?.try_get_many_by_index()?)
}

/// Looks with none of our options, since even choosing a journal mode writes to the file.
async fn require_sqlite_registry(url: &str, file: Option<&Path>) -> Result<()> {
    let named: SqliteConnectOptions = url.parse().map_err(|_| Error::UnknownDatabase)?;
    let file = file.unwrap_or(named.get_filename()).to_owned();
    let absent = Error::NoRegistry(std::path::absolute(&file)?.display().to_string());
    let unreadable = |error: io::Error| io::Error::new(error.kind(), format!("{}: {error}", file.display()));
    if !file.try_exists().map_err(unreadable)? {
        return Err(absent);
    }
    let mut options = pool("sqlite:", 1);
    options.map_sqlx_sqlite_opts(move |options| options.filename(&file));
    let database = Database::connect(options).await?;
    let tables =
        ask(&database, format!("SELECT COUNT(*) FROM sqlite_master WHERE name = '{MIGRATIONS}'")).await;
    database.close().await?;
    if tables.map(|count: i64| count > 0)? { Ok(()) } else { Err(absent) }
}

async fn sqlite(
    url: &str,
    file: Option<&Path>,
    opening: Opening,
) -> Result<(DatabaseConnection, DatabaseConnection)> {
    if opening != Opening::OrCreate {
        require_sqlite_registry(url, file).await?;
    }
    let options = |size, busy_timeout, cache_kib: i32| {
        let file = file.map(Path::to_owned);
        let mut options = pool(url, size);
        options.test_before_acquire(false).map_sqlx_sqlite_opts(move |options| {
            let options = options
                .create_if_missing(true)
                // Only a new database takes it. Records of a kilobyte or two waste much of a smaller page.
                .page_size(8192)
                .journal_mode(SqliteJournalMode::Wal)
                .synchronous(SqliteSynchronous::Full)
                .busy_timeout(busy_timeout)
                .statement_cache_capacity(32)
                // A whole batch of rows, so that SQLite's thread does not wait for its reader.
                .row_buffer_size(512)
                .pragma("cache_size", (-cache_kib).to_string())
                // A lot would otherwise spill statement journals to disk, and checkpoint every few chunks.
                .pragma("temp_store", "memory")
                .pragma("wal_autocheckpoint", "4000");
            match &file {
                Some(file) => options.filename(file),
                None => options,
            }
        });
        options
    };
    // Two processes that start together both try to switch the new file to WAL.
    let mut tries_left = 100;
    let writer = loop {
        match Database::connect(options(1, Duration::ZERO, 32_000)).await {
            Err(error) if is_busy(&error) && tries_left > 0 => tries_left -= 1,
            outcome => break outcome?,
        }
        tokio::time::sleep(Duration::from_millis(50)).await;
    };
    Ok((writer, Database::connect(options(READERS, Duration::from_secs(10), 4_000)).await?))
}

async fn migrate(writer: &DatabaseConnection) -> Result<()> {
    let transaction = begin(writer).await?;
    if transaction.get_database_backend() == DbBackend::Postgres {
        // The counter row, which other transactions lock, may not exist yet.
        transaction.execute_unprepared("SELECT pg_advisory_xact_lock(1)").await?;
    }
    let applied =
        Migrator::get_migration_models(&transaction).await?.into_iter().map(|applied| applied.version);
    Migrator::require_known(&applied.collect::<Vec<_>>())?;
    Migrator::up(&transaction, None).await?;
    Ok(transaction.commit().await?)
}

impl Migrator {
    pub(super) fn require_known(names: &[String]) -> Result<()> {
        let known = Self::migrations();
        let unknown = names.iter().find(|&name| !known.iter().any(|migration| migration.name() == name));
        unknown.map_or(Ok(()), |name| Err(Error::TooNew(name.clone())))
    }
}

#[cfg(test)]
impl Store {
    /// An empty store: on the server that `RNOD_TEST_POSTGRES` names, else SQLite. Keep the folder alive.
    pub async fn for_test() -> (Self, tempfile::TempDir) {
        let folder = tempfile::tempdir().unwrap();
        let mut url = std::env::var("RNOD_TEST_POSTGRES").ok();
        if let Some(server) = &mut url {
            let name = format!("rnod_test_{:016x}", getrandom::u64().unwrap());
            let admin = Database::connect(pool(&format!("{server}/postgres"), 1)).await.unwrap();
            admin.execute_unprepared(&format!("CREATE DATABASE {name}")).await.unwrap();
            *server = format!("{server}/{name}");
        }
        (Self::open(url.as_deref(), folder.path(), Opening::OrCreate).await.unwrap(), folder)
    }
}
