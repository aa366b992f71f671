//! The counts of a lot, or of one chunk of it.

use std::collections::BTreeMap;
use std::ops::AddAssign;

use serde::{Deserialize, Serialize};

use super::{EntryList, LotEntry, Outcome};
use crate::record::{Cause, Hold, Severity, text};
use crate::tiers::{ContentTier, MetadataTier};

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tally {
    outcomes: BTreeMap<Outcome, u64>,
    pub holds: BTreeMap<Hold, u64>,
    /// Records with each finding, by its code.
    findings: BTreeMap<Severity, BTreeMap<String, u64>>,
    /// Of the records that go to Europeana.
    pub content_tiers: BTreeMap<ContentTier, u64>,
    pub metadata_tiers: BTreeMap<MetadataTier, u64>,
}

impl Tally {
    pub fn add(&mut self, entry: &LotEntry) {
        *self.outcomes.entry(entry.outcome).or_default() += 1;
        if let Some(hold) = entry.hold {
            *self.holds.entry(hold).or_default() += 1;
        }
        let mut causes: Vec<&Cause> = entry.findings.iter().map(|finding| &finding.cause).collect();
        text::drop_repeats(&mut causes);
        for Cause { severity, code } in causes {
            let counts = self.findings.entry(*severity).or_default();
            match counts.get_mut(code.as_ref()) {
                Some(count) => *count += 1,
                None => _ = counts.insert(code.to_string(), 1),
            }
        }
    }

    /// Counts the entries again, after applying or undoing has changed some. The tiers stay as previewed.
    pub fn recount(&mut self, entries: &[LotEntry]) {
        (self.outcomes, self.holds, self.findings) = Default::default();
        entries.iter().for_each(|entry| self.add(entry));
    }

    pub fn of(&self, outcome: Outcome) -> u64 {
        self.outcomes.get(&outcome).copied().unwrap_or(0)
    }

    pub fn read(&self) -> u64 {
        self.outcomes.values().sum()
    }

    pub fn rejected(&self) -> u64 {
        self.of(Outcome::Rejected)
    }

    pub fn deleted(&self) -> u64 {
        self.of(Outcome::Withdrawn) + self.of(Outcome::Absent)
    }

    pub fn accepted(&self) -> u64 {
        self.read() - self.rejected() - self.deleted()
    }

    pub fn held_back(&self) -> u64 {
        self.holds.values().sum()
    }

    /// How many stored records the lot makes, changes or withdraws.
    pub fn writes(&self) -> u64 {
        self.outcomes.iter().filter(|(outcome, _)| outcome.writes()).map(|(_, count)| count).sum()
    }

    pub fn length_of(&self, list: &EntryList) -> u64 {
        match list {
            EntryList::Outcome(outcome) => self.of(*outcome),
            EntryList::Stored => self.writes() + self.of(Outcome::Unchanged),
            EntryList::HeldBack => self.held_back(),
            EntryList::Cause(code) => self.findings.values().filter_map(|counts| counts.get(code)).sum(),
        }
    }

    /// Errors first, then the most frequent.
    pub fn causes(&self) -> Vec<(Cause, u64)> {
        let mut causes: Vec<_> = (self.findings.iter())
            .flat_map(|(&severity, counts)| {
                counts
                    .iter()
                    .map(move |(code, &count)| (Cause { severity, code: code.clone().into() }, count))
            })
            .collect();
        causes.sort_by_key(|(cause, count)| (cause.severity, std::cmp::Reverse(*count)));
        causes
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        merge(&mut self.outcomes, other.outcomes);
        merge(&mut self.holds, other.holds);
        merge(&mut self.content_tiers, other.content_tiers);
        merge(&mut self.metadata_tiers, other.metadata_tiers);
        for (severity, counts) in other.findings {
            merge(self.findings.entry(severity).or_default(), counts);
        }
    }
}

fn merge<K: Ord>(counts: &mut BTreeMap<K, u64>, more: BTreeMap<K, u64>) {
    for (key, count) in more {
        *counts.entry(key).or_default() += count;
    }
}
