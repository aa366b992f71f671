//! The fields of a record's source that the mapping leaves behind, given back to their owner.

use crate::marc::charset::{Decoder, Encoding};
use crate::marc::{self, Chunk, Syntax, unimarc};
use crate::record::Record;

/// A source that is no MARC record has nothing to add.
pub fn add_unmapped(bytes: &[u8], record: &Record, installation: &str, marc: &mut marc::Record) {
    let Some(source) = parse(bytes, record) else { return };
    // A source that we once exported already holds the fields that were just written again.
    let is_ours = source.all(801).any(|field| unimarc::is_stamp_of(field, installation));
    for field in source.fields() {
        let is_repeat = || {
            marc.fields().any(|written| written.tag == field.tag && written.subfields().eq(field.subfields()))
        };
        match field.tag.number() {
            Some(35 | 801) if is_ours && is_repeat() => {}
            // The first 035$a is read back as the origin number, so without one there must be none.
            Some(35) if record.origin_id.is_none() => {
                let subfields =
                    field.subfields().map(|(code, value)| (if code == 'a' { 'z' } else { code }, value));
                marc.push_data(field.tag, field.indicators(), subfields);
            }
            Some(801) if unimarc::is_stamp_of(field, installation) => {}
            Some(856) if field.indicators()[1] != '2' && field.get('u').is_some() => {}
            Some(tag) if is_written_from_the_record(tag) => {}
            _ => marc.push(field),
        }
    }
}

fn is_written_from_the_record(tag: u16) -> bool {
    matches!(tag, 0 | 1 | 3 | 5 | 10 | 11 | 13 | 100..=102 | 200 | 210 | 214 | 215 | 300 | 330 | 510 | 517)
        || matches!(tag, 600..=608 | 610 | 675 | 700..=702 | 710..=712 | 720..=722 | 958 | 966)
}

/// A source is stored without its lot, whose encoding may have decided how it was read. Of the
/// 8-bit readings, the right one is that which spells the most words of the stored record.
fn parse(bytes: &[u8], record: &Record) -> Option<marc::Record> {
    let (syntax, chunk) = (Syntax::of(bytes)?, Chunk::from(bytes.to_vec()));
    let detected = syntax.parse(&chunk, &Decoder::default()).ok()?.record;
    if str::from_utf8(bytes).is_ok() {
        return Some(detected);
    }
    let described = super::describe(record);
    let values = described.fields().flat_map(marc::Field::subfields).map(|(_, value)| value);
    let words: Vec<&str> =
        values.flat_map(str::split_whitespace).filter(|word| !word.is_ascii()).take(50).collect();
    let agreement = |reading: &marc::Record| {
        let text = reading.to_string();
        words.iter().filter(|word| text.contains(**word)).count()
    };
    let others = Encoding::EIGHT_BIT
        .into_iter()
        .filter_map(|encoding| syntax.parse(&chunk, &Decoder::Fixed(encoding)).ok());
    // The last of equals wins.
    others.map(|parsed| parsed.record).chain([detected]).max_by_key(agreement)
}
