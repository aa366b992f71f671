//! How values that have parts are spelt in one cell, and read back exactly.

pub mod author;
pub mod holding;

use crate::i18n::Locale;

/// Stands for "no year" where an empty cell would have the year taken from a date.
pub const NO_YEAR: &str = "s.d.";

/// Stands for a value too long for a workbook's cell, which a re-import then leaves as it is.
pub fn too_long(locale: Locale) -> String {
    locale.text("sheet-too-long")
}

pub fn join<T: AsRef<str>>(values: &[T], between: &str, separators: &[char]) -> String {
    values.iter().map(|value| escape(value.as_ref(), separators)).collect::<Vec<_>>().join(between)
}

/// Puts a backslash before each separator. Any other backslash is plain text.
fn escape(text: &str, separators: &[char]) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if separators.contains(&character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    // Keeps a final backslash from escaping the separator that follows.
    if text.ends_with('\\') && !separators.is_empty() {
        escaped.push(' ');
    }
    escaped
}

/// The trimmed values between separators, without the empty ones.
pub fn split(text: &str, separators: &[char]) -> Vec<String> {
    let mut values = Vec::new();
    let mut value = String::new();
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        if separators.contains(&character) {
            values.push(std::mem::take(&mut value));
        } else {
            let escaped = characters.next_if(|next| character == '\\' && separators.contains(next));
            value.push(escaped.unwrap_or(character));
        }
    }
    values.push(value);
    values.iter().map(|value| value.trim()).filter(|value| !value.is_empty()).map(str::to_owned).collect()
}

/// Where `mark` stands without a backslash before it.
fn unescaped(text: &str, mark: char) -> impl DoubleEndedIterator<Item = usize> {
    text.match_indices(mark).map(|(at, _)| at).filter(|&at| !text[..at].ends_with('\\'))
}
