//! Why a remote catalogue gave no usable answer.

use crate::i18n::Message;
use crate::record::text;
use crate::registry::outbound;

/// A server's own words are quoted up to so many characters.
const LONGEST_QUOTE: usize = 200;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Failure {
    Network(outbound::Error),
    Status(u16),
    TooLarge,
    /// The answer is not in the protocol of the address.
    Foreign,
    NotAdmitted,
    NoDatabase(String),
    /// The server's diagnostic about the search.
    Refused(String),
    /// Records were found, but none came that can be read.
    NoMarc,
}

impl Failure {
    pub fn is_late(&self) -> bool {
        *self == Self::Network(outbound::Error::TimedOut)
    }

    pub fn message(&self) -> Message {
        let (key, detail) = match self {
            Self::Network(outbound::Error::Refused(host)) => ("harvest-failed-private", host.clone()),
            Self::Network(outbound::Error::NoCertificates) => {
                ("harvest-failed-no-certificates", String::new())
            }
            Self::Network(outbound::Error::TimedOut) => ("copy-failed-timeout", String::new()),
            Self::Network(other) => ("copy-failed-connection", other.to_string()),
            Self::Status(status) => ("copy-failed-status", status.to_string()),
            Self::TooLarge => ("copy-failed-too-large", (super::MAX_RESPONSE_BYTES >> 20).to_string()),
            Self::Foreign => ("copy-failed-foreign", String::new()),
            Self::NotAdmitted => ("copy-failed-not-admitted", String::new()),
            Self::NoDatabase(name) => ("copy-failed-database", name.clone()),
            Self::Refused(diagnostic) => ("copy-failed-refused", diagnostic.clone()),
            Self::NoMarc => ("copy-failed-no-marc", String::new()),
        };
        Message::new(key).with("detail", text::clean(&detail[..detail.floor_char_boundary(LONGEST_QUOTE)]))
    }
}

impl From<outbound::Error> for Failure {
    fn from(error: outbound::Error) -> Self {
        Self::Network(error)
    }
}
