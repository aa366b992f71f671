//! A year of publication, whole (`1898`) or partly known (`189X`, `18XX`).

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Year {
    first: u16,
    unknown_digits: u8,
}

impl Year {
    /// Reads exactly four characters, where `-`, `.`, `?`, `X`, `u` or a blank is an unknown digit.
    pub fn parse(text: &str) -> Option<Self> {
        Self::from_bytes(text.as_bytes())
    }

    /// The first whole year in a printed date, else its first partial one.
    pub fn find(text: &str) -> Option<Self> {
        let bytes = text.as_bytes();
        let is_digit = |index: usize| bytes.get(index).is_some_and(u8::is_ascii_digit);
        let years = (0..bytes.len())
            .filter(|&start| is_digit(start) && (start == 0 || !is_digit(start - 1)) && !is_digit(start + 4))
            .filter_map(|start| bytes.get(start..start + 4))
            // In prose a blank, or a lone full stop, ends a number: "20 de maio" holds no year.
            .filter(|window| !window.contains(&b' ') && (window[3] != b'.' || window[0] <= b'2'))
            .filter_map(Self::from_bytes);
        years.clone().find(|year| year.is_whole()).or_else(|| years.clone().next())
    }

    fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let known = bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let rest_is_unknown = bytes[known..].iter().all(|byte| b"-.?Xxu #_".contains(byte));
        if bytes.len() != 4 || known < 2 || !rest_is_unknown {
            return None;
        }
        let digit = |byte: &u8| if byte.is_ascii_digit() { u16::from(byte - b'0') } else { 0 };
        let first = bytes.iter().fold(0, |year, byte| year * 10 + digit(byte));
        (first != 0 && first != 9999).then_some(Self { first, unknown_digits: 4 - known as u8 })
    }

    pub fn is_whole(self) -> bool {
        self.unknown_digits == 0
    }

    /// The years that this one may be.
    pub fn span(self) -> RangeInclusive<u16> {
        self.first..=self.first + 10u16.pow(self.unknown_digits.into()) - 1
    }
}

impl fmt::Display for Year {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.unknown_digits {
            0 => write!(formatter, "{:04}", self.first),
            1 => write!(formatter, "{:03}X", self.first / 10),
            _ => write!(formatter, "{:02}XX", self.first / 100),
        }
    }
}

impl From<Year> for String {
    fn from(year: Year) -> Self {
        year.to_string()
    }
}

impl TryFrom<String> for Year {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        Self::parse(&text).ok_or_else(|| format!("{text} is not a year"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn coded_years_may_be_partial() {
        let read = |text| Year::parse(text).map(String::from);
        for (text, year) in [("1898", "1898"), ("19--", "19XX"), ("19  ", "19XX"), ("199?", "199X")] {
            assert_eq!(read(text).as_deref(), Some(year));
        }
        for text in ["0000", "9999", "    ", "1---", "19-8", "18980"] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn a_whole_year_in_a_printed_date_beats_a_partial_one() {
        let find = |text| Year::find(text).map(String::from);
        assert_eq!(find("[19--], D.L. 1965").as_deref(), Some("1965"));
        assert_eq!(find("[17--]").as_deref(), Some("17XX"));
        assert_eq!(find("20 - 21 de maio, n.º 123456"), None);
    }
}
