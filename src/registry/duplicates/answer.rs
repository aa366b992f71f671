//! What "Check before you scan" says of one work.

use super::{Match, PossibleMatch};
use crate::i18n::Message;
use crate::record::{Author, Incoming, Record, Year, coded};
use crate::search::matching;

/// An answer names so many sure matches at most, and as many possible ones.
const MOST_NAMED: usize = 5;

coded! {
    pub enum Verdict in "verdict" {
        Digitised = "digitised",
        Planned = "planned",
        Possible = "possible",
        Free = "free",
        Unchecked = "unchecked",
    }
}

pub struct Answer {
    /// In the list, from 1.
    pub position: usize,
    pub origin_id: Option<String>,
    pub title: String,
    pub author: Option<String>,
    pub year: Option<Year>,
    pub verdict: Verdict,
    /// Those that decide the verdict: no intention is named beside a digitised record.
    pub matches: Vec<Match>,
    pub possible: Vec<PossibleMatch>,
    pub remark: Option<Message>,
}

impl Answer {
    /// `matches` has the digitised first.
    pub(super) fn new(
        position: usize,
        incoming: &Incoming,
        mut matches: Vec<Match>,
        mut possible: Vec<PossibleMatch>,
    ) -> Self {
        let record = &incoming.record;
        let (verdict, remark) = match (matches.first(), obstacle(incoming)) {
            (Some(first), _) if first.is_intention => (Verdict::Planned, None),
            (Some(_), _) => (Verdict::Digitised, None),
            (None, _) if !possible.is_empty() => (Verdict::Possible, None),
            (None, Some(obstacle)) => (Verdict::Unchecked, Some(obstacle)),
            (None, None) => (Verdict::Free, caveat(record)),
        };
        matches.retain(|found| found.is_intention == (verdict == Verdict::Planned));
        matches.truncate(MOST_NAMED);
        possible.truncate(MOST_NAMED);
        Self {
            position,
            origin_id: record.origin_id.clone(),
            title: record.full_title(),
            author: record.first_author().map(Author::heading),
            year: record.known_year(),
            verdict,
            matches,
            possible,
            remark,
        }
    }
}

/// Why finding no match would not show that the work is free.
fn obstacle(incoming: &Incoming) -> Option<Message> {
    let record = &incoming.record;
    match incoming.findings.iter().find(|finding| finding.rejects()) {
        Some(finding) => Some(finding.message()),
        None if incoming.deleted => Some("check-deleted".into()),
        None if matching::has_number(record) => None,
        None if record.title.is_empty() => Some("check-nothing-to-compare".into()),
        None => record.known_year().is_none().then(|| "check-no-year".into()),
    }
}

fn caveat(record: &Record) -> Option<Message> {
    record.title.is_empty().then(|| "check-only-number".into())
}
