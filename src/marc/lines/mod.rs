//! Records with one field a line: MarcEdit's `.mrk`, and the displays of PORBASE, Sudoc and yaz.

mod field;
mod mnemonics;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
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

/// Past blanks, byte order marks, no-break spaces and direction marks.
pub(super) fn after_padding(mut line: &[u8]) -> &[u8] {
    while let [..=b' ', rest @ ..]
    | [0xef, 0xbb, 0xbf, rest @ ..]
    | [0xc2, 0xa0, rest @ ..]
    | [0xe2, 0x80, 0x8e | 0x8f | 0xaa..=0xae, rest @ ..] = line
    {
        line = rest;
    }
    line
}

/// Web pages put these around indicators and codes, where they would hide them.
pub(super) fn without_direction_marks(text: Cow<'_, str>) -> Cow<'_, str> {
    let is_mark =
        |c| matches!(c, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let (mut kept, mut done) = (String::new(), 0);
    // Each takes three bytes, and 0xE2 is the first.
    for at in memchr::memchr_iter(0xe2, text.as_bytes()).filter(|&at| text[at..].starts_with(is_mark)) {
        kept.push_str(&text[done..at]);
        done = at + 3;
    }
    if done == 0 { text } else { (kept + &text[done..]).into() }
}

/// As [`classify`], for a line that is not yet decoded.
fn classify_bytes(line: &[u8]) -> Line {
    match line.contains(&0xe2) {
        true => classify(without_direction_marks(String::from_utf8_lossy(line)).as_bytes()),
        false => classify(line),
    }
}

fn classify(line: &[u8]) -> Line {
    let text = after_padding(line);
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
        Some(tag) if tag.number().is_some() && rest.strip_prefix(b" ").is_some_and(field::has_indicators) => {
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
                |byte: &u8| byte.is_ascii_digit() || (labelled.is_some() && b"-*#_^".contains(byte));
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
        match classify_bytes(line) {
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
    let (mut chunk, mut seen) = (Chunk::default(), Seen::default());
    while let Some(start) = line_start(window)? {
        if seen.starts_next_record(classify_bytes(start)) {
            break;
        }
        // Whatever stands before the first field is a heading.
        pass_line(window, seen.highest.is_some().then_some(&mut chunk))?;
    }
    Ok(seen.highest.map(|_| chunk))
}

/// What the lines of a record have been so far.
#[derive(Default)]
struct Seen {
    highest: Option<Tag>,
    has_leader: bool,
    has_number: bool,
    title: Option<Tag>,
    after_blank: bool,
}

impl Seen {
    fn starts_next_record(&mut self, line: Line) -> bool {
        const TITLES: [Tag; 2] = [Tag::new(200), Tag::new(245)];
        let tag = match line {
            Line::Leader(_) if self.highest.is_some() => return true,
            Line::Leader(_) => Tag::new(0),
            Line::Field(tag, _) => tag,
            Line::Blank | Line::Other => {
                self.after_blank |= line == Line::Blank;
                return false;
            }
        };
        // The Library of Congress puts its 9XX fields before the title.
        let goes_back = Some(tag) < self.highest && (self.title.is_some() || !self.has_leader);
        let starts_over = (goes_back && tag <= self.title.unwrap_or(TITLES[0])) || self.title == Some(tag);
        if (self.has_number && tag == Tag::new(1)) || (self.after_blank && starts_over) {
            return true;
        }
        self.has_leader |= matches!(line, Line::Leader(_));
        self.has_number |= tag == Tag::new(1);
        self.title = self.title.or(TITLES.contains(&tag).then_some(tag));
        self.after_blank = false;
        self.highest = self.highest.max(Some(tag));
        false
    }
}

/// As much of the next line as tells what it is. `None` at the stream's end.
pub(super) fn line_start<R: Read>(window: &mut Window<R>) -> io::Result<Option<&[u8]>> {
    let held = window.peek(LINE_START)?;
    let start = &held[..held.len().min(LINE_START)];
    Ok((!held.is_empty()).then(|| &start[..memchr2(b'\r', b'\n', start).unwrap_or(start.len())]))
}

/// Moves past the next line and its end, adding them to the chunk if there is one.
pub(super) fn pass_line<R: Read>(window: &mut Window<R>, mut chunk: Option<&mut Chunk>) -> io::Result<()> {
    let mut keep = |bytes: &[u8]| chunk.iter_mut().for_each(|chunk| chunk.extend(bytes));
    window.pass_until(|held| memchr2(b'\r', b'\n', held), &mut keep)?;
    let line_end = if window.peek(2)?.starts_with(b"\r\n") { 2 } else { 1 };
    keep(window.take(line_end));
    Ok(())
}

pub fn parse(bytes: &[u8], decoder: &Decoder) -> Result<Parsed, Damage> {
    // DOS ends a text file with this byte.
    let decoded = decoder.decode(bytes.strip_suffix(&[0x1a]).unwrap_or(bytes));
    let mut repairs = decoded.repairs;
    let mut record = Record::default();
    let mut fields: Vec<(Tag, bool, String)> = Vec::new();
    let mut can_continue = false;
    // Web pages keep their blanks from collapsing by making them no-break spaces.
    let text = without_direction_marks(decoded.text).replace('\u{a0}', " ");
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
        field::push(&mut record, tag, &content, is_marcedit, &mut repairs);
    }
    Ok(Parsed { record, encoding: decoded.encoding, repairs })
}
