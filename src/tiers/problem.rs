//! What a quality report counts besides tiers.

use super::LinkFacts;
use crate::record::{ObjectType, Record, Rights, coded};

coded! {
    pub enum Problem in "quality-problem" {
        BrokenLink = "broken-link",
        UnfitFile = "unfit-file",
        MissingThumbnail = "missing-thumbnail",
        NoStatement = "no-statement",
        Unchecked = "unchecked",
    }
}

impl Problem {
    /// An intention has no object yet, and so none of these. Interno links are never checked.
    pub fn of(record: &Record, facts: &LinkFacts) -> impl Iterator<Item = Self> + use<> {
        let has_object = record.object_type != ObjectType::Intention;
        let problems = [
            (facts.has_broken(record), Self::BrokenLink),
            (facts.has_unfit(record), Self::UnfitFile),
            (record.links.thumbnail.is_none(), Self::MissingThumbnail),
            (record.rights_statement.is_none(), Self::NoStatement),
            (record.rights != Rights::Internal && !facts.cover(record), Self::Unchecked),
        ];
        problems.into_iter().filter_map(move |(applies, problem)| (has_object && applies).then_some(problem))
    }
}
