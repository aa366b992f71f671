//! The rows under one header, each made an entry of the lot.

use std::io;

use super::cell::{Cell, CellKind, Row};
use super::header::{Header, Meaning};
use super::record;
use crate::import::{Error, Lot, ReadRecord, findings};
use crate::record::{Cause, Finding, Incoming, Profile, text};
use crate::sheet::table::{Cell as WrittenCell, guard};

pub const ROW_TOO_LARGE: Cause = Cause::error("row-too-large");
const UNKNOWN_COLUMN: Cause = Cause::warning("unknown-column");

/// More than a person would map by hand.
const MAX_UNKNOWN_COLUMNS: usize = 100;

pub struct Table {
    header: Header,
    natural_profile: Profile,
    delimiter: u8,
    header_line: Vec<u8>,
}

impl Table {
    /// Sources are written as CSV with this delimiter.
    pub fn new(header: Header, delimiter: u8) -> io::Result<Self> {
        let cells = header.texts.iter().map(|text| Cell { text: text.clone(), kind: CellKind::Text });
        let header_line = line(Vec::new(), &cells.collect::<Vec<_>>(), delimiter)?;
        Ok(Self { natural_profile: header.natural_profile(), header, delimiter, header_line })
    }

    pub fn push(&mut self, row: &Row, lot: &mut Lot) -> Result<(), Error> {
        if row.is_blank() || self.header.is_repeated_by(row) {
            return Ok(());
        }
        let mut incoming = match &row.damage {
            Some(cause) => Incoming::rejected(cause.clone().found().with_detail(row.number.to_string())),
            None => {
                self.header.widen(row.cells.len(), &lot.context.options.columns);
                let profile = lot.context.profile.unwrap_or(self.natural_profile);
                let mut incoming = record::read(&self.header, row, profile);
                incoming.findings.extend(self.report_unknown(row, &mut lot.survey.unknown_columns));
                incoming
            }
        };
        incoming.findings.extend(findings::of_repairs(row.repairs));
        let source = match lot.context.keep_sources {
            true => line(self.header_line.clone(), &row.cells, self.delimiter)?,
            false => Vec::new(),
        };
        lot.push(
            ReadRecord { incoming: incoming.into(), natural_profile: self.natural_profile, source },
            row.encoding,
        )
    }

    /// Each unknown column is reported once, at the first row that has something in it.
    fn report_unknown(&mut self, row: &Row, unknown: &mut Vec<String>) -> Vec<Finding> {
        let mut findings = Vec::new();
        for (heading, cell) in self.header.headings.iter_mut().zip(&row.cells) {
            if heading.meaning == Meaning::Unknown && !cell.is_blank() {
                heading.meaning = Meaning::Ignored;
                findings.push(UNKNOWN_COLUMN.found().at(heading.name.clone()).with_detail(&heading.name));
                if unknown.len() < MAX_UNKNOWN_COLUMNS {
                    text::push_new(unknown, heading.name.clone());
                }
            }
        }
        findings
    }
}

/// Sources come back to their sender as a file for Excel, so they are guarded as exports are.
fn line(start: Vec<u8>, cells: &[Cell], delimiter: u8) -> io::Result<Vec<u8>> {
    let mut builder = csv::WriterBuilder::new();
    builder.delimiter(delimiter).terminator(csv::Terminator::CRLF).buffer_capacity(1 << 10);
    let mut writer = builder.from_writer(start);
    for Cell { text, kind } in cells {
        let cell = match kind {
            CellKind::Linked(target) => WrittenCell::from(record::link_behind(text, target)),
            _ => WrittenCell::from(text.as_str()),
        };
        // A guard would pass off a number that is rounded already as what was typed.
        let is_rounded = *kind == CellKind::Loose && guard::looks_numeric(text) && text.contains(['E', 'e']);
        writer.write_field(if is_rounded { text.into() } else { guard::add(&cell) }.as_bytes())?;
    }
    writer.write_record(None::<&[u8]>)?;
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}
