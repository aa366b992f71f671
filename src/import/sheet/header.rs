//! Finding a table's header among its first rows, and what each of its columns means.

use std::collections::{BTreeMap, HashSet};

use rust_xlsxwriter::utility::column_number_to_name;

use super::cell::Row;
use super::names;
use crate::record::{Field, Profile, text};
use crate::sheet::Column;

/// A header is looked for in so many rows that are not blank.
pub const SEARCHED_ROWS: usize = 50;

/// Excel's own limit.
pub const MAX_COLUMNS: usize = 1 << 14;

/// Headers that the partner has mapped, each to a column's code. Any other code ignores the column.
pub type Mapping = BTreeMap<String, String>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Column(Column),
    Unknown,
    /// Set aside by the partner, or unknown and reported already.
    Ignored,
}

pub struct Heading {
    /// The header's text; with the column's letter where that is missing or taken.
    pub name: String,
    pub meaning: Meaning,
}

pub struct Header {
    pub headings: Vec<Heading>,
    /// The cells as they were written.
    pub texts: Vec<String>,
}

/// How well a row would serve as the header. Greater is better.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fit {
    pub known: usize,
    pub filled: usize,
}

/// The position of the row that names the most columns or, if none names any, of the first widest one.
pub fn find(rows: &[Row], mapping: &Mapping) -> Option<(usize, Fit)> {
    let is_table = rows.iter().any(|row| row.filled() > 1);
    let fit = |row: &Row| {
        let header = Header::new(row, mapping);
        // A lone cell above a table is its title, whatever it says.
        let known = if is_table && row.filled() == 1 { 0 } else { header.columns().count() };
        Fit { known, filled: row.filled() }
    };
    rows.iter().map(fit).enumerate().rev().max_by_key(|&(_, fit)| fit)
}

impl Header {
    pub fn new(row: &Row, mapping: &Mapping) -> Self {
        let texts: Vec<String> = row.cells.iter().map(|cell| text::clean(&cell.text)).collect();
        let mut header = Self { headings: Vec::new(), texts };
        header.widen(row.cells.len(), mapping);
        header
    }

    /// Gives a heading to each of the first `width` columns, even beyond the header's last cell.
    pub fn widen(&mut self, width: usize, mapping: &Mapping) {
        if width <= self.headings.len() {
            return;
        }
        let mut taken: HashSet<Column> = self.columns().collect();
        let mut names_taken = HashSet::new();
        for index in self.headings.len()..width.min(MAX_COLUMNS) {
            let written = self.texts.get(index).map_or("", String::as_str);
            let name = match !written.is_empty() && names_taken.insert(written) {
                true => written.to_owned(),
                false => format!("{written} [{}]", column_number_to_name(index as u16)).trim().to_owned(),
            };
            let meaning = match mapping.get(&name).filter(|code| !code.is_empty()) {
                Some(code) => Column::from_code(code).map_or(Meaning::Ignored, Meaning::Column),
                None => names::column(written).map_or(Meaning::Unknown, Meaning::Column),
            };
            let is_second =
                matches!(meaning, Meaning::Column(column) if !taken.insert(column) && !column.repeats());
            self.headings.push(Heading { name, meaning: if is_second { Meaning::Unknown } else { meaning } });
        }
    }

    pub fn columns(&self) -> impl Iterator<Item = Column> {
        self.headings.iter().filter_map(|heading| match heading.meaning {
            Meaning::Column(column) => Some(column),
            _ => None,
        })
    }

    /// Sheets pasted one below another repeat their header.
    pub fn is_repeated_by(&self, row: &Row) -> bool {
        row.cells.len() == self.texts.len()
            && row.cells.iter().zip(&self.texts).all(|(cell, own)| text::clean(&cell.text) == *own)
    }

    /// `mdc` for its template and exports, where the Dublin Core columns come before any year.
    pub fn natural_profile(&self) -> Profile {
        let telling = self.columns().find_map(|column| match column {
            Column::Field(Field::Created) => Some(Profile::Mdc),
            Column::Field(Field::Year) => Some(Profile::Rnod),
            _ => None,
        });
        telling.unwrap_or_default()
    }
}
