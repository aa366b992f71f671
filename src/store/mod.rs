//! Every table and query, for SQLite and PostgreSQL alike.
//!
//! Queries are free functions, grouped by table. Those that read take a [`Db`]; those that write take a [`Tx`].

pub mod backup;
mod columns;
mod connect;
pub mod duplicates;
pub mod entities;
pub mod feed;
mod handle;
pub mod harvests;
pub mod jobs;

pub mod lots;
#[path = "../../migrations/mod.rs"]
mod migrations;
pub mod oai;
pub mod people;
pub mod records;
pub mod sessions;
pub mod settings;
pub mod tokens;
pub mod users;

pub use columns::{Json, Time};
use columns::{id_type, text_column};
pub use handle::{Db, Store, Tx};

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("database error: {0}")]
    Database(#[from] sea_orm::DbErr),
    #[error("stored data cannot be read: {0}")]
    Damaged(#[from] serde_json::Error),
    #[error(transparent)]
    Io(#[from] std::io::Error),
    #[error(
        "this data was written by a newer version of rnod (it has migration {0}); upgrade rnod to open it"
    )]
    TooNew(String),
    #[error("the database address must start with postgres:// or sqlite:")]
    UnknownDatabase,
    #[error("this file is not a backup that this version of rnod can read")]
    NotBackup,
    #[error("this backup is damaged or incomplete; nothing was restored")]
    DamagedBackup,
    #[error("this registry is not empty; restore into a new data directory or database")]
    NotEmpty,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    /// In SQLite's words or PostgreSQL's.
    pub fn is_disk_full(&self) -> bool {
        let text = self.to_string();
        text.contains("disk is full") || text.contains("No space left on device")
    }
}
