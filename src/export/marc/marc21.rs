//! The MARC 21 fields that describe the work: the table of `marc/mapping/marc21.rs`, from right to left.

use super::dates::Dates;
use super::parts::{BLANK, Heading, article, grouped, one_each};
use crate::i18n::Locale;
use crate::marc::{self, Dialect, Tag, authority, countries, relators};
use crate::record::{Author, AuthorKind, AuthorRole, Language, Record, ResourceType};

pub fn describe(record: &Record, dates: &Dates, entity: &str, marc: &mut marc::Record) {
    let numbering = if record.resource_type == ResourceType::Map { (255, BLANK) } else { (362, ['1', ' ']) };
    // 300 has room for one.
    let (details, more_details) = record.physical_details.split_at(record.physical_details.len().min(1));
    marc.push_control(Tag::new(8), &fixed_data(record, dates));
    one_each(marc, 20, BLANK, &record.isbns);
    one_each(marc, 22, BLANK, &record.issns);
    one_each(marc, 24, ['2', ' '], &record.ismns);
    one_each(marc, 35, BLANK, record.origin_id.as_slice());
    one_each(marc, 80, BLANK, &record.udc);
    one_each(marc, 250, BLANK, &record.editions);
    one_each(marc, numbering.0, numbering.1, &record.numberings);
    one_each(marc, 340, BLANK, more_details);
    one_each(marc, 500, BLANK, &record.notes);
    one_each(marc, 505, ['0', ' '], &record.contents);
    one_each(marc, 520, BLANK, &record.summaries);
    one_each(marc, 540, BLANK, &record.dc.rights);
    one_each(marc, 561, ['1', ' '], &record.provenances);

    let catalogued_in = record.cataloguing_language.map_or("", Language::code);
    marc.push_data(Tag::new(40), BLANK, [('a', entity), ('b', catalogued_in), ('c', entity)]);
    if record.languages.len() > 1 {
        marc.push_data(Tag::new(41), BLANK, record.languages.iter().map(|language| ('a', language.code())));
    }
    if record.countries.len() > 1 {
        marc.push_data(
            Tag::new(44),
            BLANK,
            record.countries.iter().map(|&country| ('a', countries::to_marc21(country))),
        );
    }
    let main = record.authors.iter().position(|author| author.role == AuthorRole::Main);
    title(record, main.is_some(), marc);
    grouped(
        marc,
        264,
        [' ', '1'],
        &[('a', &record.places), ('b', &record.publishers), ('c', &record.printed_dates)],
    );
    grouped(marc, 264, [' ', '3'], &[('b', &record.printers)]);
    grouped(marc, 300, BLANK, &[('a', &record.extents), ('b', details), ('c', &record.dimensions)]);
    if let Some(statement) = &record.rights_statement {
        let name = statement.name(Locale::default());
        marc.push_data(Tag::new(540), BLANK, [('f', name.as_str()), ('u', statement.uri())]);
    }

    for title in &record.variant_titles {
        let is_parallel = record.own_languages.iter().any(|own| own.text == *title);
        marc.push_data(Tag::new(246), ['3', if is_parallel { '1' } else { ' ' }], [('a', title)]);
    }
    for series in &record.series {
        let number = series.number.as_deref().unwrap_or_default();
        marc.push_data(Tag::new(490), ['0', ' '], [('a', series.title.as_str()), ('v', number)]);
    }
    for parent in &record.parents {
        let [number, part] =
            [&parent.origin_id, &parent.part].map(|value| value.as_deref().unwrap_or_default());
        marc.push_data(Tag::new(773), ['0', ' '], [('t', parent.title.as_str()), ('g', part), ('w', number)]);
    }
    record.subjects.iter().for_each(|heading| subject(heading, record, marc));
    record.authors.iter().enumerate().for_each(|(index, named)| author(named, Some(index) == main, marc));
    for holding in &record.holdings {
        marc.push_data(Tag::new(852), BLANK, [('a', &holding.library), ('j', &holding.call_number)]);
    }
}

/// 008. `|` is "not coded".
fn fixed_data(record: &Record, dates: &Dates) -> String {
    let country =
        record.countries.first().map_or(countries::NONE[0], |&country| countries::to_marc21(country));
    let language = record.languages.first().map_or("|||", |language| language.code());
    format!("{}{country:3}{:|<17}{language} d", dates.coded(Dialect::Marc21), "")
}

fn title(record: &Record, has_main_author: bool, marc: &mut marc::Record) {
    let skipped =
        u32::try_from(article(record).chars().count()).ok().and_then(|count| char::from_digit(count, 10));
    let indicators = [if has_main_author { '1' } else { '0' }, skipped.unwrap_or('0')];
    let responsibility =
        [&record.first_responsibility[..], &record.other_responsibility].concat().join(" ; ");
    let subtitle = record.subtitle.as_deref().unwrap_or_default();
    marc.push_data(
        Tag::new(245),
        indicators,
        [('a', record.title.as_str()), ('b', subtitle), ('c', &responsibility)],
    );
}

fn subject(subject: &str, record: &Record, marc: &mut marc::Record) {
    let Heading { elements, is_place, scheme, address } = Heading::of(subject, record);
    if scheme == authority::DEWEY {
        return marc.push_data(Tag::new(82), ['0', '4'], [('a', subject)]);
    }
    let (list, named) = match authority::SCHEMES.iter().find(|(_, known)| *known == scheme) {
        Some((indicator, _)) => (*indicator, ""),
        None if scheme.is_empty() => ('4', ""),
        None => ('7', scheme),
    };
    let subfields = elements.into_iter().chain([('2', named), ('0', address)]);
    marc.push_data(Tag::new(if is_place { 651 } else { 650 }), [' ', list], subfields);
}

fn author(author: &Author, is_main_entry: bool, marc: &mut marc::Record) {
    let (kind, form, term_code) = match author.kind {
        AuthorKind::Person if author.name.contains(", ") => (0, '1', 'e'),
        AuthorKind::Person => (0, '0', 'e'),
        AuthorKind::Family => (0, '3', 'e'),
        AuthorKind::Body => (10, '2', 'e'),
        AuthorKind::Meeting => (11, '2', 'j'),
    };
    let [dates, number] =
        [&author.dates, &author.authority_id].map(|value| value.as_deref().unwrap_or_default());
    let address = author.authority_url.as_ref().map_or("", |link| link.as_str());
    let is_code = |relator: &&String| relator.bytes().all(|byte| byte.is_ascii_digit());
    let terms =
        author.relators.iter().filter(|relator| !is_code(relator)).map(|words| (term_code, words.as_str()));
    let codes = author.relators.iter().filter(is_code).map(|code| relators::to_marc21(code).unwrap_or("oth"));
    // Without a relator, an added entry is a co-author.
    let contributor = (author.role == AuthorRole::Secondary && author.relators.is_empty()).then_some("ctb");
    let codes = codes.chain(contributor).map(|code| ('4', code));
    let subfields = [('a', author.name.as_str()), ('d', dates)].into_iter().chain(terms).chain(codes);
    let tag = Tag::new(kind + if is_main_entry { 100 } else { 700 });
    marc.push_data(tag, [form, ' '], subfields.chain([('0', number), ('1', address)]));
}
