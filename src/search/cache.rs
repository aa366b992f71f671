//! Segments' columns, unpacked once and kept for as long as the segment lives.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tantivy::columnar::ColumnValues;
use tantivy::index::SegmentId;
use tantivy::{Searcher, SegmentReader};

use super::columns::{CodeColumn, number_column};
use super::headings::HeadingColumn;
use super::{Facet, Result};
use crate::record::Coded;

/// Shared by the snapshots of one index.
#[derive(Default)]
pub struct ColumnCache {
    numbers: Shelf<dyn ColumnValues<i64>>,
    codes: Shelf<CodeColumn>,
    headings: Shelf<HeadingColumn>,
}

impl ColumnCache {
    pub fn numbers(&self, segment: &SegmentReader, name: &'static str) -> Result<Arc<dyn ColumnValues<i64>>> {
        self.numbers.get(segment, name, || number_column(segment, name))
    }

    pub fn codes(&self, segment: &SegmentReader, facet: Facet) -> Result<Arc<CodeColumn>> {
        self.codes.get(segment, facet.code(), || CodeColumn::unpack(segment, facet).map(Arc::new))
    }

    pub fn headings(&self, segment: &SegmentReader, facet: Facet) -> Result<Arc<HeadingColumn>> {
        self.headings.get(segment, facet.code(), || HeadingColumn::unpack(segment, facet).map(Arc::new))
    }

    /// Lets go of the segments that have been merged away.
    pub fn keep_only(&self, searcher: &Searcher) {
        let is_alive = |id| searcher.segment_readers().iter().any(|segment| segment.segment_id() == id);
        self.numbers.columns().retain(|&(id, _), _| is_alive(id));
        self.codes.columns().retain(|&(id, _), _| is_alive(id));
        self.headings.columns().retain(|&(id, _), _| is_alive(id));
    }
}

type Columns<T> = HashMap<(SegmentId, &'static str), Arc<T>>;

struct Shelf<T: ?Sized>(Mutex<Columns<T>>);

impl<T: ?Sized> Default for Shelf<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T: ?Sized> Shelf<T> {
    fn get(
        &self,
        segment: &SegmentReader,
        name: &'static str,
        unpack: impl FnOnce() -> Result<Arc<T>>,
    ) -> Result<Arc<T>> {
        let key = (segment.segment_id(), name);
        if let Some(column) = self.columns().get(&key) {
            return Ok(column.clone());
        }
        let column = unpack()?;
        self.columns().insert(key, column.clone());
        Ok(column)
    }

    fn columns(&self) -> MutexGuard<'_, Columns<T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
