//! What follows the tag on a line: indicators, subfields, and MarcEdit's `{mnemonics}`.

use unicode_normalization::char::is_combining_mark;

use crate::marc::{Record, Tag};

/// What displays put before a subfield's code, the likeliest first.
const DELIMITERS: [&str; 6] = ["$$", "$", "‡", "ǂ", "^", "|"];

/// The first delimiter comes within so many characters of the tag.
const INDICATOR_ROOM: usize = 8;

/// MarcEdit's names for characters. As in MARC-8, a diacritic comes before its letter.
#[rustfmt::skip]
const MNEMONICS: [(&str, char); 37] = [
    ("dollar", '$'), ("bsol", '\\'), ("lcub", '{'), ("rcub", '}'), ("copy", '©'), ("reg", '®'),
    ("deg", '°'), ("pound", '£'), ("iexcl", '¡'), ("iquest", '¿'), ("middot", '·'), ("flat", '♭'),
    ("sharp", '♯'), ("aelig", 'æ'), ("AElig", 'Æ'), ("oelig", 'œ'), ("OElig", 'Œ'), ("ostrok", 'ø'),
    ("Ostrok", 'Ø'), ("lstrok", 'ł'), ("Lstrok", 'Ł'), ("szlig", 'ß'), ("ordf", 'ª'), ("ordm", 'º'),
    ("grave", '\u{300}'), ("acute", '\u{301}'), ("circ", '\u{302}'), ("tilde", '\u{303}'),
    ("macr", '\u{304}'), ("breve", '\u{306}'), ("dot", '\u{307}'), ("uml", '\u{308}'),
    ("ring", '\u{30a}'), ("caron", '\u{30c}'), ("dotb", '\u{323}'), ("cedil", '\u{327}'),
    ("ogon", '\u{328}'),
];

/// The delimiter that this field uses, and where it first stands.
fn delimiter(content: &str) -> Option<(&'static str, usize)> {
    DELIMITERS.into_iter().find_map(|delimiter| {
        let at = content.find(delimiter)?;
        let before = &content[..at];
        let are_indicators = before.chars().count() <= INDICATOR_ROOM
            && before.chars().filter(|c| c.is_alphanumeric()).count() <= 2;
        let has_code = content[at + delimiter.len()..].starts_with(|c: char| c.is_ascii_alphanumeric());
        (are_indicators && has_code).then_some((delimiter, at))
    })
}

pub fn has_subfields(after_tag: &[u8]) -> bool {
    delimiter(&String::from_utf8_lossy(&after_tag[..after_tag.len().min(24)])).is_some()
}

pub fn leader(shown: &str) -> String {
    let padding = if shown.starts_with(|c: char| c.is_ascii_lowercase()) { "     " } else { "" };
    padding.to_owned() + &shown.replace(['\\', '#', '_'], " ")
}

/// Adds to `record` the field of which `content` is all that follows the tag.
pub fn push(record: &mut Record, tag: Tag, content: &str, is_marcedit: bool) {
    let content = content.strip_prefix(':').unwrap_or(content);
    let gap = if is_marcedit && content.starts_with("  ") { 2 } else { 1 };
    let content = (0..gap).fold(content, |rest, _| rest.strip_prefix(char::is_whitespace).unwrap_or(rest));
    let text = |value: &str| if is_marcedit { expand_mnemonics(value) } else { value.to_owned() };

    let Some((delimiter, first)) = delimiter(content).filter(|_| !tag.is_control()) else {
        let value = if is_marcedit { text(&content.replace('\\', " ")) } else { text(content) };
        return match tag.is_control() {
            true => record.push_control(tag, value.trim()),
            false => record.push_data(tag, [' '; 2], [('a', value.trim())]),
        };
    };
    let (shown, rest) = content.split_at(first);
    // Indicators that are set off by more blanks than usual still come as a pair.
    let shown = if shown.trim().chars().count() == 2 { shown.trim() } else { shown };
    let mut indicators = shown.chars();
    let indicators = [(); 2].map(|()| indicators.next().unwrap_or(' '));
    let subfields =
        subfields(rest, delimiter, is_marcedit).into_iter().map(|(code, value)| (code, text(value)));
    record.push_data(tag, indicators, subfields);
}

/// Splits text that starts with a delimiter. One that is plainly a currency sign stays text.
fn subfields<'a>(text: &'a str, delimiter: &str, is_marcedit: bool) -> Vec<(char, &'a str)> {
    let code_at = |at: usize| text[at + delimiter.len()..].chars().next().filter(char::is_ascii_alphanumeric);
    let value_at = |at: usize| at + delimiter.len() + 1;
    // yaz writes ` $a Title $e subtitle`.
    let is_spaced = !is_marcedit
        && text[value_at(0)..].starts_with(' ')
        && text.match_indices(delimiter).all(|(at, _)| {
            at == 0 || !code_at(at).is_some_and(|code| code.is_ascii_lowercase()) || text[..at].ends_with(' ')
        });
    let is_delimiter = |at: usize, code: char| {
        let (before, after) = (&text[..at], &text[value_at(at)..]);
        let is_digit = |c: char| c.is_ascii_digit();
        let is_escudos = before.ends_with(is_digit)
            && code == '0'
            && after.starts_with('0')
            && !after[1..].starts_with(is_digit);
        match is_spaced {
            true => before.ends_with(' ') && (after.is_empty() || after.starts_with(' ')),
            false => !is_escudos,
        }
    };
    let starts: Vec<(usize, char)> = text
        .match_indices(delimiter)
        .filter_map(|(at, _)| Some((at, code_at(at)?)))
        .filter(|(at, code)| *at == 0 || is_delimiter(*at, *code))
        .collect();
    let ends = starts.iter().skip(1).map(|(at, _)| *at).chain([text.len()]);
    let unspaced =
        |value: &'a str| if is_spaced { value.strip_prefix(' ').unwrap_or(value).trim_end() } else { value };
    starts.iter().zip(ends).map(|((at, code), end)| (*code, unspaced(&text[value_at(*at)..end]))).collect()
}

fn expand_mnemonics(mut rest: &str) -> String {
    let mut text = String::with_capacity(rest.len());
    let mut diacritics = String::new();
    while let Some(first) = rest.chars().next() {
        let (c, length) = mnemonic(rest).unwrap_or((first, first.len_utf8()));
        rest = &rest[length..];
        if c != first && is_combining_mark(c) {
            diacritics.push(c);
        } else {
            text.push(c);
            text.extend(diacritics.drain(..));
        }
    }
    text
}

/// The character named at the start of `text`, and the length of its name with the braces.
fn mnemonic(text: &str) -> Option<(char, usize)> {
    let inside = text.strip_prefix('{')?;
    let name = &inside[..inside.bytes().take(8).position(|byte| byte == b'}')?];
    let named = |wanted: &str| MNEMONICS.iter().find(|(known, _)| *known == wanted).map(|(_, c)| *c);
    // `{eacute}` and `{ccedil}` name the letter too.
    let accented = || {
        let mut chars = name.chars();
        unicode_normalization::char::compose(chars.next()?, named(chars.as_str())?)
    };
    Some((named(name).or_else(accented)?, name.len() + 2))
}
