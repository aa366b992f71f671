//! One field of a MARC record: its indicators and subfields, read where they lie.

use super::Tag;
use super::record::SUBFIELD;

const DELIMITER: u8 = SUBFIELD as u8;

#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub tag: Tag,
    content: &'a str,
}

impl<'a> Field<'a> {
    pub(super) fn new(tag: Tag, content: &'a str) -> Self {
        Self { tag, content }
    }

    /// With its indicators and delimiters.
    pub(super) fn content(self) -> &'a str {
        self.content
    }

    /// A control field's text. Some systems give these a `$a` too.
    pub fn value(self) -> &'a str {
        match value_length(self.content) < self.content.len() {
            true => self.subfields().next().map_or("", |(_, value)| value),
            false => self.content,
        }
    }

    /// Blank where the field has none.
    #[inline]
    pub fn indicators(self) -> [char; 2] {
        if let [first @ b' '..=b'~', second @ b' '..=b'~', DELIMITER, ..] = *self.content.as_bytes() {
            return [indicator(first.into()), indicator(second.into())];
        }
        let mut given = self.split().0.chars();
        [given.next().map_or(' ', indicator), given.next().map_or(' ', indicator)]
    }

    /// Codes and values, in order. Text ahead of the first code counts as `$a`.
    #[inline]
    pub fn subfields(self) -> Subfields<'a> {
        Subfields(self.split().1)
    }

    /// The values of every subfield with this code.
    pub fn all(self, code: char) -> impl Iterator<Item = &'a str> {
        self.subfields().filter(move |(found, _)| *found == code).map(|(_, value)| value)
    }

    /// The first subfield with this code that is not blank.
    pub fn get(self, code: char) -> Option<&'a str> {
        self.all(code).find(|value| !value.trim_start().is_empty())
    }

    /// The indicators, of which there may be fewer than two, and what follows them.
    #[inline]
    fn split(self) -> (&'a str, &'a str) {
        let is_indicator = |byte: u8| byte.is_ascii_digit() || b" #|\\_".contains(&byte);
        self.content.split_at(match *self.content.as_bytes() {
            [DELIMITER, ..] => 0,
            [_, DELIMITER, ..] => 1,
            [_, _, DELIMITER, ..] => 2,
            [_, _, _, DELIMITER, ..] => 3,
            // With no code to go by, `1 Title` has indicators and `1984` has none.
            [b'0'..=b'9', b'0'..=b'9', ..] => 0,
            [first, second, ..] if is_indicator(first) && is_indicator(second) => 2,
            _ => 0,
        })
    }
}

/// What is left to read of a field.
pub struct Subfields<'a>(&'a str);

impl<'a> Iterator for Subfields<'a> {
    type Item = (char, &'a str);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (code, rest) = match *self.0.as_bytes() {
            [] => return None,
            [DELIMITER, code @ b' '..=b'~', ..] => (code.into(), &self.0[2..]),
            _ => irregular_start(self.0)?,
        };
        let value;
        (value, self.0) = rest.split_at(value_length(rest));
        Some((code, value))
    }
}

/// The code, and what follows it, where delimiters are doubled or missing or the code is no ASCII.
#[cold]
fn irregular_start(text: &str) -> Option<(char, &str)> {
    let Some(coded) = text.strip_prefix(SUBFIELD) else { return Some(('a', text)) };
    let mut chars = coded.chars();
    Some((chars.find(|&code| code != SUBFIELD)?, chars.as_str()))
}

/// Up to the next delimiter. It looks at eight bytes at a time: `memchr` takes longer to start than a
/// subfield takes to read.
#[inline]
fn value_length(text: &str) -> usize {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let (words, rest) = text.as_bytes().as_chunks::<8>();
    for (index, &word) in words.iter().enumerate() {
        let zero_at_delimiters = u64::from_le_bytes(word) ^ (ONES * u64::from(DELIMITER));
        let first_zero = zero_at_delimiters.wrapping_sub(ONES) & !zero_at_delimiters & (ONES << 7);
        if first_zero != 0 {
            return index * 8 + first_zero.trailing_zeros() as usize / 8;
        }
    }
    words.len() * 8 + rest.iter().take_while(|&&byte| byte != DELIMITER).count()
}

/// Printed records show a blank indicator as `#`, `\` or `_`.
#[inline]
pub(super) fn indicator(given: char) -> char {
    if given.is_ascii_alphanumeric() || given == '|' { given } else { ' ' }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn a_value_ends_at_the_first_delimiter(text in "[a \\x1eé\u{9f}]{0,20}[a\\x1e\\x1f é]{0,20}") {
            prop_assert_eq!(value_length(&text), text.find(SUBFIELD).unwrap_or(text.len()));
        }
    }

    #[test]
    fn stray_delimiters_and_text_without_a_code_are_read_through() {
        let field = Field::new(Tag::new(200), "1 Os Maias\x1f\x1feromance\x1f");
        assert_eq!(field.indicators(), ['1', ' ']);
        assert_eq!(Vec::from_iter(field.subfields()), [('a', "Os Maias"), ('e', "romance")]);
    }
}
