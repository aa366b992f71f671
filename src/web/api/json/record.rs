//! A record. Every field is always there: a missing value is null, or an empty list.

use serde::Serialize;
use utoipa::openapi::{RefOr, Schema};
use utoipa::{PartialSchema, ToSchema};

use super::codes;
use super::plain::Plain;
use crate::record::{
    self, AuthorKind, AuthorRole, Coded, Level, Link, ObjectType, RecordNumber, ResourceType, Rights,
};
use crate::store::Time;
use crate::store::entities::Entity;
use crate::web::api::call::Call;

#[derive(Serialize)]
pub struct Record {
    #[serde(flatten)]
    shaped: Shaped,
    #[serde(flatten)]
    plain: Plain,
}

impl PartialSchema for Record {
    /// One flat object, where deriving would give a union of two.
    fn schema() -> RefOr<Schema> {
        let mut schema = Shaped::schema();
        if let RefOr::T(Schema::Object(object)) = &mut schema {
            Plain::describe(object);
        }
        schema
    }
}

impl ToSchema for Record {
    fn schemas(schemas: &mut Vec<(String, RefOr<Schema>)>) {
        Shaped::schemas(schemas);
    }
}

#[derive(Serialize, ToSchema)]
struct Shaped {
    number: i64,
    /// Its page on the site. Add `/ese.xml`, `/edm.xml`, `/unimarc.xml` or `/marc21.xml` for those formats.
    url: String,
    entity: Owner,
    /// Its number in the entity's own catalogue.
    origin_id: Option<String>,
    #[schema(schema_with = codes::<ResourceType>)]
    r#type: &'static str,
    #[schema(schema_with = codes::<Level>)]
    level: &'static str,
    authors: Vec<Author>,
    /// The statements of responsibility, as printed.
    responsibility: Vec<String>,
    /// Four characters, with `X` for an unknown digit: `1898`, `18XX`.
    year: Option<String>,
    /// ISO 639-2/B.
    languages: Vec<&'static str>,
    /// The language of notes and subjects.
    cataloguing_language: Option<&'static str>,
    /// ISO 3166-1, two letters.
    countries: Vec<&'static str>,
    series: Vec<Series>,
    /// The sets and serials that it is part of.
    parents: Vec<Parent>,
    holdings: Vec<Holding>,
    /// What a Dublin Core source said that has no field of its own.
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
    /// The name's number in the entity's own authority file.
    authority_id: Option<String>,
    /// The name's address in VIAF, Wikidata or another authority file.
    authority_url: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct Series {
    title: String,
    number: Option<String>,
}

#[derive(Serialize, ToSchema)]
struct Parent {
    title: String,
    part: Option<String>,
    /// The parent's number in the entity's own catalogue.
    origin_id: Option<String>,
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
    /// A IIIF manifest.
    manifest: Option<String>,
    /// A IIIF image service.
    image_service: Option<String>,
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
        let series = |record::Series { title, number }| Series { title, number };
        let parent = |record::Parent { title, part, origin_id }| Parent { title, part, origin_id };
        let shaped = Shaped {
            number: number.0,
            url: call.url(&format!("/records/{number}")),
            entity: Owner { code: entity.code.clone(), name: entity.name.clone() },
            origin_id: record.origin_id.clone(),
            r#type: record.resource_type.code(),
            level: record.level.code(),
            authors: record.authors.iter().map(Author::from).collect(),
            responsibility: [&record.first_responsibility[..], &record.other_responsibility].concat(),
            year: record.known_year().map(String::from),
            languages: record.languages.iter().map(|language| language.code()).collect(),
            cataloguing_language: record.cataloguing_language.map(|language| language.code()),
            countries: record.countries.iter().map(|country| country.code()).collect(),
            series: record.series.iter().cloned().map(series).collect(),
            parents: record.parents.iter().cloned().map(parent).collect(),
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
        };
        Self { shaped, plain: Plain::of(record) }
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
            authority_id: author.authority_id.clone(),
            authority_url: author.authority_url.as_ref().map(Link::to_string),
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
            manifest: links.manifest.as_ref().map(Link::to_string),
            image_service: links.image_service.as_ref().map(Link::to_string),
        }
    }
}
