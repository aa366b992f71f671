//! What a name's dates say of birth and death.

use crate::record::{Author, AuthorKind};

/// A person's years of birth and death, with the cataloguer's doubts (`1524?`, `ca 1500`) kept.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Life<'a> {
    pub birth: Option<&'a str>,
    pub death: Option<&'a str>,
}

impl<'a> Life<'a> {
    /// Years of activity (`fl. 1550-1560`), centuries and eras say nothing sure of birth or death.
    pub fn of(author: &'a Author) -> Self {
        let dates = author.dates.as_deref().filter(|_| author.kind == AuthorKind::Person);
        let Some((birth, death)) = dates.and_then(|dates| dates.split_once(['-', '–'])) else {
            return Self::default();
        };
        if [birth, death].iter().any(|part| without_circa(part).contains(char::is_alphabetic)) {
            return Self::default();
        }
        Self { birth: whole_year(birth), death: whole_year(death) }
    }

    /// Whatever the doubts about it.
    pub fn year_of_death(&self) -> Option<u16> {
        without_circa(self.death?).trim_end_matches('?').parse().ok()
    }

    pub fn is_known(&self) -> bool {
        self.birth.is_some() || self.death.is_some()
    }
}

fn without_circa(part: &str) -> &str {
    let part = part.trim();
    ["ca.", "ca", "c."].iter().find_map(|circa| part.strip_prefix(circa)).unwrap_or(part).trim_start()
}

fn whole_year(part: &str) -> Option<&str> {
    let year = without_circa(part);
    // In `152?` the mark is an unknown digit; in `1524?` it is a doubt.
    let digits = year.strip_suffix('?').filter(|digits| digits.len() == 4).unwrap_or(year);
    (matches!(digits.len(), 3 | 4) && digits.bytes().all(|byte| byte.is_ascii_digit())).then(|| part.trim())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_years_of_a_life_become_birth_and_death() {
        for (dates, birth, death) in [
            ("1524?-1580", Some("1524?"), Some("1580")),
            ("1947-", Some("1947"), None),
            ("1947-....", Some("1947"), None),
            ("ca 1465-ca 1536", Some("ca 1465"), Some("ca 1536")),
            ("152?-1580", None, Some("1580")),
            ("19..-....", None, None),
            ("fl. 1550-1560", None, None),
            ("384-322 a.C.", None, None),
            ("séc. 16", None, None),
        ] {
            let author = Author { dates: Some(dates.to_owned()), ..Author::default() };
            assert_eq!(Life::of(&author), Life { birth, death }, "{dates}");
        }
    }
}
