//! Filters and counts the matches of one segment, a block at a time, from the facets' columns.
//!
//! A column holds few distinct strings, so each is judged once and a record costs one array lookup.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use tantivy::{DocId, SegmentReader};

use super::cache::ColumnCache;
use super::columns::{CodeColumn, values};
use super::headings::{HeadingColumn, Key, Tally};
use super::{Counts, Facet, Query, Result, Scope, Status};
use crate::record::{Coded, Year};

/// A record's penalties add up. It is a hit with none, and is counted in a facet when that facet's
/// filter is the only one that it fails.
const NOT_CHOSEN: u8 = 1;
const OUT_OF_SCOPE: u8 = 2;

pub struct Scan<'a> {
    scope: &'a Scope,
    columns: Vec<Column>,
    headings: Vec<Headings>,
}

/// What the scans of the segments add up to.
#[derive(Default)]
pub struct Sums {
    pub hits: u64,
    /// The matches, whether or not they pass the filters.
    pub scanned: usize,
    counts: Counts,
    pub headings: BTreeMap<Facet, Tally>,
}

impl Sums {
    pub fn into_counts(mut self, query: &Query) -> Result<Counts> {
        for (facet, tally) in self.headings {
            tally.add_to(&mut self.counts, facet, query.chosen.get(&facet).unwrap_or(&BTreeSet::new()))?;
        }
        Ok(self.counts)
    }
}

struct Column {
    facet: Facet,
    codes: Arc<CodeColumn>,
    /// Both go by ordinal. There are no counts for a facet that only filters.
    penalties: Vec<u8>,
    counts: Option<Vec<u64>>,
}

impl Column {
    fn filters(&self) -> bool {
        self.penalties.iter().fold(0, |any, penalty| any | penalty) > 0
    }

    fn read(&self, documents: &[DocId]) -> Vec<u64> {
        if self.penalties.len() == 1 {
            vec![0; documents.len()]
        } else {
            values(&*self.codes.ordinals, documents)
        }
    }
}

/// A column with any number of values for each record.
struct Headings {
    facet: Facet,
    column: Arc<HeadingColumn>,
    /// By ordinal.
    chosen: Option<Vec<bool>>,
    /// The ordinal of each use that is counted.
    uses: Option<Vec<u32>>,
}

impl Headings {
    fn new(facet: Facet, column: Arc<HeadingColumn>, query: &Query, is_counted: bool) -> Self {
        let chosen = query.chosen.get(&facet).map(|headings| {
            let mut chosen = vec![false; column.size()];
            headings.iter().for_each(|heading| chosen[column.with_key(Key::of(facet, heading))].fill(true));
            chosen
        });
        Self { facet, chosen, uses: is_counted.then(Vec::new), column }
    }

    fn penalties(&self, documents: &[DocId]) -> Vec<u8> {
        let Some(chosen) = &self.chosen else { return vec![0; documents.len()] };
        let is_chosen = |document| self.column.of_document(document).iter().any(|&it| chosen[it as usize]);
        documents.iter().map(|&document| if is_chosen(document) { 0 } else { NOT_CHOSEN }).collect()
    }

    fn count(&mut self, documents: &[DocId], penalties: &[u8], sums: &[u8]) {
        let Some(uses) = &mut self.uses else { return };
        // Finding every record's headings before reading any lets their cache misses overlap.
        let counted = documents.iter().zip(penalties).zip(sums).filter(|((_, penalty), sum)| sum == penalty);
        let found: Vec<&[u32]> =
            counted.map(|((&document, _), _)| self.column.of_document(document)).collect();
        found.into_iter().flatten().for_each(|&ordinal| uses.push(ordinal));
    }
}

fn unanimous(block: &[u64]) -> Option<u64> {
    block.first().copied().filter(|first| block.iter().all(|ordinal| ordinal == first))
}

impl<'a> Scan<'a> {
    pub fn new(
        segment: &SegmentReader,
        cache: &ColumnCache,
        scope: &'a Scope,
        query: &Query,
        counted: &[Facet],
    ) -> Result<Self> {
        let (mut columns, mut headings) = (Vec::new(), Vec::new());
        for &facet in Facet::ALL {
            let is_counted = counted.contains(&facet);
            let may_filter = matches!(facet, Facet::Entity | Facet::Status)
                || query.chosen.contains_key(&facet)
                || (facet == Facet::Year && !query.years.is_open());
            if !is_counted && !may_filter {
                continue;
            }
            if facet.is_heading() {
                headings.push(Headings::new(facet, cache.headings(segment, facet)?, query, is_counted));
                continue;
            }
            let codes = cache.codes(segment, facet)?;
            let penalty = |value: &String| penalty(facet, in_codes(facet, value, scope), scope, query);
            columns.push(Column {
                facet,
                penalties: if may_filter {
                    codes.values.iter().map(penalty).collect()
                } else {
                    vec![0; codes.values.len()]
                },
                counts: is_counted.then(|| vec![0; codes.values.len()]),
                codes,
            });
        }
        columns.retain(|column| column.counts.is_some() || column.filters());
        Ok(Self { scope, columns, headings })
    }

    /// Counts a block of matches, and tells for each whether it is a hit.
    pub fn sift(&mut self, documents: &[DocId]) -> impl Iterator<Item = bool> + use<> {
        let blocks: Vec<Vec<u64>> = self.columns.iter().map(|column| column.read(documents)).collect();
        let mut sums = vec![0; documents.len()];
        for (column, block) in self.columns.iter().zip(&blocks).filter(|(column, _)| column.filters()) {
            sums.iter_mut().zip(block).for_each(|(sum, &ordinal)| *sum += column.penalties[ordinal as usize]);
        }
        let penalties: Vec<Vec<u8>> =
            self.headings.iter().map(|headings| headings.penalties(documents)).collect();
        for penalties in &penalties {
            sums.iter_mut().zip(penalties).for_each(|(sum, penalty)| *sum += penalty);
        }
        for (headings, penalties) in self.headings.iter_mut().zip(&penalties) {
            headings.count(documents, penalties, &sums);
        }
        let are_all_hits = sums.iter().all(|&sum| sum == 0);
        for (Column { counts, penalties, .. }, block) in self.columns.iter_mut().zip(&blocks) {
            let Some(counts) = counts else { continue };
            // Records of one lot tend to agree.
            if are_all_hits && let Some(ordinal) = unanimous(block) {
                counts[ordinal as usize] += block.len() as u64;
                continue;
            }
            for (&sum, &ordinal) in sums.iter().zip(block) {
                let ordinal = ordinal as usize;
                counts[ordinal] += u64::from(sum == penalties[ordinal] && sum < OUT_OF_SCOPE);
            }
        }
        sums.into_iter().map(|sum| sum == 0)
    }

    pub fn add_to(self, sums: &mut Sums) {
        for Headings { facet, column, uses, .. } in self.headings {
            if let Some(uses) = uses {
                sums.headings.entry(facet).or_default().add(column, uses);
            }
        }
        for Column { facet, codes, counts, .. } in self.columns {
            for (values, count) in codes.values.iter().zip(counts.unwrap_or_default()) {
                if count > 0 {
                    split(in_codes(facet, values, self.scope))
                        .for_each(|value| sums.counts.add(facet, value, count));
                }
            }
        }
    }
}

/// The index has entities by their ids. One that is out of scope has no code.
fn in_codes<'a>(facet: Facet, indexed: &'a str, scope: &'a Scope) -> &'a str {
    if facet == Facet::Entity { scope.code_of(indexed).unwrap_or_default() } else { indexed }
}

fn penalty(facet: Facet, values: &str, scope: &Scope, query: &Query) -> u8 {
    let is_withdrawn = facet == Facet::Status && values == Status::Withdrawn.code();
    if (is_withdrawn && !scope.with_withdrawn) || (facet == Facet::Entity && values.is_empty()) {
        return OUT_OF_SCOPE;
    }
    let is_chosen = match query.chosen.get(&facet) {
        Some(chosen) => split(values).any(|value| chosen.contains(value)),
        None => !is_withdrawn,
    };
    let is_in_time = facet != Facet::Year
        || query.years.is_open()
        || Year::parse(values).is_some_and(|year| query.years.find(year));
    if is_chosen && is_in_time { 0 } else { NOT_CHOSEN }
}

fn split(values: &str) -> impl Iterator<Item = &str> {
    values.split_terminator(super::schema::VALUE_SEPARATOR)
}
