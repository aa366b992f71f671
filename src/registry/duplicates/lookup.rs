//! Finding matches: the index proposes candidates, and their stored records decide.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;
use std::time::Duration;

use rayon::prelude::*;

use super::Match;
use crate::record::{Coded, ObjectType, Record, RecordNumber};
use crate::registry::{Error, Registry, Result, blocking, search};
use crate::search::matching::{Agreement, Edition};
use crate::search::{self as index, Candidates, Facet, Holder, Keyed, Query, Scope, Snapshot};
use crate::store::duplicates;
use crate::store::entities::{self, EntityId};
use crate::store::records::{self, RecordRow};

/// So many of the candidates that keys propose for a record are read and compared.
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
    holders: Arc<BTreeSet<Holder>>,
}

/// A record that the index proposed, as it is stored now.
pub struct Candidate<T> {
    pub number: RecordNumber,
    pub holder: Holder,
    pub entity_name: String,
    pub title: String,
    /// What is compared of it.
    pub compared: T,
}

/// The candidates for a record, and what is compared of that record.
pub type Proposal<T> = Result<(Vec<RecordNumber>, T), index::Error>;

impl<T> Candidate<T> {
    pub fn matching_by(&self, agreement: Agreement) -> Match {
        Match {
            agreement,
            number: self.number,
            title: self.title.clone(),
            entity: EntityId(self.holder.entity),
            entity_name: self.entity_name.clone(),
            is_intention: self.holder.is_intention,
        }
    }
}

impl Lookup {
    async fn new(registry: &Registry, among: Among, snapshot: Snapshot) -> Result<Self> {
        let own = match among {
            Among::All => None,
            Among::Others(own) | Among::DigitisedByOthers(own) => Some(own),
        };
        let mut entities = entities::all(&registry.store).await?;
        entities.retain(|entity| entity.is_approved() && Some(entity.id) != own);
        let with_intentions = !matches!(among, Among::DigitisedByOthers(_));
        let holders = entities.iter().flat_map(|entity| {
            [false, with_intentions].map(|is_intention| Holder { entity: entity.id.0, is_intention })
        });
        Ok(Self {
            holders: Arc::new(holders.collect()),
            registry: registry.clone(),
            snapshot,
            entities: Arc::new(entities.into_iter().map(|entity| (entity.id.0, entity.name)).collect()),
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
            if let &Some(number) = number {
                matches
                    .retain(|found| found.number != number && !dismissed.contains(&(number, found.number)));
            }
            matches.truncate(MOST_MATCHES);
        }
        Ok(found)
    }

    /// For each record its matches, the digitised first.
    pub async fn matches(&self, records: Vec<Record>) -> Result<Vec<Vec<Match>>> {
        let propose = |record: Record, index: &mut Candidates| {
            let edition = Edition::of(&record);
            Ok((likeliest(index, &edition.keys())?, edition))
        };
        self.compare(
            records,
            propose,
            |record| Edition::of(&record),
            |edition, candidates| {
                let as_match =
                    |it: &&Candidate<Edition>| Some(it.matching_by(edition.agreement(&it.compared)?));
                in_order(candidates.iter().filter_map(as_match).collect())
            },
        )
        .await
    }

    /// Has the index `propose` candidates for each record, reads them all, and lets `decide` judge each
    /// record's own. `T` is what is compared of a record.
    pub async fn compare<T: Send + Sync + 'static, Decision: Send + 'static>(
        &self,
        records: Vec<Record>,
        propose: fn(Record, &mut Candidates) -> Proposal<T>,
        prepare: fn(Record) -> T,
        decide: fn(&T, &[&Candidate<T>]) -> Decision,
    ) -> Result<Vec<Decision>> {
        let lookup = self.clone();
        let proposed = search::ask(&self.registry, move || {
            let mut index = lookup.snapshot.candidates(&lookup.holders)?;
            records.into_iter().map(|record| propose(record, &mut index)).collect::<Result<Vec<_>, _>>()
        })
        .await?;

        let wanted: BTreeSet<RecordNumber> =
            proposed.iter().flat_map(|(numbers, _)| numbers).copied().collect();
        let mut stored = HashMap::new();
        for numbers in Vec::from_iter(wanted).chunks(ROWS_AT_ONCE) {
            let (rows, lookup) = (records::find_many(&self.registry.store, numbers).await?, self.clone());
            let read = blocking(move || lookup.read(&rows, prepare)).await??;
            stored.extend(read.into_iter().map(|candidate| (candidate.number, candidate)));
        }
        blocking(move || {
            let of =
                |numbers: &[RecordNumber]| Vec::from_iter(numbers.iter().filter_map(|it| stored.get(it)));
            proposed
                .par_iter()
                .with_min_len(16)
                .map(|(numbers, compared)| decide(compared, &of(numbers)))
                .collect()
        })
        .await
    }

    /// The index is a moment behind the database, so what it said is asked again.
    fn read<T: Send>(&self, rows: &[RecordRow], prepare: fn(Record) -> T) -> Result<Vec<Candidate<T>>> {
        let candidate = |row: &RecordRow| {
            let record = row.record()?.for_public();
            let holder =
                Holder { entity: row.entity_id.0, is_intention: record.object_type == ObjectType::Intention };
            Ok(self.holders.contains(&holder).then(|| Candidate {
                number: row.number,
                holder,
                entity_name: self.entities[&holder.entity].clone(),
                title: record.full_title(),
                compared: prepare(record),
            }))
        };
        let live = rows.par_iter().with_min_len(16).filter(|row| row.withdrawn.is_none());
        live.map(candidate).filter_map(Result::transpose).collect()
    }
}

/// The records that share most of these keys, where a key that few records have counts for more.
pub fn likeliest(index: &mut Candidates, keys: &[String]) -> Result<Vec<RecordNumber>, index::Error> {
    const SOLE_KEY: usize = 1 << 20;
    let mut scores: HashMap<Keyed, usize> = HashMap::new();
    for key in keys {
        let found = index.with_key(key)?;
        found.iter().for_each(|&keyed| *scores.entry(keyed).or_default() += SOLE_KEY / found.len());
    }
    let mut ranked = Vec::from_iter(scores);
    ranked.sort_unstable_by_key(|&(keyed, score)| (Reverse(score), keyed.holder.is_intention, keyed.number));
    // An entity with hundreds of copies of a title must not crowd out the others.
    let mut seen = HashSet::new();
    let (firsts, rest): (Vec<_>, Vec<_>) =
        ranked.into_iter().partition(|(keyed, _)| seen.insert(keyed.holder));
    let (firsts, spare) = firsts.split_at(firsts.len().min(MOST_CANDIDATES / 2));
    Ok(firsts.iter().chain(&rest).chain(spare).take(MOST_CANDIDATES).map(|(keyed, _)| keyed.number).collect())
}

/// The digitised first.
pub fn in_order(mut matches: Vec<Match>) -> Vec<Match> {
    matches.sort_by_key(|found| (found.is_intention, found.agreement, found.number));
    matches
}
