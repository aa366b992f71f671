//! The dates that open UNIMARC's 100 $a and MARC 21's 008.

use super::{Dialect, Record};
use crate::record::Year;

/// What the two coded years mean.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum DateType {
    CurrentSerial,
    CeasedSerial,
    SerialOfUnknownStatus,
    #[default]
    Single,
    /// The second year is the original's.
    Reproduction,
    /// The earliest and latest that it may be.
    Uncertain,
    Multiple,
    AndCopyright,
    AndProduction,
    /// The second is a month and a day.
    Detailed,
    AndPrinting,
    Collection,
    Unknown,
}

/// Each type's letter in UNIMARC and in MARC 21. Where one has two rows, the first is written.
const LETTERS: [(DateType, char, char); 15] = [
    (DateType::CurrentSerial, 'a', 'c'),
    (DateType::CeasedSerial, 'b', 'd'),
    (DateType::SerialOfUnknownStatus, 'c', 'u'),
    (DateType::Single, 'd', 's'),
    (DateType::Reproduction, 'e', 'r'),
    (DateType::Uncertain, 'f', 'q'),
    (DateType::Multiple, 'g', 'm'),
    (DateType::AndCopyright, 'h', 't'),
    (DateType::AndProduction, 'i', 'p'),
    (DateType::Detailed, 'j', 'e'),
    (DateType::AndPrinting, 'k', 's'),
    (DateType::Collection, 'l', 'i'),
    (DateType::Collection, 'l', 'k'),
    (DateType::Unknown, 'u', 'n'),
    (DateType::Unknown, 'u', 'b'),
];

/// MARC 21 enters a year in two digits, and there were no records before this one.
const FIRST_MARC_YEAR: u16 = 1967;

impl DateType {
    pub fn letter(self, dialect: Dialect) -> char {
        let row = LETTERS.iter().find(|(kind, ..)| *kind == self);
        row.map_or(' ', |&(_, unimarc, marc21)| if dialect == Dialect::Unimarc { unimarc } else { marc21 })
    }

    fn parse(letter: char, dialect: Dialect) -> Option<Self> {
        let mut rows = LETTERS.iter();
        let row = rows.find(|row| letter == if dialect == Dialect::Unimarc { row.1 } else { row.2 });
        row.map(|&(kind, ..)| kind)
    }

    /// Whether the second year is the last of a work that came out over several.
    pub fn is_span(self) -> bool {
        matches!(self, Self::CeasedSerial | Self::Multiple | Self::Collection)
    }
}

#[derive(Clone, Copy, Default)]
pub struct CodedDates<'a> {
    /// The day that the record was made: `yyyymmdd`, or MARC 21's `yymmdd`.
    entered: &'a str,
    pub kind: DateType,
    first: &'a str,
    pub second: &'a str,
}

impl<'a> CodedDates<'a> {
    pub fn of(marc: &'a Record, dialect: Dialect) -> Option<Self> {
        let (data, at) = match dialect {
            Dialect::Unimarc => (marc.field(100)?.get('a')?, 8),
            Dialect::Marc21 => (marc.field(8)?.value(), 6),
        };
        let part = |start, length| data.get(start..start + length).unwrap_or_default();
        let letter = part(at, 1).chars().next()?.to_ascii_lowercase();
        Some(Self {
            entered: Some(part(0, at))
                .filter(|day| day.bytes().all(|byte| byte.is_ascii_digit()))
                .unwrap_or(""),
            kind: DateType::parse(letter, dialect).unwrap_or_default(),
            first: part(at + 1, 4),
            second: part(at + 5, 4),
        })
    }

    pub fn first_year(self) -> Option<Year> {
        Year::parse(self.first)
    }

    pub fn second_year(self) -> Option<Year> {
        Year::parse(self.second)
    }

    pub fn year_entered(self) -> Option<u16> {
        let year: u16 = self.entered.get(..self.entered.len().checked_sub(4)?)?.parse().ok()?;
        match self.entered.len() {
            6 if 1900 + year >= FIRST_MARC_YEAR => Some(1900 + year),
            6 => Some(2000 + year),
            _ => Some(year).filter(|&year| year > 0),
        }
    }

    /// As `yyyymmdd`.
    pub fn day_entered(self) -> Option<String> {
        Some(format!("{:04}{}", self.year_entered()?, &self.entered[self.entered.len() - 4..]))
    }
}
