//! Cutting the wanted elements out of a stream of XML.

use std::io::{self, Read};

use super::{
    MAX_DEPTH,
    markup::{self, Markup},
};
use crate::stream::{Chunk, Damage, Window};

/// The elements within which one record may hold another, in OAI-PMH, SRU and MarcXchange.
const WRAPPERS: [&[u8]; 4] = [b"metadata", b"about", b"recordData", b"embeddeddata"];

/// More namespace declarations than this are not handed down to the records.
const MAX_DECLARATIONS: usize = 32;

/// How far into an `rdf:RDF` its `edm:ProvidedCHO` is looked for.
const EDM_LOOKAHEAD: usize = 256 * 1024;

/// Yields each outermost element that has one of the wanted names, whatever its namespace, as a
/// document of its own: the declarations it inherits are written into its start tag.
///
/// Nesting too deeply outside a wanted element is an [`io::ErrorKind::InvalidData`] that holds
/// [`Damage::TooDeep`].
pub struct Scanner<R> {
    window: Window<R>,
    wanted: &'static [&'static str],
    /// One more wanted name, which the document itself suggests.
    own_record: OwnRecord,
    seeks_edm: bool,
    /// The open elements around the wanted ones.
    envelope: Vec<Ancestor>,
    stopped_early: bool,
}

#[derive(PartialEq)]
enum OwnRecord {
    NotSought,
    Sought,
    Named(Vec<u8>),
}

struct Ancestor {
    name: Vec<u8>,
    declarations: Vec<(Vec<u8>, Vec<u8>)>,
}

impl<R: Read> Scanner<R> {
    /// UTF-16 must first go through [`crate::charset::TextStream`].
    pub fn new(input: R, wanted: &'static [&'static str]) -> Self {
        Self {
            window: Window::new(input),
            wanted,
            own_record: OwnRecord::NotSought,
            seeks_edm: false,
            envelope: Vec::new(),
            stopped_early: false,
        }
    }

    /// Dublin Core prescribes no element for a record. Where the stream's start has none of the wanted
    /// ones, that which holds the first `dc:title` is wanted too. So is an EDM document.
    pub fn or_dublin_core_parents(self) -> Self {
        Self { own_record: OwnRecord::Sought, seeks_edm: true, ..self }
    }

    /// Whether a document ended between two wanted elements with its own still open, so that
    /// some may be missing. Final once the scanner has been read to its end.
    pub fn stopped_early(&self) -> bool {
        self.stopped_early
    }

    fn next_chunk(&mut self) -> io::Result<Option<Chunk>> {
        if self.own_record == OwnRecord::Sought {
            let name = parent_of_title(self.window.peek(1)?, self.wanted);
            self.own_record = name.map_or(OwnRecord::NotSought, OwnRecord::Named);
        }
        while self.window.pass_until(|held| memchr::memchr(b'<', held), |_| {})? {
            match markup::peek(&mut self.window)? {
                Markup::Start { length, is_empty } => {
                    let tag = self.window.take(length).to_vec();
                    let name = markup::name(&tag);
                    if self.is_wanted(name) || self.opens_edm(name)? {
                        return self.element(&tag, is_empty).map(Some);
                    }
                    if !is_empty {
                        self.enter(&tag)?;
                    }
                }
                Markup::End { length } => {
                    let name = markup::name(self.window.take(length));
                    if let Some(at) = self.envelope.iter().rposition(|open| open.name == name) {
                        self.envelope.truncate(at);
                    }
                }
                Markup::Declaration => {
                    self.end_document();
                    self.window.take(1);
                }
                Markup::Opaque(end) => self.stopped_early |= !self.window.pass_through(end, |_| {})?,
                Markup::Doctype => markup::skip_doctype(&mut self.window)?,
                Markup::Stray => _ = self.window.take(1),
            }
        }
        self.end_document();
        Ok(None)
    }

    fn is_wanted(&self, name: &[u8]) -> bool {
        self.wanted.iter().any(|wanted| wanted.as_bytes() == markup::local(name))
            || matches!(&self.own_record, OwnRecord::Named(own) if own == name)
    }

    /// In EDM a record is a whole `rdf:RDF`. Other RDF has one for each description within it.
    fn opens_edm(&mut self, name: &[u8]) -> io::Result<bool> {
        if !self.seeks_edm || markup::local(name) != b"RDF" {
            return Ok(false);
        }
        let ahead = self.window.peek(EDM_LOOKAHEAD)?;
        Ok(memchr::memmem::find(&ahead[..ahead.len().min(EDM_LOOKAHEAD)], b"ProvidedCHO").is_some())
    }

    fn enter(&mut self, tag: &[u8]) -> io::Result<()> {
        let name = markup::name(tag);
        // The warnings that PHP prints around a response never close these.
        if name.eq_ignore_ascii_case(b"br") || name.eq_ignore_ascii_case(b"hr") {
            return Ok(());
        }
        if self.envelope.len() >= MAX_DEPTH {
            return Err(io::Error::new(io::ErrorKind::InvalidData, Damage::TooDeep));
        }
        let declarations = markup::declarations(tag)
            .take(MAX_DECLARATIONS)
            .map(|(key, whole)| (key.to_vec(), whole.to_vec()));
        self.envelope.push(Ancestor { name: name.to_vec(), declarations: declarations.collect() });
        Ok(())
    }

    fn end_document(&mut self) {
        self.stopped_early |= !self.envelope.is_empty();
        self.envelope.clear();
    }

    /// The element that `start_tag` opens.
    fn element(&mut self, start_tag: &[u8], is_empty: bool) -> io::Result<Chunk> {
        let mut chunk = self.with_inherited_declarations(start_tag);
        let root = markup::name(start_tag);
        let mut open = if is_empty { Vec::new() } else { vec![root.to_vec()] };
        while !open.is_empty() {
            let more =
                self.window.pass_until(|held| memchr::memchr(b'<', held), |text| chunk.extend(text))?;
            let length = match if more { markup::peek(&mut self.window)? } else { Markup::Declaration } {
                Markup::Start { length, is_empty } => {
                    let name = markup::name(&self.window.peek(length)?[..length]);
                    if is_next_record(name, &open) {
                        return Ok(chunk.damaged(Damage::CutShort));
                    }
                    if self.envelope.len() + open.len() >= MAX_DEPTH {
                        chunk = chunk.damaged(Damage::TooDeep);
                    } else if !is_empty {
                        open.push(name.to_vec());
                    }
                    length
                }
                Markup::End { length } => {
                    let name = markup::name(&self.window.peek(length)?[..length]);
                    match open.iter().rposition(|opened| opened == name) {
                        Some(at) => open.truncate(at),
                        None if self.envelope.iter().any(|ancestor| ancestor.name == name) => {
                            return Ok(chunk.damaged(Damage::CutShort));
                        }
                        None => {}
                    }
                    length
                }
                // A document within a wrapper is common enough; anywhere else it means a break.
                Markup::Declaration if !more || !open.last().is_some_and(|name| is_wrapper(name)) => {
                    self.envelope.clear();
                    return Ok(chunk.damaged(Damage::CutShort));
                }
                Markup::Opaque(end) => {
                    self.window.pass_through(end, |text| chunk.extend(text))?;
                    0
                }
                Markup::Declaration | Markup::Doctype | Markup::Stray => 1,
            };
            chunk.extend(self.window.take(length));
        }
        Ok(chunk)
    }

    fn with_inherited_declarations(&self, start_tag: &[u8]) -> Chunk {
        let (name, rest) = start_tag.split_at(1 + markup::name(start_tag).len());
        let mut declared: Vec<&[u8]> = markup::declarations(start_tag).map(|(key, _)| key).collect();
        let mut chunk = Chunk::default();
        chunk.extend(name);
        let inherited = self.envelope.iter().rev().flat_map(|ancestor| &ancestor.declarations);
        for (key, whole) in inherited.take(MAX_DECLARATIONS) {
            if !declared.contains(&key.as_slice()) {
                declared.push(key);
                chunk.extend(b" ");
                chunk.extend(whole);
            }
        }
        chunk.extend(rest);
        chunk
    }
}

fn parent_of_title(head: &[u8], usual: &'static [&'static str]) -> Option<Vec<u8>> {
    if Scanner::new(head, usual).next().is_some() {
        return None;
    }
    let mut scanner = Scanner::new(head, &["title"]);
    let is_dublin_core = matches!(markup::name(&scanner.next()?.ok()?.bytes), b"dc:title" | b"dcterms:title");
    // Drawing programs describe a picture in Dublin Core.
    let is_picture = scanner.envelope.iter().any(|ancestor| markup::local(&ancestor.name) == b"svg");
    scanner.envelope.pop().filter(|_| is_dublin_core && !is_picture).map(|parent| parent.name)
}

fn is_wrapper(name: &[u8]) -> bool {
    WRAPPERS.contains(&markup::local(name))
}

/// Whether a start tag opens the next record, the one still `open` having lost its end.
fn is_next_record(name: &[u8], open: &[Vec<u8>]) -> bool {
    let name = markup::local(name);
    open.first().is_some_and(|root| markup::local(root) == name)
        && !open
            .iter()
            .rev()
            .take_while(|opened| markup::local(opened) != name)
            .any(|opened| is_wrapper(opened))
}

impl<R: Read> Iterator for Scanner<R> {
    type Item = io::Result<Chunk>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_chunk().transpose()
    }
}
