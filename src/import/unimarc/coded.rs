//! The coded data: the leader, 100 to 102, and RNOD's own 958.

use crate::import::findings::UNKNOWN_TYPE;
use crate::marc;
use crate::record::{
    Cause, Coded, Country, Field, Finding, Incoming, Language, Level, Record, ResourceType, Year, text,
};

pub fn leader(leader: &[u8; 24], incoming: &mut Incoming) {
    let (kind, level) = (leader[6].to_ascii_lowercase(), leader[7].to_ascii_lowercase());
    incoming.record.level = if level == b'c' { Level::Collection } else { Level::Item };
    incoming.record.resource_type = match kind {
        b'a' | b'b' | b'l' if level == b's' => ResourceType::Serial,
        b'a' | b'b' | b'l' => ResourceType::Book,
        b'k' => ResourceType::Image,
        b'e' | b'f' => ResourceType::Map,
        b'c' | b'd' => ResourceType::Score,
        b'j' => ResourceType::Music,
        b'i' => ResourceType::Sound,
        b'g' | b'm' => ResourceType::Video,
        b'r' => ResourceType::Object,
        other => {
            let shown = if other == b' ' { '#' } else { char::from(other) };
            incoming.findings.push(
                UNKNOWN_TYPE.found().about(Field::ResourceType).at("LDR/06").with_detail(shown.to_string()),
            );
            ResourceType::Book
        }
    };
}

/// A whole year from 100$a/9-12, else from 210$d, else a partial one from either.
pub fn year(marc: &marc::Record, record: &mut Record) {
    let general = marc.field(100).and_then(|field| field.get('a')).unwrap_or_default();
    let coded = general.get(9..13).and_then(Year::parse);
    let printed = record.printed_dates.iter().filter_map(|date| Year::find(date));
    let years = coded.into_iter().chain(printed);
    record.year = years.clone().find(|year| year.is_whole()).or_else(|| years.clone().next());
}

/// 100$a/22-24. A catalogue's web page collapses the blanks before it, but it still follows the
/// "modified record" digit.
pub fn cataloguing_language(field: marc::Field, record: &mut Record) {
    let general = field.get('a').unwrap_or_default();
    let language_at = |at: usize| {
        let code =
            general.get(at..at + 3).filter(|code| code.bytes().all(|byte| byte.is_ascii_lowercase()))?;
        Language::parse(code).filter(|language| language.is_specific())
    };
    let after_digit = |at: &usize| matches!(general.as_bytes().get(at - 1), Some(b'0' | b'1'));
    record.cataloguing_language = match general.contains("  ") || general.len() >= 36 {
        true => language_at(22),
        false => (15..=22).rev().filter(after_digit).find_map(language_at),
    };
}

pub fn languages(field: marc::Field, record: &mut Record, findings: &mut Vec<Finding>) {
    for code in codes(field, 3) {
        match Language::parse(code) {
            Some(language) => text::push_new(&mut record.languages, language),
            None => findings.push(unknown(Field::Languages, code)),
        }
    }
}

pub fn countries(field: marc::Field, record: &mut Record, findings: &mut Vec<Finding>) {
    // UNIMARC's own codes for an unknown country and for several.
    let names_one = |code: &&str| !code.eq_ignore_ascii_case("XX") && !code.eq_ignore_ascii_case("ZZ");
    for code in codes(field, 2).filter(names_one) {
        match Country::parse(code) {
            Some(country) => text::push_new(&mut record.countries, country),
            None => findings.push(unknown(Field::Countries, code)),
        }
    }
}

/// The codes in $a, also where several of this length share one. Fill characters say nothing.
fn codes(field: marc::Field<'_>, length: usize) -> impl Iterator<Item = &str> {
    const SEPARATORS: [char; 4] = [' ', ',', ';', '/'];
    let values = field.all('a').flat_map(move |value| {
        let is_list = value.split(SEPARATORS).all(|code| code.len() <= length);
        value.split(move |c| is_list && SEPARATORS.contains(&c))
    });
    values.map(str::trim).filter(|code| code.chars().any(char::is_alphanumeric))
}

/// 958: the owner, rights, object type and Europeana flag.
pub fn status(field: marc::Field, incoming: &mut Incoming) {
    let Incoming { stated, findings, entity_name, .. } = incoming;
    *entity_name = entity_name.take().or_else(|| field.get('a').map(text::clean));
    stated.rights = stated.rights.or_else(|| listed(field.get('b')?, Field::Rights, findings));
    stated.object_type = stated.object_type.or_else(|| listed(field.get('c')?, Field::ObjectType, findings));
    let flag = field.get('d').map(text::clean);
    if let Some(flag) = flag.as_deref().filter(|flag| !matches!(*flag, "0" | "1")) {
        findings.push(unknown(Field::Europeana, flag));
    }
    stated.europeana = Some(stated.europeana == Some(true) || flag.as_deref() == Some("1"));
}

fn listed<T: Coded>(typed: &str, field: Field, findings: &mut Vec<Finding>) -> Option<T> {
    let value = T::parse(typed);
    findings.extend(value.is_none().then(|| unknown(field, typed)));
    value
}

fn unknown(field: Field, typed: &str) -> Finding {
    Cause::UNKNOWN_VALUE.found().about(field).with_detail(typed)
}
