//! Any table as CSV or XLSX, a row at a time. No cell ever becomes a formula.

pub mod guard;
mod workbook;

use std::borrow::Cow;
use std::io::{self, Write};

use crate::i18n::Locale;
use crate::sheet::table::workbook::Workbook;
pub use workbook::{fits_a_cell, start_sheet};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SheetFormat {
    Csv,
    Xlsx,
}

impl SheetFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Xlsx => "xlsx",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Csv => "text/csv; charset=utf-8",
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        }
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Cell<'a> {
    Text(Cow<'a, str>),
    /// Text that CSV marks as such even when it looks like a harmless number.
    Verbatim(Cow<'a, str>),
    Number(i64),
}

impl<'a> From<&'a str> for Cell<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Cell<'_> {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<i64> for Cell<'_> {
    fn from(number: i64) -> Self {
        Self::Number(number)
    }
}

/// CSV reaches `out` as it is written; a workbook waits in temporary files until [`Table::finish`].
pub struct Table<W: Write>(Sink<W>);

enum Sink<W: Write> {
    Csv(Box<csv::Writer<W>>),
    Xlsx(Box<Workbook>, W),
}

impl<W: Write + Send> Table<W> {
    /// The locale picks the separator that Excel expects of a CSV file in that language.
    pub fn new(
        mut out: W,
        kind: SheetFormat,
        locale: Locale,
        headers: impl IntoIterator<Item = String>,
    ) -> io::Result<Self> {
        if kind == SheetFormat::Xlsx {
            return Ok(Self(Sink::Xlsx(Box::new(Workbook::new(headers.into_iter().collect())?), out)));
        }
        // Without the byte order mark Excel reads the system's code page.
        out.write_all("\u{FEFF}".as_bytes())?;
        let writer = csv::WriterBuilder::new()
            .delimiter(if locale == Locale::En { b',' } else { b';' })
            .terminator(csv::Terminator::CRLF)
            .flexible(true)
            .from_writer(out);
        let mut table = Self(Sink::Csv(Box::new(writer)));
        table.row(headers)?;
        Ok(table)
    }

    pub fn row<'a>(&mut self, cells: impl IntoIterator<Item = impl Into<Cell<'a>>>) -> io::Result<()> {
        let cells = cells.into_iter().map(Into::into);
        match &mut self.0 {
            Sink::Xlsx(workbook, _) => workbook.row(cells),
            Sink::Csv(writer) => {
                for cell in cells {
                    writer.write_field(guard::add(&cell).as_bytes())?;
                }
                Ok(writer.write_record(None::<&[u8]>)?)
            }
        }
    }

    pub fn finish(self) -> io::Result<W> {
        match self.0 {
            Sink::Csv(writer) => writer.into_inner().map_err(csv::IntoInnerError::into_error),
            Sink::Xlsx(workbook, mut out) => workbook.save(&mut out).map(|()| out),
        }
    }
}

#[cfg(test)]
mod tests {
    use calamine::{Data, Reader};

    use super::*;

    fn written(kind: SheetFormat, locale: Locale) -> Vec<u8> {
        let mut table = Table::new(Vec::new(), kind, locale, ["Título".into(), "N".into()]).unwrap();
        table.row([Cell::from("=1+1;2"), Cell::from(-3)]).unwrap();
        table.finish().unwrap()
    }

    #[test]
    fn csv_has_a_byte_order_mark_the_languages_separator_and_no_formula() {
        assert_eq!(
            written(SheetFormat::Csv, Locale::Pt),
            "\u{FEFF}Título;N\r\n\"'=1+1;2\";-3\r\n".as_bytes()
        );
        assert_eq!(written(SheetFormat::Csv, Locale::En), "\u{FEFF}Título,N\r\n'=1+1;2,-3\r\n".as_bytes());
    }

    #[test]
    fn a_workbook_holds_text_as_text_and_numbers_as_numbers() {
        let mut workbook =
            calamine::Xlsx::new(io::Cursor::new(written(SheetFormat::Xlsx, Locale::Pt))).unwrap();
        let (name, cells) = workbook.worksheets().remove(0);
        assert_eq!(cells[1], [Data::String("=1+1;2".into()), Data::Float(-3.0)]);
        assert!(workbook.worksheet_formula(&name).unwrap().is_empty());
    }
}
