//! Reading again: a lot whose file is the kept sources of an entity's records, mapped by today's rules.

use rayon::prelude::*;
use tokio::sync::mpsc;

use super::kept::Brought;
use super::plan::Planner;
use super::preview::Preview;
use super::submit;
use crate::import::{self, Context};
use crate::record::{Choices, Field, FieldKind, Incoming, LotOptions, OwnExport, Record, RecordNumber};
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::store::entities::{Entity, EntityId};
use crate::store::lots::{self, CHUNK_RECORDS, LotEntry, LotId, LotKind, LotSettings};
use crate::store::records::{self, RecordRow};

/// Starts reading the entity's records again. With `auto_apply`, nobody is to see the preview.
pub async fn reread(registry: &Registry, actor: &Actor, entity: EntityId, auto_apply: bool) -> Result<LotId> {
    actor.require_manager_of(entity)?;
    let settings = LotSettings { auto_apply, ..LotSettings::default() };
    let tx = registry.store.write().await?;
    let id = lots::insert(&tx, entity, actor.user_id(), LotKind::Reread, "", settings).await?.id;
    submit(&tx, id).await?;
    tx.commit().await?;
    Ok(id)
}

/// Whether some of the entity's records were read by older rules than today's, and not again since.
pub async fn has_older_readings(registry: &Registry, actor: &Actor, entity: EntityId) -> Result<bool> {
    actor.require_member_of(entity)?;
    Ok(lots::any_read_by_older_rules(&registry.store, entity).await?)
}

/// Whether there is anything to read again.
pub async fn has_sources(registry: &Registry, entity: EntityId) -> Result<bool> {
    Ok(lots::any_of_files(&registry.store, entity).await?)
}

/// Three stages run side by side: fetching, mapping, and storing the preview.
pub(super) async fn read(preview: &mut Preview, lot: &lots::Lot) -> Result<()> {
    let (registry, entity) = (preview.registry.clone(), preview.entity.clone());
    let (to_plan, mut fetched) = mpsc::channel(1);
    let (to_store, planned) = mpsc::channel(1);

    let store = &registry.store;
    let fetching = async move {
        let total = records::count(store, Some(lot.entity_id)).await?;
        let (mut last, mut seen) = (RecordNumber::BEFORE_FIRST, 0);
        loop {
            let rows = records::after(store, Some(lot.entity_id), last, CHUNK_RECORDS as u64).await?;
            let Some(row) = rows.last() else { return Ok::<_, Error>(()) };
            (last, seen) = (row.number, seen + rows.len());
            let live = rows.into_iter().filter(|row| row.withdrawn.is_none());
            let wanted = live.map(|row| (row.source(), row)).map(|(source, row)| (row, source));
            let brought = Brought::all(store, wanted.collect()).await?;
            if !brought.is_empty()
                && to_plan.send((brought, (seen as f32 / total as f32).min(1.0))).await.is_err()
            {
                return Ok(());
            }
        }
    };
    let planning = {
        let (registry, lot) = (registry.clone(), lot.clone());
        blocking(move || -> Result<()> {
            let mut positions = 1..;
            while let Some((brought, progress)) = fetched.blocking_recv() {
                let mut entries = Vec::new();
                for of_one_lot in brought {
                    entries.extend(plan(&registry, &entity, &lot, &of_one_lot)?);
                }
                entries.sort_by_key(|entry| entry.number);
                entries
                    .iter_mut()
                    .zip(&mut positions)
                    .for_each(|(entry, position)| entry.position = position);
                // Each record goes on pointing at the source that it has.
                if to_store.blocking_send((entries, Vec::new(), progress)).is_err() {
                    break;
                }
            }
            Ok(())
        })
    };
    tokio::try_join!(fetching, planning, preview.add_all(planned))?.1
}

fn plan(
    registry: &Registry,
    entity: &Entity,
    lot: &lots::Lot,
    brought: &Brought<RecordRow>,
) -> Result<Vec<LotEntry>> {
    let (first, installation) = (&brought.lot.settings, registry.installation.id());
    let context = Context {
        options: &first.read.with_answers_of(&lot.settings.read),
        profile: Some(entity.profile),
        installation: Some(&installation),
        max_bytes: registry.settings.max_upload_bytes,
        keep_sources: false,
    };
    let read = import::read_kept(&brought.sources(), &context)?;
    let options = LotOptions { choices: Choices::default(), overrides: false, ..first.options.clone() };
    let settings = LotSettings { options, keep_hand_edits: true, ..LotSettings::default() };
    let (planner, owner) = (Planner::new(settings, entity.is_approved()), entity.for_settling());
    let planned = |(mut incoming, row): (Incoming, &RecordRow)| {
        let stored = row.record()?;
        keep_what_was_decided(&mut incoming, &stored, &first.options);
        if brought.may_lack_linked_words() {
            keep_stored_words(&mut incoming, &stored);
        }
        let mut entry = planner.decide(incoming, &owner, Some((row, &stored)));
        lot.spare_if_newer(&mut entry, row);
        Ok(entry)
    };
    read.into_par_iter().zip(&brought.things).with_min_len(16).map(planned).collect()
}

/// Only fills the empty fields of text and years, and none with an address.
fn keep_stored_words(incoming: &mut Incoming, stored: &Record) {
    for &field in Field::ALL.iter().filter(|field| field.has_words() || field.kind() == FieldKind::Year) {
        let is_address = field.codes(&incoming.record).iter().any(|value| value.contains("://"));
        if is_address || !field.codes(stored).is_empty() {
            incoming.carried = incoming.carried.without(field);
        }
    }
}

/// The record keeps its identity, and whatever its lot chose for it, even where its source now says more.
fn keep_what_was_decided(
    incoming: &mut Incoming,
    stored: &Record,
    LotOptions { choices: chosen, overrides, .. }: &LotOptions,
) {
    let (own, kept) = (&mut incoming.stated, Choices::of(stored));
    own.rights.take_if(|_| chosen.rights.is_some());
    own.rights_statement.take_if(|_| chosen.rights_statement.is_some());
    own.object_type.take_if(|_| chosen.object_type.is_some());
    own.europeana.take_if(|_| chosen.europeana.is_some());
    // Stating it keeps a link that is only now understood from making an intention a digitised work.
    own.object_type = own.object_type.or(kept.object_type);

    let decided = [
        (Field::OriginId, stored.origin_id.is_some()),
        (Field::OaiId, true),
        (Field::CataloguingLanguage, *overrides && chosen.cataloguing_language.is_some()),
    ];
    for (field, _) in decided.into_iter().filter(|(_, is_decided)| *is_decided) {
        incoming.carried = incoming.carried.without(field);
    }
    incoming.deleted = false;
    // Importing an unedited export of 0.1.0 changes nothing, but reading it again takes all that it says.
    if let Some(OwnExport::FirstUnimarc(as_then_read)) = &mut incoming.own_export {
        **as_then_read = incoming.record.clone();
    }
}
