//! What harvesters are told: the records that go to Europeana, and those that once did as deleted.
//!
//! A list is fixed to a range of record numbers when it starts and is paged by number. Numbers never
//! change, so edits cannot move a record past the harvester, and new records cannot prolong the list.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::catalogue::Viewed;
use super::{Actor, Registry, Result};
use crate::record::{Coded, RecordNumber, ResourceType};
use crate::store::entities::{self, Entity, EntityId, Status};
use crate::store::records::{self, RecordRow};
use crate::store::{Time, feed, oai};

const PAGE: usize = 250;
const TYPE_SET_PREFIX: &str = "type:";

/// Which records a harvester asks for. Both dates are included.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Selection {
    pub from: Option<Time>,
    pub until: Option<Time>,
    pub set: Option<String>,
}

/// How far a list has got.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Position {
    /// The numbers still to be looked through. The first was in the list when this was made.
    pub left: RangeInclusive<RecordNumber>,
    pub sent: u64,
    pub total: u64,
}

pub struct Page {
    pub entries: Vec<OaiRecord>,
    pub sent_before: u64,
    pub total: u64,
    pub next: Option<Position>,
}

pub struct OaiRecord {
    row: RecordRow,
    entity: Entity,
}

impl OaiRecord {
    pub fn number(&self) -> RecordNumber {
        self.row.number
    }

    pub fn datestamp(&self) -> Time {
        self.row.datestamp
    }

    pub fn sets(&self) -> [String; 2] {
        [self.entity.code.clone(), type_set(self.row.resource_type)]
    }

    fn is_deleted(&self) -> bool {
        !(self.row.exportable && self.entity.is_approved())
    }

    /// `None` for a deleted record. One that cannot be read passes for deleted too, since an error
    /// would end the whole harvest.
    pub fn content(&self) -> Option<Viewed> {
        let read =
            (!self.is_deleted()).then(|| Viewed::of(&self.row, self.entity.clone(), &Actor::visitor()))?;
        read.inspect_err(|error| tracing::error!(record = %self.number(), %error, "served as deleted")).ok()
    }
}

/// The date of a response, to be taken before anything is read. A write in progress is already
/// stamped but not yet visible, so the clock alone would let a later harvest miss it.
pub async fn response_date(registry: &Registry) -> Result<Time> {
    Ok(registry.store.settled_time().await?)
}

/// No datestamp is older than the first record.
pub async fn earliest_datestamp(registry: &Registry) -> Result<Option<Time>> {
    Ok(records::after(&registry.store, None, RecordNumber::BEFORE_FIRST, 1)
        .await?
        .first()
        .map(|row| row.created_at))
}

/// Each set's `setSpec` and name.
pub async fn sets(registry: &Registry) -> Result<Vec<(String, String)>> {
    let entities = entities::all(&registry.store).await?.into_iter();
    let admitted = entities.filter(|entity| matches!(entity.status, Status::Approved | Status::Suspended));
    let types = ResourceType::ALL.iter().map(|&kind| (type_set(kind), kind.dc_type().to_owned()));
    Ok(admitted.map(|entity| (entity.code, entity.name)).chain(types).collect())
}

fn type_set(kind: ResourceType) -> String {
    format!("{TYPE_SET_PREFIX}{kind}")
}

pub async fn find(registry: &Registry, number: RecordNumber) -> Result<Option<OaiRecord>> {
    let Some(row) = records::find(&registry.store, number).await?.filter(|row| row.ever_exported) else {
        return Ok(None);
    };
    Ok(entities::find(&registry.store, row.entity_id).await?.map(|entity| OaiRecord { row, entity }))
}

/// The page at `position`, or the first. `None` when no record matches.
pub async fn list(
    registry: &Registry,
    selection: &Selection,
    position: Option<Position>,
) -> Result<Option<Page>> {
    let Some(filter) = filter(registry, selection).await? else {
        return Ok(None);
    };
    let store = &registry.store;
    let look_ahead = PAGE as u64 + 1;
    let (Position { left, sent, total }, mut numbers) = match position {
        None => {
            let left = RecordNumber(1)..=feed::latest(store).await?.record_number;
            let (total, numbers) = tokio::try_join!(
                oai::count(store, filter, &left),
                oai::numbers(store, filter, &left, look_ahead)
            )?;
            (Position { left, sent: 0, total }, numbers)
        }
        Some(position) => {
            let mut numbers = oai::numbers(store, filter, &position.left, look_ahead).await?;
            // Edits may have taken all the rest out of the selection, but a promised page cannot be empty.
            numbers.extend(numbers.is_empty().then_some(position.left.start()));
            (position, numbers)
        }
    };
    let first_of_next = numbers.get(PAGE).copied();
    numbers.truncate(PAGE);
    let entries = entries(registry, &numbers).await?;
    let sent_after = sent.saturating_add(entries.len() as u64);
    let total = total.max(sent_after.saturating_add(first_of_next.is_some().into()));
    let next = first_of_next.map(|first| Position { left: first..=*left.end(), sent: sent_after, total });
    Ok((!entries.is_empty()).then_some(Page { entries, sent_before: sent, total, next }))
}

/// `None` for an unknown set.
async fn filter(registry: &Registry, selection: &Selection) -> Result<Option<oai::Filter>> {
    let dated = oai::Filter { from: selection.from, until: selection.until, ..oai::Filter::default() };
    let Some(set) = &selection.set else {
        return Ok(Some(dated));
    };
    Ok(match set.strip_prefix(TYPE_SET_PREFIX) {
        Some(code) => {
            ResourceType::from_code(code).map(|kind| oai::Filter { resource_type: Some(kind), ..dated })
        }
        None => {
            let entity = entities::by_code(&registry.store, set).await?;
            entity.map(|entity| oai::Filter { entity: Some(entity.id), ..dated })
        }
    })
}

async fn entries(registry: &Registry, numbers: &[RecordNumber]) -> Result<Vec<OaiRecord>> {
    let rows = records::find_many(&registry.store, numbers).await?;
    // Read after the rows, so that no record pairs a new datestamp with its entity's old name or status.
    let entities = entities::all(&registry.store).await?;
    let entities: HashMap<EntityId, Entity> =
        entities.into_iter().map(|entity| (entity.id, entity)).collect();
    let known = rows.into_iter().filter(|row| row.ever_exported);
    Ok(known
        .filter_map(|row| Some(OaiRecord { entity: entities.get(&row.entity_id)?.clone(), row }))
        .collect())
}
