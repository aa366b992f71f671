//! What harvesters are told: the records that go to Europeana, and those that once did as deleted.
//!
//! A list is fixed to a range of record numbers when it starts and is paged by number. Numbers never
//! change, so edits cannot move a record past the harvester, and new records cannot prolong the list.

mod sets;

use std::collections::HashMap;
use std::ops::RangeInclusive;

pub use sets::all as sets;

use super::catalogue::Viewed;
use super::publication::{self, datestamps};
use super::{Actor, Registry, Result};
use crate::record::RecordNumber;
use crate::store::entities::{self, Entity, EntityId};
use crate::store::records::{self, RecordRow};
use crate::store::{Time, feed, oai};

const PAGE: usize = 250;
/// Counting this many takes about as long as a page does.
const MOST_COUNTED: u64 = 50_000;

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
    pub total: Option<u64>,
}

pub struct Page {
    pub entries: Vec<OaiRecord>,
    pub sent_before: u64,
    pub total: Option<u64>,
    pub next: Option<Position>,
}

pub struct OaiRecord {
    row: RecordRow,
    entity: Entity,
    pub datestamp: Time,
}

impl OaiRecord {
    pub fn number(&self) -> RecordNumber {
        self.row.number
    }

    pub fn sets(&self) -> [String; 2] {
        [self.entity.code.clone(), sets::of_type(self.row.resource_type)]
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

/// The date of a response, to be taken before anything is read. A write in progress is already stamped
/// but not yet visible, so behind one the date is the last at which none was.
pub async fn response_date(registry: &Registry, gives_records: bool) -> Time {
    publication::settle(registry, gives_records).await;
    registry.store.settled_time()
}

/// No datestamp is older than the first record.
pub async fn earliest_datestamp(registry: &Registry) -> Result<Option<Time>> {
    Ok(records::after(&registry.store, None, RecordNumber::BEFORE_FIRST, 1)
        .await?
        .first()
        .map(|row| row.created_at))
}

pub async fn find(registry: &Registry, number: RecordNumber) -> Result<Option<OaiRecord>> {
    Ok(entries(registry, &[number]).await?.pop())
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
            let numbers = oai::numbers(store, filter, &left, look_ahead).await?;
            let total = match numbers.get(PAGE) {
                Some(_) => size(registry, filter, &(numbers[0]..=*left.end())).await?,
                None => None,
            };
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
    let total = match first_of_next {
        Some(_) => total.map(|total| total.max(sent_after.saturating_add(1))),
        None => Some(sent_after),
    };
    let next = first_of_next.map(|first| Position { left: first..=*left.end(), sent: sent_after, total });
    Ok((!entries.is_empty()).then_some(Page { entries, sent_before: sent, total, next }))
}

/// `None` for an unknown set.
async fn filter(registry: &Registry, selection: &Selection) -> Result<Option<oai::Filter>> {
    let floor = datestamps::floor(registry).await?;
    let is_below_floor = |time: Time| floor.is_some_and(|floor| time < floor);
    let dated = oai::Filter {
        from: selection.from.filter(|&from| Some(from) > floor),
        until: selection.until.map(|until| if is_below_floor(until) { Time(i64::MIN) } else { until }),
        ..oai::Filter::default()
    };
    match &selection.set {
        Some(set) => sets::narrow(registry, dated, set).await,
        None => Ok(Some(dated)),
    }
}

/// The size of a list of more than one page. `None` for one with dates that is too long to count quickly.
async fn size(
    registry: &Registry,
    filter: oai::Filter,
    range: &RangeInclusive<RecordNumber>,
) -> Result<Option<u64>> {
    let store = &registry.store;
    if filter.from.is_some() || filter.until.is_some() {
        let count = oai::count(store, filter, range, MOST_COUNTED).await?;
        if count < MOST_COUNTED {
            return Ok(Some(count));
        }
        if filter.from > earliest_datestamp(registry).await?
            || filter.until.is_some_and(|until| until < Time::now())
        {
            return Ok(None);
        }
    }
    Ok(Some(oai::sizes::total(store, filter.entity, filter.resource_type).await?))
}

async fn entries(registry: &Registry, numbers: &[RecordNumber]) -> Result<Vec<OaiRecord>> {
    let rows = records::find_many(&registry.store, numbers).await?;
    // Read after the rows, so that no record pairs a new datestamp with its entity's old name or status.
    let entities = entities::all(&registry.store).await?;
    let entities: HashMap<EntityId, Entity> =
        entities.into_iter().map(|entity| (entity.id, entity)).collect();
    let floor = datestamps::floor(registry).await?;
    let known = rows.into_iter().filter(|row| row.ever_exported);
    Ok(known
        .filter_map(|row| {
            let datestamp = floor.map_or(row.datestamp, |floor| floor.max(row.datestamp));
            Some(OaiRecord { entity: entities.get(&row.entity_id)?.clone(), datestamp, row })
        })
        .collect())
}
