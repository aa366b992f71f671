//! Subject headings, with the list that each comes from.

use super::names;
use super::punctuation::append;
use super::reading::{Reading, add};
use super::rule::{List, Pattern, Use};
use crate::marc::{Dialect, Field, authority};
use crate::record::{AuthorKind, SubjectAuthority, text};

pub fn term(reading: &mut Reading, pattern: Pattern, field: Field) -> Use {
    let subject = reading.phrase().join(pattern, field.subfields());
    add_heading(reading, subject, field)
}

pub fn place(reading: &mut Reading, pattern: Pattern, field: Field) -> Use {
    let place = field.get('a').map(|raw| reading.phrase().value(raw)).unwrap_or_default();
    add(&mut reading.incoming.record.subject_places, place);
    term(reading, pattern, field)
}

pub fn name(reading: &mut Reading, kind: AuthorKind, pattern: Pattern, field: Field) -> Use {
    let (mut heading, dates) = names::name(reading.phrase(), kind, field);
    append(&mut heading, ", ", &dates.unwrap_or_default());
    // Before these, the same codes are parts of the name.
    let follows_name = |code| match reading.dialect {
        Dialect::Unimarc => "tjxyz".contains(code),
        Dialect::Marc21 => "tkvxyz".contains(code),
    };
    let rest = field.subfields().skip_while(|(code, _)| !follows_name(*code));
    let subject = reading.phrase().extend(heading, pattern, rest);
    add_heading(reading, subject, field)
}

/// A number of any other classification.
pub fn class_number(reading: &mut Reading, field: Field) -> Use {
    let pattern = if reading.dialect == Dialect::Unimarc { "$a $b $c" } else { "$a" };
    reading.each(pattern, List::Subjects, field)
}

/// Dewey numbers, without the slashes and primes that show where one may be shortened.
pub fn dewey(reading: &mut Reading, field: Field) -> Use {
    let numbers = field.all('a').map(|raw| text::clean(&raw.replace(['/', '\''], "")));
    let uses = numbers.map(|subject| {
        let scheme = Some(authority::DEWEY.to_owned());
        add_annotated(reading, SubjectAuthority { subject, address: None, scheme })
    });
    uses.max().unwrap_or(Use::Spare)
}

fn add_heading(reading: &mut Reading, subject: String, field: Field) -> Use {
    let (scheme, address) = authority::of_subject(field, reading.dialect);
    add_annotated(reading, SubjectAuthority { subject, address, scheme })
}

fn add_annotated(reading: &mut Reading, authority: SubjectAuthority) -> Use {
    if authority.address.is_none() && authority.scheme.is_none() {
        return reading.add(List::Subjects, authority.subject);
    }
    let used = reading.add(List::Subjects, authority.subject.clone());
    if used == Use::Taken {
        reading.incoming.record.subject_authorities.push(authority);
    }
    used
}
