//! The answer to a search.

use serde::Serialize;
use utoipa::ToSchema;

use super::{Place, Record};
use crate::search::{Counts, Facet};

#[derive(Serialize, ToSchema)]
pub struct Results {
    #[serde(flatten)]
    pub place: Place,
    pub records: Vec<Record>,
    pub facets: Facets,
    /// Why this may not be what was meant: an unknown parameter, a text cut short, an index being rebuilt.
    pub warnings: Vec<String>,
}

/// The most frequent values first, but years in order. A facet's own filter does not narrow its counts.
#[derive(Serialize, ToSchema)]
pub struct Facets {
    r#type: Vec<Count>,
    entity: Vec<Count>,
    language: Vec<Count>,
    rights: Vec<Count>,
    object_type: Vec<Count>,
    level: Vec<Count>,
    year: Vec<Count>,
    reuse: Vec<Count>,
    /// The 20 commonest, and those that are chosen.
    author_heading: Vec<Count>,
    /// The 20 commonest, and those that are chosen.
    subject_heading: Vec<Count>,
}

#[derive(Serialize, ToSchema)]
struct Count {
    /// As the parameter of the facet's name takes it.
    value: String,
    count: u64,
}

impl Facets {
    pub fn new(counts: &Counts) -> Self {
        let count = |(value, count): (&str, u64)| Count { value: value.to_owned(), count };
        let of = |facet| counts.largest_first(facet).into_iter().map(count).collect();
        Self {
            r#type: of(Facet::Type),
            entity: of(Facet::Entity),
            language: of(Facet::Language),
            rights: of(Facet::Rights),
            object_type: of(Facet::ObjectType),
            level: of(Facet::Level),
            year: counts.of(Facet::Year).map(count).collect(),
            reuse: of(Facet::Reuse),
            author_heading: of(Facet::AuthorHeading),
            subject_heading: of(Facet::SubjectHeading),
        }
    }
}
