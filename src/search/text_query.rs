//! What people type in the search boxes: words, "phrases", -exclusions and beginnings*.
//!
//! Anything else is punctuation, so there is no syntax to get wrong.

use std::ops::Bound;

use tantivy::Term;
use tantivy::query::{
    AllQuery, BooleanQuery, BoostQuery, ConstScoreQuery, EmptyQuery, InvertedIndexRangeQuery, Occur,
    PhraseQuery, TermQuery,
};
use tantivy::schema::{Field, IndexRecordOption};

use super::analysis::{self, Word};
use super::exclusion::Excluded;
use super::schema::FIELDS;
use super::{Query, TextBox, inflection, spelling};
use crate::record::text::push_new;

pub const QUOTES: [char; 6] = ['"', '“', '”', '„', '«', '»'];
const IDENTIFIER_SCORE: f32 = 100.0;
/// So small that the records with a word as it was typed come before those with its singular or plural.
const OTHER_FORM_WEIGHT: f32 = 0.001;
const SHORTEST_BEGINNING: usize = 3;

pub type Matcher = Box<dyn tantivy::query::Query>;

/// Every box must match. With `ranked`, also what only adds to the score.
pub fn matcher(query: &Query, ranked: bool) -> Matcher {
    if query.texts.is_empty() {
        return Box::new(AllQuery);
    }
    all(query.texts.iter().map(|(&text_box, text)| box_matcher(text_box, text, ranked)).collect())
}

fn box_matcher(text_box: TextBox, text: &str, ranked: bool) -> Matcher {
    let only = |field| vec![(field, 1.0)];
    let fields = match text_box {
        TextBox::Anywhere => FIELDS.prose().to_vec(),
        TextBox::Title => only(FIELDS.title),
        TextBox::Author => only(FIELDS.author),
        TextBox::Subject => only(FIELDS.subject),
        TextBox::Publisher => only(FIELDS.publisher),
        TextBox::Identifier => return any(text.split(' ').chain([text]).map(identifier).collect()),
    };
    let pieces = pieces(text);
    let is_names = text_box == TextBox::Author;
    let target = Target {
        fields,
        is_anywhere: text_box == TextBox::Anywhere,
        inflects: !is_names,
        skips_articles: !is_names && pieces.iter().any(Piece::asks_for_more_than_articles),
    };
    let mut clauses: Vec<(Occur, Matcher)> = pieces.iter().filter_map(|piece| target.clause(piece)).collect();
    if clauses.is_empty() {
        return if text == "*" { Box::new(AllQuery) } else { Box::new(EmptyQuery) };
    }
    if clauses.iter().all(|(occur, _)| *occur == Occur::MustNot) {
        clauses.push((Occur::Must, Box::new(AllQuery)));
        return Box::new(BooleanQuery::new(clauses));
    }
    if ranked {
        clauses.extend(target.bonuses(text).into_iter().map(|bonus| (Occur::Should, bonus)));
    }
    target.or_identifier(Box::new(BooleanQuery::new(clauses)), text)
}

/// What stands between spaces or between quotes.
#[derive(PartialEq)]
struct Piece<'a> {
    text: &'a str,
    is_excluded: bool,
    is_phrase: bool,
}

impl Piece<'_> {
    fn asks_for_more_than_articles(&self) -> bool {
        let counts = |word: &Word| self.is_phrase || !analysis::is_article(&word.folded);
        !self.is_excluded && analysis::words(self.text).iter().any(counts)
    }
}

fn pieces(mut text: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    while !text.is_empty() {
        // Before a digit, a hyphen is part of a date or a number.
        let excluded = text
            .strip_prefix('-')
            .filter(|rest| rest.starts_with(|next: char| next.is_alphabetic() || QUOTES.contains(&next)));
        let start = excluded.unwrap_or(text);
        let quoted = start.strip_prefix(QUOTES);
        let (inside, rest) = match quoted {
            Some(quoted) => quoted.split_once(QUOTES).unwrap_or((quoted, "")),
            None => {
                start.split_at(start.find(|end| end == ' ' || QUOTES.contains(&end)).unwrap_or(start.len()))
            }
        };
        let piece = Piece { text: inside, is_excluded: excluded.is_some(), is_phrase: quoted.is_some() };
        push_new(&mut pieces, piece);
        text = rest.trim_start();
    }
    pieces
}

/// The fields that one box searches.
struct Target {
    fields: Vec<(Field, f32)>,
    is_anywhere: bool,
    /// Neither holds among names, where `Campos` is no plural and `A.` no article.
    inflects: bool,
    skips_articles: bool,
}

impl Target {
    fn clause(&self, piece: &Piece) -> Option<(Occur, Matcher)> {
        let words = analysis::words(piece.text);
        let last = words.last()?;
        let matcher = if piece.is_phrase {
            self.in_any_field(|field| phrase(field, &words))
        } else {
            let is_beginning = piece.text.ends_with(['*', '$']) && last.folded.len() >= SHORTEST_BEGINNING;
            let each = words.iter().enumerate().filter_map(|(index, word)| {
                let spelt = word.compound.as_ref().unwrap_or(&word.folded);
                match words.get(index + 1) {
                    Some(next) if next.compound.is_some() => None,
                    None if is_beginning => Some(self.beginning(spelt)),
                    _ if self.skips_articles && !piece.is_excluded && analysis::is_article(spelt) => None,
                    _ => Some(self.word(spelt)),
                }
            });
            all(Some(Vec::from_iter(each)).filter(|each| !each.is_empty())?)
        };
        let matcher = self.or_identifier(matcher, piece.text);
        Some(if piece.is_excluded {
            (Occur::MustNot, Box::new(Excluded(matcher)))
        } else {
            (Occur::Must, matcher)
        })
    }

    /// As it was typed, or in its singular or plural.
    fn word(&self, spelt: &str) -> Matcher {
        let mut keys = vec![spelling::key(spelt)];
        if self.inflects {
            inflection::other_forms(spelt).iter().for_each(|form| push_new(&mut keys, spelling::key(form)));
        }
        let forms = keys.iter().zip(std::iter::once(1.0).chain(std::iter::repeat(OTHER_FORM_WEIGHT)));
        let in_each_field = |(key, share): (&String, f32)| {
            let weighted = |&(field, weight): &(Field, f32)| boosted(term(field, key), weight * share);
            self.fields.iter().map(weighted).collect::<Vec<_>>()
        };
        any(forms.flat_map(in_each_field).collect())
    }

    fn beginning(&self, start: &str) -> Matcher {
        // A key has a `z` only at its end: that of `cartazes` does not start with that of `cartaz`.
        let key = spelling::key(start);
        let before_vowels = |stem: &str| ['a', 'e', 'i', 'o', 'u'].map(|vowel| format!("{stem}s{vowel}"));
        let mut keys = Vec::from_iter(key.strip_suffix('z').into_iter().flat_map(before_vowels));
        keys.push(key);
        let keyed =
            any(keys.iter().map(|key| self.in_any_field(|field| starting_with(field, key))).collect());
        // The key of `colectivo` does not start with `colec`.
        if self.is_anywhere { any(vec![keyed, starting_with(FIELDS.spelt, start)]) } else { keyed }
    }

    /// Records rank higher for spelling the words as they were typed, and for having them side by side.
    fn bonuses(&self, text: &str) -> Vec<Matcher> {
        let words = analysis::words(text);
        let mut bonuses: Vec<Matcher> = words.iter().map(|word| term(FIELDS.spelt, &word.folded)).collect();
        if let Some(&(field, weight)) = self.fields.first().filter(|_| words.len() > 1) {
            bonuses.push(boosted(phrase(field, &words), weight));
        }
        bonuses
    }

    fn in_any_field(&self, matcher: impl Fn(Field) -> Matcher) -> Matcher {
        any(self.fields.iter().map(|&(field, weight)| boosted(matcher(field), weight)).collect())
    }

    fn or_identifier(&self, matcher: Matcher, text: &str) -> Matcher {
        if self.is_anywhere && text.contains(|character: char| character.is_ascii_digit()) {
            // A short number is more likely a year or a volume than a record's number.
            let identifier = analysis::identifier(text);
            let score = if identifier.len() > 4 { IDENTIFIER_SCORE } else { 0.0 };
            let exact = ConstScoreQuery::new(term(FIELDS.identifier, &identifier), score);
            return any(vec![matcher, Box::new(exact)]);
        }
        matcher
    }
}

fn identifier(text: &str) -> Matcher {
    match analysis::identifier(text).as_str() {
        "" => Box::new(EmptyQuery),
        identifier => term(FIELDS.identifier, identifier),
    }
}

fn boosted(matcher: Matcher, weight: f32) -> Matcher {
    Box::new(BoostQuery::new(matcher, weight))
}

pub fn term(field: Field, text: &str) -> Matcher {
    Box::new(TermQuery::new(Term::from_field_text(field, text), IndexRecordOption::WithFreqs))
}

fn phrase(field: Field, words: &[Word]) -> Matcher {
    let keys: Vec<String> = words.iter().map(|word| spelling::key(&word.folded)).collect();
    match keys.as_slice() {
        [] => Box::new(EmptyQuery),
        [key] => term(field, key),
        keys => {
            Box::new(PhraseQuery::new(keys.iter().map(|key| Term::from_field_text(field, key)).collect()))
        }
    }
}

pub fn starting_with(field: Field, start: &str) -> Matcher {
    let bound = |text: &str| Bound::Included(Term::from_field_text(field, text));
    Box::new(InvertedIndexRangeQuery::new(bound(start), bound(&format!("{start}{}", char::MAX))))
}

pub fn all(matchers: Vec<Matcher>) -> Matcher {
    Box::new(BooleanQuery::intersection(matchers))
}

pub fn any(matchers: Vec<Matcher>) -> Matcher {
    Box::new(BooleanQuery::union(matchers))
}
