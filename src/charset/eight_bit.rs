//! The code pages with one byte a character: Windows-1252, CP850, Bibliopac's mix of the two, CP860 and Mac Roman.

use std::borrow::Cow;
use std::sync::LazyLock;

use oem_cp::code_table::{DECODING_TABLE_CP850, DECODING_TABLE_CP860, ENCODING_TABLE_CP850};

/// What Windows-1252 makes of bytes 0x80 to 0x9F; the rest is Latin-1.
static WINDOWS_BLOCK: LazyLock<Vec<char>> = LazyLock::new(|| {
    let bytes: Vec<u8> = (0x80..0xa0).collect();
    encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0.chars().collect()
});

pub fn windows_char(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|at| WINDOWS_BLOCK.get(usize::from(at)));
    special.copied().unwrap_or(byte.into())
}

/// The byte that shows as `c` in Windows-1252 or in Latin-1.
pub fn windows_byte(c: char) -> Option<u8> {
    let special = || (0x80..).zip(WINDOWS_BLOCK.iter()).find(|(_, found)| **found == c);
    u8::try_from(c).ok().or_else(|| special().map(|(byte, _)| byte))
}

/// Latin-1 records carry the non-sorting marks as bytes that Windows later gave to `ˆ‰` and `˜œ`.
/// Such bytes are marks when they come as a pair within one subfield.
pub fn windows_1252(bytes: &[u8]) -> String {
    const LONGEST_ARTICLE: usize = 40;
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 8);
    let mut closing = None;
    for (at, &byte) in bytes.iter().enumerate() {
        let end = match byte {
            0x88 => Some(0x89),
            0x98 => Some(0x9c),
            _ => None,
        };
        let closes =
            |end: &u8| bytes[at..].iter().take(LONGEST_ARTICLE).take_while(|b| **b >= b' ').any(|b| b == end);
        if let Some(end) = end.filter(closes) {
            closing = Some(end);
            text.push(byte.into());
        } else if closing.take_if(|end| *end == byte).is_some() {
            text.push(byte.into());
        } else {
            text.push(windows_char(byte));
        }
    }
    text
}

pub fn cp850(bytes: &[u8]) -> String {
    oem_cp::decode_string_complete_table(bytes, &DECODING_TABLE_CP850)
}

pub fn cp860(bytes: &[u8]) -> String {
    oem_cp::decode_string_complete_table(bytes, &DECODING_TABLE_CP860)
}

pub fn mac_roman(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::MACINTOSH.decode_without_bom_handling(bytes).0
}

/// Mac Roman, but for the bytes that are quotes and dashes in Windows-1252: `don’t` reads as `donít`,
/// which must not count in its favour.
pub fn mac_roman_evidence(bytes: &[u8]) -> String {
    let read = |(&byte, c)| if matches!(byte, 0x85 | 0x91..=0x97) { windows_char(byte) } else { c };
    bytes.iter().zip(mac_roman(bytes).chars()).map(read).collect()
}

pub fn bibliopac(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| undo_bibliopac(char::from(*byte))).collect()
}

/// The damage read each Latin-1 byte as CP850, so a character's CP850 byte is the original.
pub fn undo_bibliopac(c: char) -> char {
    if c.is_ascii() { c } else { ENCODING_TABLE_CP850.get(&c).map_or(c, |byte| windows_char(*byte)) }
}
