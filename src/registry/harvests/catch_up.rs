//! Release 0.1.0 kept no listings. They are drawn from its lots, once, before anything depends on them.

use std::collections::HashMap;

use crate::record::RecordNumber;
use crate::registry::lots::harvested::{self, Lists};
use crate::registry::{self, Error, Registry, Result};
use crate::store::entities::EntityId;
use crate::store::harvests::sources::{self, Source};
use crate::store::harvests::{list_lots, listings, lists, runs};
use crate::store::lots::{Lot, LotEntry, Outcome};
use crate::store::records;

pub async fn catch_up(registry: &Registry, entity: EntityId) -> Result<()> {
    let sources = sources::of_entity(&registry.store, entity).await?;
    let mut lots = Vec::new();
    for source in &sources {
        let unlisted = runs::applied_lots_of_no_list(&registry.store, source.id).await?;
        lots.extend(unlisted.into_iter().map(|lot| (lot, source)));
    }
    lots.sort_by_key(|(lot, _)| lot.id);
    for (lot, source) in lots {
        replay(registry, &lot, source).await?;
    }
    Ok(())
}

async fn replay(registry: &Registry, lot: &Lot, source: &Source) -> Result<()> {
    let tx = registry.store.write().await?;
    let list = lists::find_or_insert(&tx, lot.entity_id, &source.target).await?;
    let (_, foreign) = Lists::around(&tx, lot.entity_id, list).await?.ok_or(Error::NotFound)?.by_repository();
    tx.commit().await?;

    for index in 0..lot.chunks {
        let entries = identified(registry, registry::lots::chunk(registry, lot, index).await?).await?;
        let updated = entries.iter().filter(|entry| entry.outcome == Outcome::Updated);
        let updated: Vec<RecordNumber> = updated.filter_map(|entry| entry.number).collect();
        let listings = harvested::listings_of(list, lot.id, &entries);

        let tx = registry.store.write().await?;
        // Two repositories could overwrite each other's record, which is then the later one's.
        listings::unlink(&tx, &foreign, &updated).await?;
        listings::note_standings(&tx, &listings).await?;
        listings::note_records(&tx, &listings).await?;
        tx.commit().await?;
        registry.store.let_others_write().await;
    }
    let tx = registry.store.write().await?;
    list_lots::insert(&tx, lot.id, list).await?;
    Ok(tx.commit().await?)
}

/// Those lots' entries lack their OAI identifiers, which their records have.
async fn identified(registry: &Registry, mut entries: Vec<LotEntry>) -> Result<Vec<LotEntry>> {
    let numbers: Vec<RecordNumber> = entries.iter().filter_map(|entry| entry.number).collect();
    let rows = records::find_many(&registry.store, &numbers).await?;
    let identifiers: HashMap<_, _> = rows.into_iter().map(|row| (row.number, row.oai_id)).collect();
    for entry in &mut entries {
        entry.oai_id = entry.number.and_then(|number| identifiers.get(&number)?.clone());
    }
    Ok(entries)
}
