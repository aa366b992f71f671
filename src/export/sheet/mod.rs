//! Records as CSV and XLSX, spelt so that importing the file changes nothing.

mod template;

use std::io::{self, Write};

pub use template::template;

use super::Item;
use crate::i18n::Locale;
use crate::record::{Author, AuthorRole, Field, Profile, Record};
use crate::sheet::{Cell, Column, SheetFormat, Table, notation, table, year_of_dates, year_of_dublin_core};

pub(super) struct Rows {
    kind: SheetFormat,
    columns: Vec<Column>,
    locale: Locale,
}

impl Rows {
    /// Every column is written; the profile only decides which come first.
    pub fn new(kind: SheetFormat, profile: Option<Profile>, locale: Locale) -> Self {
        Self { kind, columns: Column::all(profile.unwrap_or_default()), locale }
    }

    /// A table that has its header.
    pub fn start<W: Write + Send>(&self, out: W) -> io::Result<Table<W>> {
        Table::new(out, self.kind, self.locale, self.columns.iter().map(|column| column.label(self.locale)))
    }

    pub fn cells(&self, item: &Item) -> impl Iterator<Item = Cell<'static>> {
        self.columns.iter().map(move |&column| {
            let text = match (column, item.number) {
                (Column::Number, Some(number)) => return Cell::Number(number.0),
                _ => notation::join(&values(column, item, self.locale), " | ", column.separators()),
            };
            match column {
                _ if self.kind == SheetFormat::Xlsx && !table::fits_a_cell(&text) => {
                    notation::too_long(self.locale).into()
                }
                // A bare number here would be taken for one that has lost its leading zeros.
                Column::Field(Field::Isbns | Field::Issns | Field::Ismns) => Cell::Verbatim(text.into()),
                // And here, if longer than a year, for a count of days.
                _ if column.holds_dates() && text.len() > 4 => Cell::Verbatim(text.into()),
                _ => text.into(),
            }
        })
    }
}

fn values(column: Column, item: &Item, locale: Locale) -> Vec<String> {
    let record = item.record;
    match column {
        Column::Number => Vec::new(),
        Column::Entity => vec![item.entity_name.to_owned()],
        Column::Contributors => (authors_and_contributors(item).1.iter())
            .map(|author| notation::author::write(author, AuthorRole::Secondary, locale))
            .collect(),
        Column::Field(Field::Authors) => (authors_and_contributors(item).0.iter().enumerate())
            .map(|(at, author)| notation::author::write(author, notation::author::usual_role(at), locale))
            .collect(),
        Column::Field(Field::Holdings) => record.holdings.iter().map(notation::holding::write).collect(),
        Column::Field(Field::Languages) => record.languages.iter().map(|one| one.code().into()).collect(),
        Column::Field(Field::CataloguingLanguage) => {
            record.cataloguing_language.iter().map(|language| language.code().into()).collect()
        }
        Column::Field(Field::Countries) => record.countries.iter().map(|one| one.code().into()).collect(),
        Column::Field(Field::RightsStatement) => {
            record.rights_statement.iter().map(|statement| statement.uri().into()).collect()
        }
        Column::Field(Field::Year) => year(record).into_iter().collect(),
        Column::Field(field) => field.texts(record, locale),
    }
}

/// Only the secondary authors who close the list go apart, so that the order survives.
fn authors_and_contributors<'a>(item: &Item<'a>) -> (&'a [Author], &'a [Author]) {
    let authors = &item.record.authors;
    let stays = |author: &Author| item.profile == Profile::Rnod || author.role.is_creator();
    authors.split_at(authors.iter().rposition(stays).map_or(0, |last| last + 1))
}

/// Left empty when it comes from a Dublin Core date, so that it follows an edit to that date.
fn year(record: &Record) -> Option<String> {
    match record.year {
        year if year.is_some() && year == year_of_dublin_core(record) => None,
        None => year_of_dates(record).map(|_| notation::NO_YEAR.to_owned()),
        Some(year) => Some(year.to_string()),
    }
}
