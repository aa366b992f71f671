//! Every table and query, for SQLite and PostgreSQL alike.
//!
//! Queries are free functions, grouped by table. Those that read take a [`Db`]; those that write take a [`Tx`].

pub mod answers;
pub mod backup;
mod columns;
mod connect;
pub mod copy;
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
pub mod outage;
pub mod people;
pub mod records;
pub mod sessions;
pub mod settings;
pub mod templates;
pub mod tokens;
pub mod users;

pub use columns::{Json, Time};
use columns::{id_type, text_column};
pub use connect::Opening;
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
    #[error(
        "there is no registry in {0}. Check --data-dir and --database-url; \
         `rnod serve`, `rnod entity add` or `rnod restore` starts a new one"
    )]
    NoRegistry(String),
    #[error(
        "the database's encoding is {0}, and rnod needs UTF-8. Make one with \
         `createdb --encoding UTF8 --template template0 NAME`; `rnod backup` and `rnod restore` move a registry to it"
    )]
    NotUtf8(String),
    #[error("this file is not a backup that this version of rnod can read")]
    NotBackup,
    #[error("this backup is damaged or incomplete; nothing was restored")]
    DamagedBackup,
    #[error("this registry is not empty; restore into a new data directory or database")]
    NotEmpty,
}

pub type Result<T, E = Error> = std::result::Result<T, E>;
