//! How much a decoding looks like something a cataloguer wrote.
//!
//! Each character beyond ASCII earns or loses points by what it is and what stands beside it.
//! The weights favour the languages of Iberian catalogues; only differences between readings matter.

use unicode_normalization::char::is_combining_mark;

pub fn score(text: &str) -> i64 {
    let mut total = 0;
    let mut before = [' ', ' '];
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        if !c.is_ascii() {
            let next = chars.clone().next().unwrap_or(' ');
            total += match c {
                'ª' | 'º' | 'µ' | 'ƒ' | 'ˆ' => symbol(before[1], c, next),
                _ if c.is_alphabetic() => letter(before[1], c, next) + case(before, c, next),
                _ => symbol(before[1], c, next),
            };
        }
        // A subfield's code is not the letter before its first one.
        let is_code = matches!(before[1], '\x1f' | '$' | '^') && c.is_ascii_alphanumeric();
        before = [before[1], if is_code { ' ' } else { c }];
    }
    total
}

fn lower(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}

fn letter(previous: char, c: char, next: char) -> i64 {
    let starts_word = !previous.is_alphabetic();
    let alone = starts_word && !next.is_alphabetic();
    match (lower(c), lower(next)) {
        ('à' | 'é' | 'è', _) if alone => 3,
        ('ó' | 'á', _) if alone => 1,
        _ if alone => -1,
        ('ã' | 'õ', _) if starts_word => -2,
        ('ã', 'o' | 'e') | ('õ', 'e') | ('ç', 'ã' | 'õ') => 5,
        ('ç', 'a' | 'o' | 'u' | 'á' | 'ó' | 'ú' | 'â' | 'ò') => 3,
        ('ç' | 'õ', _) => 0,
        // Before these it is CP850's `ä`, read as CP860.
        ('ã', 'c' | 'd' | 'f' | 'g' | 'h' | 'l' | 'm' | 'n' | 'r' | 't') => 0,
        // What ISO 5426's diacritics look like in Windows-1252.
        ('â' | 'à' | 'è' | 'ê' | 'ä' | 'ã', 'a' | 'e' | 'i' | 'o' | 'u') | ('á', 'a' | 'e') => -1,
        ('á' | 'à' | 'â' | 'ã' | 'é' | 'è' | 'ê' | 'í' | 'ó' | 'ô' | 'ú' | 'ñ' | 'ü', _) => 3,
        ('ä' | 'ö' | 'ë' | 'ï' | 'î' | 'ò' | 'û' | 'œ', _) => 2,
        ('ß', _) if "aeiouäöü".contains(previous) => 2,
        (
            'ù' | 'ì' | 'å' | 'ø' | 'æ' | 'š' | 'ž' | 'č' | 'ć' | 'ł' | 'ń' | 'ś' | 'ř' | 'ě' | 'ş' | 'ţ'
            | 'ă',
            _,
        ) => 1,
        ('ā' | 'ī' | 'ō' | 'ū' | 'ę' | 'ą' | 'ż' | 'ő' | 'ğ' | 'ʹ' | 'ʻ' | 'ʼ', _) => 1,
        _ => -1,
    }
}

/// Capitals do not stand inside words, nor small letters amid capitals.
fn case([earlier, previous]: [char; 2], c: char, next: char) -> i64 {
    if c.is_uppercase() {
        if previous.is_lowercase() || (previous.is_uppercase() && next.is_lowercase()) { -6 } else { 0 }
    } else if c.is_lowercase() && (next.is_uppercase() || (earlier.is_uppercase() && previous.is_uppercase()))
    {
        -4
    } else {
        0
    }
}

fn symbol(previous: char, c: char, next: char) -> i64 {
    let (after_letter, before_letter) = (previous.is_alphabetic(), next.is_alphabetic());
    match c {
        // Within a word, the bytes of the non-sorting marks are CP850's `ê` and `ë`.
        '\u{88}' | '\u{98}' if after_letter => -4,
        '\u{89}' | '\u{9c}' if after_letter => 0,
        '\u{88}' | '\u{89}' | '\u{98}' | '\u{9c}' => 4,
        '’' if after_letter => 2,
        '·' if lower(previous) == 'l' && lower(next) == 'l' => 4,
        'º' | 'ª' | '°' if !before_letter && (previous.is_alphanumeric() || previous == '.') => 3,
        _ if is_combining_mark(c) => {
            if after_letter {
                -2
            } else {
                -6
            }
        }
        _ if c.is_control() || matches!(c, '\u{2500}'..='\u{25ff}' | char::REPLACEMENT_CHARACTER) => -8,
        '–' | '—' | '\u{a0}' | '´' | '…' if after_letter && before_letter => -1,
        _ if after_letter && before_letter => -5,
        '«' | '“' | '‘' | '„' | '¿' | '¡' if !after_letter => 2,
        '»' | '”' | '’' | '…' | '®' | '™' | '²' if !before_letter => 2,
        '–' | '—' | '©' | '§' | '€' | '£' | '×' | '•' | '½' | '°' | '\u{a0}'
            if !after_letter && !before_letter =>
        {
            2
        }
        _ if after_letter || before_letter => -2,
        _ => 0,
    }
}
