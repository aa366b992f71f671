//! Headings built from parts: the names of authors (7XX), and subjects (600 to 608).

use super::add;
use super::punctuation::{append, value};
use crate::marc;
use crate::record::{Author, AuthorKind, AuthorRole, Record, text};

pub fn author(tag: u16, field: marc::Field, record: &mut Record) {
    let kind = match tag / 10 {
        70 => AuthorKind::Person,
        71 => body_or_meeting(field),
        _ => AuthorKind::Family,
    };
    let role = match tag % 10 {
        0 => AuthorRole::Main,
        1 => AuthorRole::CoAuthor,
        _ => AuthorRole::Secondary,
    };
    let (name, dates) = name(kind, field);
    if name.is_empty() {
        return;
    }
    let is_same = |other: &&mut Author| {
        (other.kind, other.role, &other.name, &other.dates) == (kind, role, &name, &dates)
    };
    let relators = field.all('4').map(value);
    match record.authors.iter_mut().take(super::REPEAT_WINDOW).find(is_same) {
        Some(earlier) => relators.for_each(|relator| add(&mut earlier.relators, relator)),
        None => {
            let mut author = Author { kind, role, name, dates, ..Author::default() };
            relators.for_each(|relator| add(&mut author.relators, relator));
            record.authors.push(author);
        }
    }
}

pub fn subject(tag: u16, field: marc::Field, record: &mut Record) {
    let named = |kind| {
        let (mut heading, dates) = name(kind, field);
        append(&mut heading, ", ", &dates.unwrap_or_default());
        heading
    };
    let mut subject = match tag {
        600 => named(AuthorKind::Person),
        601 => named(body_or_meeting(field)),
        602 => named(AuthorKind::Family),
        // An author and a title, often as embedded fields: the name's parts, then a second $a or a $t.
        604 => joined(field, |code| {
            [('a', ". "), ('b', ", "), ('f', ", ")].into_iter().find(|part| part.0 == code).map(|part| part.1)
        }),
        605 => joined(field, |code| matches!(code, 'a' | 'h' | 'i').then_some(". ")),
        _ => joined(field, |code| (code == 'a').then_some(" -- ")),
    };
    if tag == 607 {
        add(&mut record.subject_places, field.get('a').map(value).unwrap_or_default());
    }
    for (code, raw) in field.subfields() {
        match code {
            't' => append(&mut subject, ". ", &value(raw)),
            'j' | 'x' | 'y' | 'z' => append(&mut subject, " -- ", value(raw).trim_start_matches("-- ")),
            _ => {}
        }
    }
    add(&mut record.subjects, subject);
}

fn body_or_meeting(field: marc::Field) -> AuthorKind {
    if field.indicators()[0] == '1' { AuthorKind::Meeting } else { AuthorKind::Body }
}

/// The subfields that have a separator, in the order they stand.
fn joined(field: marc::Field, separator: impl Fn(char) -> Option<&'static str>) -> String {
    let mut text = String::new();
    for (code, raw) in field.subfields() {
        if let Some(separator) = separator(code) {
            append(&mut text, separator, &value(raw));
        }
    }
    text
}

/// The heading, and apart from it the dates of a person or family.
fn name(kind: AuthorKind, field: marc::Field) -> (String, Option<String>) {
    let mut name = String::new();
    let parts = |code| field.all(code).map(part).filter(|part| !part.is_empty());
    match kind {
        // $a, $b $d, $c
        AuthorKind::Person => {
            for (code, separator) in [('a', ", "), ('b', ", "), ('d', " "), ('c', ", ")] {
                parts(code).for_each(|part| append(&mut name, separator, &part));
            }
        }
        AuthorKind::Family => parts('a').for_each(|part| append(&mut name, ", ", &part)),
        // $a. $b ($c), then for a meeting ($d : $f : $e). A qualifier stays with what it qualifies.
        AuthorKind::Body | AuthorKind::Meeting => {
            let mut qualifiers = String::new();
            for (code, raw) in field.subfields() {
                match code {
                    'a' | 'b' => {
                        qualify(&mut name, &mut qualifiers);
                        append(&mut name, ". ", &value(raw));
                    }
                    'c' => append(&mut qualifiers, " ; ", &part(raw)),
                    _ => {}
                }
            }
            qualify(&mut name, &mut qualifiers);
            ['d', 'f', 'e']
                .into_iter()
                .flat_map(parts)
                .for_each(|part| append(&mut qualifiers, " : ", &part));
            qualify(&mut name, &mut qualifiers);
            return (name, None);
        }
    }
    (name, parts('f').next())
}

fn qualify(name: &mut String, qualifiers: &mut String) {
    if !name.is_empty() && !qualifiers.is_empty() {
        name.extend([" (", qualifiers, ")"]);
    }
    qualifiers.clear();
}

/// A part of a name, without the commas and brackets that the source put round it.
fn part(raw: &str) -> String {
    let whole = value(raw);
    let mut part = whole.trim_start_matches([',', ' ']);
    for (open, close) in [('(', ')'), ('<', '>'), ('[', ']')] {
        let unclosed = part.strip_suffix(['.']).filter(|rest| rest.ends_with(close)).unwrap_or(part);
        part = match (unclosed.strip_prefix(open), unclosed.strip_suffix(close)) {
            (Some(inside), Some(_)) if inside.find(close) == Some(inside.len() - 1) => {
                &inside[..inside.len() - 1]
            }
            // The brackets may open in one subfield and close in a later one.
            (Some(inside), _) if !inside.contains(close) => inside,
            (None, Some(inside)) if !inside.contains(open) => inside,
            _ => part,
        };
    }
    if part.len() == whole.len() { whole } else { super::punctuation::without_isbd(text::clean(part)) }
}
