//! Gives a word the same rarity in every field, or a word that is common in titles would weigh more in a
//! note than in a title.

use std::cell::RefCell;
use std::collections::HashMap;

use tantivy::query::Bm25StatisticsProvider;
use tantivy::schema::Field;
use tantivy::{Searcher, Term};

use super::Result;
use super::schema::FIELDS;

pub struct SharedRarity<'a> {
    searcher: &'a Searcher,
    /// Each word is asked about once for every field.
    known: RefCell<HashMap<Vec<u8>, u64>>,
}

impl<'a> SharedRarity<'a> {
    pub fn new(searcher: &'a Searcher) -> Self {
        Self { searcher, known: RefCell::default() }
    }

    /// In the field that has it most often.
    fn records_with(&self, word: &[u8]) -> Result<u64> {
        if let Some(&most) = self.known.borrow().get(word) {
            return Ok(most);
        }
        let mut most = 0;
        for (field, _) in FIELDS.prose() {
            most = most.max(self.searcher.doc_freq(&Term::from_field_bytes(field, word))?);
        }
        self.known.borrow_mut().insert(word.to_owned(), most);
        Ok(most)
    }
}

impl Bm25StatisticsProvider for SharedRarity<'_> {
    fn total_num_tokens(&self, field: Field) -> Result<u64> {
        self.searcher.total_num_tokens(field)
    }

    fn total_num_docs(&self) -> Result<u64> {
        self.searcher.total_num_docs()
    }

    fn doc_freq(&self, term: &Term) -> Result<u64> {
        let is_prose = FIELDS.prose().iter().any(|&(field, _)| field == term.field());
        let own = if is_prose { 0 } else { self.searcher.doc_freq(term)? };
        Ok(own.max(self.records_with(term.serialized_value_bytes())?))
    }
}
