//! Clears away what has expired. Nothing depends on it for safety: expiry is checked at each use.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::sessions::LONGEST_SESSION;
use crate::registry::jobs::Job;
use crate::registry::{Registry, Result};
use crate::store::people::{audit, tallies, tickets};
use crate::store::sessions;

/// Sign-ins say where people were, so they are not kept for ever as decisions are.
const SIGN_INS_KEPT: Duration = Duration::from_hours(365 * 24);

#[derive(Serialize, Deserialize)]
pub struct Tidy;

impl Job for Tidy {
    const KIND: &str = "tidy-accounts";

    async fn run(self, registry: Registry) -> Result<()> {
        let tx = registry.store.write().await?;
        sessions::delete_older(&tx, tx.now() - LONGEST_SESSION).await?;
        tickets::delete_expired(&tx).await?;
        tallies::delete_expired(&tx).await?;
        audit::delete_older(&tx, audit::Topic::Access, tx.now() - SIGN_INS_KEPT).await?;
        Ok(tx.commit().await?)
    }
}
