//! One thing that a description says.

use std::fmt;

use crate::record::{Author, Language, Record, RecordNumber, Term, Year};

#[derive(Debug, Clone, Copy)]
pub struct Statement<'a> {
    pub term: Term,
    pub value: Value<'a>,
    /// The language that the value is written in, when the record says so.
    pub language: Option<Language>,
}

#[derive(Debug, Clone, Copy)]
pub enum Value<'a> {
    Text(&'a str),
    Number(RecordNumber),
    Title(&'a Record),
    /// With its place among the record's authors.
    Author(usize, &'a Author),
    Year(Year),
    /// The year as an `edm:TimeSpan`.
    Span(Year),
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (head, separator, tail) = match self {
            Self::Text(text) => return formatter.write_str(text),
            Self::Number(number) => return number.fmt(formatter),
            Self::Year(year) | Self::Span(year) => return year.fmt(formatter),
            Self::Title(record) => (&record.title, " : ", &record.subtitle),
            Self::Author(_, author) => (&author.name, ", ", &author.dates),
        };
        formatter.write_str(head)?;
        tail.iter().try_for_each(|tail| write!(formatter, "{separator}{tail}"))
    }
}
