//! Where, by whom and when a work was published or printed.

use super::punctuation::without_brackets;
use super::reading::{Reading, add};
use super::relation::Relation;
use super::rule::{Stage, Use};
use crate::marc::Field;
use crate::record::text;

/// "No place", "no publisher" and "no date", folded.
#[rustfmt::skip]
const UNKNOWN: &[&str] = &[
    "s l", "s n", "s d", "s e", "s ed", "s i", "sl", "sn", "sd", "n p", "n d", "o o", "o v", "o j", "z p", "z n", "b m",
    "b n", "б м", "б и", "б г", "h mo l", "sine loco", "sine nomine", "sem local", "sem lugar", "sem nome",
    "sem editor", "sem editora", "sem data", "sin lugar", "sin editor", "sin nombre", "sense lloc", "sense nom",
    "sans lieu", "sans nom", "no place", "no publisher", "editeur inconnu", "lieu de publication inconnu",
];

/// What RDA's sentences for the same have in common: "[publisher not identified]".
#[rustfmt::skip]
const UNIDENTIFIED: &[&str] =
    &["not identified", "nao identificad", "no identifica", "non identifi", "nicht ermittelbar", "neni znam"];

/// What stands in where the publication's own place or date is missing.
#[derive(Default)]
pub struct Pending {
    places: Vec<String>,
    dates: Vec<String>,
    copyright_dates: Vec<String>,
}

pub fn read(reading: &mut Reading, stage: Stage, [place, name, date]: [char; 3], field: Field) -> Use {
    let style = reading.phrase();
    let (record, pending) = (&mut reading.incoming.record, &mut reading.imprint);
    let (mut used, mut in_brackets) = (Use::Spare, false);
    for (code, raw) in field.subfields().filter(|(code, _)| [place, name, date].contains(code)) {
        let mut value = style.value(raw);
        if stage == Stage::Manufacture {
            value = without_brackets(&value, &[('(', ')')]).to_owned();
        }
        close_brackets(&mut value, &mut in_brackets);
        if code != date && is_unknown(&value) {
            continue;
        }
        let (list, is_own) = match stage {
            Stage::Publication if code == place => (&mut record.places, true),
            Stage::Publication if code == name => (&mut record.publishers, true),
            Stage::Publication => (&mut record.printed_dates, true),
            Stage::Manufacture if code == place => (&mut pending.places, true),
            Stage::Manufacture if code == name => (&mut record.printers, true),
            Stage::Manufacture => (&mut pending.dates, false),
            Stage::Copyright if code == date => (&mut pending.copyright_dates, false),
            Stage::Copyright => continue,
        };
        used = Use::taken_if(add(list, value) && is_own).max(used);
    }
    used
}

pub fn finish(reading: &mut Reading) {
    let Pending { places, dates, copyright_dates } = std::mem::take(&mut reading.imprint);
    let record = &mut reading.incoming.record;
    if record.places.is_empty() {
        record.places = places;
    } else if places.iter().any(|place| !record.places.contains(place)) {
        let words = Relation::PlaceOfManufacture.in_words(record.cataloguing_language);
        add(&mut record.notes, format!("{words}: {}", places.join(" ; ")));
    }
    for stand_in in [copyright_dates, dates].into_iter().filter(|dates| !dates.is_empty()) {
        if record.printed_dates.iter().all(|date| is_unknown(date)) {
            record.printed_dates = stand_in;
        }
    }
}

/// Gives each subfield its own pair of the brackets that span several.
fn close_brackets(value: &mut String, in_brackets: &mut bool) {
    if value.is_empty() {
        return;
    }
    let is_bracket = |byte: &u8| matches!(byte, b'[' | b']');
    let first = value.bytes().find(is_bracket);
    if first == Some(b']') || *in_brackets && first.is_none() {
        value.insert(0, '[');
    }
    *in_brackets = value.bytes().rfind(is_bracket) == Some(b'[');
    if *in_brackets {
        value.push(']');
    }
}

fn is_unknown(value: &str) -> bool {
    // Folding is dear, and nearly every value is a plain name.
    let is_short_form = value.len() <= 14 && value.contains(['.', '/']);
    let opens_so = ["sem ", "sin", "sans ", "sense "]
        .iter()
        .any(|word| value.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word)));
    if !(value.starts_with('[') || is_short_form || opens_so || value.contains("dentifi")) {
        return false;
    }
    value.split([':', ';', ',']).map(text::fold).all(|folded| {
        UNKNOWN.contains(&folded.as_str()) || UNIDENTIFIED.iter().any(|words| folded.contains(words))
    })
}
