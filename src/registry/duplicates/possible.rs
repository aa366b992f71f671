//! The wider search of "Check before you scan", for what a person should look at before scanning.

use super::Match;
use super::lookup::{Candidate, Lookup, Proposal, in_order, likeliest};
use crate::i18n::Message;
use crate::record::{Record, RecordNumber};
use crate::registry::Result;
use crate::search::Candidates;
use crate::search::matching::{Mismatch, Work};

/// So many candidates are proposed for their words, beside those proposed for their keys.
const MOST_BY_WORDS: usize = 20;

/// A live record of an approved entity that is like the one asked about.
#[derive(Debug, Clone)]
pub struct PossibleMatch {
    pub number: RecordNumber,
    pub title: String,
    pub entity_name: String,
    pub is_intention: bool,
    pub mismatches: Vec<Mismatch>,
}

impl PossibleMatch {
    /// Its title, and whose it is.
    pub fn message(&self) -> Message {
        let key = if self.is_intention { "possible-match.intention" } else { "possible-match" };
        Message::new(key).with("title", &self.title).with("entity", &self.entity_name)
    }
}

impl Lookup {
    /// For each record its sure matches, and its possible ones from the closest.
    pub async fn search_widely(&self, records: Vec<Record>) -> Result<Vec<(Vec<Match>, Vec<PossibleMatch>)>> {
        self.compare(records, propose, Work::of, decide).await
    }
}

fn propose(record: Record, index: &mut Candidates) -> Proposal<Work> {
    let work = Work::of(record);
    let (title, surnames) = work.words();
    let mut numbers = index.with_words(&title, surnames, MOST_BY_WORDS)?;
    numbers.extend(likeliest(index, &work.edition.keys())?);
    numbers.extend(likeliest(index, &work.keys())?);
    numbers.sort_unstable();
    numbers.dedup();
    Ok((numbers, work))
}

fn decide(work: &Work, candidates: &[&Candidate<Work>]) -> (Vec<Match>, Vec<PossibleMatch>) {
    let (mut sure, mut possible) = (Vec::new(), Vec::new());
    for &candidate in candidates {
        if let Some(agreement) = work.edition.agreement(&candidate.compared.edition) {
            sure.push(candidate.matching_by(agreement));
        } else if let Some((closeness, mismatches)) = work.resemblance(&candidate.compared) {
            let found = PossibleMatch {
                number: candidate.number,
                title: candidate.title.clone(),
                entity_name: candidate.entity_name.clone(),
                is_intention: candidate.holder.is_intention,
                mismatches,
            };
            possible.push((closeness, found));
        }
    }
    possible.sort_by_key(|(closeness, found)| (*closeness, found.is_intention, found.number));
    (in_order(sure), possible.into_iter().map(|(_, found)| found).collect())
}
