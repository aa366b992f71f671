//! Reads a lot into its preview. Nothing but the lot itself is written.

use serde::{Deserialize, Serialize};
use tokio::sync::mpsc;

use super::digests::{self, Digested, Digests};
use super::harvested::{self, Reading};
use super::matching::{self, Identity};
use super::plan::Planner;
use super::{batch, browse, files, portions, reread, run, subject};
use crate::i18n::Message;
use crate::import::{self, Batch, Survey};
use crate::record::{Cause, Profile};
use crate::registry::jobs::Job;
use crate::registry::{Error, Registry, Result, blocking};
use crate::store::Tx;
use crate::store::entities::Entity;
use crate::store::lots::chunks::{self, Chunk};
use crate::store::lots::sources::{self, Sources};
use crate::store::lots::{self, Lot, LotEntry, LotId, LotKind, LotState, Outcome, Tally};
use crate::tiers::{Grade, LinkFacts};

pub const POSSIBLE_DUPLICATE: Cause = Cause::warning("possible-duplicate");

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Read {
    pub lot: LotId,
    pub reading: i64,
}

impl Job for Read {
    const KIND: &str = "read-lot";
    const ATTEMPTS: i64 = 4;

    fn subject(&self) -> String {
        subject(self.lot)
    }

    async fn run(self, registry: Registry) -> Result<()> {
        let Some(lot) = lots::find(&registry.store, self.lot).await?.filter(|lot| self.is_wanted(lot)) else {
            return Ok(());
        };
        let entity = run::entity_of(&registry.store, &lot).await?;
        let files = files::load(&registry, lot.id).await?;
        let is_overtaken = lot.kind.has_files() && lots::is_overtaken(&registry.store, &lot).await?;
        let (chunks, tally) = Default::default();
        let mut preview =
            Preview { registry: registry.clone(), job: self, entity, is_overtaken, chunks, tally };
        let survey = match lot.kind {
            LotKind::Batch => batch::read(&mut preview, &lot, files).await.map(|()| Survey::default()),
            LotKind::Reread => reread::read(&mut preview, &lot).await.map(|()| Survey::default()),
            LotKind::Upload | LotKind::Harvest => read_files(&mut preview, &lot, files).await,
        };
        match survey {
            Ok(survey) => preview.finish(survey).await,
            Err(Error::Refused(why)) => self.fail(&registry, why).await,
            Err(error) => Err(error),
        }
    }

    async fn give_up(self, registry: Registry, _: String) -> Result<()> {
        self.fail(&registry, "lot-server-failed".into()).await
    }
}

impl Read {
    fn is_wanted(self, lot: &Lot) -> bool {
        lot.state == LotState::Reading && lot.reading == self.reading
    }

    /// `None` once the lot has been cancelled or is being read again.
    async fn lock(self, registry: &Registry) -> Result<Option<(Tx, Lot)>> {
        let tx = registry.store.write().await?;
        Ok(lots::find(&tx, self.lot).await?.filter(|lot| self.is_wanted(lot)).map(|lot| (tx, lot)))
    }

    async fn fail(self, registry: &Registry, why: Message) -> Result<()> {
        let Some((tx, mut lot)) = self.lock(registry).await? else { return Ok(()) };
        (lot.chunks, lot.summary.error) = (0, Some(why));
        run::end(&tx, lot, LotState::Failed).await?;
        Ok(tx.commit().await?)
    }
}

/// A preview being written.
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
    /// Stores the next chunk, and says whether the preview is still wanted.
    pub async fn add(
        &mut self,
        mut entries: Vec<LotEntry>,
        sources: Vec<Vec<u8>>,
        progress: f32,
    ) -> Result<bool> {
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

    async fn finish(self, survey: Survey) -> Result<()> {
        let Some((tx, mut lot)) = self.job.lock(&self.registry).await? else { return Ok(()) };
        // The later lot may have confirmed records as they were, which leaves no trace in them.
        if lot.settings.auto_apply && self.is_overtaken && self.tally.writes() > self.tally.of(Outcome::New) {
            (lot.settings.auto_apply, lot.summary.notice) = (false, Some("lot-overtaken".into()));
        }
        (lot.chunks, lot.summary.tally, lot.summary.survey) = (self.chunks, self.tally, survey);
        (lot.rules, lot.summary.entity_was_approved) = (import::RULES, Some(self.entity.is_approved()));
        // One that finds nothing to change has done its work, and the offer to read again must go.
        let is_idle_rereading = lot.kind == LotKind::Reread && lot.summary.tally.writes() == 0;
        if lot.settings.auto_apply || is_idle_rereading || harvested::is_idle(&lot) {
            super::start_applying(&tx, lot).await?;
        } else {
            run::end(&tx, lot, LotState::Previewed).await?;
        }
        Ok(tx.commit().await?)
    }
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

/// Three stages run side by side: decoding, planning against the store, and storing the preview.
async fn read_files(preview: &mut Preview, lot: &Lot, files: Vec<import::Input>) -> Result<Survey> {
    let (registry, entity) = (preview.registry.clone(), preview.entity.clone());
    let (to_plan, mut decoded) = mpsc::channel(1);
    let (to_store, mut planned) = mpsc::channel(1);

    let (options, profile, shared) = (lot.settings.read.clone(), entity.profile, registry.clone());
    let owner = entity.id;
    let decoding = blocking(move || {
        let installation = shared.installation.id();
        let context = import::Context {
            options: &options,
            profile: Some(profile),
            installation: Some(&installation),
            max_bytes: shared.settings.max_upload_bytes,
            keep_sources: true,
        };
        portions::read(&shared.store, owner, files, &context, &to_plan)
    });
    let mut planner = Planner::new(lot.settings.0.clone(), entity.is_approved());
    let mut harvest = Reading::of(&registry.store, lot).await?;
    let mut digests = Digests::new(&registry, entity.id).await?;
    let planning = async move {
        while let Some(Batch { entries: read, progress }) = decoded.recv().await {
            let digested;
            (digests, digested) = blocking(move || {
                let found = digests.of(&read);
                (digests, (read, found))
            })
            .await?;
            let (mut entries, sources): (Vec<LotEntry>, _);
            (planner, entries, sources) =
                plan(&registry, &entity, lot.clone(), planner, &mut harvest, digested).await?;
            let matches = browse::matches(&registry, entity.id, &entries).await?;
            for (entry, _) in entries.iter_mut().zip(matches).filter(|(_, matches)| !matches.is_empty()) {
                entry.findings.push(POSSIBLE_DUPLICATE.found());
            }
            if to_store.send((entries, sources, progress)).await.is_err() {
                break;
            }
        }
        Ok::<_, Error>(())
    };
    let storing = async move {
        while let Some((entries, sources, progress)) = planned.recv().await
            && preview.add(entries, sources, progress).await?
        {
            preview.registry.store.let_others_write().await;
        }
        Ok(())
    };
    tokio::try_join!(decoding, planning, storing)?.0
}

async fn plan(
    registry: &Registry,
    entity: &Entity,
    lot: Lot,
    mut planner: Planner,
    harvest: &mut Option<Reading>,
    (mut read, digests): (Vec<import::ReadRecord>, Vec<Digested>),
) -> Result<(Planner, Vec<LotEntry>, Vec<Vec<u8>>)> {
    let identities: Vec<Identity> = (read.iter().zip(&digests))
        .map(|(entry, digest)| {
            Identity::new(entry.incoming.rnod_number, &entry.incoming.record, digest.own.as_deref())
                .or_formerly(digest.former.as_deref())
        })
        .collect();
    let mut stored = matching::find(&registry.store, &lot, &identities).await?;
    if let Some(harvest) = harvest {
        harvest.before_planning(&registry.store, &mut read, &mut stored).await?;
    }
    let owner = entity.for_settling();
    let (planner, mut entries, sources) = blocking(move || -> Result<_> {
        let (mut entries, mut sources) = (Vec::new(), Vec::new());
        for ((entry, digest), row) in read.into_iter().zip(digests).zip(&stored) {
            let digest = digest.own.filter(|_| digests::is_unnumbered(&entry.incoming.record));
            let mut planned = LotEntry { digest, ..planner.plan(*entry.incoming, &owner, row.as_ref())? };
            if let Some(row) = row {
                lot.spare_if_newer(&mut planned, row);
            }
            entries.push(planned);
            sources.push(entry.source);
        }
        Ok((planner, entries, sources))
    })
    .await??;
    if let Some(harvest) = harvest {
        harvest.after_planning(&registry.store, &mut entries).await?;
    }
    Ok((planner, entries, sources))
}
