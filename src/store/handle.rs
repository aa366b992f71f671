//! The handles that queries run on: a pool for reading, and one writing transaction at a time.

use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};
use std::time::{Duration, Instant};

use sea_orm::prelude::async_trait::async_trait;
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseExecutor, DatabaseTransaction, DbBackend, DbErr, ExecResult,
    IsolationLevel, QueryResult, SqliteTransactionMode, Statement, TransactionOptions, TransactionTrait,
};
use tokio::sync::{Mutex, watch};

use super::{Result, Time};

/// How long a write waits for another process to let go of SQLite.
const LONGEST_WAIT: Duration = Duration::from_secs(30);

/// How long a run of transactions goes on before it leaves a gap, and how long the gap is.
const TURN: Duration = Duration::from_millis(25);
const GAP: Duration = Duration::from_millis(2);

pub struct Store {
    readers: Db,
    writer: DatabaseConnection,
    commits: Arc<watch::Sender<()>>,
    settled: AtomicI64,
    turn_started: Mutex<Instant>,
}

/// Somewhere to read: the store itself, or a transaction.
pub struct Db(Connection);

enum Connection {
    Pool(DatabaseConnection),
    Transaction(DatabaseTransaction),
}

/// The only writer, across all processes, until it is committed or dropped. So whatever it reads
/// stays true while it lasts, and it must be short: no hashing, parsing or network inside one.
pub struct Tx {
    db: Db,
    now: Time,
    commits: Arc<watch::Sender<()>>,
}

impl Store {
    pub(super) fn new(readers: DatabaseConnection, writer: DatabaseConnection) -> Self {
        Self {
            readers: Db(Connection::Pool(readers)),
            writer,
            commits: Arc::default(),
            settled: AtomicI64::new(0),
            turn_started: Mutex::new(Instant::now()),
        }
    }

    /// Never call this while holding a [`Tx`]: it would wait for itself.
    pub async fn write(&self) -> Result<Tx> {
        let transaction = begin(&self.writer).await?;
        if transaction.get_database_backend() == DbBackend::Postgres {
            // A plan kept from a lot's first chunks would not suit the table that the lot goes on to fill.
            let start = "SET LOCAL plan_cache_mode = force_custom_plan; SELECT 1 FROM counter FOR UPDATE";
            transaction.execute_unprepared(start).await?;
        }
        let now = Time::now();
        self.settled.store(now.0, Ordering::Relaxed);
        Ok(Tx { db: Db(Connection::Transaction(transaction)), now, commits: self.commits.clone() })
    }

    /// For long work, between two transactions: the gap in which another process gets SQLite's lock.
    pub async fn let_others_write(&self) {
        let mut started = self.turn_started.lock().await;
        if started.elapsed() >= TURN {
            tokio::time::sleep(GAP).await;
            *started = Instant::now();
        }
    }

    /// When this process last had the write lock. Every change stamped earlier is committed.
    pub fn settled_time(&self) -> Time {
        Time(self.settled.load(Ordering::Relaxed))
    }

    /// The database as it stands now, however long the reading takes.
    pub(super) async fn snapshot(&self) -> Result<Db> {
        let readers = self.readers.executor();
        let isolation =
            (readers.get_database_backend() == DbBackend::Postgres).then_some(IsolationLevel::RepeatableRead);
        Ok(Db(Connection::Transaction(readers.begin_with_config(isolation, None).await?)))
    }

    /// Changes at each commit by this process. Other processes' commits must be polled for.
    pub fn commits(&self) -> watch::Receiver<()> {
        self.commits.subscribe()
    }
}

/// SQLite's own busy handler backs off to long sleeps, in which a lot's next batch would take the lock
/// again and again; asking every millisecond finds the gap between two batches.
pub(super) async fn begin(writer: &DatabaseConnection) -> Result<DatabaseTransaction> {
    let started = Instant::now();
    loop {
        let immediate = Some(SqliteTransactionMode::Immediate);
        let options =
            TransactionOptions { sqlite_transaction_mode: immediate, ..TransactionOptions::default() };
        match writer.begin_with_options(options).await {
            Err(error) if is_busy(&error) && started.elapsed() < LONGEST_WAIT => {
                tokio::time::sleep(Duration::from_millis(1)).await;
            }
            outcome => return Ok(outcome?),
        }
    }
}

pub(super) fn is_busy(error: &DbErr) -> bool {
    error.to_string().contains("database is locked")
}

impl Tx {
    /// Taken once the lock was held, so times follow commit order.
    pub fn now(&self) -> Time {
        self.now
    }

    /// For sea-orm, whose generic parameters do not dereference.
    pub(super) fn db(&self) -> &Db {
        &self.db
    }

    pub async fn commit(self) -> Result<()> {
        if let Connection::Transaction(transaction) = self.db.0 {
            transaction.commit().await?;
        }
        self.commits.send_replace(());
        Ok(())
    }
}

impl Deref for Store {
    type Target = Db;

    fn deref(&self) -> &Db {
        &self.readers
    }
}

impl Deref for Tx {
    type Target = Db;

    fn deref(&self) -> &Db {
        &self.db
    }
}

macro_rules! delegate {
    ($db:expr, $connection:ident => $call:expr) => {
        match &$db.0 {
            Connection::Pool($connection) => $call,
            Connection::Transaction($connection) => $call,
        }
    };
}

impl Db {
    pub(super) fn executor(&self) -> DatabaseExecutor<'_> {
        delegate!(self, connection => connection.into())
    }
}

#[async_trait]
impl ConnectionTrait for Db {
    fn get_database_backend(&self) -> DbBackend {
        delegate!(self, connection => connection.get_database_backend())
    }

    async fn execute_raw(&self, statement: Statement) -> Result<ExecResult, DbErr> {
        delegate!(self, connection => connection.execute_raw(statement).await)
    }

    async fn execute_unprepared(&self, sql: &str) -> Result<ExecResult, DbErr> {
        delegate!(self, connection => connection.execute_unprepared(sql).await)
    }

    async fn query_one_raw(&self, statement: Statement) -> Result<Option<QueryResult>, DbErr> {
        delegate!(self, connection => connection.query_one_raw(statement).await)
    }

    async fn query_all_raw(&self, statement: Statement) -> Result<Vec<QueryResult>, DbErr> {
        delegate!(self, connection => connection.query_all_raw(statement).await)
    }
}
