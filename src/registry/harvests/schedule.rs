//! Starts the daily and weekly harvests when they fall due.

use serde::{Deserialize, Serialize};

use super::runs::{Reported, Scope, begin};
use crate::registry::jobs::Job;
use crate::registry::{Registry, Result};
use crate::store::harvests::runs;
use crate::store::harvests::sources::{self, Source};
use crate::store::{Db, entities};

/// Slow sources must leave workers free for lots and mail.
const AT_ONCE: u64 = 2;

#[derive(Serialize, Deserialize)]
pub struct StartDue;

impl Job for StartDue {
    const KIND: &str = "schedule-harvests";

    async fn run(self, registry: Registry) -> Result<()> {
        let tx = registry.store.write().await?;
        for source in sources::due(&tx, tx.now()).await? {
            if runs::count_fetching(&tx).await? >= AT_ONCE {
                break;
            }
            if may_run(&tx, &source).await? {
                begin(&tx, source.id, None, Scope::Changes).await?;
            }
            let due_at = source.plan.schedule.next_after(tx.now());
            sources::update(&tx, Source { due_at, ..source }).await?;
        }
        Ok(tx.commit().await?)
    }
}

/// Another run would take away a lot that someone may be reviewing.
async fn may_run(db: &Db, source: &Source) -> Result<bool> {
    let latest = Reported::latest(db, source.id).await?;
    let is_approved = entities::find(db, source.entity_id).await?.is_some_and(|entity| entity.is_approved());
    Ok(is_approved && latest.is_none_or(|latest| latest.lot_to_review().is_none()))
}
