//! Keeps the hits that a page needs, in the order asked for. Ties go by record number, and those that
//! are only perhaps within the years asked for come after all the others.

use std::collections::BinaryHeap;
use std::ops::Range;
use std::sync::Arc;

use tantivy::columnar::{ColumnValues, StrColumn};
use tantivy::{DocId, Score, SegmentReader};

use super::cache::ColumnCache;
use super::columns::{ordinals, text_column, values};
use super::schema::{FILING_TITLE, NUMBER, SEQUENCE};
use super::{Facet, Query, Result, Sort, Years};
use crate::record::{RecordNumber, Year};

/// The `wanted` smallest of all that it is offered.
struct Smallest<T> {
    wanted: usize,
    kept: BinaryHeap<T>,
}

impl<T: Ord> Smallest<T> {
    fn new(wanted: usize) -> Self {
        Self { wanted, kept: BinaryHeap::new() }
    }

    fn offer(&mut self, item: T) {
        if self.kept.len() < self.wanted {
            self.kept.push(item);
        } else if let Some(mut largest) = self.kept.peek_mut().filter(|largest| item < **largest) {
            *largest = item;
        }
    }
}

/// Whether the year is unsure; a key that holds across segments, as a number or as text; the record number.
type Place = (bool, i64, Box<[u8]>, i64);

pub struct Ranking {
    sort: Sort,
    years: Years,
    page: Range<usize>,
    best: Smallest<Place>,
}

pub struct SegmentRanking {
    key: Key,
    numbers: Arc<dyn ColumnValues<i64>>,
    /// The years' ordinals, and which of those are unsure. Only when a range is asked for.
    unsure: Option<(Arc<dyn ColumnValues<u64>>, Vec<bool>)>,
    best: Smallest<(bool, i64, i64)>,
}

enum Key {
    Score,
    Number {
        descending: bool,
    },
    Latest(Arc<dyn ColumnValues<i64>>),
    Year(Arc<dyn ColumnValues<u64>>, Vec<i64>),
    /// Ordinals order the titles of one segment only.
    Title(Arc<dyn ColumnValues<u64>>, StrColumn),
}

impl Ranking {
    /// A page beyond the index's last record needs no hit to be kept.
    pub fn new(query: &Query, records: u64) -> Self {
        let first = query.offset();
        let page = if (first as u64) < records { first..first.saturating_add(query.per_page) } else { 0..0 };
        Self { sort: query.order(), years: query.years, best: Smallest::new(page.end), page }
    }

    pub fn for_segment(&self, segment: &SegmentReader, cache: &ColumnCache) -> Result<SegmentRanking> {
        let key = match self.sort {
            Sort::Relevance => Key::Score,
            Sort::Newest | Sort::Oldest => Key::Number { descending: self.sort == Sort::Newest },
            Sort::Changed => Key::Latest(cache.numbers(segment, SEQUENCE)?),
            Sort::Title => {
                let titles = text_column(segment, FILING_TITLE)?;
                Key::Title(ordinals(&titles), titles)
            }
            Sort::Year | Sort::YearDescending => {
                let years = cache.codes(segment, Facet::Year)?;
                let sign = if self.sort == Sort::Year { 1 } else { -1 };
                // Records without a year come last either way.
                let key = |year: &String| {
                    Year::parse(year).map_or(i64::MAX, |year| sign * i64::from(*year.span().start()))
                };
                Key::Year(years.ordinals.clone(), years.values.iter().map(key).collect())
            }
        };
        let mut unsure = None;
        if !self.years.is_open() {
            let years = cache.codes(segment, Facet::Year)?;
            let is_unsure = |year: &String| !Year::parse(year).is_some_and(|year| self.years.include(year));
            unsure = Some((years.ordinals.clone(), years.values.iter().map(is_unsure).collect()));
        }
        Ok(SegmentRanking {
            key,
            unsure,
            numbers: cache.numbers(segment, NUMBER)?,
            best: Smallest::new(self.page.end),
        })
    }

    pub fn merge(&mut self, segment: SegmentRanking) -> Result<()> {
        let mut hits = segment.best.kept.into_vec();
        let Key::Title(_, titles) = segment.key else {
            for (is_unsure, key, number) in hits {
                self.best.offer((is_unsure, key, Box::default(), number));
            }
            return Ok(());
        };
        hits.sort_unstable_by_key(|&(_, ordinal, _)| ordinal);
        let ordinals: Vec<u64> = hits.iter().map(|&(_, ordinal, _)| ordinal as u64).collect();
        let mut hits = hits.into_iter();
        titles.dictionary().sorted_ords_to_term_cb(&ordinals, |title| {
            if let Some((is_unsure, _, number)) = hits.next() {
                self.best.offer((is_unsure, 0, title.into(), number));
            }
        })?;
        Ok(())
    }

    pub fn into_page(self) -> Vec<RecordNumber> {
        let mut places = self.best.kept.into_vec();
        if self.page.start >= places.len() {
            return Vec::new();
        }
        places.select_nth_unstable(self.page.start);
        let page = &mut places[self.page.start..];
        page.sort_unstable();
        page.iter().map(|&(.., number)| RecordNumber(number)).collect()
    }
}

impl SegmentRanking {
    pub fn offer(&mut self, documents: &[DocId], scores: &[Score]) {
        let numbers = values(&*self.numbers, documents);
        let negated = |values: &[i64]| values.iter().map(|value| -value).collect();
        let keys: Vec<i64> = match &self.key {
            // The bits of a positive float are in the order of its value.
            Key::Score => scores.iter().map(|score| -i64::from(score.to_bits())).collect(),
            Key::Number { descending: true } => negated(&numbers),
            Key::Number { descending: false } => numbers.clone(),
            Key::Latest(sequences) => negated(&values(&**sequences, documents)),
            Key::Year(years, keys) => {
                values(&**years, documents).iter().map(|&year| keys[year as usize]).collect()
            }
            Key::Title(titles, _) => values(&**titles, documents).iter().map(|&title| title as i64).collect(),
        };
        let unsure: Vec<bool> = match &self.unsure {
            Some((years, unsure)) => {
                values(&**years, documents).iter().map(|&year| unsure[year as usize]).collect()
            }
            None => vec![false; documents.len()],
        };
        // Starting from the likelier end, the rest are turned away by one comparison each.
        let is_last_better = keys.last() < keys.first();
        let hits = (0..documents.len()).map(|at| (unsure[at], keys[at], numbers[at]));
        match is_last_better {
            true => hits.rev().for_each(|hit| self.best.offer(hit)),
            false => hits.for_each(|hit| self.best.offer(hit)),
        }
    }
}
