//! The exact keys by which the index proposes records for comparison.

use sha2::{Digest, Sha256};

use super::designation::EditionStatement;
use super::title::Title;
use super::{Edition, Work};
use crate::record::{Record, text};

/// What the index keeps for a record.
pub fn keys(record: &Record) -> Vec<String> {
    let edition = Edition::of(record);
    [edition.keys(), work_keys(&edition.title, &Title::others_of(record))].concat()
}

impl Edition {
    /// Two editions that agree have one of these in common.
    pub fn keys(&self) -> Vec<String> {
        let issue = format!("{}{}", self.year.map(String::from).unwrap_or_default(), self.title.volume);
        let mut keys: Vec<String> = self.numbers.iter().map(|(_, number)| format!("#{number}")).collect();
        for part in self.title.parts() {
            text::push_new(&mut keys, format!("{issue}{part}"));
        }

        // Among thousands of records with one title and year, only these two lead to the right one.
        let author = self.author.as_ref().map(|author| author.in_one_order()).unwrap_or_default();
        let described = format!("{issue} {} {author}", self.title.in_full());
        keys.push(digest(&described));
        let edition = self.statement.as_ref().and_then(EditionStatement::number);
        let numbers: Vec<String> =
            edition.into_iter().chain(self.places.numbers()).map(|it| it.to_string()).collect();
        keys.extend((!numbers.is_empty()).then(|| digest(&format!("{described} {}", numbers.join(" ")))));
        keys
    }
}

impl Work {
    /// Two records with a title in common have one of these in common, whatever their years and volumes.
    pub fn keys(&self) -> Vec<String> {
        work_keys(&self.edition.title, &self.other_titles)
    }
}

fn work_keys(title: &Title, other_titles: &[Title]) -> Vec<String> {
    let mut keys: Vec<String> = title.modern_ends().iter().map(|end| format!("~{end}")).collect();
    keys.extend((title.words() > 0).then(|| digest(&title.in_full())));
    for title in [title].into_iter().chain(other_titles).filter(|title| title.words() > 0) {
        text::push_new(&mut keys, digest(&title.modern().concat()));
    }
    keys
}

fn digest(text: &str) -> String {
    let digest = Sha256::digest(text);
    format!("%{:x}", u64::from_be_bytes(std::array::from_fn(|index| digest[index])))
}
