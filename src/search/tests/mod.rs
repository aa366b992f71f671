//! The index, driven by query strings.

mod candidates;
mod facets;
mod headings;
mod storage;
mod text;

use tempfile::TempDir;

use super::*;
use crate::record::{Field, Record, RecordNumber};

struct Shelf {
    index: Index,
    folder: TempDir,
}

fn record(fields: &[(Field, &str)]) -> Record {
    let mut record = Record::default();
    for &(field, text) in fields {
        field.fill(&mut record, text.split('|'));
    }
    record
}

fn entry(number: i64, record: Record) -> IndexEntry {
    IndexEntry { number: RecordNumber(number), entity: 1, sequence: number, record, ..IndexEntry::default() }
}

fn scope() -> Scope {
    Scope { entities: [(1, "one".to_owned()), (2, "two".to_owned())].into(), with_withdrawn: false }
}

impl Shelf {
    /// Numbered from 1.
    fn of(records: &[&[(Field, &str)]]) -> Self {
        Self::of_entries((1..).zip(records).map(|(number, fields)| entry(number, record(fields))))
    }

    fn of_titles(titles: &[&str]) -> Self {
        Self::of_entries(
            (1..).zip(titles).map(|(number, title)| entry(number, record(&[(Field::Title, title)]))),
        )
    }

    /// Spread over two segments.
    fn of_entries(entries: impl IntoIterator<Item = IndexEntry>) -> Self {
        let folder = TempDir::new().unwrap();
        let mut index = Index::open(folder.path()).unwrap();
        let (odd, even): (Vec<_>, Vec<_>) = entries.into_iter().partition(|entry| entry.number.0 % 2 == 1);
        for (sequence, entries) in [(1, odd), (2, even)] {
            entries.into_iter().for_each(|entry| index.put(entry).unwrap());
            index.commit(Position { sequence, ..Position::default() }).unwrap();
        }
        Self { index, folder }
    }

    fn search(&self, query: &str) -> Hits {
        self.index.snapshot().search(&scope(), &Query::parse(query), Facet::PUBLIC).unwrap()
    }

    fn ranked(&self, query: &str) -> Vec<i64> {
        self.search(query).numbers.iter().map(|number| number.0).collect()
    }

    fn found(&self, query: &str) -> Vec<i64> {
        self.index
            .snapshot()
            .numbers(&scope(), &Query::parse(query), RecordNumber::ALL)
            .unwrap()
            .iter()
            .map(|number| number.0)
            .collect()
    }

    fn suggest(&self, query: &str) -> Suggestions {
        self.index.snapshot().suggest(&scope(), &Query::parse(query)).unwrap()
    }
}
