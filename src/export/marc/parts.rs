//! What writing the two formats has in common.

use crate::marc::{self, Tag};
use crate::record::Record;

pub const BLANK: [char; 2] = [' ', ' '];

/// A field for each value.
pub fn one_each(marc: &mut marc::Record, tag: u16, indicators: [char; 2], values: &[String]) {
    values.iter().for_each(|value| marc.push_data(Tag::new(tag), indicators, [('a', value)]));
}

/// One field with a subfield for each value.
pub fn grouped(marc: &mut marc::Record, tag: u16, indicators: [char; 2], groups: &[(char, &[String])]) {
    let subfields = groups.iter().flat_map(|(code, values)| values.iter().map(move |value| (*code, value)));
    marc.push_data(Tag::new(tag), indicators, subfields);
}

/// The words at the title's start that its filing form lacks.
pub fn article(record: &Record) -> &str {
    record.filing_title.as_deref().and_then(|filing| record.title.strip_suffix(filing)).unwrap_or_default()
}

/// A subject as its fields have it.
pub struct Heading<'a> {
    /// `$a`, and an `$x` for each subdivision, whose kind nobody knows.
    pub elements: Vec<(char, &'a str)>,
    pub is_place: bool,
    pub scheme: &'a str,
    pub address: &'a str,
}

impl<'a> Heading<'a> {
    pub fn of(subject: &'a str, record: &'a Record) -> Self {
        let codes = std::iter::once('a').chain(std::iter::repeat('x'));
        let elements: Vec<_> = codes.zip(subject.split(" -- ")).collect();
        let authority = record.subject_authorities.iter().find(|authority| authority.subject == subject);
        Self {
            is_place: record.subject_places.iter().any(|place| place == elements[0].1),
            elements,
            scheme: authority.and_then(|authority| authority.scheme.as_deref()).unwrap_or_default(),
            address: authority
                .and_then(|authority| Some(authority.address.as_ref()?.as_str()))
                .unwrap_or_default(),
        }
    }
}
