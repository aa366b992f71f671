//! Does what the preview said, to every record that is still as the preview found it.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::cleanup::Purge;
use super::matching::{self, Identity};
use super::run::{self, Pass, Step};
use super::{harvested, subject};
use crate::registry::jobs::{self, Job};
use crate::registry::{Registry, Result};
use crate::store::Tx;
use crate::store::lots::chunks::Notes;
use crate::store::lots::{self, Lot, LotEntry, LotId, LotKind, LotState, Outcome, Tally};
use crate::store::records::{
    self, Change, Document, How, Key, NewRecord, Revision, Source, Withdrawal, versions,
};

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

    async fn give_up(self, registry: Registry, _: String) -> Result<()> {
        let tx = registry.store.write().await?;
        if let Some(mut lot) = lots::find(&tx, self.0).await?.filter(|lot| lot.state == LotState::Applying) {
            lot.summary.error = Some("lot-apply-failed".into());
            stop(&tx, lot).await?;
        }
        Ok(tx.commit().await?)
    }
}

/// Ends a lot at the chunks that it has applied so far.
pub async fn stop(tx: &Tx, lot: Lot) -> Result<()> {
    let lot = run::recounted(tx, Lot { chunks: lot.next_chunk, ..lot }).await?;
    let lot = lots::update(tx, lot.entering(LotState::Stopped, tx)).await?;
    jobs::enqueue(tx, Purge(lot.id)).await
}

/// The documents to store.
struct Applying {
    made: Vec<Document>,
    /// By their entries' positions.
    revised: HashMap<i64, Document>,
}

fn new_records(entries: &[LotEntry]) -> impl Iterator<Item = (&LotEntry, &crate::record::Record)> {
    entries
        .iter()
        .filter(|entry| entry.outcome == Outcome::New)
        .filter_map(|entry| Some((entry, entry.record.as_ref()?)))
}

impl Pass for Applying {
    const DURING: LotState = LotState::Applying;
    const AFTER: LotState = LotState::Applied;

    fn concerns(tally: &Tally) -> bool {
        tally.read() > tally.rejected()
    }

    fn prepare(entries: &[LotEntry]) -> Self {
        let updated = entries.iter().filter(|entry| entry.outcome == Outcome::Updated);
        Self {
            made: new_records(entries).map(|(_, record)| record.into()).collect(),
            revised: updated
                .filter_map(|entry| Some((entry.position, entry.record.as_ref()?.into())))
                .collect(),
        }
    }

    async fn write(mut self, step: Step<'_>, notes: &mut Notes) -> Result<()> {
        notes.skipped.extend(no_longer_true(&step).await?);
        let Step { tx, lot, entity, entries } = step;
        let how = match lot.kind {
            LotKind::Upload | LotKind::Harvest => How::Lot,
            LotKind::Batch => How::Batch,
            LotKind::Reread => How::Reread,
        };
        let change = Change { how, by: lot.user_id, lot: Some(lot.id) };
        let source = |entry: &LotEntry| Source { lot: lot.id, position: entry.position };

        let identities: Vec<Identity> = new_records(entries)
            .map(|(entry, record)| Identity::new(None, record, entry.digest.as_deref()))
            .collect();
        let made_meanwhile = matching::find(tx, lot, &identities).await?;
        let mut created = Vec::new();
        for (((entry, _), document), rival) in new_records(entries).zip(self.made).zip(made_meanwhile) {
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

        let mut rows = run::rows_of(tx, entries).await?;
        let spared = harvested::listed_since(tx, lot, entries).await?;
        rows.retain(|number, _| !spared.contains(number));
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
            revisions.push(match entry.record.as_ref().zip(self.revised.remove(&entry.position)) {
                // It changes no field that was edited by hand, so there is nothing to compare.
                Some((_, document)) if how == How::Reread => Revision {
                    document,
                    withdrawn: None,
                    hand_fields: row.hand_fields.0.clone(),
                    source: row.source(),
                    row,
                },
                Some((record, document)) if how == How::Batch => {
                    Revision::prepared(row, record, document, change)?
                }
                Some((record, document)) => Revision {
                    withdrawn: None,
                    source: Some(source(entry)),
                    ..Revision::prepared(row, record, document, change)?
                },
                None => {
                    let withdrawn =
                        Some(if how == How::Batch { Withdrawal::Hand } else { Withdrawal::Source });
                    let record = row.record()?;
                    Revision { withdrawn, ..Revision::new(row, &record, change)? }
                }
            });
        }

        notes.first_number = Some(records::insert(tx, entity, created, change).await?);
        Ok(records::replace(tx, entity, revisions, change).await?)
    }
}

/// The positions of the entries that write nothing, and that the preview now counts wrongly.
async fn no_longer_true(&Step { tx, lot, entries, .. }: &Step<'_>) -> Result<Vec<i64>> {
    let idle =
        || entries.iter().filter(|entry| matches!(entry.outcome, Outcome::Unchanged | Outcome::Absent));
    let versions = versions::latest(tx, idle().filter_map(|entry| entry.number).collect()).await?;

    let unmatched = idle().filter(|entry| entry.number.is_none());
    let absent: Vec<&str> = unmatched.filter_map(|entry| entry.origin_id.as_deref()).collect();
    let mut made_since = HashSet::new();
    for key in [Key::OriginId, Key::OaiId] {
        let rows = records::by_keys(tx, lot.entity_id, key, &absent).await?;
        let live = rows.iter().filter(|row| row.withdrawn.is_none() && lot.predates(row));
        made_since.extend(live.filter_map(|row| key.of(row)).map(str::to_owned));
    }

    let has_changed = |entry: &&LotEntry| match entry.number {
        Some(number) => versions.get(&number) != Some(&entry.version),
        None => entry.origin_id.as_ref().is_some_and(|id| made_since.contains(id)),
    };
    Ok(idle().filter(has_changed).map(|entry| entry.position).collect())
}
