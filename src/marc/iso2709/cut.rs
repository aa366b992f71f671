//! Finding where ISO 2709 records start and end.

use std::io::{self, Read};

use memchr::memchr;

use super::{FIELD_END, LEADER_BYTES, RECORD_END, SUBFIELD, is_filler, number, starts_record};
use crate::marc::Syntax;
use crate::stream::{Chunk, Window};

/// Enough to see the filler after a record and the start of the next.
const LOOKAHEAD: usize = 64;

/// Which kind of ISO 2709 a file that begins with `head` is, if any.
pub fn recognise(head: &[u8]) -> Option<Syntax> {
    let start = after_filler(head);
    let has = |byte| memchr(byte, head).is_some();
    if starts_record(start) {
        return Some(if !has(FIELD_END) && has(b'#') { Syntax::Isis } else { Syntax::Iso2709 });
    }
    // The first record is damaged, or something stands before it: look for a directory's end.
    let ends_directory = |at: usize| at >= LEADER_BYTES && number(&head[at - 9..at]).is_some();
    (has(SUBFIELD) && memchr::memchr_iter(FIELD_END, head).any(ends_directory)).then_some(Syntax::Iso2709)
}

fn after_filler(bytes: &[u8]) -> &[u8] {
    &bytes[bytes.iter().take_while(|byte| is_filler(**byte)).count()..]
}

/// The next record: up to its terminator, or up to where the next one plainly starts.
pub fn cut<R: Read>(window: &mut Window<R>) -> io::Result<Option<Chunk>> {
    if !window.skip_while(is_filler)? {
        return Ok(None);
    }
    let stated = window.peek(5)?.get(..5).and_then(number).unwrap_or(0);
    if let Some(length) = length_as_stated(window.peek(stated + LOOKAHEAD)?, stated) {
        return Ok(Some(window.take(length).to_vec().into()));
    }
    if let Some(length) = length_to_next_start(window.peek(2 * stated + 4096)?) {
        return Ok(Some(window.take(length).to_vec().into()));
    }
    let mut chunk = Chunk::default();
    window.pass_through(&[RECORD_END], |bytes| chunk.extend(bytes))?;
    Ok(Some(chunk))
}

/// The stated length, where the separators bear it out, even with the terminator missing.
fn length_as_stated(held: &[u8], stated: usize) -> Option<usize> {
    let last = stated.checked_sub(1).filter(|last| *last > LEADER_BYTES)?;
    let body = held.get(..last)?;
    let swallows_another = |at: usize| starts_record(after_filler(&held[at + 1..]));
    if body.last() != Some(&FIELD_END) || memchr::memchr_iter(RECORD_END, body).any(swallows_another) {
        return None;
    }
    match held.get(last) {
        Some(&RECORD_END) => Some(stated),
        _ => starts_record(after_filler(&held[last..])).then_some(last),
    }
}

/// Where a whole record starts before the next terminator, as it does after a heading, or after a
/// record that was cut short. Its stated length must reach that terminator exactly.
fn length_to_next_start(held: &[u8]) -> Option<usize> {
    let end = memchr(RECORD_END, held)? + 1;
    (1..end).find(|at| {
        let rest = &held[*at..end];
        rest.get(..5).and_then(number) == Some(rest.len())
            && starts_record(rest)
            && rest.get(12..17).and_then(number).and_then(|base| rest.get(base.checked_sub(1)?))
                == Some(&FIELD_END)
            && rest[5].is_ascii_alphabetic()
    })
}
