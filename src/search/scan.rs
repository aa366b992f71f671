//! Filters and counts the matches of one segment, a block at a time, from the facets' columns.
//!
//! A column holds few distinct strings, so each is judged once and a record costs one array lookup.

use std::sync::Arc;

use tantivy::columnar::{ColumnValues, StrColumn};
use tantivy::{DocId, SegmentReader};

use super::{Counts, Error, Facet, Query, Result, Scope, Status};
use crate::record::{Coded, Year};

/// A record's penalties add up. It is a hit with none, and is counted in a facet when that facet's
/// filter is the only one that it fails.
const NOT_CHOSEN: u8 = 1;
const OUT_OF_SCOPE: u8 = 2;

pub struct Scan {
    columns: Vec<Column>,
    penalties: Vec<u8>,
}

struct Column {
    facet: Facet,
    ordinals: Arc<dyn ColumnValues<u64>>,
    /// These three go by ordinal. There are no counts for a facet that only filters.
    values: Vec<String>,
    penalties: Vec<u8>,
    counts: Option<Vec<u64>>,
    block: Vec<u64>,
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
            let penalties: Vec<u8> = values.iter().map(|value| penalty(facet, value, scope, query)).collect();
            if is_counted || penalties.iter().any(|&penalty| penalty > 0) {
                let ordinals = column.ords().clone().first_or_default_col(0);
                let counts = is_counted.then(|| vec![0; values.len()]);
                columns.push(Column { facet, ordinals, values, penalties, counts, block: Vec::new() });
            }
        }
        Ok(Self { columns, penalties: Vec::new() })
    }

    /// Counts a block of matches, and tells for each whether it is a hit.
    pub fn sift(&mut self, documents: &[DocId]) -> impl Iterator<Item = bool> {
        self.penalties.clear();
        self.penalties.resize(documents.len(), 0);
        for column in &mut self.columns {
            column.block.resize(documents.len(), 0);
            column.ordinals.get_vals(documents, &mut column.block);
            for (sum, &ordinal) in self.penalties.iter_mut().zip(&column.block) {
                *sum += column.penalties[ordinal as usize];
            }
        }
        for column in &mut self.columns {
            let Some(counts) = &mut column.counts else { continue };
            for (&sum, &ordinal) in self.penalties.iter().zip(&column.block) {
                let ordinal = ordinal as usize;
                counts[ordinal] += u64::from(sum == column.penalties[ordinal] && sum < OUT_OF_SCOPE);
            }
        }
        self.penalties.iter().map(|&sum| sum == 0)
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

pub fn text_column(segment: &SegmentReader, name: &str) -> Result<StrColumn> {
    segment.fast_fields().str(name)?.ok_or_else(|| Error::FieldNotFound(name.to_owned()))
}

pub fn number_column(segment: &SegmentReader, name: &str) -> Result<Arc<dyn ColumnValues<i64>>> {
    Ok(segment.fast_fields().i64(name)?.first_or_default_col(0))
}

pub fn dictionary(column: &StrColumn) -> Result<Vec<String>> {
    let mut values = Vec::with_capacity(column.num_terms());
    let mut stream = column.dictionary().stream()?;
    while stream.advance() {
        values.push(String::from_utf8_lossy(stream.key()).into_owned());
    }
    Ok(values)
}
