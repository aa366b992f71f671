//! Europeana Semantic Elements 3.4.

use super::xml::{Attributes, DC, DCTERMS, DECLARATION, Xml};
use super::{Installation, Item};
use crate::description::{Description, Statement, Value};
use crate::record::{Link, Profile, Record, RightsStatement, Term};

pub const NAMESPACE: &str = "http://www.europeana.eu/schemas/ese/";
pub const SCHEMA: &str = "http://www.europeana.eu/schemas/ese/ESE-V3.4.xsd";

const NAMESPACES: Attributes = &[("xmlns:europeana", NAMESPACE), DC, DCTERMS];
pub(super) const END: &str = "</europeana:metadata>\n";

/// A whole file of one record.
pub fn document(item: &Item, installation: &Installation) -> String {
    let mut out = start();
    write_member(&mut out, item, installation);
    out + END
}

/// One record that declares its own namespaces.
pub fn write_record(out: &mut String, item: &Item, installation: &Installation) {
    write(out, NAMESPACES, item, installation);
}

pub(super) fn start() -> String {
    let mut out = String::from(DECLARATION);
    Xml::new(&mut out).open("europeana:metadata", NAMESPACES);
    out
}

pub(super) fn write_member(out: &mut String, item: &Item, installation: &Installation) {
    write(out, &[], item, installation);
}

fn write(out: &mut String, namespaces: Attributes, item: &Item, installation: &Installation) {
    let record = item.record;
    Xml::new(out).parent("europeana:record", namespaces, |xml| {
        let write = |Statement { term, value, .. }| match value {
            Value::Text(text) => xml.string(term.name(), text),
            composed => xml.text(term.name(), composed),
        };
        Description::new(item.described(), write).common();
        if let (Some(link), Some(_)) = (&record.dc.rights_link, &record.rights_statement) {
            xml.text(Term::Rights.name(), link);
        }
        for values in [&record.isbns, &record.issns, &record.ismns, &record.places] {
            values.iter().for_each(|value| xml.string("europeana:unstored", value));
        }
        if let Some(thumbnail) = &record.links.thumbnail {
            xml.string("europeana:object", thumbnail.as_str());
        } else if let Some(placeholder) = installation.placeholder() {
            xml.text("europeana:object", placeholder);
        }
        let data_provider = item.data_provider();
        let provider = match item.profile {
            Profile::Rnod => installation.provider.as_str(),
            Profile::Mdc => &data_provider,
        };
        xml.string("europeana:provider", provider);
        xml.string("europeana:type", record.resource_type.europeana_type().name());
        if let Some(rights) = rights(record) {
            xml.string("europeana:rights", rights);
        }
        xml.string("europeana:dataProvider", &data_provider);
        if let Some(copy) = &record.links.copy {
            xml.string("europeana:isShownBy", copy.as_str());
        }
        if let Some(page) = item.shown_at(installation) {
            xml.string("europeana:isShownAt", &page);
        }
    });
}

fn rights(record: &Record) -> Option<&str> {
    let statement = record.rights_statement.as_ref().map(RightsStatement::uri);
    statement.or(record.dc.rights_link.as_ref().map(Link::as_str)).or(record.rights.ese_uri())
}
