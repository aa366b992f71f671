//! Tells harvesters that an entity's records have changed because the entity has.

use serde::{Deserialize, Serialize};

use super::jobs::Job;
use super::{Registry, Result};
use crate::record::RecordNumber;
use crate::store::entities::{self, EntityId};
use crate::store::records;

/// Queue this whenever an entity's name, code, profile or status changes.
#[derive(Serialize, Deserialize)]
pub struct Restamp(pub EntityId);

impl Job for Restamp {
    const KIND: &str = "restamp";

    fn subject(&self) -> String {
        format!("entity {}", self.0)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        let mut done = Some(RecordNumber::BEFORE_FIRST);
        while let Some(number) = done {
            let tx = registry.store.write().await?;
            done = match entities::find(&tx, self.0).await? {
                Some(entity) => records::restamp(&tx, &entity, number).await?,
                None => None,
            };
            tx.commit().await?;
            registry.store.let_others_write().await;
        }
        Ok(())
    }
}
