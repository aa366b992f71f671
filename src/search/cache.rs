//! Segments' columns, unpacked once and kept for as long as the segment lives.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tantivy::index::SegmentId;
use tantivy::{Searcher, SegmentReader};

use super::columns::CodeColumn;
use super::headings::HeadingColumn;
use super::{Facet, Result};

/// Shared by the snapshots of one index.
#[derive(Default)]
pub struct ColumnCache {
    codes: Shelf<CodeColumn>,
    headings: Shelf<HeadingColumn>,
}

impl ColumnCache {
    pub fn codes(&self, segment: &SegmentReader, facet: Facet) -> Result<Arc<CodeColumn>> {
        self.codes.get(segment, facet, CodeColumn::unpack)
    }

    pub fn headings(&self, segment: &SegmentReader, facet: Facet) -> Result<Arc<HeadingColumn>> {
        self.headings.get(segment, facet, HeadingColumn::unpack)
    }

    /// Lets go of the segments that have been merged away.
    pub fn keep_only(&self, searcher: &Searcher) {
        let is_alive = |id| searcher.segment_readers().iter().any(|segment| segment.segment_id() == id);
        self.codes.columns().retain(|&(id, _), _| is_alive(id));
        self.headings.columns().retain(|&(id, _), _| is_alive(id));
    }
}

type Columns<T> = HashMap<(SegmentId, Facet), Arc<T>>;

struct Shelf<T>(Mutex<Columns<T>>);

impl<T> Default for Shelf<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T> Shelf<T> {
    fn get(
        &self,
        segment: &SegmentReader,
        facet: Facet,
        unpack: fn(&SegmentReader, Facet) -> Result<T>,
    ) -> Result<Arc<T>> {
        let name = (segment.segment_id(), facet);
        if let Some(column) = self.columns().get(&name) {
            return Ok(column.clone());
        }
        let column = Arc::new(unpack(segment, facet)?);
        self.columns().insert(name, column.clone());
        Ok(column)
    }

    fn columns(&self) -> MutexGuard<'_, Columns<T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
