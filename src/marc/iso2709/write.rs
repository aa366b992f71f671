//! Writing ISO 2709, always in UTF-8.

use super::{ENTRY_BYTES, FIELD_END, LEADER_BYTES, RECORD_END, SUBFIELD};
use crate::marc::{Record, Tag};

const MAX_FIELD: usize = 9_999;
const MAX_RECORD: usize = 99_999;

/// What the format's four- and five-digit lengths cannot express.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum TooLong {
    #[error("field {tag} takes {bytes} bytes, and ISO 2709 allows {MAX_FIELD}")]
    Field { tag: Tag, bytes: usize },
    #[error("the record takes {bytes} bytes, and ISO 2709 allows {MAX_RECORD}")]
    Record { bytes: usize },
}

/// Appends the record to `out`, or leaves `out` as it was.
pub fn write(record: &Record, out: &mut Vec<u8>) -> Result<(), TooLong> {
    let mut directory = Vec::with_capacity(32 * ENTRY_BYTES);
    let mut data = Vec::with_capacity(1024);
    for field in record.fields() {
        let start = data.len();
        if field.tag.is_control() {
            data.extend(field.value().as_bytes());
        } else {
            data.extend(field.indicators().map(ascii));
            for (code, value) in field.subfields() {
                data.extend([SUBFIELD, ascii(code)]);
                data.extend(value.as_bytes());
            }
        }
        data.push(FIELD_END);
        let bytes = data.len() - start;
        if bytes > MAX_FIELD {
            return Err(TooLong::Field { tag: field.tag, bytes });
        }
        directory.extend(field.tag.as_str().as_bytes());
        directory.extend(digits::<4>(bytes));
        directory.extend(digits::<5>(start));
    }
    let base = LEADER_BYTES + directory.len() + 1;
    let bytes = base + data.len() + 1;
    if bytes > MAX_RECORD {
        return Err(TooLong::Record { bytes });
    }
    out.extend(leader(record, bytes, base));
    out.extend(directory);
    out.push(FIELD_END);
    out.extend(data);
    out.push(RECORD_END);
    Ok(())
}

/// The record's leader, with the positions that describe the structure set to what we write.
pub(in crate::marc) fn leader(record: &Record, length: usize, base: usize) -> [u8; LEADER_BYTES] {
    let mut leader = *record.leader();
    leader[..5].copy_from_slice(&digits::<5>(length));
    leader[10..12].copy_from_slice(b"22");
    leader[12..17].copy_from_slice(&digits::<5>(base));
    leader[20..23].copy_from_slice(b"450");
    leader
}

fn digits<const WIDTH: usize>(mut number: usize) -> [u8; WIDTH] {
    let mut digits = [b'0'; WIDTH];
    for digit in digits.iter_mut().rev() {
        *digit += (number % 10) as u8;
        number /= 10;
    }
    digits
}

fn ascii(c: char) -> u8 {
    u8::try_from(c).ok().filter(u8::is_ascii).unwrap_or(b'?')
}
