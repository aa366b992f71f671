//! Are two records the same edition? [`Edition::keys`] finds the few that may be, and
//! [`Edition::agreement`] decides. [`Work::resemblance`] tells when they only may be. The rules are set
//! out in docs/duplicates.md.

mod designation;
mod keys;
mod name;
#[cfg(test)]
mod tests;
mod title;
mod typo;
mod volume;
mod work;

use designation::{EditionStatement, Places};
pub use keys::keys;
use name::Name;
use title::Title;
pub use work::{Aspect, Mismatch, Work};

use super::analysis::folded_words as words;
use crate::record::{AuthorKind, EuropeanaType, Record, Year, coded, standard_number, text};

/// A title of fewer words, such as "Annual report", names many different things.
const DISTINCTIVE_WORDS: usize = 3;

coded! {
    /// What two records of one edition agree on.
    pub enum Agreement in "agreement" {
        Isbn = "isbn",
        Ismn = "ismn",
        Issn = "issn",
        Description = "description",
    }
}

/// What is compared of a record.
#[derive(Debug, Clone)]
pub struct Edition {
    numbers: Vec<(Agreement, String)>,
    title: Title,
    year: Option<Year>,
    medium: EuropeanaType,
    author: Option<Name>,
    author_is_person: bool,
    publishers: Vec<Name>,
    statement: Option<EditionStatement>,
    places: Places,
}

pub fn has_number(record: &Record) -> bool {
    !numbers(record).is_empty()
}

impl Edition {
    pub fn of(record: &Record) -> Self {
        let author = record.first_author();
        Self {
            numbers: numbers(record),
            title: Title::of(record),
            year: record.known_year(),
            medium: record.resource_type.europeana_type(),
            author: author.and_then(|author| Name::new(&author.name)),
            author_is_person: author.is_some_and(|author| author.kind == AuthorKind::Person),
            publishers: record.publishers_of_original().iter().filter_map(|name| Name::new(name)).collect(),
            statement: EditionStatement::of(record),
            places: Places::of(record),
        }
    }

    /// `None` unless they are the same edition. The order of the two does not matter.
    pub fn agreement(&self, other: &Self) -> Option<Agreement> {
        if self.is_of_another_year(other)
            || self.title.volume.contradicts(&other.title.volume)
            || self.is_another_edition_than(other)
            || self.places.contradict(&other.places)
        {
            return None;
        }
        match self.shared_number(other) {
            // The books of a series all carry its ISSN.
            Some(Agreement::Issn) if self.is_by_another_person(other) => None,
            Some(kind) => Some(kind),
            None => self.is_described_as(other).then_some(Agreement::Description),
        }
    }

    fn shared_number(&self, other: &Self) -> Option<Agreement> {
        self.numbers.iter().find(|number| other.numbers.contains(number)).map(|&(kind, _)| kind)
    }

    /// Both have a standard number of one kind.
    fn is_numbered_like(&self, other: &Self) -> bool {
        self.numbers.iter().any(|(kind, _)| other.numbers.iter().any(|(other, _)| other == kind))
    }

    fn is_another_edition_than(&self, other: &Self) -> bool {
        self.statement
            .as_ref()
            .zip(other.statement.as_ref())
            .is_some_and(|(own, other)| own.contradicts(other))
    }

    fn is_of_another_year(&self, other: &Self) -> bool {
        self.year.zip(other.year).is_some_and(|(own, other)| {
            own.span().end() < other.span().start() || other.span().end() < own.span().start()
        })
    }

    fn is_by_another_person(&self, other: &Self) -> bool {
        self.author_is_person && other.author_is_person && self.authors_agree(other) == Some(false)
    }

    fn is_described_as(&self, other: &Self) -> bool {
        if self.is_numbered_like(other)
            || (self.year, self.medium) != (other.year, other.medium)
            || !self.title.agrees_with(&other.title)
        {
            return false;
        }
        self.authors_agree(other).or_else(|| self.publishers_agree(other)).unwrap_or_else(|| {
            let both_are_anonymous = self.author.is_none() && other.author.is_none();
            (both_are_anonymous && self.year.is_some())
                || self.title.words().min(other.title.words()) >= DISTINCTIVE_WORDS
        })
    }

    /// `None` when either has none.
    fn authors_agree(&self, other: &Self) -> Option<bool> {
        Some(self.author.as_ref()?.agrees_with(other.author.as_ref()?))
    }

    /// `None` when either has none.
    fn publishers_agree(&self, other: &Self) -> Option<bool> {
        let agrees = |own: &Name| other.publishers.iter().any(|other| own.agrees_with(other));
        (!self.publishers.is_empty() && !other.publishers.is_empty())
            .then(|| self.publishers.iter().any(agrees))
    }
}

/// The standard numbers with a right check digit, also from Dublin Core identifiers that say what they are.
fn numbers(record: &Record) -> Vec<(Agreement, String)> {
    type Reader = fn(&str) -> Option<String>;
    let kinds: [(Agreement, &[String], Reader); 3] = [
        (Agreement::Isbn, &record.isbns, standard_number::isbn),
        (Agreement::Ismn, &record.ismns, standard_number::ismn),
        (Agreement::Issn, &record.issns, standard_number::issn),
    ];
    let mut numbers = Vec::new();
    for (kind, texts, read) in kinds {
        let is_labelled = |text: &&String| {
            let folded = text::fold(text);
            folded.trim_start_matches("urn ").starts_with(&kind.to_string())
        };
        let labelled = record.dc.identifiers.iter().filter(is_labelled);
        // Library systems fill a missing number with zeros, which pass the check.
        let is_real = |number: &String| !number.contains("00000000");
        let valid = texts.iter().chain(labelled).filter_map(|text| read(text)).filter(is_real);
        numbers.extend(valid.map(|number| (kind, number)));
    }
    numbers
}
