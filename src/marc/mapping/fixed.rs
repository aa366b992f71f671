//! The codes and numbers that only MARC 21 has: 008, 0XX, and its rights and holdings.

use super::coded::{self, unknown};
use super::reading::{Reading, add};
use super::rule::{List, TextKind, Use};
use crate::marc::{self, countries};
use crate::record::{
    Coded, Country, Field, Holding, Language, Link, ObjectType, Rights, RightsStatement, text,
};

/// 008's country and language. Its dates are read with the printed ones.
pub fn elements(reading: &mut Reading, field: marc::Field) -> Use {
    let code = |at: usize| {
        let code = field.value().get(at..field.value().len().min(at + 3))?;
        Some(code.trim_matches(|c: char| !c.is_ascii_alphabetic())).filter(|code| code.len() > 1)
    };
    code(15).into_iter().for_each(|code| add_country(reading, code));
    if let Some(code) = code(35).filter(|code| code.len() == 3) {
        match Language::parse(code) {
            Some(language) => text::push_new(&mut reading.incoming.record.languages, language),
            None => reading.incoming.findings.push(unknown(Field::Languages, code)),
        }
    }
    Use::Taken
}

/// 044: MARC's codes in $a, and ISO's in $c.
pub fn countries(reading: &mut Reading, field: marc::Field) -> Use {
    field.all('a').for_each(|code| add_country(reading, code.trim()));
    for country in field.all('c').filter_map(|code| Country::parse(code.split('-').next()?)) {
        text::push_new(&mut reading.incoming.record.countries, country);
    }
    Use::Taken
}

fn add_country(reading: &mut Reading, code: &str) {
    let code = code.to_ascii_lowercase();
    match countries::from_marc21(&code) {
        Some(country) => text::push_new(&mut reading.incoming.record.countries, country),
        None if countries::NONE.contains(&code.as_str()) => {}
        None => reading.incoming.findings.push(unknown(Field::Countries, &code)),
    }
}

/// 040. Some type the language as an abbreviation, such as `port.`
pub fn cataloguing_source(reading: &mut Reading, field: marc::Field) -> Use {
    let language =
        field.get('b').and_then(|code| Language::parse(code).or_else(|| Language::parse(code.get(..3)?)));
    reading.incoming.record.cataloguing_language = language.filter(|language| language.is_specific());
    reading.incoming.agency = field.get('a').map(text::clean);
    Use::Taken
}

pub fn isbn(reading: &mut Reading, field: marc::Field) -> Use {
    numbers(reading, List::Isbns, field)
}

pub fn issn(reading: &mut Reading, field: marc::Field) -> Use {
    numbers(reading, List::Issns, field)
}

pub fn ismn(reading: &mut Reading, field: marc::Field) -> Use {
    numbers(reading, List::Ismns, field)
}

fn numbers(reading: &mut Reading, list: List, field: marc::Field) -> Use {
    let uses = field.all('a').map(|raw| reading.add(list, without_qualifier(&text::clean(raw)).to_owned()));
    uses.max().unwrap_or(Use::Spare)
}

/// `9780306406157 (pbk.) :`. A number may have spaces in it until it is long enough to be whole.
fn without_qualifier(value: &str) -> &str {
    let Some(start) = value.find(|c: char| c.is_ascii_digit()) else { return "" };
    let start = ["M-", "M"].iter().find_map(|m| Some(value[..start].strip_suffix(m)?.len())).unwrap_or(start);
    let number = &value[start..];
    let first_word = number.split(' ').next().unwrap_or_default();
    let has_spaces = first_word.bytes().filter(u8::is_ascii_digit).count() < 7;
    let is_part = |c: char| c.is_ascii_digit() || "XxM-".contains(c) || c == ' ' && has_spaces;
    number[..number.find(|c| !is_part(c)).unwrap_or(number.len())].trim_end()
}

/// 540: conditions of use in words, and an address that may be a rights statement.
pub fn terms_of_use(reading: &mut Reading, field: marc::Field) -> Use {
    // Beside a statement, $f only names it.
    let has_statement = field.all('u').any(|address| RightsStatement::parse(address).is_some());
    let words = field.subfields().filter(|(code, _)| *code != 'f' || !has_statement);
    let mut terms = reading.style(TextKind::Sentence).join("$3: $a. $*", words);
    let mut used = Use::Spare;
    for address in field.all('u') {
        match (RightsStatement::parse(address), Link::parse(address)) {
            (Some(statement), _) => {
                reading.incoming.stated.rights_statement.get_or_insert(statement);
                used = Use::Taken;
            }
            (None, Some(link)) => terms.extend([if terms.is_empty() { "" } else { " " }, link.as_str()]),
            (None, None) => {}
        }
    }
    reading.add(List::RightsNotes, terms).max(used)
}

/// 852.
pub fn location(reading: &mut Reading, field: marc::Field) -> Use {
    let join = |codes: &str, separator| {
        let parts =
            field.subfields().filter(|(code, _)| codes.contains(*code)).map(|(_, raw)| text::clean(raw));
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
    };
    let holding = Holding { library: join("ab", ", "), call_number: join("khijm", " ") };
    Use::taken_if(add(&mut reading.incoming.record.holdings, holding))
}

/// 958 is a local field, which other libraries use for other things.
pub fn status(reading: &mut Reading, field: marc::Field) -> Use {
    let is_rnods = field.get('b').and_then(Rights::parse).is_some()
        || field.get('c').and_then(ObjectType::parse).is_some();
    if is_rnods { coded::status(reading, field) } else { Use::Unread }
}
