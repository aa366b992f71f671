//! The two grades that Europeana gives a record, estimated by the rules of its Publishing Framework.

mod advice;
mod change;
mod content;
mod facts;
mod link_problem;
mod metadata;
mod offer;
mod patterns;
mod problem;
mod public_domain;
#[cfg(test)]
mod tests;

pub use advice::{Advice, lifting_changes};
pub use change::Change;
pub use content::ContentTier;
pub use facts::{Answer, Failure, LinkFact, LinkFacts, Pixels};
pub use link_problem::{LinkProblem, LinkRole, exported_links};
pub use metadata::MetadataTier;
pub use offer::ManifestPictures;
pub use problem::Problem;
pub use public_domain::Copyright;

use crate::record::{Profile, Record};

/// What advice and problems depend on, besides the record.
#[derive(Debug, Clone, Copy)]
pub struct Circumstances<'a> {
    pub profile: Profile,
    pub facts: &'a LinkFacts,
    pub copyright: Copyright,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Grade {
    pub content: ContentTier,
    pub metadata: MetadataTier,
    /// Until every link has been checked, the content tier takes them at their word.
    pub checked: bool,
}

impl Grade {
    pub fn of(record: &Record, profile: Profile, facts: &LinkFacts) -> Self {
        Self {
            content: ContentTier::of(record, facts),
            metadata: MetadataTier::of(record, profile),
            checked: facts.cover(record),
        }
    }
}
