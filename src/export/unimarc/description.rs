//! The fields that describe the work: the mapping of `docs/mapping.md`, from right to left.

use super::BLANK;
use crate::marc::{self, Tag, unimarc};
use crate::record::{
    Author, AuthorKind, AuthorRole, Language, Level, Links, Record, ResourceType, media_type,
};

/// The record without what only the registry knows: its number, its owner and its status.
pub fn describe(record: &Record) -> marc::Record {
    describe_as_of(record, "        ")
}

pub(super) fn describe_as_of(record: &Record, entered: &str) -> marc::Record {
    let mut marc = marc::Record::new(&leader(record));
    let mut one_each = |tag, indicators, values: &[String]| {
        values.iter().for_each(|value| marc.push_data(Tag::new(tag), indicators, [('a', value)]));
    };
    one_each(10, BLANK, &record.isbns);
    one_each(11, BLANK, &record.issns);
    one_each(13, BLANK, &record.ismns);
    one_each(35, BLANK, record.origin_id.as_slice());
    one_each(100, BLANK, &[general_data(record, entered)]);
    one_each(300, BLANK, &record.notes);
    one_each(330, BLANK, &record.summaries);
    one_each(517, ['1', ' '], &record.variant_titles);
    one_each(675, BLANK, &record.udc);

    marc.push_data(Tag::new(101), ['0', ' '], record.languages.iter().map(|language| ('a', language.code())));
    marc.push_data(Tag::new(102), BLANK, record.countries.iter().map(|country| ('a', country.code())));
    let title = [marked_title(record)];
    let subtitle = record.subtitle.as_slice();
    let mut grouped = |tag, indicators, groups: &[(char, &[String])]| {
        let subfields =
            groups.iter().flat_map(|(code, values)| values.iter().map(move |value| (*code, value)));
        marc.push_data(Tag::new(tag), indicators, subfields);
    };
    grouped(
        200,
        ['1', ' '],
        &[
            ('a', &title),
            ('e', subtitle),
            ('f', &record.first_responsibility),
            ('g', &record.other_responsibility),
        ],
    );
    grouped(210, BLANK, &[('a', &record.places), ('c', &record.publishers), ('d', &record.printed_dates)]);
    grouped(
        215,
        BLANK,
        &[('a', &record.extents), ('c', &record.physical_details), ('d', &record.dimensions)],
    );

    record.subjects.iter().for_each(|heading| subject(heading, &record.subject_places, &mut marc));
    record.authors.iter().for_each(|named| author(named, &mut marc));
    links(&record.links, &mut marc);
    for holding in &record.holdings {
        marc.push_data(Tag::new(966), BLANK, [('l', &holding.library), ('s', &holding.call_number)]);
    }
    marc
}

fn leader(record: &Record) -> [u8; 24] {
    let mut leader = *b"00000nam  2200000   450 ";
    leader[6] = match record.resource_type {
        ResourceType::Book | ResourceType::Serial => b'a',
        ResourceType::Image => b'k',
        ResourceType::Map => b'e',
        ResourceType::Score => b'c',
        ResourceType::Music => b'j',
        ResourceType::Sound => b'i',
        ResourceType::Video => b'g',
        ResourceType::Object => b'r',
    };
    leader[7] = match (record.resource_type, record.level) {
        (ResourceType::Serial, _) => b's',
        (_, Level::Collection) => b'c',
        (_, Level::Item) => b'm',
    };
    leader
}

/// 100$a. An unknown digit of the year is a blank, `|` is "not coded", and `50` declares Unicode.
fn general_data(record: &Record, entered: &str) -> String {
    let year = record.year.map_or_else(String::new, |year| year.to_string().replace('X', " "));
    let kind = match record.year {
        None => 'u',
        Some(_) if record.resource_type == ResourceType::Serial => 'c',
        Some(_) => 'd',
    };
    let language = record.cataloguing_language.unwrap_or(Language::UNKNOWN).code();
    format!("{entered}{kind}{year:4}    u  u0{language}y50      ||")
}

/// The title, with non-sorting marks round the words that its filing form lacks.
fn marked_title(record: &Record) -> String {
    match record.filing_title.as_deref().and_then(|filing| Some((record.title.strip_suffix(filing)?, filing)))
    {
        Some((article, filing)) if !article.is_empty() => format!("\u{98}{article}\u{9c}{filing}"),
        _ => record.title.clone(),
    }
}

/// A place with its subdivisions is a 607. Any other subject is a 610, whose kind nobody knows.
fn subject(heading: &str, places: &[String], marc: &mut marc::Record) {
    let mut parts = heading.split(" -- ");
    match parts.next().filter(|first| places.iter().any(|place| place == first)) {
        Some(place) => marc.push_data(
            Tag::new(607),
            BLANK,
            [('a', place)].into_iter().chain(parts.map(|part| ('x', part))),
        ),
        None => marc.push_data(Tag::new(610), ['0', ' '], [('a', heading)]),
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
    let name = [('a', entry), ('b', rest), ('f', author.dates.as_deref().unwrap_or_default())];
    let relators = author.relators.iter().map(|relator| ('4', relator.as_str()));
    marc.push_data(Tag::new(block + role), indicators, name.into_iter().chain(relators));
}

fn links(links: &Links, marc: &mut marc::Record) {
    let location = Tag::new(856);
    if let Some(link) = &links.catalogue {
        marc.push_control(Tag::new(3), link.as_str());
    }
    for link in links.origin.iter().chain(&links.other_origins) {
        marc.push_data(location, ['4', '0'], [('u', link.as_str()), ('q', media_type::HTML)]);
    }
    for (link, media_type) in links.copies() {
        marc.push_data(
            location,
            ['4', '0'],
            [('u', link.as_str()), ('q', media_type.unwrap_or_default()), ('2', unimarc::DIGITAL_COPY)],
        );
    }
    if let Some(link) = &links.thumbnail {
        marc.push_data(location, ['4', '1'], [('u', link.as_str()), ('2', unimarc::THUMBNAIL)]);
    }
}
