//! Text to the terms of the index, in the same way for records and for queries.

use std::ops::Range;

use tantivy::tokenizer::{Token, TokenStream, Tokenizer};
use unicode_normalization::char::is_combining_mark;

use super::spelling;
use crate::record::{standard_number, text};

/// Prefixes that lost their hyphen in 1990: `auto-estrada` became `autoestrada`.
const PREFIXES: [&str; 20] = [
    "aero", "agro", "ante", "anti", "auto", "co", "contra", "eletro", "extra", "geo", "hidro", "infra",
    "intra", "micro", "mini", "neo", "semi", "socio", "supra", "ultra",
];

/// Letters that Unicode does not decompose.
const PLAIN_LETTERS: [(char, &str); 7] =
    [('ß', "ss"), ('æ', "ae"), ('œ', "oe"), ('ø', "o"), ('đ', "d"), ('ł', "l"), ('ς', "σ")];

/// In Portuguese, Catalan, Spanish, French and English, with the commonest German and Italian ones.
const ARTICLES: [&str; 30] = [
    "a", "an", "as", "das", "der", "die", "el", "els", "gli", "il", "l", "la", "las", "le", "les", "lo",
    "los", "o", "os", "the", "um", "uma", "un", "una", "une", "uns", "umas", "unes", "unos", "unas",
];

pub struct Word {
    pub folded: String,
    pub place: Range<usize>,
    /// This word and the hyphenated prefix before it, as one word.
    pub compound: Option<String>,
}

pub fn words(text: &str) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    for place in places(text) {
        let folded = fold(&text[place.clone()]);
        let compound = words
            .last()
            .filter(|before| &text[before.place.end..place.start] == "-")
            .and_then(|before| compound(&before.folded, &folded));
        if !folded.is_empty() {
            words.push(Word { folded, place, compound });
        }
    }
    words
}

/// Without case, accents or punctuation.
pub fn folded_words(text: &str) -> Vec<String> {
    words(text).into_iter().map(|word| word.folded).collect()
}

pub fn is_article(folded: &str) -> bool {
    ARTICLES.contains(&folded)
}

fn places(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut characters = text.char_indices().peekable();
    std::iter::from_fn(move || {
        let (start, first) = characters.find(|(_, character)| character.is_alphanumeric())?;
        let continues = |&(at, character): &(usize, char)| match character {
            'a'..='z' | 'A'..='Z' | '0'..='9' => true,
            // The Catalan l·l, however it was typed.
            '·' | '.' | '•' | '‧' | '∙' | '\u{387}' => {
                text[..at].ends_with(['l', 'L']) && text[at + character.len_utf8()..].starts_with(['l', 'L'])
            }
            '\0'..='\x7F' => false,
            '\u{AD}' => true,
            other => (other.is_alphanumeric() || is_combining_mark(other)) && !is_ideograph(other),
        };
        while !is_ideograph(first) && characters.next_if(continues).is_some() {}
        Some(start..characters.peek().map_or(text.len(), |&(end, _)| end))
    })
}

/// Written without spaces, so each is taken as a word.
fn is_ideograph(character: char) -> bool {
    matches!(character, '\u{3400}'..='\u{9FFF}')
}

/// Lower-case letters and digits, and nothing between them.
fn fold(text: &str) -> String {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return text.to_ascii_lowercase();
    }
    let mut folded = String::with_capacity(text.len());
    for letter in text::fold(text).chars().filter(|&letter| letter != ' ') {
        match PLAIN_LETTERS.iter().find(|(special, _)| *special == letter) {
            Some((_, plain)) => folded.push_str(plain),
            None => folded.push(letter),
        }
    }
    folded
}

fn compound(prefix: &str, word: &str) -> Option<String> {
    // `anti-semita` became `antissemita`.
    let doubled = word.get(..1).filter(|first| matches!(*first, "r" | "s")).unwrap_or_default();
    PREFIXES.contains(&spelling::key(prefix).as_str()).then(|| format!("{prefix}{doubled}{word}"))
}

/// An identifier without its punctuation; an ISBN or ISMN always in thirteen digits.
pub fn identifier(text: &str) -> String {
    let folded = fold(text);
    let bare =
        ["isbn", "issn", "ismn"].iter().find_map(|label| folded.strip_prefix(label)).unwrap_or(&folded);
    let is_number = |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'x');
    let standard = match bare.strip_prefix('m') {
        Some(digits) if is_number(digits) => standard_number::ismn(digits),
        None if is_number(bare) => standard_number::isbn(bare),
        _ => None,
    };
    standard.unwrap_or_else(|| bare.to_owned())
}

#[derive(Clone, Copy)]
pub enum Analyser {
    /// Words as they were spelt.
    Folded,
    /// Words by their [`spelling::key`].
    Keyed,
}

impl Analyser {
    pub fn name(self) -> &'static str {
        match self {
            Self::Folded => "folded",
            Self::Keyed => "keyed",
        }
    }
}

impl Tokenizer for Analyser {
    type TokenStream<'a> = Tokens;

    fn token_stream<'a>(&'a mut self, text: &'a str) -> Tokens {
        let mut terms = Vec::new();
        for (position, word) in words(text).into_iter().enumerate() {
            for term in [word.compound, Some(word.folded)].into_iter().flatten() {
                terms.push((position, if matches!(self, Self::Keyed) { spelling::key(&term) } else { term }));
            }
        }
        Tokens { terms: terms.into_iter(), current: Token::default() }
    }
}

pub struct Tokens {
    terms: std::vec::IntoIter<(usize, String)>,
    current: Token,
}

impl TokenStream for Tokens {
    fn advance(&mut self) -> bool {
        self.terms.next().map(|term| (self.current.position, self.current.text) = term).is_some()
    }

    fn token(&self) -> &Token {
        &self.current
    }

    fn token_mut(&mut self) -> &mut Token {
        &mut self.current
    }
}
