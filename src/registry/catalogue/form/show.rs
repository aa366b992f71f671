//! A record as its form's controls show it.

use super::draft::{Draft, Row};
use super::entry::{FormField, Shape};
use super::layout::{self, Group};
use super::manual::{self, SEPARATOR};
use crate::i18n::Locale;
use crate::record::{Author, Coded, Field, Profile, Record, Rights};

/// The groups that hold everything that this record says.
pub fn groups_of(record: &Record, profile: Profile) -> Vec<Group> {
    let mut implied = Record::default();
    if profile == Profile::Mdc {
        implied.year = record.dc.year();
        implied.resource_type = manual::resource_type(record).unwrap_or_default();
    }
    layout::groups(profile, |entry| entry.field.differs(record, &implied))
}

pub fn draft_of(record: &Record, profile: Profile) -> Draft {
    let mut draft = Draft::default();
    for entry in groups_of(record, profile).into_iter().flat_map(|group| group.entries) {
        draft.set_rows(entry, &rows(entry, record));
    }
    draft
}

fn rows(entry: FormField, record: &Record) -> Vec<Row> {
    let one_each = |values: Vec<String>| values.into_iter().map(|value| vec![value]).collect();
    let listed = |values: Vec<String>| vec![vec![values.join(SEPARATOR)]];
    let headings = |are_creators| {
        let authors = record.authors.iter().filter(|author| author.role.is_creator() == are_creators);
        listed(authors.map(Author::heading).collect())
    };
    match entry.shape {
        Shape::Plain => one_each(values(entry.field, record)),
        Shape::List => listed(values(entry.field, record)),
        Shape::Year => match record.year {
            Some(year) => vec![vec![year.to_string()]],
            // A record without a title is a form that has only just been opened.
            None => vec![vec![String::new(), tick(!record.title.is_empty())]],
        },
        Shape::Authors => record.authors.iter().map(author_row).collect(),
        Shape::Holdings => record
            .holdings
            .iter()
            .map(|holding| vec![holding.library.clone(), holding.call_number.clone()])
            .collect(),
        Shape::Creators => headings(true),
        Shape::Contributors => headings(false),
        Shape::RightsHolders => listed(manual::split_rights(record).0.into_iter().collect()),
        Shape::RightsProse => one_each(manual::split_rights(record).1),
        Shape::EuropeanaRights => one_each(europeana_rights(record).map(str::to_owned).into_iter().collect()),
    }
}

pub fn author_row(author: &Author) -> Row {
    vec![
        author.name.clone(),
        author.dates.clone().unwrap_or_default(),
        author.kind.code().to_owned(),
        author.role.code().to_owned(),
        author.relators.join(SEPARATOR),
    ]
}

fn europeana_rights(record: &Record) -> Option<&str> {
    match &record.rights_statement {
        Some(statement) => Some(statement.uri()),
        None if record.rights == Rights::Free && record.dc.rights_link.is_none() => Rights::Free.ese_uri(),
        None => None,
    }
}

/// Codes for what is picked from a list, and otherwise the text itself.
fn values(field: Field, record: &Record) -> Vec<String> {
    let codes = match field {
        Field::ResourceType => vec![record.resource_type.code()],
        Field::Level => vec![record.level.code()],
        Field::Rights => vec![record.rights.code()],
        Field::ObjectType => vec![record.object_type.code()],
        Field::Languages => record.languages.iter().map(|language| language.code()).collect(),
        Field::CataloguingLanguage => {
            record.cataloguing_language.iter().map(|language| language.code()).collect()
        }
        Field::Countries => record.countries.iter().map(|country| country.code()).collect(),
        Field::RightsStatement => record.rights_statement.iter().map(|statement| statement.uri()).collect(),
        Field::Europeana => return vec![tick(record.europeana)],
        Field::MasterCopy => return vec![tick(record.master_copy)],
        _ => return field.texts(record, Locale::default()),
    };
    codes.into_iter().map(str::to_owned).collect()
}

fn tick(is_ticked: bool) -> String {
    if is_ticked { "yes".to_owned() } else { String::new() }
}
