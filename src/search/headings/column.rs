//! One segment's headings for one facet.

use std::ops::Range;

use tantivy::columnar::StrColumn;
use tantivy::{DocId, SegmentReader};

use super::{KEY_DIGITS, Key};
use crate::record::Coded;
use crate::search::columns::text_column;
use crate::search::{Error, Facet, Result};

pub struct HeadingColumn {
    texts: StrColumn,
    /// By ordinal, and so in ascending order.
    pub(super) keys: Vec<Key>,
    /// Where each document's ordinals start, and where the last one's end.
    starts: Vec<u32>,
    ordinals: Vec<u32>,
}

impl HeadingColumn {
    pub fn unpack(segment: &SegmentReader, facet: Facet) -> Result<Self> {
        let texts = text_column(segment, facet.code())?;
        let mut keys = Vec::with_capacity(texts.num_terms());
        let mut terms = texts.dictionary().stream()?;
        while terms.advance() {
            let key = Key::from_term(terms.key());
            keys.push(key.ok_or_else(|| Error::InternalError("a heading has no key".to_owned()))?);
        }
        let (mut starts, mut ordinals) = (vec![0], Vec::new());
        for document in 0..segment.max_doc() {
            ordinals.extend(texts.term_ords(document).map(|ordinal| ordinal as u32));
            starts.push(ordinals.len() as u32);
        }
        Ok(Self { texts, keys, starts, ordinals })
    }

    /// How many ordinals there are.
    pub fn size(&self) -> usize {
        self.keys.len()
    }

    pub fn of_document(&self, document: DocId) -> &[u32] {
        let document = document as usize;
        &self.ordinals[self.starts[document] as usize..self.starts[document + 1] as usize]
    }

    /// The ordinals of the ways in which a heading is written.
    pub fn with_key(&self, key: Key) -> Range<usize> {
        self.keys.partition_point(|&own| own < key)..self.keys.partition_point(|&own| own <= key)
    }

    pub(super) fn text(&self, ordinal: u32) -> Result<String> {
        let mut term = String::new();
        self.texts.ord_to_str(ordinal.into(), &mut term)?;
        Ok(term.get(KEY_DIGITS..).unwrap_or_default().to_owned())
    }
}
