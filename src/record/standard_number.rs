//! ISBN, ISSN and ISMN: their check digits, and one spelling for comparing them.

/// The digits (and `X`) of the number that opens the text, which may go on: `972-0-00000-1 (broch.)`.
fn digits(text: &str) -> String {
    text.chars()
        .skip_while(|character| !character.is_ascii_digit())
        .take_while(|character| character.is_ascii_digit() || "Xx-‐‑– .".contains(*character))
        .filter(char::is_ascii_alphanumeric)
        .map(|character| character.to_ascii_uppercase())
        .collect()
}

fn values(digits: &str) -> impl DoubleEndedIterator<Item = u32> {
    digits.chars().map(|digit| digit.to_digit(10).unwrap_or(10))
}

fn passes_modulus_11(digits: &str) -> bool {
    let sum: u32 = values(digits).rev().zip(1..).map(|(value, weight)| value * weight).sum();
    !digits[..digits.len() - 1].contains('X') && sum.is_multiple_of(11)
}

fn ean_check_digit(first_twelve: &str) -> u32 {
    let sum: u32 =
        values(first_twelve).zip([1, 3].into_iter().cycle()).map(|(value, weight)| value * weight).sum();
    (10 - sum % 10) % 10
}

fn is_ean(digits: &str) -> bool {
    digits.len() == 13
        && !digits.contains('X')
        && values(digits).next_back() == Some(ean_check_digit(&digits[..12]))
}

/// A valid ISBN as thirteen digits.
pub fn isbn(text: &str) -> Option<String> {
    let digits = digits(text);
    if digits.len() == 10 && passes_modulus_11(&digits) {
        let stem = format!("978{}", &digits[..9]);
        return Some(format!("{stem}{}", ean_check_digit(&stem)));
    }
    (is_ean(&digits) && (digits.starts_with("978") || digits.starts_with("979"))).then_some(digits)
}

/// A valid ISSN as eight characters.
pub fn issn(text: &str) -> Option<String> {
    Some(digits(text)).filter(|digits| digits.len() == 8 && passes_modulus_11(digits))
}

/// A valid ISMN as thirteen digits; the older form's `M` stands for 979-0.
pub fn ismn(text: &str) -> Option<String> {
    let digits = digits(text);
    let digits = if digits.len() == 9 { format!("9790{digits}") } else { digits };
    (is_ean(&digits) && digits.starts_with("9790")).then_some(digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_lengths_of_a_number_have_one_spelling() {
        assert_eq!(isbn("ISBN 0-306-40615-2 (broch.)").as_deref(), Some("9780306406157"));
        assert_eq!(isbn("978 0 306 40615 7").as_deref(), Some("9780306406157"));
        assert_eq!(ismn("M-2306-7118-7"), ismn("979-0-2306-7118-7"));
        assert_eq!(issn("2434-561x").as_deref(), Some("2434561X"));
    }

    #[test]
    fn a_wrong_check_digit_is_noticed() {
        assert_eq!(
            [isbn("0-306-40615-3"), issn("0000-0018"), ismn("M-2306-7118-8"), isbn("")],
            [const { None }; 4]
        );
    }
}
