//! What a quality report counts besides tiers.

use super::{Circumstances, patterns};
use crate::record::{Coded, ObjectType, Record, Rights, coded};

coded! {
    pub enum Problem in "quality-problem" {
        BrokenLink = "broken-link",
        UnfitFile = "unfit-file",
        MissingThumbnail = "missing-thumbnail",
        ManifestPictures = "manifest-pictures",
        NoStatement = "no-statement",
        PublicDomain = "public-domain",
        Unchecked = "unchecked",
        TitleAsDescription = "title-as-description",
        UnrecognisableTitle = "unrecognisable-title",
        LongTitle = "long-title",
        NoDescription = "no-description",
        ShortDescription = "short-description",
        OnlyShortDescriptions = "only-short-descriptions",
    }
}

impl Problem {
    /// Those of links and rights, and the patterns that Europeana's reviewers flag.
    pub fn by_kind() -> (&'static [Self], &'static [Self]) {
        Self::ALL.split_at(Self::TitleAsDescription as usize)
    }

    /// An intention has no object yet, and so none of these. Interno links are never checked.
    pub fn of(record: &Record, circumstances: Circumstances) -> impl Iterator<Item = Self> + use<> {
        let Circumstances { profile, facts, copyright } = circumstances;
        let has_object = record.object_type != ObjectType::Intention;
        let problems = [
            (facts.has_broken(record), Self::BrokenLink),
            (facts.has_unfit(record), Self::UnfitFile),
            (record.links.thumbnail.is_none(), Self::MissingThumbnail),
            (facts.pictures_for(record).is_some(), Self::ManifestPictures),
            (record.rights_statement.is_none(), Self::NoStatement),
            (copyright.expiry(record).is_some(), Self::PublicDomain),
            (record.rights != Rights::Internal && !facts.cover(record), Self::Unchecked),
        ];
        let problems = problems.into_iter().chain(patterns::of(record, profile));
        problems.filter_map(move |(applies, problem)| (has_object && applies).then_some(problem))
    }
}
