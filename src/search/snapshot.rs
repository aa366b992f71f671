//! Questions to the index as it was at one commit.

use std::collections::BTreeMap;
use std::ops::Range;

use tantivy::query::{ConstScoreQuery, EnableScoring, TermQuery};
use tantivy::schema::IndexRecordOption;
use tantivy::{DocId, DocSet, Score, Searcher, SegmentReader, TERMINATED, Term};

use super::columns::{number_column, text_column, values};
use super::ranking::{Ranking, SharedRarity};
use super::scan::Scan;
use super::schema::{FIELDS, NUMBER, OWNER};
use super::text_query::{self, Matcher};
use super::{Counts, Facet, Query, Result, Sort};
use crate::record::{Coded, ObjectType, RecordNumber};

const BLOCK: usize = 1024;

/// The records that someone may search at all. It is not indexed, so a suspension holds at once.
#[derive(Debug, Clone, Default)]
pub struct Scope {
    /// Entities' codes by their ids.
    pub entities: BTreeMap<i64, String>,
    /// Withdrawn records are counted, and are found when the query asks for them.
    pub with_withdrawn: bool,
}

impl Scope {
    pub(super) fn code_of(&self, id: &str) -> Option<&str> {
        self.entities.get(&id.parse().ok()?).map(String::as_str)
    }
}

#[derive(Debug, Clone, Default)]
pub struct Hits {
    pub total: u64,
    /// The records of the page asked for.
    pub numbers: Vec<RecordNumber>,
    pub counts: Counts,
}

/// A record that has an exact key.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Keyed {
    pub number: RecordNumber,
    pub entity: i64,
    pub is_intention: bool,
}

#[derive(Clone)]
pub struct Snapshot {
    pub(super) searcher: Searcher,
}

impl Snapshot {
    pub(super) fn new(searcher: Searcher) -> Self {
        Self { searcher }
    }

    /// Withdrawn ones too.
    #[cfg(test)]
    pub fn records(&self) -> u64 {
        self.searcher.num_docs()
    }

    /// The query's page, and the counts of the facets asked for.
    pub fn search(&self, scope: &Scope, query: &Query, counted: &[Facet]) -> Result<Hits> {
        let page = query.offset()..query.offset().saturating_add(query.per_page);
        let mut ranking = Ranking::new(query.order(), page);
        let mut hits = Hits::default();
        let weight = self.weight(scope, query, counted, query.order() == Sort::Relevance)?;
        for segment in self.searcher.segment_readers() {
            let mut best = ranking.for_segment(segment)?;
            let scan = Scan::new(segment, scope, query, counted)?;
            weight.run(segment, scan, &mut hits, |documents, scores| best.offer(documents, scores))?;
            ranking.merge(best)?;
        }
        Ok(Hits { numbers: ranking.into_page(), ..hits })
    }

    /// As [`Snapshot::search`], without a page.
    pub fn count(&self, scope: &Scope, query: &Query, counted: &[Facet]) -> Result<Hits> {
        let mut hits = Hits::default();
        let weight = self.weight(scope, query, counted, false)?;
        for segment in self.searcher.segment_readers() {
            weight.run(segment, Scan::new(segment, scope, query, counted)?, &mut hits, |_, _| ())?;
        }
        Ok(hits)
    }

    /// The numbers within a range of all the query's hits, in ascending order.
    pub fn numbers(
        &self,
        scope: &Scope,
        query: &Query,
        within: Range<RecordNumber>,
    ) -> Result<Vec<RecordNumber>> {
        let mut numbers = Vec::new();
        let weight = self.weight(scope, query, &[], false)?;
        for segment in self.searcher.segment_readers() {
            let column = number_column(segment, NUMBER)?;
            let scan = Scan::new(segment, scope, query, &[])?;
            weight.run(segment, scan, &mut Hits::default(), |documents, _| {
                numbers.extend(
                    values(&*column, documents)
                        .into_iter()
                        .map(RecordNumber)
                        .filter(|number| within.contains(number)),
                );
            })?;
        }
        numbers.sort_unstable();
        Ok(numbers)
    }

    /// The records that were indexed with this key, whatever the standing of their entities.
    pub fn with_key(&self, key: &str) -> Result<Vec<Keyed>> {
        let term = Term::from_field_text(FIELDS.key, key);
        let mut found = Vec::new();
        for segment in self.searcher.segment_readers() {
            let postings =
                segment.inverted_index(FIELDS.key)?.read_postings(&term, IndexRecordOption::Basic)?;
            let Some(mut postings) = postings else { continue };
            let (numbers, owners) = (number_column(segment, NUMBER)?, number_column(segment, OWNER)?);
            let object_types = text_column(segment, Facet::ObjectType.code())?;
            let intention = object_types.dictionary().term_ord(ObjectType::Intention.code())?;
            while postings.doc() != TERMINATED {
                let document = postings.doc();
                if !segment.is_deleted(document) {
                    found.push(Keyed {
                        number: RecordNumber(numbers.get_val(document)),
                        entity: owners.get_val(document),
                        is_intention: object_types.ords().first(document) == intention,
                    });
                }
                postings.advance();
            }
        }
        Ok(found)
    }

    fn weight(&self, scope: &Scope, query: &Query, counted: &[Facet], ranked: bool) -> Result<Weight> {
        let mut matcher = text_query::matcher(query, ranked);
        if let Some(owner) = sole_owner(scope, query, counted) {
            matcher = text_query::all(vec![matcher, owner]);
        }
        let rarity = SharedRarity(&self.searcher);
        let scoring = match ranked {
            true => EnableScoring::enabled_from_statistics_provider(&rarity, &self.searcher),
            false => EnableScoring::disabled_from_searcher(&self.searcher),
        };
        Ok(Weight { weight: matcher.weight(scoring)?, ranked })
    }
}

/// When only one entity's records can matter, the others need not be visited.
fn sole_owner(scope: &Scope, query: &Query, counted: &[Facet]) -> Option<Matcher> {
    let chosen = query.chosen.get(&Facet::Entity).filter(|_| !counted.contains(&Facet::Entity));
    let mut entities =
        scope.entities.iter().filter(|(_, code)| chosen.is_none_or(|codes| codes.contains(*code)));
    let (&id, _) = entities.next().filter(|_| entities.next().is_none())?;
    let owned = TermQuery::new(Term::from_field_i64(FIELDS.owner, id), IndexRecordOption::Basic);
    Some(Box::new(ConstScoreQuery::new(Box::new(owned), 0.0)))
}

struct Weight {
    weight: Box<dyn tantivy::query::Weight>,
    ranked: bool,
}

impl Weight {
    /// Passes a segment's matches through the scan, and its hits on to `on_hits`, a block at a time.
    fn run(
        &self,
        segment: &SegmentReader,
        mut scan: Scan,
        hits: &mut Hits,
        mut on_hits: impl FnMut(&[DocId], &[Score]),
    ) -> Result<()> {
        let mut scorer = self.weight.scorer(segment, 1.0)?;
        let (mut documents, mut scores) = (Vec::with_capacity(BLOCK), Vec::with_capacity(BLOCK));
        let mut document = scorer.doc();
        while document != TERMINATED {
            documents.clear();
            scores.clear();
            while document != TERMINATED && documents.len() < BLOCK {
                if !segment.is_deleted(document) {
                    documents.push(document);
                    scores.push(if self.ranked { scorer.score() } else { 0.0 });
                }
                document = scorer.advance();
            }
            let mut kept = 0;
            for (index, is_hit) in scan.sift(&documents).enumerate() {
                (documents[kept], scores[kept]) = (documents[index], scores[index]);
                kept += usize::from(is_hit);
            }
            hits.total += kept as u64;
            on_hits(&documents[..kept], &scores[..kept]);
        }
        scan.add_to(&mut hits.counts);
        Ok(())
    }
}
