//! The dialect of CDS/ISIS and PORBASE 4: `#` ends fields and records, and lines wrap at 80.

use std::io::{self, Read};

use memchr::memchr;

use super::{
    ENTRY_BYTES, FIELD_END, LEADER_BYTES, RECORD_END, is_filler, is_line_end, number, starts_record,
};
use crate::stream::{Chunk, Window};

const END: u8 = b'#';

/// The next record: up to a `##` that is followed by another record or by nothing.
pub fn cut_isis<R: Read>(window: &mut Window<R>) -> io::Result<Option<Chunk>> {
    const LOOKAHEAD: usize = 64;
    if !window.skip_while(is_filler)? {
        return Ok(None);
    }
    let mut chunk = Chunk::default();
    let mut after_end = false;
    loop {
        let found = window.pass_until(
            |held| memchr(END, held),
            |text| {
                after_end &= text.iter().copied().all(is_line_end);
                chunk.extend(text);
            },
        )?;
        if !found {
            return Ok(Some(chunk));
        }
        chunk.extend(window.take(1));
        if std::mem::replace(&mut after_end, true) {
            let ahead = window.peek(LOOKAHEAD)?.iter().take(LOOKAHEAD).copied();
            let next: Vec<u8> =
                ahead.skip_while(|byte| is_filler(*byte)).filter(|byte| !is_line_end(*byte)).collect();
            let on_new_line = window.peek(1)?.first().copied().is_some_and(is_line_end);
            let cut_in_leader = on_new_line
                && next.len() < 36
                && !next.contains(&END)
                && next.first().is_none_or(u8::is_ascii_digit);
            if starts_record(&next) || cut_in_leader || window.peek(1)?.is_empty() {
                return Ok(Some(chunk));
            }
        }
    }
}

/// The record with standard terminators. Its directory tells them from a `#` in the text.
pub fn from_isis(bytes: &[u8]) -> Vec<u8> {
    let mut record: Vec<u8> = bytes.iter().copied().filter(|byte| !is_line_end(*byte)).collect();
    while record.pop_if(|byte| *byte <= b' ').is_some() {}
    let Some(directory_end) =
        record.iter().skip(LEADER_BYTES).position(|byte| *byte == END).map(|at| at + LEADER_BYTES)
    else {
        return record;
    };
    if record.ends_with(&[END, END]) {
        record.pop();
        record.push(RECORD_END);
    }
    let listed_end = |entry: &[u8]| {
        let end = directory_end + number(entry.get(3..7)?)? + number(entry.get(7..)?)?;
        (record.get(end) == Some(&END)).then_some(end)
    };
    let listed: Option<Vec<usize>> =
        record[LEADER_BYTES..directory_end].chunks(ENTRY_BYTES).map(listed_end).collect();
    let ends = listed
        .unwrap_or_else(|| memchr::memchr_iter(END, &record).filter(|at| *at > directory_end).collect());
    for end in ends.into_iter().chain([directory_end]) {
        if let Some(byte) = record.get_mut(end) {
            *byte = FIELD_END;
        }
    }
    record
}
