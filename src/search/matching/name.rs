//! The name of an author or a publisher, whatever its order, dates or fullness.

use std::sync::OnceLock;

use super::{typo, words};
use crate::record::Record;
use crate::search::spelling;

const PARTICLES: [&str; 13] =
    ["and", "da", "das", "de", "del", "des", "do", "dos", "du", "et", "of", "the", "von"];

/// What is written for "not known": `[s.n.]`, `Anónimo`.
const NOBODY: [&str; 8] =
    ["sn", "anon", "anonim", "anonimo", "anonyme", "anonymous", "desconhecido", "unknown"];

const MOST_WORDS: usize = 40;
const MOST_NAMES: usize = 8;

#[derive(Debug, Clone)]
pub struct Name {
    words: Vec<String>,
    /// Worked out once: among namesakes, a name is compared with dozens.
    telling: OnceLock<Vec<Word>>,
}

#[derive(Debug, Clone)]
struct Word {
    text: String,
    spelling_key: String,
}

impl Name {
    pub fn new(heading: &str) -> Option<Self> {
        let mut words = words(heading);
        words.retain(|word| !word.starts_with(|first: char| first.is_ascii_digit()));
        words.truncate(MOST_WORDS);
        (!words.is_empty() && !NOBODY.contains(&words.concat().as_str()))
            .then_some(Self { words, telling: OnceLock::new() })
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        typo::are_alike(&self.words, &other.words) || self.is_within(other) || other.is_within(self)
    }

    /// The same for `Amélia de Seixas` and `Seixas, Amélia`.
    pub fn in_one_order(&self) -> String {
        let mut words: Vec<&str> = self.telling_words().map(String::as_str).collect();
        words.sort_unstable();
        words.concat()
    }

    /// Each word is in the other name, one of them at least in full.
    fn is_within(&self, other: &Self) -> bool {
        let mut left = Vec::from_iter(other.telling());
        let mut take = |is_it: &dyn Fn(&Word) -> bool| {
            left.iter().position(|word| is_it(word)).map(|at| left.swap_remove(at)).is_some()
        };
        let mut unmatched = Vec::from_iter(self.telling());
        let all = unmatched.len();
        unmatched.retain(|word| is_initial(&word.text) || !take(&|other| is_same_word(word, other)));
        unmatched.len() < all
            && unmatched.iter().all(|word| take(&|other| abbreviates(&word.text, &other.text)))
    }

    fn telling(&self) -> &[Word] {
        let word = |text: &String| Word { text: text.clone(), spelling_key: spelling::key(text) };
        self.telling.get_or_init(|| self.telling_words().map(word).collect())
    }

    fn telling_words(&self) -> impl Iterator<Item = &String> {
        self.words.iter().filter(|word| !PARTICLES.contains(&word.as_str()))
    }
}

/// Everyone whom a record names, in a heading, a statement of responsibility or the imprint, by spelling keys.
#[derive(Debug, Clone)]
pub struct Credits {
    surnames: Vec<String>,
    words: Vec<String>,
}

impl Credits {
    pub fn of(record: &Record) -> Self {
        let headings = record.authors.iter().map(|author| &author.name).take(MOST_NAMES);
        let statements = record.first_responsibility.iter().chain(&record.other_responsibility);
        let others = statements.chain(&record.publishers).take(MOST_NAMES);
        // A list with no column for authors has them after the title.
        let title = Some(&record.title).filter(|_| record.authors.is_empty());
        Self {
            surnames: headings.clone().flat_map(|heading| surnames(heading)).take(MOST_WORDS).collect(),
            words: headings.chain(others).chain(title).flat_map(|text| keys(text)).collect(),
        }
    }

    pub fn surnames(&self) -> &[String] {
        &self.surnames
    }

    /// `Verne, Jules` and `Julio Verne` are; `Seixas, Amélia` and `Teles, Amélia` are not.
    pub fn are_akin_to(&self, other: &Self) -> bool {
        let names = |one: &Self, other: &Self| {
            one.surnames.iter().any(|surname| other.words.iter().any(|word| is_same_surname(surname, word)))
        };
        names(self, other) || names(other, self)
    }
}

/// What comes before the comma, or else the last word.
fn surnames(heading: &str) -> Vec<String> {
    match heading.split_once(',') {
        Some((surnames, _)) => keys(surnames),
        None => Vec::from_iter(keys(heading).pop()),
    }
}

fn keys(text: &str) -> Vec<String> {
    let Some(name) = Name::new(text) else { return Vec::new() };
    name.telling_words().filter(|word| !is_initial(word)).map(|word| spelling::key(word)).collect()
}

/// Names are translated and transliterated at their ends: `Homero`, `Homerus`; `Platão`, `Platon`.
fn is_same_surname(one: &str, other: &str) -> bool {
    let shared = one.chars().zip(other.chars()).take_while(|(one, other)| one == other).count();
    let longest = one.chars().count().max(other.chars().count());
    typo::are_near(one, other) || (shared >= 4 && longest - shared <= 3)
}

fn is_same_word(one: &Word, other: &Word) -> bool {
    one.spelling_key == other.spelling_key
        || typo::are_alike(std::slice::from_ref(&one.text), std::slice::from_ref(&other.text))
}

fn is_initial(word: &str) -> bool {
    word.chars().count() == 1
}

fn abbreviates(one: &str, other: &str) -> bool {
    (is_initial(one) && other.starts_with(one)) || (is_initial(other) && one.starts_with(other))
}
