//! Headers that name a Dublin Core element: `dc.contributor.author[pt]`, `Dublin Core:Title`, `dcterms:title`.

use super::Meaning;
use super::names::key;
use crate::record::{Field, Language, Term};
use crate::sheet::Column;

const SCHEMAS: [&str; 4] = ["dc", "dcterms", "dct", "dublincore"];

/// The meaning, and the language that the header gives its values.
pub fn read(header: &str) -> Option<(Meaning, Option<Language>)> {
    let (schema, rest) = header.split_once(['.', ':'])?;
    if !SCHEMAS.contains(&key(schema).as_str()) {
        return None;
    }
    let (name, tag) = rest.split_once(['[', '@']).unwrap_or((rest, ""));
    let (element, qualifier) = name.split_once(['.', ':']).unwrap_or((name, ""));
    Some((meaning(&key(element), &key(qualifier))?, Language::parse(tag.trim_end_matches(']'))))
}

fn meaning(element: &str, qualifier: &str) -> Option<Meaning> {
    Some(Meaning::field(match (element, qualifier) {
        // DSpace's record of the deposit, which names the depositor and their e-mail address.
        ("description", "provenance") => return Some(Meaning::SetAside),
        ("date", "accessioned" | "available" | "updated" | "embargo" | "submitted" | "modified") => {
            return Some(Meaning::SetAside);
        }
        (
            "modified" | "available" | "dateavailable" | "datemodified" | "datesubmitted" | "dateaccepted",
            _,
        ) => {
            return Some(Meaning::SetAside);
        }
        ("title", "") => Field::Title,
        ("title", "subtitle") => Field::Subtitle,
        ("title" | "alternative" | "alternativetitle", _) => Field::VariantTitles,
        ("creator", _) | ("contributor", "author") => Field::Authors,
        ("contributor", _) => return Some(Meaning::Column(Column::Contributors)),
        ("subject", "udc") => Field::Udc,
        ("subject", _) => Field::Subjects,
        ("description", "abstract" | "resumo") | ("abstract", _) => Field::Summaries,
        ("description", "tableofcontents") | ("tableofcontents", _) => Field::Contents,
        ("description", _) => Field::Notes,
        ("provenance", _) => Field::Provenances,
        ("publisher", "place" | "city") => Field::Places,
        ("publisher", "country") => Field::Countries,
        ("publisher", _) => Field::Publishers,
        ("date", "issued") | ("issued" | "dateissued", _) => Field::Issued,
        ("date", "created") | ("created" | "datecreated", _) => Field::Created,
        ("date" | "datecopyrighted", _) => Field::Dates,
        ("type", _) => Field::Types,
        ("format", "extent") | ("extent", _) => Field::Dimensions,
        ("format", "medium") => return Some(Meaning::Term(Term::Medium)),
        ("format", _) => Field::Formats,
        ("identifier", "isbn") => Field::Isbns,
        ("identifier", "issn") => Field::Issns,
        ("identifier", "ismn") => Field::Ismns,
        ("identifier" | "bibliographiccitation", _) => Field::Identifiers,
        ("source", _) => Field::Sources,
        ("language", _) => Field::Languages,
        ("relation", "ispartofseries") => Field::Series,
        ("relation", "ispartof") | ("ispartof", _) => Field::Parents,
        ("relation", refinement) => return term(refinement).or(Some(Meaning::field(Field::Relations))),
        ("coverage", refinement) => return term(refinement).or(Some(Meaning::field(Field::Coverage))),
        ("rights" | "license" | "accessrights" | "rightsholder", _) => return Some(Meaning::Rights),
        // Omeka's labels: "Spatial Coverage".
        (other, _) => return term(other.trim_end_matches("coverage")),
    }))
}

fn term(name: &str) -> Option<Meaning> {
    let is_it =
        |term: &&Term| term.name().strip_prefix("dcterms:").is_some_and(|own| own.eq_ignore_ascii_case(name));
    Term::ALL.iter().find(is_it).copied().map(Meaning::Term)
}
