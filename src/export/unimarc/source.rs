//! The fields of a record's source that the mapping leaves behind, given back to their owner.

use crate::marc::{self, Syntax, unimarc};
use crate::record::Record;
use crate::stream::Chunk;

/// A source that is no MARC record has nothing to add.
pub fn add_unmapped(bytes: &[u8], record: &Record, installation: &str, marc: &mut marc::Record) {
    let Some(source) = parse(bytes) else { return };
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

fn parse(source: &[u8]) -> Option<marc::Record> {
    let (bytes, decoder) = marc::source::unpack(source);
    Some(Syntax::of(bytes)?.parse(&Chunk::from(bytes.to_vec()), &decoder).ok()?.record)
}
