//! What tells apart records with one title, author and year: the edition statement, and the number in a
//! series or a set. It tells only when both records have it.

use super::{title, typo, volume, words};
use crate::record::Record;

const MOST_WORDS: usize = 20;
const MOST_WHOLES: usize = 10;

/// One cataloguer writes `Colecção Vampiro` and another `Vampiro`.
const WORDS_FOR_SERIES: [&str; 9] =
    ["col", "coleccao", "colecao", "coleccion", "colleccao", "colleccio", "collection", "serie", "series"];

/// As in `2.ª ed. revista`.
#[derive(Debug, Clone)]
pub struct EditionStatement {
    number: Option<u32>,
    /// Without the word for "edition".
    words: Vec<String>,
}

impl EditionStatement {
    pub fn of(record: &Record) -> Option<Self> {
        let mut words = words(record.editions.first()?);
        words.truncate(MOST_WORDS);
        let number = words.iter().find_map(|word| volume::rank(word));
        let is_noise = |word: &String| word == "ed" || word.starts_with("edi") || !title::is_telling(word);
        words.retain(|word| !is_noise(word) && volume::rank(word).is_none());
        Some(Self { number, words })
    }

    pub fn contradicts(&self, other: &Self) -> bool {
        match self.number.zip(other.number) {
            Some((own, other)) => own != other,
            None => !self.abridges(other) && !other.abridges(self),
        }
    }

    fn abridges(&self, other: &Self) -> bool {
        let is_said =
            |word: &String| other.words.iter().any(|it| it.starts_with(word) || word.starts_with(it));
        self.words.iter().all(is_said)
    }

    pub fn number(&self) -> Option<u32> {
        self.number
    }
}

/// A record's numbers in the series and sets that it belongs to. One library's series is another's set.
#[derive(Debug, Clone)]
pub struct Places(Vec<Place>);

#[derive(Debug, Clone)]
struct Place {
    whole: Vec<String>,
    numbers: Vec<u32>,
}

impl Places {
    pub fn of(record: &Record) -> Self {
        let series = record.series.iter().map(|series| (&series.title, &series.number));
        let parents = record.parents.iter().map(|parent| (&parent.title, &parent.part));
        let place = |(whole, number): (&String, &Option<String>)| {
            let numbers = volume::numbers(number.as_deref()?);
            let mut whole = words(whole);
            whole.retain(|word| !WORDS_FOR_SERIES.contains(&word.as_str()));
            whole.truncate(MOST_WORDS);
            (!numbers.is_empty()).then(|| Place { whole: title::modern(&whole), numbers })
        };
        Self(series.chain(parents).filter_map(place).take(MOST_WHOLES).collect())
    }

    /// They are both numbered in some whole, and in none with the same number.
    pub fn contradict(&self, other: &Self) -> bool {
        let pairs = self.0.iter().flat_map(|own| other.0.iter().map(move |other| (own, other)));
        let mut shared = pairs.filter(|(own, other)| typo::are_alike(&own.whole, &other.whole)).peekable();
        shared.peek().is_some() && shared.all(|(own, other)| !own.is_within(other) && !other.is_within(own))
    }

    pub fn numbers(&self) -> impl Iterator<Item = u32> {
        self.0.iter().flat_map(|place| place.numbers.iter().copied())
    }
}

impl Place {
    /// `n.º 12` may be `2.ª série, n.º 12` put shortly.
    fn is_within(&self, other: &Self) -> bool {
        let mut others = other.numbers.iter();
        self.numbers.iter().all(|number| others.any(|other| other == number))
    }
}
