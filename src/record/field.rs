//! The table of a record's fields, on which forms, sheets, differences and re-imports all rest.

use super::slot::Slot;
use super::{Coded, Finding, Record, coded, text};
use crate::i18n::Locale;

macro_rules! fields {
    ($($field:ident = $code:literal, $tag:literal, $($path:ident).+;)+) => {
        coded! {
            /// The code is the field's control on the form; the label is `field-{code}`.
            pub enum Field in "field" {
                $($field = $code,)+
            }
        }

        impl Field {
            /// The UNIMARC tag, or the Dublin Core element of a field that has none.
            pub fn tag(self) -> Option<&'static str> {
                let tag = match self {
                    $(Self::$field => $tag,)+
                };
                (!tag.is_empty()).then_some(tag)
            }

            pub fn copy(self, from: &Record, to: &mut Record) {
                match self {
                    $(Self::$field => to.$($path).+.clone_from(&from.$($path).+),)+
                }
            }

            pub fn differs(self, one: &Record, other: &Record) -> bool {
                match self {
                    $(Self::$field => one.$($path).+ != other.$($path).+,)+
                }
            }

            fn slot(self, record: &Record) -> &dyn Slot {
                match self {
                    $(Self::$field => &record.$($path).+,)+
                }
            }

            fn slot_mut(self, record: &mut Record) -> &mut dyn Slot {
                match self {
                    $(Self::$field => &mut record.$($path).+,)+
                }
            }
        }
    };
}

fields! {
    OriginId = "origin_id", "001", origin_id;
    OaiId = "oai_id", "", oai_id;
    ResourceType = "resource_type", "LDR/06-07", resource_type;
    Level = "level", "LDR/07", level;
    Languages = "language", "101$a", languages;
    CataloguingLanguage = "cataloguing_language", "100$a/22-24", cataloguing_language;
    Countries = "country", "102$a", countries;
    Isbns = "isbn", "010$a", isbns;
    Issns = "issn", "011$a", issns;
    Ismns = "ismn", "013$a", ismns;
    Title = "title", "200$a", title;
    FilingTitle = "filing_title", "200$a", filing_title;
    Subtitle = "subtitle", "200$e", subtitle;
    VariantTitles = "variant_title", "517$a", variant_titles;
    FirstResponsibility = "first_responsibility", "200$f", first_responsibility;
    OtherResponsibility = "other_responsibility", "200$g", other_responsibility;
    Editions = "edition", "205$a", editions;
    Numberings = "numbering", "206, 207", numberings;
    Places = "place", "210$a", places;
    Publishers = "publisher", "210$c", publishers;
    Printers = "printer", "210$g", printers;
    PrintedDates = "printed_date", "210$d", printed_dates;
    Year = "year", "100$a/9-12", year;
    EndYear = "end_year", "100$a/13-16", end_year;
    Extents = "extent", "215$a", extents;
    PhysicalDetails = "physical_details", "215$c", physical_details;
    Dimensions = "dimensions", "215$d", dimensions;
    Series = "series", "225", series;
    Parents = "part_of", "461", parents;
    Notes = "note", "300$a", notes;
    Contents = "contents", "327$a", contents;
    Provenances = "provenance", "317$a", provenances;
    Summaries = "summary", "330$a", summaries;
    Udc = "udc", "675$a", udc;
    Subjects = "subject", "610$a", subjects;
    SubjectPlaces = "subject_place", "607$a", subject_places;
    Authors = "author", "7XX", authors;
    Dates = "dc_date", "dc:date", dc.dates;
    Issued = "dc_issued", "dcterms:issued", dc.issued;
    Created = "dc_created", "dcterms:created", dc.created;
    Types = "dc_type", "dc:type", dc.types;
    Formats = "dc_format", "dc:format", dc.formats;
    Identifiers = "dc_identifier", "dc:identifier", dc.identifiers;
    Sources = "dc_source", "dc:source", dc.sources;
    Relations = "dc_relation", "dc:relation", dc.relations;
    Coverage = "dc_coverage", "dc:coverage", dc.coverage;
    RightsNotes = "dc_rights", "dc:rights", dc.rights;
    RightsLink = "dc_rights_url", "dc:rights", dc.rights_link;
    Repository = "repository", "dc:source", dc.repository;
    OtherTerms = "dc_other", "", dc.other;
    Producer = "producer", "", preservation.producer;
    CaptureDevice = "capture_device", "", preservation.capture_device;
    Resolution = "resolution", "", preservation.resolution;
    Compression = "compression", "", preservation.compression;
    ColourDepth = "colour_depth", "", preservation.colour_depth;
    PhysicalCharacteristics = "physical_characteristics", "", preservation.physical_characteristics;
    ChangeHistory = "change_history", "", preservation.change_history;
    OriginUrl = "origin_url", "856$u", links.origin;
    OtherOrigins = "other_origin_url", "856$u", links.other_origins;
    CatalogueUrl = "catalogue_url", "003", links.catalogue;
    CopyUrl = "copy_url", "856$u", links.copy;
    CopyType = "copy_type", "856$q", links.copy_type;
    OtherCopies = "other_copy_url", "856$u", links.other_copies;
    ThumbnailUrl = "thumbnail_url", "856 41$u", links.thumbnail;
    ManifestUrl = "manifest_url", "856$u", links.manifest;
    ImageServiceUrl = "image_service_url", "", links.image_service;
    Rights = "rights", "958$b", rights;
    Holdings = "holding", "966", holdings;
    Europeana = "europeana", "958$d", europeana;
    MasterCopy = "master_copy", "", master_copy;
    RightsStatement = "rights_statement", "", rights_statement;
    ObjectType = "object_type", "958$c", object_type;
}

impl Field {
    pub const ALL: &[Self] = <Self as Coded>::ALL;

    pub fn repeats(self) -> bool {
        self.slot(&Record::default()).repeats()
    }

    pub fn differing(one: &Record, other: &Record) -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|field| field.differs(one, other))
    }

    /// Says something about another field, which it follows: nobody types one.
    pub fn is_annotation(self) -> bool {
        matches!(self, Self::FilingTitle | Self::SubjectPlaces)
    }

    pub fn keeps_line_breaks(self) -> bool {
        matches!(self, Self::Notes | Self::Contents | Self::Provenances | Self::Summaries)
    }

    /// The field's values as people read them.
    pub fn texts(self, record: &Record, locale: Locale) -> Vec<String> {
        self.slot(record).texts(locale)
    }

    /// Replaces the field with what was typed, and returns what could not be read or was mended.
    pub fn fill<'a>(self, record: &mut Record, typed: impl IntoIterator<Item = &'a str>) -> Vec<Finding> {
        let clean = if self.keeps_line_breaks() { text::clean_lines } else { text::clean };
        let typed: Vec<String> = typed.into_iter().map(clean).filter_map(text::non_empty).collect();
        let mut findings = Vec::new();
        self.slot_mut(record).fill(&typed, &mut findings);
        findings.into_iter().map(|finding| finding.about(self)).collect()
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct FieldSet(u128);

impl FieldSet {
    pub const fn of(fields: &[Field]) -> Self {
        match fields {
            [] => Self(0),
            [first, rest @ ..] => Self::of(rest).with(*first),
        }
    }

    pub const fn with(self, field: Field) -> Self {
        Self(self.0 | 1 << field as u32)
    }

    pub const fn without(self, field: Field) -> Self {
        Self(self.0 & !(1 << field as u32))
    }

    pub const fn contains(self, field: Field) -> bool {
        self.0 & 1 << field as u32 != 0
    }
}

impl FromIterator<Field> for FieldSet {
    fn from_iter<I: IntoIterator<Item = Field>>(fields: I) -> Self {
        fields.into_iter().fold(Self::default(), Self::with)
    }
}

/// One field that two versions of a record disagree on.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Difference {
    pub field: Field,
    pub before: Vec<String>,
    pub after: Vec<String>,
}

impl Difference {
    pub fn between(before: &Record, after: &Record, locale: Locale) -> Vec<Self> {
        Field::differing(before, after)
            .map(|field| Self {
                field,
                before: field.texts(before, locale),
                after: field.texts(after, locale),
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Cause;

    #[test]
    fn filling_cleans_drops_repeats_and_reports_what_it_cannot_read() {
        let mut record = Record::default();
        let findings = Field::Languages.fill(&mut record, [" Português", "pt", "", "élfico"]);
        assert_eq!(Field::Languages.texts(&record, Locale::En), ["Portuguese"]);
        assert_eq!(findings, [Cause::UNKNOWN_VALUE.found().with_detail("élfico").about(Field::Languages)]);
    }

    #[test]
    fn every_field_has_a_label_in_every_language() {
        for (field, locale) in Field::ALL.iter().flat_map(|field| Locale::ALL.map(|locale| (field, locale))) {
            assert!(!field.label(locale).starts_with("field-"));
        }
    }
}
