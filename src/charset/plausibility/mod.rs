//! How much a decoding looks like something a cataloguer wrote.
//!
//! Each character beyond ASCII earns or loses points by what it is and what stands beside it. A usual
//! letter in a usual place earns about three.

mod latin;
mod scripts;

use unicode_normalization::char::is_combining_mark;

/// What an encoding is used for writing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Letters {
    Western,
    /// The Latin letters of Central Europe.
    Central,
    /// Cyrillic or Greek.
    NotLatin,
}

impl Letters {
    pub fn score(self, text: &str) -> i64 {
        match self {
            Self::Western | Self::NotLatin => score(text),
            // `č`, `ę` and `ă` are common, but no language has them all.
            Self::Central => {
                let in_language = |alphabet| total(text, |spot| latin::central(spot, alphabet));
                latin::CENTRAL_ALPHABETS.into_iter().map(in_language).max().unwrap_or_default()
            }
        }
    }

    /// Whether a reading of so many bytes beyond ASCII falls short of words.
    pub fn is_doubtful(self, score: i64, bytes: i64) -> bool {
        match self {
            Self::Western | Self::Central => bytes >= 3 && score < 0,
            // Nearly every byte is a letter here, and letters in any order earn a point or so.
            Self::NotLatin => bytes >= 6 && 2 * score < 3 * bytes,
        }
    }
}

/// A character and its neighbours.
#[derive(Clone, Copy)]
struct Spot {
    earlier: char,
    previous: char,
    c: char,
    next: char,
    later: char,
}

impl Spot {
    fn starts_word(self) -> bool {
        !self.previous.is_alphabetic()
    }

    fn ends_word(self) -> bool {
        !self.next.is_alphabetic()
    }

    fn is_alone(self) -> bool {
        self.starts_word() && self.ends_word()
    }

    fn lower(self) -> Self {
        let [earlier, previous, c, next, later] =
            [self.earlier, self.previous, self.c, self.next, self.later].map(lower);
        Self { earlier, previous, c, next, later }
    }
}

/// With the weights of Western European languages for Latin letters.
pub fn score(text: &str) -> i64 {
    total(text, latin::western)
}

fn total(text: &str, latin: impl Fn(Spot) -> i64) -> i64 {
    let mut total = 0;
    let (mut earlier, mut previous) = (' ', ' ');
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        if !c.is_ascii() {
            let mut ahead = chars.clone();
            let [next, later] = [(); 2].map(|()| ahead.next().unwrap_or(' '));
            let spot = Spot { earlier, previous, c, next, later };
            total += match c {
                'ª' | 'º' | 'µ' | 'ƒ' | 'ˆ' | 'ˇ' => symbol(spot),
                _ if !c.is_alphabetic() => symbol(spot),
                '\u{370}'..='\u{3ff}' | '\u{1f00}'..='\u{1fff}' => scripts::greek(spot) + case(spot),
                '\u{400}'..='\u{4ff}' => scripts::cyrillic(spot) + case(spot),
                _ => latin(spot.lower()) + case(spot),
            };
        }
        // A subfield's code is not the letter before its first one.
        let is_code = matches!(previous, '\x1f' | '$' | '^') && c.is_ascii_alphanumeric();
        (earlier, previous) = (previous, if is_code { ' ' } else { c });
    }
    total
}

fn lower(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}

/// Capitals do not stand inside words, nor small letters amid capitals.
fn case(Spot { earlier, previous, c, next, .. }: Spot) -> i64 {
    if c.is_uppercase() {
        if previous.is_lowercase() || (previous.is_uppercase() && next.is_lowercase()) { -6 } else { 0 }
    } else if c.is_lowercase() && (next.is_uppercase() || (earlier.is_uppercase() && previous.is_uppercase()))
    {
        -4
    } else {
        0
    }
}

fn symbol(Spot { earlier, previous, c, next, .. }: Spot) -> i64 {
    let (after_letter, before_letter) = (previous.is_alphabetic(), next.is_alphabetic());
    match c {
        // Within a word, the bytes of the non-sorting marks are CP850's `ê` and `ë`.
        '\u{88}' | '\u{98}' if after_letter => -4,
        '\u{89}' | '\u{9c}' if after_letter => 0,
        '\u{88}' | '\u{89}' | '\u{98}' | '\u{9c}' => 4,
        '’' if after_letter => 2,
        '·' if lower(previous) == 'l' && lower(next) == 'l' => 4,
        'º' | 'ª' | '°' if !before_letter && (previous.is_alphanumeric() || previous == '.') => 3,
        // The ligature of romanised Russian, as in `t͡s` and `i͡a`.
        '\u{361}'
            if matches!((lower(previous), lower(next)), ('t', 's') | ('i', 'a' | 'e' | 'u') | ('z', 'h')) =>
        {
            5
        }
        '\u{200c}' | '\u{200d}' => -8,
        // ISO 5426 has no degree sign, so coordinates put a ring over a blank.
        '\u{30a}' if previous == ' ' && earlier.is_ascii_digit() => 3,
        _ if is_combining_mark(c) => {
            if after_letter {
                -2
            } else {
                -6
            }
        }
        _ if c.is_control() || matches!(c, '\u{2500}'..='\u{25ff}' | char::REPLACEMENT_CHARACTER) => -8,
        // Amid a run beyond ASCII, a symbol is a letter of another alphabet.
        _ if [earlier, previous, next].iter().all(|c| !c.is_ascii()) => -3,
        '–' | '—' | '\u{a0}' | '´' | '…' if after_letter && before_letter => -1,
        _ if after_letter && before_letter => -5,
        '«' | '“' | '‘' | '„' | '¿' | '¡' if !after_letter => 2,
        '»' | '”' | '’' | '…' | '®' | '™' | '²' if !before_letter => 2,
        '–' | '—' | '©' | '§' | '€' | '£' | '×' | '№' | '•' | '½' | '°' | '\u{a0}'
            if !after_letter && !before_letter =>
        {
            2
        }
        _ if after_letter || before_letter => -2,
        _ => 0,
    }
}
