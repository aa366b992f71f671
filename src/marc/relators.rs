//! What an author did: MARC 21's codes and words, and the UNIMARC codes in which the record keeps them.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::record::text;

pub const AUTHOR: &str = "070";
pub const OTHER: &str = "570";
/// Former owner and donor.
pub const OWNERS: [&str; 2] = ["390", "320"];

/// The UNIMARC code, the MARC 21 codes and the words of each row of `relators.tsv`.
fn rows() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    include_str!("relators.tsv").lines().skip(1).filter_map(|line| {
        let mut cells = line.split('\t');
        Some((cells.next()?, cells.next()?, cells.next().unwrap_or_default()))
    })
}

static BY_CODE: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    rows().flat_map(|(ours, codes, _)| codes.split(' ').map(move |code| (code, ours))).collect()
});

static BY_WORDS: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
    rows()
        .flat_map(|(ours, _, words)| words.split(", ").map(move |words| (text::fold(words), ours)))
        .collect()
});

/// From a $4, which may be the code's address. `ctb`, a contributor of no stated kind, is the empty code.
pub fn from_marc21(code: &str) -> Option<&'static str> {
    let code = code.trim().trim_end_matches(['.', ',']).rsplit('/').next()?;
    BY_CODE.get(code.to_ascii_lowercase().as_str()).copied()
}

/// From a $e, where some put the code.
pub fn from_words(words: &str) -> Option<&'static str> {
    BY_WORDS.get(&text::fold(words)).copied().or_else(|| from_marc21(words))
}

pub fn to_marc21(unimarc: &str) -> Option<&'static str> {
    rows().find(|(ours, ..)| *ours == unimarc)?.1.split(' ').next()
}
