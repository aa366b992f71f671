//! The character sets of MARC-8 and of UNIMARC. They share their Cyrillic and their Greek.

use std::collections::HashMap;
use std::sync::LazyLock;

/// Stands for the codes that a set leaves unassigned.
pub const NONE: char = char::REPLACEMENT_CHARACTER;

/// A set, known by the final byte of the escape sequence that designates it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Set(pub u8);

/// The characters of codes 0x20 to 0x7F.
type Page = [char; 96];

impl Set {
    pub const ASCII: Self = Self(b'B');
    /// MARC-8's extended Latin.
    pub const ANSEL: Self = Self(b'E');
    /// UNIMARC's extended Latin, ISO 5426.
    pub const LATIN: Self = Self(b'P');
    /// The two halves of ISO 5427.
    pub const CYRILLIC: Self = Self(b'N');
    pub const MORE_CYRILLIC: Self = Self(b'Q');
    /// ISO 5428.
    pub const GREEK: Self = Self(b'S');
    /// EACC, with three bytes a character.
    pub const EAST_ASIAN: Self = Self(b'1');
    pub const UNKNOWN: Self = Self(0);

    /// The set that a code in UNIMARC's 100$a stands for.
    pub fn declared(code: &[u8]) -> Option<Self> {
        Some(match code {
            b"02" => Self::CYRILLIC,
            b"03" => Self::LATIN,
            b"04" => Self::MORE_CYRILLIC,
            b"05" => Self::GREEK,
            _ => return None,
        })
    }

    pub fn is_known(self) -> bool {
        matches!(self, Self::LATIN | Self::EAST_ASIAN) || self.page().is_some()
    }

    /// The character of a byte from either half of the code table.
    pub fn char(self, byte: u8) -> char {
        on_page(self.page(), byte)
    }

    fn page(self) -> Option<&'static Page> {
        static PAGES: LazyLock<Vec<(Set, Page)>> = LazyLock::new(|| {
            table()
                .filter(|(set, _)| *set != Set::EAST_ASIAN)
                .map(|(set, rest)| (set, page(rest).1))
                .collect()
        });
        match self {
            Self::LATIN => Some(&ISO_5426),
            _ => PAGES.iter().find(|(set, _)| *set == self).map(|(_, page)| page),
        }
    }

    /// The right halves of the ligature and of the double tilde. Unicode needs only the left one.
    pub fn is_right_half(self, byte: u8) -> bool {
        matches!((self, byte & 0x7f), (Self::ANSEL, 0x6c | 0x7b) | (Self::LATIN, 0x5e | 0x5f))
    }
}

pub fn east_asian([plane, row, cell]: [u8; 3]) -> char {
    static PAGES: LazyLock<HashMap<u32, Page>> = LazyLock::new(|| {
        table().filter(|(set, _)| *set == Set::EAST_ASIAN).map(|(_, rest)| page(rest)).collect()
    });
    on_page(PAGES.get(&u32::from_be_bytes([0, 0, plane & 0x7f, row & 0x7f])), cell)
}

fn on_page(page: Option<&Page>, byte: u8) -> char {
    let at = usize::from(byte & 0x7f).checked_sub(0x20);
    page.zip(at).map_or(NONE, |(page, at)| page[at])
}

/// Each line's set, and the rest of the line.
fn table() -> impl Iterator<Item = (Set, &'static str)> {
    let lines = include_str!("marc8.tsv").lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| (Set(line.as_bytes()[0]), &line[2..]))
}

/// What a line's codes have before their last byte, and their characters.
fn page(line: &str) -> (u32, Page) {
    let (first, characters) = line.split_once('\t').expect("three columns");
    let first = u32::from_str_radix(first, 16).expect("a code in hexadecimal");
    let mut page = [NONE; 96];
    for (slot, c) in page[(first & 0xff) as usize - 0x20..].iter_mut().zip(characters.chars()) {
        *slot = if c == ' ' { NONE } else { c };
    }
    (first >> 8, page)
}

#[rustfmt::skip]
static ISO_5426: Page = [
    NONE, '¡', '„', '£', '$', '¥', '†', '§', '′', '‘', '“', '«', '♭', '©', '℗', '®',
    'ʻ', 'ʼ', '‚', NONE, NONE, NONE, '‡', '·', '″', '’', '”', '»', '♯', 'ʹ', 'ʺ', '¿',
    '\u{309}', '\u{300}', '\u{301}', '\u{302}', '\u{303}', '\u{304}', '\u{306}', '\u{307}',
    '\u{308}', '\u{308}', '\u{30a}', '\u{315}', '\u{313}', '\u{30b}', '\u{31b}', '\u{30c}',
    '\u{327}', '\u{31c}', '\u{326}', '\u{328}', '\u{325}', '\u{32e}', '\u{323}', '\u{324}',
    '\u{332}', '\u{333}', '\u{329}', '\u{32d}', NONE, '\u{360}', NONE, NONE,
    NONE, 'Æ', 'Đ', NONE, NONE, NONE, 'Ĳ', NONE, 'Ł', 'Ø', 'Œ', NONE, 'Þ', NONE, NONE, NONE,
    NONE, 'æ', 'đ', 'ð', NONE, 'ı', 'ĳ', NONE, 'ł', 'ø', 'œ', 'ß', 'þ', NONE, NONE, NONE,
];
