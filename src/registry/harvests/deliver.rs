//! A run that has all its pages becomes a lot, whose one file is those pages.

use std::collections::{BTreeSet, HashSet};
use std::hash::{BuildHasher, RandomState};

use super::catch_up::catch_up;
use super::protocol::response;
use super::runs::lock;
use crate::registry::{self, Error, Registry, Result, blocking};
use crate::store::Tx;
use crate::store::harvests::list_lots;
use crate::store::harvests::listings::{self, Listing, Standing};
use crate::store::harvests::lists::{self, ListId};
use crate::store::harvests::pages::{self, Page};
use crate::store::harvests::runs::{self, Run, State};
use crate::store::harvests::sources::Source;
use crate::store::lots::parts::{self, Packed};
use crate::store::lots::{self, Lot, LotId, LotKind};
use crate::xml::Header;

/// A record's page, and its position there.
type Place = (i64, usize);

pub async fn deliver(registry: &Registry, source: &Source, run: Run) -> Result<()> {
    catch_up(registry, source.entity_id).await?;
    let Some(tx) = lock(registry, &run).await? else { return Ok(()) };
    // Left half filled by a crash or a stop.
    if let Some(unfinished) = run.lot_id {
        discard(&tx, unfinished).await?;
    }
    let plan = &source.plan;
    let lot =
        lots::insert(&tx, source.entity_id, run.user_id, LotKind::Harvest, &plan.name, plan.lot.clone())
            .await?;
    let list = lists::find_or_insert(&tx, source.entity_id, &source.target).await?;
    list_lots::insert(&tx, lot.id, list).await?;
    let run = runs::update(&tx, Run { lot_id: Some(lot.id), ..run }).await?;
    tx.commit().await?;

    if !fill(registry, list, lot.id, &plan.name, run).await? {
        let tx = registry.store.write().await?;
        discard(&tx, lot.id).await?;
        tx.commit().await?;
    }
    Ok(())
}

/// False when the run is no longer this job's.
async fn fill(registry: &Registry, list: ListId, lot: LotId, name: &str, run: Run) -> Result<bool> {
    let superseded = superseded(registry, &run).await?;
    for number in 0..run.pages {
        let page = page(registry, &run, number).await?;
        let left_out: HashSet<usize> =
            superseded.range((number, 0)..(number + 1, 0)).map(|place| place.1).collect();
        let (part, listings) = blocking(move || -> Result<_> {
            let document = document(page.unpack()?, &left_out);
            let headers = response::records(&document).filter_map(|record| response::header(&record));
            let listings: Vec<_> = headers.map(|header| listing(list, lot, header)).collect();
            Ok((Packed::new(&document)?, listings))
        })
        .await??;
        let Some(tx) = lock(registry, &run).await? else { return Ok(false) };
        parts::insert(&tx, lot, name, number == 0, part).await?;
        listings::note_standings(&tx, &listings).await?;
        tx.commit().await?;
        registry.store.let_others_write().await;
    }

    let Some(tx) = lock(registry, &run).await? else { return Ok(false) };
    if run.since.is_none() && !run.is_short() {
        listings::note_vanished(&tx, list, lot).await?;
    }
    match receiving(&tx, lot).await? {
        // Nothing new is a success, though an uploaded file with no record would be refused.
        Some(empty) if run.records == 0 => registry::lots::close(&tx, empty, lots::LotState::Applied).await?,
        _ => registry::lots::submit(&tx, lot).await?,
    }
    pages::delete_of(&tx, run.id).await?;
    runs::update(&tx, Run { state: State::Fetched, ..run }).await?;
    tx.commit().await?;
    Ok(true)
}

fn listing(list_id: ListId, noted_in: LotId, Header { identifier, deleted }: Header) -> Listing {
    let standing = if deleted { Standing::Deleted } else { Standing::Listed };
    Listing { list_id, identifier, standing, noted_in, number: None }
}

/// `None` once someone has cancelled the lot.
async fn receiving(tx: &Tx, id: LotId) -> Result<Option<Lot>> {
    Ok(lots::find(tx, id).await?.filter(|lot| lot.state == lots::LotState::Receiving))
}

pub async fn discard(tx: &Tx, id: LotId) -> Result<()> {
    match receiving(tx, id).await? {
        Some(lot) => registry::lots::close(tx, lot, lots::LotState::Cancelled).await,
        None => Ok(()),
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
            Ok(response::records(&page.unpack()?)
                .map(|record| Some(response::header(&record)?.identifier))
                .collect())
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
