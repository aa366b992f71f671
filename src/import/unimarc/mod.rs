//! UNIMARC to the record. [`describe`] is the table of `docs/mapping.md`, one tag a line.

mod coded;
mod headings;
mod links;
mod marks;
mod punctuation;
#[cfg(test)]
mod tests;
mod title;

use super::findings::{AUTHORITY_RECORD, NOT_UNIMARC};
use crate::marc::{self, unimarc};
use crate::record::{Field, FieldSet, Finding, Holding, Incoming, Record, text};
use punctuation::{note, value};

/// What UNIMARC can say. A re-import keeps every other field of the stored record.
#[rustfmt::skip]
const CARRIED: FieldSet = {
    use Field::*;
    FieldSet::of(&[
        OriginId, ResourceType, Level, Languages, CataloguingLanguage, Countries, Isbns, Issns, Ismns, Title,
        FilingTitle, Subtitle, VariantTitles, FirstResponsibility, OtherResponsibility, Places, Publishers,
        PrintedDates, Year, Extents, PhysicalDetails, Dimensions, Notes, Summaries, Udc, Subjects,
        SubjectPlaces, Authors, OriginUrl, OtherOrigins, CatalogueUrl, CopyUrl, CopyType, OtherCopies,
        ThumbnailUrl, Holdings,
    ])
};

pub fn map(marc: &marc::Record, installation: Option<&str>) -> Incoming {
    let mut incoming = Incoming { carried: CARRIED, ..Incoming::default() };
    identify(marc, installation, &mut incoming);
    if let Some(finding) = not_bibliographic_unimarc(marc) {
        incoming.findings.push(finding);
        return incoming;
    }
    if marc.leader()[5] == b'd' {
        incoming.deleted = true;
        return incoming;
    }
    coded::leader(marc.leader(), &mut incoming);
    for field in marc.fields() {
        describe(field, &mut incoming);
    }
    coded::year(marc, &mut incoming.record);
    incoming
}

fn describe(field: marc::Field, incoming: &mut Incoming) {
    let Incoming { record, findings, .. } = incoming;
    let each = |code, values: &mut Vec<String>| field.all(code).for_each(|raw| add(values, value(raw)));
    let each_note = |values: &mut Vec<String>| field.all('a').for_each(|raw| add(values, note(raw)));
    match field.tag.number().unwrap_or_default() {
        3 => links::catalogue(field, &mut record.links, findings),
        10 => each('a', &mut record.isbns),
        11 => each('a', &mut record.issns),
        13 => each('a', &mut record.ismns),
        100 => coded::cataloguing_language(field, record),
        101 => coded::languages(field, record, findings),
        102 => coded::countries(field, record, findings),
        200 => {
            title::read(field, record);
            each('f', &mut record.first_responsibility);
            each('g', &mut record.other_responsibility);
        }
        210 | 214 => {
            each('a', &mut record.places);
            each('c', &mut record.publishers);
            each('d', &mut record.printed_dates);
        }
        215 => {
            each('a', &mut record.extents);
            each('c', &mut record.physical_details);
            each('d', &mut record.dimensions);
        }
        300 => each_note(&mut record.notes),
        330 => each_note(&mut record.summaries),
        510 | 517 => each('a', &mut record.variant_titles),
        tag @ 600..=608 => headings::subject(tag, field, record),
        610 => each('a', &mut record.subjects),
        675 => field.all('a').for_each(|raw| add(&mut record.udc, text::clean(raw))),
        tag @ (700..=702 | 710..=712 | 720..=722) => headings::author(tag, field, record),
        801 => incoming.agency = incoming.agency.take().or_else(|| field.get('b').map(text::clean)),
        856 => links::electronic_location(field, &mut record.links, findings),
        958 => coded::status(field, incoming),
        966 => holdings(field, &mut record.holdings),
        _ => {}
    }
}

/// The most values that one field keeps looking through for a repeat, lest a huge record take forever.
const REPEAT_WINDOW: usize = 1000;

/// Adds to a repeating field, unless the value is empty or there already.
fn add<T: PartialEq + Default>(values: &mut Vec<T>, value: T) {
    if value != T::default() && !values.iter().take(REPEAT_WINDOW).any(|earlier| *earlier == value) {
        values.push(value);
    }
}

/// In our own exports 001 is the RNOD number, and the origin number has moved to 035.
fn identify(marc: &marc::Record, installation: Option<&str>, incoming: &mut Incoming) {
    let number = marc.field(1).map(|field| text::clean(field.value())).and_then(text::non_empty);
    // A library system that loads our export keeps its 801 but gives the record a 001 of its own.
    let vouches = |field: marc::Field| {
        installation.is_some_and(|installation| unimarc::is_stamp_of(field, installation))
            && field.get('h').is_none_or(|ours| Some(ours.trim()) == number.as_deref())
    };
    incoming.rnod_number =
        number.as_deref().filter(|_| marc.all(801).any(vouches)).and_then(|number| number.parse().ok());
    incoming.record.origin_id = match incoming.rnod_number {
        Some(_) => moved_origin_id(marc),
        None => number,
    };
}

fn moved_origin_id(marc: &marc::Record) -> Option<String> {
    marc.all(35).find_map(|field| field.get('a')).map(text::clean).and_then(text::non_empty)
}

/// MARC 21 is known by its title field, whatever the file claims.
fn not_bibliographic_unimarc(marc: &marc::Record) -> Option<Finding> {
    if matches!(marc.leader()[6], b'x' | b'y' | b'z') {
        Some(AUTHORITY_RECORD.found().at("LDR/06"))
    } else if marc.field(200).is_none() && marc.field(245).is_some() {
        Some(NOT_UNIMARC.found().at("245"))
    } else {
        None
    }
}

/// One for each call number, since a copy in several volumes has several.
fn holdings(field: marc::Field, holdings: &mut Vec<Holding>) {
    let library = field.get('l').map(text::clean).unwrap_or_default();
    let call_numbers = field.all('s').map(text::clean).filter(|number| !number.is_empty());
    for call_number in call_numbers.chain(field.get('s').is_none().then(String::new)) {
        add(holdings, Holding { library: library.clone(), call_number });
    }
}

/// Makes the re-import of our own export change only what was changed in the file.
///
/// UNIMARC cannot say everything exactly as it is stored: a typed title may end in what reads as
/// ISBD punctuation. So the stored record is `exported` and read again, and whatever comes back the
/// same as in the file counts as not carried, which keeps its stored value.
pub fn keep_unchanged(incoming: &mut Incoming, exported: impl FnOnce() -> marc::Record) {
    if incoming.rnod_number.is_none() || incoming.carried.without(Field::OaiId) != CARRIED {
        return;
    }
    let exported = exported().reread();
    let echo = Record { origin_id: moved_origin_id(&exported), ..map(&exported, None).record };
    let changed = |field: &Field| incoming.carried.contains(*field) && field.differs(&echo, &incoming.record);
    // Our export has no place for an OAI identifier, so one that comes with it is our own.
    incoming.carried = Field::ALL.iter().copied().filter(changed).collect::<FieldSet>().without(Field::OaiId);
}
