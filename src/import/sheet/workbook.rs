//! An XLSX workbook, each visible sheet with a header read a row at a time.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxCellReader, XlsxError};
use jiff::civil::Date;
use zip::ZipArchive;

use super::cell::{Cell, CellKind, Row};
use super::header::{self, Fit, Header, MAX_COLUMNS, SEARCHED_ROWS};
use super::table::{ROW_TOO_LARGE, Table};
use crate::i18n::Message;
use crate::import::{Error, Lot};
use crate::record::MAX_RECORD_BYTES;

const MAX_EXPANDED_BYTES: u64 = 256 << 20;

/// The count of days at which Excel's dates end, in 9999.
const LAST_DAY: f64 = 2_958_465.0;

type Source = BufReader<File>;
type Hyperlinks = HashMap<(u32, u32), String>;

pub fn read_workbook(name: &str, mut file: File, lot: &mut Lot) -> Result<(), Error> {
    check_size(name, &file)?;
    file.rewind()?;
    let damaged = |_: XlsxError| Error::refused("sheet-damaged", name);
    let mut book = Xlsx::new(BufReader::new(file)).map_err(damaged)?;
    let mapping = &lot.context.options.columns;

    let mut sheets: Vec<(String, Row, Fit, bool)> = Vec::new();
    for sheet in book.sheets_metadata().to_vec().into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet)
    {
        let rows = Rows::new(&mut book, &sheet.name, Hyperlinks::new()).map_err(damaged)?;
        let mut rows: Vec<Row> = rows.take(SEARCHED_ROWS).collect::<Result<_, _>>().map_err(damaged)?;
        if let Some((at, fit)) = header::find(&rows, mapping) {
            sheets.push((sheet.name, rows.swap_remove(at), fit, sheet.visible == SheetVisible::Visible));
        }
    }
    let visible = sheets.iter().filter(|&&(.., is_visible)| is_visible);
    let best = visible.rev().max_by_key(|&(_, _, fit, _)| fit).map(|(sheet, ..)| sheet.clone());

    lot.note_format("XLSX");
    let before = lot.records();
    for (sheet, header_row, fit, is_visible) in sheets {
        let holds_records = fit.known > 1 || best.as_ref() == Some(&sheet);
        if !(is_visible && holds_records) {
            // A hidden sheet with no header only feeds a template's lists.
            if is_visible || holds_records {
                let key = if is_visible { "sheet-skipped" } else { "sheet-hidden" };
                lot.remark(Message::new(key).with("name", sheet));
            }
            continue;
        }
        let mut table = Table::new(Header::new(&header_row, mapping), b';')?;
        let hyperlinks = hyperlinks(&mut book, &sheet);
        for row in Rows::new(&mut book, &sheet, hyperlinks).map_err(damaged)? {
            let row = row.map_err(damaged)?;
            if row.number > header_row.number {
                table.push(&row, lot)?;
            }
        }
    }
    if lot.records() > before { Ok(()) } else { Err(Error::refused("sheet-no-rows", name)) }
}

/// Counts what really comes out of the archive, since the sizes that it states may be false.
fn check_size(name: &str, file: &File) -> Result<(), Error> {
    let archive = ZipArchive::new(BufReader::new(file)).ok();
    let mut archive = (archive.filter(|archive| archive.index_for_name("xl/workbook.xml").is_some()))
        .ok_or_else(|| Error::refused("sheet-other-format", name))?;
    let mut expanded = 0;
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(io::Error::from);
        let size = member.and_then(|member| match member.size() {
            stated if stated > MAX_EXPANDED_BYTES => Ok(MAX_EXPANDED_BYTES + 1),
            _ => io::copy(&mut member.take(MAX_EXPANDED_BYTES + 1), &mut io::sink()),
        });
        expanded += size.map_err(|_| Error::refused("sheet-damaged", name))?;
        if expanded > MAX_EXPANDED_BYTES {
            return Err(Error::refused("sheet-too-large", name));
        }
    }
    Ok(())
}

/// Without them, a cell that hides an address behind words is reported as a bad link.
fn hyperlinks(book: &mut Xlsx<Source>, sheet: &str) -> Hyperlinks {
    let links = book.hyperlinks_by_sheet_name(sheet).unwrap_or_default();
    links.into_iter().filter_map(|link| Some((link.range.start, link.target?))).collect()
}

/// A sheet's rows that are not blank.
struct Rows<'a> {
    cells: XlsxCellReader<'a, Source>,
    hyperlinks: Hyperlinks,
    row: Row,
    row_bytes: usize,
    is_read: bool,
}

impl<'a> Rows<'a> {
    fn new(book: &'a mut Xlsx<Source>, sheet: &str, hyperlinks: Hyperlinks) -> Result<Self, XlsxError> {
        let cells = book.worksheet_cells_reader(sheet)?;
        Ok(Self { cells, hyperlinks, row: Row::default(), row_bytes: 0, is_read: false })
    }

    fn next_row(&mut self) -> Result<Option<Row>, XlsxError> {
        while !self.is_read
            && let Some(found) = self.cells.next_cell()?
        {
            let (row, column) = found.get_position();
            let mut cell = cell(found.get_value());
            if cell.is_blank() {
                continue;
            }
            if let Some(target) = self.hyperlinks.remove(&(row, column)) {
                cell.kind = CellKind::Linked(target);
            }
            let number = u64::from(row) + 1;
            let finished = (number != self.row.number).then(|| self.start_row(number)).flatten();
            self.place(column as usize, cell);
            if finished.is_some() {
                return Ok(finished);
            }
        }
        self.is_read = true;
        Ok(self.start_row(0))
    }

    /// Gives up the row before.
    fn start_row(&mut self, number: u64) -> Option<Row> {
        self.row_bytes = 0;
        Some(std::mem::replace(&mut self.row, Row { number, ..Row::default() })).filter(|row| !row.is_blank())
    }

    fn place(&mut self, column: usize, cell: Cell) {
        self.row_bytes += cell.text.len();
        if self.row_bytes > MAX_RECORD_BYTES || column >= MAX_COLUMNS {
            self.row.damage = Some(ROW_TOO_LARGE);
            return;
        }
        self.row.cells.resize_with(self.row.cells.len().max(column + 1), Cell::default);
        self.row.cells[column] = cell;
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<Row, XlsxError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_row().transpose()
    }
}

fn cell(value: &DataRef) -> Cell {
    let (text, kind) = match value {
        DataRef::Empty => (String::new(), CellKind::Text),
        DataRef::String(text) | DataRef::DurationIso(text) => (text.clone(), CellKind::Text),
        DataRef::SharedString(text) => ((*text).to_owned(), CellKind::Text),
        DataRef::Bool(value) => (value.to_string(), CellKind::Text),
        DataRef::Int(number) => (number.to_string(), CellKind::Loose),
        // Excel keeps fifteen digits, and zeros stand for the rest.
        DataRef::Float(number) if *number >= 1e15 => {
            (format!("{number:.5E}").replace('E', "E+"), CellKind::Loose)
        }
        DataRef::Float(number) => (number.to_string(), CellKind::Loose),
        DataRef::DateTime(moment) => date_cell(moment),
        DataRef::DateTimeIso(text) => (text.trim_end_matches("T00:00:00").to_owned(), CellKind::Loose),
        DataRef::Error(error) => (error.to_string(), CellKind::Error),
    };
    Cell { text, kind }
}

fn date_cell(moment: &ExcelDateTime) -> (String, CellKind) {
    let days = moment.as_f64();
    if !(0.0..=LAST_DAY).contains(&days) {
        return (days.to_string(), CellKind::Loose);
    }
    if moment.is_duration() || days < 1.0 {
        let seconds = (days * 86_400.0).round() as u64;
        return (
            format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60),
            CellKind::Text,
        );
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    match Date::new(year as i16, month as i8, day as i8) {
        Ok(date) => (date.to_string(), CellKind::Date(date)),
        Err(_) => (days.to_string(), CellKind::Loose),
    }
}
