//! What must hold for any bytes at all. `docs/formats.md` says how to run the targets.

// The product is one binary, so its modules are included by path, and much of them goes unused.
#![allow(dead_code, unused_imports)]

#[path = "../../../src/charset/mod.rs"]
mod charset;
#[path = "../../../src/i18n/mod.rs"]
mod i18n;
mod import;
#[path = "../../../src/marc/mod.rs"]
mod marc;
#[path = "../../../src/record/mod.rs"]
mod record;
#[path = "../../../src/stream/mod.rs"]
mod stream;
#[path = "../../../src/xml/mod.rs"]
mod xml;

use std::io::Read;

use charset::{Decoder, Encoding, Survey, TextStream};
pub use marc::Syntax;
use marc::{Reader, iso2709, marcxml};
use record::{EntityDefaults, Incoming, LotOptions};
use stream::Chunk;

/// Every record reads or is refused; and what reads can be mapped, written and read again.
pub fn read(syntax: Syntax, bytes: &[u8]) {
    Syntax::of(bytes);
    for chunk in Reader::new(syntax, bytes).map_while(Result::ok) {
        syntax.salvage_number(&chunk.bytes);
        if let Ok(parsed) = syntax.parse(&chunk, &Decoder::default()) {
            let mut incoming = marc::mapping::read(&parsed.record, Some("fuzz"));
            incoming.findings.extend(import::findings::of_subfields(&parsed.record));
            settle(incoming);
            rewrite(&parsed.record);
        } else if syntax == Syntax::Xml
            && let Ok(document) = xml::parse(&chunk, &Decoder::default())
            && let Some(incoming) = import::map_dublin_core(&document.root)
        {
            settle(incoming);
        }
    }
}

fn settle(incoming: Incoming) {
    let title = incoming.settle(&LotOptions::default(), &EntityDefaults::default(), None).record.title;
    assert!(!title.contains(char::is_control) && title.trim() == title, "unclean title {title:?}");
}

fn rewrite(record: &marc::Record) {
    let decoder = Decoder::Fixed(Encoding::Utf8);
    let mut binary = Vec::new();
    if iso2709::write(record, &mut binary).is_ok() {
        let chunks: Vec<Chunk> =
            Reader::new(Syntax::Iso2709, binary.as_slice()).map(Result::unwrap).collect();
        assert_eq!(chunks.len(), 1);
        let back = Syntax::Iso2709.parse(&chunks[0], &decoder).expect("our ISO 2709 reads").record;
        assert!(back.fields().map(|field| field.tag).eq(record.fields().map(|field| field.tag)));
    }
    let mut text = String::new();
    marcxml::write(record, &mut text);
    Syntax::Xml.parse(&Chunk::from(text.into_bytes()), &decoder).expect("our XML reads");
}

/// No decoding adds or loses a field terminator, which would shift every later field's tag.
pub fn decode(bytes: &[u8]) {
    TextStream::new(bytes).and_then(|mut text| text.read_to_end(&mut Vec::new())).expect("memory reads");
    let mut survey = Survey::default();
    survey.add(bytes);
    let terminators = |bytes: &[u8]| memchr::memchr_iter(0x1e, bytes).count();
    let chosen = Encoding::CODES.map(|code| survey.decoder(code.parse().ok()));
    for decoder in chosen.into_iter().chain([Decoder::default(), survey.decoder(None)]) {
        assert_eq!(terminators(decoder.decode(bytes).text.as_bytes()), terminators(bytes));
    }
}

/// No escape swallows a separator, or reaches the code of the next subfield.
pub fn decode_shifted(bytes: &[u8]) {
    let separators = |bytes: &[u8]| bytes.iter().filter(|byte| matches!(byte, 0x1d..=0x1f)).count();
    let bytes = [bytes, b"\x1fa"].concat();
    for encoding in [Encoding::Marc8, Encoding::Iso5426, Encoding::Iso5427, Encoding::Iso5428] {
        let text = Decoder::Fixed(encoding).decode(&bytes).text;
        assert!(text.ends_with("\x1fa"));
        assert_eq!(separators(text.as_bytes()), separators(&bytes));
    }
    Decoder::default().decode(&bytes);
}
