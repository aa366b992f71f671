//! Frees the room that lots no longer need.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::subject;
use crate::registry::jobs::Job;
use crate::registry::{Registry, Result};
use crate::store::lots::{self, LotId, LotKind, LotState, chunks, parts};

/// How long a lot waits to be applied.
pub const LIFETIME: Duration = Duration::from_hours(14 * 24);

/// An upload still being stored after this long has lost its process, and was never acknowledged.
const LONGEST_UPLOAD: Duration = Duration::from_mins(30);

/// Deletes a closed lot's files, and any chunks that were not applied.
#[derive(Serialize, Deserialize)]
pub struct Purge(pub LotId);

impl Job for Purge {
    const KIND: &str = "purge-lot";

    fn subject(&self) -> String {
        subject(self.0)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        loop {
            let tx = registry.store.write().await?;
            let kept = lots::find(&tx, self.0).await?.map_or(0, |lot| lot.chunks);
            if !parts::delete_some(&tx, self.0).await? && !chunks::delete_one_from(&tx, self.0, kept).await? {
                return Ok(());
            }
            tx.commit().await?;
            registry.store.let_others_write().await;
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Expire;

impl Job for Expire {
    const KIND: &str = "expire-lots";

    async fn run(self, registry: Registry) -> Result<()> {
        let tx = registry.store.write().await?;
        for lot in lots::open_since(&tx, tx.now() - LONGEST_UPLOAD).await? {
            let was_cut_short = lot.kind == LotKind::Upload && lot.state == LotState::Receiving;
            if was_cut_short || lot.changed_at + LIFETIME <= tx.now() {
                super::close(&tx, lot, LotState::Expired).await?;
            }
        }
        Ok(tx.commit().await?)
    }
}
