//! Finding matches: the index proposes candidates, and their stored records decide.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;
use std::time::Duration;

use super::Match;
use crate::record::{Coded, ObjectType, Record, RecordNumber};
use crate::registry::{Error, Registry, Result, blocking, search};
use crate::search::matching::Edition;
use crate::search::{self as index, Facet, Keyed, Query, Scope, Snapshot};
use crate::store::duplicates;
use crate::store::entities::{self, EntityId};
use crate::store::records::{self, RecordRow};

/// So many of the candidates that share most keys with a record are read and compared.
const MOST_CANDIDATES: usize = 40;
const MOST_MATCHES: usize = 10;
pub const ROWS_AT_ONCE: usize = 500;
/// How long to wait for the index to have the latest saves.
const PATIENCE: Duration = Duration::from_secs(20);
const PAGE_PATIENCE: Duration = Duration::from_millis(200);

/// Whose records count, besides having to be live and of an approved entity.
#[derive(Clone, Copy)]
pub enum Among {
    All,
    Others(EntityId),
    DigitisedByOthers(EntityId),
}

#[derive(Clone)]
pub struct Lookup {
    registry: Registry,
    snapshot: Snapshot,
    /// The names of the entities that count, by id.
    entities: Arc<HashMap<i64, String>>,
    with_intentions: bool,
}

struct Candidate {
    edition: Edition,
    title: String,
    entity_name: String,
    is_intention: bool,
}

impl Lookup {
    async fn new(registry: &Registry, among: Among, snapshot: Snapshot) -> Result<Self> {
        let own = match among {
            Among::All => None,
            Among::Others(own) | Among::DigitisedByOthers(own) => Some(own),
        };
        let mut entities = entities::all(&registry.store).await?;
        entities.retain(|entity| entity.is_approved() && Some(entity.id) != own);
        Ok(Self {
            registry: registry.clone(),
            snapshot,
            entities: Arc::new(entities.into_iter().map(|entity| (entity.id.0, entity.name)).collect()),
            with_intentions: !matches!(among, Among::DigitisedByOthers(_)),
        })
    }

    /// For a warning, which is worth giving even from an index that is behind. `None` when there is
    /// nothing to look in.
    pub async fn at_best(registry: &Registry, among: Among) -> Result<Option<Self>> {
        let Some(snapshot) = search::at_best(registry, PAGE_PATIENCE).await? else { return Ok(None) };
        Ok(Some(Self::new(registry, among, snapshot).await?).filter(|lookup| !lookup.entities.is_empty()))
    }

    /// A lookup that waits for the index, for an answer that must be whole.
    pub async fn caught_up(registry: &Registry, among: Among) -> Result<Self> {
        let snapshot = search::caught_up(registry, PATIENCE).await?;
        Self::new(registry, among, snapshot.ok_or_else(|| Error::refused("search-not-ready"))?).await
    }

    /// The numbers of the entity's live intentions, in order.
    pub async fn intentions_of(&self, entity: EntityId) -> Result<Vec<RecordNumber>> {
        let snapshot = self.snapshot.clone();
        let scope = Scope { entities: [(entity.0, entity.to_string())].into(), with_withdrawn: false };
        let query = Query::default().with(Facet::ObjectType, ObjectType::Intention.code());
        search::ask(&self.registry, move || snapshot.numbers(&scope, &query, RecordNumber::ALL)).await
    }

    /// As [`super::find`].
    pub async fn undismissed(
        &self,
        entity: EntityId,
        records: &[(Option<RecordNumber>, &Record)],
    ) -> Result<Vec<Vec<Match>>> {
        let copies: Vec<Record> = records.iter().map(|&(_, record)| record.clone()).collect();
        let mut found = self.matches(copies).await?;
        let numbers = records.iter().filter_map(|&(number, _)| number).collect();
        let dismissed = duplicates::dismissed(&self.registry.store, entity, Some(numbers)).await?;
        for (matches, (number, _)) in found.iter_mut().zip(records) {
            matches.retain(|found| number.is_none_or(|number| !dismissed.contains(&(number, found.number))));
            matches.truncate(MOST_MATCHES);
        }
        Ok(found)
    }

    /// For each record its matches, the digitised first.
    pub async fn matches(&self, records: Vec<Record>) -> Result<Vec<Vec<Match>>> {
        let lookup = self.clone();
        let proposed = search::ask(&self.registry, move || {
            let propose = |edition: Edition| Ok((lookup.candidates(&edition)?, edition));
            records.iter().map(Edition::of).map(propose).collect::<Result<Vec<_>, index::Error>>()
        })
        .await?;

        let wanted: BTreeSet<RecordNumber> =
            proposed.iter().flat_map(|(numbers, _)| numbers).copied().collect();
        let mut candidates = HashMap::new();
        for numbers in Vec::from_iter(wanted).chunks(ROWS_AT_ONCE) {
            let (rows, lookup) = (records::find_many(&self.registry.store, numbers).await?, self.clone());
            candidates.extend(blocking(move || lookup.read(&rows)).await??);
        }
        let decide =
            move |(numbers, edition): &(Vec<RecordNumber>, Edition)| decide(edition, numbers, &candidates);
        blocking(move || proposed.iter().map(decide).collect()).await
    }

    fn candidates(&self, edition: &Edition) -> Result<Vec<RecordNumber>, index::Error> {
        let mut shared_keys: HashMap<Keyed, usize> = HashMap::new();
        for key in edition.keys() {
            let counts = |keyed: &Keyed| self.counts(keyed.entity, keyed.is_intention);
            for keyed in self.snapshot.with_key(&key)?.into_iter().filter(counts) {
                *shared_keys.entry(keyed).or_default() += 1;
            }
        }
        let mut ranked = Vec::from_iter(shared_keys);
        ranked.sort_unstable_by_key(|&(keyed, shared)| (Reverse(shared), keyed.is_intention, keyed.number));
        // An entity with hundreds of copies of a title must not crowd out the others.
        let mut seen = HashSet::new();
        let (firsts, rest): (Vec<_>, Vec<_>) =
            ranked.into_iter().partition(|(keyed, _)| seen.insert(keyed.entity));
        let (firsts, spare) = firsts.split_at(firsts.len().min(MOST_CANDIDATES / 2));
        let chosen = firsts.iter().chain(&rest).chain(spare).take(MOST_CANDIDATES);
        Ok(chosen.map(|(keyed, _)| keyed.number).collect())
    }

    /// The index is a moment behind the database, so what it said is asked again.
    fn read(&self, rows: &[RecordRow]) -> Result<Vec<(RecordNumber, Candidate)>> {
        let mut candidates = Vec::with_capacity(rows.len());
        for row in rows.iter().filter(|row| row.withdrawn.is_none()) {
            let record = row.record()?.for_public();
            let is_intention = record.object_type == ObjectType::Intention;
            if self.counts(row.entity_id.0, is_intention) {
                let candidate = Candidate {
                    edition: Edition::of(&record),
                    title: record.full_title(),
                    entity_name: self.entities[&row.entity_id.0].clone(),
                    is_intention,
                };
                candidates.push((row.number, candidate));
            }
        }
        Ok(candidates)
    }

    fn counts(&self, entity: i64, is_intention: bool) -> bool {
        self.entities.contains_key(&entity) && (self.with_intentions || !is_intention)
    }
}

fn decide(
    edition: &Edition,
    numbers: &[RecordNumber],
    candidates: &HashMap<RecordNumber, Candidate>,
) -> Vec<Match> {
    let as_match = |&number: &RecordNumber| {
        let candidate = candidates.get(&number)?;
        Some(Match {
            agreement: edition.agreement(&candidate.edition)?,
            number,
            title: candidate.title.clone(),
            entity_name: candidate.entity_name.clone(),
            is_intention: candidate.is_intention,
        })
    };
    let mut matches: Vec<Match> = numbers.iter().filter_map(as_match).collect();
    matches.sort_by_key(|found| (found.is_intention, found.agreement, found.number));
    matches
}
