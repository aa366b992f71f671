//! The one shape that stored text has, and the folded form in which it is compared.

use std::borrow::Cow;
use std::collections::HashSet;
use std::hash::Hash;

use unicode_normalization::char::{decompose_compatible, is_combining_mark};
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::ByteSet;

/// NFC, trimmed, white space collapsed, without control characters or direction marks.
pub fn clean(text: &str) -> String {
    if is_clean_without(&NOT_PLAIN_LATIN, text) {
        return text.to_owned();
    }
    let mut cleaned = String::with_capacity(text.len());
    let mut gap = false;
    for character in text.chars() {
        if character.is_whitespace() {
            gap = !cleaned.is_empty();
        } else if !is_invisible(character) {
            if std::mem::take(&mut gap) {
                cleaned.push(' ');
            }
            cleaned.push(character);
        }
    }
    if cleaned.is_ascii() { cleaned } else { composed(&cleaned) }
}

/// NFC. Nothing joins onto ASCII from the left, so only what is not ASCII is looked up, with the letter before.
fn composed(mut rest: &str) -> String {
    let mut composed = String::with_capacity(rest.len());
    while let Some(first) = rest.bytes().position(|byte| !byte.is_ascii()) {
        let end = first + rest[first..].bytes().take_while(|byte| !byte.is_ascii()).count();
        let (plain, run) = rest[..end].split_at(first.saturating_sub(1));
        composed.push_str(plain);
        match is_nfc_quick(run.chars()) {
            IsNormalized::Yes => composed.push_str(run),
            _ => composed.extend(run.nfc()),
        }
        rest = &rest[end..];
    }
    composed + rest
}

/// As [`clean`], but notes keep their line breaks.
pub fn clean_lines(text: &str) -> String {
    if memchr::memchr2(b'\n', b'\r', text.as_bytes()).is_none() {
        return clean(text);
    }
    let lines: Vec<String> = text.replace("\r\n", "\n").split(['\n', '\r']).map(clean).collect();
    lines.join("\n").trim_matches('\n').to_owned()
}

/// Most catalogue text is printable ASCII and Latin-1 letters (lead byte C3), which need no work.
pub const NOT_PLAIN_LATIN: ByteSet = ByteSet::of(b"\x7f").and(0, 0x1f).and(0xc0, 0xc2).and(0xc4, 0xff);

/// Whether it has none of these bytes, and single spaces between its words only.
#[inline]
pub fn is_clean_without(unwanted: &ByteSet, text: &str) -> bool {
    let (mut found, mut after_space) = (false, true);
    for byte in text.bytes() {
        let is_space = byte == b' ';
        (found, after_space) = (found | unwanted.has(byte) | (is_space & after_space), is_space);
    }
    !found && !after_space
}

fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{061C}' | '\u{FEFF}')
        || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
}

/// Decodes HTML's character references, but only those closed by `;`: `&sectionid=` is part of an address.
pub fn decode_references(text: &str) -> Cow<'_, str> {
    let (mut decoded, mut done) = (String::new(), 0);
    for at in memchr::memchr_iter(b'&', text.as_bytes()) {
        if let Some((reference, meaning)) = opening_reference(&text[at..]) {
            decoded.extend([&text[done..at], &meaning]);
            done = at + reference.len();
        }
    }
    if done == 0 { text.into() } else { (decoded + &text[done..]).into() }
}

/// The reference that `text` opens with, and what it stands for.
fn opening_reference(text: &str) -> Option<(&str, Cow<'_, str>)> {
    let name = text.bytes().skip(1).take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'#').count();
    let reference = text.get(..name + 2).filter(|reference| reference.ends_with(';'))?;
    let meaning = match reference.as_bytes()[1] {
        b'#' => {
            Some(htmlize::unescape(reference)).filter(|one| one.chars().count() == 1 && one != "\u{fffd}")
        }
        _ => str::from_utf8(htmlize::ENTITIES.get(reference.as_bytes())?).ok().map(Cow::from),
    };
    Some((reference, meaning?))
}

/// Lower-case words without accents or punctuation, one space apart.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    let mut gap = false;
    let mut push = |character: char| {
        if character.is_ascii_alphanumeric() || character.is_alphanumeric() && !is_combining_mark(character) {
            if std::mem::take(&mut gap) {
                folded.push(' ');
            }
            match character.is_ascii() {
                true => folded.push(character.to_ascii_lowercase()),
                false => folded.extend(character.to_lowercase()),
            }
        } else if character.is_ascii() || character != '·' && !is_combining_mark(character) {
            gap = !folded.is_empty();
        }
    };
    for character in text.chars() {
        if character.is_ascii() { push(character) } else { decompose_compatible(character, &mut push) }
    }
    folded
}

pub fn non_empty(text: String) -> Option<String> {
    (!text.is_empty()).then_some(text)
}

/// Keeps the first of equal values, in time that grows only with their number.
pub fn drop_repeats<T: Hash + Eq>(values: &mut Vec<T>) {
    if values.len() > 1 {
        let mut seen = HashSet::with_capacity(values.len());
        let are_first: Vec<bool> = values.iter().map(|value| seen.insert(value)).collect();
        let mut are_first = are_first.into_iter();
        values.retain(|_| are_first.next() == Some(true));
    }
}

/// Adds a value unless it is there already. Only for lists that no file can make long: see [`drop_repeats`].
pub fn push_new<T: PartialEq>(values: &mut Vec<T>, value: T) {
    if !values.contains(&value) {
        values.push(value);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn composing_by_runs_is_composing_the_whole(text in "[ae <=éʻ\u{301}\u{323}\u{338}\u{1100}\u{1161}\u{212B}]{0,12}") {
            prop_assert_eq!(composed(&text), text.nfc().collect::<String>());
        }
    }

    #[test]
    fn stored_text_is_composed_trimmed_and_visible() {
        assert_eq!(clean("  Camo\u{303}es,\t\u{200E} Luís\u{1}  de "), "Camões, Luís de");
        assert_eq!(clean("Os Lusíadas"), "Os Lusíadas");
        assert_eq!(clean(" \u{FEFF} "), "");
        assert_eq!(["a  b", "ab  c", "a\u{7f}b"].map(clean), ["a b", "ab c", "ab"]);
    }

    #[test]
    fn notes_keep_their_line_breaks() {
        assert_eq!(clean_lines("\nUm  \r\n\r\n dois\n"), "Um\n\ndois");
    }

    #[test]
    fn only_whole_references_closed_by_a_semicolon_are_decoded() {
        assert_eq!(decode_references("Tr&aacute;s &#233; &#xE7;&amp;&#150;"), "Trás é ç&–");
        for text in ["?a=1&sectionid=2", "p&b; R&D;", "&notes; &#; &#12a; &#0; &#99999999999;", "&é; &"] {
            assert_eq!(decode_references(text), text);
        }
    }

    #[test]
    fn folding_forgets_case_accents_and_punctuation() {
        assert_eq!(fold("«Col·lecció» d'Història!"), "colleccio d historia");
        assert_eq!(fold("\u{FB01}m do Se\u{301}c. XIX — 2.ª ЙОД"), "fim do sec xix 2 a иод");
    }
}
