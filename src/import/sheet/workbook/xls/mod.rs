//! Excel's binary workbooks, from 5.0 to 2003, as Microsoft's [MS-XLS] sets them out.

mod hyperlinks;
mod records;
mod sheet;

use std::fs::File;
use std::io::{BufReader, Read};

use cfb::{CompoundFile, Stream};
use encoding_rs::Encoding;

use super::budget::Budget;
use super::texts::Texts;
use super::values::Styles;
use super::{Fault, Result, Sheet, Visitor, Workbook};

type Records = records::Records<Stream<BufReader<File>>>;

const BOF: u16 = 0x0809;
const EOF: u16 = 0x000A;
const FILE_PASS: u16 = 0x002F;
const CODE_PAGE: u16 = 0x0042;
const DATE_1904: u16 = 0x0022;
const FORMAT: u16 = 0x041E;
const XF: u16 = 0x00E0;
const BOUND_SHEET: u16 = 0x0085;
const SST: u16 = 0x00FC;

const EXCEL_5: u16 = 0x0500;

pub struct Xls {
    /// Its streams can be read only while it lives.
    _container: CompoundFile<BufReader<File>>,
    records: Records,
    /// Each with the position at which it starts.
    sheets: Vec<(u64, Sheet)>,
    styles: Styles,
    texts: Texts,
}

pub fn is_compound_file(mut file: &File) -> Result<bool> {
    let mut start = [0; 4];
    file.read_exact(&mut start)?;
    Ok(start == *b"\xd0\xcf\x11\xe0")
}

impl Xls {
    pub fn open(file: File, budget: &Budget) -> Result<Self> {
        let mut container = CompoundFile::open(BufReader::new(file))?;
        // An XLSX workbook behind a password is in such a container too, under another name.
        let name = ["Workbook", "Book"].into_iter().find(|name| container.is_stream(name));
        let records = Records::new(container.open_stream(name.ok_or(Fault::OtherFormat)?)?);
        let (sheets, styles, texts) = (Vec::new(), Styles::default(), Texts::new()?);
        let mut book = Self { _container: container, records, sheets, styles, texts };
        book.read_globals(budget)?;
        book.sheets.sort_by_key(|&(position, _)| position);
        Ok(book)
    }

    fn read_globals(&mut self, budget: &Budget) -> Result<()> {
        let Self { records, sheets, styles, texts, .. } = self;
        if records.advance()? != BOF {
            return Err(Fault::OtherFormat);
        }
        records.code_page = (records.u16()? == EXCEL_5).then_some(encoding_rs::WINDOWS_1252);
        loop {
            match records.advance()? {
                EOF => return Ok(()),
                FILE_PASS => return Err(Fault::OtherFormat),
                CODE_PAGE if records.code_page.is_some() => {
                    records.code_page = Some(encoding(records.u16()?))
                }
                DATE_1904 => styles.counts_from_1904 = records.u16()? == 1,
                FORMAT => {
                    let format = records.u16()?;
                    let pattern =
                        if records.code_page.is_some() { records.short_text() } else { records.text() };
                    styles.add_format(format, &pattern?);
                }
                XF => {
                    let (_font, format) = (records.u16()?, records.u16()?);
                    styles.add_style(format, budget)?;
                }
                BOUND_SHEET => {
                    let (position, [state, kind]) = (records.u32()?, records.bytes()?);
                    let sheet = Sheet { name: records.short_text()?, is_visible: state & 0b11 == 0 };
                    budget.hold::<Sheet>(sheet.name.len())?;
                    sheets.extend((kind == 0).then_some((position.into(), sheet)));
                }
                SST => {
                    let (_uses, count) = (records.u32()?, records.u32()?);
                    // Some programs state more texts than they write.
                    for _ in 0..count {
                        if !records.has_more()? {
                            break;
                        }
                        texts.push(&records.text()?, budget)?;
                    }
                }
                _ => {}
            }
        }
    }
}

impl Workbook for Xls {
    fn format(&self) -> &'static str {
        "XLS"
    }

    fn each_sheet(&mut self, budget: &Budget, visit: &mut Visitor) -> Result<()> {
        let Self { records, sheets, styles, texts, .. } = self;
        let mut end_of_last = 0;
        for (position, sheet) in sheets {
            if *position < end_of_last {
                return Err(Fault::Damaged);
            }
            records.go_to(*position)?;
            budget.for_one_sheet(|| {
                visit(sheet, &mut sheet::XlsCells::read(records, styles, texts, budget)?)
            })?;
            end_of_last = records.position();
        }
        Ok(())
    }
}

fn encoding(code_page: u16) -> &'static Encoding {
    match code_page {
        10_000 | 32_768 => encoding_rs::MACINTOSH,
        number => Encoding::for_label(format!("cp{number}").as_bytes()).unwrap_or(encoding_rs::WINDOWS_1252),
    }
}
