//! What harvesters rely on beyond any one record: addresses that last, and datestamps that move whenever
//! an export changes.

pub mod addresses;
pub mod datestamps;

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::Mutex;

use super::{Registry, Result};
use crate::record::RecordNumber;
use crate::store::{Time, records};

/// How long a request waits for the write lock before it is answered without it.
const PATIENCE: Duration = Duration::from_millis(50);

#[derive(Default)]
pub struct Service {
    /// Held by the one task that may be waiting for the write lock on behalf of readers.
    turn: Arc<Mutex<()>>,
}

/// For a server about to start. No other command may call it, since a shell may lack the server's settings.
pub async fn announce(registry: &Registry) -> Result<()> {
    let tx = registry.store.write().await?;
    let first = records::find(&tx, RecordNumber(1)).await?;
    let was_upgraded = first.is_some_and(|row| row.first_exportable == Some(0));
    if was_upgraded {
        addresses::fix_through(&tx, &registry.settings, 0).await?;
    }
    datestamps::follow_settings(&tx, &registry.settings, was_upgraded).await?;
    Ok(tx.commit().await?)
}

/// Brings the settled time up to now and, if records are about to go out, fixes their addresses.
/// Behind a long write, this goes on after the request has been answered.
pub async fn settle(registry: &Registry, gives_records: bool) {
    let registry = registry.clone();
    let attempt = async move {
        let turn = registry.publication.turn.clone().lock_owned().await;
        tokio::spawn(async move {
            if let Err(error) = take_turn(&registry, gives_records).await {
                tracing::warn!(%error, "answered a harvester without the write lock");
            }
            drop(turn);
        })
        .await
    };
    _ = tokio::time::timeout(PATIENCE, attempt).await;
}

async fn take_turn(registry: &Registry, gives_records: bool) -> Result<()> {
    if gives_records {
        addresses::fix(registry).await?;
    }
    if registry.store.settled_time() < Time::now() {
        drop(registry.store.write().await?);
    }
    Ok(())
}
