//! A record. Every field is always there: a missing value is null, or an empty list.

use serde::Serialize;
use utoipa::ToSchema;

use super::codes;
use crate::record::{
    self, AuthorKind, AuthorRole, Coded, Level, Link, ObjectType, RecordNumber, ResourceType, Rights,
};
use crate::store::Time;
use crate::store::entities::Entity;
use crate::web::api::call::Call;

#[derive(Serialize, ToSchema)]
pub struct Record {
    number: i64,
    /// Its page on the site. Add `/ese.xml`, `/edm.xml` or `/unimarc.xml` for those formats.
    url: String,
    entity: Owner,
    /// Its number in the entity's own catalogue.
    origin_id: Option<String>,
    #[schema(schema_with = codes::<ResourceType>)]
    r#type: &'static str,
    #[schema(schema_with = codes::<Level>)]
    level: &'static str,
    title: String,
    subtitle: Option<String>,
    variant_titles: Vec<String>,
    authors: Vec<Author>,
    /// The statements of responsibility, as printed.
    responsibility: Vec<String>,
    /// Four characters, with `X` for an unknown digit: `1898`, `18XX`.
    year: Option<String>,
    printed_dates: Vec<String>,
    places: Vec<String>,
    publishers: Vec<String>,
    /// ISO 639-2/B.
    languages: Vec<&'static str>,
    /// ISO 3166-1, two letters.
    countries: Vec<&'static str>,
    isbns: Vec<String>,
    issns: Vec<String>,
    ismns: Vec<String>,
    extents: Vec<String>,
    physical_details: Vec<String>,
    dimensions: Vec<String>,
    notes: Vec<String>,
    summaries: Vec<String>,
    subjects: Vec<String>,
    udc: Vec<String>,
    holdings: Vec<Holding>,
    /// What a Dublin Core source said that has no field above.
    dublin_core: Vec<Statement>,
    preservation: Preservation,
    links: Links,
    #[schema(schema_with = codes::<Rights>)]
    rights: &'static str,
    /// A Public Domain Mark, Creative Commons or rightsstatements.org address.
    rights_statement: Option<String>,
    #[schema(schema_with = codes::<ObjectType>)]
    object_type: &'static str,
    master_copy: bool,
    goes_to_europeana: bool,
    #[schema(format = DateTime)]
    changed_at: String,
}

#[derive(Serialize, ToSchema)]
struct Owner {
    code: String,
    name: String,
}

#[derive(Serialize, ToSchema)]
struct Author {
    name: String,
    dates: Option<String>,
    #[schema(schema_with = codes::<AuthorKind>)]
    kind: &'static str,
    #[schema(schema_with = codes::<AuthorRole>)]
    role: &'static str,
    /// UNIMARC relator codes, or the words that the source had in their place.
    relators: Vec<String>,
}

/// Where the original is kept. Either part may be empty.
#[derive(Serialize, ToSchema)]
struct Holding {
    library: String,
    call_number: String,
}

#[derive(Serialize, ToSchema)]
struct Statement {
    #[schema(example = "dcterms:created")]
    term: &'static str,
    value: String,
}

/// How the digital copy was made.
#[derive(Serialize, ToSchema)]
struct Preservation {
    producer: Option<String>,
    capture_device: Option<String>,
    resolution: Option<String>,
    compression: Option<String>,
    colour_depth: Option<String>,
    physical_characteristics: Option<String>,
    change_history: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct Links {
    /// Pages that show the object ("Ver na origem").
    origins: Vec<String>,
    catalogue: Option<String>,
    /// Files of the object ("Cópia digital").
    copies: Vec<DigitalCopy>,
    thumbnail: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct DigitalCopy {
    url: String,
    media_type: Option<String>,
}

impl Record {
    /// `record` must already be without what the caller may not see.
    pub fn new(
        call: &Call,
        number: RecordNumber,
        record: &record::Record,
        entity: &Entity,
        changed_at: Time,
    ) -> Self {
        let rights_link = record.dc.rights_link.iter().map(|link| (record::Term::Rights, link.as_str()));
        let statement =
            |(term, value): (record::Term, &str)| Statement { term: term.name(), value: value.into() };
        let holding = |holding: &record::Holding| Holding {
            library: holding.library.clone(),
            call_number: holding.call_number.clone(),
        };
        Self {
            number: number.0,
            url: call.url(&format!("/records/{number}")),
            entity: Owner { code: entity.code.clone(), name: entity.name.clone() },
            origin_id: record.origin_id.clone(),
            r#type: record.resource_type.code(),
            level: record.level.code(),
            title: record.title.clone(),
            subtitle: record.subtitle.clone(),
            variant_titles: record.variant_titles.clone(),
            authors: record.authors.iter().map(Author::from).collect(),
            responsibility: [&record.first_responsibility[..], &record.other_responsibility].concat(),
            year: record.known_year().map(String::from),
            printed_dates: record.printed_dates.clone(),
            places: record.places.clone(),
            publishers: record.publishers.clone(),
            languages: record.languages.iter().map(|language| language.code()).collect(),
            countries: record.countries.iter().map(|country| country.code()).collect(),
            isbns: record.isbns.clone(),
            issns: record.issns.clone(),
            ismns: record.ismns.clone(),
            extents: record.extents.clone(),
            physical_details: record.physical_details.clone(),
            dimensions: record.dimensions.clone(),
            notes: record.notes.clone(),
            summaries: record.summaries.clone(),
            subjects: record.subjects.clone(),
            udc: record.udc.clone(),
            holdings: record.holdings.iter().map(holding).collect(),
            dublin_core: record.dc.values().chain(rights_link).map(statement).collect(),
            preservation: record.preservation.clone().into(),
            links: Links::from(&record.links),
            rights: record.rights.code(),
            rights_statement: record.rights_statement.as_ref().map(|statement| statement.uri().to_owned()),
            object_type: record.object_type.code(),
            master_copy: record.master_copy,
            goes_to_europeana: record.hold(entity.is_approved()).is_none(),
            changed_at: changed_at.to_string(),
        }
    }
}

impl From<&record::Author> for Author {
    fn from(author: &record::Author) -> Self {
        Self {
            name: author.name.clone(),
            dates: author.dates.clone(),
            kind: author.kind.code(),
            role: author.role.code(),
            relators: author.relators.clone(),
        }
    }
}

impl From<record::Preservation> for Preservation {
    fn from(made: record::Preservation) -> Self {
        Self {
            producer: made.producer,
            capture_device: made.capture_device,
            resolution: made.resolution,
            compression: made.compression,
            colour_depth: made.colour_depth,
            physical_characteristics: made.physical_characteristics,
            change_history: made.change_history,
        }
    }
}

impl From<&record::Links> for Links {
    fn from(links: &record::Links) -> Self {
        let copy = |(link, media_type): (&Link, Option<&str>)| DigitalCopy {
            url: link.to_string(),
            media_type: media_type.map(str::to_owned),
        };
        Self {
            origins: links.origin.iter().chain(&links.other_origins).map(Link::to_string).collect(),
            catalogue: links.catalogue.as_ref().map(Link::to_string),
            copies: links.copies().map(copy).collect(),
            thumbnail: links.thumbnail.as_ref().map(Link::to_string),
        }
    }
}
