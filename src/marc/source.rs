//! A record as it arrived, kept with the encoding that it was read in.
//!
//! Its own bytes may not tell that: `2¬ ed.` is Bibliopac's `2ª ed.` only amid the rest of its file.

use crate::charset::{Decoder, Encoding};

/// Stands between the record and the encoding's code.
const SEPARATOR: u8 = 0;

pub fn pack(mut record: Vec<u8>, encoding: Option<Encoding>) -> Vec<u8> {
    // UTF-8 speaks for itself, and detecting it again also repeats the mending of stray bytes.
    if let Some(encoding) = encoding.filter(|&encoding| encoding != Encoding::Utf8) {
        record.push(SEPARATOR);
        record.extend(encoding.code().as_bytes());
    }
    record
}

/// The record, and the decoder that reads it as its lot did.
pub fn unpack(source: &[u8]) -> (&[u8], Decoder) {
    let noted = memchr::memrchr(SEPARATOR, source)
        .and_then(|at| Some((&source[..at], Decoder::Fixed(Encoding::with_code(&source[at + 1..])?))));
    noted.unwrap_or((source, Decoder::default()))
}
