//! A form's controls as they were typed, whether or not they make a record.

use std::collections::{HashMap, HashSet};

use super::entry::{FormField, Shape};
use crate::record::{Coded, Field, text};

/// The values of an entry's [`FormField::parts`].
pub type Row = Vec<String>;

#[derive(Debug, Clone, Default)]
pub struct Draft(HashMap<String, Vec<String>>);

impl Draft {
    pub fn first(&self, name: &str) -> Option<&str> {
        self.0.get(name)?.first().map(String::as_str)
    }

    pub fn picked<T: Coded>(&self, field: Field) -> Option<T> {
        T::parse(self.first(field.code())?)
    }

    /// The values of every control of that name.
    pub fn column(&self, name: &str) -> &[String] {
        self.0.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn set_column(&mut self, name: &str, values: Vec<String>) {
        self.0.insert(name.to_owned(), values);
    }

    /// Of text, without the carriage returns that a browser adds to line breaks.
    pub fn bytes(&self) -> usize {
        self.0.values().flatten().map(|value| value.len() - value.matches('\r').count()).sum()
    }

    pub fn has(&self, entry: FormField) -> bool {
        entry.parts().into_iter().any(|part| self.0.contains_key(part))
    }

    /// At least one, so that there is somewhere to type.
    pub fn rows(&self, entry: FormField) -> Vec<Row> {
        let columns: Vec<&[String]> = entry.parts().into_iter().map(|part| self.column(part)).collect();
        let longest = columns.iter().map(|column| column.len()).max().unwrap_or_default();
        let count = if entry.repeats() || entry.is_list() { longest.max(1) } else { 1 };
        let row =
            |index| columns.iter().map(|column| column.get(index).cloned().unwrap_or_default()).collect();
        (0..count).map(row).collect()
    }

    /// The rows that say something, cleaned, each with its place among all the rows.
    pub fn filled_rows(&self, entry: FormField) -> Vec<(usize, Row)> {
        let clean = |row: Row| row.iter().map(|value| text::clean_lines(value)).collect();
        let is_filled = |row: &Row| match (entry.shape, row.as_slice()) {
            // An author's role and kind are picked from lists, and say nothing by themselves.
            (Shape::Authors, [name, dates, relators, _, _, authority @ ..]) => {
                [name, dates, relators].into_iter().chain(authority).any(|part| !part.is_empty())
            }
            (_, [values]) if entry.is_list() => !values.trim_matches([';', ' ']).is_empty(),
            _ => row.iter().any(|part| !part.is_empty()),
        };
        self.rows(entry).into_iter().map(clean).enumerate().filter(|(_, row)| is_filled(row)).collect()
    }

    pub fn set_rows(&mut self, entry: FormField, rows: &[Row]) {
        for (index, part) in entry.parts().into_iter().enumerate() {
            let column = rows.iter().map(|row| row.get(index).cloned().unwrap_or_default());
            self.set_column(part, column.collect());
        }
    }

    pub fn says_the_same(&self, other: &Self, entry: FormField) -> bool {
        let said = |draft: &Self| draft.filled_rows(entry).into_iter().map(|(_, row)| row);
        said(self).eq(said(other))
    }

    /// Gives each row the [`FormField::kept_parts`] that were not sent for it, from the row of `shown` that
    /// begins alike.
    pub fn complete(&mut self, entry: FormField, shown: &Self) {
        for &part in entry.kept_parts() {
            let (names, sent) = (self.column(entry.name()), self.column(part));
            if sent.len() >= names.len() {
                continue;
            }
            let rows: Vec<(&String, &String)> =
                shown.column(entry.name()).iter().zip(shown.column(part)).collect();
            let by_name: HashMap<&String, &String> = rows.iter().copied().collect();
            let value = |(index, name): (usize, &String)| {
                let in_place = rows.get(index).filter(|row| row.0 == name).map(|row| row.1);
                in_place.or_else(|| by_name.get(name).copied()).cloned().unwrap_or_default()
            };
            let kept: Vec<String> = names.iter().enumerate().map(value).collect();
            let known: HashSet<&String> = rows.iter().map(|row| row.1).collect();
            if sent.iter().all(|value| value.is_empty() || known.contains(value)) {
                self.set_column(part, kept);
            }
        }
    }

    /// Whether some value cannot be given its row, because its control was not sent for every row.
    pub fn is_ragged(&self, entry: FormField) -> bool {
        let rows = self.rows(entry).len();
        let mut columns = entry.parts().into_iter().filter_map(|part| self.0.get(part));
        columns.any(|column| column.len() < rows && column.iter().any(|value| !value.is_empty()))
    }

    /// How many values the entry could come to.
    pub fn most_values(&self, entry: FormField) -> usize {
        let is_split = entry.is_list() || entry.follows_manual() && !entry.field.keeps_line_breaks();
        let count = |value: &String| if is_split { value.split(';').count() } else { 1 };
        let columns = entry.parts().into_iter().filter_map(|part| self.0.get(part));
        columns.map(|column| column.iter().map(count).sum()).max().unwrap_or_default()
    }
}

impl FromIterator<(String, String)> for Draft {
    fn from_iter<I: IntoIterator<Item = (String, String)>>(controls: I) -> Self {
        let mut draft = Self::default();
        for (name, value) in controls {
            draft.0.entry(name).or_default().push(value);
        }
        draft
    }
}
