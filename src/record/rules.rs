//! The rules that every record passes, wherever it comes from.

use super::{Cause, EuropeanaType, Field, Finding, ObjectType, Record, limits, media_type, standard_number};

pub const LONG_IDENTIFIER: Cause = Cause::error("long-identifier");

/// Records are found by their identifiers, and PostgreSQL indexes no entry over 2,704 bytes.
const MAX_IDENTIFIER_BYTES: usize = 2000;

/// Errors reject the record; warnings do not.
pub fn check(record: &Record) -> Vec<Finding> {
    let is_intention = record.object_type == ObjectType::Intention;
    let is_text = record.resource_type.europeana_type() == EuropeanaType::Text;
    let rules = [
        (record.title.is_empty(), Cause::MISSING_TITLE, Field::Title),
        (!is_intention && !record.links.reach_the_object(), Cause::MISSING_LINK, Field::OriginUrl),
        (record.year.is_none(), Cause::MISSING_YEAR, Field::Year),
        (is_text && record.languages.is_empty(), Cause::MISSING_LANGUAGE, Field::Languages),
        (!is_intention && record.links.thumbnail.is_none(), Cause::MISSING_THUMBNAIL, Field::ThumbnailUrl),
        (copy_is_web_page(record), Cause::COPY_IS_PAGE, Field::CopyUrl),
    ];
    let mut findings = Vec::new();
    for (_, cause, field) in rules.iter().filter(|(broken, ..)| *broken) {
        findings.push(cause.clone().found().about(*field));
    }
    findings.extend(long_identifier(record));
    findings.append(&mut limits::check(record));
    findings.extend(
        bad_check_digits(record)
            .map(|(field, number)| Cause::BAD_CHECK_DIGIT.found().about(field).with_detail(number)),
    );
    findings
}

pub fn is_too_long_an_identifier(identifier: &str) -> bool {
    identifier.len() > MAX_IDENTIFIER_BYTES
}

fn long_identifier(record: &Record) -> Option<Finding> {
    let identifiers = [(Field::OaiId, &record.oai_id), (Field::OriginId, &record.origin_id)];
    let (field, _) =
        identifiers.iter().find(|(_, id)| id.as_deref().is_some_and(is_too_long_an_identifier))?;
    Some(LONG_IDENTIFIER.found().about(*field).with_detail(MAX_IDENTIFIER_BYTES.to_string()))
}

fn copy_is_web_page(record: &Record) -> bool {
    record.links.copy.as_ref().is_some_and(|link| {
        let is_site_root = link.path().len() <= 1 && !link.as_str().contains('?');
        let types = [record.links.copy_type.as_deref(), link.media_type()];
        is_site_root || types.into_iter().flatten().any(media_type::is_web_page)
    })
}

fn bad_check_digits(record: &Record) -> impl Iterator<Item = (Field, &String)> {
    type Read = fn(&str) -> Option<String>;
    let kinds: [(Field, &[String], Read); 3] = [
        (Field::Isbns, &record.isbns, standard_number::isbn),
        (Field::Issns, &record.issns, standard_number::issn),
        (Field::Ismns, &record.ismns, standard_number::ismn),
    ];
    kinds.into_iter().flat_map(|(field, numbers, read)| {
        numbers.iter().filter(move |number| read(number).is_none()).map(move |number| (field, number))
    })
}
