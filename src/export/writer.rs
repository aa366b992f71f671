//! Streams any number of records to one file, in any format.

use std::io::{self, BufWriter, Write};

use super::archive::Archive;
use super::xml::DECLARATION;
use super::{Format, Installation, Item, edm, ese};
use crate::i18n::Locale;
use crate::record::Profile;

const BUFFER_BYTES: usize = 64 << 10;

/// Buffers its own output. A file is complete only after [`Writer::finish`].
pub struct Writer<W: Write + Send> {
    format: Format,
    body: Body<BufWriter<W>>,
    installation: Installation,
    text: String,
    written: u64,
}

enum Body<W: Write + Send> {
    Ese(W),
    Edm(Box<Archive<W>>),
}

impl<W: Write + Send> Writer<W> {
    /// A spreadsheet has the columns of `profile` (of both with `None`), headed in `locale`.
    pub fn new(
        format: Format,
        out: W,
        installation: Installation,
        _profile: Option<Profile>,
        _locale: Locale,
    ) -> io::Result<Self> {
        let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
        let mut text = String::new();
        let body = match format {
            Format::Ese => {
                ese::write_start(&mut text);
                out.write_all(text.as_bytes())?;
                Body::Ese(out)
            }
            Format::Edm => Body::Edm(Box::new(Archive::new(out))),
            _ => return Err(io::ErrorKind::Unsupported.into()),
        };
        Ok(Self { format, body, installation, text, written: 0 })
    }

    /// Returns false for a record that is held back from this format.
    pub fn write(&mut self, item: &Item) -> io::Result<bool> {
        if self.format.is_for_europeana() && !item.goes_to_europeana() {
            return Ok(false);
        }
        let Self { body, installation, text, written, .. } = self;
        *written += 1;
        text.clear();
        match body {
            Body::Ese(out) => {
                ese::write_member(text, item, installation);
                out.write_all(text.as_bytes())?;
            }
            Body::Edm(archive) => {
                text.push_str(DECLARATION);
                edm::write_at(text, item, installation, *written);
                let number = item.number.map_or(*written, i64::unsigned_abs);
                archive.add(&format!("{number}.xml"), text.as_bytes())?;
            }
        }
        Ok(true)
    }

    pub fn finish(self) -> io::Result<W> {
        let mut text = String::new();
        let mut out = match self.body {
            Body::Ese(out) => {
                ese::write_end(&mut text);
                out
            }
            Body::Edm(archive) => archive.finish()?,
        };
        out.write_all(text.as_bytes())?;
        out.flush()?;
        Ok(out.into_inner()?)
    }
}
