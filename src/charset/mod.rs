//! Character sets: telling a record's encoding from its bytes, decoding it, and mending old damage.
//!
//! What a record declares (100$a, leader/09) is wrong too often to be believed.

mod eight_bit;
mod encoding;
mod iso2022;
mod mojibake;
mod plausibility;
mod stream;
mod survey;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

pub use encoding::Encoding;
use iso2022::Set;
pub use mojibake::undouble;
pub use stream::TextStream;
pub use survey::{Survey, likely_encodings};

use crate::stream::{Repair, Repairs};

/// Text, and how it was arrived at.
#[derive(Debug)]
pub struct Decoded<'a> {
    /// Free of the control characters that XML forbids, but for ISO 2709's three separators.
    pub text: Cow<'a, str>,
    /// `None` for plain ASCII, which is the same in every encoding.
    pub encoding: Option<Encoding>,
    pub repairs: Repairs,
}

/// How to decode the records of one file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Decoder {
    /// Tell each record's encoding from its bytes. Where several fit, the prevailing one decides.
    Detect { prevailing: Option<Encoding> },
    /// The user's choice, followed without second thoughts.
    Fixed(Encoding),
}

impl Default for Decoder {
    fn default() -> Self {
        Self::Detect { prevailing: None }
    }
}

impl Decoder {
    /// Decodes one record, or one row of a table. Never fails: what was lost is among the repairs.
    pub fn decode<'a>(&self, bytes: &'a [u8]) -> Decoded<'a> {
        let mut repairs = Repairs::default();
        let (text, encoding) = match (*self, simdutf8::basic::from_utf8(bytes)) {
            (_, Ok(text)) if text.is_ascii() && !self.meets_shifts(bytes) => (text.into(), None),
            (Self::Detect { prevailing }, Ok(text))
                if !text.is_ascii() && !survey::is_chance_utf8(text, prevailing) =>
            {
                let (text, encoding) = mojibake::mend(text, prevailing);
                (text, Some(encoding))
            }
            (Self::Detect { .. }, Err(_)) if mojibake::is_mostly_utf8(bytes) => {
                repairs.add(Repair::MixedEncodings);
                (mojibake::decode_mixed(bytes).into(), Some(Encoding::Utf8))
            }
            (Self::Detect { prevailing }, _) => {
                let (encoding, is_doubtful) = survey::best_reading(bytes, prevailing);
                if is_doubtful {
                    repairs.add(Repair::DoubtfulEncoding);
                }
                (decode_as(encoding, bytes), Some(encoding))
            }
            (Self::Fixed(encoding), _) => (decode_as(encoding, bytes), Some(encoding)),
        };
        match encoding {
            Some(Encoding::DoubleUtf8) if text.as_bytes() != bytes => repairs.add(Repair::DoubleUtf8),
            Some(Encoding::Bibliopac) => repairs.add(Repair::Bibliopac),
            _ => {}
        }
        let text = without_forbidden(text, &mut repairs);
        Decoded { text, encoding, repairs }
    }

    /// Whether bytes that are all ASCII stand for other characters.
    fn meets_shifts(&self, bytes: &[u8]) -> bool {
        match self {
            Self::Fixed(Encoding::Web(chosen)) | Self::Detect { prevailing: Some(Encoding::Web(chosen)) }
                if *chosen == encoding_rs::ISO_2022_JP =>
            {
                bytes.contains(&iso2022::ESCAPE)
            }
            _ => iso2022::has_shifts(bytes),
        }
    }
}

fn decode_as(encoding: Encoding, bytes: &[u8]) -> Cow<'_, str> {
    match encoding {
        Encoding::Utf8 | Encoding::Utf16 => String::from_utf8_lossy(bytes),
        Encoding::DoubleUtf8 => {
            let text = String::from_utf8_lossy(bytes);
            undouble(&text, true).map_or(text, Cow::Owned)
        }
        Encoding::Iso5426 => iso2022::decode(bytes, Set::LATIN).into(),
        Encoding::Iso5427 => iso2022::decode(bytes, Set::CYRILLIC).into(),
        Encoding::Iso5428 => iso2022::decode(bytes, Set::GREEK).into(),
        Encoding::Marc8 => iso2022::decode(bytes, Set::ANSEL).into(),
        Encoding::Web(encoding) if encoding.is_single_byte() => encoding.decode_without_bom_handling(bytes).0,
        Encoding::Web(encoding) => between_separators(encoding, bytes).into(),
        Encoding::Windows1252 => eight_bit::windows_1252(bytes).into(),
        Encoding::Cp850 => eight_bit::cp850(bytes).into(),
        Encoding::Cp860 => eight_bit::cp860(bytes).into(),
        Encoding::MacRoman => eight_bit::mac_roman(bytes),
        // The damage outlives a later conversion to UTF-8.
        Encoding::Bibliopac => match str::from_utf8(bytes) {
            Ok(text) => text.chars().map(eight_bit::undo_bibliopac).collect(),
            Err(_) => eight_bit::bibliopac(bytes).into(),
        },
    }
}

/// A character that is cut short must not swallow the separator after it.
fn between_separators(encoding: &'static encoding_rs::Encoding, bytes: &[u8]) -> String {
    let is_separator = |byte: &u8| matches!(byte, b'\n' | 0x1d..=0x1f);
    let mut text = String::with_capacity(2 * bytes.len());
    for piece in bytes.split_inclusive(is_separator) {
        let separator = piece.last().filter(|last| is_separator(last));
        let value = &piece[..piece.len() - usize::from(separator.is_some())];
        text.push_str(&encoding.decode_without_bom_handling(value).0);
        text.extend(separator.map(|&byte| char::from(byte)));
    }
    text
}

/// Whether XML 1.0 refuses this character.
pub fn is_forbidden(c: char) -> bool {
    matches!(c, '\0'..='\x08' | '\x0b' | '\x0c' | '\x0e'..='\x1f' | '\u{fffe}' | '\u{ffff}')
}

fn without_forbidden<'a>(text: Cow<'a, str>, repairs: &mut Repairs) -> Cow<'a, str> {
    // No early exit, so that the loop is vectorised. 0xEF leads U+FFFD to U+FFFF.
    let suspect =
        |byte: u8| (byte < 0x1d) & (byte != b'\n') & (byte != b'\r') & (byte != b'\t') | (byte == 0xef);
    if !text.bytes().fold(false, |found, byte| found | suspect(byte)) {
        return text;
    }
    let mut kept = String::with_capacity(text.len());
    for c in text.chars() {
        if is_forbidden(c) && !matches!(c, '\x1d'..='\x1f') {
            repairs.add(Repair::ControlCharacters);
            // A vertical tab or a form feed stands between words.
            kept.extend(c.is_whitespace().then_some(' '));
            continue;
        }
        if c == char::REPLACEMENT_CHARACTER {
            repairs.add(Repair::LostCharacters);
        }
        kept.push(c);
    }
    kept.into()
}
