//! The Europeana Data Model: one `rdf:RDF` a record, saying what the record knows and nothing more.

mod context;
#[cfg(test)]
mod tests;
mod web_resources;

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::xml::{Attributes, DC, DCTERMS, DECLARATION, Xml};
use super::{Installation, Item};
use crate::description::{Description, Statement, Value};
use crate::record::{Language, Links, Record, Rights, RightsStatement};

pub const NAMESPACE: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
pub const SCHEMA: &str = "http://www.europeana.eu/schemas/edm/EDM.xsd";

const NAMESPACES: Attributes = &[
    ("xmlns:rdf", NAMESPACE),
    ("xmlns:edm", "http://www.europeana.eu/schemas/edm/"),
    ("xmlns:ore", "http://www.openarchives.org/ore/terms/"),
    ("xmlns:skos", "http://www.w3.org/2004/02/skos/core#"),
    ("xmlns:owl", "http://www.w3.org/2002/07/owl#"),
    ("xmlns:svcs", "http://rdfs.org/sioc/services#"),
    ("xmlns:rdaGr2", "http://rdvocab.info/ElementsGr2/"),
    DC,
    DCTERMS,
];

const IN_COPYRIGHT: &str = "http://rightsstatements.org/vocab/InC/1.0/";
const NOT_EVALUATED: &str = "http://rightsstatements.org/vocab/CNE/1.0/";

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_');

/// A whole file of one stored record.
pub fn document(item: &Item, installation: &Installation) -> String {
    let mut out = String::from(DECLARATION);
    write_record(&mut out, item, installation);
    out
}

pub fn write_record(out: &mut String, item: &Item, installation: &Installation) {
    write_at(out, item, installation, 1);
}

/// `position` names a record that has no number of any kind.
pub fn write_at(out: &mut String, item: &Item, installation: &Installation, position: u64) {
    let about =
        item.lasting_address(installation).unwrap_or_else(|| match (item.number, &item.record.origin_id) {
            (Some(number), _) => number.to_string(),
            (None, Some(id)) => utf8_percent_encode(id, RESERVED).to_string(),
            (None, None) => format!("record-{position}"),
        });
    Xml::new(out).parent("rdf:RDF", NAMESPACES, |xml| {
        let entities = write_object(xml, item, &about);
        web_resources::write(xml, &item.record.links, item.shown_at(installation).as_deref());
        for (value, address) in entities {
            context::write(xml, value, &address);
        }
        write_aggregation(xml, item, installation, &about);
    });
}

/// The statement that Europeana shows. It has none for "free access", which becomes In Copyright.
pub fn rights(record: &Record) -> &str {
    let implied = if record.rights == Rights::Undefined { NOT_EVALUATED } else { IN_COPYRIGHT };
    record.rights_statement.as_ref().map_or(implied, RightsStatement::uri)
}

/// Returns the values that it linked to entities, each with the entity's address.
fn write_object<'a>(xml: &mut Xml, item: &Item<'a>, about: &str) -> Vec<(Value<'a>, String)> {
    let mut entities = Vec::new();
    xml.parent("edm:ProvidedCHO", &[("rdf:about", about)], |xml| {
        let write = |Statement { term, value, language }| match context::address(value, about) {
            Some(address) => {
                link(xml, term.name(), &address);
                entities.push((value, address));
            }
            None => literal(xml, term.name(), value, language),
        };
        Description::new(item.described(), write).edm();
        xml.text("edm:type", item.record.resource_type.europeana_type().name());
    });
    entities
}

fn write_aggregation(xml: &mut Xml, item: &Item, installation: &Installation, about: &str) {
    let Links { copy, other_copies, thumbnail, .. } = &item.record.links;
    xml.parent("ore:Aggregation", &[("rdf:about", &format!("{about}#aggregation"))], |xml| {
        link(xml, "edm:aggregatedCHO", about);
        xml.text("edm:dataProvider", item.data_provider());
        for view in other_copies {
            link(xml, "edm:hasView", view.link.as_str());
        }
        if let Some(page) = item.shown_at(installation) {
            link(xml, "edm:isShownAt", &page);
        }
        if let Some(copy) = copy {
            link(xml, "edm:isShownBy", copy.as_str());
        }
        if let Some(thumbnail) = thumbnail {
            link(xml, "edm:object", thumbnail.as_str());
        }
        xml.text("edm:provider", &installation.provider);
        link(xml, "edm:rights", rights(item.record));
    });
}

fn link(xml: &mut Xml, name: &str, address: &str) {
    xml.empty(name, &[("rdf:resource", address)]);
}

fn literal(xml: &mut Xml, name: &str, text: impl fmt::Display, language: Option<Language>) {
    let tag = language.map(|language| ("xml:lang", language.shortest_code()));
    xml.text_with(name, tag.as_slice(), text);
}
