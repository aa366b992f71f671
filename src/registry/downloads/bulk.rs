//! Many records as one file: one batch is fetched while the one before is rendered, on all cores.

use std::collections::hash_map::{Entry, HashMap};
use std::io::{self, Write};

use rayon::prelude::*;
use tokio::sync::mpsc;

use super::{Census, installation, sources};
use crate::export::{Format, Item, Renderer, Source, Tally, Writer};
use crate::i18n::{Locale, Message};
use crate::record::{Record, RecordNumber};
use crate::registry::publication::addresses;
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::search::Status;
use crate::store::entities::{self, Entity, EntityId};
use crate::store::records::{self, BriefRow};

const BATCH: usize = 500;

pub enum Scope {
    All,
    Entity(Box<Entity>),
    /// Records that are not the actor's are passed over.
    Numbers(Vec<RecordNumber>),
}

impl Scope {
    /// The entity with this code, or all with none.
    pub async fn by_code(registry: &Registry, actor: &Actor, code: Option<&str>) -> Result<Self> {
        let Some(code) = code else {
            return actor.require_admin().map(|()| Self::All);
        };
        let entity = entities::by_code(&registry.store, code).await?;
        let entity =
            entity.ok_or_else(|| Error::refused(Message::new("error-unknown-entity").with("code", code)))?;
        actor.require_member_of(entity.id).map(|()| Self::Entity(entity.into()))
    }

    pub fn entity(&self) -> Option<&Entity> {
        match self {
            Self::Entity(entity) => Some(entity),
            Self::All | Self::Numbers(_) => None,
        }
    }
}

pub struct Download {
    pub registry: Registry,
    pub actor: Actor,
    pub scope: Scope,
    pub format: Format,
    pub locale: Locale,
}

pub struct Written<W> {
    pub out: W,
    pub tally: Tally,
    pub census: Census,
}

/// Live records that the actor may see whole, and their entities.
struct Batch {
    rows: Vec<BriefRow>,
    owners: HashMap<EntityId, Entity>,
}

impl Batch {
    fn unpack(&self, row: &BriefRow) -> io::Result<(Record, &Entity, Status)> {
        let record =
            row.record().map_err(|error| io::Error::other(format!("record {}: {error}", row.number)))?;
        let owner = &self.owners[&row.entity_id];
        let status = Status::new(false, record.hold(owner.is_approved()));
        Ok((record, owner, status))
    }
}

/// How far the download has got: in rows, and in record numbers.
#[derive(Clone, Copy, Default)]
struct Cursor {
    rows_read: usize,
    last_number: RecordNumber,
}

impl Download {
    /// The number of rows that progress counts up to; withdrawn records are among them.
    pub async fn length(&self) -> Result<u64> {
        match &self.scope {
            Scope::Numbers(numbers) => Ok(numbers.len() as u64),
            scope => Ok(records::count(&self.registry.store, scope.entity().map(|entity| entity.id)).await?),
        }
    }

    /// Reads every record.
    pub async fn census(&self) -> Result<Census> {
        self.count_until(|_| false).await
    }

    /// The census of a file that would hold no record. Reads only as far as the first that it would hold.
    pub async fn census_if_empty(&self) -> Result<Option<Census>> {
        let has_records = |census: &Census| census.included(self.format) > 0;
        Ok(Some(self.count_until(has_records).await?).filter(|census| !has_records(census)))
    }

    async fn count_until(&self, is_enough: impl Fn(&Census) -> bool) -> Result<Census> {
        let (mut census, mut cursor) = (Census::default(), Cursor::default());
        while !is_enough(&census)
            && let Some((rows, next)) = self.fetch(cursor).await?
        {
            census.add(Status::Withdrawn, rows.iter().filter(|row| row.is_withdrawn).count() as u64);
            let batch = self.batch(rows).await?;
            let statuses = move || batch.rows.iter().map(|row| Ok(batch.unpack(row)?.2)).collect();
            let statuses: io::Result<Vec<Status>> = blocking(statuses).await?;
            statuses?.into_iter().for_each(|status| census.add(status, 1));
            cursor = next;
        }
        Ok(census)
    }

    /// After a failure `out` is left without its ending.
    pub async fn write<W: Write + Send + 'static>(
        &self,
        out: W,
        progress: impl Fn(u64),
    ) -> Result<Written<W>> {
        let Self { format, locale, .. } = *self;
        let profile = self.scope.entity().or(self.actor.entity.as_ref()).map(|entity| entity.profile);
        let mut installation = installation(&self.registry);
        if format == Format::Edm {
            addresses::fix(&self.registry).await?;
            installation.fixed_addresses = addresses::fixed(&self.registry).await?;
        }
        let (sender, batches) = mpsc::channel(1);
        let writing =
            blocking(move || write_all(Writer::new(format, out, installation, profile, locale)?, batches));
        let reading = async move {
            let mut cursor = Cursor::default();
            while let Some((rows, next)) = self.fetch(cursor).await? {
                let batch = self.batch(rows).await?;
                let places = batch.rows.iter().map(|row| row.source).collect();
                let sources = sources(&self.registry.store, format, places).await?;
                if sender.send(Some((batch, sources))).await.is_err() {
                    break;
                }
                cursor = next;
                progress(cursor.rows_read as u64);
            }
            // A writer that has stopped listening says why itself.
            _ = sender.send(None).await;
            Ok::<_, Error>(())
        };
        let (read, written) = tokio::join!(reading, writing);
        read?;
        Ok(written??)
    }

    /// `None` at the end.
    async fn fetch(
        &self,
        Cursor { rows_read, last_number }: Cursor,
    ) -> Result<Option<(Vec<BriefRow>, Cursor)>> {
        let store = &self.registry.store;
        let (count, rows) = match &self.scope {
            Scope::Numbers(numbers) => {
                let left = numbers.get(rows_read..).unwrap_or_default();
                let wanted = records::first_batch(store, left).await?;
                (wanted.len(), BriefRow::find_many(store, wanted).await?)
            }
            scope => {
                let entity = scope.entity().map(|entity| entity.id);
                let rows = BriefRow::after(store, entity, last_number, BATCH as u64).await?;
                (rows.len(), rows)
            }
        };
        if count == 0 {
            return Ok(None);
        }
        let last_number = rows.last().map_or(last_number, |row| row.number);
        Ok(Some((rows, Cursor { rows_read: rows_read + count, last_number })))
    }

    async fn batch(&self, mut rows: Vec<BriefRow>) -> Result<Batch> {
        rows.retain(|row| !row.is_withdrawn && self.actor.is_member_of(row.entity_id));
        let mut owners = HashMap::new();
        for row in &rows {
            if let Entry::Vacant(owner) = owners.entry(row.entity_id) {
                owner.insert(
                    entities::find(&self.registry.store, row.entity_id).await?.ok_or(Error::NotFound)?,
                );
            }
        }
        Ok(Batch { rows, owners })
    }
}

/// Ends the file only when told that there are no more batches. The writer never leaves this thread,
/// because its output may block even as it is dropped.
fn write_all<W: Write + Send>(
    mut writer: Writer<W>,
    mut batches: mpsc::Receiver<Option<(Batch, Vec<Option<Source>>)>>,
) -> io::Result<Written<W>> {
    let mut census = Census::default();
    while let Some((batch, sources)) = batches.blocking_recv().ok_or(io::ErrorKind::Interrupted)? {
        let render = |renderer: &mut Renderer, (row, source): (&BriefRow, &Option<Source>)| {
            let (record, owner, status) = batch.unpack(row)?;
            let item = Item {
                number: Some(row.number),
                entity_is_approved: owner.is_approved(),
                first_exportable: row.first_exportable,
                created: row.created_at.timestamp(),
                updated: row.changed_at.timestamp(),
                source: source.as_ref(),
                ..Item::new(&record, &owner.name, owner.profile)
            };
            io::Result::Ok((status, renderer.render(&item)?))
        };
        let records = batch.rows.par_iter().zip(&sources).with_min_len(batch.rows.len() / 8);
        for outcome in records.map_with(writer.renderer(), render).collect::<Vec<_>>() {
            let (status, rendered) = outcome?;
            census.add(status, 1);
            writer.append(rendered)?;
        }
    }
    let tally = writer.tally();
    Ok(Written { out: writer.finish()?, tally, census })
}
