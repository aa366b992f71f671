//! The protocol's errors (section 3.6). Every item has every format and there are always sets, so
//! `noMetadataFormats` and `noSetHierarchy` cannot arise.

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("the verb is missing, repeated or not one of OAI-PMH's six")]
    BadVerb,
    #[error("{0}")]
    BadArgument(String),
    #[error("this repository did not issue that resumption token")]
    BadResumptionToken,
    #[error("there is no such format; ListMetadataFormats names those on offer")]
    CannotDisseminateFormat,
    #[error("no record has that identifier")]
    IdDoesNotExist,
    #[error("no record matches those dates and that set")]
    NoRecordsMatch,
}

impl Fault {
    pub fn code(&self) -> &'static str {
        match self {
            Self::BadVerb => "badVerb",
            Self::BadArgument(_) => "badArgument",
            Self::BadResumptionToken => "badResumptionToken",
            Self::CannotDisseminateFormat => "cannotDisseminateFormat",
            Self::IdDoesNotExist => "idDoesNotExist",
            Self::NoRecordsMatch => "noRecordsMatch",
        }
    }

    /// After these two, `<request>` must have no attributes (section 3.2).
    pub fn voids_the_arguments(&self) -> bool {
        matches!(self, Self::BadVerb | Self::BadArgument(_))
    }
}
