//! The UNIMARC fields that describe the work: the table of `marc/mapping/unimarc.rs`, from right to left.

use super::dates::Dates;
use super::parts::{BLANK, Heading, article, grouped, one_each};
use crate::marc::conventions::{FILL, NO_SCALE};
use crate::marc::{self, Dialect, Tag, authority};
use crate::record::{Author, AuthorKind, AuthorRole, Language, Record, ResourceType};

pub fn describe(record: &Record, dates: &Dates, marc: &mut marc::Record) {
    let numbering = if record.resource_type == ResourceType::Map { (206, BLANK) } else { (207, [' ', '1']) };
    one_each(marc, 10, BLANK, &record.isbns);
    one_each(marc, 11, BLANK, &record.issns);
    one_each(marc, 13, BLANK, &record.ismns);
    one_each(marc, 35, BLANK, record.origin_id.as_slice());
    one_each(marc, 100, BLANK, &[general_data(record, dates)]);
    one_each(marc, 205, BLANK, &record.editions);
    one_each(marc, numbering.0, numbering.1, &record.numberings);
    one_each(marc, 300, BLANK, &record.notes);
    one_each(marc, 317, BLANK, &record.provenances);
    one_each(marc, 327, ['1', ' '], &record.contents);
    one_each(marc, 330, BLANK, &record.summaries);
    one_each(marc, 371, ['1', ' '], &record.dc.rights);
    one_each(marc, 675, BLANK, &record.udc);

    marc.push_data(Tag::new(101), ['0', ' '], record.languages.iter().map(|language| ('a', language.code())));
    marc.push_data(Tag::new(102), BLANK, record.countries.iter().map(|country| ('a', country.code())));
    let (first, other) = (&record.first_responsibility, &record.other_responsibility);
    let title = [marked_title(record)];
    grouped(
        marc,
        200,
        ['1', ' '],
        &[('a', &title), ('e', record.subtitle.as_slice()), ('f', first), ('g', other)],
    );
    let (places, publishers, printed) = (&record.places, &record.publishers, &record.printed_dates);
    grouped(marc, 210, BLANK, &[('a', places), ('c', publishers), ('d', printed), ('g', &record.printers)]);
    grouped(
        marc,
        215,
        BLANK,
        &[('a', &record.extents), ('c', &record.physical_details), ('d', &record.dimensions)],
    );

    for series in &record.series {
        let number = series.number.as_deref().unwrap_or_default();
        marc.push_data(Tag::new(225), ['1', ' '], [('a', series.title.as_str()), ('v', number)]);
    }
    for parent in &record.parents {
        let [number, part] =
            [&parent.origin_id, &parent.part].map(|value| value.as_deref().unwrap_or_default());
        marc.push_data(Tag::new(461), [' ', '1'], [('0', number), ('t', &parent.title), ('v', part)]);
    }
    record.variant_titles.iter().for_each(|title| variant_title(title, record, marc));
    record.subjects.iter().for_each(|heading| subject(heading, record, marc));
    record.authors.iter().for_each(|named| author(named, marc));
    for holding in &record.holdings {
        marc.push_data(Tag::new(966), BLANK, [('l', &holding.library), ('s', &holding.call_number)]);
    }
}

/// Adds the mandatory fields that the record has nothing for, each saying that it is not known.
pub fn complete(record: &Record, marc: &mut marc::Record) {
    let mut require = |tag, indicators, value: &str| {
        if marc.field(tag).is_none() {
            marc.push_data(Tag::new(tag), indicators, [('a', value)]);
        }
    };
    require(101, [FILL, ' '], Language::UNKNOWN.code());
    if record.resource_type == ResourceType::Map {
        require(120, BLANK, &FILL.to_string().repeat(13));
        // A linear scale that cannot be determined.
        require(123, ['0', ' '], "a");
        require(206, BLANK, NO_SCALE);
    }
}

/// 100$a. `|` is "not coded", and `50` declares Unicode.
fn general_data(record: &Record, dates: &Dates) -> String {
    let language = record.cataloguing_language.unwrap_or(Language::UNKNOWN).code();
    format!("{}u  u0{language}y50      ||", dates.coded(Dialect::Unimarc))
}

/// The title, with non-sorting marks round the words that its filing form lacks.
fn marked_title(record: &Record) -> String {
    match article(record) {
        "" => record.title.clone(),
        article => format!("\u{98}{article}\u{9c}{}", &record.title[article.len()..]),
    }
}

/// One that may be in another language than the work is a 510.
fn variant_title(title: &str, record: &Record, marc: &mut marc::Record) {
    let own = record.own_languages.iter().find(|own| own.text == title);
    let language = own.and_then(|own| own.language).map_or("", Language::code);
    marc.push_data(
        Tag::new(if own.is_some() { 510 } else { 517 }),
        ['1', ' '],
        [('a', title), ('z', language)],
    );
}

/// A place is a 607, and a heading from a known list a 606. Any other is a 610, whose kind nobody knows.
fn subject(subject: &str, record: &Record, marc: &mut marc::Record) {
    let Heading { elements, is_place, scheme, address } = Heading::of(subject, record);
    let controlled = elements.into_iter().chain([('2', scheme), ('3', address)]);
    match (scheme, address) {
        _ if is_place => marc.push_data(Tag::new(607), BLANK, controlled),
        (authority::DEWEY, _) => marc.push_data(Tag::new(676), BLANK, [('a', subject)]),
        ("", "") => marc.push_data(Tag::new(610), ['0', ' '], [('a', subject)]),
        _ => marc.push_data(Tag::new(606), BLANK, controlled),
    }
}

fn author(author: &Author, marc: &mut marc::Record) {
    let whole = (author.name.as_str(), "");
    let (block, indicators, (entry, rest)) = match (author.kind, author.name.split_once(", ")) {
        (AuthorKind::Person, Some(inverted)) => (700, [' ', '1'], inverted),
        (AuthorKind::Person, None) => (700, [' ', '0'], whole),
        (AuthorKind::Body, _) => (710, ['0', '2'], whole),
        (AuthorKind::Meeting, _) => (710, ['1', '2'], whole),
        (AuthorKind::Family, _) => (720, BLANK, whole),
    };
    let role = match author.role {
        AuthorRole::Main => 0,
        AuthorRole::CoAuthor => 1,
        AuthorRole::Secondary => 2,
    };
    let address = author.authority_url.as_ref().map_or("", |link| link.as_str());
    let identifier = address
        .strip_prefix(authority::ISNI)
        .map_or_else(|| address.to_owned(), |isni| format!("ISNI{isni}"));
    let [dates, number] =
        [&author.dates, &author.authority_id].map(|value| value.as_deref().unwrap_or_default());
    let name = [('3', number), ('a', entry), ('b', rest), ('f', dates), ('o', &identifier)];
    let relators = author.relators.iter().map(|relator| ('4', relator.as_str()));
    marc.push_data(Tag::new(block + role), indicators, name.into_iter().chain(relators));
}
