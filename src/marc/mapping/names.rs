//! The names of people and bodies, built from their parts, and what each did.

use super::joining::Style;
use super::punctuation::{append, without_brackets, without_isbd};
use super::reading::{REPEAT_WINDOW, Reading, add};
use super::related;
use super::rule::Use;
use crate::marc::{Dialect, Field, authority, relators};
use crate::record::{Author, AuthorKind, AuthorRole, Year, text};

/// Where a format keeps the parts of a name.
struct Codes {
    /// In the order in which they are shown, each after its separator. `(` encloses the part.
    person: &'static [(char, &'static str)],
    family: &'static [(char, &'static str)],
    dates: char,
    /// A body and the units under it.
    body_units: &'static [(char, &'static str)],
    meeting_units: &'static [(char, &'static str)],
    /// Follows the unit that it qualifies, in parentheses.
    qualifier: char,
    /// A meeting's number, date and place.
    meeting: [char; 3],
}

const UNIMARC: Codes = Codes {
    person: &[('a', ", "), ('b', ", "), ('g', "("), ('d', " "), ('c', ", ")],
    family: &[('a', ", "), ('c', "("), ('d', "(")],
    dates: 'f',
    body_units: &[('a', ". "), ('b', ". "), ('g', ", "), ('h', " ")],
    meeting_units: &[('a', ". "), ('b', ". "), ('g', ", "), ('h', " ")],
    qualifier: 'c',
    meeting: ['d', 'f', 'e'],
};

const MARC21: Codes = Codes {
    person: &[('a', ", "), ('q', "("), ('b', " "), ('c', ", "), ('j', ", ")],
    family: &[('a', ", "), ('c', "(")],
    dates: 'd',
    body_units: &[('a', ". "), ('b', ". ")],
    meeting_units: &[('a', ". "), ('q', ". "), ('e', ". ")],
    qualifier: 'g',
    meeting: ['n', 'd', 'c'],
};

pub fn author(reading: &mut Reading, kind: AuthorKind, role: AuthorRole, field: Field) -> Use {
    let dialect = reading.dialect;
    if dialect == Dialect::Marc21 && role != AuthorRole::Main && field.get('t').is_some() {
        return related::work(reading, field);
    }
    let (name, dates) = name(reading.phrase(), kind, field);
    if name.is_empty() {
        return Use::Spare;
    }
    let (authority_id, authority_url) = authority::of_name(field, dialect);
    let mut author = Author { kind, role, name, dates, relators: Vec::new(), authority_id, authority_url };
    match dialect {
        Dialect::Unimarc => {
            field.all('4').for_each(|raw| _ = add(&mut author.relators, reading.phrase().value(raw)))
        }
        Dialect::Marc21 => read_roles(reading.phrase(), field, &mut author),
    }

    let record = &mut reading.incoming.record;
    let is_owner = |code: &String| relators::OWNERS.contains(&code.as_str());
    if !reading.is_export && author.relators.iter().any(is_owner) {
        add(&mut record.provenances, author.heading());
        author.relators.retain(|code| !is_owner(code));
        if author.relators.is_empty() {
            return Use::Taken;
        }
    }
    let is_same = |other: &&mut Author| {
        (other.kind, other.role, &other.name, &other.dates)
            == (kind, author.role, &author.name, &author.dates)
    };
    match record.authors.iter_mut().take(REPEAT_WINDOW).find(is_same) {
        Some(earlier) => {
            author.relators.into_iter().for_each(|relator| _ = add(&mut earlier.relators, relator));
            earlier.authority_id = earlier.authority_id.take().or(author.authority_id);
            earlier.authority_url = earlier.authority_url.take().or(author.authority_url);
        }
        None => record.authors.push(author),
    }
    Use::Taken
}

/// MARC 21 has one tag for every added name, and only its relators tell a co-author from the rest.
fn read_roles(style: Style, field: Field, author: &mut Author) {
    let term_code = if author.kind == AuthorKind::Meeting { 'j' } else { 'e' };
    let codes: Vec<_> = field.all('4').filter_map(relators::from_marc21).collect();
    codes.iter().for_each(|&code| _ = add(&mut author.relators, code.to_owned()));
    let has_codes = !author.relators.is_empty();
    for term in field.all(term_code).map(|raw| part(style, raw)) {
        match relators::from_words(&term) {
            Some(code) => _ = add(&mut author.relators, code.to_owned()),
            None if has_codes => {}
            None => _ = add(&mut author.relators, term),
        }
    }
    if codes.is_empty() && author.relators.is_empty() && field.get('4').is_some() {
        author.relators.push(relators::OTHER.to_owned());
    }
    let has_role = field.get('4').or(field.get(term_code)).is_some();
    let is_author = author.relators.iter().any(|code| code == relators::AUTHOR);
    if author.role == AuthorRole::CoAuthor && has_role && !is_author {
        author.role = AuthorRole::Secondary;
    }
}

/// The heading, and apart from it the dates of a person or family. A title after the name is left out.
pub fn name(style: Style, kind: AuthorKind, field: Field) -> (String, Option<String>) {
    let is_marc21 = style.dialect == Dialect::Marc21;
    let codes = if is_marc21 { &MARC21 } else { &UNIMARC };
    let of_name: Vec<_> = field.subfields().take_while(|(code, _)| *code != 't').collect();
    let subfields = || of_name.iter().copied();
    let raws = |wanted| subfields().filter(move |(code, _)| *code == wanted).map(|(_, raw)| raw);
    let parts = |code| raws(code).map(|raw| part(style, raw)).filter(|part| !part.is_empty());
    let mut name = String::new();
    if let AuthorKind::Person | AuthorKind::Family = kind {
        for &(code, separator) in if kind == AuthorKind::Person { codes.person } else { codes.family } {
            for raw in raws(code).filter(|raw| code != 'd' || !has_year(raw)) {
                let mut part = part(style, raw);
                if separator != "(" && !(is_marc21 && code == 'c' && raw.trim_start().starts_with('(')) {
                    append(&mut name, separator, &part);
                } else if !repeats(&part, &name) {
                    qualify(&mut name, &mut part);
                }
            }
        }
        // Some put the dates in UNIMARC's $d, which is for a ruler's numeral.
        return (name, parts(codes.dates).next().or_else(|| parts('d').find(|part| has_year(part))));
    }
    let units = if kind == AuthorKind::Body { codes.body_units } else { codes.meeting_units };
    let mut qualifiers = String::new();
    for (code, raw) in subfields() {
        if let Some((_, separator)) = units.iter().find(|(unit, _)| *unit == code) {
            qualify(&mut name, &mut qualifiers);
            append(&mut name, separator, &style.value(raw));
        } else if code == codes.qualifier {
            append(&mut qualifiers, " ; ", &part(style, raw));
        }
    }
    qualify(&mut name, &mut qualifiers);
    codes.meeting.into_iter().flat_map(parts).for_each(|part| append(&mut qualifiers, " : ", &part));
    qualify(&mut name, &mut qualifiers);
    (name, None)
}

fn has_year(text: &str) -> bool {
    Year::find(text).is_some()
}

/// Some systems fill the fuller form of a name with the name itself.
fn repeats(fuller: &str, name: &str) -> bool {
    let name = text::fold(name);
    text::fold(fuller).split(' ').all(|word| name.split(' ').take(REPEAT_WINDOW).any(|known| known == word))
}

fn qualify(name: &mut String, qualifiers: &mut String) {
    if !name.is_empty() && !qualifiers.is_empty() {
        name.extend([" (", qualifiers, ")"]);
    }
    qualifiers.clear();
}

/// A part of a name, without the commas and brackets that the source put round it.
fn part(style: Style, raw: &str) -> String {
    let whole = style.value(raw);
    let part = without_brackets(whole.trim_start_matches([',', ' ']), &[('(', ')'), ('<', '>'), ('[', ']')]);
    if part.len() == whole.len() { whole } else { without_isbd(&text::clean(part)).to_owned() }
}
