//! A record with no number is known by what its source said, which no change of the mapping alters.

use std::collections::HashMap;

use rayon::prelude::*;

use super::kept::Brought;
use crate::import::{Kept, ReadRecord, SourceDigest};
use crate::record::{Record, RecordNumber};
use crate::registry::{Registry, Result, blocking};
use crate::store::entities::EntityId;
use crate::store::lots::CHUNK_RECORDS;
use crate::store::records::{self, digests, versions};

pub fn is_unnumbered(record: &Record) -> bool {
    record.origin_id.is_none() && record.oai_id.is_none()
}

/// Identical sources are told apart by their order, so that each finds its own stored twin.
fn stored_form(digest: SourceDigest, occurrence: u32) -> String {
    format!("{}{:032x}-{occurrence}", digests::OF_SOURCE, u128::from_be_bytes(digest))
}

/// The digests of one lot's records.
pub struct Digests {
    occurrences: HashMap<SourceDigest, u32>,
    /// Today's rules may find a number in a source that was stored without one.
    also_of_numbered: bool,
}

impl Digests {
    pub async fn new(registry: &Registry, entity: EntityId) -> Result<Self> {
        replace_older(registry, entity).await?;
        let also_of_numbered = digests::any_of_source(&registry.store, entity).await?;
        Ok(Self { occurrences: HashMap::new(), also_of_numbered })
    }

    /// One answer for each of the lot's next records.
    pub fn of(&mut self, read: &[ReadRecord]) -> Vec<Option<String>> {
        let digest = |ReadRecord { incoming, source, .. }: &ReadRecord| {
            let record = &incoming.record;
            let is_wanted = is_unnumbered(record) || (self.also_of_numbered && record.oai_id.is_none());
            if is_wanted && !incoming.deleted { Kept::new(source).digest() } else { None }
        };
        let digests: Vec<_> = read.par_iter().with_min_len(32).map(digest).collect();
        let mut counted = |digest| {
            let occurrence = self.occurrences.entry(digest).or_default();
            *occurrence += 1;
            stored_form(digest, *occurrence)
        };
        digests.into_iter().map(|digest| digest.map(&mut counted)).collect()
    }
}

/// Gives the entity's records from 0.1.0 the digest of the source that each first came from.
async fn replace_older(registry: &Registry, entity: EntityId) -> Result<()> {
    let mut numbers = digests::of_descriptions(&registry.store, entity).await?;
    numbers.sort_unstable();
    let mut found = Vec::new();
    for some in numbers.chunks(CHUNK_RECORDS) {
        found.extend(of_first_sources(registry, some).await?);
    }
    found.sort_unstable();
    // Twins are numbered in one transaction, lest a crash between them give two the same number.
    let twins: Vec<_> = found.chunk_by(|one, next| one.0 == next.0).collect();
    for some in twins.chunks(CHUNK_RECORDS) {
        let tx = registry.store.write().await?;
        for twins in some {
            for (occurrence, &(digest, number)) in (1..).zip(*twins) {
                digests::set(&tx, number, stored_form(digest, occurrence)).await?;
            }
        }
        tx.commit().await?;
        registry.store.let_others_write().await;
    }
    Ok(())
}

async fn of_first_sources(
    registry: &Registry,
    numbers: &[RecordNumber],
) -> Result<Vec<(SourceDigest, RecordNumber)>> {
    let mut known = versions::of(&registry.store, numbers).await?;
    known.extend(records::find_many(&registry.store, numbers).await?.iter().map(Into::into));
    let first =
        known.iter().filter(|version| version.version == 1).map(|first| (first.number, first.source()));
    let brought = Brought::all(&registry.store, first.collect()).await?;
    blocking(move || {
        let digested = |one: &Brought<RecordNumber>| -> Vec<_> {
            let sources = one.sources().into_par_iter().zip(&one.things);
            sources.filter_map(|(source, &number)| Some((source.digest()?, number))).collect()
        };
        brought.iter().flat_map(digested).collect()
    })
    .await
}
