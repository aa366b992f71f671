//! The header that OAI-PMH puts before each record.

use super::Element;

#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub struct Header {
    pub identifier: String,
    /// The source has withdrawn the record, and sends no metadata.
    pub deleted: bool,
}

impl Header {
    /// The header of an OAI-PMH `record` element, in any namespace or none.
    pub fn of(record: &Element) -> Option<Self> {
        Self::read(record.child("header")?)
    }

    pub fn read(header: &Element) -> Option<Self> {
        Some(Self {
            identifier: header.child("identifier")?.text().trim().to_owned(),
            deleted: header
                .attribute("status")
                .is_some_and(|status| status.trim().eq_ignore_ascii_case("deleted")),
        })
    }
}
