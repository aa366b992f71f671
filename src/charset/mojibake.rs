//! Damage that survives inside UTF-8: encoding twice, Bibliopac's, and stray 8-bit bytes.

use std::borrow::Cow;

use super::{Encoding, eight_bit, plausibility};

/// The text with any damage undone, and the encoding that it proved to be in.
pub fn mend(text: &str, prevailing: Option<Encoding>) -> (Cow<'_, str>, Encoding) {
    if prevailing != Some(Encoding::Bibliopac) && !may_be_damaged(text) {
        (text.into(), Encoding::Utf8)
    } else if let Some(mended) = undouble(text, prevailing == Some(Encoding::DoubleUtf8)) {
        (mended.into(), Encoding::DoubleUtf8)
    } else if let Some(mended) = unbibliopac(text, prevailing == Some(Encoding::Bibliopac)) {
        (mended.into(), Encoding::Bibliopac)
    } else {
        (text.into(), Encoding::Utf8)
    }
}

/// One quick pass for what both kinds of damage begin with. Without a branch, it is vectorised.
fn may_be_damaged(text: &str) -> bool {
    let [first, second, third] = [0, 1, 2].map(|skipped| text.as_bytes().get(skipped..).unwrap_or_default());
    let is_suspect =
        |lead: u8, next: u8, after: u8| (lead == 0xc3) & (is_telltale(next) | opens_a_double(after));
    let triples = first.iter().zip(second).zip(third);
    triples.fold(false, |found, ((&lead, &next), &after)| found | is_suspect(lead, next, after))
        || text.ends_with(|last: char| !last.is_ascii())
}

/// The second byte of `Ò`, `Ú`, `Ý` or `þ`, which Bibliopac makes of ã, é, í and ç.
fn is_telltale(byte: u8) -> bool {
    (byte == 0x92) | (byte == 0x9a) | (byte == 0x9d) | (byte == 0xbe)
}

/// Whether a character that begins so, after an accented letter, may be a continuation byte encoded again.
fn opens_a_double(byte: u8) -> bool {
    (byte >= 0xc2) & (byte != 0xc3)
}

/// The places of the characters from `À` to `ÿ`, which both kinds of damage leave behind.
fn latin1_letters(text: &str) -> impl Iterator<Item = usize> {
    memchr::memchr_iter(0xc3, text.as_bytes())
}

fn unbibliopac(text: &str, expected: bool) -> Option<String> {
    const CONVINCING: i64 = 12;
    let bytes = text.as_bytes();
    let telltale = |at: usize| {
        bytes.get(at + 1).copied().is_some_and(is_telltale)
            && bytes[..at].last().is_some_and(u8::is_ascii_alphabetic)
    };
    if !(expected || latin1_letters(text).any(telltale)) || text.chars().any(|c| c > 'ÿ') {
        return None;
    }
    let mended: String = text.chars().map(eight_bit::undo_bibliopac).collect();
    let (before, after) = (plausibility::score(text), plausibility::score(&mended));
    (after > before && (expected || (after > 0 && before < 0 && after - before >= CONVINCING)))
        .then_some(mended)
}

pub fn as_latin1(text: &str) -> Vec<u8> {
    text.chars().filter_map(|c| u8::try_from(c).ok()).collect()
}

/// Undoes a second (and third) encoding as UTF-8, value by value, since records mix sound and
/// damaged ones. A value is mended only if all of it is damaged; and where it could be sound, as
/// `IRMÃ»` could, only if the damage is `expected` or certain elsewhere in the record.
pub fn undouble(text: &str, expected: bool) -> Option<String> {
    let doubled_at = |at: usize| text.as_bytes().get(at + 2).copied().is_some_and(opens_a_double);
    if !latin1_letters(text).any(doubled_at) {
        return None;
    }
    let values: Vec<_> = text
        .split_inclusive(|c| c < ' ' || matches!(c, '<' | '>' | '$'))
        .map(|value| (value, undouble_value(value)))
        .collect();
    let certain = values.iter().any(|(_, mended)| mended.as_ref().is_some_and(|mended| mended.certain));
    let has_sound = values.iter().any(|(value, mended)| mended.is_none() && !value.is_ascii());
    let trusted = (expected || certain) && !has_sound;
    let once: String = values
        .iter()
        .map(|(value, mended)| match mended {
            Some(mended) if mended.certain || trusted => mended.text.as_str(),
            _ => value,
        })
        .collect();
    // Each pass at least halves the damaged characters, so the recursion is shallow.
    (once != text).then(|| undouble(&once, false).unwrap_or(once))
}

struct Mended {
    text: String,
    certain: bool,
}

fn undouble_value(value: &str) -> Option<Mended> {
    if value.is_ascii() {
        return None;
    }
    let bytes: Vec<u8> = value.chars().map(eight_bit::windows_byte).collect::<Option<_>>()?;
    let text = String::from_utf8(bytes).ok()?;
    // Phonetic letters, Syriac, Thaana and N'Ko: what `É…` and `ß«` would turn into.
    if text.chars().any(|c| matches!(c, '\u{240}'..='\u{2af}' | '\u{700}'..='\u{7ff}')) {
        return None;
    }
    // One letter of another script amid Latin text is likelier chance than damage.
    let mut restored = text.chars().filter(|c| !c.is_ascii());
    let is_telling = restored.next().is_some_and(is_western) || restored.next().is_some();
    Some(Mended { certain: is_telling && !could_be_sound(value), text })
}

/// Whether every damaged-looking run is a word's last letter followed by punctuation.
fn could_be_sound(value: &str) -> bool {
    let chars: Vec<char> = [' '].into_iter().chain(value.chars()).chain([' ']).collect();
    chars.windows(3).all(|window| match *window {
        [_, c, _] if c.is_ascii() => true,
        [_, 'Â' | 'â', _] => false,
        [previous, 'À'..='Å', _] => previous.is_uppercase(),
        [previous, 'Æ'..='Þ', _] => !previous.is_lowercase(),
        [previous, 'ß'..='ÿ', _] => previous.is_alphabetic(),
        [_, c, next] => "»«”“’…–—®™\u{a0}".contains(c) && !next.is_lowercase(),
        _ => true,
    })
}

/// Latin letters, combining accents and ordinary punctuation.
pub fn is_western(c: char) -> bool {
    matches!(c, '\0'..='\u{17f}' | '\u{218}'..='\u{21b}' | '\u{300}'..='\u{328}' | '\u{1e00}'..='\u{1eff}' | '\u{2000}'..='\u{2122}' | '\u{feff}')
}

/// Whether bytes that are not valid UTF-8 hold more of it than chance would give.
pub fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut western, mut other, mut stray) = (0, 0, 0);
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars().filter(|c| !c.is_ascii()) {
            *(if is_western(c) { &mut western } else { &mut other }) += 1;
        }
        stray += usize::from(!chunk.invalid().is_empty());
    }
    western >= stray || other > 4 * stray
}

/// Reads UTF-8 in which some bytes are Windows-1252, or what is left of a character cut in two.
pub fn decode_mixed(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    let mut chunks = bytes.utf8_chunks().peekable();
    while let Some(chunk) = chunks.next() {
        text.push_str(chunk.valid());
        let ends_value = chunks.peek().is_none_or(|next| next.valid().starts_with(|c| c < ' ' || c == '<'));
        match chunk.invalid() {
            [0xc2..=0xc5 | 0xd0 | 0xd1] | [0xe2, 0x80] if ends_value => {
                text.push(char::REPLACEMENT_CHARACTER)
            }
            stray => text.extend(stray.iter().map(|byte| eight_bit::windows_char(*byte))),
        }
    }
    text
}
