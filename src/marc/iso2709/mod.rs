//! ISO 2709, the exchange format: a leader, a directory of tags and lengths, and the fields.

mod cut;
mod isis;
mod parse;
#[cfg(test)]
mod tests;
mod write;

pub(super) use cut::{cut, recognise};
pub(super) use isis::{cut_isis, from_isis};
pub(super) use parse::parse;
pub(super) use write::leader;
pub use write::{TooLong, write};

const LEADER_BYTES: usize = 24;
const ENTRY_BYTES: usize = 12;
pub const RECORD_END: u8 = 0x1d;
const FIELD_END: u8 = 0x1e;
const SUBFIELD: u8 = super::record::SUBFIELD as u8;

/// The value of a few digits.
#[inline]
fn number(digits: &[u8]) -> Option<usize> {
    // With no early exit, a directory entry's digits are read without a branch.
    let (mut number, mut highest) = (0usize, 0);
    for digit in digits.iter().map(|byte| byte.wrapping_sub(b'0')) {
        (number, highest) = (number.wrapping_mul(10).wrapping_add(digit.into()), highest.max(digit));
    }
    (highest < 10).then_some(number)
}

/// Whether a leader and a first directory entry start here.
fn starts_record(bytes: &[u8]) -> bool {
    let digits = |range| bytes.get(range).and_then(number).is_some();
    let printable = |leader: &[u8]| leader.iter().all(|byte| (b' '..=b'~').contains(byte));
    digits(0..5) && digits(12..17) && digits(27..36) && bytes.get(..LEADER_BYTES).is_some_and(printable)
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// What systems and editors leave between records: line ends, padding, DOS's end-of-file byte,
/// and the byte order marks of files that were joined.
fn is_filler(byte: u8) -> bool {
    byte <= b' ' || matches!(byte, 0xef | 0xbb | 0xbf)
}
