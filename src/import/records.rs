//! A file of MARC or XML records to entries: cut on this thread, decoded and mapped on all cores.

use std::collections::VecDeque;
use std::io::{self, Read};

use rayon::prelude::*;

use super::{Context, Error, Lot, ReadRecord, dublin_core, findings, readings};
use crate::charset::{Decoder, Encoding, Survey};
use crate::i18n::Message;
use crate::marc::{self, Parsed, Reader, Syntax, marcxml};
use crate::record::limits::{BATCH_BYTES, BATCH_RECORDS};
use crate::record::{Field, Incoming, Profile};
use crate::stream::{Chunk, Damage};
use crate::xml;

/// So many records beyond ASCII tell a file's prevailing encoding.
const WITNESSES: usize = 20;

/// How many batches are read ahead in search of them.
const LOOKAHEAD_BATCHES: usize = 8;

/// An entry and the encoding that it was in.
type Mapped = (ReadRecord, Option<Encoding>);

/// A `declared` encoding prevails unless the file proves to be UTF-8.
pub fn read(
    name: &str,
    syntax: Syntax,
    declared: Option<Encoding>,
    input: &mut dyn Read,
    lot: &mut Lot,
) -> Result<(), Error> {
    let context = lot.context;
    let mut file =
        Batches { reader: Reader::new(syntax, input), charsets: Survey::default(), ahead: VecDeque::new() };
    while file.charsets.witnesses() < WITNESSES
        && file.ahead.len() < LOOKAHEAD_BATCHES
        && file.read_ahead(lot)?
    {}

    let mut mapped = Vec::new();
    while let Some(chunks) = file.ahead.pop_front() {
        let speaks_for_itself =
            file.charsets.witnesses() >= WITNESSES || file.charsets.prevailing() == Some(Encoding::Utf8);
        let charsets = if speaks_for_itself { &file.charsets } else { &lot.charsets };
        let decoder = match charsets.decoder(lot.encoding.filter(|_| !lot.is_utf16)) {
            Decoder::Detect { prevailing } if file.charsets.prevailing() != Some(Encoding::Utf8) => {
                Decoder::Detect { prevailing: declared.or(prevailing) }
            }
            decoder => decoder,
        };
        let previous = std::mem::take(&mut mapped);
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                let entries = chunks
                    .into_par_iter()
                    .with_min_len(16)
                    .map(|chunk| entry(syntax, chunk, &decoder, context));
                entries.collect_into_vec(&mut mapped);
            });
            deliver(previous, syntax, lot)?;
            Ok::<_, Error>(file.read_ahead(lot)?)
        })?;
    }
    deliver(mapped, syntax, lot)?;
    if file.reader.stopped_early() {
        let key = if syntax == Syntax::Json { "import-json-cut-short" } else { "import-cut-short" };
        lot.remark(Message::new(key).with("file", name));
    }
    Ok(())
}

struct Batches<R> {
    reader: Reader<R>,
    charsets: Survey,
    ahead: VecDeque<Vec<Chunk>>,
}

impl<R: Read> Batches<R> {
    /// False at the end of the file. A record and its source will take about twice the bytes read.
    fn read_ahead(&mut self, lot: &mut Lot) -> io::Result<bool> {
        let (mut chunks, mut bytes) = (Vec::with_capacity(BATCH_RECORDS), 0);
        while chunks.len() < BATCH_RECORDS
            && bytes < BATCH_BYTES / 2
            && let Some(chunk) = self.reader.next().transpose()?
        {
            self.charsets.add(&chunk.bytes);
            lot.charsets.add(&chunk.bytes);
            bytes += chunk.bytes.len();
            match dublin_core::one_work_each(&chunk) {
                Some(works) => chunks.extend(works),
                None => chunks.push(chunk),
            }
        }
        let found = !chunks.is_empty();
        self.ahead.extend(found.then_some(chunks));
        Ok(found)
    }
}

fn deliver(mapped: Vec<Mapped>, syntax: Syntax, lot: &mut Lot) -> Result<(), Error> {
    let live = mapped.iter().find(|(entry, _)| !entry.incoming.record.title.is_empty());
    match (syntax, live.map(|(entry, _)| entry.incoming.vocabulary)) {
        (Syntax::Xml, Some(vocabulary)) => lot.note_format(vocabulary.unwrap_or("MARC XML")),
        (Syntax::Xml, None) => {}
        _ => lot.note_format(syntax.name()),
    }
    for (read, encoding) in mapped {
        if lot.survey.readings.is_empty() && is_doubtful(&read.incoming) {
            let (bytes, context) = (marc::source::unpack(&read.source).0, lot.context);
            let title_under =
                |decoder: &_| entry(syntax, bytes.to_vec().into(), decoder, context).0.incoming.record.title;
            lot.survey.readings = readings::of(bytes, title_under);
        }
        lot.push(read, encoding)?;
    }
    Ok(())
}

fn is_doubtful(incoming: &Incoming) -> bool {
    incoming.findings.iter().any(|finding| finding.cause == findings::ENCODING_DOUBTFUL)
}

pub fn entry(syntax: Syntax, chunk: Chunk, decoder: &Decoder, context: &Context) -> Mapped {
    if syntax == Syntax::Xml {
        return xml_entry(chunk, decoder, context);
    }
    let (incoming, encoding) = match syntax.parse(&chunk, decoder) {
        Ok(parsed) => (from_marc(&parsed, context), parsed.encoding),
        Err(damage) => (unreadable(&damage, syntax, &chunk), None),
    };
    let source = source(chunk, encoding, &incoming, context);
    (
        ReadRecord { incoming: incoming.into(), natural_profile: Profile::Rnod, source, former_source: None },
        encoding,
    )
}

/// One element as [`xml::Scanner`] cut it: MARC or Dublin Core, with or without an OAI-PMH header.
pub fn xml_entry(chunk: Chunk, decoder: &Decoder, context: &Context) -> Mapped {
    let ((incoming, natural_profile), encoding) = match xml::parse(&chunk, decoder) {
        Ok(document) => (from_xml(&document, context), document.encoding),
        Err(damage) => ((unreadable(&damage, Syntax::Xml, &chunk), Profile::Rnod), None),
    };
    let source = source(chunk, encoding, &incoming, context);
    (ReadRecord { incoming: incoming.into(), natural_profile, source, former_source: None }, encoding)
}

fn from_xml(document: &xml::Document, context: &Context) -> (Incoming, Profile) {
    let header = xml::Header::of(&document.root).filter(|header| !header.identifier.is_empty());
    let is_deleted = header.as_ref().is_some_and(|header| header.deleted);
    let oai_id = header.map(|header| crate::record::text::clean(&header.identifier));
    let identified = |mut incoming: Incoming| {
        incoming.record.origin_id.clone_from(&oai_id);
        incoming.record.oai_id.clone_from(&oai_id);
        incoming
    };
    if let Some(parsed) = marcxml::read(document) {
        let mut incoming = from_marc(&parsed, context);
        incoming.deleted |= is_deleted;
        if oai_id.is_some() {
            incoming.record.oai_id = oai_id;
            incoming.carried = incoming.carried.with(Field::OaiId);
        }
        (incoming, Profile::Rnod)
    } else if let Some(diagnostic) = document.root.child("recordData").and_then(xml::Diagnostic::within) {
        let mut incoming =
            Incoming::rejected(findings::SOURCE_DIAGNOSTIC.found().with_detail(diagnostic.to_string()));
        let identifier = document.root.child("recordIdentifier");
        incoming.record.origin_id =
            identifier.map(|identifier| crate::record::text::clean(&identifier.text()));
        (incoming, Profile::Rnod)
    } else if is_deleted {
        (identified(Incoming { deleted: true, ..Incoming::default() }), Profile::Mdc)
    } else if let Some((mut incoming, profile)) = dublin_core::map(&document.root, context) {
        incoming.findings.extend(findings::of_repairs(document.repairs));
        (incoming, profile)
    } else {
        (identified(Incoming::rejected(findings::UNREADABLE.found().with_detail("other-xml"))), Profile::Rnod)
    }
}

fn from_marc(parsed: &Parsed, context: &Context) -> Incoming {
    let mut incoming = marc::mapping::read(&parsed.record, context.installation);
    incoming
        .findings
        .extend(findings::of_repairs(parsed.repairs).chain(findings::of_subfields(&parsed.record)));
    incoming
}

/// Even a broken record is named by its number, where that much of it can be made out.
fn unreadable(damage: &Damage, syntax: Syntax, chunk: &Chunk) -> Incoming {
    let mut incoming = Incoming::rejected(findings::of_damage(damage));
    incoming.record.origin_id = syntax.salvage_number(&chunk.bytes).map(crate::record::text::clean);
    incoming
}

/// A doubtful record keeps its bytes in any case, to be tried in other encodings.
fn source(chunk: Chunk, encoding: Option<Encoding>, incoming: &Incoming, context: &Context) -> Vec<u8> {
    if context.keep_sources || is_doubtful(incoming) {
        marc::source::pack(chunk.bytes, encoding)
    } else {
        Vec::new()
    }
}
