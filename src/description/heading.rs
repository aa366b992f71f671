//! A subject heading that has something true to relate to, and so can be a `skos:Concept`.

use super::language;
use crate::record::{Language, Link, Record, WrittenIn};

#[derive(Debug, Clone, Copy)]
pub struct Heading<'a> {
    pub text: &'a str,
    /// `None` for a class number.
    pub language: Option<Language>,
    /// The first element of a heading with subdivisions.
    pub broader: Option<&'a str>,
    pub authority: Option<&'a Link>,
    pub scheme: Option<&'a str>,
}

impl<'a> Heading<'a> {
    pub fn of(record: &'a Record, text: &'a str) -> Option<Self> {
        // A record that does not say which language it is catalogued in has no concepts.
        language::of(record, text, WrittenIn::Catalogue)?;
        let language = language::of(record, text, language::subject_written_in(text));
        let source = record.subject_authorities.iter().find(|source| source.subject == text);
        let heading = Self {
            text,
            language,
            broader: first_element(text),
            authority: source.and_then(|source| source.address.as_ref()),
            scheme: source.and_then(|source| source.scheme.as_deref()),
        };
        (heading.broader.is_some() || heading.authority.is_some() || heading.scheme.is_some())
            .then_some(heading)
    }
}

/// Dublin Core sources write `--` without blanks. After a digit it stands for unknown digits, as in `19--`.
fn first_element(heading: &str) -> Option<&str> {
    let mut splits = heading.match_indices("--").map(|(at, _)| (&heading[..at], heading[at + 2..].trim()));
    let (first, _) = splits.find(|(before, after)| {
        let digits = before.bytes().rev().take_while(u8::is_ascii_digit).count();
        !matches!(digits, 1 | 2) && after.contains(char::is_alphanumeric)
    })?;
    Some(first.trim()).filter(|first| first.contains(char::is_alphanumeric))
}

#[cfg(test)]
mod tests {
    use super::first_element;

    #[test]
    fn only_a_heading_with_subdivisions_has_a_first_element() {
        for (heading, first) in [
            ("Portugal -- História -- Séc. 16", Some("Portugal")),
            ("World War, 1939-1945--Posters", Some("World War, 1939-1945")),
            ("Silva, Ana, 19---1980 -- Cartas", Some("Silva, Ana, 19---1980")),
            ("Cartazes [19--]", None),
            ("Poesia --", None),
            ("-- Poesia", None),
        ] {
            assert_eq!(first_element(heading), first, "{heading}");
        }
    }
}
