//! A MARC record to the registry's record. The two tables, [`unimarc`] and [`marc21`], are what
//! `docs/mapping.md` describes; [`reading`] runs them.

mod coded;
mod dates;
pub mod first_release;
mod fixed;
mod imprint;
mod joining;
mod link_labels;
mod links;
mod marc21;
mod marks;
mod names;
mod own_export;
mod punctuation;
mod reading;
mod related;
mod relation;
mod rule;
mod subjects;
#[cfg(test)]
mod tests;
mod title;
mod unimarc;

use std::borrow::Cow;

pub use own_export::{agree, keep_unchanged, read_back};
use reading::Reading;
pub use rule::Use;

use super::conventions::Stamp;
use super::{Dialect, Record};
use crate::record::{self, Cause, Field, FieldSet, Finding, Incoming, text};

const AUTHORITY_RECORD: Cause = Cause::error("authority-record");
const HOLDINGS_RECORD: Cause = Cause::error("holdings-record");

/// What both formats can say. A re-import keeps every other field of the stored record.
#[rustfmt::skip]
const CARRIED: FieldSet = {
    use Field::*;
    FieldSet::of(&[
        OriginId, ResourceType, Level, Languages, CataloguingLanguage, Countries, Isbns, Issns, Ismns, Title,
        FilingTitle, Subtitle, VariantTitles, OwnLanguages, FirstResponsibility, OtherResponsibility, Editions,
        Numberings, Places, Publishers, Printers, PrintedDates, Year, EndYear, Extents, PhysicalDetails,
        Dimensions, Series, Parents, Notes, Contents, Provenances, Summaries, Udc, Subjects, SubjectPlaces,
        SubjectAuthorities, Authors, OriginUrl, OtherOrigins, CopyUrl, CopyType, OtherCopies, ThumbnailUrl,
        ManifestUrl, Holdings,
    ])
};

/// What few records say, so that one which is silent does not deny it.
const SELDOM_CARRIED: [Field; 4] =
    [Field::Created, Field::RightsNotes, Field::ImageServiceUrl, Field::CatalogueUrl];

/// Reads a record of either format. `installation` is the identifier by which our own exports are known.
pub fn read(marc: &Record, installation: Option<&str>) -> Incoming {
    let dialect = marc.dialect();
    let stamp = Stamp::of(marc, dialect, installation);
    let mut incoming = match refusal(marc, dialect) {
        Some(finding) => Incoming::rejected(finding),
        None if marc.leader()[5] == b'd' => Incoming { deleted: true, ..Incoming::default() },
        None => describe(marc, dialect, stamp.is_some()),
    };
    own_export::identify(marc, dialect, stamp, &mut incoming);
    incoming
}

fn describe(marc: &Record, dialect: Dialect, is_export: bool) -> Incoming {
    let marc = decoded(marc, dialect, is_export);
    let (mut incoming, uses) = Reading::run(&marc, dialect, is_export);
    let unread = marc.tags().zip(&uses).filter(|(_, used)| **used == Use::Unread);
    incoming.unread_tags.reserve(uses.len());
    incoming.unread_tags.extend(unread.map(|(tag, _)| tag.bytes()));
    incoming.unread_tags.sort_unstable_by_key(|&[first, second, third]| (first, second, third));
    incoming.unread_tags.dedup();

    let filled = Field::filled_in(&incoming.record);
    let said = SELDOM_CARRIED.into_iter().filter(|&field| filled.contains(field));
    let always = if dialect == Dialect::Unimarc { CARRIED.with(Field::CatalogueUrl) } else { CARRIED };
    incoming.carried = said.fold(always, FieldSet::with);
    incoming.marc_format = Some(dialect.name());
    if dialect == Dialect::Marc21 {
        incoming.places = marc21::PLACES;
    }
    incoming
}

fn refusal(marc: &Record, dialect: Dialect) -> Option<Finding> {
    let cause = match (marc.leader()[6], dialect) {
        (b'u' | b'v' | b'x' | b'y', Dialect::Marc21) => HOLDINGS_RECORD,
        (b'x' | b'y' | b'z', _) => AUTHORITY_RECORD,
        _ => return None,
    };
    Some(cause.found().at("LDR/06"))
}

/// A source as the tables see it, what it says, and what became of each of its fields.
pub struct Account<'a> {
    pub source: Cow<'a, Record>,
    pub dialect: Dialect,
    pub record: record::Record,
    pub uses: Vec<Use>,
}

impl<'a> Account<'a> {
    pub fn of(marc: &'a Record) -> Self {
        let dialect = marc.dialect();
        let is_export = Stamp::of(marc, dialect, None).is_some();
        let source = decoded(marc, dialect, is_export);
        let (incoming, uses) = Reading::run(&source, dialect, is_export);
        Self { source, dialect, record: incoming.record, uses }
    }
}

/// The record with HTML's character references decoded, which in an export are what somebody typed; and with
/// plain blanks in its coded data, where a web page leaves no-break spaces that would shift every position.
fn decoded(marc: &Record, dialect: Dialect, is_export: bool) -> Cow<'_, Record> {
    const NO_BREAK: char = '\u{a0}';
    let has_reference = |value: &str| matches!(text::decode_references(value), Cow::Owned(_));
    let is_padded = |field: super::Field| !field.value().is_ascii() && field.value().contains(NO_BREAK);
    let coded_data = marc.field(if dialect == Dialect::Unimarc { 100 } else { 8 });
    if is_export || !has_reference(marc.text()) && !coded_data.is_some_and(is_padded) {
        return Cow::Borrowed(marc);
    }
    let mut plain = Record::new(marc.leader());
    for field in marc.fields() {
        let is_coded = coded_data.is_some_and(|coded| coded.tag == field.tag);
        let decode = |value| match text::decode_references(value) {
            value if is_coded => value.replace(NO_BREAK, " ").into(),
            value => value,
        };
        if field.tag.is_control() {
            plain.push_control(field.tag, &decode(field.value()));
        } else {
            let subfields = field.subfields().map(|(code, value)| (code, decode(value)));
            plain.push_data(field.tag, field.indicators(), subfields);
        }
    }
    Cow::Owned(plain)
}
