//! ISO 3166 countries, known by their codes or names.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::text;
use crate::i18n::Locale;

/// Held and stored as its two-letter code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Country(&'static str);

/// Rows of `countries.tsv`: two codes, then the names in [`Locale::ALL`]'s order.
static ROWS: LazyLock<BTreeMap<&str, Vec<&str>>> = LazyLock::new(|| {
    let rows = include_str!("countries.tsv").lines().skip(1).map(|line| line.split('\t').collect());
    rows.map(|row: Vec<&str>| (row[0], row)).collect()
});

static SPELLINGS: LazyLock<FxHashMap<String, Country>> = LazyLock::new(|| {
    let cells = ROWS.iter().flat_map(|(&code, row)| row.iter().map(move |cell| (cell, Country(code))));
    let folded =
        cells.filter(|(cell, _)| !cell.is_empty()).map(|(cell, country)| (text::fold(cell), country));
    folded.chain(ROWS.keys().map(|&code| (code.to_owned(), Country(code)))).collect()
});

impl Country {
    pub const PORTUGAL: Self = Self("PT");

    pub fn parse(typed: &str) -> Option<Self> {
        SPELLINGS.get(typed).or_else(|| SPELLINGS.get(&text::fold(typed))).copied()
    }

    /// The countries in a picker's order: Portugal, then the rest by name.
    pub fn by_name(locale: Locale) -> Vec<Self> {
        let mut all: Vec<Self> = ROWS.keys().map(|&code| Self(code)).collect();
        all.sort_by_cached_key(|&country| (country != Self::PORTUGAL, text::fold(country.name(locale))));
        all
    }

    pub fn code(self) -> &'static str {
        self.0
    }

    pub fn name(self, locale: Locale) -> &'static str {
        ROWS[self.0][2 + locale as usize]
    }
}

impl<'de> Deserialize<'de> for Country {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let code = String::deserialize(deserializer)?;
        Self::parse(&code).ok_or_else(|| serde::de::Error::custom(format!("unknown country {code}")))
    }
}
