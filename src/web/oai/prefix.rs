//! The metadata formats on offer.

use crate::export::{Installation, Item, edm, ese, marc21, marcxchange, oai_dc};

pub const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";

#[derive(Debug, Clone, Copy)]
pub struct Prefix {
    pub code: &'static str,
    pub schema: &'static str,
    pub namespace: &'static str,
    write: fn(&mut String, &Item, &Installation),
}

impl Prefix {
    pub const ALL: [Self; 5] = [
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
        Self {
            code: "marc21",
            schema: marc21::SCHEMA,
            namespace: marc21::NAMESPACE,
            write: marc21::write_record,
        },
    ];

    /// The protocol wants the root of the metadata to name its schema, whatever the format (section 3.4).
    pub fn write_located(self, out: &mut String, item: &Item, installation: &Installation) {
        let start = out.len();
        (self.write)(out, item, installation);
        if let Some(end_of_tag) = out[start..].find('>') {
            let Self { namespace, schema, .. } = self;
            let attributes = format!(r#" xmlns:xsi="{XSI}" xsi:schemaLocation="{namespace} {schema}""#);
            out.insert_str(start + end_of_tag, &attributes);
        }
    }

    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|prefix| prefix.code == code)
    }
}
