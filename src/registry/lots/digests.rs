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

/// What one record can be found by.
#[derive(Default)]
pub struct Digested {
    pub own: Option<String>,
    /// Where 0.1.0 kept something else of the same source. It says less, so it is never stored.
    pub former: Option<String>,
}

#[derive(Default)]
struct Occurrences(HashMap<SourceDigest, u32>);

impl Occurrences {
    fn count(&mut self, digest: SourceDigest) -> String {
        let occurrence = self.0.entry(digest).or_default();
        *occurrence += 1;
        stored_form(digest, *occurrence)
    }
}

/// The digests of one lot's records.
pub struct Digests {
    own: Occurrences,
    former: Occurrences,
    /// Some of the entity's records have one. Today's rules may find a number in such a record's source.
    any_is_stored: bool,
}

impl Digests {
    pub async fn new(registry: &Registry, entity: EntityId) -> Result<Self> {
        replace_older(registry, entity).await?;
        let any_is_stored = digests::any_of_source(&registry.store, entity).await?;
        Ok(Self { own: Occurrences::default(), former: Occurrences::default(), any_is_stored })
    }

    /// One answer for each of the lot's next records.
    pub fn of(&mut self, read: &[ReadRecord]) -> Vec<Digested> {
        let digest = |read: &ReadRecord| {
            let record = &read.incoming.record;
            let is_wanted = is_unnumbered(record) || (self.any_is_stored && record.oai_id.is_none());
            let own = (is_wanted && !read.incoming.deleted).then(|| Kept::new(&read.source).digest())??;
            Some((own, self.any_is_stored.then(|| read.former_digest()).flatten()))
        };
        let digests: Vec<_> = read.par_iter().with_min_len(32).map(digest).collect();
        let mut counted = |(own, former): (SourceDigest, Option<SourceDigest>)| Digested {
            own: Some(self.own.count(own)),
            former: former.filter(|&former| former != own).map(|former| self.former.count(former)),
        };
        digests.into_iter().map(|digests| digests.map(&mut counted).unwrap_or_default()).collect()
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
