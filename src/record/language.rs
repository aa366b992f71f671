//! ISO 639-2 languages, known by any of their codes or names.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::text;
use crate::i18n::Locale;

/// Held and stored as its ISO 639-2/B code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Language([u8; 3]);

/// A row of `languages.tsv`: three codes, then the names, in [`Locale::ALL`]'s order first.
type Row = Vec<&'static str>;

static ROWS: LazyLock<FxHashMap<Language, Row>> = LazyLock::new(|| {
    let rows = include_str!("languages.tsv").lines().skip(1).map(|line| line.split('\t').collect::<Row>());
    rows.filter_map(|row| Some((Language(row[0].as_bytes().try_into().ok()?), row))).collect()
});

static SPELLINGS: LazyLock<FxHashMap<String, Language>> = LazyLock::new(|| {
    let mut rows: Vec<_> = ROWS.iter().collect();
    rows.sort();
    let mut spellings = FxHashMap::default();
    // Codes are entered before names, so that no name hides a code.
    for column in 0..8 {
        for (language, row) in rows.iter().filter(|(_, row)| !row[column].is_empty()) {
            spellings.entry(text::fold(row[column])).or_insert(**language);
        }
    }
    spellings.extend(OTHER_SPELLINGS.map(|(spelling, code)| (spelling.to_owned(), Language(*code))));
    spellings
});

/// Withdrawn codes that catalogues still hold, and everyday names.
const OTHER_SPELLINGS: [(&str, &[u8; 3]); 10] = [
    ("scr", b"hrv"),
    ("scc", b"srp"),
    ("mol", b"rum"),
    ("jaw", b"jav"),
    ("castelhano", b"spa"),
    ("castellano", b"spa"),
    ("castella", b"spa"),
    ("castilian", b"spa"),
    ("valencia", b"cat"),
    ("undetermined", b"und"),
];

impl Language {
    pub const PORTUGUESE: Self = Self(*b"por");
    pub const CATALAN: Self = Self(*b"cat");
    pub const UNKNOWN: Self = Self(*b"und");
    pub const NO_LINGUISTIC_CONTENT: Self = Self(*b"zxx");

    /// Reads a code of two or three letters, a tag such as `pt-PT`, or a name.
    pub fn parse(typed: &str) -> Option<Self> {
        SPELLINGS.get(typed).copied().or_else(|| {
            let primary = typed.trim().split_once(['-', '_']).filter(|(code, _)| code.len() <= 3);
            let found = SPELLINGS.get(&text::fold(typed));
            found.or_else(|| SPELLINGS.get(&text::fold(primary?.0))).copied()
        })
    }

    /// The languages in a picker's order: Portuguese, the two answers for "no language", then the rest by name.
    pub fn by_name(locale: Locale) -> Vec<Self> {
        let first = [Self::PORTUGUESE, Self::UNKNOWN, Self::NO_LINGUISTIC_CONTENT];
        let mut rest: Vec<Self> = ROWS.keys().copied().filter(|language| !first.contains(language)).collect();
        rest.sort_by_cached_key(|language| (text::fold(language.name(locale)), *language));
        first.into_iter().chain(rest).collect()
    }

    /// ISO 639-2/B.
    pub fn code(self) -> &'static str {
        ROWS[&self][0]
    }

    /// ISO 639-1 where one exists, else 639-2.
    pub fn shortest_code(self) -> &'static str {
        let row = &ROWS[&self];
        if row[2].is_empty() { row[0] } else { row[2] }
    }

    pub fn name(self, locale: Locale) -> &'static str {
        ROWS[&self][3 + locale as usize]
    }

    /// False for the codes that stand for none, several or an unknown language.
    pub fn is_specific(self) -> bool {
        !matches!(&self.0, b"und" | b"zxx" | b"mul" | b"mis")
    }
}

impl Serialize for Language {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = String::deserialize(deserializer)?;
        Self::parse(&code).ok_or_else(|| serde::de::Error::custom(format!("unknown language {code}")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_language_is_known_by_any_code_or_name() {
        for typed in ["fre", "fra", "FR", "fr-CA", "French", "frances", "Français"] {
            assert_eq!(Language::parse(typed).map(Language::code), Some("fre"), "{typed}");
        }
        assert_eq!(Language::parse("scr").map(Language::shortest_code), Some("hr"));
        assert_eq!(Language::parse("mwl").map(Language::shortest_code), Some("mwl"));
        assert_eq!(Language::parse(""), None);
    }

    #[test]
    fn every_code_reads_back_as_itself() {
        for language in Language::by_name(Locale::Pt) {
            assert_eq!(Language::parse(language.code()), Some(language));
        }
    }
}
