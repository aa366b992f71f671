//! An entity's intentions that another entity has digitised meanwhile.
//!
//! A few intentions are looked up while the page waits. Many are surveyed in the background, and the
//! outcome is kept in this process as the index is: a cache, checked again before any of it is shown.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use super::Match;
use super::lookup::{Among, Lookup, ROWS_AT_ONCE};
use crate::record::{ObjectType, Record, RecordNumber};
use crate::registry::{Actor, Registry, Result, blocking};
use crate::store::entities::EntityId;
use crate::store::{self, duplicates, feed, records};

const MOST_WHILE_WAITING: usize = 200;
/// After a survey the next one waits so many times as long as it took, which bounds their load.
const REST: u32 = 10;

#[derive(Default)]
pub struct Overtaken {
    pub total: usize,
    pub intentions: Vec<Intention>,
    /// A survey is under way, so there may be more.
    pub is_partial: bool,
}

pub struct Intention {
    pub number: RecordNumber,
    pub title: String,
    pub matches: Vec<Match>,
}

/// Intentions' numbers, each with those of the records that overtook it.
type Pairs = Arc<Vec<(RecordNumber, Vec<RecordNumber>)>>;

#[derive(Default)]
pub struct Service(Mutex<HashMap<EntityId, Survey>>);

#[derive(Default)]
struct Survey {
    pairs: Pairs,
    /// The place in the change feed that it is true of.
    sequence: i64,
    is_running: bool,
    rests_until: Option<Instant>,
}

/// The overtaken intentions in a range of the working entity's list, which is in order of number.
pub async fn overtaken(registry: &Registry, actor: &Actor, range: Range<usize>) -> Result<Overtaken> {
    let entity = actor.working_entity()?.id;
    let Some(lookup) = Lookup::at_best(registry, Among::DigitisedByOthers(entity)).await? else {
        return Ok(Overtaken::default());
    };
    let numbers = lookup.intentions_of(entity).await?;
    let (pairs, is_partial) = match numbers.len() {
        0 => return Ok(Overtaken::default()),
        1..=MOST_WHILE_WAITING => (survey(registry, &lookup, &numbers).await?, false),
        _ => last_survey(registry, entity, feed::latest(&registry.store).await?.sequence),
    };

    let dismissed = duplicates::dismissed(&registry.store, entity, None).await?;
    let stands = |number: RecordNumber, others: &[RecordNumber]| {
        others.iter().any(|&other| !dismissed.contains(&(number, other)))
    };
    let standing = pairs.iter().filter(|(number, others)| stands(*number, others)).map(|&(number, _)| number);
    let shown: Vec<RecordNumber> = standing.clone().skip(range.start).take(range.len()).collect();
    let records = intentions(registry, &shown).await?;
    let numbered: Vec<_> = records.iter().map(|(number, record)| (Some(*number), record)).collect();
    let found = lookup.undismissed(entity, &numbered).await?;
    let intentions: Vec<Intention> = (records.iter().zip(found))
        .filter(|(_, matches)| !matches.is_empty())
        .map(|((number, record), matches)| Intention { number: *number, title: record.full_title(), matches })
        .collect();
    Ok(Overtaken { total: standing.count() - (shown.len() - intentions.len()), intentions, is_partial })
}

/// The last survey's outcome, and whether another is running. Starts one if records have changed.
fn last_survey(registry: &Registry, entity: EntityId, sequence: i64) -> (Pairs, bool) {
    let mut surveys = registry.duplicates.surveys();
    let last = surveys.entry(entity).or_default();
    let has_rested = last.rests_until.is_none_or(|until| until <= Instant::now());
    if last.sequence != sequence && has_rested && !last.is_running {
        last.is_running = true;
        tokio::spawn(renew_survey(registry.clone(), entity, sequence));
    }
    (last.pairs.clone(), last.is_running)
}

async fn renew_survey(registry: Registry, entity: EntityId, sequence: i64) {
    let started = Instant::now();
    let outcome = async {
        let lookup = Lookup::caught_up(&registry, Among::DigitisedByOthers(entity)).await?;
        survey(&registry, &lookup, &lookup.intentions_of(entity).await?).await
    };
    let outcome = outcome.await;
    let mut surveys = registry.duplicates.surveys();
    let last = surveys.entry(entity).or_default();
    (last.is_running, last.rests_until) = (false, Some(Instant::now() + started.elapsed() * REST));
    match outcome {
        Ok(pairs) => (last.pairs, last.sequence) = (pairs, sequence),
        Err(error) => tracing::warn!(%error, "intentions could not be surveyed"),
    }
}

async fn survey(registry: &Registry, lookup: &Lookup, numbers: &[RecordNumber]) -> Result<Pairs> {
    let mut pairs = Vec::new();
    for some in numbers.chunks(ROWS_AT_ONCE) {
        let (numbers, records): (Vec<_>, Vec<_>) = intentions(registry, some).await?.into_iter().unzip();
        let others = |matches: Vec<Match>| matches.iter().map(|found| found.number).collect::<Vec<_>>();
        let found = lookup.matches(records).await?.into_iter().map(others);
        pairs.extend(numbers.into_iter().zip(found).filter(|(_, others)| !others.is_empty()));
    }
    Ok(Arc::new(pairs))
}

/// The records that are still live intentions, among these.
async fn intentions(registry: &Registry, numbers: &[RecordNumber]) -> Result<Vec<(RecordNumber, Record)>> {
    let rows = records::find_many(&registry.store, numbers).await?;
    let read = move || {
        let live = rows.iter().filter(|row| row.withdrawn.is_none());
        live.map(|row| Ok((row.number, row.record()?))).collect::<store::Result<Vec<_>>>()
    };
    let mut records = blocking(read).await??;
    records.retain(|(_, record)| record.object_type == ObjectType::Intention);
    Ok(records)
}

impl Service {
    fn surveys(&self) -> MutexGuard<'_, HashMap<EntityId, Survey>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
