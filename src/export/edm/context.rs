//! EDM's contextual entities: an `edm:Agent` for a name with dates, an `edm:TimeSpan` for the year.

use crate::description::{Life, Value};
use crate::export::xml::Xml;
use crate::record::{Author, Record};

/// The entity that stands for a value, if there is one.
pub(super) fn address(value: Value, about: &str) -> Option<String> {
    match value {
        Value::Author(index, Author { dates: Some(_), .. }) => Some(format!("{about}#agent-{}", index + 1)),
        Value::Span(year) => Some(format!("{about}#year-{year}")),
        _ => None,
    }
}

pub(super) fn write(xml: &mut Xml, record: &Record, about: &str) {
    for (index, author) in record.authors.iter().enumerate() {
        let heading = Value::Author(index, author);
        let Some(address) = address(heading, about) else { continue };
        xml.parent("edm:Agent", &[("rdf:about", &address)], |xml| {
            xml.text("skos:prefLabel", heading);
            let life = Life::of(author);
            if let Some(dates) = author.dates.as_ref().filter(|_| !life.is_known()) {
                xml.text("dc:date", dates);
            }
            for (name, year) in [("rdaGr2:dateOfBirth", life.birth), ("rdaGr2:dateOfDeath", life.death)] {
                if let Some(year) = year {
                    xml.text(name, year);
                }
            }
        });
    }
    if let Some(year) = record.year
        && let Some(address) = address(Value::Span(year), about)
    {
        xml.parent("edm:TimeSpan", &[("rdf:about", &address)], |xml| {
            xml.text("skos:prefLabel", year);
            xml.text("edm:begin", format_args!("{:04}-01-01", year.span().start()));
            xml.text("edm:end", format_args!("{:04}-12-31", year.span().end()));
        });
    }
}
