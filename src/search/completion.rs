//! The registry's headings that begin as a cataloguer has typed, in any order of the words.

use super::headings::{Key, word_term};
use super::schema::FIELDS;
use super::text_query::{all, starting_with, term};
use super::{Facet, Query, Result, Scope, Snapshot, analysis};
use crate::record::RecordNumber;

/// Each word is a search of the dictionary.
const MOST_WORDS: usize = 8;
/// One letter begins a large part of the registry.
const FEWEST_LETTERS: usize = 2;
/// A record that has the words also brings its other headings, and each must be read to be passed over.
const MOST_READ: usize = 400;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completion {
    pub heading: String,
    /// How many of the scope's records have it.
    pub count: u64,
    /// Which of the scopes it is from.
    pub scope: usize,
}

impl Snapshot {
    /// The commonest in the first scope, then those of the next that are not among them.
    pub fn complete(
        &self,
        scopes: &[Scope],
        facet: Facet,
        typed: &str,
        most: usize,
    ) -> Result<Vec<Completion>> {
        let mut starts = analysis::folded_words(typed);
        starts.truncate(MOST_WORDS);
        let is_long_enough = |start: &&String| start.chars().count() >= FEWEST_LETTERS;
        let beginning = |start: &String| starting_with(FIELDS.heading_word, &word_term(facet, start));
        let (mut keys, mut completions) = (Vec::<Key>::new(), Vec::new());
        for (index, scope) in scopes.iter().enumerate() {
            let beginnings = Vec::from_iter(starts.iter().filter(is_long_enough).map(beginning));
            if beginnings.is_empty() || completions.len() == most {
                break;
            }
            let mut sums = self.sums(all(beginnings), scope, &Query::default(), &[facet])?;
            for found in sums.headings.remove(&facet).unwrap_or_default().into_commonest().take(MOST_READ) {
                let (key, heading, count) = found?;
                if !keys.contains(&key) && has_words_beginning(&heading, &starts) {
                    keys.push(key);
                    completions.push(Completion { heading, count, scope: index });
                }
                if completions.len() == most {
                    break;
                }
            }
        }
        Ok(completions)
    }

    /// The latest records that have one of the headings that [`Snapshot::complete`] gave.
    pub fn with_heading(
        &self,
        scope: &Scope,
        facet: Facet,
        heading: &str,
        most: usize,
    ) -> Result<Vec<RecordNumber>> {
        let query = Query { per_page: most, ..Query::default().with(facet, heading) };
        let words = analysis::folded_words(heading);
        let matcher =
            all(words.iter().map(|word| term(FIELDS.heading_word, &word_term(facet, word))).collect());
        Ok(self.page(matcher, scope, &query, &[])?.0)
    }
}

fn has_words_beginning(heading: &str, starts: &[String]) -> bool {
    let words = analysis::folded_words(heading);
    starts.iter().all(|start| words.iter().any(|word| word.starts_with(start)))
}
