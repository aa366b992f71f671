//! Which of a source's metadata formats can be read, and which suits an entity best.

use crate::record::{Profile, coded};

coded! {
    /// The richest first.
    pub enum Vocabulary in "harvest-vocabulary" {
        Unimarc = "unimarc",
        /// UNIMARC or MARC 21: the format's name does not say.
        Marc = "marc",
        Edm = "edm",
        Ese = "ese",
        QualifiedDublinCore = "qdc",
        DublinCore = "dc",
    }
}

/// What a format's prefix or namespace holds, in lower case and with a space around each of its words.
const MARKS: [(&str, Vocabulary); 9] = [
    ("unimarc", Vocabulary::Unimarc),
    ("marcxchange", Vocabulary::Marc),
    ("marcxml", Vocabulary::Marc),
    ("marc21", Vocabulary::Marc),
    (" edm ", Vocabulary::Edm),
    (" ese ", Vocabulary::Ese),
    ("qdc", Vocabulary::QualifiedDublinCore),
    ("dcterms", Vocabulary::QualifiedDublinCore),
    (" oai dc", Vocabulary::DublinCore),
];

pub struct Format {
    pub prefix: String,
    pub vocabulary: Vocabulary,
}

impl Vocabulary {
    pub fn is_dublin_core(self) -> bool {
        self >= Self::QualifiedDublinCore
    }
}

/// From prefixes and their namespaces; the most fitting first.
pub fn readable(offered: Vec<(String, String)>, profile: Profile) -> Vec<Format> {
    let known = |(prefix, namespace): (String, String)| {
        let words =
            format!(" {prefix} {namespace} ").to_lowercase().replace(|one: char| !one.is_alphanumeric(), " ");
        Some(Format { prefix, vocabulary: MARKS.iter().find(|(mark, _)| words.contains(mark))?.1 })
    };
    let mut formats: Vec<Format> = offered.into_iter().filter_map(known).collect();
    formats.sort_by_key(|format| {
        (profile == Profile::Mdc && !format.vocabulary.is_dublin_core(), format.vocabulary)
    });
    formats
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_are_known_by_prefix_or_namespace_and_ranked_for_the_entity() {
        let offered = [
            ("oai_dc", ""),
            ("theses", "http://example.org/research"),
            ("europeana", "http://www.europeana.eu/schemas/ese/"),
            ("oai_edm", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"),
            ("marc", "http://www.loc.gov/MARC21/slim"),
        ];
        let prefixes = |profile| {
            let offered = offered.map(|(prefix, namespace)| (prefix.to_owned(), namespace.to_owned()));
            readable(offered.into(), profile).into_iter().map(|format| format.prefix).collect::<Vec<_>>()
        };
        assert_eq!(prefixes(Profile::Rnod), ["marc", "oai_edm", "europeana", "oai_dc"]);
        assert_eq!(prefixes(Profile::Mdc), ["oai_dc", "marc", "oai_edm", "europeana"]);
    }
}
