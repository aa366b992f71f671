//! Our own exports coming back: they change only what somebody changed in the file.

use std::collections::HashSet;

use super::SELDOM_CARRIED;
use super::dates::YEAR_CONFLICT;
use super::reading::Reading;
use crate::i18n::Locale;
use crate::marc::conventions::{self, Stamp};
use crate::marc::{self, Dialect};
use crate::record::{Field, FieldSet, Incoming, OwnExport, Record, text};

/// Lists whose values an entity's own download gives back under their first tags, and so in tag order.
#[rustfmt::skip]
const IN_TAG_ORDER: FieldSet = {
    use Field::*;
    FieldSet::of(&[
        VariantTitles, OwnLanguages, Numberings, PhysicalDetails, Series, Parents, Notes, Contents, Subjects,
        SubjectPlaces, SubjectAuthorities,
    ])
};

/// In our own exports 001 is the RNOD number, and the origin number has moved to 035.
pub(super) fn identify(marc: &marc::Record, dialect: Dialect, stamp: Option<Stamp>, incoming: &mut Incoming) {
    let number = marc.field(1).map(|field| text::clean(field.value())).and_then(text::non_empty);
    let ours = stamp.filter(|stamp| stamp.is_ours);
    incoming.rnod_number = ours.and(number.as_deref()).and_then(|number| number.parse().ok());
    let Some(stamp) = ours.filter(|_| incoming.rnod_number.is_some()) else {
        incoming.record.origin_id = number;
        return;
    };
    incoming.record.origin_id = conventions::moved_origin_id(marc);
    incoming.unread_tags.clear();
    incoming.carried = SELDOM_CARRIED.into_iter().fold(incoming.carried, FieldSet::with);
    incoming.own_export = Some(match dialect {
        Dialect::Unimarc if stamp.is_first_release => OwnExport::FirstUnimarc,
        Dialect::Unimarc => OwnExport::Unimarc,
        Dialect::Marc21 => OwnExport::Marc21,
    });
}

/// What fields that we wrote say when they are read again.
pub fn read_back(marc: &marc::Record, dialect: Dialect) -> Record {
    Reading::run(marc, dialect, true).0.record
}

/// Whether two readings of our own fields say the same of this one.
pub fn agree(field: Field, one: &Record, other: &Record) -> bool {
    let sorted = |record| {
        let mut texts = field.texts(record, Locale::En);
        texts.sort_unstable();
        texts
    };
    !field.differs(one, other) || IN_TAG_ORDER.contains(field) && sorted(one) == sorted(other)
}

/// Makes the re-import of our own export change only what was changed in the file.
///
/// MARC cannot say everything exactly as it is stored: a typed title may end in what reads as ISBD
/// punctuation. So the stored record is `exported` and read again, and whatever comes back the same as
/// in the file counts as not carried, which keeps its stored value.
pub fn keep_unchanged(
    incoming: &mut Incoming,
    stored: &Record,
    exported: fn(&Record, Dialect) -> marc::Record,
) {
    let Some(export) = incoming.own_export else { return };
    let dialect = if export == OwnExport::Marc21 { Dialect::Marc21 } else { Dialect::Unimarc };
    let exported = exported(stored, dialect).reread();
    let echo = Record { origin_id: conventions::moved_origin_id(&exported), ..read_back(&exported, dialect) };
    let is_changed = |&field: &Field| {
        incoming.carried.contains(field)
            && !agree(field, &echo, &incoming.record)
            && (export != OwnExport::FirstUnimarc || says_more(field, incoming, stored))
    };
    // Our export has no place for an OAI identifier, so one that comes with it is our own.
    incoming.carried =
        Field::ALL.iter().copied().filter(is_changed).collect::<FieldSet>().without(Field::OaiId);
}

/// The first release read and wrote less, so what one of its files lacks was not deleted by anybody.
/// Such a file changes a field only where it has a word that the stored record lacks.
fn says_more(field: Field, incoming: &Incoming, stored: &Record) -> bool {
    use Field::*;
    // These have since passed some of their text to one another.
    let together: &[Field] = match field {
        Title | Subtitle | FilingTitle => &[Title, Subtitle],
        Publishers => &[Publishers, Printers],
        Authors => return incoming.record.authors.iter().any(|author| !names(stored, author)),
        CopyUrl | CopyType => &[CopyUrl, CopyType],
        Year if incoming.findings.iter().any(|finding| finding.cause == YEAR_CONFLICT) => return false,
        _ => &[field],
    };
    !words(together, &incoming.record).is_subset(&words(together, stored))
}

/// Whether the record names this author, though perhaps more fully or as a former owner.
fn names(record: &Record, author: &crate::record::Author) -> bool {
    let heading = text::fold(&author.heading());
    let holds = |fuller: &str| {
        let fuller = text::fold(fuller);
        heading.split(' ').all(|word| fuller.split(' ').any(|known| known == word))
    };
    let alike = record.authors.iter().filter(|other| {
        (other.kind, other.role) == (author.kind, author.role)
            && author
                .relators
                .iter()
                .all(|code| other.relators.contains(code) || marc::relators::OWNERS.contains(&code.as_str()))
    });
    alike.map(|other| other.heading()).chain(record.provenances.iter().cloned()).any(|known| holds(&known))
}

fn words(fields: &[Field], record: &Record) -> HashSet<String> {
    let texts = fields.iter().flat_map(|field| field.texts(record, Locale::En));
    let words = |text: String| -> Vec<String> {
        text.split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .map(str::to_owned)
            .collect()
    };
    texts.flat_map(words).collect()
}
