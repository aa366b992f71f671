//! Records with one field a line: MarcEdit's `.mrk`, and the displays of PORBASE, Sudoc and yaz.

mod field;
#[cfg(test)]
mod tests;

use std::io::{self, Read};

use memchr::memchr2;

use super::{Parsed, Record, Tag};
use crate::charset::Decoder;
use crate::stream::{Chunk, Damage, Repair, Window};

/// What displays put before the leader, in lower case.
const LEADER_LABELS: [&str; 9] =
    ["=ldr", "=000", "ldr", "leader", "etiqueta de registo", "etiqueta", "label", "lab", "000"];

/// So much of a line tells what it is.
const LINE_START: usize = 96;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Line {
    Blank,
    /// The leader starts at this offset.
    Leader(usize),
    /// What follows the tag starts at this offset.
    Field(Tag, usize),
    /// A heading, or the rest of a field that was wrapped.
    Other,
}

fn classify(line: &[u8]) -> Line {
    let mut text = line;
    while let [..=b' ', rest @ ..] | [0xef, 0xbb, 0xbf, rest @ ..] | [0xc2, 0xa0, rest @ ..] = text {
        text = rest;
    }
    if text.is_empty() {
        return Line::Blank;
    }
    if let Some(leader) = leader(text) {
        return Line::Leader(line.len() - leader.len());
    }
    let marcedit = text.strip_prefix(b"=");
    let Some((tag, rest)) = marcedit.unwrap_or(text).split_at_checked(3) else {
        return Line::Other;
    };
    let is_spaced = matches!(rest, [b' ' | b'\t' | b':', ..] | [0xc2, 0xa0, ..]);
    match Tag::parse(tag) {
        Some(tag) if is_spaced && (marcedit.is_some() || tag.is_control()) => {
            Line::Field(tag, line.len() - rest.len())
        }
        Some(tag) if !tag.as_str().contains(char::is_lowercase) && field::has_subfields(rest) => {
            Line::Field(tag, line.len() - rest.len())
        }
        _ => Line::Other,
    }
}

/// The leader on this line, after a label or by itself.
fn leader(text: &[u8]) -> Option<&[u8]> {
    let labelled = LEADER_LABELS.iter().find_map(|label| {
        let (start, rest) = text.split_at_checked(label.len())?;
        let rest = rest.strip_prefix(b":").unwrap_or(rest);
        let is_label = start.eq_ignore_ascii_case(label.as_bytes()) && matches!(rest, [b' ' | b'\t', ..]);
        is_label.then(|| rest.trim_ascii_start())
    });
    let leader = labelled.unwrap_or(text);
    let is_leader = match leader.trim_ascii_end() {
        [_, _, _, _, _, _, _, ..] if text.starts_with(b"=") => labelled.is_some(),
        // A blank length went with the spaces after the label.
        [b'a'..=b'z', b'a'..=b'z', rest @ ..] => {
            labelled.is_some() && rest.windows(2).any(|pair| pair == b"22")
        }
        line => {
            let is_length =
                |byte: &u8| byte.is_ascii_digit() || (labelled.is_some() && b"-*#_".contains(byte));
            (18..=25).contains(&line.len())
                && line[..5].iter().all(is_length)
                && line[5..7].iter().all(u8::is_ascii_lowercase)
        }
    };
    is_leader.then_some(leader)
}

/// Whether a file that begins with `head` holds fields, one a line.
pub fn recognise(head: &[u8]) -> bool {
    let (mut fields, mut others) = (0, 0);
    for line in head.split(|byte| matches!(byte, b'\r' | b'\n')).take(200) {
        match classify(line) {
            Line::Leader(_) if fields + others == 0 => return true,
            Line::Field(tag, _) if !tag.is_control() => fields += 1,
            Line::Other => others += 1,
            _ => {}
        }
    }
    fields > 0 && fields >= others / 3
}

/// The next record. It ends before a leader, a second 001, or a blank line after which the tags
/// start over: a blank line alone is not enough, since pasting often doubles every line end.
pub fn cut<R: Read>(window: &mut Window<R>) -> io::Result<Option<Chunk>> {
    let mut chunk = Chunk::default();
    let (mut highest, mut has_number, mut has_title, mut after_blank) = (None, false, false, false);
    loop {
        let held = window.peek(LINE_START)?;
        if held.is_empty() {
            return Ok(highest.map(|_| chunk));
        }
        let start = &held[..held.len().min(LINE_START)];
        let line = classify(&start[..memchr2(b'\r', b'\n', start).unwrap_or(start.len())]);
        let (is_next_record, tag) = match line {
            Line::Leader(_) => (highest.is_some(), Some(Tag::new(0))),
            Line::Field(tag, _) => {
                let starts_over = Some(tag) < highest || (has_title && tag == Tag::new(200));
                let is_second_number = has_number && tag == Tag::new(1);
                (is_second_number || (after_blank && starts_over && tag <= Tag::new(200)), Some(tag))
            }
            Line::Blank | Line::Other => (false, None),
        };
        if is_next_record {
            return Ok(Some(chunk));
        }
        has_number |= tag == Some(Tag::new(1));
        has_title |= tag == Some(Tag::new(200));
        after_blank = line == Line::Blank || (after_blank && tag.is_none());
        highest = highest.max(tag);
        // Whatever stands before the first field is a heading.
        let mut keep = |bytes: &[u8]| {
            if highest.is_some() {
                chunk.extend(bytes);
            }
        };
        window.pass_until(|held| memchr2(b'\r', b'\n', held), &mut keep)?;
        let line_end = if window.peek(2)?.starts_with(b"\r\n") { 2 } else { 1 };
        keep(window.take(line_end));
    }
}

pub fn parse(bytes: &[u8], decoder: &Decoder) -> Result<Parsed, Damage> {
    // DOS ends a text file with this byte.
    let decoded = decoder.decode(bytes.strip_suffix(&[0x1a]).unwrap_or(bytes));
    let mut repairs = decoded.repairs;
    let mut record = Record::default();
    let mut fields: Vec<(Tag, bool, String)> = Vec::new();
    let mut can_continue = false;
    // Web pages keep their blanks from collapsing by making them no-break spaces.
    let text = decoded.text.replace('\u{a0}', " ");
    for line in text.lines().flat_map(|line| line.split('\r')) {
        let kind = classify(line.as_bytes());
        match (kind, fields.last_mut()) {
            (Line::Leader(at), _) => record.set_leader(field::leader(&line[at..]).as_bytes()),
            (Line::Field(tag, at), _) => fields.push((tag, line[..at].contains('='), line[at..].to_owned())),
            (Line::Other, Some((tag, _, content))) if can_continue && !tag.is_control() => {
                content.extend([" ", line.trim()])
            }
            (Line::Other, _) => repairs.add(Repair::StrayText),
            (Line::Blank, _) => {}
        }
        can_continue = matches!(kind, Line::Field(..)) || (can_continue && kind == Line::Other);
    }
    if fields.is_empty() {
        return Err(Damage::NotARecord);
    }
    for (tag, is_marcedit, content) in fields {
        field::push(&mut record, tag, &content, is_marcedit);
    }
    Ok(Parsed { record, encoding: decoded.encoding, repairs })
}
