//! A record to bytes, in every format that leaves the registry.

mod addresses;
mod archive;
pub mod edm;
pub mod ese;
mod format;
pub mod marc;
pub mod marc21;
pub mod marcxchange;
pub mod oai_dc;
mod render;
pub mod sheet;
#[cfg(test)]
mod tests;
mod writer;
pub mod xml;

use std::borrow::Cow;

use jiff::Timestamp;

pub use addresses::FixedAddresses;
pub use format::Format;
pub use render::Renderer;
pub use writer::{Tally, Writer};

use crate::description::Described;
use crate::record::{Link, Profile, Record, RecordNumber};

/// Raise it in a release that exports any stored record differently: harvesters then hear of every record.
pub const MAPPING_REVISION: u32 = 2;

/// The picture that stands in for a missing thumbnail, below the base URL.
pub const PLACEHOLDER_PATH: &str = "/static/no-preview.png";

/// What exports say about the registry that made them.
#[derive(Debug, Clone, Default)]
pub struct Installation {
    /// The aggregator's name.
    pub provider: String,
    /// The public address, without a final slash.
    pub base_url: Option<String>,
    pub fixed_addresses: FixedAddresses,
    /// Written to UNIMARC 801, so that the registry knows its own exports.
    pub identifier: Option<String>,
}

impl Installation {
    fn placeholder(&self) -> Option<String> {
        Some(format!("{}{PLACEHOLDER_PATH}", self.base_url.as_ref()?))
    }
}

/// A record with what its entity and the registry add to it.
#[derive(Debug, Clone, Copy)]
pub struct Item<'a> {
    /// The RNOD number; a converted record has none.
    pub number: Option<RecordNumber>,
    pub record: &'a Record,
    pub entity_name: &'a str,
    pub profile: Profile,
    pub entity_is_approved: bool,
    /// Its place among the [`FixedAddresses`].
    pub first_exportable: Option<i64>,
    pub created: Timestamp,
    pub updated: Timestamp,
    /// The record as it arrived. It may hold staff notes, so only its owner's downloads carry it.
    pub source: Option<&'a Source>,
}

#[derive(Debug)]
pub struct Source {
    pub bytes: Vec<u8>,
    /// Release 0.1.0 read it, and so the record may lack much of it.
    pub is_of_first_release: bool,
}

impl<'a> Item<'a> {
    /// A record of an approved entity, that was never stored.
    pub fn new(record: &'a Record, entity_name: &'a str, profile: Profile) -> Self {
        Self {
            number: None,
            record,
            entity_name,
            profile,
            entity_is_approved: true,
            first_exportable: None,
            created: Timestamp::UNIX_EPOCH,
            updated: Timestamp::UNIX_EPOCH,
            source: None,
        }
    }

    pub fn goes_to_europeana(&self) -> bool {
        self.record.hold(self.entity_is_approved).is_none()
    }

    /// The institution that Europeana credits: under `mdc` the publishers, if there are any.
    pub fn data_provider(&self) -> Cow<'a, str> {
        match (self.profile, self.record.publishers.as_slice()) {
            (Profile::Rnod, _) | (_, []) => self.entity_name.into(),
            (Profile::Mdc, [publisher]) => publisher.into(),
            (Profile::Mdc, publishers) => publishers.join(" ; ").into(),
        }
    }

    fn described(&self) -> Described<'a> {
        Described { number: self.number, record: self.record, profile: self.profile }
    }

    /// The record's page in the registry.
    fn page(&self, installation: &Installation) -> Option<String> {
        self.page_under(installation.base_url.as_ref()?)
    }

    /// The address that its page had when the record first went out.
    fn lasting_address(&self, installation: &Installation) -> Option<String> {
        match self.first_exportable.and_then(|sequence| installation.fixed_addresses.base_url(sequence)) {
            Some(base_url) => self.page_under(base_url),
            None => self.page(installation),
        }
    }

    fn page_under(&self, base_url: &str) -> Option<String> {
        Some(format!("{base_url}/records/{}", self.number?))
    }

    /// Both schemas demand a link, so the registry's own page stands in when the record has none.
    fn shown_at(&self, installation: &Installation) -> Option<Cow<'a, str>> {
        let links = &self.record.links;
        if links.reach_the_object() {
            links.shown_at().map(Link::as_str).map(Into::into)
        } else {
            self.page(installation).map(Into::into)
        }
    }
}
