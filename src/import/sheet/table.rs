//! The rows under one header, each made an entry of the lot.

use std::io;

use super::cell::{Cell, Row};
use super::header::{Header, Meaning};
use super::survey::ColumnSurvey;
use super::{record, source};
use crate::import::{Error, Lot, ReadRecord, findings};
use crate::record::{Cause, Field, Incoming, Parent, Profile, Record};
use crate::sheet::Column;

pub const ROW_TOO_LARGE: Cause = Cause::error("row-too-large");

pub struct Table {
    header: Header,
    natural_profile: Profile,
    delimiter: u8,
    header_line: Vec<u8>,
    survey: ColumnSurvey,
    /// The column in which a part names its whole by number, and the last whole met: its parts follow it.
    wholes: Option<(usize, Parent)>,
}

impl Table {
    /// Sources are written as CSV with this delimiter.
    pub fn new(header: Header, delimiter: u8) -> io::Result<Self> {
        let cells: Vec<Cell> = header.texts.iter().cloned().map(Cell::text).collect();
        let parent_ids = header.headings.iter().position(|heading| heading.meaning == Meaning::ParentId);
        Ok(Self {
            natural_profile: header.natural_profile(),
            header_line: source::line(Vec::new(), &cells, delimiter)?,
            header,
            delimiter,
            survey: ColumnSurvey::default(),
            wholes: parent_ids.map(|column| (column, Parent::default())),
        })
    }

    pub fn push(&mut self, mut row: Row, lot: &mut Lot) -> Result<(), Error> {
        if row.is_blank() || self.header.is_repeated_by(&row) {
            return Ok(());
        }
        let mut incoming = match row.damage.clone() {
            Some(cause) => Incoming::rejected(cause.found().with_detail(row.number.to_string())),
            None => self.read(&mut row, lot),
        };
        incoming.findings.extend(findings::of_repairs(row.repairs));
        let (natural_profile, encoding) = (self.natural_profile, row.encoding);
        let line = |cells: &[Cell]| source::line(self.header_line.clone(), cells, self.delimiter);
        let (source, former_source) = match lot.context.keep_sources {
            true => (line(&row.cells)?, source::former_cells(row).as_deref().map(line).transpose()?),
            false => Default::default(),
        };
        lot.push(ReadRecord { incoming: incoming.into(), natural_profile, source, former_source }, encoding)
    }

    pub fn title_column(&self) -> Option<usize> {
        let title = Meaning::Column(Column::Field(Field::Title));
        self.header.headings.iter().position(|heading| heading.meaning == title)
    }

    pub fn finish(self, lot: &mut Lot) {
        self.survey.finish(&self.header, &mut lot.survey);
    }

    /// Leaves the row able to stand alone, as its source must.
    fn read(&mut self, row: &mut Row, lot: &Lot) -> Incoming {
        let options = lot.context.options;
        self.header.widen(row.cells.len(), &options.columns);
        source::spell_hyperlinks(&self.header, row);
        let unknown_columns = self.survey.add(&self.header, row);
        let is_part = self.name_whole(row);
        let mut incoming =
            record::read(&self.header, row, lot.context.profile.unwrap_or(self.natural_profile), options);
        incoming.findings.extend(unknown_columns);
        if let Some((_, whole)) = self.wholes.as_mut().filter(|_| !is_part) {
            let Record { title, origin_id, .. } = &incoming.record;
            *whole = Parent { title: title.clone(), part: None, origin_id: origin_id.clone() };
        }
        incoming
    }

    /// Puts the whole's title beside its number, and says whether the row is a part.
    fn name_whole(&self, row: &mut Row) -> bool {
        let Some((column, whole)) = &self.wholes else { return false };
        let Some(cell) = row.cells.get_mut(*column).filter(|cell| !cell.is_blank()) else { return false };
        if whole.origin_id.as_deref() == Some(cell.text.trim()) && !whole.title.is_empty() {
            let part = Record { parents: vec![whole.clone()], ..Record::default() };
            let numbered = std::mem::replace(cell, Cell::text(Field::Parents.codes(&part).concat()));
            row.formerly.entry(*column).or_insert(numbered.text);
        }
        true
    }
}
