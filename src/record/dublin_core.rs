//! What Dublin Core sources and the `mdc` form say that has no field in RNOD's own list.
//!
//! The rest lives where UNIMARC's does: title, `alternative` as variant titles, creator and contributor
//! as authors, subject, description as notes, `abstract` as summaries, publisher, language, and
//! `extent` as dimensions.

use serde::{Deserialize, Serialize};

use super::dates::is_deposit_stamp;
use super::{Year, is_default};

macro_rules! terms {
    ($($term:ident = $name:literal $(refines $parent:ident)?,)+) => {
        /// The Dublin Core elements and refinements that ESE can carry.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub enum Term {
            $(#[serde(rename = $name)] $term,)+
        }

        impl Term {
            pub const ALL: &[Self] = &[$(Self::$term),+];

            /// As in `dcterms:created`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$term => $name,)+
                }
            }

            /// The simple Dublin Core element that this term is or refines.
            pub fn element(self) -> Self {
                match self {
                    $($(Self::$term => Self::$parent,)?)+
                    element => element,
                }
            }
        }
    };
}

terms! {
    Title = "dc:title",
    Creator = "dc:creator",
    Subject = "dc:subject",
    Description = "dc:description",
    Publisher = "dc:publisher",
    Contributor = "dc:contributor",
    Date = "dc:date",
    Type = "dc:type",
    Format = "dc:format",
    Identifier = "dc:identifier",
    Source = "dc:source",
    Language = "dc:language",
    Relation = "dc:relation",
    Coverage = "dc:coverage",
    Rights = "dc:rights",
    Alternative = "dcterms:alternative" refines Title,
    TableOfContents = "dcterms:tableOfContents" refines Description,
    Provenance = "dcterms:provenance" refines Description,
    Created = "dcterms:created" refines Date,
    Issued = "dcterms:issued" refines Date,
    Extent = "dcterms:extent" refines Format,
    Medium = "dcterms:medium" refines Format,
    Spatial = "dcterms:spatial" refines Coverage,
    Temporal = "dcterms:temporal" refines Coverage,
    ConformsTo = "dcterms:conformsTo" refines Relation,
    HasFormat = "dcterms:hasFormat" refines Relation,
    HasPart = "dcterms:hasPart" refines Relation,
    HasVersion = "dcterms:hasVersion" refines Relation,
    IsFormatOf = "dcterms:isFormatOf" refines Relation,
    IsPartOf = "dcterms:isPartOf" refines Relation,
    IsReferencedBy = "dcterms:isReferencedBy" refines Relation,
    IsReplacedBy = "dcterms:isReplacedBy" refines Relation,
    IsRequiredBy = "dcterms:isRequiredBy" refines Relation,
    IsVersionOf = "dcterms:isVersionOf" refines Relation,
    References = "dcterms:references" refines Relation,
    Replaces = "dcterms:replaces" refines Relation,
    Requires = "dcterms:requires" refines Relation,
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct DublinCore {
    #[serde(skip_serializing_if = "is_default")]
    pub dates: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub issued: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub created: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub types: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub formats: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub identifiers: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub sources: Vec<String>,
    /// The `mdc` form's Repositori, exported as a last `dc:source`.
    #[serde(skip_serializing_if = "is_default")]
    pub repository: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub relations: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub coverage: Vec<String>,
    /// Conditions of use in prose.
    #[serde(skip_serializing_if = "is_default")]
    pub rights: Vec<String>,
    /// A rights page that is no statement Europeana knows: `europeana:rights` in ESE, `dc:rights` in EDM.
    #[serde(skip_serializing_if = "is_default")]
    pub rights_link: Option<super::Link>,
    #[serde(skip_serializing_if = "is_default")]
    pub other: Vec<(Term, String)>,
}

impl DublinCore {
    pub const DEFAULT_REPOSITORY: &str = "Memòria Digital de Catalunya";

    /// Repeats are the caller's to leave out.
    pub fn push(&mut self, term: Term, value: String) {
        let list = self.lists_mut().into_iter().find(|(own, _)| *own == term);
        match list {
            Some((_, values)) => values.push(value),
            None => self.other.push((term, value)),
        }
    }

    /// Everything but `rights_link`, whose element depends on the format.
    pub fn values(&self) -> impl Iterator<Item = (Term, &str)> {
        let lists: [(Term, &[String]); 11] = [
            (Term::Date, &self.dates),
            (Term::Issued, &self.issued),
            (Term::Created, &self.created),
            (Term::Type, &self.types),
            (Term::Format, &self.formats),
            (Term::Identifier, &self.identifiers),
            (Term::Source, &self.sources),
            (Term::Source, self.repository.as_slice()),
            (Term::Relation, &self.relations),
            (Term::Coverage, &self.coverage),
            (Term::Rights, &self.rights),
        ];
        let listed = lists
            .into_iter()
            .flat_map(|(term, values)| values.iter().map(move |value| (term, value.as_str())));
        listed.chain(self.other.iter().map(|(term, value)| (*term, value.as_str())))
    }

    /// The year for search and sorting: from `created`, `issued`, then the earliest `date`.
    pub fn year(&self) -> Option<Year> {
        self.dated().map(|(_, year)| year)
    }

    /// The element that already states this year, so that an export need not add one.
    pub fn term_of_year(&self, year: Year) -> Option<Term> {
        // Records stored by 0.1.0 hold the first year that it found, deposit stamp or not.
        let first_found = || {
            let found =
                |(term, dates): (_, &[String])| Some((term, dates.iter().find_map(|date| Year::find(date))?));
            self.date_lists().into_iter().find_map(found)
        };
        let states_it = |&(_, own): &(Term, Year)| own == year;
        self.dated().filter(states_it).or_else(|| first_found().filter(states_it)).map(|(term, _)| term)
    }

    fn dated(&self) -> Option<(Term, Year)> {
        let among = |stamps: bool| {
            self.date_lists().into_iter().find_map(|(term, dates)| {
                let mut dates =
                    dates.iter().map(String::as_str).filter(|date| is_deposit_stamp(date) == stamps);
                let year =
                    if term == Term::Date { Year::earliest(dates) } else { dates.find_map(Year::read) };
                Some((term, year?))
            })
        };
        among(false).or_else(|| among(true))
    }

    fn date_lists(&self) -> [(Term, &[String]); 3] {
        [(Term::Created, &self.created), (Term::Issued, &self.issued), (Term::Date, &self.dates)]
    }

    pub(super) fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        for (_, values) in self.lists_mut() {
            values.retain(|value| keep(value));
        }
        self.other.retain(|(_, value)| keep(value));
    }

    fn lists_mut(&mut self) -> [(Term, &mut Vec<String>); 10] {
        [
            (Term::Date, &mut self.dates),
            (Term::Issued, &mut self.issued),
            (Term::Created, &mut self.created),
            (Term::Type, &mut self.types),
            (Term::Format, &mut self.formats),
            (Term::Identifier, &mut self.identifiers),
            (Term::Source, &mut self.sources),
            (Term::Relation, &mut self.relations),
            (Term::Coverage, &mut self.coverage),
            (Term::Rights, &mut self.rights),
        ]
    }
}

/// How the digital copy was made. Stored and shown, never sent to Europeana.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preservation {
    pub producer: Option<String>,
    pub capture_device: Option<String>,
    pub resolution: Option<String>,
    pub compression: Option<String>,
    pub colour_depth: Option<String>,
    pub physical_characteristics: Option<String>,
    pub change_history: Option<String>,
}
