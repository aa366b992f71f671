//! Many records as one file: one batch is fetched while another is unpacked and a third written.

use std::collections::hash_map::{Entry, HashMap};
use std::io::{self, Write};

use tokio::sync::mpsc;

use super::{Census, installation, sources};
use crate::export::{Format, Item, Source, Tally, Writer};
use crate::i18n::{Locale, Message};
use crate::record::RecordNumber;
use crate::registry::catalogue::Viewed;
use crate::registry::publication::addresses;
use crate::registry::{Actor, Error, Registry, Result, blocking};
use crate::search::Status;
use crate::store::entities::{self, Entity, EntityId};
use crate::store::records::{self, RecordRow};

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

struct Batch {
    records: Vec<Viewed>,
    sources: Vec<Option<Source>>,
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
            census.add(Status::Withdrawn, rows.iter().filter(|row| row.withdrawn.is_some()).count() as u64);
            census.add_live(&self.view(rows).await?);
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
            let mut next = self.fetch(Cursor::default()).await?;
            while let Some((rows, cursor)) = next {
                let batch;
                (batch, next) = tokio::try_join!(self.unpack(rows), self.fetch(cursor))?;
                if sender.send(Some(batch)).await.is_err() {
                    break;
                }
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
    ) -> Result<Option<(Vec<RecordRow>, Cursor)>> {
        let store = &self.registry.store;
        let (count, rows) = match &self.scope {
            Scope::Numbers(numbers) => {
                let left = numbers.get(rows_read..).unwrap_or_default();
                let wanted = records::first_batch(store, left).await?;
                (wanted.len(), records::find_many(store, wanted).await?)
            }
            scope => {
                let entity = scope.entity().map(|entity| entity.id);
                let rows = records::after(store, entity, last_number, BATCH as u64).await?;
                (rows.len(), rows)
            }
        };
        if count == 0 {
            return Ok(None);
        }
        let last_number = rows.last().map_or(last_number, |row| row.number);
        Ok(Some((rows, Cursor { rows_read: rows_read + count, last_number })))
    }

    async fn unpack(&self, rows: Vec<RecordRow>) -> Result<Batch> {
        let records = self.view(rows).await?;
        let sources = sources(&self.registry.store, self.format, &records).await?;
        Ok(Batch { records, sources })
    }

    async fn view(&self, mut rows: Vec<RecordRow>) -> Result<Vec<Viewed>> {
        rows.retain(|row| row.withdrawn.is_none() && self.actor.is_member_of(row.entity_id));
        let mut owners: HashMap<EntityId, Entity> = HashMap::new();
        for row in &rows {
            if let Entry::Vacant(owner) = owners.entry(row.entity_id) {
                owner.insert(
                    entities::find(&self.registry.store, row.entity_id).await?.ok_or(Error::NotFound)?,
                );
            }
        }
        let actor = self.actor.clone();
        let view = move |row: &RecordRow| {
            Viewed::of(row, owners[&row.entity_id].clone(), &actor)
                .map_err(|error| io::Error::other(format!("record {}: {error}", row.number)).into())
        };
        blocking(move || rows.iter().map(view).collect()).await?
    }
}

/// Ends the file only when told that there are no more batches. The writer never leaves this thread,
/// because its output may block even as it is dropped.
fn write_all<W: Write + Send>(
    mut writer: Writer<W>,
    mut batches: mpsc::Receiver<Option<Batch>>,
) -> io::Result<Written<W>> {
    let mut census = Census::default();
    while let Some(batch) = batches.blocking_recv().ok_or(io::ErrorKind::Interrupted)? {
        census.add_live(&batch.records);
        for (viewed, source) in batch.records.iter().zip(&batch.sources) {
            writer.write(&Item { source: source.as_ref(), ..viewed.item() })?;
        }
    }
    let tally = writer.tally();
    Ok(Written { out: writer.finish()?, tally, census })
}
