//! Takes a lot back: withdraws what it made, and restores what it changed, unless changed again since.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::run::{self, Pass, Step};
use super::subject;
use crate::record::RecordNumber;
use crate::registry::jobs::Job;
use crate::registry::{Registry, Result};
use crate::store::lots::chunks::Notes;
use crate::store::lots::{LotEntry, LotId, LotState};
use crate::store::records::versions::{self, Version};
use crate::store::records::{self, Change, How, Revision, Withdrawal};

#[derive(Serialize, Deserialize)]
pub struct Undo(pub LotId);

impl Job for Undo {
    const KIND: &str = "undo-lot";
    const ATTEMPTS: i64 = 12;

    fn subject(&self) -> String {
        subject(self.0)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        run::walk::<Undoing>(&registry, self.0).await
    }
}

struct Undoing;

impl Pass for Undoing {
    const DURING: LotState = LotState::Undoing;
    const AFTER: LotState = LotState::Undone;

    fn prepare(_: &[LotEntry]) -> Self {
        Self
    }

    async fn write(self, step: Step<'_>, notes: &mut Notes) -> Result<()> {
        let change = Change { how: How::Undo, by: step.lot.undone_by, lot: Some(step.lot.id) };
        let mut rows = step.rows().await?;
        let numbers: Vec<RecordNumber> = rows.keys().copied().collect();
        let earlier = versions::of(step.tx, &numbers).await?;
        let earlier: HashMap<(RecordNumber, i64), Version> =
            earlier.into_iter().map(|version| ((version.number, version.version), version)).collect();

        let mut revisions = Vec::new();
        for entry in step.entries.iter().filter(|entry| entry.outcome.writes()) {
            let Some(row) = entry.number.and_then(|number| rows.remove(&number)) else { continue };
            // A later change that has itself been undone leaves the record as this lot left it.
            let as_left = earlier.get(&(row.number, entry.version + 1));
            if as_left.is_some_and(|left| left.document != row.document || left.withdrawn != row.withdrawn) {
                notes.not_undone.push(entry.position);
                continue;
            }
            let current = Version { withdrawn: Some(Withdrawal::Undo), ..Version::from(&row) };
            let wanted = earlier.get(&(row.number, entry.version)).unwrap_or(&current);
            revisions.push(Revision {
                document: (&wanted.record()?).into(),
                withdrawn: wanted.withdrawn,
                hand_fields: wanted.hand_fields.0.clone(),
                source: wanted.source(),
                row,
            });
        }
        Ok(records::replace(step.tx, step.entity, revisions, change).await?)
    }
}
