//! Our own exports coming back: they change only what somebody changed in the file.

use super::reading::Reading;
use super::{SELDOM_CARRIED, first_release};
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
        Dialect::Unimarc if stamp.is_first_release => {
            OwnExport::FirstUnimarc(first_release::read(marc).into())
        }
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
    let Some(export) = &incoming.own_export else { return };
    let dialect = if matches!(export, OwnExport::Marc21) { Dialect::Marc21 } else { Dialect::Unimarc };
    let exported = exported(stored, dialect).reread();
    let echo = Record { origin_id: conventions::moved_origin_id(&exported), ..read_back(&exported, dialect) };
    // Our export has no place for an OAI identifier, so one that comes with it is our own.
    let carried = incoming.carried.without(Field::OaiId);
    let changed_in = |file: &Record, is_new: &dyn Fn(Field) -> bool| -> FieldSet {
        let is_changed =
            |&field: &Field| carried.contains(field) && !agree(field, &echo, file) && is_new(field);
        Field::ALL.iter().copied().filter(is_changed).collect()
    };
    let OwnExport::FirstUnimarc(as_then_read) = export else {
        incoming.carried = changed_in(&incoming.record, &|_| true);
        return;
    };
    let news_in =
        |file| changed_in(file, &|field| first_release::says_more(field, file, &incoming.findings, stored));
    // Such a file also has its source's other fields. Gaining from them is left to reading again.
    let is_unedited =
        first_release::could_have_stored(stored) && news_in(as_then_read) == FieldSet::default();
    incoming.carried = if is_unedited { FieldSet::default() } else { news_in(&incoming.record) };
}
