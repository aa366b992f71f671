//! A subfield as a value by itself: without sorting marks, or the ISBD punctuation at its edges.

use super::marks;
use crate::record::text;

pub fn value(raw: &str) -> String {
    without_isbd(text::clean(&marks::shown(raw)))
}

/// As [`value`], but with its line breaks.
pub fn note(raw: &str) -> String {
    without_isbd(text::clean_lines(&marks::shown(raw)))
}

/// Drops what only served to join clean text to its neighbours.
pub fn without_isbd(mut text: String) -> String {
    let mut kept = text.as_str();
    loop {
        kept = match kept.as_bytes() {
            [.., b' ', b'/' | b':' | b';' | b'='] | [.., b','] => kept[..kept.len() - 1].trim_end(),
            [b'/' | b':' | b';' | b'='] => "",
            _ => break,
        };
    }
    let end = kept.len();
    while let [b'=' | b':' | b';' | b'/' | b',' | b'.', b' ', ..] = kept.as_bytes() {
        if kept.starts_with(". .") {
            break;
        }
        kept = kept[1..].trim_start();
    }
    let start = end - kept.len();
    text.truncate(end);
    text.drain(..start);
    text
}

/// Appends a part after its separator, which is never doubled and never opens the text.
pub fn append(text: &mut String, separator: &str, part: &str) {
    if part.is_empty() {
        return;
    }
    if !text.is_empty() {
        let mark = separator.trim();
        // `C .` and `Title;` hold the separator already, spaced in their own way. An ellipsis stays.
        if let Some(before) = text.strip_suffix(mark).filter(|_| !mark.is_empty()) {
            text.truncate(before.trim_end().len());
        }
        text.push_str(separator);
    }
    text.push_str(part);
}
