//! Telling a database or disk that is away, which waiting may mend, from a fault of our own.

use std::io::{self, ErrorKind};

use sea_orm::sqlx::sqlite::SqliteError;
use sea_orm::{DbErr, RuntimeErr, SqlxError};

use super::Error;

/// SQLite's primary result codes for busy, locked, read-only, an I/O error, full, and cannot open.
const SQLITE_AWAY: [u32; 6] = [5, 6, 8, 10, 13, 14];

/// The starts of PostgreSQL's SQLSTATEs for a lost connection, a read-only standby, a refused sign-in,
/// a missing database, exhausted resources, a lock not granted, a shutdown, and a system error.
const POSTGRES_AWAY: [&str; 8] = ["08", "25006", "28", "3D000", "53", "55P03", "57", "58"];

impl Error {
    /// In SQLite's words or PostgreSQL's.
    pub fn is_disk_full(&self) -> bool {
        let text = self.to_string();
        text.contains("disk is full") || text.contains("No space left on device")
    }

    pub fn is_outage(&self) -> bool {
        match self {
            Self::Io(error) => is_outage(error),
            Self::Database(DbErr::ConnectionAcquire(_) | DbErr::Conn(_)) => true,
            Self::Database(
                DbErr::Exec(RuntimeErr::SqlxError(error)) | DbErr::Query(RuntimeErr::SqlxError(error)),
            ) => is_database_away(error),
            _ => false,
        }
    }
}

/// Whether the operating system refused, rather than our own code giving up.
pub fn is_outage(error: &io::Error) -> bool {
    use ErrorKind::{InvalidData, InvalidInput, Other, UnexpectedEof};
    !matches!(error.kind(), Other | InvalidData | InvalidInput | UnexpectedEof)
}

fn is_database_away(error: &SqlxError) -> bool {
    let SqlxError::Database(refusal) = error else {
        return matches!(
            error,
            SqlxError::Io(_) | SqlxError::Tls(_) | SqlxError::PoolTimedOut | SqlxError::PoolClosed
        );
    };
    let code = refusal.code().unwrap_or_default();
    match refusal.try_downcast_ref::<SqliteError>() {
        Some(_) => code.parse().is_ok_and(|extended: u32| SQLITE_AWAY.contains(&(extended & 0xff))),
        None => POSTGRES_AWAY.iter().any(|start| code.starts_with(start)),
    }
}
