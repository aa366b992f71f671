//! Takes a lot back: withdraws what it made, and restores what it changed, unless changed again since.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::run::{self, Pass, Step};
use super::subject;
use crate::record::RecordNumber;
use crate::registry::jobs::Job;
use crate::registry::{Registry, Result};
use crate::store::Db;
use crate::store::lots::chunks::Notes;
use crate::store::lots::{self, LotEntry, LotId, LotState, Outcome, Tally};
use crate::store::records::versions::{self, Version};
use crate::store::records::{self, Change, How, RecordRow, Revision, Withdrawal};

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

    async fn give_up(self, registry: Registry, _: String) -> Result<()> {
        let tx = registry.store.write().await?;
        if let Some(mut lot) = lots::find(&tx, self.0).await?.filter(|lot| lot.state == LotState::Undoing) {
            lot.summary.error = Some("lot-undo-failed".into());
            run::end(&tx, lot, LotState::Stopped).await?;
        }
        Ok(tx.commit().await?)
    }
}

/// A record that a lot wrote, and that no undo has yet taken back.
pub struct Written<'a> {
    pub entry: &'a LotEntry,
    row: RecordRow,
    /// The record as the lot found it; `None` if the lot made it.
    before: Option<Version>,
    /// The later changes that stand in an undo's way, each by its lot, or `None` for one made by hand.
    pub obstacles: Vec<Option<LotId>>,
}

impl<'a> Written<'a> {
    pub async fn all(db: &Db, lot: LotId, entries: &'a [LotEntry]) -> Result<Vec<Self>> {
        let mut rows = run::rows_of(db, entries).await?;
        let changed: Vec<RecordNumber> =
            rows.values().filter(|row| row.version > 1).map(|row| row.number).collect();
        let mut histories: HashMap<RecordNumber, Vec<Version>> = HashMap::new();
        for version in versions::of(db, &changed).await? {
            histories.entry(version.number).or_default().push(version);
        }
        let written = |entry: &'a LotEntry| {
            let row = rows.remove(&entry.number?)?;
            Self::new(lot, entry, histories.remove(&row.number).unwrap_or_default(), row)
        };
        Ok(entries.iter().filter(|entry| entry.outcome.writes()).filter_map(written).collect())
    }

    fn new(lot: LotId, entry: &'a LotEntry, mut history: Vec<Version>, row: RecordRow) -> Option<Self> {
        history.push(Version::from(&row));
        let (earlier, since) = history.split_at(history.partition_point(|old| old.version <= entry.version));
        let (as_left, later) = since.split_first()?;
        let undoes = |version: &Version, lot| version.changed_how == How::Undo && version.changed_in == lot;
        let is_gone = entry.outcome == Outcome::New && row.withdrawn.is_some();
        if is_gone || later.iter().any(|version| undoes(version, Some(lot))) {
            return None;
        }
        let mut obstacles = Vec::new();
        // A later change that has itself been undone leaves the record as this lot left it.
        if as_left.document != row.document || as_left.withdrawn != row.withdrawn {
            obstacles.extend(later.iter().map(|version| version.changed_in));
            obstacles.sort_unstable();
            obstacles.dedup();
            let stands = |&other: &Option<LotId>| !later.iter().any(|version| undoes(version, other));
            if obstacles.iter().any(stands) {
                obstacles.retain(stands);
            }
        }
        Some(Self { entry, row, before: earlier.last().cloned(), obstacles })
    }

    pub fn was_made(&self) -> bool {
        self.before.is_none()
    }

    fn taken_back(self) -> Result<Revision> {
        let withdrawn = || Version { withdrawn: Some(Withdrawal::Undo), ..Version::from(&self.row) };
        let wanted = self.before.unwrap_or_else(withdrawn);
        Ok(Revision {
            document: (&wanted.record()?).into(),
            withdrawn: wanted.withdrawn,
            source: wanted.source(),
            hand_fields: wanted.hand_fields.0,
            row: self.row,
        })
    }
}

struct Undoing;

impl Pass for Undoing {
    const DURING: LotState = LotState::Undoing;
    const AFTER: LotState = LotState::Undone;

    fn concerns(tally: &Tally) -> bool {
        tally.writes() > 0
    }

    fn prepare(_: &[LotEntry]) -> Self {
        Self
    }

    async fn write(self, Step { tx, lot, entity, entries }: Step<'_>, notes: &mut Notes) -> Result<()> {
        let can_go = |written: &Written| {
            written.obstacles.is_empty() || (written.was_made() && lot.summary.withdraws_anyway)
        };
        let (going, left): (Vec<_>, Vec<_>) =
            Written::all(tx, lot.id, entries).await?.into_iter().partition(can_go);
        notes.not_undone = left.iter().map(|written| written.entry.position).collect();
        let revisions = going.into_iter().map(Written::taken_back).collect::<Result<_>>()?;
        let change = Change { how: How::Undo, by: lot.undone_by, lot: Some(lot.id) };
        Ok(records::replace(tx, entity, revisions, change).await?)
    }
}
