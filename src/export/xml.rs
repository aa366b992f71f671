//! Writes indented XML straight into a string. Whatever the text, the result is well formed.

use std::fmt::{self, Write};

use crate::record::ByteSet;

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

pub const DC: (&str, &str) = ("xmlns:dc", "http://purl.org/dc/elements/1.1/");
pub const DCTERMS: (&str, &str) = ("xmlns:dcterms", "http://purl.org/dc/terms/");

/// Appends text or an attribute's value, dropping the characters that XML 1.0 forbids.
pub fn escape(out: &mut String, text: &str) {
    // 0xEF opens U+FFFE and U+FFFF.
    const NEEDS_CARE: ByteSet = ByteSet::of(b"&<>\"\xef").and(0, 0x1f);
    if !NEEDS_CARE.is_in(text) {
        return out.push_str(text);
    }
    let mut rest = text;
    while let Some(at) = NEEDS_CARE.first_in(rest)
        && let Some(character) = rest[at..].chars().next()
    {
        out.push_str(&rest[..at]);
        rest = &rest[at + character.len_utf8()..];
        match character {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\r' => out.push_str("&#13;"),
            '\n' | '\t' => out.push(character),
            ..' ' | '\u{FFFE}' | '\u{FFFF}' => {}
            _ => out.push(character),
        }
    }
    out.push_str(rest);
}

pub type Attributes<'a> = &'a [(&'static str, &'a str)];

/// A place in a document, which knows how deep it is.
pub struct Xml<'a> {
    out: &'a mut String,
    depth: usize,
}

impl<'a> Xml<'a> {
    pub fn new(out: &'a mut String) -> Self {
        Self { out, depth: 0 }
    }

    /// An element that holds other elements.
    pub fn parent(&mut self, name: &str, attributes: Attributes, children: impl FnOnce(&mut Self)) {
        self.open(name, attributes);
        children(self);
        self.close(name);
    }

    pub fn open(&mut self, name: &str, attributes: Attributes) {
        self.start_tag(name, attributes);
        self.out.push_str(">\n");
        self.depth += 1;
    }

    pub fn close(&mut self, name: &str) {
        self.depth = self.depth.saturating_sub(1);
        self.indent();
        self.end_tag(name);
    }

    pub fn text(&mut self, name: &str, text: impl fmt::Display) {
        self.text_with(name, &[], text);
    }

    /// As [`Xml::text`], but quicker.
    pub fn string(&mut self, name: &str, text: &str) {
        self.start_tag(name, &[]);
        self.out.push('>');
        escape(self.out, text);
        self.end_tag(name);
    }

    pub fn text_with(&mut self, name: &str, attributes: Attributes, text: impl fmt::Display) {
        self.start_tag(name, attributes);
        self.out.push('>');
        write!(Escaping(self.out), "{text}").expect("writing to a string");
        self.end_tag(name);
    }

    pub fn empty(&mut self, name: &str, attributes: Attributes) {
        self.start_tag(name, attributes);
        self.out.push_str("/>\n");
    }

    /// The text so far, for a writer that appends whole elements of its own.
    pub fn raw(&mut self) -> &mut String {
        self.out
    }

    #[inline]
    fn start_tag(&mut self, name: &str, attributes: Attributes) {
        self.indent();
        self.out.push('<');
        self.out.push_str(name);
        for &(name, value) in attributes {
            self.out.push(' ');
            self.out.push_str(name);
            self.out.push_str("=\"");
            escape(self.out, value);
            self.out.push('"');
        }
    }

    #[inline]
    fn end_tag(&mut self, name: &str) {
        self.out.push_str("</");
        self.out.push_str(name);
        self.out.push_str(">\n");
    }

    fn indent(&mut self) {
        (0..self.depth).for_each(|_| self.out.push_str("  "));
    }
}

struct Escaping<'a>(&'a mut String);

impl Write for Escaping<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        escape(self.0, text);
        Ok(())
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
        fn any_text_reads_back_without_the_forbidden_characters(text in "[\\x00-\\x7F\u{FFF0}-\u{10001}é]*") {
            let mut out = String::new();
            Xml::new(&mut out).text_with("a", &[("b", &text)], &text);
            let is_allowed = |c: &char| matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..);
            let document = roxmltree::Document::parse(&out).unwrap();
            let expected: String = text.chars().filter(is_allowed).collect();
            prop_assert_eq!(document.root_element().text().unwrap_or_default(), expected);
        }
    }
}
