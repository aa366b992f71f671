//! Batch edit: a lot whose file is a list of record numbers.

use std::collections::HashMap;

use super::preview::Preview;
use super::{browse, get, submit};
use crate::import::Input;
use crate::record::{Cause, Edit, Finding, Record, RecordNumber, rules};
use crate::registry::{Actor, Error, Registry, Result};
use crate::store::entities::Entity;
use crate::store::lots::parts::{self, Packed};
use crate::store::lots::{self, Lot, LotEntry, LotId, LotKind, LotSettings, Outcome};
use crate::store::records::{self, RecordRow};
use crate::tiers::LinkFacts;

const NOT_OWN: Cause = Cause::error("not-own-record");

/// Previews one edit of these records, which must be of one entity.
pub async fn edit(
    registry: &Registry,
    actor: &Actor,
    mut numbers: Vec<RecordNumber>,
    edit: Edit,
) -> Result<LotId> {
    numbers.sort_unstable();
    numbers.dedup();
    let first = records::find(&registry.store, numbers.first().copied().unwrap_or_default()).await?;
    let entity = first.ok_or_else(|| Error::refused("batch-needs-records"))?.entity_id;
    actor.require_member_of(entity)?;

    let list = Packed::new(&numbers.iter().flat_map(|number| number.0.to_le_bytes()).collect::<Vec<u8>>())?;

    let tx = registry.store.write().await?;
    let id = lots::insert(
        &tx,
        entity,
        actor.user_id(),
        LotKind::Batch,
        "",
        LotSettings { edit, ..LotSettings::default() },
    )
    .await?
    .id;
    parts::insert(&tx, id, "", true, list).await?;
    submit(&tx, id).await?;
    tx.commit().await?;
    Ok(id)
}

/// The stored records that a past lot brought, changed or not.
pub async fn records_of(registry: &Registry, actor: &Actor, id: LotId) -> Result<Vec<RecordNumber>> {
    let lot = get(registry, actor, id).await?;
    let mut numbers = Vec::new();
    for index in 0..lot.chunks {
        let entries = browse::chunk(registry, &lot, index).await?;
        numbers.extend(
            entries
                .iter()
                .filter(|entry| entry.outcome != Outcome::Rejected)
                .filter_map(|entry| entry.number),
        );
    }
    Ok(numbers)
}

pub(super) async fn read(preview: &mut Preview, lot: &Lot, files: Vec<Input>) -> Result<()> {
    let mut list = Vec::new();
    for mut input in files {
        std::io::Read::read_to_end(&mut input.file, &mut list)?;
    }
    let numbers: Vec<RecordNumber> =
        list.as_chunks().0.iter().copied().map(i64::from_le_bytes).map(RecordNumber).collect();
    let mut position = 0;
    while let Some(left) = numbers.get(position as usize..).filter(|left| !left.is_empty()) {
        let some = records::first_batch(&preview.registry.store, left).await?;
        let rows = records::find_many(&preview.registry.store, some).await?;
        let own: HashMap<RecordNumber, &RecordRow> =
            rows.iter().filter(|row| row.entity_id == lot.entity_id).map(|row| (row.number, row)).collect();
        let mut entries = Vec::new();
        for number in some {
            position += 1;
            let entry = match own.get(number) {
                Some(row) => plan(row, &lot.settings.edit, &preview.entity)?,
                None => LotEntry {
                    findings: vec![NOT_OWN.found().with_detail(number.to_string())],
                    ..LotEntry::default()
                },
            };
            entries.push(LotEntry { position, ..entry });
        }
        if !preview.add((entries, Vec::new(), position as f32 / numbers.len() as f32)).await? {
            break;
        }
    }
    Ok(())
}

fn plan(row: &RecordRow, edit: &Edit, entity: &Entity) -> Result<LotEntry> {
    let before = row.record()?;
    let mut record = before.clone();
    let not_done = edit.apply(&mut record);
    let reasons = take_suggestions(&mut record, row, edit, entity);
    let errors: Vec<Finding> = rules::check(&record).into_iter().filter(Finding::rejects).collect();
    let (outcome, record, findings) = match () {
        () if row.withdrawn.is_some() => (Outcome::Unchanged, None, Vec::new()),
        () if edit.withdraw => (Outcome::Withdrawn, None, Vec::new()),
        () if !errors.is_empty() => (Outcome::Rejected, None, errors),
        () if record == before => (Outcome::Unchanged, Some(record), not_done),
        () => (Outcome::Updated, Some(record), [reasons, not_done].concat()),
    };
    Ok(LotEntry {
        title: before.full_title(),
        origin_id: before.origin_id,
        outcome,
        number: Some(row.number),
        version: row.version,
        hold: record.as_ref().and_then(|record| record.hold(entity.is_approved())),
        record,
        findings,
        ..LotEntry::default()
    })
}

/// Returns the reasons, for the preview to show.
fn take_suggestions(record: &mut Record, row: &RecordRow, edit: &Edit, entity: &Entity) -> Vec<Finding> {
    if edit.manifest_pictures {
        LinkFacts::read(row.link_facts.as_deref()).add_pictures_to(record);
    }
    edit.public_domain.then(|| entity.copyright().mark(record)).flatten().into_iter().collect()
}
