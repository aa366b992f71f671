//! A form's controls as they were typed, whether or not they make a record.

use std::collections::HashMap;

use super::entry::{FormField, Shape};
use crate::record::text;

/// The values of an entry's [`FormField::parts`].
pub type Row = Vec<String>;

#[derive(Debug, Clone, Default)]
pub struct Draft(HashMap<String, Vec<String>>);

impl Draft {
    pub fn first(&self, name: &str) -> Option<&str> {
        self.0.get(name)?.first().map(String::as_str)
    }

    pub fn set(&mut self, name: &str, value: String) {
        self.0.insert(name.to_owned(), vec![value]);
    }

    pub fn has(&self, entry: FormField) -> bool {
        entry.parts().into_iter().any(|part| self.0.contains_key(part))
    }

    /// At least one, so that there is somewhere to type.
    pub fn rows(&self, entry: FormField) -> Vec<Row> {
        let columns: Vec<&[String]> =
            entry.parts().into_iter().map(|part| self.0.get(part).map_or(&[][..], Vec::as_slice)).collect();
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
            // An author's kind and role always have a value.
            (Shape::Authors, [name, dates, _, _, relators]) => {
                [name, dates, relators].iter().any(|part| !part.is_empty())
            }
            (_, [values]) if entry.is_list() => !values.trim_matches([';', ' ']).is_empty(),
            _ => row.iter().any(|part| !part.is_empty()),
        };
        self.rows(entry).into_iter().map(clean).enumerate().filter(|(_, row)| is_filled(row)).collect()
    }

    pub fn set_rows(&mut self, entry: FormField, rows: &[Row]) {
        for (index, part) in entry.parts().into_iter().enumerate() {
            let column = rows.iter().map(|row| row.get(index).cloned().unwrap_or_default());
            self.0.insert(part.to_owned(), column.collect());
        }
    }

    pub fn says_the_same(&self, other: &Self, entry: FormField) -> bool {
        let said = |draft: &Self| draft.filled_rows(entry).into_iter().map(|(_, row)| row);
        said(self).eq(said(other))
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
