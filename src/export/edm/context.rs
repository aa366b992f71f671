//! EDM's contextual entities: agents, the time span, and concepts for the type and the subjects.

use std::borrow::Cow;
use std::sync::LazyLock;

use super::{link, literal};
use crate::description::resource_type::{AAT, AatMatch, aat_match};
use crate::description::{Heading, Life, Period, Value};
use crate::export::xml::Xml;
use crate::i18n::Locale;
use crate::record::{Author, Coded, ResourceType};

/// The address of the entity that stands for a value, if there is one.
pub(super) fn address(value: Value, about: &str) -> Option<String> {
    match value {
        Value::Author(index, author) if author.dates.is_some() || same_as(author).is_some() => {
            Some(format!("{about}#agent-{}", index + 1))
        }
        Value::Span(period) => Some(format!("{about}#year-{period}")),
        Value::Type(kind) => Some(format!("{about}#type-{kind}")),
        Value::Subject(index, _) => Some(format!("{about}#subject-{}", index + 1)),
        _ => None,
    }
}

pub(super) fn write(xml: &mut Xml, value: Value, address: &str) {
    let about = [("rdf:about", address)];
    match value {
        Value::Author(_, author) => xml.parent("edm:Agent", &about, |xml| agent(xml, value, author)),
        Value::Span(period) => xml.parent("edm:TimeSpan", &about, |xml| time_span(xml, period)),
        Value::Type(kind) => xml.parent("skos:Concept", &about, |xml| resource_type(xml, kind)),
        Value::Subject(_, heading) => subject(xml, heading, address),
        _ => {}
    }
}

fn agent(xml: &mut Xml, heading: Value, author: &Author) {
    xml.text("skos:prefLabel", heading);
    let life = Life::of(author);
    if let Some(dates) = author.dates.as_ref().filter(|_| !life.is_known()) {
        xml.text("dc:date", dates);
    }
    life.birth.inspect(|year| xml.text("rdaGr2:dateOfBirth", year));
    life.death.inspect(|year| xml.text("rdaGr2:dateOfDeath", year));
    if let Some(address) = same_as(author) {
        link(xml, "owl:sameAs", &address);
    }
}

/// The name's address in VIAF, Wikidata or ISNI. Europeana does not follow national authority files.
fn same_as(author: &Author) -> Option<Cow<'_, str>> {
    let address = author.authority_url.as_ref()?.as_str();
    let (host, path) = address.split_once("://")?.1.split_once('/')?;
    match (host.to_ascii_lowercase().trim_start_matches("www."), path.strip_prefix("wiki/")) {
        // People copy the address of Wikidata's page about an item, which is not the item's own.
        ("wikidata.org", Some(item)) => Some(format!("http://www.wikidata.org/entity/{item}").into()),
        ("viaf.org" | "wikidata.org" | "isni.org", _) if !path.is_empty() => Some(address.into()),
        _ => None,
    }
}

fn time_span(xml: &mut Xml, period: Period) {
    xml.text("skos:prefLabel", period);
    xml.text("edm:begin", format_args!("{:04}-01-01", period.span().start()));
    xml.text("edm:end", format_args!("{:04}-12-31", period.span().end()));
}

fn resource_type(xml: &mut Xml, kind: ResourceType) {
    static LABELS: LazyLock<Vec<[(Locale, String); 3]>> = LazyLock::new(|| {
        ResourceType::ALL.iter().map(|kind| Locale::ALL.map(|locale| (locale, kind.label(locale)))).collect()
    });
    for (locale, label) in &LABELS[kind as usize] {
        xml.text_with("skos:prefLabel", &[("xml:lang", locale.code())], label);
    }
    let (relation, number) = match aat_match(kind) {
        AatMatch::Close(number) => ("skos:closeMatch", number),
        AatMatch::Broad(number) => ("skos:broadMatch", number),
    };
    link(xml, relation, &format!("{AAT}{number}"));
}

fn subject(xml: &mut Xml, Heading { text, language, broader, authority, scheme }: Heading, address: &str) {
    let broader = broader.map(|label| (label, format!("{address}-broader")));
    xml.parent("skos:Concept", &[("rdf:about", address)], |xml| {
        literal(xml, "skos:prefLabel", text, language);
        if let Some((_, address)) = &broader {
            link(xml, "skos:broader", address);
        }
        // The authority of a heading with subdivisions may be that of its first element alone.
        let relation = if broader.is_some() { "skos:closeMatch" } else { "skos:exactMatch" };
        authority.inspect(|authority| link(xml, relation, authority.as_str()));
        scheme.inspect(|scheme| xml.text("skos:note", scheme));
    });
    if let Some((label, address)) = broader {
        xml.parent("skos:Concept", &[("rdf:about", &address)], |xml| {
            literal(xml, "skos:prefLabel", label, language);
        });
    }
}
