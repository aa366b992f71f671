//! Ways on from an empty result. Each is tried within the scope first, so none is empty or tells of
//! a record that the reader may not see.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use tantivy::Term;
use tantivy::query::FuzzyTermQuery;

use super::schema::FIELDS;
use super::{Facet, Query, Result, Scope, Snapshot, TextBox, Years, analysis};

/// Each try is a search, so a long query gets only so many.
const MAX_WORDS: usize = 8;
const MAX_CANDIDATES: usize = 4;
const MAX_FILTERS: usize = 6;

/// One thing that narrows a search, and can be dropped.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Filter {
    Text(TextBox, String),
    Value(Facet, String),
    Years(Years),
}

/// Each with the number of records that it finds.
#[derive(Debug, Clone, Default)]
pub struct Suggestions {
    pub respelt: Option<(Query, u64)>,
    pub dropped: Vec<(Filter, u64)>,
}

impl Snapshot {
    pub fn suggest(&self, scope: &Scope, query: &Query) -> Result<Suggestions> {
        let mut suggestions = Suggestions::default();
        let respelt = self.respell(scope, query)?;
        if respelt.texts != query.texts {
            let total = self.total(scope, &respelt)?;
            suggestions.respelt = (total > 0).then_some((respelt, total));
        }
        let filters = query.filters();
        let is_only_text = matches!(filters.as_slice(), [Filter::Text(..)]);
        for filter in filters.into_iter().rev().take(if is_only_text { 0 } else { MAX_FILTERS }) {
            let total = self.total(scope, &query.without(&filter))?;
            suggestions.dropped.extend((total > 0).then_some((filter, total)));
        }
        Ok(suggestions)
    }

    fn total(&self, scope: &Scope, query: &Query) -> Result<u64> {
        Ok(self.count(scope, query, &[])?.total)
    }

    /// Replaces each word that finds nothing by the nearest that finds something.
    fn respell(&self, scope: &Scope, query: &Query) -> Result<Query> {
        let mut respelt = query.on_page(1);
        let mut tries = 0..MAX_WORDS;
        for (&text_box, text) in respelt.texts.iter_mut().filter(|(own, _)| **own != TextBox::Identifier) {
            let finds = |word: &str| {
                self.total(scope, &Query::default().with_text(text_box, word)).map(|total| total > 0)
            };
            let is_word = |word: &str| word.len() > 3 && word.chars().all(char::is_alphabetic);
            let words = analysis::words(text).into_iter().rev().filter(|word| is_word(&word.folded));
            for (word, _) in words.zip(&mut tries) {
                if finds(&word.folded)? {
                    continue;
                }
                for candidate in self.near(&word.folded)? {
                    if finds(&candidate)? {
                        text.replace_range(word.place, &candidate);
                        break;
                    }
                }
            }
        }
        Ok(respelt)
    }

    /// Indexed words one or two slips away, the nearest and then the commonest first.
    pub(super) fn near(&self, word: &str) -> Result<Vec<String>> {
        let slips = match word.chars().count() {
            ..6 => 1,
            6..40 => 2,
            _ => return Ok(Vec::new()),
        };
        let fuzzy =
            FuzzyTermQuery::new(Term::from_field_text(FIELDS.spelt, word), slips, true).automaton()?;
        let mut frequencies = BTreeMap::<String, u32>::new();
        for segment in self.searcher.segment_readers() {
            let words = segment.inverted_index(FIELDS.spelt)?;
            let mut stream = words.terms().search(&fuzzy).into_stream()?;
            while let Some((near, found)) = stream.next() {
                *frequencies.entry(String::from_utf8_lossy(near).into_owned()).or_default() += found.doc_freq;
            }
        }
        let mut near: Vec<_> = frequencies.into_iter().collect();
        near.sort_by_cached_key(|(near, frequency)| (strsim::osa_distance(word, near), Reverse(*frequency)));
        Ok(near.into_iter().take(MAX_CANDIDATES).map(|(near, _)| near).collect())
    }
}
