//! What follows the tag on a line: indicators and subfields.

use super::mnemonics;
use crate::marc::{Record, Tag};
use crate::stream::Repairs;

/// What displays put before a subfield's code, the likeliest first.
const DELIMITERS: [&str; 6] = ["$$", "$", "‡", "ǂ", "^", "|"];

/// The first delimiter comes within so many characters of the tag.
const INDICATOR_ROOM: usize = 8;

/// What displays put in the place of a blank.
const BLANKS: [char; 4] = ['\\', '#', '_', '^'];

/// The delimiter with which this field's subfields start, and where it first stands.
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

/// Whether indicators come and then text, as in `245 10 Title ǂc Author`, where `$a` goes without saying.
pub fn has_indicators(content: &[u8]) -> bool {
    let is_blank = |byte: u8| b"#_\\".contains(&byte);
    let [first, second, next, ..] = *content else { return false };
    [first, second].into_iter().all(|byte| byte.is_ascii_digit() || byte == b' ' || is_blank(byte))
        && (next == b' ' || is_blank(first) || is_blank(second))
}

pub fn leader(shown: &str) -> String {
    let padding = if shown.starts_with(|c: char| c.is_ascii_lowercase()) { "     " } else { "" };
    padding.to_owned() + &shown.replace(BLANKS, " ")
}

/// Adds to `record` the field of which `content` is all that follows the tag.
pub fn push(record: &mut Record, tag: Tag, content: &str, is_marcedit: bool, repairs: &mut Repairs) {
    let content = content.strip_prefix(':').unwrap_or(content);
    let gap = if is_marcedit && content.starts_with("  ") { 2 } else { 1 };
    let content = (0..gap).fold(content, |rest, _| rest.strip_prefix(char::is_whitespace).unwrap_or(rest));
    let mut text =
        |value: &str| if is_marcedit { mnemonics::expand(value, repairs) } else { value.to_owned() };
    if tag.is_control() {
        return record.push_control(tag, &text(&control_value(tag, content, is_marcedit)));
    }

    let (shown, delimiter, coded) = match delimiter(content) {
        Some((delimiter, first)) => (&content[..first], delimiter, content[first..].to_owned()),
        None => {
            let (shown, rest) = content.split_at(if has_indicators(content.as_bytes()) { 2 } else { 0 });
            let is_used = |delimiter: &&str| {
                rest.split(*delimiter)
                    .skip(1)
                    .any(|after| after.starts_with(|c: char| c.is_ascii_lowercase()))
            };
            let delimiter = DELIMITERS.into_iter().find(is_used).unwrap_or("$");
            (shown, delimiter, format!("{delimiter}a {}", rest.trim()))
        }
    };
    // Indicators that are set off by more blanks than usual still come as a pair.
    let shown = if shown.trim().chars().count() == 2 { shown.trim() } else { shown };
    let mut indicators = shown.chars();
    let indicators = [(); 2].map(|()| indicators.next().unwrap_or(' '));
    let is_implied = !content.ends_with(&coded);
    let subfields = subfields(tag, &coded, delimiter, is_marcedit).into_iter();
    let subfields =
        subfields.map(|(code, value)| (code, text(if is_implied { value.trim() } else { value })));
    record.push_data(tag, indicators, subfields);
}

fn control_value(tag: Tag, shown: &str, is_marcedit: bool) -> String {
    if !matches!(tag.number(), Some(6..=8)) {
        return shown.replace(|c| is_marcedit && c == '\\', " ").trim().to_owned();
    }
    // These are read by position, and MARC 21's 008 may start with six blanks for a date of entry.
    let value = shown.trim_start().replace(BLANKS, " ");
    let lacks_entry_date =
        tag == Tag::new(8) && shown.starts_with("      ") && value.starts_with(char::is_lowercase);
    format!("{}{}", if lacks_entry_date { "      " } else { "" }, value.trim_end())
}

/// Splits text that starts with a delimiter.
fn subfields<'a>(tag: Tag, text: &'a str, delimiter: &str, is_marcedit: bool) -> Vec<(char, &'a str)> {
    let code_at = |at: usize| text[at + delimiter.len()..].chars().next().filter(char::is_ascii_alphanumeric);
    let value_at = |at: usize| at + delimiter.len() + 1;
    // yaz writes ` $a Title $e subtitle`.
    let is_spaced = !is_marcedit
        && text[value_at(0)..].starts_with(' ')
        && text.match_indices(delimiter).all(|(at, _)| {
            let is_set_off = text[..at].ends_with(' ')
                && text[at + delimiter.len()..].chars().nth(1).is_none_or(|c| c == ' ');
            at == 0 || !code_at(at).is_some_and(|code| code.is_ascii_lowercase()) || is_set_off
        });
    let is_delimiter = |at: usize| {
        let (before, after) = (&text[..at], &text[value_at(at)..]);
        match is_spaced {
            true => before.ends_with(' ') && (after.is_empty() || after.starts_with(' ')),
            false => delimiter != "$" || !is_money(tag, before, &text[at + 1..]),
        }
    };
    let starts: Vec<(usize, char)> = text
        .match_indices(delimiter)
        .filter_map(|(at, _)| Some((at, code_at(at)?)))
        .filter(|(at, _)| *at == 0 || is_delimiter(*at))
        .collect();
    let ends = starts.iter().skip(1).map(|(at, _)| *at).chain([text.len()]);
    let unspaced =
        |value: &'a str| if is_spaced { value.strip_prefix(' ').unwrap_or(value).trim_end() } else { value };
    starts.iter().zip(ends).map(|((at, code), end)| (*code, unspaced(&text[value_at(*at)..end]))).collect()
}

/// Whether the `$` between `before` and `after` is part of a sum: `400$000`, `12$50`, `R$10` or `$9.95`.
/// In a name, `$f1907-1992$4340` looks the same, so most sums count only in titles and notes.
fn is_money(tag: Tag, before: &str, after: &str) -> bool {
    let digits = after.bytes().take_while(u8::is_ascii_digit).count();
    let after_digit = before.ends_with(|c: char| c.is_ascii_digit());
    let has_cents = || matches!(after.as_bytes()[digits..], [b'.' | b',', b'0'..=b'9', b'0'..=b'9', ..]);
    let has_currency = || {
        ["R", "US", "Cr"].iter().any(|sign| {
            before.strip_suffix(sign).is_some_and(|before| !before.ends_with(char::is_alphabetic))
        })
    };
    match tag.number() {
        Some(200..=249 | 300..=399 | 500..=599) if after_digit => (2..=3).contains(&digits),
        Some(200..=249 | 300..=399 | 500..=599) => digits > 0 && (has_cents() || has_currency()),
        _ => after_digit && digits == 2 && after.starts_with("00"),
    }
}
