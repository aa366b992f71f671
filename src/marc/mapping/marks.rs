//! Non-sorting marks: they never show, but say how a title files.

use std::borrow::Cow;

use crate::marc::Dialect;
use crate::record::ByteSet;

/// What a mark can begin with. 0xC2 leads the control characters in UTF-8.
pub const OPENERS: ByteSet = ByteSet::of(b"<?\xc2");

/// How far a mark's end is looked for.
const LONGEST: usize = 200;

/// `<Os >` holds an article or the like. Anything longer is a phrase in brackets.
const LONGEST_ARTICLE: usize = 24;

/// In MARC 21 angle brackets are text, but for the `<<Der>>` of German catalogues.
const SHORT_ARTICLE: usize = 5;

/// What a pair of marks encloses.
struct Marked<'a> {
    shown: &'a str,
    filed: &'a str,
    rest: &'a str,
}

/// The text as readers see it.
pub fn shown(raw: &str, dialect: Dialect) -> Cow<'_, str> {
    resolve(raw, dialect, |marked| marked.shown)
}

/// The text as it sorts.
pub fn filed(raw: &str, dialect: Dialect) -> Cow<'_, str> {
    resolve(raw, dialect, |marked| marked.filed)
}

fn resolve<'a>(raw: &'a str, dialect: Dialect, choose: fn(&Marked<'a>) -> &'a str) -> Cow<'a, str> {
    if !OPENERS.is_in(raw) {
        return raw.into();
    }
    let mut text = String::with_capacity(raw.len());
    let mut rest = raw.trim_start();
    if let Some(marked) = question_marks(rest).filter(|_| dialect == Dialect::Unimarc) {
        text.push_str(choose(&marked));
        rest = marked.rest;
    }
    while let Some(at) = rest.find(['<', '\u{88}', '\u{98}']) {
        text.push_str(&rest[..at]);
        rest = &rest[at..];
        let printable = || match dialect {
            Dialect::Unimarc => double_brackets(rest).or_else(|| brackets(rest)),
            Dialect::Marc21 => double_brackets(rest).filter(|marked| marked.shown.len() <= SHORT_ARTICLE),
        };
        match controls(rest).or_else(printable) {
            Some(marked) => {
                text.push_str(choose(&marked));
                rest = marked.rest;
            }
            None => {
                let mut chars = rest.chars();
                text.extend(chars.next());
                rest = chars.as_str();
            }
        }
    }
    (text + rest).into()
}

fn enclosed<'a>(text: &'a str, open: &str, close: &str) -> Option<Marked<'a>> {
    let inside = text.strip_prefix(open)?;
    let end = inside[..inside.floor_char_boundary(LONGEST)].find(close)?;
    Some(Marked { shown: &inside[..end], filed: "", rest: &inside[end + close.len()..] })
}

fn is_article(text: &str) -> bool {
    text.len() <= LONGEST_ARTICLE
        && text.ends_with([' ', '\u{a0}', '\'', '’'])
        && !text.starts_with(' ')
        && text.chars().any(char::is_alphabetic)
        && !text.chars().any(|c| c.is_ascii_digit() || c == '<')
}

fn controls(text: &str) -> Option<Marked<'_>> {
    enclosed(text, "\u{98}", "\u{9c}").or_else(|| enclosed(text, "\u{88}", "\u{89}"))
}

/// `<<The >>fig`, and `<<The>> fig`. Where nothing follows, they are quotation marks.
fn double_brackets(text: &str) -> Option<Marked<'_>> {
    enclosed(text, "<<", ">>").filter(|marked| !marked.rest.trim().is_empty())
}

/// `<O >poeta`, and `<15=  15>`, which files by what follows the `=`.
fn brackets(text: &str) -> Option<Marked<'_>> {
    let marked = enclosed(text, "<", ">")?;
    match marked.shown.split_once('=') {
        Some((shown, filed))
            if !shown.trim().is_empty()
                && !filed.trim().is_empty()
                && !shown.contains(['<', '"'])
                && !filed.contains('"') =>
        {
            Some(Marked { shown, filed: filed.trim(), ..marked })
        }
        _ => is_article(marked.shown).then_some(marked),
    }
}

/// `?A ?casa`: the control characters, after a conversion that did not know them.
fn question_marks(text: &str) -> Option<Marked<'_>> {
    enclosed(text, "?", "?").filter(|marked| is_article(marked.shown) && !marked.rest.trim().is_empty())
}
