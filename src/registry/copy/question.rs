//! What a cataloguer looks for, and the wordings in which catalogues may hold it.
//!
//! Only letters and digits are kept of a word, so no query language finds an operator or a mask in one.

use unicode_normalization::UnicodeNormalization;

use crate::record::{standard_number, text};
use crate::search::{Query, TextBox};
use crate::z3950::{Operator, Use};

/// Further words find a work no better, and some servers refuse a long query.
const MOST_WORDS: usize = 10;
const LONGEST_WORD: usize = 60;

/// Words as short as this are those that a catalogue may leave out of its index.
const LONGEST_STOP_WORD: usize = 2;

/// Of an ISBN, the digits that name its country or language.
const LONGEST_GROUP: usize = 5;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Term {
    pub index: Use,
    pub text: String,
}

/// One search of a catalogue.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Wording {
    pub operator: Operator,
    pub terms: Vec<Term>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Question {
    /// The ways of writing one valid ISBN or ISSN.
    Number(Vec<Term>),
    /// All of them must be found.
    Words(Vec<Term>),
}

impl Question {
    /// `None` when nothing was typed that could be looked for.
    pub fn new(anything: &str, title: &str, author: &str) -> Option<Self> {
        if let Some((index, spellings)) = number(anything) {
            return Some(Self::Number(spellings.into_iter().map(|text| Term { index, text }).collect()));
        }
        let boxes = [(Use::Any, anything), (Use::Title, title), (Use::Author, author)];
        let terms: Vec<Term> = boxes.into_iter().flat_map(|(index, typed)| words(index, typed)).collect();
        (!terms.is_empty()).then_some(Self::Words(terms))
    }

    /// To be tried in turn until one finds something.
    pub(super) fn wordings(&self) -> Vec<Wording> {
        let all_of = |terms| Wording { operator: Operator::And, terms };
        let mut wordings: Vec<Wording> = match self {
            Self::Number(spellings) => {
                let lacks_hyphens = spellings.iter().all(|term| !term.text.contains('-'));
                let guesses = spellings.iter().filter(|_| lacks_hyphens).map(hyphenated_in_any_way);
                spellings.iter().map(|term| all_of(vec![term.clone()])).chain(guesses).collect()
            }
            Self::Words(typed) => {
                // A server that knows no UTF-8 may still find a word without its accents.
                let plain: Vec<Term> =
                    typed.iter().flat_map(|term| words(term.index, &text::fold(&term.text))).collect();
                let long = plain.iter().filter(|term| !is_stop_word(&term.text)).cloned().collect();
                // MARC 21 records often keep each accent apart from its letter, and so may their index.
                let apart =
                    typed.iter().map(|term| Term { text: term.text.nfd().collect(), ..*term }).collect();
                [typed.clone(), plain, apart, long].map(all_of).into()
            }
        };
        wordings.dedup();
        wordings.retain(|wording| !wording.terms.is_empty());
        wordings
    }

    /// The same question for this registry.
    pub fn query(&self) -> Query {
        let terms = match self {
            Self::Number(spellings) => &spellings[..1],
            Self::Words(words) => words,
        };
        let mut query = Query::default();
        for term in terms {
            let text_box = match term.index {
                Use::Title => TextBox::Title,
                Use::Author => TextBox::Author,
                Use::Isbn | Use::Issn => TextBox::Identifier,
                Use::Any => TextBox::Anywhere,
            };
            let text = query.texts.entry(text_box).or_default();
            text.extend([if text.is_empty() { "" } else { " " }, &term.text]);
        }
        query
    }
}

fn words(index: Use, typed: &str) -> Vec<Term> {
    let typed = text::clean(typed).to_lowercase();
    let words = typed.split(|one: char| !one.is_alphanumeric() && one != '·').filter(|word| !word.is_empty());
    words
        .take(MOST_WORDS)
        .map(|word| Term { index, text: word.chars().take(LONGEST_WORD).collect() })
        .collect()
}

fn is_stop_word(word: &str) -> bool {
    word.len() <= LONGEST_STOP_WORD && !word.contains(|one: char| one.is_ascii_digit())
}

/// Some catalogues index a number with its hyphens, and most know an old book only by ten digits.
fn number(typed: &str) -> Option<(Use, Vec<String>)> {
    let typed = text::clean(typed).to_uppercase().replace(['‐', '‑', '–'], "-");
    let typed = typed.trim_start_matches("ISBN").trim_start_matches("ISSN").trim_start_matches([':', ' ']);
    if !typed.chars().all(|one| one.is_ascii_digit() || "X- ".contains(one)) {
        return None;
    }
    if let Some(issn) = standard_number::issn(typed) {
        return Some((Use::Issn, vec![format!("{}-{}", &issn[..4], &issn[4..]), issn]));
    }
    let thirteen = standard_number::isbn(typed)?;
    let hyphenated = typed.replace(' ', "-");
    let other_length = match hyphenated.rsplit_once('-') {
        _ if typed.replace(['-', ' '], "") == thirteen => {
            hyphenated.strip_prefix("978").and_then(|rest| with_ten_digits(rest.trim_start_matches('-')))
        }
        Some((stem, check)) if check.len() == 1 => Some(format!("978-{stem}-{}", &thirteen[12..])),
        _ => Some(thirteen),
    };
    let mut spellings = Vec::new();
    for spelling in [hyphenated].into_iter().chain(other_length) {
        text::push_new(&mut spellings, spelling.replace('-', ""));
        text::push_new(&mut spellings, spelling);
    }
    Some((Use::Isbn, spellings))
}

/// A barcode has no hyphens, and only the ISBN agency's ever-changing ranges say where they go. But there
/// are just 25 ways to place them, and a record that has any of those has this ISBN.
fn hyphenated_in_any_way(isbn: &Term) -> Wording {
    let (prefix, rest) = isbn.text.split_at(isbn.text.len().saturating_sub(10));
    let prefix = if prefix.is_empty() { String::new() } else { format!("{prefix}-") };
    let (body, check) = rest.split_at(rest.len() - 1);
    let cuts =
        (1..=LONGEST_GROUP).flat_map(|first| (first + 1..body.len()).map(move |second| (first, second)));
    let spelt = |(first, second): (usize, usize)| {
        let (group, publisher, title) = (&body[..first], &body[first..second], &body[second..]);
        Term { text: format!("{prefix}{group}-{publisher}-{title}-{check}"), ..*isbn }
    };
    Wording { operator: Operator::Or, terms: cuts.map(spelt).collect() }
}

/// What follows 978 in an ISBN, with the check digit of the older form.
fn with_ten_digits(rest: &str) -> Option<String> {
    let stem = rest.strip_suffix(|one: char| one.is_ascii_digit())?;
    "0123456789X"
        .chars()
        .map(|check| format!("{stem}{check}"))
        .find(|ten| standard_number::isbn(ten).is_some())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wordings(typed: &str) -> Vec<String> {
        let joined =
            |Wording { terms, .. }| terms.into_iter().map(|term| term.text).collect::<Vec<_>>().join(" ");
        Question::new(typed, "", "").unwrap().wordings().into_iter().map(joined).collect()
    }

    #[test]
    fn a_number_is_tried_in_each_form_that_a_catalogue_may_hold() {
        let forms = ["9780306406157", "978-0-306-40615-7", "0306406152", "0-306-40615-2"];
        assert_eq!(wordings("isbn: 978 0‐306-40615-7"), forms);
        assert_eq!(wordings("0-306-40615-2"), [forms[2], forms[3], forms[0], forms[1]]);
        assert_eq!(wordings("2434561x"), ["2434-561X", "2434561X"]);
    }

    #[test]
    fn a_barcode_is_tried_last_with_hyphens_wherever_they_may_stand() {
        let [thirteen, ten, long, short] = wordings("9780306406157").try_into().unwrap();
        assert_eq!([thirteen, ten], ["9780306406157", "0306406152"]);
        assert!(long.contains(" 978-0-306-40615-7 ") && short.contains(" 0-306-40615-2 "));
        assert!(long.starts_with("978-0-3-0640615-7 ") && long.ends_with(" 978-03064-061-5-7"));
        assert_eq!(short.split(' ').count(), 25);
    }

    #[test]
    fn words_are_tried_with_each_form_of_their_accents_then_without_the_shortest() {
        assert_eq!(
            wordings("A Relíquia, 2"),
            ["a relíquia 2", "a reliquia 2", "a reli\u{301}quia 2", "reliquia 2"]
        );
        assert_eq!(wordings("0306406152 letras"), ["0306406152 letras"]);
    }

    #[test]
    fn no_operator_mask_or_quotation_mark_survives() {
        assert_eq!(wordings("maias\" and (*?^\\ @attr"), ["maias and attr"]);
        assert_eq!(Question::new("\"*\"", "", " "), None);
    }
}
