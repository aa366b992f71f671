//! The name of an author or a publisher, whatever its order, dates or fullness.

use super::{typo, words};
use crate::search::spelling;

const PARTICLES: [&str; 13] =
    ["and", "da", "das", "de", "del", "des", "do", "dos", "du", "et", "of", "the", "von"];

/// What is written for "not known": `[s.n.]`, `Anónimo`.
const NOBODY: [&str; 8] =
    ["sn", "anon", "anonim", "anonimo", "anonyme", "anonymous", "desconhecido", "unknown"];

const MOST_WORDS: usize = 40;

#[derive(Debug, Clone)]
pub struct Name(Vec<String>);

impl Name {
    pub fn new(heading: &str) -> Option<Self> {
        let mut words = words(heading);
        words.retain(|word| !word.starts_with(|first: char| first.is_ascii_digit()));
        words.truncate(MOST_WORDS);
        (!words.is_empty() && !NOBODY.contains(&words.concat().as_str())).then_some(Self(words))
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        typo::are_alike(&self.0, &other.0) || self.is_within(other) || other.is_within(self)
    }

    /// Each word is in the other name, one of them at least in full.
    fn is_within(&self, other: &Self) -> bool {
        let mut left: Vec<&String> = other.telling_words().collect();
        let mut take = |is_it: &dyn Fn(&String) -> bool| {
            left.iter().position(|word| is_it(word)).map(|at| left.swap_remove(at)).is_some()
        };
        let mut unmatched: Vec<&String> = self.telling_words().collect();
        let all = unmatched.len();
        unmatched.retain(|word| is_initial(word) || !take(&|other| is_same_word(word, other)));
        unmatched.len() < all && unmatched.iter().all(|word| take(&|other| abbreviates(word, other)))
    }

    fn telling_words(&self) -> impl Iterator<Item = &String> {
        self.0.iter().filter(|word| !PARTICLES.contains(&word.as_str()))
    }
}

fn is_same_word(one: &String, other: &String) -> bool {
    typo::are_alike(std::slice::from_ref(one), std::slice::from_ref(other))
        || spelling::key(one) == spelling::key(other)
}

fn is_initial(word: &str) -> bool {
    word.chars().count() == 1
}

fn abbreviates(one: &str, other: &str) -> bool {
    (is_initial(one) && other.starts_with(one)) || (is_initial(other) && one.starts_with(other))
}
