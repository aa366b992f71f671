//! Each Dublin Core value to its place in the record.

use super::elements::{Description, Property, Statement};
use crate::import::interpret::is_address;
use crate::record::{Author, AuthorRole, Field, Incoming, OwnLanguage, Parent, Record, Term};

/// The properties that are a field of their own. Any other is kept as Dublin Core.
const FIELDS: [(Property, Field); 9] = [
    (Property::Term(Term::Alternative), Field::VariantTitles),
    (Property::Term(Term::Subject), Field::Subjects),
    (Property::Term(Term::Description), Field::Notes),
    (Property::Abstract, Field::Summaries),
    (Property::Term(Term::Publisher), Field::Publishers),
    (Property::Term(Term::Language), Field::Languages),
    (Property::Term(Term::Extent), Field::Dimensions),
    (Property::Term(Term::TableOfContents), Field::Contents),
    (Property::Term(Term::Provenance), Field::Provenances),
];

pub fn describe(mut description: Description, Incoming { record, carried, findings, .. }: &mut Incoming) {
    if let Some(title) =
        description.statements.iter_mut().find(|said| said.property == Property::Term(Term::Title))
        && let Some((article, filed)) = marked_article(&title.value)
    {
        (record.filing_title, *carried) = (Some(filed.to_owned()), carried.with(Field::FilingTitle));
        title.value = format!("{article}{filed}");
    }
    for (property, field) in FIELDS {
        let found = field.fill(record, description.values(property));
        findings.extend(found.into_iter().map(|finding| finding.at(property.name())));
    }
    if !description.affiliations.is_empty() {
        record.first_responsibility = description.affiliations;
        *carried = carried.with(Field::FirstResponsibility);
    }
    record.own_languages = description.statements.iter().filter_map(own_language).collect();
    for statement in description.statements {
        place(statement, record);
    }
    // Contributors follow the authors, wherever they stand.
    record.authors.sort_by_key(|author| !author.role.is_creator());
    if let Some(first) = record.authors.first_mut().filter(|author| author.role.is_creator()) {
        first.role = AuthorRole::Main;
    }
    record.year = record.dc.year();
}

fn place(Statement { property, value, authority, .. }: Statement, record: &mut Record) {
    let Property::Term(term) = property else { return };
    let author = |role| Author { authority_url: authority, ..Author::from_heading(&value, role) };
    match term {
        _ if FIELDS.iter().any(|&(placed, _)| placed == property) => {}
        Term::Title if record.title.is_empty() => record.title = value,
        Term::Creator => record.authors.push(author(AuthorRole::CoAuthor)),
        Term::Contributor => record.authors.push(author(AuthorRole::Secondary)),
        Term::IsPartOf if !is_address(&value) => {
            let (title, part) =
                value.rsplit_once(" ; ").map_or((&*value, None), |(title, part)| (title, Some(part)));
            record.parents.push(Parent {
                title: title.to_owned(),
                part: part.map(str::to_owned),
                origin_id: None,
            });
        }
        _ => record.dc.push(term, value),
    }
}

/// Names, codes, dates and addresses are in no language, whatever their element says.
fn own_language(said: &Statement) -> Option<OwnLanguage> {
    use Term::*;
    let language = said.language.filter(|language| language.is_specific())?;
    let is_in_words = match said.property {
        Property::Term(term) => {
            !matches!(term.element(), Creator | Contributor | Identifier | Language | Date)
        }
        Property::Abstract => true,
    };
    (is_in_words && !is_address(&said.value))
        .then(|| OwnLanguage { text: said.value.clone(), language: Some(language) })
}

/// `<Un >abstractionniste`: a catalogue's mark round an article that is not filed.
fn marked_article(title: &str) -> Option<(&str, &str)> {
    let (article, filed) = title.strip_prefix('<')?.split_once('>')?;
    let word = article.strip_suffix([' ', '\'', '’'])?;
    let is_article = (1..=4).contains(&word.len()) && word.chars().all(char::is_alphabetic);
    (is_article && filed.starts_with(char::is_alphanumeric)).then_some((article, filed))
}
