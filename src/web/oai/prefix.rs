//! The metadata formats on offer.

use crate::export::{Installation, Item, edm, ese, marcxchange, oai_dc};

#[derive(Debug, Clone, Copy)]
pub struct Prefix {
    pub code: &'static str,
    pub schema: &'static str,
    pub namespace: &'static str,
    pub write: fn(&mut String, &Item, &Installation),
}

impl Prefix {
    pub const ALL: [Self; 4] = [
        Self {
            code: "oai_dc",
            schema: oai_dc::SCHEMA,
            namespace: oai_dc::NAMESPACE,
            write: oai_dc::write_record,
        },
        Self { code: "ese", schema: ese::SCHEMA, namespace: ese::NAMESPACE, write: ese::write_record },
        Self { code: "edm", schema: edm::SCHEMA, namespace: edm::NAMESPACE, write: edm::write_record },
        Self {
            code: "marcxchange",
            schema: marcxchange::SCHEMA,
            namespace: marcxchange::NAMESPACE,
            write: marcxchange::write_record,
        },
    ];

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|prefix| prefix.code == code)
    }
}
