//! Has search look again for works in the public domain, which the calendar and an entity's term of
//! copyright change though no record does.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::record::RecordNumber;
use crate::registry::jobs::{self, Job, JobKinds};
use crate::registry::{Registry, Result, blocking};
use crate::store::entities::EntityId;
use crate::store::records::{self, RecordRow};
use crate::store::settings;
use crate::tiers::Copyright;

const BATCH: u64 = 500;
const GRADED_IN: &str = "graded-in";

pub fn add_jobs(kinds: &mut JobKinds) {
    kinds.add::<Regrade>();
    kinds.every::<NewYear>(Duration::from_hours(24));
}

/// For one entity, or for all.
#[derive(Serialize, Deserialize)]
pub struct Regrade(pub Option<EntityId>);

impl Job for Regrade {
    const KIND: &str = "regrade";

    async fn run(self, registry: Registry) -> Result<()> {
        let mut done = RecordNumber::BEFORE_FIRST;
        loop {
            let rows = records::after(&registry.store, self.0, done, BATCH).await?;
            let Some(last) = rows.last() else { return Ok(()) };
            done = last.number;
            let numbers = blocking(move || free_under_the_shortest_term(&rows)).await?;
            if !numbers.is_empty() {
                let tx = registry.store.write().await?;
                records::reindex(&tx, &numbers).await?;
                tx.commit().await?;
                registry.store.let_others_write().await;
            }
        }
    }
}

fn free_under_the_shortest_term(rows: &[RecordRow]) -> Vec<RecordNumber> {
    let copyright = Copyright::today(Copyright::TERMS[0]);
    let is_free = |row: &&RecordRow| row.record().is_ok_and(|record| copyright.expiry(&record).is_some());
    rows.iter().filter(is_free).map(|row| row.number).collect()
}

/// Works become free on 1 January.
#[derive(Serialize, Deserialize)]
struct NewYear;

impl Job for NewYear {
    const KIND: &str = "new-year";

    async fn run(self, registry: Registry) -> Result<()> {
        let tx = registry.store.write().await?;
        let this_year = tx.now().timestamp().strftime("%Y").to_string();
        if settings::get(&tx, GRADED_IN).await?.is_some_and(|year| year != this_year) {
            jobs::enqueue(&tx, Regrade(None)).await?;
        }
        settings::set(&tx, GRADED_IN, &this_year).await?;
        Ok(tx.commit().await?)
    }
}
