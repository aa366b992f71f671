//! Each resource type's place in Getty's Art & Architecture Thesaurus.

use crate::record::ResourceType;

pub const AAT: &str = "http://vocab.getty.edu/aat/";

/// The number of a concept in [`AAT`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum AatMatch {
    Close(u32),
    /// Too loose for Europeana to count the concept as complete.
    Broad(u32),
}

pub fn aat_match(kind: ResourceType) -> AatMatch {
    match kind {
        ResourceType::Book => AatMatch::Close(300_028_051),
        ResourceType::Serial => AatMatch::Close(300_026_642),
        ResourceType::Image => AatMatch::Close(300_264_387),
        ResourceType::Map => AatMatch::Close(300_028_052),
        ResourceType::Score => AatMatch::Close(300_026_427),
        ResourceType::Video => AatMatch::Close(300_263_857),
        ResourceType::Object => AatMatch::Close(300_117_127),
        ResourceType::Music | ResourceType::Sound => AatMatch::Broad(300_028_633),
    }
}
