//! What a lot does with one of its records.

use serde::{Deserialize, Serialize};

use crate::record::{Cause, Coded, Finding, Hold, Record, RecordNumber, coded};

coded! {
    #[derive(Default)]
    pub enum Outcome in "lot-outcome" {
        New = "new",
        Updated = "updated",
        Unchanged = "unchanged",
        Withdrawn = "withdrawn",
        #[default]
        Rejected = "rejected",
        /// Marked as deleted, with nothing left to withdraw.
        Absent = "absent",
        /// Changed by someone else since the preview or, where nobody saw one, since the lot was sent.
        Skipped = "skipped",
    }
}

impl Outcome {
    pub fn writes(self) -> bool {
        matches!(self, Self::New | Self::Updated | Self::Withdrawn)
    }

    /// Once the lot is applied, a record of the registry is as the entry has it.
    pub fn is_stored(self) -> bool {
        self.writes() || self == Self::Unchanged
    }
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct LotEntry {
    /// Counted from 1.
    pub position: i64,
    pub origin_id: Option<String>,
    /// Only in a harvest's lot.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub oai_id: Option<String>,
    pub title: String,
    pub outcome: Outcome,
    /// The stored record that it matches or, once applied, that it made.
    pub number: Option<RecordNumber>,
    /// The version that the preview was made against; 0 for a new record.
    pub version: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub digest: Option<String>,
    /// What is to be stored, for a new or updated record.
    pub record: Option<Record>,
    pub hold: Option<Hold>,
    pub findings: Vec<Finding>,
}

impl LotEntry {
    pub const CHANGED_SINCE_PREVIEW: Cause = Cause::warning("changed-since-preview");
    pub const CHANGED_SINCE_SENT: Cause = Cause::warning("changed-since-sent");
    pub const NOT_UNDONE: Cause = Cause::warning("not-undone");

    /// Leaves the stored record as it is.
    pub fn skip(&mut self, why: Cause) {
        (self.outcome, self.record, self.hold) = (Outcome::Skipped, None, None);
        self.findings = vec![why.found()];
    }

    pub fn is_in(&self, list: &EntryList) -> bool {
        match list {
            EntryList::Outcome(outcome) => self.outcome == *outcome,
            EntryList::Stored => self.outcome.is_stored(),
            EntryList::HeldBack => self.hold.is_some(),
            EntryList::Cause(code) => self.findings.iter().any(|finding| finding.cause.code == *code),
        }
    }
}

/// Some of a lot's entries.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum EntryList {
    Outcome(Outcome),
    /// The lot's records, whether it made them, changed them or found them as they were.
    Stored,
    HeldBack,
    /// By the code of a finding.
    Cause(String),
}

impl EntryList {
    pub fn name(&self) -> &str {
        match self {
            Self::Outcome(outcome) => outcome.code(),
            Self::Stored => "stored",
            Self::HeldBack => "held-back",
            Self::Cause(code) => code,
        }
    }

    pub fn named(name: &str) -> Self {
        match Outcome::from_code(name) {
            Some(outcome) => Self::Outcome(outcome),
            None if name == Self::Stored.name() => Self::Stored,
            None if name == Self::HeldBack.name() => Self::HeldBack,
            None => Self::Cause(name.to_owned()),
        }
    }
}
