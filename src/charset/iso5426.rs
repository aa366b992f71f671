//! ISO 5426, UNIMARC's extended Latin set, in which a diacritic comes before its letter.

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Stands for the bytes that the standard leaves unassigned.
const NONE: char = char::REPLACEMENT_CHARACTER;

/// Bytes 0xA0 to 0xFF.
#[rustfmt::skip]
const UPPER_HALF: [char; 96] = [
    NONE, '¡', '„', '£', '$', '¥', '†', '§', '′', '‘', '“', '«', '♭', '©', '℗', '®',
    'ʻ', 'ʼ', '‚', NONE, NONE, NONE, '‡', '·', '″', '’', '”', '»', '♯', 'ʹ', 'ʺ', '¿',
    '\u{309}', '\u{300}', '\u{301}', '\u{302}', '\u{303}', '\u{304}', '\u{306}', '\u{307}',
    '\u{308}', '\u{308}', '\u{30a}', '\u{315}', '\u{313}', '\u{30b}', '\u{31b}', '\u{30c}',
    '\u{327}', '\u{31c}', '\u{326}', '\u{328}', '\u{325}', '\u{32e}', '\u{323}', '\u{324}',
    '\u{332}', '\u{333}', '\u{329}', '\u{32d}', NONE, '\u{360}', NONE, NONE,
    NONE, 'Æ', 'Đ', NONE, NONE, NONE, 'Ĳ', NONE, 'Ł', 'Ø', 'Œ', NONE, 'Þ', NONE, NONE, NONE,
    NONE, 'æ', 'đ', 'ð', NONE, 'ı', 'ĳ', NONE, 'ł', 'ø', 'œ', 'ß', 'þ', NONE, NONE, NONE,
];

/// The right halves of the ligature and of the double tilde. Unicode needs only the left one.
const RIGHT_HALVES: [u8; 2] = [0xde, 0xdf];

/// The text, composed (NFC).
pub fn decode(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 8);
    let mut diacritics = Vec::new();
    for (at, &byte) in bytes.iter().enumerate() {
        let c = match byte {
            ..0x80 => char::from(byte),
            0x88 | 0x98 => '\u{98}',
            0x89 | 0x9c => '\u{9c}',
            0x80..0xa0 => NONE,
            _ if RIGHT_HALVES.contains(&byte) && bytes[at.saturating_sub(4)..at].contains(&0xdd) => continue,
            _ => UPPER_HALF[usize::from(byte - 0xa0)],
        };
        if !byte.is_ascii() && is_combining_mark(c) {
            diacritics.push(c);
        } else if diacritics.is_empty() {
            text.push(c);
        } else if c.is_control() || c == '<' {
            // A diacritic never reaches across a separator or into markup.
            diacritics.clear();
            text.extend([NONE, c]);
        } else {
            text.extend(std::iter::once(c).chain(diacritics.drain(..)).nfc());
        }
    }
    text.extend((!diacritics.is_empty()).then_some(NONE));
    text
}
