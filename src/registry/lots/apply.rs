//! Does what the preview said, to every record that is still as the preview found it.

use serde::{Deserialize, Serialize};

use super::cleanup::Purge;
use super::matching::{self, Identity};
use super::run::{self, Pass, Step};
use super::subject;
use crate::registry::jobs::{self, Job};
use crate::registry::{Registry, Result};
use crate::store::Tx;
use crate::store::lots::chunks::Notes;
use crate::store::lots::{self, Lot, LotEntry, LotId, LotKind, LotState, Outcome};
use crate::store::records::{self, Change, Document, How, NewRecord, Revision, Source, Withdrawal};

#[derive(Serialize, Deserialize)]
pub struct Apply(pub LotId);

impl Job for Apply {
    const KIND: &str = "apply-lot";
    const ATTEMPTS: i64 = 12;

    fn subject(&self) -> String {
        subject(self.0)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        run::walk::<Applying>(&registry, self.0).await
    }
}

/// Ends a lot at the chunks that it has applied so far.
pub async fn stop(tx: &Tx, lot: Lot) -> Result<()> {
    let lot = run::recounted(tx, Lot { chunks: lot.next_chunk, ..lot }).await?;
    let lot = lots::update(tx, lot.entering(LotState::Stopped, tx)).await?;
    jobs::enqueue(tx, Purge(lot.id)).await
}

/// The documents of the chunk's new records.
struct Applying(Vec<Document>);

fn new_records(entries: &[LotEntry]) -> impl Iterator<Item = (&LotEntry, &crate::record::Record)> {
    entries
        .iter()
        .filter(|entry| entry.outcome == Outcome::New)
        .filter_map(|entry| Some((entry, entry.record.as_ref()?)))
}

impl Pass for Applying {
    const DURING: LotState = LotState::Applying;
    const AFTER: LotState = LotState::Applied;

    fn prepare(entries: &[LotEntry]) -> Self {
        Self(new_records(entries).map(|(_, record)| record.into()).collect())
    }

    async fn write(self, step: Step<'_>, notes: &mut Notes) -> Result<()> {
        let Step { tx, lot, entity, entries } = step;
        let is_batch = lot.kind == LotKind::Batch;
        let change =
            Change { how: if is_batch { How::Batch } else { How::Lot }, by: lot.user_id, lot: Some(lot.id) };
        let source = |entry: &LotEntry| Source { lot: lot.id, position: entry.position };

        let identities: Vec<Identity> = new_records(entries)
            .map(|(entry, record)| Identity::new(None, record, entry.digest.as_deref()))
            .collect();
        let made_meanwhile = matching::find(tx, entity.id, &identities).await?;
        let mut created = Vec::new();
        for (((entry, _), document), rival) in new_records(entries).zip(self.0).zip(made_meanwhile) {
            // Our own exports may give two new records of one lot the same origin number.
            if rival.is_some_and(|rival| rival.changed_in != change.lot) {
                notes.skipped.push(entry.position);
            } else {
                created.push(NewRecord {
                    document,
                    digest: entry.digest.clone(),
                    hand_fields: Vec::new(),
                    source: Some(source(entry)),
                });
            }
        }

        let mut rows = step.rows().await?;
        let mut revisions = Vec::new();
        for entry in
            entries.iter().filter(|entry| matches!(entry.outcome, Outcome::Updated | Outcome::Withdrawn))
        {
            let Some(row) = entry
                .number
                .and_then(|number| rows.remove(&number))
                .filter(|row| row.version == entry.version)
            else {
                notes.skipped.push(entry.position);
                continue;
            };
            revisions.push(match &entry.record {
                Some(record) if is_batch => Revision::new(row, record, change)?,
                Some(record) => Revision {
                    withdrawn: None,
                    source: Some(source(entry)),
                    ..Revision::new(row, record, change)?
                },
                None => {
                    let withdrawn = Some(if is_batch { Withdrawal::Hand } else { Withdrawal::Source });
                    let record = row.record()?;
                    Revision { withdrawn, ..Revision::new(row, &record, change)? }
                }
            });
        }

        notes.first_number = Some(records::insert(tx, entity, created, change).await?);
        Ok(records::replace(tx, entity, revisions, change).await?)
    }
}
