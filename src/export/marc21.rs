//! MARC 21 records, as MARCXML.

use super::marc::to_marc;
use super::xml::DECLARATION;
use super::{Installation, Item};
use crate::marc::{Dialect, marcxml};

pub const NAMESPACE: &str = marcxml::MARC21_NAMESPACE;
pub const SCHEMA: &str = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd";

/// What stands before the records of a file.
pub fn start() -> String {
    format!("{DECLARATION}<collection xmlns=\"{NAMESPACE}\">\n")
}

/// A whole file of one record.
pub fn document(item: &Item, installation: &Installation) -> String {
    let mut out = String::from(DECLARATION);
    write_record(&mut out, item, installation);
    out
}

pub fn write_record(out: &mut String, item: &Item, installation: &Installation) {
    marcxml::write(&to_marc(item, installation, Dialect::Marc21), out);
}
