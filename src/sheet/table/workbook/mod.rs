//! A table as an XLSX workbook, written through temporary files so that memory stays flat.

mod faults;

use std::io::{self, Write};

use rust_xlsxwriter::{Color, Format, Worksheet, XlsxError};

use super::Cell;

/// Excel's limits. A longer table goes on in another sheet.
const ROWS_IN_A_SHEET: u32 = 1 << 20;
const UTF16_UNITS_IN_A_CELL: usize = 32_767;

pub struct Workbook {
    book: rust_xlsxwriter::Workbook,
    headers: Vec<String>,
    next_row: u32,
}

impl Workbook {
    pub fn new(headers: Vec<String>) -> io::Result<Self> {
        let mut workbook = Self { book: rust_xlsxwriter::Workbook::new(), headers, next_row: 0 };
        faults::caught(|| workbook.add_sheet())?;
        Ok(workbook)
    }

    pub fn row<'a>(&mut self, cells: impl Iterator<Item = Cell<'a>>) -> io::Result<()> {
        faults::caught(|| self.write_row(cells))
    }

    pub fn save(mut self, out: impl Write + Send) -> io::Result<()> {
        let is_large = self.book.worksheets().len() > 1 || self.next_row > ROWS_IN_A_SHEET / 2;
        let mut out = faults::FailsOnce::new(out);
        let saved = faults::caught(|| self.book.use_zip_large_file(is_large).save_to_writer(&mut out));
        out.into_result().and(saved)
    }

    fn add_sheet(&mut self) -> Result<(), XlsxError> {
        self.next_row = 1;
        start_sheet(self.book.add_worksheet_with_constant_memory()?, &self.headers)
    }

    fn write_row<'a>(&mut self, cells: impl Iterator<Item = Cell<'a>>) -> Result<(), XlsxError> {
        if self.next_row == ROWS_IN_A_SHEET {
            self.add_sheet()?;
        }
        let last = self.book.worksheets().len() - 1;
        let sheet = self.book.worksheet_from_index(last)?;
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Number(number) => sheet.write_number(self.next_row, column, number as f64)?,
                Cell::Text(text) | Cell::Verbatim(text) if fits_a_cell(&text) => {
                    sheet.write_string(self.next_row, column, text)?
                }
                Cell::Text(text) | Cell::Verbatim(text) => {
                    let start = &text[..text.floor_char_boundary(UTF16_UNITS_IN_A_CELL - 1)];
                    sheet.write_string(self.next_row, column, format!("{start}…"))?
                }
            };
        }
        self.next_row += 1;
        Ok(())
    }
}

pub fn fits_a_cell(text: &str) -> bool {
    text.len() <= UTF16_UNITS_IN_A_CELL || text.encode_utf16().count() <= UTF16_UNITS_IN_A_CELL
}

/// A frozen header row over columns formatted as text, so that Excel leaves alone what is typed in them.
pub fn start_sheet(sheet: &mut Worksheet, headers: &[String]) -> Result<(), XlsxError> {
    let as_text = Format::new().set_num_format("@");
    let heading = Format::new().set_bold().set_background_color(Color::RGB(0xE4_EA_F2));
    for (column, header) in (0..).zip(headers) {
        let width = header.chars().count().clamp(16, 40) + 2;
        sheet.set_column_format(column, &as_text)?.set_column_width(column, width as f64)?;
        sheet.write_string_with_format(0, column, header, &heading)?;
    }
    sheet.set_freeze_panes(1, 0).map(drop)
}
