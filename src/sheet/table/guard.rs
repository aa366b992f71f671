//! The leading apostrophe that stops a spreadsheet program from running or rounding a CSV cell.

use std::borrow::Cow;

use super::Cell;

/// From this many digits on, Excel shows and saves a number as `9,78972E+12`.
const ROUNDED_FROM: usize = 12;

pub fn add<'a>(cell: &'a Cell) -> Cow<'a, str> {
    match cell {
        Cell::Number(number) => number.to_string().into(),
        Cell::Verbatim(text) if looks_numeric(text) => format!("'{text}").into(),
        Cell::Text(text) | Cell::Verbatim(text) if needs_guard(text) => format!("'{text}").into(),
        Cell::Text(text) | Cell::Verbatim(text) => text.as_ref().into(),
    }
}

/// The text behind a guard. Any other leading apostrophe is part of the text.
pub fn remove(text: &str) -> Option<&str> {
    let bare = text.trim_start_matches('\'');
    text.strip_prefix('\'').filter(|_| opens_formula(bare) || looks_numeric(bare) || is_error(bare))
}

/// Digits with decimal or grouping marks, and perhaps an exponent.
pub fn looks_numeric(text: &str) -> bool {
    let (mantissa, exponent) = text.split_once(['E', 'e']).unwrap_or((text, "0"));
    mantissa.starts_with(|first: char| first.is_ascii_digit())
        && mantissa.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b','))
        && exponent.parse::<i16>().is_ok()
}

/// What a spreadsheet program shows and saves for a formula that failed.
pub fn is_error(text: &str) -> bool {
    const ERRORS: &str = "N/A N/D REF! VALUE! VALOR! NAME? NOME? NOM? NUM! NÚM! DIV/0! NULL!";
    text.strip_prefix('#').is_some_and(|name| ERRORS.split(' ').any(|error| error == name))
}

fn needs_guard(text: &str) -> bool {
    let would_lose_a_zero = text.starts_with('0') || (text.contains(['.', ',']) && text.ends_with('0'));
    let would_change = would_lose_a_zero || text.len() >= ROUNDED_FROM || text.contains(['E', 'e']);
    opens_formula(text) || is_error(text) || (looks_numeric(text) && would_change) || remove(text).is_some()
}

fn opens_formula(text: &str) -> bool {
    text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@'])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_and_fragile_numbers_are_guarded_and_read_back() {
        for text in ["=A1", "+1", "-", "@x", " =1", "'=A1", "007", "12.0", "9789720000002", "1E5", "'12"] {
            assert_eq!(remove(&add(&text.into())), Some(text));
        }
    }

    #[test]
    fn other_text_is_left_alone() {
        for text in ["1572", "'s-Gravenhage", "'98 em revista", "a=b", ""] {
            assert_eq!((add(&text.into()).as_ref(), remove(text)), (text, None));
        }
    }
}
