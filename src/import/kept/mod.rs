//! Records as their lots kept them, read once more.

mod digest;

use std::ops::ControlFlow;

use rayon::prelude::*;

pub use digest::SourceDigest;

use super::sources::SourceSyntax;
use super::{Batch, Context, Error, Lot, findings, records, sheet};
use crate::charset::{Decoder, Encoding, Survey};
use crate::marc;
use crate::record::Incoming;
use crate::stream::{Chunk, Damage};

/// One record's source.
pub struct Kept<'a> {
    bytes: &'a [u8],
    decoder: Decoder,
    syntax: SourceSyntax,
}

impl<'a> Kept<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        let (bytes, decoder) = marc::source::unpack(source);
        Self { bytes, decoder, syntax: SourceSyntax::of(bytes) }
    }

    /// The sources of one lot. Where its encoding was guessed by rules that knew only the Western code
    /// pages, another is taken if the records together speak for it.
    pub fn all(sources: &[&'a [u8]], was_guessed_narrowly: bool) -> Vec<Self> {
        let mut kept: Vec<Self> = sources.par_iter().map(|source| Self::new(source)).collect();
        let mut survey = Survey::default();
        kept.iter().filter(|_| was_guessed_narrowly).for_each(|one| survey.add(one.bytes));
        if matches!(survey.prevailing(), Some(Encoding::Web(_) | Encoding::Iso5427 | Encoding::Iso5428)) {
            kept.iter_mut().for_each(|one| one.decoder = survey.decoder(None));
        }
        kept
    }

    fn chunk(&self) -> Chunk {
        self.bytes.to_vec().into()
    }
}

/// One answer for each source, in order.
pub fn read_kept(sources: &[Kept], context: &Context) -> Result<Vec<Incoming>, Error> {
    let mut read = Vec::with_capacity(sources.len());
    for alike in sources.chunk_by(|one, next| one.syntax == next.syntax) {
        read.extend(read_alike(alike, context)?);
    }
    Ok(read)
}

/// Sources of one syntax. Those that fail together are tried by halves, so that one never costs another.
fn read_alike(sources: &[Kept], context: &Context) -> Result<Vec<Incoming>, Error> {
    let mut read = Vec::with_capacity(sources.len());
    let mut sink = |batch: Batch| {
        read.extend(batch.entries.into_iter().map(|entry| *entry.incoming));
        ControlFlow::Continue(())
    };
    let mut lot = Lot::new(&[], context, &mut sink)?;
    let outcome = push(sources, &mut lot);
    match lot.finish(outcome) {
        Err(Error::Io(error)) => Err(error.into()),
        Ok(_) if read.len() == sources.len() => Ok(read),
        _ if sources.len() == 1 => Ok(vec![Incoming::rejected(findings::of_damage(&Damage::NotARecord))]),
        _ => {
            let (first, second) = sources.split_at(sources.len() / 2);
            Ok(read_alike(first, context)?.into_iter().chain(read_alike(second, context)?).collect())
        }
    }
}

fn push(sources: &[Kept], lot: &mut Lot) -> Result<(), Error> {
    let context = lot.context;
    match &sources[0].syntax {
        &SourceSyntax::Marc(syntax) => {
            let map = |one: &Kept| records::entry(syntax, one.chunk(), &one.decoder, context);
            let mapped: Vec<_> = sources.par_iter().with_min_len(16).map(map).collect();
            mapped.into_iter().try_for_each(|(entry, encoding)| lot.push(entry, encoding))
        }
        SourceSyntax::Sheet(header) => {
            // A row was decoded before it was kept.
            lot.encoding = Some(Encoding::Utf8);
            let mut table = header.clone();
            sources.iter().for_each(|row| table.extend(&row.bytes[header.len()..]));
            sheet::read_text("", &mut table.as_slice(), lot)
        }
    }
}
