//! Other works that a record names: its series, its parent, its parts and its relatives.

use super::punctuation::without_final_stop;
use super::reading::{REPEAT_WINDOW, Reading, add};
use super::relation::Relation;
use super::rule::{List, Pattern, TextKind, Use};
use super::{marc21, title, unimarc};
use crate::marc::{Dialect, Field};
use crate::record::{Parent, Series, text};

/// So many links to one level are a list of the record's own parts.
const MANY: usize = 3;

#[derive(Default)]
pub struct Pending {
    prints_series: bool,
    /// Whether 462 and 463 point down, once it has been asked.
    points_down: Option<bool>,
}

pub fn series(reading: &mut Reading, pattern: Pattern, field: Field) -> Use {
    let mut title = reading.phrase().join(pattern, field.subfields());
    title.truncate(without_final_stop(&title).len());
    reading.related.prints_series |= !title.is_empty();
    add_series(reading, title, field)
}

pub fn series_entry(reading: &mut Reading, pattern: Pattern, field: Field) -> Use {
    match reading.related.prints_series {
        true => Use::Spare,
        false => add_series(reading, linked_title(reading, pattern, field), field),
    }
}

fn add_series(reading: &mut Reading, title: String, field: Field) -> Use {
    if title.is_empty() {
        return Use::Unread;
    }
    let number = text::non_empty(reading.phrase().join(", $v", field.subfields()));
    Use::taken_if(add(&mut reading.incoming.record.series, Series { title, number }))
}

/// UNIMARC's 461 to 463. The record of a whole set uses the lower two to list its volumes.
pub fn level(reading: &mut Reading, field: Field) -> Use {
    let marc = reading.marc;
    let lists_parts = || {
        let is_top = marc.leader()[8] == b'1';
        marc.field(461).is_none() && (is_top || marc.all(462).count().max(marc.all(463).count()) >= MANY)
    };
    if *reading.related.points_down.get_or_insert_with(lists_parts) {
        return piece(reading, field);
    }
    let subfield =
        |wanted| standard(field, Dialect::Unimarc).find(|(code, _)| *code == wanted).map(|(_, raw)| raw);
    if reading.incoming.record.parents.is_empty() {
        reading.title.parent_filing = subfield('t').and_then(|raw| title::filed(reading.phrase(), raw));
    }
    add_parent(reading, "$t. $h. $i", ", $v", subfield('0'), field)
}

/// MARC 21's 773. A number counts only if it is one of the record's own system.
pub fn host(reading: &mut Reading, field: Field) -> Use {
    let system = reading.marc.field(3).map(|field| field.value().trim());
    let number = field.all('w').find_map(|raw| match raw.trim().strip_prefix('(') {
        Some(rest) => rest.split_once(')').filter(|(own, _)| Some(*own) == system).map(|(_, number)| number),
        None => Some(raw),
    });
    let pattern = if field.get('t').is_some() { "$t" } else { "$s. $p" };
    add_parent(reading, pattern, ", $g", number, field)
}

fn add_parent(
    reading: &mut Reading,
    title: Pattern,
    part: Pattern,
    number: Option<&str>,
    field: Field,
) -> Use {
    let title = linked_title(reading, title, field);
    if title.is_empty() {
        return Use::Unread;
    }
    let part = text::non_empty(reading.phrase().join(part, field.subfields()));
    let origin_id = number.map(text::clean).and_then(text::non_empty);
    Use::taken_if(add(&mut reading.incoming.record.parents, Parent { title, part, origin_id }))
}

/// Many systems put a linked title in $a, which is meant for its author.
fn linked_title(reading: &Reading, pattern: Pattern, field: Field) -> String {
    let subfields = || standard(field, reading.dialect);
    let has_title = subfields().any(|(code, raw)| code == 't' && !raw.trim().is_empty());
    let as_title = |(code, raw)| (if code == 'a' && !has_title { 't' } else { code }, raw);
    let mut title = match pattern.starts_with("$t") {
        true => reading.phrase().join(pattern, subfields().map(as_title)),
        false => reading.phrase().join(pattern, subfields()),
    };
    if title.is_empty() {
        title = reading.phrase().join("$a", subfields());
    }
    title.truncate(without_final_stop(&title).len());
    title
}

/// UNIMARC's 464.
pub fn piece(reading: &mut Reading, field: Field) -> Use {
    let piece = reading.phrase().join(unimarc::LINKED, standard(field, Dialect::Unimarc));
    reading.add(List::Contents, piece)
}

/// A MARC 21 added entry for a work, which the second indicator may say is contained in this one.
pub fn work(reading: &mut Reading, field: Field) -> Use {
    let work = reading.phrase().join(marc21::WORK, field.subfields());
    match field.indicators()[1] {
        '2' if reading
            .incoming
            .record
            .contents
            .iter()
            .take(REPEAT_WINDOW)
            .any(|note| note.contains(&work)) =>
        {
            Use::Spare
        }
        '2' => reading.add(List::Contents, work),
        _ => add_note(reading, Relation::Other, &work, field),
    }
}

pub fn note(reading: &mut Reading, relation: Relation, field: Field) -> Use {
    let pattern = match reading.dialect {
        Dialect::Unimarc => unimarc::LINKED,
        Dialect::Marc21 => marc21::LINKED,
    };
    let work = reading.style(TextKind::Sentence).join(pattern, standard(field, reading.dialect));
    add_note(reading, relation, &work, field)
}

/// Where the work was made, performed or recorded.
pub fn place(reading: &mut Reading, field: Field) -> Use {
    let pattern = match reading.dialect {
        Dialect::Unimarc => ", $a, $b, $c, $d, $k, $e, $f - $i, $g, $h",
        Dialect::Marc21 => ", $a, $b, $c, $d, $f, $g, $h ($e)",
    };
    let place = reading.phrase().join(pattern, field.subfields());
    add_note(reading, Relation::AssociatedPlace, &place, field)
}

/// MARC 21 may name the relation itself, in $i.
fn add_note(reading: &mut Reading, relation: Relation, related: &str, field: Field) -> Use {
    if related.is_empty() {
        return Use::Unread;
    }
    let own_words = field.get('i').filter(|_| reading.dialect == Dialect::Marc21);
    let own_words = own_words.map(|raw| reading.phrase().value(raw)).and_then(text::non_empty);
    let words =
        own_words.as_deref().unwrap_or(relation.in_words(reading.incoming.record.cataloguing_language));
    reading.add(List::Notes, [words, ": ", related].concat())
}

/// A link's subfields. UNIMARC may embed whole fields after `$1`; theirs are given the standard codes.
fn standard(field: Field<'_>, dialect: Dialect) -> impl Iterator<Item = (char, &str)> {
    let mut embedded = None;
    field.subfields().filter_map(move |(code, raw)| {
        if code == '1' && dialect == Dialect::Unimarc {
            embedded = raw.get(..3).and_then(|tag| tag.parse::<u16>().ok());
            return (embedded == Some(1)).then(|| ('0', &raw[3..]));
        }
        let code = match (embedded, code) {
            (None | Some(1), _) | (_, 'v') => code,
            (Some(200 | 225 | 500 | 530), 'a') => 't',
            (Some(200 | 225), 'e') => 'o',
            (Some(200), 'd') | (Some(510), 'a') => 'l',
            (Some(200 | 225 | 500), 'f' | 'g' | 'h' | 'i') => code,
            (Some(205), 'a') => 'e',
            (Some(210 | 214), 'a') => 'c',
            (Some(210 | 214), 'c') => 'n',
            (Some(210 | 214), 'd') => 'd',
            (Some(215), 'a') => 'p',
            (Some(10), 'a') => 'y',
            (Some(11), 'a') => 'x',
            (Some(700..=722), 'a' | 'b') => 'a',
            _ => return None,
        };
        Some((code, raw))
    })
}
