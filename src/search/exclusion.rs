//! Makes any matcher safe to exclude.
//!
//! tantivy 0.27 probes an exclusion with `seek_danger` for documents that it has already passed,
//! which a phrase does not allow. This wrapper offers plain seeking only.

use tantivy::query::{ConstScorer, EnableScoring, Explanation, Query, Scorer, Weight};
use tantivy::{DocId, DocSet, Score, SegmentReader};

use super::Result;

#[derive(Debug)]
pub struct Excluded<T>(pub T);

impl Clone for Excluded<Box<dyn Query>> {
    fn clone(&self) -> Self {
        Self(self.0.box_clone())
    }
}

impl Query for Excluded<Box<dyn Query>> {
    fn weight(&self, scoring: EnableScoring<'_>) -> Result<Box<dyn Weight>> {
        Ok(Box::new(Excluded(self.0.weight(scoring)?)))
    }
}

impl Weight for Excluded<Box<dyn Weight>> {
    fn scorer(&self, segment: &SegmentReader, boost: Score) -> Result<Box<dyn Scorer>> {
        Ok(Box::new(ConstScorer::new(Excluded(self.0.scorer(segment, boost)?), 0.0)))
    }

    fn explain(&self, segment: &SegmentReader, document: DocId) -> Result<Explanation> {
        self.0.explain(segment, document)
    }
}

impl DocSet for Excluded<Box<dyn Scorer>> {
    fn advance(&mut self) -> DocId {
        self.0.advance()
    }

    fn seek(&mut self, target: DocId) -> DocId {
        self.0.seek(target.max(self.0.doc()))
    }

    fn doc(&self) -> DocId {
        self.0.doc()
    }

    fn size_hint(&self) -> u32 {
        self.0.size_hint()
    }
}
