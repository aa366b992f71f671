//! Finding the records in JSON, whether they stand alone, one a line, in a list or within an envelope.
//!
//! A record is known by its own keys rather than by its depth, so a lost brace or quote ends with it.

use std::io::{self, Read};

use memchr::{memchr, memchr_iter, memchr3, memmem};

use crate::stream::{Chunk, Damage, Window};

/// A record's `leader` or `fields` comes within so many bytes of its opening brace.
const LOOKAHEAD: usize = 512;

const RECORD_KEYS: [&[u8]; 2] = [b"\"leader\"", b"\"fields\""];

pub fn recognise(head: &[u8]) -> bool {
    let has = |key: &[u8]| memmem::find(head, key).is_some();
    matches!(head.trim_ascii_start(), [b'{' | b'[', ..])
        && (has(b"\"leader\"") || has(b"\"subfields\""))
        && has(b"\"fields\"")
}

/// Whether the object that opens here has a record's key before anything nested.
fn starts_record(held: &[u8]) -> bool {
    let inside = &held[1..held.len().min(LOOKAHEAD)];
    let flat = &inside[..memchr3(b'{', b'}', b'[', inside).unwrap_or(inside.len())];
    memchr_iter(b':', flat).any(|at| RECORD_KEYS.iter().any(|key| flat[..at].trim_ascii_end().ends_with(key)))
}

pub struct Cutter<R> {
    window: Window<R>,
    /// The lists around the records that have yet to close.
    open_lists: isize,
}

impl<R: Read> Cutter<R> {
    pub fn new(input: R) -> Self {
        Self { window: Window::new(input), open_lists: 0 }
    }

    /// Whether the stream, now read to its end, stopped between two records of a list.
    pub fn stopped_early(&self) -> bool {
        self.open_lists > 0
    }

    pub fn cut(&mut self) -> io::Result<Option<Chunk>> {
        let mut gap = Chunk::default();
        let has_record = loop {
            if !self.window.pass_until(|held| memchr(b'{', held), |bytes| gap.extend(bytes))? {
                break false;
            }
            if starts_record(self.window.peek(LOOKAHEAD)?) {
                break true;
            }
            gap.extend(self.window.take(1));
        };
        let chunk = if is_envelope(&gap) {
            let count = |byte| memchr_iter(byte, &gap.bytes).count() as isize;
            self.open_lists += count(b'[') - count(b']');
            has_record.then(|| self.record()).transpose()?
        } else {
            Some(gap.damaged(Damage::NotARecord))
        };
        // The list's end may be within the damage, which is reported anyway.
        if chunk.as_ref().is_some_and(|chunk| chunk.damage.is_some()) {
            self.open_lists = 0;
        }
        Ok(chunk)
    }

    /// Up to the brace that closes it, or to the start of the next.
    fn record(&mut self) -> io::Result<Chunk> {
        let mut chunk = Chunk::default();
        chunk.extend(self.window.take(1));
        let mut nesting = Nesting { depth: 1, in_string: false, is_escaped: false };
        loop {
            let held = self.window.peek(2 * LOOKAHEAD)?;
            if held.is_empty() {
                return Ok(chunk.damaged(Damage::CutShort));
            }
            let with_lookahead = if held.len() < 2 * LOOKAHEAD { held.len() } else { held.len() - LOOKAHEAD };
            for at in 0..with_lookahead {
                if held[at] == b'{' && starts_record(&held[at..]) {
                    chunk.extend(self.window.take(at));
                    return Ok(chunk.damaged(Damage::CutShort));
                }
                if nesting.ends_at(held[at]) {
                    chunk.extend(self.window.take(at + 1));
                    return Ok(chunk);
                }
            }
            chunk.extend(self.window.take(with_lookahead));
        }
    }
}

struct Nesting {
    depth: usize,
    in_string: bool,
    is_escaped: bool,
}

impl Nesting {
    /// Takes the next byte, and says whether it closes the outermost object.
    fn ends_at(&mut self, byte: u8) -> bool {
        match byte {
            _ if self.is_escaped => self.is_escaped = false,
            b'\\' => self.is_escaped = self.in_string,
            b'"' => self.in_string = !self.in_string,
            b'{' if !self.in_string => self.depth += 1,
            b'}' if !self.in_string => self.depth -= 1,
            _ => {}
        }
        self.depth == 0
    }
}

/// Whether what stands between two records only holds them, rather than being the remains of one.
fn is_envelope(gap: &Chunk) -> bool {
    let is_filler = |byte: &u8| *byte <= b' ' || matches!(byte, b',' | b'[' | 0xef | 0xbb | 0xbf);
    let mut visible = gap.bytes.iter().filter(|byte| !is_filler(byte));
    let opens_or_closes = match (visible.clone().next_back(), visible.next()) {
        (None, _) | (Some(b':'), _) | (_, Some(b']' | b'}')) => true,
        // The envelope's own keys may follow a single record.
        (last, first) => first == Some(&b'"') && last == Some(&b'}'),
    };
    let has = |key: &[u8]| memmem::find(&gap.bytes, key).is_some();
    gap.damage.is_none() && opens_or_closes && !has(b"\"subfields\"") && !RECORD_KEYS.into_iter().any(has)
}
