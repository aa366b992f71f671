//! Proposes the records that another may be a duplicate of. No answer costs more because thousands of
//! records share a title.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use tantivy::columnar::ColumnValues;
use tantivy::postings::SegmentPostings;
use tantivy::query::EnableScoring;
use tantivy::schema::IndexRecordOption;
use tantivy::{DocId, DocSet, Score, SegmentReader, TERMINATED, Term};

use super::schema::{FIELDS, HOLDER, NUMBER};
use super::text_query::{any, term};
use super::{Result, Snapshot, spelling};
use crate::record::RecordNumber;

/// A key proposes so many of one holder's records at most.
const MOST_OF_A_HOLDER: usize = 40;
/// Respelling is slow, and a longer title is found by its other words.
const MOST_RESPELT: usize = 3;

/// An entity's digitised records, or its intentions.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Holder {
    pub entity: i64,
    pub is_intention: bool,
}

impl Holder {
    /// What the index has in place of a holder for a withdrawn record.
    pub(super) const NOBODY: i64 = -2;

    pub(super) fn code(self) -> i64 {
        self.entity * 2 + i64::from(self.is_intention)
    }

    fn from_code(code: i64) -> Self {
        Self { entity: code / 2, is_intention: code % 2 == 1 }
    }
}

/// A record that is proposed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Keyed {
    pub number: RecordNumber,
    pub holder: Holder,
}

/// Looks among the live records of some holders, and remembers each key's answer.
pub struct Candidates<'a> {
    snapshot: &'a Snapshot,
    segments: Vec<Segment<'a>>,
    holders: &'a BTreeSet<Holder>,
    known: HashMap<String, Vec<Keyed>>,
}

struct Segment<'a> {
    reader: &'a SegmentReader,
    numbers: Arc<dyn ColumnValues<i64>>,
    holders: Arc<dyn ColumnValues<i64>>,
    /// The records of each holder that has any here. Only common keys need them.
    holdings: Option<Vec<SegmentPostings>>,
}

impl Snapshot {
    pub fn candidates<'a>(&'a self, holders: &'a BTreeSet<Holder>) -> Result<Candidates<'a>> {
        let segment = |reader| {
            Ok(Segment {
                reader,
                numbers: self.columns.numbers(reader, NUMBER)?,
                holders: self.columns.numbers(reader, HOLDER)?,
                holdings: None,
            })
        };
        let segments = self.searcher.segment_readers().iter().map(segment).collect::<Result<_>>()?;
        Ok(Candidates { snapshot: self, segments, holders, known: HashMap::new() })
    }
}

impl Candidates<'_> {
    /// The records that were indexed with this key, up to [`MOST_OF_A_HOLDER`] for each holder.
    pub fn with_key(&mut self, key: &str) -> Result<&[Keyed]> {
        if !self.known.contains_key(key) {
            let term = Term::from_field_text(FIELDS.key, key);
            let mut found = Vec::new();
            for segment in &mut self.segments {
                found.extend(segment.with_term(&term, self.holders)?);
            }
            found.sort_unstable_by_key(|keyed| (keyed.holder, keyed.number));
            let holdings = found.chunk_by(|one, next| one.holder == next.holder);
            let kept = holdings.flat_map(|held| held.iter().take(MOST_OF_A_HOLDER)).copied().collect();
            self.known.insert(key.to_owned(), kept);
        }
        Ok(&self.known[key])
    }

    /// The records with most of these spelling keys in their titles and names; rare words count more.
    pub fn with_words(&self, title: &[String], names: &[String], most: usize) -> Result<Vec<RecordNumber>> {
        let title = self.with_respellings(title)?;
        let title = title.iter().map(|word| term(FIELDS.title, word));
        let matcher = any(title.chain(names.iter().map(|word| term(FIELDS.author, word))).collect());
        let weight = matcher.weight(EnableScoring::enabled_from_searcher(&self.snapshot.searcher))?;
        let mut best: Vec<(Score, RecordNumber)> = Vec::new();
        let to_beat = |best: &[(Score, RecordNumber)]| best.get(most - 1).map_or(0.0, |&(score, _)| score);
        for segment in &self.segments {
            weight.for_each_pruning(to_beat(&best), segment.reader, &mut |document, score| {
                if let Some(keyed) = segment.live(document).filter(|it| self.holders.contains(&it.holder)) {
                    best.insert(best.partition_point(|&(own, _)| own >= score), (score, keyed.number));
                    best.truncate(most);
                }
                to_beat(&best)
            })?;
        }
        Ok(best.into_iter().map(|(_, number)| number).collect())
    }

    /// A word that no title has may be a slip for one that some have.
    fn with_respellings(&self, words: &[String]) -> Result<Vec<String>> {
        let mut all = words.to_vec();
        for word in words.iter().filter(|word| word.len() > 3).take(MOST_RESPELT) {
            if self.snapshot.searcher.doc_freq(&Term::from_field_text(FIELDS.title, word))? == 0 {
                all.extend(self.snapshot.near(word)?.iter().map(|near| spelling::key(near)));
            }
        }
        Ok(all)
    }
}

impl Segment<'_> {
    fn with_term(&mut self, term: &Term, holders: &BTreeSet<Holder>) -> Result<Vec<Keyed>> {
        let Some(postings) = self.postings(term)? else { return Ok(Vec::new()) };
        if postings.doc_freq() as usize <= MOST_OF_A_HOLDER {
            let live = documents(postings).filter_map(|document| self.live(document));
            return Ok(live.filter(|keyed| holders.contains(&keyed.holder)).collect());
        }
        if self.holdings.is_none() {
            let held = |holder: &Holder| self.postings(&Term::from_field_i64(FIELDS.holder, holder.code()));
            self.holdings =
                Some(holders.iter().map(held).filter_map(Result::transpose).collect::<Result<_>>()?);
        }
        let mut found = Vec::new();
        for held in self.holdings.iter().flatten() {
            let live = in_both(postings.clone(), held.clone()).filter_map(|document| self.live(document));
            found.extend(live.take(MOST_OF_A_HOLDER));
        }
        Ok(found)
    }

    fn postings(&self, term: &Term) -> Result<Option<SegmentPostings>> {
        Ok(self.reader.inverted_index(term.field())?.read_postings(term, IndexRecordOption::Basic)?)
    }

    fn live(&self, document: DocId) -> Option<Keyed> {
        let holder = self.holders.get_val(document);
        (holder != Holder::NOBODY && !self.reader.is_deleted(document)).then(|| Keyed {
            number: RecordNumber(self.numbers.get_val(document)),
            holder: Holder::from_code(holder),
        })
    }
}

fn documents(mut postings: SegmentPostings) -> impl Iterator<Item = DocId> {
    let first = postings.doc();
    std::iter::successors(Some(first), move |&last| (last != TERMINATED).then(|| postings.advance()))
        .filter(|&document| document != TERMINATED)
}

/// Each list skips ahead to where the other is.
fn in_both(mut one: SegmentPostings, mut other: SegmentPostings) -> impl Iterator<Item = DocId> {
    std::iter::from_fn(move || {
        while one.doc() != other.doc() && one.doc().max(other.doc()) != TERMINATED {
            match one.doc() < other.doc() {
                true => one.seek(other.doc()),
                false => other.seek(one.doc()),
            };
        }
        let document = Some(one.doc().max(other.doc())).filter(|&document| document != TERMINATED)?;
        one.advance();
        Some(document)
    })
}
