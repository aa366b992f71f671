//! Subfields to a value, by a [`Pattern`].

use std::borrow::Cow;

use super::marks;
use super::punctuation::{append, closing_mark, without_final_stop, without_isbd};
use super::rule::{Pattern, TextKind};
use crate::marc::Dialect;
use crate::record::{ByteSet, text};

const NEEDS_WORK: ByteSet = text::NOT_PLAIN_LATIN.or(&marks::OPENERS);

/// Stands before a subject's subdivision, whatever punctuation the source has there.
const SUBDIVISION: &str = " -- ";

#[derive(Clone, Copy)]
pub struct Style {
    pub dialect: Dialect,
    pub kind: TextKind,
}

impl Style {
    /// One subfield by itself: without sorting marks, or the punctuation that tied it to its neighbours.
    pub fn value(self, raw: &str) -> String {
        self.value_and_mark(raw).0.into_owned()
    }

    pub fn join<'a>(self, pattern: Pattern, subfields: impl Iterator<Item = (char, &'a str)>) -> String {
        self.extend(String::new(), pattern, subfields)
    }

    /// As [`Style::join`], going on from `start`.
    pub fn extend<'a>(
        self,
        start: String,
        pattern: Pattern,
        subfields: impl Iterator<Item = (char, &'a str)>,
    ) -> String {
        let mut joined = Joined { style: self, text: start, mark: None };
        subfields.for_each(|(code, raw)| joined.take(pattern, code, raw));
        joined.text
    }

    /// Starts a new value at each of the pattern's first subfield.
    pub fn split<'a>(
        self,
        pattern: Pattern,
        subfields: impl Iterator<Item = (char, &'a str)>,
        mut found: impl FnMut(String),
    ) {
        let opener = pattern.bytes().skip_while(|&byte| byte != b'$').nth(1).map(char::from);
        let mut joined = Joined { style: self, text: String::new(), mark: None };
        for (code, raw) in subfields {
            if Some(code) == opener && !joined.text.is_empty() {
                found(std::mem::take(&mut joined.text));
            }
            joined.take(pattern, code, raw);
        }
        found(joined.text);
    }

    /// Also gives the mark with which a MARC 21 subfield leads on to the next.
    fn value_and_mark(self, raw: &str) -> (Cow<'_, str>, Option<&'static str>) {
        let clean = match self.kind {
            TextKind::Notation => return (text::clean(raw).into(), None),
            _ if text::is_clean_without(&NEEDS_WORK, raw) => {
                let (value, mark) = self.unpunctuated(raw);
                return (value.into(), mark);
            }
            TextKind::Note => text::clean_lines(&marks::shown(raw, self.dialect)),
            TextKind::Phrase | TextKind::Sentence => text::clean(&marks::shown(raw, self.dialect)),
        };
        let (value, mark) = self.unpunctuated(&clean);
        (value.to_owned().into(), mark)
    }

    fn unpunctuated(self, clean: &str) -> (&str, Option<&'static str>) {
        let (kept, mark) = match (self.dialect == Dialect::Marc21).then(|| closing_mark(clean)) {
            Some(Some((rest, mark))) => (rest, Some(mark)),
            Some(None) if self.kind == TextKind::Phrase => {
                let kept = without_final_stop(clean);
                (kept, (kept.len() < clean.len()).then_some(". "))
            }
            _ => (clean, None),
        };
        (without_isbd(kept), mark)
    }
}

struct Joined {
    style: Style,
    text: String,
    /// The source's own punctuation after the last subfield.
    mark: Option<&'static str>,
}

impl Joined {
    fn take(&mut self, pattern: Pattern, code: char, raw: &str) {
        let is_marc21 = self.style.dialect == Dialect::Marc21;
        let Some(separator) = separator(pattern, code) else {
            if is_marc21 && code.is_ascii_alphabetic() {
                self.mark = closing_mark(raw.trim_end()).map(|(_, mark)| mark);
            }
            return;
        };
        let (part, mark) = self.style.value_and_mark(raw);
        let own_mark = std::mem::replace(&mut self.mark, mark);
        let text = &mut self.text;
        match separator {
            _ if text.is_empty() => *text = part.into_owned(),
            _ if part.is_empty() => {}
            SUBDIVISION => append(text, SUBDIVISION, without_dashes(&part)),
            _ if separator.bytes().any(|byte| byte.is_ascii_alphabetic()) => {
                let label = separator.trim_matches(|c: char| !c.is_ascii_alphabetic());
                append(text, if part.contains(label) { ", " } else { separator }, &part)
            }
            _ if part.starts_with('(') && (is_marc21 || separator.ends_with('(')) => append(text, " ", &part),
            _ if separator.ends_with('(') => text.extend([" (", &part, ")"]),
            _ => append(text, own_mark.unwrap_or(separator), &part),
        }
    }
}

fn without_dashes(subdivision: &str) -> &str {
    if subdivision.starts_with('-') { subdivision.trim_start_matches("-- ") } else { subdivision }
}

/// What the pattern puts before this subfield, or `None` if it does not take it.
fn separator(pattern: Pattern, code: char) -> Option<&'static str> {
    let bytes = pattern.as_bytes();
    let before = |wanted: u8| {
        let at = bytes.windows(2).position(|pair| pair == [b'$', wanted])?;
        let start = bytes[..at].iter().rposition(|&byte| byte == b'$').map_or(0, |earlier| earlier + 2);
        let written = &pattern[start..at];
        Some(written.strip_prefix(')').unwrap_or(written))
            .filter(|written| !written.is_empty())
            .or(Some(". "))
    };
    // An address in a note would show even where the record's links are hidden.
    let any_other = || (code.is_ascii_alphabetic() && code != 'u').then(|| before(b'*'))?;
    before(u8::try_from(code).ok()?).or_else(any_other)
}
