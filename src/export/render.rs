//! One record as its file will hold it. This is most of an export's work, and any thread can do it.

use std::io;
use std::sync::Arc;

use super::archive::{Packed, Packer};
use super::xml::DECLARATION;
use super::{Format, Installation, Item, edm, ese, marc21, marcxchange, sheet};
use crate::i18n::Locale;
use crate::record::RecordNumber;
use crate::sheet::Cell;

pub enum Rendered {
    /// From this format, as a suspended entity's records are from all.
    HeldBack,
    Bytes(Vec<u8>),
    /// In the place of a record that ISO 2709 cannot hold.
    Notice(Vec<u8>),
    /// A member of an archive, named by the record's number if it has one.
    File(Option<RecordNumber>, Packed),
    Row(Vec<Cell<'static>>),
}

/// What every record of one file is rendered by.
pub(super) struct Layout {
    pub format: Format,
    pub installation: Installation,
    pub locale: Locale,
    pub sheet: Option<sheet::Rows>,
}

/// Keeps its buffers from one record to the next, so each thread has its own.
pub struct Renderer {
    layout: Arc<Layout>,
    text: String,
    packer: Option<Packer>,
}

impl Clone for Renderer {
    fn clone(&self) -> Self {
        Self::new(self.layout.clone())
    }
}

impl Renderer {
    pub(super) fn new(layout: Arc<Layout>) -> Self {
        Self { layout, text: String::new(), packer: None }
    }

    pub fn render(&mut self, item: &Item) -> io::Result<Rendered> {
        self.render_at(item, 1)
    }

    /// `position` names a record that has no number of any kind.
    pub(super) fn render_at(&mut self, item: &Item, position: u64) -> io::Result<Rendered> {
        let (Layout { format, installation, locale, sheet }, text) = (&*self.layout, &mut self.text);
        if item.record.hold(item.entity_is_approved).is_some_and(|hold| format.leaves_out(hold)) {
            return Ok(Rendered::HeldBack);
        }
        text.clear();
        match format {
            Format::Ese => ese::write_member(text, item, installation),
            Format::Marcxchange => marcxchange::write_record(text, item, installation),
            Format::Marc21 => marc21::write_record(text, item, installation),
            Format::Edm => {
                text.push_str(DECLARATION);
                edm::write_at(text, item, installation, position);
                let packed = self.packer.get_or_insert_with(Packer::new).pack(text.as_bytes())?;
                return Ok(Rendered::File(item.number, packed));
            }
            Format::Iso2709 => {
                let mut bytes = Vec::new();
                let fits = marcxchange::write_iso2709(&mut bytes, item, installation, *locale).is_ok();
                return Ok(if fits { Rendered::Bytes(bytes) } else { Rendered::Notice(bytes) });
            }
            Format::Csv | Format::Xlsx => {
                return Ok(Rendered::Row(sheet.iter().flat_map(|sheet| sheet.cells(item)).collect()));
            }
        }
        Ok(Rendered::Bytes(text.as_bytes().to_vec()))
    }
}
