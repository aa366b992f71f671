//! One snapshot's answers to the broadest searches, which cost the most and are asked the most: the home
//! page's, a common word, the next page of either.

use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{Facet, Hits, Query, Scope};

const MOST_ANSWERS: usize = 256;
/// A search with fewer matches is quick, and would only push out a slow one.
const FEWEST_SCANNED: usize = 2000;

#[derive(PartialEq)]
pub struct Question {
    query: Query,
    wants_page: bool,
    counted: Vec<Facet>,
    scope: Scope,
}

impl Question {
    pub fn of_page(scope: &Scope, query: &Query) -> Self {
        Self { query: query.clone(), wants_page: true, counted: Vec::new(), scope: scope.clone() }
    }

    /// The counts are the same on every page and in every order.
    pub fn of_counts(scope: &Scope, query: &Query, counted: &[Facet]) -> Self {
        let (texts, chosen) = (query.texts.clone(), query.chosen.clone());
        let query = Query { texts, chosen, years: query.years, ..Query::default() };
        Self { query, wants_page: false, counted: counted.to_vec(), scope: scope.clone() }
    }
}

/// The latest to be asked for come first.
#[derive(Default)]
pub struct Memory(Mutex<VecDeque<(Question, Hits)>>);

impl Memory {
    pub fn recall(&self, question: &Question) -> Option<Hits> {
        let mut answers = self.answers();
        let at = answers.iter().position(|(asked, _)| asked == question)?;
        let answer = answers.remove(at)?;
        answers.push_front(answer);
        answers.front().map(|(_, hits)| hits.clone())
    }

    pub fn keep(&self, question: Question, hits: &Hits, scanned: usize) {
        let mut answers = self.answers();
        if scanned >= FEWEST_SCANNED && answers.iter().all(|(asked, _)| *asked != question) {
            answers.push_front((question, hits.clone()));
            answers.truncate(MOST_ANSWERS);
        }
    }

    fn answers(&self) -> MutexGuard<'_, VecDeque<(Question, Hits)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
