//! Streams any number of records to one file, in any format.

use std::io::{self, BufWriter, Write};

use super::archive::Archive;
use super::render::{Layout, Rendered, Renderer};
use super::{Format, Installation, Item, ese, marc21, sheet};
use crate::i18n::Locale;
use crate::marc::marcxml;
use crate::record::Profile;
use crate::sheet::{SheetFormat, Table};

const BUFFER_BYTES: usize = 64 << 10;

/// Buffers its own output. A file is complete only after [`Writer::finish`].
pub struct Writer<W: Write + Send> {
    body: Body<BufWriter<W>>,
    renderer: Renderer,
    tally: Tally,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Tally {
    pub written: u64,
    pub held_back: u64,
    /// Records that ISO 2709 cannot hold; the file has a notice in the place of each.
    pub too_long: u64,
}

enum Body<W: Write + Send> {
    /// One record after another, and what ends the file.
    Stream(W, &'static str),
    Archive(Box<Archive<W>>),
    Table(Table<W>),
}

impl<W: Write + Send> Writer<W> {
    /// A spreadsheet opens with the columns of `profile`, and is headed in `locale`.
    pub fn new(
        format: Format,
        out: W,
        installation: Installation,
        profile: Option<Profile>,
        locale: Locale,
    ) -> io::Result<Self> {
        let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
        let mut sheet = None;
        let (start, end) = match format {
            Format::Ese => (ese::start(), ese::END),
            Format::Marcxchange => (marcxml::COLLECTION_START.into(), marcxml::COLLECTION_END),
            Format::Marc21 => (marc21::start(), marcxml::COLLECTION_END),
            Format::Iso2709 | Format::Edm | Format::Csv | Format::Xlsx => Default::default(),
        };
        out.write_all(start.as_bytes())?;
        let mut table = |kind, out| sheet.insert(sheet::Rows::new(kind, profile, locale)).start(out);
        let body = match format {
            Format::Edm => Body::Archive(Archive::new(out).into()),
            Format::Csv => Body::Table(table(SheetFormat::Csv, out)?),
            Format::Xlsx => Body::Table(table(SheetFormat::Xlsx, out)?),
            Format::Ese | Format::Marcxchange | Format::Marc21 | Format::Iso2709 => Body::Stream(out, end),
        };
        let renderer = Renderer::new(Layout { format, installation, locale, sheet }.into());
        Ok(Self { body, renderer, tally: Tally::default() })
    }

    pub fn write(&mut self, item: &Item) -> io::Result<()> {
        let rendered = self.renderer.render_at(item, self.tally.written + 1)?;
        self.append(rendered)
    }

    /// For other threads, which make what is then given to [`Writer::append`].
    pub fn renderer(&self) -> Renderer {
        self.renderer.clone()
    }

    pub fn append(&mut self, rendered: Rendered) -> io::Result<()> {
        let Tally { written, held_back, too_long } = &mut self.tally;
        let (outcome, count) = match (&mut self.body, rendered) {
            (_, Rendered::HeldBack) => (Ok(()), held_back),
            (Body::Stream(out, _), Rendered::Bytes(bytes)) => (out.write_all(&bytes), written),
            (Body::Stream(out, _), Rendered::Notice(bytes)) => (out.write_all(&bytes), too_long),
            (Body::Archive(archive), Rendered::File(number, packed)) => {
                let number = number.map_or(*written + 1, |number| number.0.unsigned_abs());
                (archive.add(&format!("{number}.xml"), &packed), written)
            }
            (Body::Table(table), Rendered::Row(cells)) => (table.row(cells), written),
            _ => return Err(io::Error::other("a record was rendered for another format")),
        };
        outcome.map(|()| *count += 1)
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }

    pub fn finish(self) -> io::Result<W> {
        let mut out = match self.body {
            Body::Stream(mut out, end) => out.write_all(end.as_bytes()).map(|()| out)?,
            Body::Archive(archive) => archive.finish()?,
            Body::Table(table) => table.finish()?,
        };
        out.flush()?;
        Ok(out.into_inner()?)
    }
}
