//! Streams any number of records to one file, in any format.

use std::io::{self, BufWriter, Write};

use super::archive::Archive;
use super::xml::DECLARATION;
use super::{Format, Installation, Item, edm, ese, marc21, marcxchange, sheet};
use crate::i18n::Locale;
use crate::marc::marcxml;
use crate::record::Profile;

const BUFFER_BYTES: usize = 64 << 10;

/// Buffers its own output. A file is complete only after [`Writer::finish`].
pub struct Writer<W: Write + Send> {
    format: Format,
    body: Body<BufWriter<W>>,
    installation: Installation,
    text: String,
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
    Ese(W),
    Edm(Box<Archive<W>>),
    /// With the writer of one record.
    MarcXml(W, fn(&mut String, &Item, &Installation)),
    Iso2709(W, Locale),
    Sheet(Box<sheet::Writer<W>>),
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
        let body = match format {
            Format::Ese => out.write_all(ese::start().as_bytes()).map(|()| Body::Ese(out))?,
            Format::Edm => Body::Edm(Archive::new(out).into()),
            Format::Marcxchange => {
                out.write_all(marcxml::COLLECTION_START.as_bytes())?;
                Body::MarcXml(out, marcxchange::write_record)
            }
            Format::Marc21 => {
                out.write_all(marc21::start().as_bytes())?;
                Body::MarcXml(out, marc21::write_record)
            }
            Format::Iso2709 => Body::Iso2709(out, locale),
            Format::Csv => {
                Body::Sheet(sheet::Writer::new(out, crate::sheet::SheetFormat::Csv, profile, locale)?.into())
            }
            Format::Xlsx => {
                Body::Sheet(sheet::Writer::new(out, crate::sheet::SheetFormat::Xlsx, profile, locale)?.into())
            }
        };
        Ok(Self { format, body, installation, text: String::new(), tally: Tally::default() })
    }

    /// Returns false for a record that is held back from this format, as a suspended entity's is from all.
    pub fn write(&mut self, item: &Item) -> io::Result<bool> {
        let Self { format, body, installation, text, tally } = self;
        if item.record.hold(item.entity_is_approved).is_some_and(|hold| format.leaves_out(hold)) {
            tally.held_back += 1;
            return Ok(false);
        }
        text.clear();
        match body {
            Body::Ese(out) => {
                ese::write_member(text, item, installation);
                out.write_all(text.as_bytes())?;
            }
            Body::Edm(archive) => {
                let position = tally.written + 1;
                text.push_str(DECLARATION);
                edm::write_at(text, item, installation, position);
                let number = item.number.map_or(position, |number| number.0.unsigned_abs());
                archive.add(&format!("{number}.xml"), text.as_bytes())?;
            }
            Body::MarcXml(out, write_record) => {
                write_record(text, item, installation);
                out.write_all(text.as_bytes())?;
            }
            Body::Iso2709(out, locale) => {
                let mut bytes = Vec::new();
                let fits = marcxchange::write_iso2709(&mut bytes, item, installation, *locale).is_ok();
                out.write_all(&bytes)?;
                if !fits {
                    tally.too_long += 1;
                    return Ok(false);
                }
            }
            Body::Sheet(sheet) => sheet.write(item)?,
        }
        tally.written += 1;
        Ok(true)
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }

    pub fn finish(self) -> io::Result<W> {
        let (mut out, end) = match self.body {
            Body::Ese(out) => (out, ese::END),
            Body::Edm(archive) => (archive.finish()?, ""),
            Body::MarcXml(out, _) => (out, marcxml::COLLECTION_END),
            Body::Iso2709(out, _) => (out, ""),
            Body::Sheet(sheet) => (sheet.finish()?, ""),
        };
        out.write_all(end.as_bytes())?;
        out.flush()?;
        Ok(out.into_inner()?)
    }
}
