//! Questions to the index as it was at one commit.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use tantivy::query::{ConstScoreQuery, EnableScoring, TermQuery};
use tantivy::schema::IndexRecordOption;
use tantivy::{DocId, DocSet, Score, Searcher, SegmentReader, TERMINATED, Term};

use super::cache::ColumnCache;
use super::columns::values;
use super::memory::{Memory, Question};
use super::ranking::Ranking;
use super::rarity::SharedRarity;
use super::scan::{Scan, Sums};
use super::schema::{FIELDS, NUMBER};
use super::text_query::{self, Matcher};
use super::{Counts, Facet, Query, Result, Sort};
use crate::record::RecordNumber;

const BLOCK: usize = 1024;

/// The records that someone may search at all. It is not indexed, so a suspension holds at once.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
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

#[derive(Clone)]
pub struct Snapshot {
    pub(super) searcher: Searcher,
    pub(super) columns: Arc<ColumnCache>,
    memory: Arc<Memory>,
}

impl Snapshot {
    pub(super) fn new(searcher: Searcher) -> Self {
        Self { searcher, columns: Arc::default(), memory: Arc::default() }
    }

    /// The next one, which takes over what was unpacked of the segments that it still has.
    pub(super) fn followed_by(&self, searcher: Searcher) -> Self {
        self.columns.keep_only(&searcher);
        Self { columns: self.columns.clone(), ..Self::new(searcher) }
    }

    /// Withdrawn ones too.
    #[cfg(test)]
    pub fn records(&self) -> u64 {
        self.searcher.num_docs()
    }

    /// The query's page, and the counts of the facets asked for.
    pub fn search(&self, scope: &Scope, query: &Query, counted: &[Facet]) -> Result<Hits> {
        let (of_page, of_counts) =
            (Question::of_page(scope, query), Question::of_counts(scope, query, counted));
        let known = self.memory.recall(&of_counts);
        if let Some(page) = self.memory.recall(&of_page) {
            let counted = known.map_or_else(|| self.count(scope, query, counted), Ok)?;
            return Ok(Hits { numbers: page.numbers, ..counted });
        }
        let matcher = text_query::matcher(query, query.order() == Sort::Relevance);
        let (numbers, sums) =
            self.page(matcher, scope, query, if known.is_some() { &[] } else { counted })?;
        let page = Hits { total: sums.hits, numbers, counts: Counts::default() };
        self.memory.keep(of_page, &page, sums.scanned);
        let counted = known.map_or_else(|| self.counts(of_counts, sums, query), Ok)?;
        Ok(Hits { numbers: page.numbers, ..counted })
    }

    /// Of the matcher's records that pass the query's filters.
    pub(super) fn page(
        &self,
        matcher: Matcher,
        scope: &Scope,
        query: &Query,
        counted: &[Facet],
    ) -> Result<(Vec<RecordNumber>, Sums)> {
        let (mut ranking, mut sums) = (Ranking::new(query, self.searcher.num_docs()), Sums::default());
        let weight =
            self.weight(matcher, sole_owner(scope, query, counted), query.order() == Sort::Relevance)?;
        for segment in self.searcher.segment_readers() {
            let mut best = ranking.for_segment(segment, &self.columns)?;
            let scan = Scan::new(segment, &self.columns, scope, query, counted)?;
            weight.run(segment, scan, &mut sums, |documents, scores| best.offer(documents, scores))?;
            ranking.merge(best)?;
        }
        Ok((ranking.into_page(), sums))
    }

    /// As [`Snapshot::search`], without a page.
    pub fn count(&self, scope: &Scope, query: &Query, counted: &[Facet]) -> Result<Hits> {
        let question = Question::of_counts(scope, query, counted);
        match self.memory.recall(&question) {
            Some(hits) => Ok(hits),
            None => self.counts(
                question,
                self.sums(text_query::matcher(query, false), scope, query, counted)?,
                query,
            ),
        }
    }

    fn counts(&self, question: Question, sums: Sums, query: &Query) -> Result<Hits> {
        let (total, scanned) = (sums.hits, sums.scanned);
        let hits = Hits { total, numbers: Vec::new(), counts: sums.into_counts(query)? };
        self.memory.keep(question, &hits, scanned);
        Ok(hits)
    }

    /// Of the matcher's records that pass the query's filters.
    pub(super) fn sums(
        &self,
        matcher: Matcher,
        scope: &Scope,
        query: &Query,
        counted: &[Facet],
    ) -> Result<Sums> {
        let mut sums = Sums::default();
        let weight = self.weight(matcher, sole_owner(scope, query, counted), false)?;
        for segment in self.searcher.segment_readers() {
            let scan = Scan::new(segment, &self.columns, scope, query, counted)?;
            weight.run(segment, scan, &mut sums, |_, _| ())?;
        }
        Ok(sums)
    }

    /// The numbers within a range of all the query's hits, in ascending order.
    pub fn numbers(
        &self,
        scope: &Scope,
        query: &Query,
        within: Range<RecordNumber>,
    ) -> Result<Vec<RecordNumber>> {
        let mut numbers = Vec::new();
        let weight = self.weight(text_query::matcher(query, false), sole_owner(scope, query, &[]), false)?;
        for segment in self.searcher.segment_readers() {
            let column = self.columns.numbers(segment, NUMBER)?;
            let scan = Scan::new(segment, &self.columns, scope, query, &[])?;
            weight.run(segment, scan, &mut Sums::default(), |documents, _| {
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

    fn weight(&self, mut matcher: Matcher, owner: Option<Matcher>, ranked: bool) -> Result<Weight> {
        if let Some(owner) = owner {
            matcher = text_query::all(vec![matcher, owner]);
        }
        let rarity = SharedRarity::new(&self.searcher);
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
        sums: &mut Sums,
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
            sums.scanned += documents.len();
            let mut kept = 0;
            for (index, is_hit) in scan.sift(&documents).enumerate() {
                (documents[kept], scores[kept]) = (documents[index], scores[index]);
                kept += usize::from(is_hit);
            }
            sums.hits += kept as u64;
            on_hits(&documents[..kept], &scores[..kept]);
        }
        scan.add_to(sums);
        Ok(())
    }
}
