//! Simple and qualified Dublin Core, as CONTENTdm and other repositories publish it, to a record.

mod contentdm;
mod elements;
mod kinds;
#[cfg(test)]
mod tests;

pub use contentdm::{THUMBNAIL_FORMS, thumbnail_of};
pub use kinds::resource_type;

use super::Context;
use crate::record::{
    Author, AuthorRole, Cause, Field, FieldSet, Incoming, Link, Profile, Rights, RightsStatement, Term, text,
};
use crate::xml::{Element, Header};
use elements::{Description, Property};

pub const UNKNOWN_TYPE: Cause = Cause::warning("unknown-dc-type");
const MISSING_RIGHTS: Cause = Cause::warning("missing-rights");
const UNMAPPED_ELEMENT: Cause = Cause::warning("unmapped-element");

#[rustfmt::skip]
const CARRIED: FieldSet = {
    use Field::*;
    FieldSet::of(&[
        OriginId, OaiId, ResourceType, Languages, Title, VariantTitles, Publishers, Year, Dimensions, Notes,
        Summaries, Subjects, Authors, Dates, Issued, Created, Types, Formats, Identifiers, Sources, Relations,
        Coverage, RightsNotes, RightsLink, OtherTerms, OriginUrl,
    ])
};

/// Maps an OAI-PMH `record` or a bare description; `None` when it holds no Dublin Core.
pub fn map(root: &Element, context: &Context) -> Option<Incoming> {
    let description = Description::of(root)?;
    let mut incoming = Incoming { carried: CARRIED, ..Incoming::default() };
    incoming.record.oai_id =
        Header::of(root).and_then(|header| text::non_empty(text::clean(&header.identifier)));
    incoming.record.origin_id = incoming.record.oai_id.clone();
    for name in &description.unmapped {
        incoming.findings.push(UNMAPPED_ELEMENT.found().at(name.clone()).with_detail(name));
    }
    describe(&description, &mut incoming);
    classify(&mut incoming, context.profile);
    read_rights(&description, &mut incoming);
    link(&mut incoming, context.options.thumbnail_form.as_deref());
    Some(incoming)
}

fn describe(description: &Description, Incoming { record, findings, .. }: &mut Incoming) {
    let fields = [
        (Property::Term(Term::Alternative), Field::VariantTitles),
        (Property::Term(Term::Subject), Field::Subjects),
        (Property::Term(Term::Description), Field::Notes),
        (Property::Abstract, Field::Summaries),
        (Property::Term(Term::Publisher), Field::Publishers),
        (Property::Term(Term::Language), Field::Languages),
        (Property::Term(Term::Extent), Field::Dimensions),
    ];
    for (property, field) in fields {
        let found = field.fill(record, description.values(property));
        findings.extend(found.into_iter().map(|finding| finding.at(property.name())));
    }
    for (property, value) in &description.statements {
        let Property::Term(term) = *property else { continue };
        match term {
            _ if fields.iter().any(|(placed, _)| placed == property) => {}
            Term::Title if record.title.is_empty() => record.title.clone_from(value),
            Term::Creator | Term::Contributor | Term::Rights => {}
            _ => record.dc.push(term, value.clone()),
        }
    }
    for (position, name) in description.values(Property::Term(Term::Creator)).enumerate() {
        let role = if position == 0 { AuthorRole::Main } else { AuthorRole::CoAuthor };
        record.authors.push(Author::from_heading(name, role));
    }
    let contributors = description.values(Property::Term(Term::Contributor));
    record.authors.extend(contributors.map(|name| Author::from_heading(name, AuthorRole::Secondary)));
    record.year = record.dc.year();
}

fn classify(Incoming { record, findings, .. }: &mut Incoming, profile: Option<Profile>) {
    match record.dc.types.iter().find_map(|typed| resource_type(typed)) {
        Some(found) => record.resource_type = found,
        None => findings.push(UNKNOWN_TYPE.found().about(Field::Types)),
    }
    if record.dc.types.is_empty() && profile != Some(Profile::Rnod) {
        record.dc.types.push("Text".to_owned());
    }
}

/// One address leaves `dc:rights` to become Europeana's: a known statement before any other.
fn read_rights(description: &Description, Incoming { record, stated, findings, .. }: &mut Incoming) {
    let mut values: Vec<&str> = description.values(Property::Term(Term::Rights)).collect();
    let address = |value: &str| Link::parse(value).filter(|_| is_address(value));
    stated.rights_statement =
        take_first(&mut values, |value| RightsStatement::parse(address(value)?.as_str()));
    stated.rights = take_first(&mut values, |value| Rights::from_ese_uri(address(value)?.as_str()));
    if stated.rights_statement.is_none() && stated.rights.is_none() {
        record.dc.rights_link = take_first(&mut values, address);
        if record.dc.rights_link.is_none() {
            findings.push(MISSING_RIGHTS.found().about(Field::RightsNotes));
        }
    }
    record.dc.rights = values.into_iter().map(str::to_owned).collect();
}

fn take_first<T>(values: &mut Vec<&str>, read: impl Fn(&str) -> Option<T>) -> Option<T> {
    let (at, found) = values.iter().enumerate().find_map(|(at, value)| Some((at, read(value)?)))?;
    values.remove(at);
    Some(found)
}

fn link(Incoming { record, carried, findings, .. }: &mut Incoming, thumbnail_form: Option<&str>) {
    let mut links = Vec::new();
    for identifier in record.dc.identifiers.iter().filter(|identifier| opens_as_address(identifier)) {
        let (link, finding) = Link::read(identifier);
        links.extend(link);
        findings.extend(finding.map(|finding| finding.about(Field::Identifiers)));
    }
    let is_this_item = |link: &&Link| {
        contentdm::Item::at(link).zip(record.oai_id.as_deref()).is_some_and(|(item, id)| item.is_named_by(id))
    };
    record.links.origin = links.iter().rfind(is_this_item).or(links.last()).cloned();
    let item = record.links.origin.as_ref().and_then(contentdm::Item::at);
    record.links.thumbnail = item.and_then(|item| item.thumbnail(thumbnail_form));
    // Where none can be built, a thumbnail added by hand stays.
    if record.links.thumbnail.is_some() {
        *carried = carried.with(Field::ThumbnailUrl);
    }
}

fn opens_as_address(value: &str) -> bool {
    let opens_with =
        |start: &str| value.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start));
    ["http://", "https://", "www."].into_iter().any(opens_with)
}

/// An address and nothing else, unlike a sentence that opens with one.
fn is_address(value: &str) -> bool {
    opens_as_address(value) && !value.contains(char::is_whitespace)
}
