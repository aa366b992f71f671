//! MARC-8 and UNIMARC's ISO 5426, 5427 and 5428. In all of them a diacritic comes before its letter, and
//! an escape sequence changes the set; they differ in the set that bytes beyond ASCII start in.

mod sets;
mod shift;

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use sets::NONE;
pub use sets::Set;
use shift::Shift;
pub use shift::{ESCAPE, has_shifts};

/// Which sets are at hand, and which of them each half of the code table is read from.
#[derive(Clone, Copy)]
struct State {
    sets: [Set; 4],
    lower: usize,
    upper: usize,
}

/// The text, composed (NFC). Each subfield, line or cell starts afresh, with ASCII and `upper`.
pub fn decode(bytes: &[u8], upper: Set) -> String {
    let is_shifted = has_shifts(bytes);
    let mut start = State { sets: [Set::ASCII, upper, Set::UNKNOWN, Set::UNKNOWN], lower: 0, upper: 1 };
    let mut shifted_out = upper;
    if is_shifted {
        let [_, first, second, third] = shift::declared_sets(bytes);
        shifted_out = first.unwrap_or(upper);
        start.sets[2..].copy_from_slice(&[second, third].map(|set| set.unwrap_or(Set::UNKNOWN)));
    }
    let (mut state, mut rest) = (start, bytes);
    let mut text =
        Composer { text: String::with_capacity(bytes.len() + bytes.len() / 8), ..Composer::default() };
    while let Some(&byte) = rest.first() {
        let set = match state.sets[if byte.is_ascii() { state.lower } else { state.upper }] {
            set if byte.is_ascii() && state.lower == 1 && set == upper => shifted_out,
            set => set,
        };
        let mut length = 1;
        match byte {
            ..b' ' => match Shift::at(rest).filter(|_| is_shifted) {
                Some((shift, shift_length)) => {
                    state.apply(shift);
                    length = shift_length;
                }
                None => {
                    state = start;
                    text.push(byte.into());
                }
            },
            b' ' => text.push(' '),
            ..0x80 if set == Set::ASCII => text.push(byte.into()),
            0x88 | 0x98 => text.push('\u{98}'),
            0x89 | 0x9c => text.push('\u{9c}'),
            0x8d if upper == Set::ANSEL => text.push('\u{200d}'),
            0x8e if upper == Set::ANSEL => text.push('\u{200c}'),
            0x80..=0xa0 => text.push(NONE),
            _ if set == Set::EAST_ASIAN => {
                length = rest.iter().take(3).take_while(|&&byte| byte >= b' ').count();
                text.push(rest[..length].try_into().map_or(NONE, sets::east_asian));
            }
            _ if set.is_right_half(byte) && std::mem::take(&mut text.awaits_right_half) => {}
            _ => match set.char(byte) {
                // The small sets have no punctuation, and records do not always leave them for it.
                NONE if byte.is_ascii() && !byte.is_ascii_alphabetic() && set.is_known() => {
                    text.push(byte.into())
                }
                c => text.push(c),
            },
        }
        rest = &rest[length..];
    }
    text.finish()
}

impl State {
    fn apply(&mut self, shift: Shift) {
        match shift {
            Shift::Designate(place, set) => self.sets[place] = set,
            Shift::Lower(place) => self.lower = place,
            Shift::Upper(place) => self.upper = place,
        }
    }
}

/// Holds diacritics back until their letter comes.
#[derive(Default)]
struct Composer {
    text: String,
    diacritics: Vec<char>,
    awaits_right_half: bool,
}

impl Composer {
    fn push(&mut self, c: char) {
        // Arabic's superscript alef is the one mark that follows its letter.
        if !c.is_ascii() && is_combining_mark(c) && c != '\u{670}' {
            self.awaits_right_half |= matches!(c, '\u{360}' | '\u{361}');
            self.diacritics.push(c);
        } else if self.diacritics.is_empty() {
            self.text.push(c);
        } else if c.is_control() || c == '<' {
            // A diacritic never reaches across a separator or into markup.
            self.diacritics.clear();
            self.text.extend([NONE, c]);
        } else {
            if matches!(c, 'Α'..='ω') {
                // Unicode's Greek letters have the breathing or diaeresis first, and then the accent.
                self.diacritics.sort_by_key(|mark| matches!(mark, '\u{300}' | '\u{301}' | '\u{342}'));
            }
            self.text.extend(std::iter::once(c).chain(self.diacritics.drain(..)).nfc());
        }
    }

    fn finish(mut self) -> String {
        self.text.extend((!self.diacritics.is_empty()).then_some(NONE));
        self.text
    }
}
