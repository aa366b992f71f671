//! Records that their source has dropped without a deleted header. A person decides whether they go,
//! since a source that is being rebuilt looks just the same.

use quick_xml::escape::escape;

use super::permitted;
use super::runs::Reported;
use crate::record::{Cause, RecordNumber};
use crate::registry::lots::harvested::Lists;
use crate::registry::{self, Actor, Error, Registry, Result, blocking};
use crate::store::harvests::sources::{Source, SourceId};
use crate::store::harvests::{list_lots, listings, lists};
use crate::store::lots::parts::{self, Packed};
use crate::store::lots::{self, CHUNK_RECORDS, LotEntry, LotId, LotKind, LotSettings};
use crate::store::records;

const VANISHED: Cause = Cause::warning("vanished");

pub struct Vanished {
    pub number: RecordNumber,
    pub identifier: String,
}

/// The source's live records that no source of its entity lists any more.
pub async fn vanished(registry: &Registry, source: &Source) -> Result<Vec<Vanished>> {
    let db = &registry.store;
    let Some(list) = lists::find(db, source.entity_id, &source.target).await? else { return Ok(Vec::new()) };
    let lists = Lists::around(db, source.entity_id, list.id).await?.ok_or(Error::NotFound)?;
    let mut vanished = Vec::new();
    for some in listings::gone_but_live(db, list.id).await?.chunks(CHUNK_RECORDS) {
        let dropped: Vec<_> =
            some.iter().filter_map(|gone| Some((gone.number?, &*gone.identifier))).collect();
        let listed = lists.still_listing(db, &dropped, None).await?;
        let unlisted = dropped.into_iter().filter(|(number, _)| !listed.contains_key(number));
        vanished
            .extend(unlisted.map(|(number, identifier)| Vanished { number, identifier: identifier.into() }));
    }
    Ok(vanished)
}

/// Each with its title, as a report would list it. Ask for some hundreds at a time.
pub async fn describe_vanished(registry: &Registry, vanished: &[Vanished]) -> Result<Vec<LotEntry>> {
    let numbers: Vec<RecordNumber> = vanished.iter().map(|vanished| vanished.number).collect();
    let rows = records::find_many(&registry.store, &numbers).await?;
    let entry = |(vanished, row): (&Vanished, records::RecordRow)| {
        Ok(LotEntry {
            origin_id: Some(vanished.identifier.clone()),
            title: row.record()?.full_title(),
            number: Some(row.number),
            findings: vec![VANISHED.found().with_detail(row.number.to_string())],
            ..LotEntry::default()
        })
    };
    vanished.iter().zip(rows).map(entry).collect()
}

/// Makes the lot of deleted headers that the source never sent. So it is previewed and undone as any
/// other, and a record that comes back is restored.
pub async fn withdraw_vanished(
    registry: &Registry,
    actor: &Actor,
    id: SourceId,
    auto_apply: bool,
) -> Result<LotId> {
    let source = permitted(&registry.store, actor, id).await?;
    if Reported::latest(&registry.store, id).await?.is_some_and(|latest| latest.is_running()) {
        return Err(Error::refused("harvest-vanished-not-now"));
    }
    let vanished = vanished(registry, &source).await?;
    if vanished.is_empty() {
        return Err(Error::refused("harvest-vanished-none"));
    }
    let file = blocking(move || Packed::new(deleted_headers(&vanished).as_bytes())).await??;

    let (entity, name) = (source.entity_id, &source.plan.name);
    let settings = LotSettings { auto_apply, ..LotSettings::default() };
    let tx = registry.store.write().await?;
    let lot = lots::insert(&tx, entity, actor.user_id(), LotKind::Harvest, name, settings).await?.id;
    list_lots::insert(&tx, lot, lists::find_or_insert(&tx, entity, &source.target).await?).await?;
    parts::insert(&tx, lot, name, true, file).await?;
    registry::lots::submit(&tx, lot).await?;
    tx.commit().await?;
    Ok(lot)
}

fn deleted_headers(vanished: &[Vanished]) -> String {
    let record = |Vanished { identifier, .. }: &Vanished| {
        let identifier = escape(identifier);
        format!("<record><header status='deleted'><identifier>{identifier}</identifier></header></record>\n")
    };
    let records: String = vanished.iter().map(record).collect();
    format!("<?xml version='1.0'?>\n<OAI-PMH><ListRecords>\n{records}</ListRecords></OAI-PMH>")
}
