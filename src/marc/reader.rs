//! The one way in to every syntax: telling it from a file's first bytes, cutting, and parsing.

use std::io::{self, Read};

use super::{
    Chunk, Damage, Record, Repairs,
    charset::{Decoder, Encoding},
    iso2709, lines, marcxml,
    window::Window,
    xml,
};

/// How a file spells its records.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Syntax {
    Iso2709,
    /// ISO 2709 as CDS/ISIS writes it: `#` ends fields and records, and lines wrap at 80.
    Isis,
    /// One field a line: MarcEdit's `.mrk`, and records as catalogues display them.
    Lines,
    /// MARC XML or MarcXchange, bare or inside an envelope such as OAI-PMH.
    Xml,
}

/// A record and how it was read.
#[derive(Default)]
pub struct Parsed {
    /// Has no fields when only a deleted OAI-PMH header came.
    pub record: Record,
    /// `None` for plain ASCII, which is the same in every encoding.
    pub encoding: Option<Encoding>,
    pub repairs: Repairs,
    pub header: Option<xml::Header>,
}

impl Syntax {
    /// The syntax of a file that begins with `head`, if it is one that needs no XML parser to tell.
    pub fn of_plain(head: &[u8]) -> Option<Self> {
        iso2709::recognise(head).or_else(|| lines::recognise(head).then_some(Self::Lines))
    }

    pub fn parse(self, chunk: &Chunk, decoder: &Decoder) -> Result<Parsed, Damage> {
        match self {
            Self::Iso2709 => iso2709::parse(chunk.intact()?, decoder),
            Self::Isis => iso2709::parse(&iso2709::from_isis(chunk.intact()?), decoder),
            Self::Lines => lines::parse(chunk.intact()?, decoder),
            Self::Xml => marcxml::parse(chunk, decoder),
        }
    }
}

/// Cuts a stream into records. UTF-16 must first go through [`super::charset::TextStream`].
pub struct Reader<R>(Cutter<R>);

enum Cutter<R> {
    Iso2709(Window<R>),
    Isis(Window<R>),
    Lines(Window<R>),
    Xml(xml::Scanner<R>),
}

impl<R: Read> Reader<R> {
    pub fn new(syntax: Syntax, input: R) -> Self {
        Self(match syntax {
            Syntax::Iso2709 => Cutter::Iso2709(Window::new(input)),
            Syntax::Isis => Cutter::Isis(Window::new(input)),
            Syntax::Lines => Cutter::Lines(Window::new(input)),
            Syntax::Xml => Cutter::Xml(xml::Scanner::new(input, &["record"])),
        })
    }

    /// Whether the stream, now read to its end, stopped between two records of an open document.
    pub fn stopped_early(&self) -> bool {
        matches!(&self.0, Cutter::Xml(scanner) if scanner.stopped_early())
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = io::Result<Chunk>;

    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.0 {
            Cutter::Iso2709(window) => iso2709::cut(window).transpose(),
            Cutter::Isis(window) => iso2709::cut_isis(window).transpose(),
            Cutter::Lines(window) => lines::cut(window).transpose(),
            Cutter::Xml(scanner) => scanner.next(),
        }
    }
}
