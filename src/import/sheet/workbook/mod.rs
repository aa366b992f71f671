//! XLSX, ODS and XLS workbooks, each visible sheet with a header read a row at a time.
//!
//! The three readers are ours. calamine holds all of an XLS or ODS file in memory, with a copy of a
//! shared text for every cell that shows it, and drops their hyperlinks.

mod budget;
mod formula;
mod markup;
mod ods;
mod overlay;
mod rows;
mod texts;
mod values;
mod xls;
mod xlsx;

use std::fs::File;
use std::io::{self, BufReader, Seek};

use zip::ZipArchive;

use super::cell::Row;
use super::header::{self, Fit, Header, SEARCHED_ROWS};
use super::table::Table;
use crate::i18n::Message;
use crate::import::{Error, Lot};
use budget::Budget;
pub use formula::typed_hyperlink;
use rows::{Cells, Rows};

type Archive = ZipArchive<BufReader<File>>;
type Result<T, E = Fault> = std::result::Result<T, E>;

pub enum Fault {
    Damaged,
    /// XLSB, or any workbook behind a password.
    OtherFormat,
    /// Past one of the [`Budget`]'s own limits.
    TooLarge,
    /// Its cells hold more than an upload may.
    ExpandsTooFar,
    Other(Error),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof, Unsupported};
        match error.kind() {
            // The last is a part's method of compression, which `zip` looks at only when it is read.
            InvalidData | InvalidInput | UnexpectedEof | Unsupported => Self::Damaged,
            _ => Self::Other(error.into()),
        }
    }
}

struct Sheet {
    name: String,
    is_visible: bool,
}

/// Takes as many of a sheet's cells as it wants.
type Visitor<'a> = dyn FnMut(&Sheet, &mut dyn Cells) -> Result<()> + 'a;

trait Workbook {
    fn format(&self) -> &'static str;
    fn each_sheet(&mut self, budget: &Budget, visit: &mut Visitor) -> Result<()>;
}

pub fn read_workbook(name: &str, file: File, lot: &mut Lot) -> Result<(), Error> {
    let before = lot.records();
    match read(file, lot) {
        Ok(()) if lot.records() > before => Ok(()),
        Ok(()) => Err(Error::refused("sheet-no-rows", name)),
        Err(Fault::Damaged) => Err(Error::refused("sheet-damaged", name)),
        Err(Fault::OtherFormat) => Err(Error::refused("sheet-other-format", name)),
        Err(Fault::TooLarge) => Err(Error::refused("sheet-too-large", name)),
        Err(Fault::ExpandsTooFar) => Err(lot.expands_too_far(name)),
        Err(Fault::Other(error)) => Err(error),
    }
}

fn open(mut file: File, budget: &Budget) -> Result<Box<dyn Workbook>> {
    let is_compound = xls::is_compound_file(&file)?;
    file.rewind()?;
    if is_compound {
        return Ok(Box::new(xls::Xls::open(file, budget)?));
    }
    let archive = ZipArchive::new(BufReader::new(file)).map_err(|_| Fault::Damaged)?;
    match [xlsx::WORKBOOK, ods::CONTENT].map(|part| archive.index_for_name(part).is_some()) {
        [true, _] => Ok(Box::new(xlsx::Xlsx::open(archive, budget)?)),
        [_, true] => Ok(Box::new(ods::Ods(archive))),
        _ => Err(Fault::OtherFormat),
    }
}

/// Where no sheet has a clear header, the likeliest is read, so that its columns can be mapped.
fn read(file: File, lot: &mut Lot) -> Result<()> {
    let budget = Budget::of(lot);
    let mut book = open(file, &budget)?;
    lot.note_format(book.format());

    let (mut unclear, mut any_is_clear): (Vec<(String, Fit)>, _) = (Vec::new(), false);
    book.each_sheet(&budget, &mut |sheet, cells| {
        let Some(found) = Found::among(Rows::new(cells, &budget), lot)? else { return Ok(()) };
        match (sheet.is_visible, found.fit.is_clear()) {
            (true, true) => {
                any_is_clear = true;
                found.push_rows(sheet, lot)?;
            }
            (true, false) => unclear.push((sheet.name.clone(), found.fit)),
            (false, true) => lot.remark(Message::new("sheet-hidden").with("name", &sheet.name)),
            // A hidden sheet with no header only feeds a template's lists.
            (false, false) => {}
        }
        Ok(())
    })?;

    let likeliest = (0..unclear.len()).rev().max_by_key(|&at| unclear[at].1).filter(|_| !any_is_clear);
    if let Some((name, _)) = likeliest.map(|at| unclear.remove(at)) {
        book.each_sheet(&budget, &mut |sheet, cells| match sheet.name == name {
            true => Found::among(Rows::new(cells, &budget), lot)?
                .map_or(Ok(()), |found| found.push_rows(sheet, lot)),
            false => Ok(()),
        })?;
    }
    for (name, _) in unclear {
        lot.remark(Message::new("sheet-skipped").with("name", name));
    }
    Ok(())
}

/// A sheet read as far as was needed to find its header.
struct Found<'a> {
    above: Vec<Row>,
    header: Row,
    fit: Fit,
    below: Vec<Row>,
    rest: Rows<'a>,
}

impl<'a> Found<'a> {
    fn among(mut rest: Rows<'a>, lot: &Lot) -> Result<Option<Self>> {
        let mut rows: Vec<Row> = rest.by_ref().take(SEARCHED_ROWS).collect::<Result<_>>()?;
        Ok(header::find(&rows, &lot.context.options.columns).map(|(at, fit)| {
            let below = rows.split_off(at + 1);
            Self { header: rows.swap_remove(at), above: rows, fit, below, rest }
        }))
    }

    fn push_rows(self, sheet: &Sheet, lot: &mut Lot) -> Result<()> {
        if let Some(remark) = header::remark_on_rows_above(&sheet.name, &self.above, &self.header) {
            lot.remark(remark);
        }
        let mut table = Table::new(Header::new(&self.header, &lot.context.options.columns), b';')?;
        for row in self.below.into_iter().map(Ok).chain(self.rest) {
            table.push(row?, lot)?;
        }
        table.finish(lot);
        Ok(())
    }
}
