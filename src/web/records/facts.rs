//! A record's description as labelled values, in ISBD's order, or in the order of the MDC's manual.

use super::address;
use super::form::{self, FormField, Shape};
use super::relator::{self, Relator};
use crate::i18n::Locale;
use crate::record::{Author, AuthorKind, Coded, Field, Link, Parent, Record, Series};
use crate::registry::catalogue::{Relatives, Viewed};
use crate::search::{Facet, Query, TextBox};

pub struct Section {
    pub name: &'static str,
    pub facts: Vec<Fact>,
}

pub struct Fact {
    pub label: String,
    pub values: Vec<Value>,
}

/// These steer the entity's own work, and tell the public nothing.
const FOR_STAFF: [Field; 2] = [Field::Europeana, Field::MasterCopy];

#[derive(Default)]
pub struct Value {
    pub text: String,
    pub link: Option<String>,
    pub remark: Option<String>,
    /// A second link, with its words.
    pub further: Option<(String, String)>,
}

/// `record` is the viewed one, or an earlier version of it.
pub fn sections(viewed: &Viewed, record: &Record, relatives: &Relatives, locale: Locale) -> Vec<Section> {
    let fact = |entry: FormField| Fact {
        label: entry.label().text(locale),
        values: values(entry, record, relatives, locale),
    };
    let section = |group: form::Group| {
        let entries =
            group.entries.into_iter().filter(|entry| viewed.is_own || !FOR_STAFF.contains(&entry.field));
        let mut facts: Vec<Fact> = entries.map(fact).filter(|fact| !fact.values.is_empty()).collect();
        if group.name == crate::record::Section::Identification.code() {
            let number = Value { text: viewed.number.to_string(), ..Value::default() };
            facts.insert(0, Fact { label: locale.text("field-number"), values: vec![number] });
        }
        Section { name: group.name, facts }
    };
    let groups = form::groups_of(record, viewed.entity.profile);
    groups.into_iter().map(section).filter(|section| !section.facts.is_empty()).collect()
}

fn values(entry: FormField, record: &Record, relatives: &Relatives, locale: Locale) -> Vec<Value> {
    let authors = |is_wanted: fn(&Author) -> bool| {
        record
            .authors
            .iter()
            .filter(|author| is_wanted(author))
            .map(|one| author(one, entry, locale))
            .collect()
    };
    match (entry.shape, &record.rights_statement) {
        (Shape::Authors, _) => authors(|_| true),
        (Shape::Creators, _) => authors(|author| author.role.is_creator()),
        (Shape::Contributors, _) => authors(|author| !author.role.is_creator()),
        (Shape::Series, _) => record.series.iter().map(series).collect(),
        (Shape::Parents, _) => record.parents.iter().map(|one| parent(one, relatives, locale)).collect(),
        // The entry before it has shown every condition of use.
        (Shape::RightsProse, _) => Vec::new(),
        (_, Some(statement)) if entry.field == Field::RightsStatement => vec![Value {
            text: statement.name(locale),
            link: Some(statement.uri().to_owned()),
            remark: Some(statement.explanation(locale)),
            further: None,
        }],
        _ => entry.field.texts(record, locale).into_iter().map(|text| linked(entry.field, text)).collect(),
    }
}

fn author(author: &Author, entry: FormField, locale: Locale) -> Value {
    // A code that has no words here would tell a reader nothing.
    let has_words = |code: &&str| Relator::from_code(code).is_some() || code.contains(char::is_alphabetic);
    let relators = relator::in_words(author.relators.iter().map(String::as_str).filter(has_words), locale);
    let remark = match entry.shape {
        _ if !relators.is_empty() => Some(relators),
        Shape::Authors if author.kind != AuthorKind::Person => Some(author.kind.label(locale)),
        Shape::Authors if !author.role.is_creator() => Some(author.role.label(locale)),
        _ => None,
    };
    let words = || author.authority_id.clone().unwrap_or_else(|| locale.text("record-authority"));
    let further = author.authority_url.as_ref().map(|link| (link.to_string(), words()));
    let number = author.authority_id.as_ref().filter(|_| further.is_none());
    let number = number.map(|id| format!("{} {id}", locale.text("part-author_authority_id")));
    let remark = remark.into_iter().chain(number).reduce(|first, second| format!("{first}; {second}"));
    Value { text: author.heading(), link: Some(works_of(author)), remark, further }
}

fn series(series: &Series) -> Value {
    let members = Query::default().with(Facet::Series, &series.title).at("/search");
    Value { text: series.to_string(), link: Some(members), ..Value::default() }
}

/// A link to the parent's record where the entity has it, and always one to the other parts.
fn parent(parent: &Parent, relatives: &Relatives, locale: Locale) -> Value {
    let parts = Query::default().with(Facet::Parent, &parent.title).at("/search");
    let (link, further) = match parent.origin_id.as_ref().and_then(|id| relatives.parents.get(id)) {
        Some(&number) => (address(number), Some((parts, locale.text("record-other-parts")))),
        None => (parts, None),
    };
    Value { text: parent.to_string(), link: Some(link), remark: None, further }
}

fn linked(field: Field, text: String) -> Value {
    let link = match field {
        Field::Subjects => Some(Query::phrase(TextBox::Subject, &text).at("/search")),
        // Its media type follows the address.
        Field::OtherCopies => text.split(' ').next().map(str::to_owned),
        _ => Link::parse(&text).filter(|link| link.as_str() == text).map(|link| link.to_string()),
    };
    Value { text, link, ..Value::default() }
}

/// The search for all the parts of a record.
pub fn parts_of(viewed: &Viewed) -> String {
    let parts =
        Query::default().with(Facet::ParentId, viewed.record.origin_id.as_deref().unwrap_or_default());
    parts.with(Facet::Entity, &viewed.entity.code).at("/search")
}

pub fn works_of(author: &Author) -> String {
    Query::phrase(TextBox::Author, &author.name).at("/search")
}
