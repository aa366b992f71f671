//! Simple Dublin Core, which every OAI-PMH provider must offer.

use super::xml::{Attributes, DC, Xml};
use super::{Installation, Item};
use crate::description::{Description, Statement, Value};
use crate::record::{Link, RightsStatement, Term};

pub const NAMESPACE: &str = "http://www.openarchives.org/OAI/2.0/oai_dc/";
pub const SCHEMA: &str = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd";

const ROOT_ATTRIBUTES: Attributes = &[("xmlns:oai_dc", NAMESPACE), DC];

/// Refinements become their parent element, and links become identifiers, the landing page last.
pub fn write_record(out: &mut String, item: &Item, installation: &Installation) {
    let record = item.record;
    let shown_at = item.shown_at(installation);
    Xml::new(out).parent("oai_dc:dc", ROOT_ATTRIBUTES, |xml| {
        let write = |Statement { term, value, .. }| xml.text(term.element().name(), value);
        let mut description = Description::new(item.described(), write);
        description.common();
        description.numbers_and_places();
        let statement = record.rights_statement.as_ref().map(RightsStatement::uri);
        for rights in statement.into_iter().chain(record.dc.rights_link.as_ref().map(Link::as_str)) {
            description.say(Term::Rights, Value::Text(rights), None);
        }
        let links = record.links.copy.iter().map(Link::as_str).chain(shown_at.as_deref());
        for link in links.filter(|link| !record.dc.identifiers.iter().any(|known| known == link)) {
            description.say(Term::Identifier, Value::Text(link), None);
        }
    });
}
