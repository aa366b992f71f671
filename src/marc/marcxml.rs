//! MARC in XML: reading MARC XML and MarcXchange in any namespace or none, writing UNIMARC as
//! MarcXchange and MARC 21 as MARCXML.

use super::{Parsed, Record, Tag, iso2709};
use crate::charset;
use crate::stream::{Repair, Repairs};
use crate::xml::{Document, Element};

/// Version 1, which the Portuguese catalogues publish and every tool reads.
pub const NAMESPACE: &str = "info:lc/xmlns/marcxchange-v1";

/// MARCXML's.
pub const MARC21_NAMESPACE: &str = "http://www.loc.gov/MARC21/slim";

/// What stands before the records of a file.
pub const COLLECTION_START: &str =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"info:lc/xmlns/marcxchange-v1\">\n";

/// What stands after them.
pub const COLLECTION_END: &str = "</collection>\n";

/// Whether this element's children are MARC fields.
fn holds_fields(element: &Element) -> bool {
    element.children().any(|child| matches!(child.name(), "leader" | "controlfield" | "datafield"))
}

/// The MARC record in a document, whether that is its root or lies within an envelope.
pub fn read(document: &Document) -> Option<Parsed> {
    let mut repairs = document.repairs;
    let record = read_fields(document.root.find(&holds_fields)?, &mut repairs);
    Some(Parsed { record, encoding: document.encoding, repairs })
}

fn read_fields(element: &Element, repairs: &mut Repairs) -> Record {
    let first_char = |element: &Element, name| element.attribute(name).and_then(|value| value.chars().next());
    let mut record = Record::default();
    for field in element.children() {
        let tag = field.attribute("tag").and_then(|tag| Tag::parse(format!("{:0>3}", tag.trim()).as_bytes()));
        let indicators = ["ind1", "ind2"].map(|name| first_char(field, name).unwrap_or(' '));
        match (field.name(), tag) {
            ("leader", _) => record.set_leader(leader(&field.text()).as_bytes()),
            (_, Some(tag)) if tag.is_control() => record.push_control(tag, &field.text()),
            (_, Some(tag)) if field.child("subfield").is_none() => {
                record.push_data(tag, indicators, [('a', field.text().trim())])
            }
            (_, Some(tag)) => {
                let subfields = field.children().filter(|child| child.name() == "subfield");
                record.push_data(
                    tag,
                    indicators,
                    subfields.map(|child| (first_char(child, "code").unwrap_or('a'), child.text())),
                );
            }
            (_, None) => repairs.add(Repair::StrayText),
        }
    }
    record
}

/// Puts the status back at position 5 where indenting or trimming has moved it.
fn leader(text: &str) -> String {
    let trimmed = text.trim_start();
    match text.chars().count() {
        24 => text.to_owned(),
        _ if trimmed.starts_with(|c: char| c.is_ascii_lowercase()) => format!("     {trimmed}"),
        _ => trimmed.to_owned(),
    }
}

/// Appends one `record` element that declares its own namespace, and so can stand anywhere.
pub fn write(record: &Record, out: &mut String) {
    let (namespace, format) =
        if record.is_marc21() { (MARC21_NAMESPACE, "") } else { (NAMESPACE, " format=\"UNIMARC\"") };
    out.extend(["<record xmlns=\"", namespace, "\"", format, " type=\"Bibliographic\">\n  <leader>"]);
    escape(&String::from_utf8_lossy(&iso2709::leader(record, 0, 0)), out);
    out.push_str("</leader>\n");
    // The schema wants control fields first, and knows no tag 000.
    for field in record.fields().filter(|field| field.tag.is_control() && field.tag != Tag::new(0)) {
        out.extend(["  <controlfield tag=\"", field.tag.as_str(), "\">"]);
        escape(field.value(), out);
        out.push_str("</controlfield>\n");
    }
    for field in record.fields().filter(|field| !field.tag.is_control() && field.subfields().next().is_some())
    {
        out.extend(["  <datafield tag=\"", field.tag.as_str(), "\""]);
        for (name, indicator) in [" ind1=\"", " ind2=\""].into_iter().zip(field.indicators()) {
            out.push_str(name);
            out.extend([indicator, '"']);
        }
        out.push_str(">\n");
        for (code, value) in field.subfields() {
            out.push_str("    <subfield code=\"");
            escape(code.encode_utf8(&mut [0; 4]), out);
            out.push_str("\">");
            escape(value, out);
            out.push_str("</subfield>\n");
        }
        out.push_str("  </datafield>\n");
    }
    out.push_str("</record>\n");
}

fn escape(text: &str, out: &mut String) {
    match text.contains(charset::is_forbidden) {
        true => text.split(charset::is_forbidden).for_each(|piece| escape(piece, out)),
        false => out.push_str(&quick_xml::escape::escape(text)),
    }
}
