//! One thing that a description says.

use std::fmt;

use super::{Heading, Period};
use crate::record::{Author, Language, Parent, Record, RecordNumber, ResourceType, Series, Term, Year};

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
    Series(&'a Series),
    Parent(&'a Parent),
    /// With its place among the record's authors.
    Author(usize, &'a Author),
    Year(Year),
    /// The years of publication as an `edm:TimeSpan`.
    Span(Period),
    /// The resource type as a `skos:Concept`.
    Type(ResourceType),
    /// A subject as a `skos:Concept`, with its place among the record's subjects.
    Subject(usize, Heading<'a>),
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (head, separator, tail) = match self {
            Self::Text(text) | Self::Subject(_, Heading { text, .. }) => return formatter.write_str(text),
            Self::Number(number) => return number.fmt(formatter),
            Self::Series(series) => return series.fmt(formatter),
            Self::Parent(parent) => return parent.fmt(formatter),
            Self::Year(year) => return year.fmt(formatter),
            Self::Span(period) => return period.fmt(formatter),
            Self::Type(kind) => return kind.fmt(formatter),
            Self::Title(record) => (&record.title, " : ", &record.subtitle),
            Self::Author(_, author) => (&author.name, ", ", &author.dates),
        };
        formatter.write_str(head)?;
        tail.iter().try_for_each(|tail| write!(formatter, "{separator}{tail}"))
    }
}
