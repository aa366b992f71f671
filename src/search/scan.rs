//! Filters and counts the matches of one segment, a block at a time, from the facets' columns.
//!
//! A column holds few distinct strings, so each is judged once and a record costs one array lookup.

use std::sync::Arc;

use tantivy::columnar::ColumnValues;
use tantivy::{DocId, SegmentReader};

use super::columns::{dictionary, ordinals, text_column, values};
use super::{Counts, Facet, Query, Result, Scope, Status};
use crate::record::{Coded, Year};

/// A record's penalties add up. It is a hit with none, and is counted in a facet when that facet's
/// filter is the only one that it fails.
const NOT_CHOSEN: u8 = 1;
const OUT_OF_SCOPE: u8 = 2;

pub struct Scan {
    columns: Vec<Column>,
}

struct Column {
    facet: Facet,
    ordinals: Arc<dyn ColumnValues<u64>>,
    /// These three go by ordinal. There are no counts for a facet that only filters.
    values: Vec<String>,
    penalties: Vec<u8>,
    counts: Option<Vec<u64>>,
}

impl Column {
    fn filters(&self) -> bool {
        self.penalties.iter().any(|&penalty| penalty > 0)
    }

    fn read(&self, documents: &[DocId]) -> Vec<u64> {
        if self.values.len() == 1 { vec![0; documents.len()] } else { values(&*self.ordinals, documents) }
    }
}

fn unanimous(block: &[u64]) -> Option<u64> {
    block.first().copied().filter(|first| block.iter().all(|ordinal| ordinal == first))
}

impl Scan {
    pub fn new(segment: &SegmentReader, scope: &Scope, query: &Query, counted: &[Facet]) -> Result<Self> {
        let mut columns = Vec::new();
        for &facet in Facet::ALL {
            let is_counted = counted.contains(&facet);
            let may_filter = matches!(facet, Facet::Entity | Facet::Status)
                || query.chosen.contains_key(&facet)
                || (facet == Facet::Year && !query.years.is_open());
            if !is_counted && !may_filter {
                continue;
            }
            let column = text_column(segment, facet.code())?;
            let mut values = dictionary(&column)?;
            if facet == Facet::Entity {
                values.iter_mut().for_each(|id| *id = scope.code_of(id).unwrap_or_default().to_owned());
            }
            columns.push(Column {
                facet,
                ordinals: ordinals(&column),
                penalties: values.iter().map(|value| penalty(facet, value, scope, query)).collect(),
                counts: is_counted.then(|| vec![0; values.len()]),
                values,
            });
        }
        columns.retain(|column| column.counts.is_some() || column.filters());
        Ok(Self { columns })
    }

    /// Counts a block of matches, and tells for each whether it is a hit.
    pub fn sift(&mut self, documents: &[DocId]) -> impl Iterator<Item = bool> + use<> {
        let blocks: Vec<Vec<u64>> = self.columns.iter().map(|column| column.read(documents)).collect();
        let mut sums = vec![0; documents.len()];
        for (column, block) in self.columns.iter().zip(&blocks).filter(|(column, _)| column.filters()) {
            sums.iter_mut().zip(block).for_each(|(sum, &ordinal)| *sum += column.penalties[ordinal as usize]);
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

    pub fn add_to(self, counts: &mut Counts) {
        for column in self.columns {
            for (values, count) in column.values.iter().zip(column.counts.unwrap_or_default()) {
                for value in split(values).filter(|_| count > 0) {
                    counts.add(column.facet, value, count);
                }
            }
        }
    }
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
        || Year::parse(values).is_some_and(|year| query.years.include(year));
    if is_chosen && is_in_time { 0 } else { NOT_CHOSEN }
}

fn split(values: &str) -> impl Iterator<Item = &str> {
    values.split_terminator(super::schema::VALUE_SEPARATOR)
}
