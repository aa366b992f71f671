//! The one record that forms, files, harvests and the API all build, with its value lists and rules.

mod annotation;
mod author;
mod byte_set;
mod choices;
mod coded;
mod country;
mod dates;
mod dublin_core;
mod edit;
mod field;
mod finding;
mod hold;
mod incoming;
mod language;
pub mod limits;
mod link;
pub mod media_type;
mod number;
mod replacement;
pub mod rules;
pub mod standard_number;
mod statement;
pub mod text;
mod thumbnail_template;
mod values;
mod whole;
mod year;

use serde::{Deserialize, Serialize};

pub use annotation::{OwnLanguage, SubjectAuthority};
pub use author::{Author, AuthorKind, AuthorRole};
pub use byte_set::ByteSet;
pub use choices::Choices;
pub use coded::Coded;
pub(crate) use coded::coded;
pub use country::Country;
pub use dublin_core::{DublinCore, Preservation, Term};
pub use edit::Edit;
pub use field::{Difference, Field, FieldKind, FieldSet, Section, Weight, WrittenIn, parse_yes_or_no};
pub use finding::{Cause, Finding, Severity};
pub use hold::Hold;
pub use incoming::{EntityDefaults, Iiif, Incoming, LinkTemplate, LotOptions, OwnExport, Settled};
pub use language::Language;
pub use link::{DigitalCopy, Link, Links};
pub use number::RecordNumber;
pub use replacement::{Replacement, Scope};
pub use statement::RightsStatement;
pub use thumbnail_template::ThumbnailTemplate;
pub use values::{EuropeanaType, Level, ObjectType, Profile, ResourceType, Rights};
pub use whole::{Parent, Series};
pub use year::Year;

/// The most that one record may take in any format, and one form.
pub const MAX_RECORD_BYTES: usize = 1 << 20;

/// `Record::default()` is RNOD's defaults. Stored as JSON, so a new field needs a default and an
/// existing one keeps its name. All text has been through [`text::clean`].
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    #[serde(skip_serializing_if = "is_default")]
    pub origin_id: Option<String>,
    /// A harvested record's identifier at its source, which deleted headers match.
    #[serde(skip_serializing_if = "is_default")]
    pub oai_id: Option<String>,
    pub resource_type: ResourceType,
    #[serde(skip_serializing_if = "is_default")]
    pub level: Level,
    #[serde(skip_serializing_if = "is_default")]
    pub languages: Vec<Language>,
    /// The language of notes and subjects.
    #[serde(skip_serializing_if = "is_default")]
    pub cataloguing_language: Option<Language>,
    #[serde(skip_serializing_if = "is_default")]
    pub countries: Vec<Country>,
    #[serde(skip_serializing_if = "is_default")]
    pub isbns: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub issns: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub ismns: Vec<String>,
    pub title: String,
    /// The title as its non-sorting marks file it, when it had any.
    #[serde(skip_serializing_if = "is_default")]
    pub filing_title: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub subtitle: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub variant_titles: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub first_responsibility: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub other_responsibility: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub editions: Vec<String>,
    /// A map's scale, or the numbering of a serial.
    #[serde(skip_serializing_if = "is_default")]
    pub numberings: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub places: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub publishers: Vec<String>,
    /// Printers and distributors.
    #[serde(skip_serializing_if = "is_default")]
    pub printers: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub printed_dates: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub year: Option<Year>,
    /// The last year of a work that came out over several.
    #[serde(skip_serializing_if = "is_default")]
    pub end_year: Option<Year>,
    #[serde(skip_serializing_if = "is_default")]
    pub extents: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub physical_details: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub dimensions: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub series: Vec<Series>,
    #[serde(skip_serializing_if = "is_default")]
    pub parents: Vec<Parent>,
    #[serde(skip_serializing_if = "is_default")]
    pub notes: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub contents: Vec<String>,
    /// Former owners and donors of the original.
    #[serde(skip_serializing_if = "is_default")]
    pub provenances: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub summaries: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub udc: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub subjects: Vec<String>,
    /// The places that head one of `subjects` (UNIMARC 607$a).
    #[serde(skip_serializing_if = "is_default")]
    pub subject_places: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub subject_authorities: Vec<SubjectAuthority>,
    #[serde(skip_serializing_if = "is_default")]
    pub own_languages: Vec<OwnLanguage>,
    #[serde(skip_serializing_if = "is_default")]
    pub authors: Vec<Author>,
    #[serde(skip_serializing_if = "is_default")]
    pub links: Links,
    pub rights: Rights,
    #[serde(skip_serializing_if = "is_default")]
    pub rights_statement: Option<RightsStatement>,
    #[serde(skip_serializing_if = "is_default")]
    pub holdings: Vec<Holding>,
    pub europeana: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub master_copy: bool,
    pub object_type: ObjectType,
    #[serde(skip_serializing_if = "is_default")]
    pub dc: DublinCore,
    #[serde(skip_serializing_if = "is_default")]
    pub preservation: Preservation,
}

/// Where the original is kept. Either part may be empty.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Holding {
    pub library: String,
    pub call_number: String,
}

impl Record {
    pub fn full_title(&self) -> String {
        match &self.subtitle {
            Some(subtitle) => format!("{} : {subtitle}", self.title),
            None => self.title.clone(),
        }
    }

    pub fn sort_key(&self) -> String {
        text::fold(self.filing_title.as_deref().unwrap_or(&self.title))
    }

    /// The main author, else the first co-author.
    pub fn first_author(&self) -> Option<&Author> {
        self.authors.iter().filter(|author| author.role.is_creator()).min_by_key(|author| author.role)
    }

    /// A record that dates its original apart, as the MDC's do, names the digital edition's publisher.
    pub fn publishers_of_original(&self) -> &[String] {
        if self.dc.created.is_empty() { &self.publishers } else { &[] }
    }

    /// The year for search, sorting and matching.
    pub fn known_year(&self) -> Option<Year> {
        self.year.or_else(|| self.dc.year())
    }

    /// Takes from `stored` whatever the format or form that made this record cannot carry.
    pub fn keep_from(&mut self, stored: &Self, carried: FieldSet) {
        for &field in Field::ALL.iter().filter(|&&field| !carried.contains(field)) {
            field.copy(stored, self);
        }
        self.keep_authorities(stored);
        self.drop_stale_annotations(stored, carried);
    }

    /// The record as anyone outside its entity may see it: Interno hides the links, also where
    /// Dublin Core repeats them.
    pub fn for_public(mut self) -> Self {
        if self.rights == Rights::Internal {
            self.links = Links::default();
            self.dc.retain(|value| !value.contains("://"));
            self.oai_id = None;
            let parents = self.parents.iter_mut().map(|parent| &mut parent.origin_id);
            for origin_id in parents.chain([&mut self.origin_id]) {
                origin_id.take_if(|id| id.contains("://") || id.starts_with("oai:"));
            }
        }
        self
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
