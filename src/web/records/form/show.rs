//! A record as its form's controls show it.

use super::draft::{Draft, Row};
use super::entry::{FormField, Shape};
use super::layout::{self, Group};
use super::manual::{self, SEPARATOR};
use crate::record::{Author, Coded, Link, Profile, Record, Rights};

/// The groups that hold everything that this record says.
pub fn groups_of(record: &Record, profile: Profile) -> Vec<Group> {
    let mut implied = Record::default();
    if profile == Profile::Mdc {
        implied.year = record.dc.year();
        implied.resource_type = manual::resource_type(record).unwrap_or_default();
    }
    layout::by_section(profile, |entry| entry.field.differs(record, &implied))
}

/// A stored record that has no year says that it is unknown, where a new one has yet to say.
pub fn draft_of(record: &Record, profile: Profile, is_stored: bool) -> Draft {
    let mut draft = Draft::default();
    for entry in groups_of(record, profile).into_iter().flat_map(|group| group.entries) {
        draft.set_rows(entry, &rows(entry, record, is_stored));
    }
    draft
}

fn rows(entry: FormField, record: &Record, is_stored: bool) -> Vec<Row> {
    let one_each = |values: Vec<String>| values.into_iter().map(|value| vec![value]).collect();
    let listed = |values: Vec<String>| vec![vec![values.join(SEPARATOR)]];
    let headings = |are_creators| {
        let authors = record.authors.iter().filter(|author| author.role.is_creator() == are_creators);
        listed(authors.map(Author::heading).collect())
    };
    match entry.shape {
        Shape::Plain => one_each(entry.field.codes(record)),
        Shape::List => listed(entry.field.codes(record)),
        Shape::Year => match record.year {
            Some(year) => vec![vec![year.to_string()]],
            None => vec![vec![String::new(), if is_stored { "yes" } else { "" }.to_owned()]],
        },
        Shape::Authors => record.authors.iter().map(author_row).collect(),
        Shape::Holdings => record
            .holdings
            .iter()
            .map(|holding| vec![holding.library.clone(), holding.call_number.clone()])
            .collect(),
        Shape::Series => (record.series.iter().cloned())
            .map(|series| vec![series.title, series.number.unwrap_or_default()])
            .collect(),
        Shape::Parents => (record.parents.iter().cloned())
            .map(|parent| {
                vec![parent.title, parent.part.unwrap_or_default(), parent.origin_id.unwrap_or_default()]
            })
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
        author.relators.join(SEPARATOR),
        author.role.code().to_owned(),
        author.kind.code().to_owned(),
        author.authority_id.clone().unwrap_or_default(),
        author.authority_url.as_ref().map(Link::to_string).unwrap_or_default(),
    ]
}

fn europeana_rights(record: &Record) -> Option<&str> {
    match &record.rights_statement {
        Some(statement) => Some(statement.uri()),
        None if record.rights == Rights::Free && record.dc.rights_link.is_none() => Rights::Free.ese_uri(),
        None => None,
    }
}
