//! What the tests of MARC, and of all that reads or writes it, have in common.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Parsed, Reader, Record, Syntax, Tag, iso2709};
use crate::charset::Decoder;
use crate::stream::{Chunk, Damage};

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2709),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// A record from its fields, one a line. It is a book unless a leader comes first.
pub fn record(lines: &str) -> Record {
    let text = format!("LDR 00000nam  2200000   450 \n{lines}");
    Syntax::Lines.parse(&Chunk::from(text.into_bytes()), &Decoder::default()).unwrap().record
}

pub fn iso2709(lines: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    iso2709::write(&record(lines), &mut bytes).unwrap();
    bytes
}

pub fn read(syntax: Syntax, bytes: &[u8]) -> Vec<Result<Parsed, Damage>> {
    Reader::new(syntax, bytes)
        .map_while(Result::ok)
        .map(|chunk| syntax.parse(&chunk, &Decoder::default()))
        .collect()
}

/// Each record of a file as its lines, the syntax being told from the bytes.
pub fn shown(bytes: &[u8]) -> Vec<Result<String, Damage>> {
    let records = read(Syntax::of(bytes).expect("a MARC file"), bytes);
    records.into_iter().map(|parsed| Ok(parsed?.record.to_string().trim_end().to_owned())).collect()
}

/// Text in several scripts, with every sign that some syntax gives a meaning.
pub const TEXT: &str = "[a-zA-Z0-9 áçãõéœЖж漢$#^<>&\"'{}\\\\=.,:;/?-]{1,30}";

pub fn any_record() -> impl Strategy<Value = Record> {
    let subfields = prop::collection::vec((prop::char::range('a', 'z'), TEXT), 1..4);
    let field = (10..1000u16, prop::sample::select(vec![[' ', ' '], ['1', ' '], ['4', '0']]), subfields);
    (TEXT, prop::collection::vec(field, 1..8)).prop_map(|(number, fields)| {
        let mut record = Record::new(b"00000cjm  2200000   450 ");
        record.push_control(Tag::new(1), &number);
        for (tag, indicators, subfields) in fields {
            record.push_data(Tag::new(tag), indicators, subfields);
        }
        record
    })
}

/// The file with bytes overwritten, inserted and removed, and perhaps cut short.
pub fn damaged(file: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let byte =
        prop_oneof![any::<u8>(), prop::sample::select(b"\x1d\x1e\x1f\n\r#^$<>&/\"09\xc3\xc2".to_vec())];
    let edits = prop::collection::vec((any::<prop::sample::Index>(), 0..7u8, byte), 1..8);
    edits.prop_map(move |edits| {
        let mut file = file.clone();
        for (at, edit, byte) in edits {
            let at = at.index(file.len());
            match edit {
                0 | 1 => file[at] = byte,
                2 | 3 => file.insert(at, byte),
                4 | 5 if file.len() > 1 => _ = file.remove(at),
                _ => file.truncate(at + 1),
            }
        }
        file
    })
}
