//! A record's source, given back to its owner: the fields that no rule reads, and in place of our plain
//! fields the source's own, with their tags and subfields, wherever the two still say the same.

use crate::marc::mapping::{self, Account, Use, first_release};
use crate::marc::{self, Dialect, Field, Syntax, Tag, conventions};
use crate::record::{self, Record};
use crate::stream::Chunk;

/// Pairing fields takes time by the square of their number.
const MOST_PAIRED: usize = 500;

/// `None` for a source that is no MARC record.
pub fn parse(source: &[u8]) -> Option<marc::Record> {
    let (bytes, decoder) = marc::source::unpack(source);
    Some(Syntax::of(bytes)?.parse(&Chunk::from(bytes.to_vec()), &decoder).ok()?.record)
}

/// `lacks_later_fields` says that the record is still as release 0.1.0 read it.
pub fn give_back(
    plain: &marc::Record,
    account: &Account,
    record: &Record,
    installation: &str,
    lacks_later_fields: bool,
) -> marc::Record {
    let dialect = account.dialect;
    let is_stamp =
        |field| conventions::exporter(field, dialect).is_some_and(|(exporter, _)| exporter == installation);
    let offered: Vec<(Field, Use)> = account
        .source
        .fields()
        .zip(account.uses.iter().copied())
        .filter(|(field, _)| !is_stamp(*field))
        .collect();
    let assemble = |ours: &[Field], added: &mut dyn Iterator<Item = Field>| {
        let mut marc = marc::Record::new(&leader(plain, account, record));
        ours.iter().for_each(|&field| push(field, dialect, &mut marc));
        for field in added.filter(|&field| !ours.iter().any(|&own| is_same(own, field))) {
            // The first 035$a is read back as the origin number, so without one there must be none.
            if field.tag == Tag::new(35) && record.origin_id.is_none() {
                let cancelled = |(code, value)| (if code == 'a' { 'z' } else { code }, value);
                marc.push_data(field.tag, [' ', ' '], field.subfields().map(cancelled));
            } else {
                push(field, dialect, &mut marc);
            }
        }
        super::sort(&mut marc, dialect);
        marc
    };

    let ours: Vec<Field> = plain.fields().collect();
    if lacks_later_fields {
        let is_missing =
            |(field, used): &&(Field, Use)| !first_release::knew(field.tag) || *used == Use::Unread;
        return assemble(&ours, &mut offered.iter().filter(is_missing).map(|(field, _)| *field));
    }
    if ours.len().max(offered.len()) <= MOST_PAIRED {
        let (paired, rest) = pair(plain, &offered, dialect);
        let whole = assemble(&paired, &mut rest.into_iter());
        let (expected, found) = (mapping::read_back(plain, dialect), mapping::read_back(&whole, dialect));
        if record::Field::ALL.iter().all(|&field| mapping::agree(field, &expected, &found)) {
            return whole;
        }
    }
    // Together the source's fields would undo an edit, as a link passed over does when the others are gone.
    let unread = offered.iter().filter(|(field, used)| *used == Use::Unread && field.tag != Tag::new(856));
    assemble(&ours, &mut unread.map(|(field, _)| *field))
}

/// Our fields, each replaced by one of the source's that reads the same, and the source's that are
/// still to be added.
fn pair<'a>(
    plain: &'a marc::Record,
    offered: &[(Field<'a>, Use)],
    dialect: Dialect,
) -> (Vec<Field<'a>>, Vec<Field<'a>>) {
    // The cataloguing language words a note on a related work.
    let language = plain.field(if dialect == Dialect::Unimarc { 100 } else { 40 });
    let alone = |field: Option<Field>| {
        let mut marc = marc::Record::new(plain.leader());
        language.into_iter().for_each(|field| marc.push(field));
        field.into_iter().for_each(|field| marc.push(field));
        mapping::read_back(&marc, dialect)
    };
    let nothing = alone(None);
    let mut ours: Vec<Field> = plain.fields().collect();
    // Reading is dear, and most fields are the same letter for letter.
    let is_among = |field, fields: &[Field]| fields.iter().any(|&other| is_identical(field, other));
    let theirs: Vec<Field> = offered.iter().map(|(field, _)| *field).collect();
    let mut unpaired: Vec<Option<Record>> =
        ours.iter().map(|&field| (!is_among(field, &theirs)).then(|| alone(Some(field)))).collect();
    let differing: Vec<_> = offered.iter().filter(|(field, _)| !is_among(*field, &ours)).collect();
    let mut rest = Vec::new();
    for &(field, used) in differing {
        let is_damaged = field.tag == Tag::new(8) && field.value().len() != 40;
        let says = (used != Use::Unread && !is_damaged).then(|| alone(Some(field)));
        let is_twin = |at: &usize| {
            let is_agency = dialect == Dialect::Marc21 && [field.tag, ours[*at].tag] == [Tag::new(40); 2];
            says.is_some() && unpaired[*at] == says && (is_agency || says.as_ref() != Some(&nothing))
        };
        match (0..ours.len()).find(is_twin).filter(|&at| may_replace(ours[at], field, dialect)) {
            Some(at) => (ours[at], unpaired[at]) = (field, None),
            None => rest.extend((used != Use::Taken).then_some(field)),
        }
    }
    (ours, rest)
}

/// Our UNIMARC always labels its links, and has the standard's non-sorting marks and no local ones.
fn may_replace(ours: Field, theirs: Field, dialect: Dialect) -> bool {
    let has_marks = |field: Field| field.subfields().any(|(_, value)| value.contains('\u{98}'));
    dialect == Dialect::Marc21 || ours.tag != Tag::new(856) && (!has_marks(ours) || has_marks(theirs))
}

/// The source's type and level tell more than ours, such as a manuscript or an article.
fn leader(plain: &marc::Record, account: &Account, record: &Record) -> [u8; 24] {
    let (mut leader, source) = (*plain.leader(), account.source.leader());
    let is_unedited =
        (account.record.resource_type, account.record.level) == (record.resource_type, record.level);
    let known: &[u8] = if account.dialect == Dialect::Unimarc { b"abcdefgijklmr" } else { b"acdefgijkmoprt" };
    if is_unedited && known.contains(&source[6]) && source[7].is_ascii_lowercase() {
        leader[6..8].copy_from_slice(&source[6..8]);
    }
    if account.dialect == Dialect::Marc21 {
        // Its fields may have ISBD punctuation, and ours have none.
        leader[18] = b'u';
    }
    leader
}

fn is_identical(one: Field, other: Field) -> bool {
    is_same(one, other) && one.indicators() == other.indicators() && one.value() == other.value()
}

fn is_same(one: Field, other: Field) -> bool {
    one.tag == other.tag && one.subfields().eq(other.subfields())
}

/// MARCXML's schema allows fewer tags, indicators and codes than real records have.
fn push(field: Field, dialect: Dialect, marc: &mut marc::Record) {
    if field.tag == Tag::new(0) {
        return;
    }
    if dialect == Dialect::Unimarc || field.tag.is_control() {
        return marc.push(field);
    }
    let tag = Tag::parse(field.tag.as_str().to_ascii_uppercase().as_bytes()).unwrap_or(field.tag);
    let indicators =
        field.indicators().map(|given| if given == '|' { ' ' } else { given.to_ascii_lowercase() });
    let subfields =
        field.subfields().map(|(code, value)| (if "@|".contains(code) { '?' } else { code }, value));
    marc.push_data(tag, indicators, subfields);
}
