//! Reads a lot's files into its preview.

use std::time::Duration;

use tokio::sync::mpsc;

use super::digests::{self, Digested, Digests};
use super::harvested::Reading;
use super::matching::{self, Identity};
use super::plan::Planner;
use super::preview::Preview;
use super::{browse, portions};
use crate::import::{self, Batch, Survey};
use crate::record::Cause;
use crate::registry::{Error, Registry, Result, blocking, search};
use crate::store::entities::Entity;
use crate::store::lots::{Lot, LotEntry};

pub const POSSIBLE_DUPLICATE: Cause = Cause::warning("possible-duplicate");

const INDEX_PATIENCE: Duration = Duration::from_secs(10);

/// Three stages run side by side: decoding, planning against the store, and storing the preview.
pub(super) async fn read(preview: &mut Preview, lot: &Lot, files: Vec<import::Input>) -> Result<Survey> {
    let (registry, entity) = (preview.registry.clone(), preview.entity.clone());
    // Just after a start, the preview would otherwise warn of no duplicates.
    search::at_best(&registry, INDEX_PATIENCE).await?;
    let (to_plan, mut decoded) = mpsc::channel(1);
    let (to_store, planned) = mpsc::channel(1);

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
    tokio::try_join!(decoding, planning, preview.add_all(planned))?.0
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
