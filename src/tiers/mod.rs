//! The two grades that Europeana gives a record, estimated by the rules of its Publishing Framework.

mod advice;
mod content;
mod facts;
mod metadata;
mod problem;
#[cfg(test)]
mod tests;

pub use advice::Advice;
pub use content::ContentTier;
pub use facts::{Answer, Failure, LinkFact, LinkFacts, LinkProblem, LinkRole, Pixels, exported_links};
pub use metadata::MetadataTier;
pub use problem::Problem;

use crate::record::{Profile, Record};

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
