//! Cutting delimited text into rows of cells, before it is decoded.
//!
//! The `csv` crate would let one stray quote swallow the rows after it, in silence and without bound.

use std::io::{self, Read};

use crate::import::sheet::header::MAX_COLUMNS;
use crate::import::sheet::table::ROW_TOO_LARGE;
use crate::record::{Cause, MAX_RECORD_BYTES};

const UNCLOSED_QUOTE: Cause = Cause::error("row-unclosed");

/// Stands between the cells of a [`Line`]; decoding leaves it alone.
pub const BETWEEN_CELLS: u8 = 0x1f;

/// So much of an oversized row is kept, for its sender to find it by.
const KEPT_OF_OVERSIZED: usize = 1 << 10;

pub struct Line {
    pub bytes: Vec<u8>,
    pub width: usize,
    /// False for a last row with no line end.
    pub is_ended: bool,
    pub damage: Option<Cause>,
}

pub struct Lines<R> {
    input: R,
    delimiter: u8,
    held: Vec<u8>,
    start: usize,
    is_all_held: bool,
}

impl<R: Read> Lines<R> {
    pub fn new(input: R, delimiter: u8) -> Self {
        Self { input, delimiter, held: Vec::new(), start: 0, is_all_held: false }
    }

    /// What is left of the input, or more than any row may take.
    fn ahead(&mut self) -> io::Result<&[u8]> {
        if !self.is_all_held && self.held.len() - self.start <= MAX_RECORD_BYTES + 2 {
            self.held.drain(..std::mem::take(&mut self.start));
            let wanted = 2 * MAX_RECORD_BYTES;
            self.is_all_held = self.input.by_ref().take(wanted as u64).read_to_end(&mut self.held)? < wanted;
        }
        let rest = &self.held[self.start..];
        Ok(&rest[..rest.len().min(MAX_RECORD_BYTES + 2)])
    }

    fn next_line(&mut self) -> io::Result<Option<Line>> {
        let delimiter = self.delimiter;
        let bytes = self.ahead()?;
        if bytes.is_empty() {
            return Ok(None);
        }
        let (mut line, length) = cut(bytes, delimiter);
        self.start += length;
        if length > MAX_RECORD_BYTES || line.width > MAX_COLUMNS {
            line.bytes.truncate(KEPT_OF_OVERSIZED);
            line.damage = Some(ROW_TOO_LARGE);
            while !line.is_ended && !self.ahead()?.is_empty() {
                let bytes = self.ahead()?;
                let end = memchr::memchr2(b'\r', b'\n', bytes);
                line.is_ended = end.is_some();
                self.start += end.map_or(bytes.len(), |end| end + line_end(&bytes[end..]));
            }
        }
        Ok(Some(line))
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = io::Result<Line>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_line().transpose()
    }
}

/// The first row of `bytes`, and how many it takes.
fn cut(bytes: &[u8], delimiter: u8) -> (Line, usize) {
    let mut line = Line { bytes: Vec::new(), width: 0, is_ended: false, damage: None };
    let mut at = 0;
    loop {
        let rest = &bytes[at..];
        let bare = || memchr::memchr3(delimiter, b'\r', b'\n', rest).unwrap_or(rest.len());
        at += match quoting(rest, delimiter) {
            Quoting::Quoted { content, length } => {
                let mut content = content.iter();
                while let Some(&byte) = content.next() {
                    line.bytes.extend((byte != BETWEEN_CELLS).then_some(byte));
                    if byte == b'"' {
                        content.next();
                    }
                }
                length
            }
            other => {
                if matches!(other, Quoting::Unclosed) {
                    line.damage = Some(UNCLOSED_QUOTE);
                }
                line.bytes.extend(rest[..bare()].iter().filter(|&&byte| byte != BETWEEN_CELLS));
                bare()
            }
        };
        line.width += 1;
        if bytes.get(at) != Some(&delimiter) {
            line.is_ended = at < bytes.len();
            return (line, at + line_end(&bytes[at..]));
        }
        line.bytes.push(BETWEEN_CELLS);
        at += 1;
    }
}

enum Quoting<'a> {
    Bare,
    Quoted { content: &'a [u8], length: usize },
    Unclosed,
}

fn quoting(cell: &[u8], delimiter: u8) -> Quoting<'_> {
    let after_spaces = |from: usize| from + cell[from..].iter().take_while(|&&byte| byte == b' ').count();
    let open = after_spaces(0);
    if cell.get(open) != Some(&b'"') {
        return Quoting::Bare;
    }
    let mut at = open + 1;
    while let Some(close) = memchr::memchr(b'"', &cell[at..]).map(|found| at + found) {
        if cell.get(close + 1) == Some(&b'"') {
            at = close + 2;
            continue;
        }
        let (content, length) = (&cell[open + 1..close], after_spaces(close + 1));
        return match cell.get(length) {
            Some(byte) if ![delimiter, b'\r', b'\n'].contains(byte) => {
                // Typed by hand, as in `"Os Lusíadas" comentados`, unless the quote is another row's.
                if memchr::memchr2(b'\r', b'\n', content).is_some() {
                    Quoting::Unclosed
                } else {
                    Quoting::Bare
                }
            }
            _ => Quoting::Quoted { content, length },
        };
    }
    Quoting::Unclosed
}

fn line_end(bytes: &[u8]) -> usize {
    if bytes.starts_with(b"\r\n") { 2 } else { bytes.len().min(1) }
}
