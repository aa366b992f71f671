//! A run that has all its pages becomes a lot, whose one file is those pages.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasher, RandomState};

use super::protocol::response;
use super::runs::lock;
use crate::registry::{self, Actor, Error, Registry, Result, blocking, jobs};
use crate::store::harvests::pages::{self, Page};
use crate::store::harvests::runs::{self, Run, State};
use crate::store::harvests::sources::Source;
use crate::store::lots::parts::{self, Packed};
use crate::store::lots::{self, Kind, LotId};

/// A record's page, and its position there.
type Place = (i64, usize);

pub async fn deliver(registry: &Registry, source: &Source, run: Run) -> Result<()> {
    let earlier_lot = run.lot_id;
    let Some(tx) = lock(registry, &run).await? else { return Ok(()) };
    let plan = &source.plan;
    let lot =
        lots::insert(&tx, source.entity_id, run.user_id, Kind::Harvest, &plan.name, plan.lot.clone()).await?;
    let run = runs::update(&tx, Run { lot_id: Some(lot.id), ..run }).await?;
    tx.commit().await?;
    // Left half filled by a crash or a stop.
    if let Some(unfinished) = earlier_lot {
        discard(registry, unfinished).await?;
    }

    let superseded = superseded(registry, &run).await?;
    for number in 0..run.pages {
        let page = page(registry, &run, number).await?;
        let left_out: HashSet<usize> =
            superseded.range((number, 0)..(number + 1, 0)).map(|place| place.1).collect();
        let part = blocking(move || Packed::new(&document(page.unpack()?, &left_out))).await??;
        let Some(tx) = lock(registry, &run).await? else { return discard(registry, lot.id).await };
        parts::insert(&tx, lot.id, &plan.name, number == 0, part).await?;
        tx.commit().await?;
        jobs::let_others_write().await;
    }

    let Some(tx) = lock(registry, &run).await? else { return discard(registry, lot.id).await };
    if run.records == 0 {
        // Nothing new is a success, though an uploaded file with no record would be refused.
        let id = lots::update(&tx, lot.entering(lots::State::Applied, &tx)).await?.id;
        while parts::delete_some(&tx, id).await? {}
    } else {
        registry::lots::submit(&tx, lot.id).await?;
    }
    pages::delete_of(&tx, run.id).await?;
    runs::update(&tx, Run { state: State::Fetched, ..run }).await?;
    Ok(tx.commit().await?)
}

async fn discard(registry: &Registry, lot: LotId) -> Result<()> {
    match registry::lots::cancel(registry, &Actor::operator(None), lot).await {
        Err(Error::Refused(_)) => Ok(()),
        outcome => outcome,
    }
}

async fn page(registry: &Registry, run: &Run, number: i64) -> Result<Page> {
    pages::find(&registry.store, run.id, number).await?.ok_or(Error::NotFound)
}

/// A record edited during the run comes twice, and a lot would reject the later, truer one.
async fn superseded(registry: &Registry, run: &Run) -> Result<BTreeSet<Place>> {
    // Two hashes stand for an identifier, in a fraction of its room.
    let hashers = [RandomState::new(), RandomState::new()];
    let (mut given_later, mut superseded) = (HashSet::new(), BTreeSet::new());
    for number in (0..run.pages).rev() {
        let page = page(registry, run, number).await?;
        let identifiers = blocking(move || -> Result<Vec<_>> {
            Ok(response::records(&page.unpack()?).map(|record| response::identifier(&record)).collect())
        });
        for (position, identifier) in identifiers.await??.into_iter().enumerate().rev() {
            let hashes = identifier.map(|identifier| hashers.each_ref().map(|one| one.hash_one(&identifier)));
            if hashes.is_some_and(|hashes| !given_later.insert(hashes)) {
                superseded.insert((number, position));
            }
        }
    }
    Ok(superseded)
}

/// The page as a document that can follow another in a file.
fn document(xml: Vec<u8>, left_out: &HashSet<usize>) -> Vec<u8> {
    let mut document = b"<?xml version=\"1.0\"?>\n".to_vec();
    if left_out.is_empty() {
        document.extend(xml);
        return document;
    }
    document.extend(b"<ListRecords>");
    for (_, record) in response::records(&xml).enumerate().filter(|(at, _)| !left_out.contains(at)) {
        document.extend(record.bytes);
    }
    document.extend(b"</ListRecords>");
    document
}
