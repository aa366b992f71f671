//! What the index is told about a record, and which of it goes into which field.

use jiff::Timestamp;
use tantivy::TantivyDocument;

use super::schema::{FIELDS, VALUE_SEPARATOR};
use super::{Facet, Holder, Reuse, Status, analysis, headings};
use crate::record::{
    Coded, Field, FieldKind, ObjectType, Record, RecordNumber, Term, Weight, standard_number,
};

/// Titles that agree this far are filed by number.
const FILING_CHARACTERS: usize = 120;

#[derive(Debug, Clone, Default)]
pub struct IndexEntry {
    pub number: RecordNumber,
    pub entity: i64,
    /// The record's place in the change feed.
    pub sequence: i64,
    pub created: Timestamp,
    pub withdrawn: bool,
    /// Every lot that has made or changed it.
    pub lots: Vec<String>,
    pub record: Record,
    /// The codes of its tiers and problems.
    pub quality: Vec<(Facet, &'static str)>,
    /// Exact keys, for [`Candidates::with_key`](super::Candidates::with_key).
    pub keys: Vec<String>,
}

impl IndexEntry {
    pub(super) fn into_document(self) -> TantivyDocument {
        let mut document = TantivyDocument::new();
        document.add_i64(FIELDS.number, self.number.0);
        document.add_i64(FIELDS.owner, self.entity);
        let holder =
            Holder { entity: self.entity, is_intention: self.record.object_type == ObjectType::Intention };
        document.add_i64(FIELDS.holder, if self.withdrawn { Holder::NOBODY } else { holder.code() });
        document.add_i64(FIELDS.sequence, self.sequence);
        let filing_title: String = self.record.sort_key().chars().take(FILING_CHARACTERS).collect();
        document.add_text(FIELDS.filing_title, filing_title);
        for &facet in Facet::ALL {
            match self.codes(facet) {
                Some(codes) => document.add_text(FIELDS.facet(facet), codes),
                None => headings::add(&mut document, facet, &self.record),
            }
        }
        for key in self.keys.iter().filter(|_| !self.withdrawn) {
            document.add_text(FIELDS.key, key);
        }
        document.add_text(FIELDS.identifier, self.number.to_string());

        // A hidden link that could be searched for could be guessed, word by word.
        let record = self.record.for_public();
        add_prose(&mut document, &record);
        add_identifiers(&mut document, &record);
        document
    }

    /// `None` for a facet of headings.
    fn codes(&self, facet: Facet) -> Option<String> {
        let record = &self.record;
        Some(match facet {
            Facet::Status => Status::new(self.withdrawn, record.hold(true)).code().to_owned(),
            Facet::Type => record.resource_type.to_string(),
            Facet::Entity => self.entity.to_string(),
            Facet::Language => joined(record.languages.iter().map(|language| language.code())),
            Facet::Rights => record.rights.to_string(),
            Facet::ObjectType => record.object_type.to_string(),
            Facet::Level => record.level.to_string(),
            Facet::Year => record.known_year().map(String::from).unwrap_or_default(),
            Facet::Lot => joined(self.lots.iter().map(String::as_str)),
            Facet::Month => self.created.strftime("%Y-%m").to_string(),
            Facet::ContentTier | Facet::MetadataTier | Facet::Problem | Facet::Advice => {
                joined(self.quality.iter().filter(|(own, _)| *own == facet).map(|&(_, code)| code))
            }
            Facet::Reuse => Reuse::of(record).map(|reuse| reuse.to_string()).unwrap_or_default(),
            Facet::AuthorHeading
            | Facet::SubjectHeading
            | Facet::Publisher
            | Facet::Place
            | Facet::Series
            | Facet::Parent
            | Facet::ParentId
            | Facet::WholeTitle => return None,
        })
    }
}

fn joined<'a>(values: impl Iterator<Item = &'a str>) -> String {
    let mut values: Vec<&str> = values.collect();
    values.sort_unstable();
    values.dedup();
    values.join(VALUE_SEPARATOR)
}

fn add_prose(document: &mut TantivyDocument, record: &Record) {
    let mut add = |weight: Weight, text: &str| {
        let field = match weight {
            Weight::Title => FIELDS.title,
            Weight::Author => FIELDS.author,
            Weight::Subject => FIELDS.subject,
            Weight::Publisher => FIELDS.publisher,
            Weight::Other => FIELDS.other,
            Weight::Number | Weight::None => return,
        };
        document.add_text(field, text);
        if field != FIELDS.other {
            document.add_text(FIELDS.spelt, text);
        }
    };
    for &field in Field::ALL {
        let weight = field.weight();
        // The parts of one value go in together, so that a phrase may span them.
        match field {
            Field::Title => add(weight, &record.full_title()),
            Field::Subtitle => {}
            Field::Authors => record.authors.iter().for_each(|author| add(weight, &author.heading())),
            Field::Parents => record.parents.iter().for_each(|parent| add(weight, &parent.to_string())),
            Field::OtherTerms => {
                for (term, text) in &record.dc.other {
                    add(if term.element() == Term::Coverage { Weight::Subject } else { weight }, text);
                }
            }
            _ if matches!(field.kind(), FieldKind::Parts | FieldKind::Year) => {
                field.codes(record).iter().for_each(|text| add(weight, text));
            }
            _ => field.words(record, &mut |text| add(weight, text)),
        }
    }
}

fn add_identifiers(document: &mut TantivyDocument, record: &Record) {
    let mut whole: Vec<&str> = record.dc.identifiers.iter().map(String::as_str).collect();
    for field in Field::ALL.iter().filter(|field| field.weight() == Weight::Number) {
        field.words(record, &mut |text| whole.push(text));
    }
    whole.extend(record.holdings.iter().map(|holding| holding.call_number.as_str()));
    for author in &record.authors {
        whole.extend(author.authority_id.as_deref());
        whole.extend(author.authority_url.as_ref().map(|link| link.as_str()));
    }
    let numbers = record.isbns.iter().chain(&record.issns).chain(&record.ismns).chain(&record.dc.identifiers);
    // A number may be followed by a remark, as in `972-0-00000-1 (broch.)`.
    let bare = numbers.filter_map(|text| Some(text.split_once(['(', ':', ';'])?.0.to_owned()));
    let valid = (record.isbns.iter().filter_map(|text| standard_number::isbn(text)))
        .chain(record.issns.iter().filter_map(|text| standard_number::issn(text)))
        .chain(record.ismns.iter().filter_map(|text| standard_number::ismn(text)));
    for text in whole.into_iter().map(str::to_owned).chain(bare).chain(valid) {
        document.add_text(FIELDS.identifier, analysis::identifier(&text));
    }
}
