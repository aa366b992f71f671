//! Looking into lots: their lists, their findings as a spreadsheet, and their rejected records.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufWriter;

use crate::i18n::Locale;
use crate::import;
use crate::record::{Coded, Record, RecordNumber};
use crate::registry::duplicates::{self, Match};
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::sheet::{Cell, SheetFormat, Table};
use crate::store::entities::{self, Entity, EntityId};
use crate::store::lots::{self, EntryList, Lot, LotEntry, LotState, Outcome, chunks, sources};
use crate::store::records::{self, Source, versions};

/// A page of the actor's entity's lots, or of everyone's, and how many there are.
pub async fn list(
    registry: &Registry,
    actor: &Actor,
    offset: u64,
    most: u64,
) -> Result<(Vec<(Lot, Entity)>, u64)> {
    let entity = match actor.working_entity() {
        Err(Error::NoEntity) => None,
        entity => Some(entity?.id),
    };
    let entities: HashMap<_, _> =
        entities::all(&registry.store).await?.into_iter().map(|entity| (entity.id, entity)).collect();
    let page = lots::list(&registry.store, entity, offset, most).await?.into_iter();
    let page = page.filter_map(|lot| entities.get(&lot.entity_id).cloned().map(|entity| (lot, entity)));
    Ok((page.collect(), lots::count(&registry.store, entity).await?))
}

/// Having the [`Lot`] is the permission: only [`super::get`] hands one out.
pub async fn chunk(registry: &Registry, lot: &Lot, index: i64) -> Result<Vec<LotEntry>> {
    let chunk = chunks::get(&registry.store, lot.id, index).await?;
    Ok(blocking(move || chunk.entries()).await??)
}

pub struct Listed {
    pub entry: LotEntry,
    /// For an update, the record as the preview found it.
    pub before: Option<Record>,
    pub matches: Vec<Match>,
}

/// For each entry that brings a record, other entities' records of the same edition.
pub(super) async fn matches(
    registry: &Registry,
    entity: EntityId,
    entries: &[LotEntry],
) -> Result<Vec<Vec<Match>>> {
    fn brought(entry: &LotEntry) -> Option<(Option<RecordNumber>, &Record)> {
        Some((entry.number, entry.record.as_ref().filter(|_| entry.outcome.writes())?))
    }
    let records: Vec<_> = entries.iter().filter_map(brought).collect();
    let mut found = duplicates::find(registry, entity, &records).await?.into_iter();
    Ok(entries.iter().map(|entry| brought(entry).and_then(|_| found.next()).unwrap_or_default()).collect())
}

/// One page of a list. Only the chunks that the page falls in are unpacked.
pub async fn entries(
    registry: &Registry,
    lot: &Lot,
    list: &EntryList,
    mut offset: u64,
    most: usize,
) -> Result<Vec<Listed>> {
    let mut page = Vec::new();
    for (tally, index) in chunks::tallies(&registry.store, lot).await?.iter().zip(0..) {
        let length = tally.length_of(list);
        if length > offset && page.len() < most {
            let listed = chunk(registry, lot, index).await?.into_iter().filter(|entry| entry.is_in(list));
            page.extend(listed.skip(offset as usize).take(most - page.len()));
        }
        offset = offset.saturating_sub(length);
    }

    let updated: Vec<RecordNumber> = page
        .iter()
        .filter(|entry| entry.outcome == Outcome::Updated)
        .filter_map(|entry| entry.number)
        .collect();
    let mut known = versions::of(&registry.store, &updated).await?;
    known.extend(records::find_many(&registry.store, &updated).await?.iter().map(Into::into));
    let matches = matches(registry, lot.entity_id, &page).await?;
    let listed = |(entry, matches): (LotEntry, _)| {
        let before = known
            .iter()
            .find(|version| (Some(version.number), version.version) == (entry.number, entry.version));
        Ok(Listed { before: before.map(versions::Version::record).transpose()?, entry, matches })
    };
    page.into_iter().zip(matches).map(listed).collect()
}

/// One of the records that a preview would write, with a link if any has one.
pub async fn sample_record(registry: &Registry, lot: &Lot) -> Result<Option<Record>> {
    if lot.state != LotState::Previewed {
        return Ok(None);
    }
    let tallies = chunks::tallies(&registry.store, lot).await?;
    let Some((_, index)) = tallies.iter().zip(0..).find(|(tally, _)| tally.writes() > 0) else {
        return Ok(None);
    };
    let records = chunk(registry, lot, index).await?.into_iter().filter_map(|entry| entry.record);
    Ok(records.min_by_key(|record| !record.links.reach_the_object()))
}

pub async fn findings_file(registry: &Registry, lot: &Lot, locale: Locale) -> Result<File> {
    let headers = [
        "lot-position",
        "field-origin_id",
        "field-title",
        "lot-result",
        "lot-severity",
        "lot-code",
        "difference-field",
        "lot-finding",
    ];
    let file = BufWriter::new(registry.settings.scratch_file()?);
    let mut table = Table::new(file, SheetFormat::Csv, locale, headers.map(|key| locale.text(key)))?;
    for index in 0..lot.chunks {
        let entries = chunk(registry, lot, index).await?;
        table = blocking(move || {
            for (entry, finding) in
                entries.iter().flat_map(|entry| entry.findings.iter().map(move |finding| (entry, finding)))
            {
                table.row([
                    Cell::from(entry.position),
                    entry.origin_id.as_deref().unwrap_or_default().into(),
                    entry.title.as_str().into(),
                    entry.outcome.label(locale).into(),
                    locale.text(if finding.rejects() { "lot-error" } else { "lot-warning" }).into(),
                    finding.cause.code.as_ref().into(),
                    finding.location().unwrap_or_default().into(),
                    finding.message().text(locale).into(),
                ])?;
            }
            Ok::<_, Error>(table)
        })
        .await??;
    }
    Ok(table.finish()?.into_inner().map_err(std::io::Error::from)?)
}

/// The rejected records as they came, and the extension that suits the file.
pub async fn rejected_file(registry: &Registry, lot: &Lot) -> Result<(File, &'static str)> {
    let (sender, mut receiver) = tokio::sync::mpsc::channel(8);
    let mut file = BufWriter::new(registry.settings.scratch_file()?);
    let writing = blocking(move || -> Result<_> {
        let extension =
            import::write_sources(&mut std::iter::from_fn(|| receiver.blocking_recv()), &mut file)?;
        Ok((file.into_inner().map_err(std::io::Error::from)?, extension))
    });
    let fetching = async move {
        for (_, index) in chunks::tallies(&registry.store, lot)
            .await?
            .iter()
            .zip(0..)
            .filter(|(tally, _)| tally.rejected() > 0)
        {
            let rejected = chunk(registry, lot, index)
                .await?
                .into_iter()
                .filter(|entry| entry.outcome == Outcome::Rejected);
            let wanted: Vec<_> =
                rejected.map(|entry| Some(Source { lot: lot.id, position: entry.position })).collect();
            for source in sources::get(&registry.store, &wanted).await?.into_iter().flatten() {
                // The writer hangs up only when it fails, and then reports why.
                _ = sender.send(source).await;
            }
        }
        Ok(())
    };
    tokio::try_join!(writing, fetching)?.0
}
