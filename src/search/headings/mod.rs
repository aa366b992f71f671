//! Facets whose values are free text, such as names and subjects: several to a record, and about as
//! many different ones as there are records.
//!
//! A heading is indexed as its key followed by its text. So ways of writing it that differ only in case,
//! accents or punctuation lie side by side, and segments are added up without reading any text.

mod column;
mod tally;

use sha2::{Digest, Sha256};
use tantivy::TantivyDocument;

pub use column::HeadingColumn;
pub use tally::Tally;

use super::schema::FIELDS;
use super::{Facet, analysis};
use crate::record::{Author, Coded, Record};

/// Longer than any real heading, and short enough to be a link's parameter.
const MOST_CHARACTERS: usize = 500;
const KEY_DIGITS: usize = 16;

/// The same for all the ways of writing one heading.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Key(u64);

impl Key {
    pub fn of(facet: Facet, heading: &str) -> Self {
        let heading = cut(heading);
        Self::of_words(facet, heading, &analysis::folded_words(heading))
    }

    fn of_words(facet: Facet, heading: &str, words: &[String]) -> Self {
        let is_literal = facet == Facet::ParentId || words.is_empty();
        let digest = if is_literal { Sha256::digest(heading) } else { Sha256::digest(words.join(" ")) };
        Self(u64::from_be_bytes(std::array::from_fn(|index| digest[index])))
    }

    fn term(self, heading: &str) -> String {
        format!("{:0KEY_DIGITS$x}{heading}", self.0)
    }

    fn from_term(term: &[u8]) -> Option<Self> {
        u64::from_str_radix(str::from_utf8(term.get(..KEY_DIGITS)?).ok()?, 16).ok().map(Self)
    }
}

fn cut(heading: &str) -> &str {
    heading.char_indices().nth(MOST_CHARACTERS).map_or(heading, |(end, _)| heading[..end].trim_end())
}

/// The term by which a word of a heading is found as it is typed.
pub fn word_term(facet: Facet, word: &str) -> String {
    format!("{}:{word}", facet.code())
}

/// Indexes what a record has for one facet.
pub fn add(document: &mut TantivyDocument, facet: Facet, record: &Record) {
    let mut terms = Vec::new();
    for heading in of(facet, record) {
        let heading = cut(&heading);
        let words = analysis::folded_words(heading);
        let key = Key::of_words(facet, heading, &words);
        terms.push((key, key.term(heading)));
        for word in words.iter().filter(|_| Facet::SUGGESTED.contains(&facet)) {
            document.add_text(FIELDS.heading_word, word_term(facet, word));
        }
    }
    // A record that has a heading twice counts once.
    terms.sort_by_key(|&(key, _)| key);
    terms.dedup_by_key(|&mut (key, _)| key);
    terms.into_iter().for_each(|(_, term)| document.add_text(FIELDS.facet(facet), term));
}

fn of(facet: Facet, record: &Record) -> Vec<String> {
    match facet {
        Facet::AuthorHeading => record.authors.iter().map(Author::heading).collect(),
        Facet::SubjectHeading => record.subjects.clone(),
        Facet::Publisher => record.publishers.clone(),
        Facet::Place => record.places.clone(),
        Facet::Series => record.series.iter().map(|series| series.title.clone()).collect(),
        Facet::Parent => record.parents.iter().map(|parent| parent.title.clone()).collect(),
        Facet::ParentId => record.parents.iter().filter_map(|parent| parent.origin_id.clone()).collect(),
        Facet::WholeTitle => vec![record.full_title()],
        _ => Vec::new(),
    }
}
