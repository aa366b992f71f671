//! A record's description as labelled values, in its form's order.

use super::relator;
use crate::i18n::Locale;
use crate::record::{Author, AuthorKind, Coded, Field, Link, Profile, Record};
use crate::registry::catalogue::form::{self, FormField, Shape};
use crate::search::{Query, TextBox};

pub struct Section {
    pub name: &'static str,
    pub facts: Vec<Fact>,
}

pub struct Fact {
    pub label: String,
    pub values: Vec<Value>,
}

pub struct Value {
    pub text: String,
    pub link: Option<String>,
    pub remark: Option<String>,
}

pub fn sections(record: &Record, profile: Profile, locale: Locale) -> Vec<Section> {
    let fact =
        |entry: FormField| Fact { label: entry.label().text(locale), values: values(entry, record, locale) };
    let section = |group: form::Group| Section {
        name: group.name,
        facts: group.entries.into_iter().map(fact).filter(|fact| !fact.values.is_empty()).collect(),
    };
    form::groups_of(record, profile)
        .into_iter()
        .map(section)
        .filter(|section| !section.facts.is_empty())
        .collect()
}

fn values(entry: FormField, record: &Record, locale: Locale) -> Vec<Value> {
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
        // The entry before it has shown every condition of use.
        (Shape::RightsProse, _) => Vec::new(),
        (_, Some(statement)) if entry.field == Field::RightsStatement => vec![Value {
            text: statement.name(locale),
            link: Some(statement.uri().to_owned()),
            remark: Some(statement.explanation(locale)),
        }],
        _ => entry.field.texts(record, locale).into_iter().map(|text| linked(entry.field, text)).collect(),
    }
}

fn author(author: &Author, entry: FormField, locale: Locale) -> Value {
    let relators = relator::in_words(author.relators.iter().map(String::as_str), locale);
    let remark = match entry.shape {
        _ if !relators.is_empty() => Some(relators),
        Shape::Authors if author.kind != AuthorKind::Person => Some(author.kind.label(locale)),
        Shape::Authors if !author.role.is_creator() => Some(author.role.label(locale)),
        _ => None,
    };
    Value { text: author.heading(), link: Some(works_of(author)), remark }
}

fn linked(field: Field, text: String) -> Value {
    let link = match field {
        Field::Subjects => Some(Query::phrase(TextBox::Subject, &text).at("/search")),
        // Its media type follows the address.
        Field::OtherCopies => text.split(' ').next().map(str::to_owned),
        _ => Link::parse(&text).filter(|link| link.as_str() == text).map(|link| link.to_string()),
    };
    Value { text, link, remark: None }
}

pub fn works_of(author: &Author) -> String {
    Query::phrase(TextBox::Author, &author.name).at("/search")
}
