//! Which of a source's metadata formats can be read, and which suits an entity best.

use crate::record::{Profile, coded};

coded! {
    /// The richest first.
    pub enum Vocabulary in "harvest-vocabulary" {
        Unimarc = "unimarc",
        /// UNIMARC or MARC 21: the format's name does not say.
        Marc = "marc",
        QualifiedDublinCore = "qdc",
        DublinCore = "dc",
    }
}

/// What a format's prefix or namespace holds, in lower case.
const MARKS: [(&str, Vocabulary); 7] = [
    ("unimarc", Vocabulary::Unimarc),
    ("marcxchange", Vocabulary::Marc),
    ("marcxml", Vocabulary::Marc),
    ("marc21", Vocabulary::Marc),
    ("qdc", Vocabulary::QualifiedDublinCore),
    ("dcterms", Vocabulary::QualifiedDublinCore),
    ("oai_dc", Vocabulary::DublinCore),
];

pub struct Format {
    pub prefix: String,
    pub vocabulary: Vocabulary,
}

/// From prefixes and their namespaces; the most fitting first.
pub fn readable(offered: Vec<(String, String)>, profile: Profile) -> Vec<Format> {
    let known = |(prefix, namespace): (String, String)| {
        let both = format!("{prefix} {namespace}").to_lowercase();
        Some(Format { prefix, vocabulary: MARKS.iter().find(|(mark, _)| both.contains(mark))?.1 })
    };
    let mut formats: Vec<Format> = offered.into_iter().filter_map(known).collect();
    formats.sort_by_key(|format| {
        (profile == Profile::Mdc && format.vocabulary <= Vocabulary::Marc, format.vocabulary)
    });
    formats
}
