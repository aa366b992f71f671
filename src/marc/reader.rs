//! The one way in to every syntax: telling it from a file's first bytes, cutting, and parsing.

use std::io::{self, Read};

use memchr::memmem;

use super::{Record, aleph, iso2709, json, lines, marcxml};
use crate::charset::{Decoder, Encoding};
use crate::stream::{Chunk, Damage, Repairs, Window};
use crate::xml;

/// The elements that hold one record: MARC's and OAI-PMH's, and Dublin Core's usual wrappers.
const XML_RECORDS: &[&str] = &["record", "dc", "qualifieddc", "simpledc", "Description"];

/// How a file spells its records.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Iso2709,
    /// ISO 2709 as CDS/ISIS writes it: `#` ends fields and records, and lines wrap at 80.
    Isis,
    /// One field a line: MarcEdit's `.mrk`, and records as catalogues display them.
    Lines,
    /// One field a line, after the record's system number.
    Aleph,
    /// MARC-in-JSON.
    Json,
    /// MARC XML or MarcXchange, bare or inside an envelope such as OAI-PMH.
    Xml,
}

/// A record and how it was read.
pub struct Parsed {
    pub record: Record,
    /// `None` for plain ASCII, which is the same in every encoding.
    pub encoding: Option<Encoding>,
    pub repairs: Repairs,
}

impl Syntax {
    /// The syntax of a file that begins with `head`.
    pub fn of(head: &[u8]) -> Option<Self> {
        if head.trim_ascii_start().starts_with(b"<") && xml::root_name(head).is_some() {
            return Some(Self::Xml);
        }
        if json::recognise(head) {
            return Some(Self::Json);
        }
        iso2709::recognise(head)
            .or_else(|| aleph::recognise(head).then_some(Self::Aleph))
            .or_else(|| lines::recognise(head).then_some(Self::Lines))
            .or_else(|| xml::follows_junk(head).then_some(Self::Xml))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Iso2709 => "ISO 2709",
            Self::Isis => "CDS/ISIS",
            Self::Lines => "MARC (.mrk, .txt)",
            Self::Aleph => "Aleph sequential",
            Self::Json => "MARC-in-JSON",
            Self::Xml => "XML",
        }
    }

    /// The 001 of a record too damaged to parse, if it can still be made out.
    pub fn salvage_number(self, bytes: &[u8]) -> Option<&str> {
        let between = |start: &[u8], ends: &[u8]| {
            let rest = &bytes[memmem::find(bytes, start)? + start.len()..];
            let length = rest.iter().take(100).position(|byte| ends.contains(byte))?;
            str::from_utf8(&rest[..length]).ok().map(str::trim).filter(|number| !number.is_empty())
        };
        match self {
            Self::Iso2709 | Self::Isis if bytes.get(24..27) != Some(b"001") => None,
            Self::Iso2709 => between(b"\x1e", b"\x1e"),
            Self::Isis => between(b"#", b"#"),
            Self::Lines => between(b"\n=001 ", b"\r\n").or_else(|| between(b"\n001 ", b"\r\n")),
            Self::Aleph => aleph::salvage_number(bytes),
            Self::Json => between(b"\"001\":\"", b"\"").or_else(|| between(b"\"001\": \"", b"\"")),
            Self::Xml => between(b"tag=\"001\">", b"<").or_else(|| between(b"<identifier>", b"<")),
        }
    }

    pub fn parse(self, chunk: &Chunk, decoder: &Decoder) -> Result<Parsed, Damage> {
        match self {
            Self::Iso2709 => iso2709::parse(chunk.intact()?, decoder),
            Self::Isis => iso2709::parse(&iso2709::from_isis(chunk.intact()?), decoder),
            Self::Lines => lines::parse(chunk.intact()?, decoder),
            Self::Aleph => aleph::parse(chunk.intact()?, decoder),
            Self::Json => json::parse(chunk.intact()?, decoder),
            Self::Xml => marcxml::read(&xml::parse(chunk, decoder)?).ok_or(Damage::NotARecord),
        }
    }
}

/// Cuts a stream into records. UTF-16 must first go through [`super::charset::TextStream`].
pub struct Reader<R>(Cutter<R>);

enum Cutter<R> {
    Iso2709(Window<R>),
    Isis(Window<R>),
    Lines(Window<R>),
    Aleph(Window<R>),
    Json(json::Cutter<R>),
    Xml(xml::Scanner<R>),
}

impl<R: Read> Reader<R> {
    pub fn new(syntax: Syntax, input: R) -> Self {
        Self(match syntax {
            Syntax::Iso2709 => Cutter::Iso2709(Window::new(input)),
            Syntax::Isis => Cutter::Isis(Window::new(input)),
            Syntax::Lines => Cutter::Lines(Window::new(input)),
            Syntax::Aleph => Cutter::Aleph(Window::new(input)),
            Syntax::Json => Cutter::Json(json::Cutter::new(input)),
            Syntax::Xml => Cutter::Xml(xml::Scanner::new(input, XML_RECORDS).or_dublin_core_parents()),
        })
    }

    /// Whether the stream, now read to its end, stopped between two records of an open document.
    pub fn stopped_early(&self) -> bool {
        match &self.0 {
            Cutter::Xml(scanner) => scanner.stopped_early(),
            Cutter::Json(cutter) => cutter.stopped_early(),
            _ => false,
        }
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = io::Result<Chunk>;

    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.0 {
            Cutter::Iso2709(window) => iso2709::cut(window).transpose(),
            Cutter::Isis(window) => iso2709::cut_isis(window).transpose(),
            Cutter::Lines(window) => lines::cut(window).transpose(),
            Cutter::Aleph(window) => aleph::cut(window).transpose(),
            Cutter::Json(cutter) => cutter.cut().transpose(),
            Cutter::Xml(scanner) => scanner.next(),
        }
    }
}
