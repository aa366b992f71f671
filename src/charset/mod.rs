//! Character sets: telling a record's encoding from its bytes, decoding it, and mending old damage.
//!
//! What a file declares (100$a, the XML declaration) is wrong too often to be consulted.

mod eight_bit;
mod iso5426;
mod mojibake;
mod plausibility;
mod stream;
mod survey;
#[cfg(test)]
mod tests;

use std::{borrow::Cow, fmt, str::FromStr};

pub use mojibake::undouble;
pub use stream::TextStream;
pub use survey::Survey;

use crate::stream::{Repair, Repairs};

/// A way of turning bytes into text, the two kinds of damage that we can undo included.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Windows1252,
    Iso5426,
    Cp850,
    /// The Portuguese edition of DOS.
    Cp860,
    /// What Excel on a Mac saves plain CSV in.
    MacRoman,
    /// Latin-1 that was passed through CP850: `CivilizaþÒo` for `Civilização`.
    Bibliopac,
    /// UTF-8 that was read as Latin-1 and encoded again: `Ã©` for `é`.
    DoubleUtf8,
    /// Told from a file's first bytes by [`TextStream`], which hands on UTF-8.
    Utf16,
}

impl Encoding {
    /// The names used on the command line and in stored data, in the order of the variants.
    pub const CODES: [&str; 9] = [
        "utf-8",
        "windows-1252",
        "iso-5426",
        "cp850",
        "cp860",
        "mac-roman",
        "bibliopac",
        "double-utf-8",
        "utf-16",
    ];

    /// The encodings that any bytes fit, in order of preference where nothing else decides.
    const EIGHT_BIT: [Self; 6] =
        [Self::Windows1252, Self::Iso5426, Self::Cp850, Self::Cp860, Self::Bibliopac, Self::MacRoman];

    pub fn code(self) -> &'static str {
        Self::CODES[self as usize]
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code())
    }
}

#[derive(Debug, thiserror::Error)]
#[error("unknown encoding '{0}'; use one of {names}", names = Encoding::CODES.join(", "))]
pub struct UnknownEncoding(String);

impl FromStr for Encoding {
    type Err = UnknownEncoding;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let bare = name.replace(['-', '_', ' '], "").to_ascii_lowercase();
        Ok(match bare.as_str() {
            "utf8" => Self::Utf8,
            "windows1252" | "cp1252" | "1252" | "ansi" | "latin1" | "iso88591" => Self::Windows1252,
            "iso5426" | "5426" => Self::Iso5426,
            "cp850" | "ibm850" | "850" | "dos" => Self::Cp850,
            "cp860" | "ibm860" | "860" => Self::Cp860,
            "macroman" | "macintosh" | "mac" => Self::MacRoman,
            "bibliopac" => Self::Bibliopac,
            "doubleutf8" => Self::DoubleUtf8,
            "utf16" | "utf16le" | "utf16be" => Self::Utf16,
            _ => return Err(UnknownEncoding(name.to_owned())),
        })
    }
}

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
            (_, Ok(text)) if text.is_ascii() => (text.into(), None),
            (Self::Detect { prevailing }, Ok(text)) if !survey::is_chance_utf8(text, prevailing) => {
                let (text, encoding) = mojibake::mend(text, prevailing);
                (text, Some(encoding))
            }
            (Self::Detect { .. }, Err(_)) if mojibake::is_mostly_utf8(bytes) => {
                repairs.add(Repair::MixedEncodings);
                (mojibake::decode_mixed(bytes).into(), Some(Encoding::Utf8))
            }
            (Self::Detect { prevailing }, _) => {
                let encoding = survey::best_eight_bit(bytes, prevailing);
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
}

fn decode_as(encoding: Encoding, bytes: &[u8]) -> Cow<'_, str> {
    match encoding {
        Encoding::Utf8 | Encoding::Utf16 => String::from_utf8_lossy(bytes),
        Encoding::DoubleUtf8 => {
            let text = String::from_utf8_lossy(bytes);
            undouble(&text, true).map_or(text, Cow::Owned)
        }
        Encoding::Iso5426 => iso5426::decode(bytes).into(),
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
