//! MarcEdit's and MARCMaker's `{mnemonics}`, which name the bytes of MARC-8.

use crate::charset::{Decoder, Encoding};
use crate::stream::Repairs;

/// As in MARC-8, a diacritic (from 0xE0 on) comes before its letter.
#[rustfmt::skip]
const BYTES: &[(&str, u8)] = &[
    ("esc", 0x1b), ("dollar", b'$'), ("bsol", b'\\'), ("lcub", b'{'), ("rcub", b'}'), ("joiner", 0x8d),
    ("nonjoin", 0x8e), ("Lstrok", 0xa1), ("Ostrok", 0xa2), ("Dstrok", 0xa3), ("THORN", 0xa4), ("AElig", 0xa5),
    ("OElig", 0xa6), ("softsign", 0xa7), ("middot", 0xa8), ("flat", 0xa9), ("reg", 0xaa), ("plusmn", 0xab),
    ("Ohorn", 0xac), ("Uhorn", 0xad), ("mlrhring", 0xae), ("mllhring", 0xb0), ("lstrok", 0xb1),
    ("ostrok", 0xb2), ("dstrok", 0xb3), ("thorn", 0xb4), ("aelig", 0xb5), ("oelig", 0xb6), ("hardsign", 0xb7),
    ("inodot", 0xb8), ("pound", 0xb9), ("eth", 0xba), ("ohorn", 0xbc), ("uhorn", 0xbd), ("deg", 0xc0),
    ("scriptl", 0xc1), ("phono", 0xc2), ("copy", 0xc3), ("sharp", 0xc4), ("iquest", 0xc5), ("iexcl", 0xc6),
    ("szlig", 0xc7), ("euro", 0xc8), ("hooka", 0xe0), ("grave", 0xe1), ("acute", 0xe2), ("circ", 0xe3),
    ("tilde", 0xe4), ("macr", 0xe5), ("breve", 0xe6), ("dot", 0xe7), ("uml", 0xe8), ("diaer", 0xe8),
    ("caron", 0xe9), ("ring", 0xea), ("llig", 0xeb), ("rlig", 0xec), ("rcommaa", 0xed), ("dblac", 0xee),
    ("candra", 0xef), ("cedil", 0xf0), ("ogon", 0xf1), ("dotb", 0xf2), ("dbldotb", 0xf3), ("ringb", 0xf4),
    ("dblunder", 0xf5), ("under", 0xf6), ("commab", 0xf7), ("rcedil", 0xf8), ("breveb", 0xf9),
    ("ldbltil", 0xfa), ("rdbltil", 0xfb), ("commaa", 0xfe),
];

const LONGEST_NAME: usize = 8;

enum Meaning {
    Byte(u8),
    /// `{eacute}` and `{ccedil}` name the letter too.
    Accented {
        diacritic: u8,
        letter: u8,
    },
    /// One that MARC-8 lacks.
    Character(char),
}

/// A name that is not known stays as text.
pub fn expand(mut rest: &str, repairs: &mut Repairs) -> String {
    if !rest.contains('{') {
        return rest.to_owned();
    }
    let (mut text, mut marc8) = (String::with_capacity(rest.len()), Vec::new());
    let mut flush = |marc8: &mut Vec<u8>, text: &mut String| {
        let decoded = Decoder::Fixed(Encoding::Marc8).decode(marc8);
        repairs.merge(decoded.repairs);
        text.push_str(&decoded.text);
        marc8.clear();
    };
    while let Some(first) = rest.chars().next() {
        let literal = if first.is_ascii() { Meaning::Byte(first as u8) } else { Meaning::Character(first) };
        let (meaning, length) = mnemonic(rest).unwrap_or((literal, first.len_utf8()));
        rest = &rest[length..];
        match meaning {
            Meaning::Byte(byte) => marc8.push(byte),
            Meaning::Accented { diacritic, letter } => marc8.extend([diacritic, letter]),
            Meaning::Character(c) => {
                flush(&mut marc8, &mut text);
                text.push(c);
            }
        }
    }
    flush(&mut marc8, &mut text);
    text
}

/// What is named at the start of `text`, and the length of the name with its braces.
fn mnemonic(text: &str) -> Option<(Meaning, usize)> {
    let inside = text.strip_prefix('{')?;
    let name = &inside[..inside.bytes().take(LONGEST_NAME + 1).position(|byte| byte == b'}')?];
    let named = |wanted: &str| BYTES.iter().find(|(known, _)| *known == wanted).map(|(_, byte)| *byte);
    let meaning = match name.as_bytes() {
        _ if let Some(byte) = named(name) => Meaning::Byte(byte),
        b"ordf" => Meaning::Character('ª'),
        b"ordm" => Meaning::Character('º'),
        [b'8'..=b'9' | b'A'..=b'F', b'0'..=b'9' | b'A'..=b'F'] => {
            Meaning::Byte(u8::from_str_radix(name, 16).ok()?)
        }
        [b'U', b'+', ..] => {
            let c = char::from_u32(u32::from_str_radix(&name[2..], 16).ok()?)?;
            Meaning::Character(Some(c).filter(|&c| !crate::charset::is_forbidden(c))?)
        }
        [letter, ..] if letter.is_ascii_alphabetic() => {
            Meaning::Accented { diacritic: named(&name[1..]).filter(|&byte| byte >= 0xe0)?, letter: *letter }
        }
        _ => return None,
    };
    Some((meaning, name.len() + 2))
}
