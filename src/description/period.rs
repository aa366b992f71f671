//! The years over which a work came out.

use std::fmt;
use std::ops::RangeInclusive;

use crate::record::{Record, Year};

#[derive(Debug, Clone, Copy)]
pub struct Period {
    pub first: Year,
    pub last: Year,
}

impl Period {
    /// An end year before the first is passed over.
    pub fn of(record: &Record) -> Option<Self> {
        let first = record.year?;
        let last = record.end_year.filter(|last| last.span().end() >= first.span().start());
        Some(Self { first, last: last.unwrap_or(first) })
    }

    pub fn span(self) -> RangeInclusive<u16> {
        *self.first.span().start()..=*self.last.span().end()
    }
}

impl fmt::Display for Period {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { first, last } = self;
        if first == last { first.fmt(formatter) } else { write!(formatter, "{first}-{last}") }
    }
}
