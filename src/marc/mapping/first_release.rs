//! Release 0.1.0 read and wrote less of UNIMARC. Its files and its records are still about.

use std::collections::HashSet;

use super::dates::YEAR_CONFLICT;
use super::{Account, read_back};
use crate::i18n::Locale;
use crate::marc::{self, Dialect, Tag, conventions, relators};
use crate::record::{Author, Field, Finding, Record, text};

/// Whether it read this tag. It gave every other back to the owner as it came.
pub fn knew(tag: Tag) -> bool {
    tag.number().is_some_and(|tag| {
        matches!(tag, 1 | 3 | 5 | 10 | 11 | 13 | 100..=102 | 200 | 210 | 214 | 215 | 300 | 330 | 510 | 517)
            || matches!(tag, 600..=608 | 610 | 675 | 700..=702 | 710..=712 | 720..=722 | 856 | 958 | 966)
    })
}

/// What the tags that it knew say.
pub(super) fn read(marc: &marc::Record) -> Record {
    let mut known = marc::Record::new(marc.leader());
    marc.fields().filter(|field| knew(field.tag)).for_each(|field| known.push(field));
    Record { origin_id: conventions::moved_origin_id(marc), ..read_back(&known, Dialect::Unimarc) }
}

/// Whether the record has nothing in the fields that came later.
pub(super) fn could_have_stored(record: &Record) -> bool {
    use Field::*;
    let blank = Record::default();
    [
        Editions,
        Numberings,
        Printers,
        EndYear,
        Series,
        Parents,
        Contents,
        Provenances,
        OwnLanguages,
        SubjectAuthorities,
    ]
    .iter()
    .all(|field| !field.differs(record, &blank))
}

/// Whether a record that it stored still lacks all that today's rules would take from its source.
pub fn is_still_as_stored(record: &Record, source: &Account) -> bool {
    if source.dialect != Dialect::Unimarc || !could_have_stored(record) {
        return false;
    }
    let lists = |record: &Record| [&record.notes[..], &record.variant_titles, &record.subjects].concat();
    let (then, held) = (lists(&read(&source.source)), lists(record));
    let mut gains = lists(&source.record);
    gains.retain(|value| !then.contains(value));
    !(gains.is_empty() && could_have_stored(&source.record) || gains.iter().any(|value| held.contains(value)))
}

/// What one of its files lacks was not deleted by anybody, so such a file changes a field only where it
/// has a word that the stored record lacks.
pub(super) fn says_more(field: Field, file: &Record, findings: &[Finding], stored: &Record) -> bool {
    use Field::*;
    // These have since passed some of their text to one another.
    let together: &[Field] = match field {
        Title | Subtitle | FilingTitle => &[Title, Subtitle],
        Publishers => &[Publishers, Printers],
        CopyUrl | CopyType => &[CopyUrl, CopyType],
        Authors => return file.authors.iter().any(|author| !names(stored, author)),
        Year if findings.iter().any(|finding| finding.cause == YEAR_CONFLICT) => return false,
        _ => &[field],
    };
    !words(together, file).is_subset(&words(together, stored))
}

/// Whether the record names this author, though perhaps more fully or as a former owner.
fn names(record: &Record, author: &Author) -> bool {
    let heading = text::fold(&author.heading());
    let holds = |fuller: &str| {
        let fuller = text::fold(fuller);
        heading.split(' ').all(|word| fuller.split(' ').any(|known| known == word))
    };
    let is_alike = |other: &&Author| {
        let has = |code: &String| other.relators.contains(code) || relators::OWNERS.contains(&code.as_str());
        (other.kind, other.role) == (author.kind, author.role) && author.relators.iter().all(has)
    };
    record.authors.iter().filter(is_alike).any(|other| holds(&other.heading()))
        || record.provenances.iter().any(|owner| holds(owner))
}

fn words(fields: &[Field], record: &Record) -> HashSet<String> {
    let texts: Vec<String> = fields.iter().flat_map(|field| field.texts(record, Locale::En)).collect();
    let words = texts.iter().flat_map(|text| text.split(|c: char| !c.is_alphanumeric()));
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}
