//! UNIMARC records, as MarcXchange or ISO 2709.

use super::marc::to_marc;
use super::xml::DECLARATION;
use super::{Installation, Item};
use crate::i18n::{Locale, Message};
use crate::marc::iso2709::{self, TooLong};
use crate::marc::{self, Dialect, marcxml};
use crate::record::Record;

pub const NAMESPACE: &str = marcxml::NAMESPACE;
pub const SCHEMA: &str = "http://www.loc.gov/standards/iso25577/marcxchange-1-1.xsd";

/// A whole file of one record.
pub fn document(item: &Item, installation: &Installation) -> String {
    let mut out = String::from(DECLARATION);
    write_record(&mut out, item, installation);
    out
}

pub fn write_record(out: &mut String, item: &Item, installation: &Installation) {
    marcxml::write(&unimarc(item, installation), out);
}

/// A record that ISO 2709 cannot hold gives way to a notice with its number. The notice has no title,
/// so importing it changes nothing.
pub(super) fn write_iso2709(
    out: &mut Vec<u8>,
    item: &Item,
    installation: &Installation,
    locale: Locale,
) -> Result<(), TooLong> {
    iso2709::write(&unimarc(item, installation), out).or_else(|too_long| {
        let notice =
            Record { notes: vec![Message::new("export-too-long").text(locale)], ..Record::default() };
        iso2709::write(&unimarc(&Item { record: &notice, source: None, ..*item }, installation), out)?;
        Err(too_long)
    })
}

fn unimarc(item: &Item, installation: &Installation) -> marc::Record {
    to_marc(item, installation, Dialect::Unimarc)
}
