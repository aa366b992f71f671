//! An entity's code, tax number and ISIL.

use crate::record::{Country, text};

const LONGEST_CODE: usize = 32;

pub fn is_code(code: &str) -> bool {
    let is_allowed = |byte: u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-');
    (1..=LONGEST_CODE).contains(&code.len()) && code.bytes().all(is_allowed)
}

/// From the acronym, else from the name's initials.
pub fn suggest_code(name: &str, acronym: &str) -> String {
    let initials = || significant_words(name).iter().filter_map(|word| word.chars().next()).collect();
    let letters = text::non_empty(text::fold(acronym).replace(' ', "-")).unwrap_or_else(initials);
    letters.chars().filter(char::is_ascii).take(LONGEST_CODE).collect()
}

/// Folded, without articles and prepositions.
pub fn significant_words(name: &str) -> Vec<String> {
    const SMALL: [&str; 18] = [
        "a", "and", "d", "da", "das", "de", "del", "dels", "do", "dos", "e", "i", "l", "la", "les", "o",
        "of", "the",
    ];
    text::fold(name).split_whitespace().filter(|word| !SMALL.contains(word)).map(str::to_owned).collect()
}

/// Without spaces and punctuation; `None` if it cannot be right. Only Portuguese numbers are verified.
pub fn tax_number(typed: &str, country: Country) -> Option<String> {
    let compact: String = typed.chars().filter(|character| !" .-/".contains(*character)).collect();
    let compact = compact.to_ascii_uppercase();
    match compact.strip_prefix("PT").or((country == Country::PORTUGAL).then_some(&compact)) {
        Some(nif) => is_nif(nif).then(|| nif.to_owned()),
        None => {
            let is_plain = compact.bytes().all(|byte| byte.is_ascii_alphanumeric());
            (is_plain && (2..=20).contains(&compact.len())).then_some(compact)
        }
    }
}

/// Nine digits, the last a check on the others: weights 9 to 2, modulo 11.
fn is_nif(number: &str) -> bool {
    let digits: Option<Vec<u32>> = number.chars().map(|character| character.to_digit(10)).collect();
    let Some([body @ .., check]) = digits.as_deref().filter(|digits| digits.len() == 9) else {
        return false;
    };
    let remainder = body.iter().zip((2..=9).rev()).map(|(digit, weight)| digit * weight).sum::<u32>() % 11;
    body.iter().any(|&digit| digit > 0) && *check == if remainder < 2 { 0 } else { 11 - remainder }
}

/// ISO 15511: a prefix of up to 4 characters, a hyphen, and up to 11 more.
pub fn is_isil(isil: &str) -> bool {
    isil.split_once('-').is_some_and(|(prefix, unit)| {
        (1..=4).contains(&prefix.len())
            && (1..=11).contains(&unit.len())
            && prefix.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && unit.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-/:".contains(&byte))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_portuguese_tax_number_has_its_check_digit_verified() {
        let nif = |typed| tax_number(typed, Country::PORTUGAL);
        assert_eq!(nif("123 456 789").as_deref(), Some("123456789"));
        assert_eq!(nif("pt 500.000.000").as_deref(), Some("500000000"));
        for wrong in ["123456780", "12345678", "1234567890", "000000000", "12345678é", ""] {
            assert_eq!(nif(wrong), None, "{wrong}");
        }
    }

    #[test]
    fn a_foreign_tax_number_is_taken_as_it_is_unless_it_says_it_is_portuguese() {
        let spain = Country::parse("ES").unwrap();
        assert_eq!(tax_number("q-1234567-x", spain).as_deref(), Some("Q1234567X"));
        assert_eq!(tax_number("PT123456780", spain), None);
    }

    #[test]
    fn an_isil_has_a_prefix_and_a_unit() {
        assert!(is_isil("PT-LiBEX") && is_isil("OCLC-A/1:b-2"));
        assert!(
            !is_isil("PTLiBEX") && !is_isil("PT-") && !is_isil("PT-Li BEX") && !is_isil("PT-123456789012")
        );
    }

    #[test]
    fn a_code_is_suggested_from_the_acronym_or_the_initials() {
        assert_eq!(suggest_code("Biblioteca Pública de Évora", ""), "bpe");
        assert_eq!(suggest_code("Biblioteca", "BM Évora"), "bm-evora");
        assert!(is_code("bm-evora") && !is_code("BPE") && !is_code("") && !is_code(&"a".repeat(33)));
    }
}
