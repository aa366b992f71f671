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
use super::{Query, TextBox, spelling};
use crate::record::text::push_new;

pub const QUOTES: [char; 6] = ['"', '“', '”', '„', '«', '»'];
const IDENTIFIER_SCORE: f32 = 100.0;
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
    let target = Target { fields, is_anywhere: text_box == TextBox::Anywhere };
    let mut clauses: Vec<(Occur, Matcher)> =
        pieces(text).iter().filter_map(|piece| target.clause(piece)).collect();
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
                    _ => Some(self.in_any_field(|field| term(field, &spelling::key(spelt)))),
                }
            });
            all(each.collect())
        };
        let matcher = self.or_identifier(matcher, piece.text);
        Some(if piece.is_excluded {
            (Occur::MustNot, Box::new(Excluded(matcher)))
        } else {
            (Occur::Must, matcher)
        })
    }

    fn beginning(&self, start: &str) -> Matcher {
        let keyed = self.in_any_field(|field| starting_with(field, &spelling::key(start)));
        // The key of `colectivo` does not start with `colec`.
        if self.is_anywhere { any(vec![keyed, starting_with(FIELDS.spelt, start)]) } else { keyed }
    }

    /// Records rank higher for spelling the words as they were typed, and for having them side by side.
    fn bonuses(&self, text: &str) -> Vec<Matcher> {
        let words = analysis::words(text);
        let mut bonuses: Vec<Matcher> = words.iter().map(|word| term(FIELDS.spelt, &word.folded)).collect();
        if let Some(&(field, weight)) = self.fields.first().filter(|_| words.len() > 1) {
            bonuses.push(Box::new(BoostQuery::new(phrase(field, &words), weight)));
        }
        bonuses
    }

    fn in_any_field(&self, matcher: impl Fn(Field) -> Matcher) -> Matcher {
        let weighted =
            |&(field, weight): &(Field, f32)| Box::new(BoostQuery::new(matcher(field), weight)) as _;
        any(self.fields.iter().map(weighted).collect())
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

fn term(field: Field, text: &str) -> Matcher {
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

fn starting_with(field: Field, start: &str) -> Matcher {
    let bound = |text: &str| Bound::Included(Term::from_field_text(field, text));
    Box::new(InvertedIndexRangeQuery::new(bound(start), bound(&format!("{start}{}", char::MAX))))
}

pub fn all(matchers: Vec<Matcher>) -> Matcher {
    Box::new(BooleanQuery::intersection(matchers))
}

fn any(matchers: Vec<Matcher>) -> Matcher {
    Box::new(BooleanQuery::union(matchers))
}
