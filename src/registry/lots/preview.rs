//! A lot's preview, stored a chunk at a time as its reader makes it.

use tokio::sync::mpsc;

use super::read::Read;
use super::{harvested, run};
use crate::import::{self, Survey};
use crate::record::Profile;
use crate::registry::{Registry, Result, blocking};
use crate::store::entities::Entity;
use crate::store::lots::chunks::{self, Chunk};
use crate::store::lots::sources::{self, Sources};
use crate::store::lots::{self, Lot, LotEntry, LotKind, LotState, Outcome, Tally};
use crate::tiers::{Grade, LinkFacts};

/// One chunk's entries, their sources if they bring any, and how far the reading has got, from 0 to 1.
pub type Planned = (Vec<LotEntry>, Vec<Vec<u8>>, f32);

pub struct Preview {
    pub registry: Registry,
    pub entity: Entity,
    job: Read,
    /// The reading was resumed after a later lot had been applied.
    is_overtaken: bool,
    chunks: i64,
    tally: Tally,
}

impl Preview {
    pub async fn new(registry: &Registry, job: Read, lot: &Lot) -> Result<Self> {
        Ok(Self {
            registry: registry.clone(),
            entity: run::entity_of(&registry.store, lot).await?,
            job,
            is_overtaken: lot.kind.has_files() && lots::is_overtaken(&registry.store, lot).await?,
            chunks: 0,
            tally: Tally::default(),
        })
    }

    /// Stores chunks as they come, until they end or the preview is no longer wanted.
    pub async fn add_all(&mut self, mut planned: mpsc::Receiver<Planned>) -> Result<()> {
        while let Some(chunk) = planned.recv().await
            && self.add(chunk).await?
        {
            self.registry.store.let_others_write().await;
        }
        Ok(())
    }

    /// Stores the next chunk, and says whether the preview is still wanted.
    pub async fn add(&mut self, (mut entries, sources, progress): Planned) -> Result<bool> {
        let (lot, index, profile) = (self.job.lot, self.chunks, self.entity.profile);
        // An unchanged record keeps the source that it has.
        let is_kept: Vec<bool> = entries.iter().map(|entry| entry.outcome != Outcome::Unchanged).collect();
        let sources = blocking(move || {
            let kept = sources
                .iter()
                .zip(&is_kept)
                .map(|(source, &is_kept)| if is_kept { &source[..] } else { &[] });
            Sources::new(lot, index, kept)
        });
        let chunk = blocking(move || {
            let tally = count(&entries, profile);
            entries
                .iter_mut()
                .filter(|entry| entry.outcome == Outcome::Unchanged)
                .for_each(|entry| entry.record = None);
            Chunk::new(lot, index, &entries, tally)
        });
        let (chunk, sources) = tokio::try_join!(chunk, sources)?;
        let (chunk, sources) = (chunk?, sources?);

        let Some((tx, lot)) = self.job.lock(&self.registry).await? else { return Ok(false) };
        self.tally += chunk.notes.tally.clone();
        self.chunks += 1;
        chunks::save(&tx, chunk).await?;
        sources::save(&tx, sources).await?;
        lots::update(&tx, Lot { percent: (progress * 100.0) as i64, ..lot }).await?;
        tx.commit().await?;
        Ok(true)
    }

    pub async fn finish(self, survey: Survey) -> Result<()> {
        let Some((tx, mut lot)) = self.job.lock(&self.registry).await? else { return Ok(()) };
        // The later lot may have confirmed records as they were, which leaves no trace in them.
        if lot.settings.auto_apply && self.is_overtaken && self.tally.writes() > self.tally.of(Outcome::New) {
            (lot.settings.auto_apply, lot.summary.notice) = (false, Some("lot-overtaken".into()));
        }
        (lot.chunks, lot.summary.tally, lot.summary.survey) = (self.chunks, self.tally, survey);
        (lot.rules, lot.summary.entity_was_approved) = (import::RULES, Some(self.entity.is_approved()));
        if lot.settings.auto_apply || needs_no_decision(&lot) {
            super::start_applying(&tx, lot).await?;
        } else {
            run::end(&tx, lot, LotState::Previewed).await?;
        }
        Ok(tx.commit().await?)
    }
}

/// A rereading or a harvest that would change nothing has done its work, and must not wait for anybody.
fn needs_no_decision(lot: &Lot) -> bool {
    lot.kind == LotKind::Reread && lot.summary.tally.writes() == 0 || harvested::is_idle(lot)
}

fn count(entries: &[LotEntry], profile: Profile) -> Tally {
    let mut tally = Tally::default();
    for entry in entries {
        tally.add(entry);
        if let Some(record) = entry.record.as_ref().filter(|_| entry.hold.is_none()) {
            let grade = Grade::of(record, profile, &LinkFacts::default());
            *tally.content_tiers.entry(grade.content).or_default() += 1;
            *tally.metadata_tiers.entry(grade.metadata).or_default() += 1;
        }
    }
    tally
}
