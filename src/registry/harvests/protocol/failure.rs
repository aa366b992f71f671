//! Why a source gave no usable answer, and whether asking again may help.

use std::time::Duration;

use crate::i18n::Message;
use crate::registry::outbound;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Failure {
    Network(outbound::Error),
    Status {
        status: u16,
        retry_after: Option<Duration>,
    },
    /// The response stops before its closing tag.
    CutShort,
    WebPage,
    NotOai,
    TooLarge,
    /// One of the protocol's own errors.
    Oai {
        code: String,
        text: String,
    },
    SetVanished(String),
    TokenRepeats,
}

impl Failure {
    pub fn is_passing(&self) -> bool {
        matches!(
            self,
            Self::Network(outbound::Error::TimedOut | outbound::Error::Connection(_))
                | Self::Status { status: 408 | 429 | 500 | 502..=504, .. }
                | Self::CutShort
        )
    }

    /// The source is there and not busy, but will not answer this request.
    pub fn is_refusal(&self) -> bool {
        match self {
            Self::Oai { .. } | Self::WebPage | Self::NotOai | Self::Status { status: 500, .. } => true,
            Self::Status { .. } => !self.is_passing(),
            _ => false,
        }
    }

    pub fn is_oai(&self, wanted: &str) -> bool {
        matches!(self, Self::Oai { code, .. } if code == wanted)
    }

    pub fn message(&self) -> Message {
        let (key, detail) = match self {
            Self::Network(outbound::Error::Refused(host)) => ("private", host.clone()),
            Self::Network(outbound::Error::TimedOut) => ("timeout", String::new()),
            Self::Network(outbound::Error::NoCertificates) => ("no-certificates", String::new()),
            Self::Network(other) => ("connection", other.to_string()),
            Self::Status { status, .. } => ("status", status.to_string()),
            Self::CutShort => ("cut-short", String::new()),
            Self::WebPage => ("web-page", String::new()),
            Self::NotOai => ("not-oai", String::new()),
            Self::TooLarge => ("response-too-large", String::new()),
            Self::Oai { .. } if self.is_oai("cannotDisseminateFormat") => ("format", String::new()),
            Self::Oai { code, text } if text.is_empty() => ("oai", code.clone()),
            Self::Oai { code, text } => ("oai", format!("{code}: {text}")),
            Self::SetVanished(set) => ("set", set.clone()),
            Self::TokenRepeats => ("token-repeats", String::new()),
        };
        Message::new(format!("harvest-failed-{key}")).with("detail", detail)
    }
}

impl From<outbound::Error> for Failure {
    fn from(error: outbound::Error) -> Self {
        Self::Network(error)
    }
}

impl From<Failure> for crate::registry::Error {
    fn from(failure: Failure) -> Self {
        Self::Refused(failure.message())
    }
}
