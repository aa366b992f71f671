//! Every field of a record, one a row. Forms, sheets, search, the API, differences and the plain
//! elements of ESE and EDM all derive from it.

use super::FieldSet;
use super::row::Forms::{Mdc, Neither, Rnod};
use super::row::Section::*;
use super::row::WrittenIn::{Catalogue, Title as LikeTitle, Untagged};
use super::row::{Row, Weight, annotation, choice, flag, line, link, parts, prose, year};
use super::slot::Slot;
use crate::record::ResourceType::{Book, Image, Map, Music, Object, Score, Serial, Sound, Video};
use crate::record::limits::Size;
use crate::record::{Record, ResourceType, Term, coded};

const PUBLISHED: &[ResourceType] = &[Book, Serial, Map, Score, Music, Sound, Video];
const EVERY_TYPE: &[ResourceType] = <ResourceType as crate::record::Coded>::ALL;

/// `Variant = "code", the record's member: its row;`
macro_rules! fields {
    ($($field:ident = $code:literal, $($member:ident).+: $row:expr;)+) => {
        coded! {
            /// The code is the field's control on the form; the label is `field-{code}`.
            pub enum Field in "field" {
                $($field = $code,)+
            }
        }

        pub(super) static ROWS: &[Row] = &[$($row,)+];

        impl Field {
            /// Its name in the stored record, unless it lies within a group such as `links`.
            pub fn member(self) -> Option<&'static str> {
                let path: &[&str] = match self {
                    $(Self::$field => &[$(stringify!($member)),+],)+
                };
                (path.len() == 1).then(|| path[0])
            }

            pub fn copy(self, from: &Record, to: &mut Record) {
                match self {
                    $(Self::$field => to.$($member).+.clone_from(&from.$($member).+),)+
                }
            }

            pub fn differs(self, one: &Record, other: &Record) -> bool {
                match self {
                    $(Self::$field => one.$($member).+ != other.$($member).+,)+
                }
            }

            /// Visits each field that holds something. Every record is measured, so this spares it the dispatch.
            pub fn measure(record: &Record, mut visit: impl FnMut(Self, Size)) {
                $(if !Slot::is_empty(&record.$($member).+) {
                    visit(Self::$field, Slot::size(&record.$($member).+));
                })+
            }

            /// The fields that hold something, or always do.
            pub fn filled_in(record: &Record) -> FieldSet {
                let mut filled = FieldSet::default();
                $(if !Slot::is_empty(&record.$($member).+) {
                    filled = filled.with(Self::$field);
                })+
                filled
            }

            pub(super) fn slot(self, record: &Record) -> &dyn Slot {
                match self {
                    $(Self::$field => &record.$($member).+,)+
                }
            }

            pub(super) fn slot_mut(self, record: &mut Record) -> &mut dyn Slot {
                match self {
                    $(Self::$field => &mut record.$($member).+,)+
                }
            }
        }
    };
}

fields! {
    OriginId = "origin_id", origin_id: line(Identification).tag("001").weight(Weight::Number);
    OaiId = "oai_id", oai_id: line(Identification).on(Neither).weight(Weight::None);
    ResourceType = "resource_type", resource_type: choice(Identification).tag("LDR/06-07").on(Rnod).required();
    Level = "level", level: choice(Identification).tag("LDR/07").on(Rnod).required();
    Languages = "language", languages: choice(Identification).tag("101$a").required();
    CataloguingLanguage = "cataloguing_language", cataloguing_language:
        choice(Identification).tag("100$a/22-24");
    Countries = "country", countries: choice(Identification).tag("102$a").on(Rnod);
    Isbns = "isbn", isbns: line(Identification).tag("010$a").on(Rnod).first_for(&[Book]).weight(Weight::Number);
    Issns = "issn", issns: line(Identification).tag("011$a").on(Rnod).first_for(&[Serial]).weight(Weight::Number);
    Ismns = "ismn", ismns: line(Identification).tag("013$a").on(Rnod).first_for(&[Score]).weight(Weight::Number);

    Title = "title", title: line(Titles).tag("200$a").required().weight(Weight::Title);
    FilingTitle = "filing_title", filing_title: annotation().tag("200$a");
    Subtitle = "subtitle", subtitle: line(Titles).tag("200$e").on(Rnod).weight(Weight::Title);
    VariantTitles = "variant_title", variant_titles:
        line(Titles).tag("517$a").weight(Weight::Title).element(Term::Alternative, LikeTitle);
    FirstResponsibility = "first_responsibility", first_responsibility:
        line(Titles).tag("200$f").on(Rnod).weight(Weight::Author);
    OtherResponsibility = "other_responsibility", other_responsibility:
        line(Titles).tag("200$g").on(Rnod).weight(Weight::Author);

    Editions = "edition", editions: line(Publication).tag("205$a").element(Term::Description, Untagged);
    Numberings = "numbering", numberings:
        line(Publication).tag("206, 207").first_for(&[Serial, Map]).element(Term::Description, Untagged);
    Places = "place", places: line(Publication).tag("210$a").on(Rnod).first_for(PUBLISHED);
    Publishers = "publisher", publishers:
        line(Publication).tag("210$c").first_for(PUBLISHED).weight(Weight::Publisher).element(Term::Publisher, Untagged);
    Printers = "printer", printers: line(Publication).tag("210$g").weight(Weight::Publisher);
    PrintedDates = "printed_date", printed_dates: line(Publication).tag("210$d").on(Rnod);
    Year = "year", year: year(Publication).tag("100$a/9-12").on(Rnod).required();
    EndYear = "end_year", end_year: year(Publication).tag("100$a/13-16");

    Extents = "extent", extents:
        line(Physical).tag("215$a").on(Rnod).first_for(&[Music, Sound, Video]).element(Term::Description, Catalogue);
    PhysicalDetails = "physical_details", physical_details:
        line(Physical).tag("215$c").on(Rnod).first_for(&[Image, Object]).element(Term::Description, Catalogue);
    Dimensions = "dimensions", dimensions:
        line(Physical).tag("215$d").on(Rnod).first_for(&[Image, Object]).element(Term::Extent, Untagged);

    Series = "series", series: parts(Wholes).tag("225");
    Parents = "part_of", parents: parts(Wholes).tag("461");

    Notes = "note", notes: prose(Content).tag("300$a").element(Term::Description, Catalogue);
    Contents = "contents", contents: prose(Content).tag("327$a").element(Term::TableOfContents, LikeTitle);
    Provenances = "provenance", provenances: prose(Content).tag("317$a").element(Term::Provenance, Catalogue);
    Summaries = "summary", summaries: prose(Content).tag("330$a").on(Rnod).element(Term::Description, Catalogue);
    Udc = "udc", udc: line(Content).tag("675$a").on(Rnod).weight(Weight::Subject).element(Term::Subject, Untagged);
    Subjects = "subject", subjects: line(Content).tag("610$a").first_for(EVERY_TYPE).weight(Weight::Subject);
    SubjectPlaces = "subject_place", subject_places: annotation().tag("607$a");
    SubjectAuthorities = "subject_authority", subject_authorities: annotation();
    OwnLanguages = "own_language", own_languages: annotation();

    Authors = "author", authors: parts(Names).tag("7XX").weight(Weight::Author);

    Dates = "dc_date", dc.dates: line(Other).tag("dc:date").on(Neither);
    Issued = "dc_issued", dc.issued: line(Other).tag("dcterms:issued").on(Mdc);
    Created = "dc_created", dc.created: line(Other).tag("dcterms:created").on(Mdc);
    Types = "dc_type", dc.types: line(Other).tag("dc:type").on(Mdc);
    Formats = "dc_format", dc.formats: line(Other).tag("dc:format").on(Mdc);
    Identifiers = "dc_identifier", dc.identifiers: line(Other).tag("dc:identifier").on(Neither);
    Sources = "dc_source", dc.sources: line(Other).tag("dc:source").on(Mdc);
    Relations = "dc_relation", dc.relations: line(Other).tag("dc:relation").on(Mdc);
    Coverage = "dc_coverage", dc.coverage: line(Other).tag("dc:coverage").on(Mdc).weight(Weight::Subject);
    RightsNotes = "dc_rights", dc.rights: line(Other).tag("dc:rights").on(Mdc);
    RightsLink = "dc_rights_url", dc.rights_link: link(Other).tag("dc:rights").on(Neither);
    Repository = "repository", dc.repository: line(Other).tag("dc:source").on(Mdc);
    OtherTerms = "dc_other", dc.other: line(Other).on(Neither);

    Producer = "producer", preservation.producer: line(Preservation).on(Mdc).required();
    CaptureDevice = "capture_device", preservation.capture_device: line(Preservation).on(Mdc).required();
    Resolution = "resolution", preservation.resolution: line(Preservation).on(Mdc).required();
    Compression = "compression", preservation.compression: line(Preservation).on(Mdc).required();
    ColourDepth = "colour_depth", preservation.colour_depth: line(Preservation).on(Mdc).required();
    PhysicalCharacteristics = "physical_characteristics", preservation.physical_characteristics:
        line(Preservation).on(Mdc);
    ChangeHistory = "change_history", preservation.change_history: line(Preservation).on(Mdc).required();

    OriginUrl = "origin_url", links.origin: link(Links).tag("856$u");
    OtherOrigins = "other_origin_url", links.other_origins: link(Links).tag("856$u").on(Neither);
    CatalogueUrl = "catalogue_url", links.catalogue: link(Links).tag("003");
    CopyUrl = "copy_url", links.copy: link(Links).tag("856$u");
    CopyType = "copy_type", links.copy_type: line(Links).tag("856$q").weight(Weight::None);
    OtherCopies = "other_copy_url", links.other_copies: link(Links).tag("856$u").on(Neither);
    ThumbnailUrl = "thumbnail_url", links.thumbnail: link(Links).tag("856 41$u").first_for(EVERY_TYPE);
    ManifestUrl = "manifest_url", links.manifest: link(Links).tag("856$u");
    ImageServiceUrl = "image_service_url", links.image_service: link(Links);

    Rights = "rights", rights: choice(Status).tag("958$b").required();
    Holdings = "holding", holdings: parts(Status).tag("966").on(Rnod);
    Europeana = "europeana", europeana: flag(Status).tag("958$d");
    MasterCopy = "master_copy", master_copy: flag(Status);
    RightsStatement = "rights_statement", rights_statement: choice(Status);
    ObjectType = "object_type", object_type: choice(Status).tag("958$c").required();
}

/// The descriptive fields of the MDC's manual, in the order that it prescribes.
#[rustfmt::skip]
pub(super) const MDC_MANUAL: &[Field] = {
    use Field::*;
    &[
        Title, VariantTitles, Authors, Notes, Subjects, Publishers, Issued, Created, Types, Formats, Sources,
        Languages, Relations, Coverage, RightsNotes, RightsStatement, Repository,
    ]
};
