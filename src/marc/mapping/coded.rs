//! Coded data: the leader and the languages of both formats, UNIMARC's 100 and 102, and RNOD's own 9XX.

use super::reading::{Reading, add};
use super::rule::{List, Use};
use crate::marc::{self, Dialect, conventions};
use crate::record::{
    Cause, Coded, Country, Field, Finding, Holding, Incoming, Language, Level, ResourceType, text,
};

const UNKNOWN_TYPE: Cause = Cause::warning("unknown-leader-type");

pub fn leader(reading: &mut Reading) {
    let [kind, level] = [6, 7].map(|at| reading.marc.leader()[at].to_ascii_lowercase());
    let text = if level == b's' { ResourceType::Serial } else { ResourceType::Book };
    let incoming = &mut reading.incoming;
    incoming.record.level = if level == b'c' { Level::Collection } else { Level::Item };
    incoming.record.resource_type = match (kind, reading.dialect) {
        (b'a' | b'b' | b'l', _) | (b't' | b'm', Dialect::Marc21) => text,
        (b'k', _) => ResourceType::Image,
        (b'e' | b'f', _) => ResourceType::Map,
        (b'c' | b'd', _) => ResourceType::Score,
        (b'j', _) => ResourceType::Music,
        (b'i', _) => ResourceType::Sound,
        (b'g' | b'm', _) | (b'o', Dialect::Marc21) => ResourceType::Video,
        (b'r', _) => ResourceType::Object,
        (other, _) => {
            let shown = if other == b' ' { '#' } else { char::from(other) };
            let finding = UNKNOWN_TYPE.found().about(Field::ResourceType).at("LDR/06");
            incoming.findings.push(finding.with_detail(shown.to_string()));
            incoming.type_is_presumed = true;
            ResourceType::Book
        }
    };
}

/// The cataloguing language, at 100$a/22-24. A catalogue's web page collapses the blanks before it, but
/// it still follows the "modified record" digit.
pub fn general_data(reading: &mut Reading, field: marc::Field) -> Use {
    let general = field.get('a').unwrap_or_default();
    let language_at = |at: usize| {
        let code =
            general.get(at..at + 3).filter(|code| code.bytes().all(|byte| byte.is_ascii_lowercase()))?;
        Language::parse(code).filter(|language| language.is_specific())
    };
    let after_digit = |at: &usize| matches!(general.as_bytes().get(at - 1), Some(b'0' | b'1'));
    reading.incoming.record.cataloguing_language = match general.contains("  ") || general.len() >= 36 {
        true => language_at(22),
        false => (15..=22).rev().filter(after_digit).find_map(language_at),
    };
    Use::Taken
}

/// 101 $a, or 041 $a with the $d of what is sung or spoken.
pub fn languages(reading: &mut Reading, field: marc::Field) -> Use {
    // Our exports must have a 101, and mark the one that stands for no language.
    let is_placeholder = reading.is_export && field.indicators()[0] == conventions::FILL;
    let is_spoken = |code| code == 'd' && reading.dialect == Dialect::Marc21;
    let values = field.subfields().filter(|&(code, _)| code == 'a' || is_spoken(code));
    let Incoming { record, findings, .. } = &mut reading.incoming;
    let (first, count) = (record.languages.first().copied(), record.languages.len());
    for code in values.flat_map(|(_, value)| codes(value, 3)) {
        let one = Language::parse(code);
        let several = if one.is_none() { run_together(code) } else { None };
        if one.is_none() && several.is_none() {
            findings.push(unknown(Field::Languages, code));
        }
        for language in one.into_iter().chain(several.into_iter().flatten()) {
            if !(is_placeholder && language == Language::UNKNOWN) {
                text::push_new(&mut record.languages, language);
            }
        }
    }
    // 008 says only "several", where 041 names them.
    if reading.dialect == Dialect::Marc21 && record.languages.len() > 1 && record.languages[0].code() == "mul"
    {
        record.languages.remove(0);
    }
    Use::taken_if(
        record.languages.len() != count || record.languages.first().copied() != first || is_placeholder,
    )
}

/// `porlat`.
fn run_together(codes: &str) -> Option<Vec<Language>> {
    let language = |code: &[u8]| Language::parse(str::from_utf8(code).ok().filter(|code| code.len() == 3)?);
    codes.as_bytes().chunks(3).map(language).collect()
}

pub fn countries(reading: &mut Reading, field: marc::Field) -> Use {
    let Incoming { record, findings, .. } = &mut reading.incoming;
    // UNIMARC's own codes for an unknown country and for several.
    let names_one = |code: &&str| !code.eq_ignore_ascii_case("XX") && !code.eq_ignore_ascii_case("ZZ");
    for code in field.all('a').flat_map(|value| codes(value, 2)).filter(names_one) {
        match Country::parse(code) {
            Some(country) => text::push_new(&mut record.countries, country),
            None => findings.push(unknown(Field::Countries, code)),
        }
    }
    Use::Taken
}

/// The codes in a subfield, also where several of this length share one. Fill characters say nothing.
fn codes(value: &str, length: usize) -> impl Iterator<Item = &str> {
    const SEPARATORS: [char; 4] = [' ', ',', ';', '/'];
    let is_list = value.split(SEPARATORS).all(|code| code.len() <= length);
    let codes = value.split(move |c| is_list && SEPARATORS.contains(&c));
    codes.map(str::trim).filter(|code| code.chars().any(char::is_alphanumeric))
}

/// 206, in words or in its newer subfields.
pub fn scale(reading: &mut Reading, field: marc::Field) -> Use {
    match reading.is_export && field.get('a') == Some(conventions::NO_SCALE) {
        true => Use::Taken,
        false => reading.one("$a, $b ; $c ($d) ($e) ; $f", List::Numberings, field),
    }
}

/// 801, which stays the source's own.
pub fn originating_source(reading: &mut Reading, field: marc::Field) -> Use {
    let agency = &mut reading.incoming.agency;
    *agency = agency.take().or_else(|| field.get('b').map(text::clean));
    Use::Spare
}

/// 958: the owner, rights, object type and Europeana flag.
pub fn status(reading: &mut Reading, field: marc::Field) -> Use {
    let Incoming { stated, findings, entity_name, .. } = &mut reading.incoming;
    *entity_name = entity_name.take().or_else(|| field.get('a').map(text::clean));
    stated.rights = stated.rights.or_else(|| listed(field.get('b')?, Field::Rights, findings));
    stated.object_type = stated.object_type.or_else(|| listed(field.get('c')?, Field::ObjectType, findings));
    let flag = field.get('d').map(text::clean);
    if let Some(flag) = flag.as_deref().filter(|flag| !matches!(*flag, "0" | "1")) {
        findings.push(unknown(Field::Europeana, flag));
    }
    stated.europeana = Some(stated.europeana == Some(true) || flag.as_deref() == Some("1"));
    Use::Taken
}

/// 966: a holding for each call number, since a copy in several volumes has several.
pub fn call_numbers(reading: &mut Reading, field: marc::Field) -> Use {
    let library = field.get('l').map(text::clean).unwrap_or_default();
    let call_numbers = field.all('s').map(text::clean).filter(|number| !number.is_empty());
    let mut is_new = false;
    for call_number in call_numbers.chain(field.get('s').is_none().then(String::new)) {
        is_new |=
            add(&mut reading.incoming.record.holdings, Holding { library: library.clone(), call_number });
    }
    Use::taken_if(is_new)
}

fn listed<T: Coded>(typed: &str, field: Field, findings: &mut Vec<Finding>) -> Option<T> {
    let value = T::parse(typed);
    findings.extend(value.is_none().then(|| unknown(field, typed)));
    value
}

pub fn unknown(field: Field, typed: &str) -> Finding {
    Cause::UNKNOWN_VALUE.found().about(field).with_detail(typed)
}
