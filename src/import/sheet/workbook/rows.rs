//! Any workbook's cells, gathered into rows.

use std::collections::BTreeMap;

use super::Result;
use super::budget::Budget;
use super::formula::Address;
use crate::import::sheet::cell::{Cell, CellKind, Row};
use crate::import::sheet::header::MAX_COLUMNS;
use crate::import::sheet::table::ROW_TOO_LARGE;
use crate::record::MAX_RECORD_BYTES;

/// A cell and where it stands. Rows count from 1, and columns from 0.
#[derive(Clone)]
pub struct Placed {
    pub row: u64,
    pub column: usize,
    /// Of those that it is merged over.
    pub last_row: u64,
    pub cell: Cell,
    pub formula: Option<Address>,
    /// As in [`Row::formerly`].
    pub formerly: Option<String>,
}

impl Placed {
    pub fn new(row: u64, column: usize, cell: Cell) -> Self {
        Self { row, column, last_row: row, cell, formula: None, formerly: None }
    }

    pub fn is_blank(&self) -> bool {
        self.cell.is_blank() && self.formula.is_none()
    }

    pub fn bytes(&self) -> usize {
        self.cell.bytes() + self.formula.as_ref().map_or(0, Address::bytes)
    }
}

/// A sheet's cells, row by row.
pub trait Cells {
    fn next_cell(&mut self) -> Result<Option<Placed>>;
}

/// The row and column of `B7`.
pub fn position(reference: &str) -> Option<(u64, usize)> {
    let (letters, digits) = reference.split_at(reference.find(|one: char| !one.is_ascii_alphabetic())?);
    let value = |letter: u8| usize::from(letter.to_ascii_uppercase() - b'A') + 1;
    let column = letters.bytes().take(4).fold(0, |column, letter| column * 26 + value(letter));
    Some((digits.parse::<u32>().ok()?.into(), column.checked_sub(1)?))
}

/// A sheet's rows that are not blank.
pub struct Rows<'a> {
    cells: &'a mut dyn Cells,
    budget: &'a Budget,
    /// The first cell of the next row.
    ahead: Option<Placed>,
    /// By column, the cells of rows above that are merged downwards, each with its last row.
    merged: BTreeMap<usize, (u64, Cell)>,
    is_read: bool,
}

impl<'a> Rows<'a> {
    pub fn new(cells: &'a mut dyn Cells, budget: &'a Budget) -> Self {
        Self { cells, budget, ahead: None, merged: BTreeMap::new(), is_read: false }
    }

    fn next_filled(&mut self) -> Result<Option<Placed>> {
        while self.ahead.is_none() && !self.is_read {
            let next = self.cells.next_cell()?;
            self.is_read = next.is_none();
            self.budget.show(next.as_ref().map_or(0, Placed::bytes))?;
            self.ahead = next.filter(|placed| !placed.is_blank());
        }
        Ok(self.ahead.take())
    }

    fn next_row(&mut self) -> Result<Option<Row>> {
        self.ahead = self.next_filled()?;
        let Some(number) = self.ahead.as_ref().map(|first| first.row) else { return Ok(None) };
        let mut draft = Draft { row: Row { number, ..Row::default() }, bytes: 0 };
        self.merged.retain(|_, (last_row, _)| *last_row >= number);
        for (&column, (_, cell)) in &self.merged {
            self.budget.show(cell.bytes())?;
            draft
                .place(Placed { formerly: Some(String::new()), ..Placed::new(number, column, cell.clone()) });
        }

        let (mut formulas, mut merges) = (BTreeMap::new(), BTreeMap::new());
        while let Some(placed) = self.next_filled()? {
            if placed.row != number {
                self.ahead = Some(placed);
                break;
            }
            let (column, last_row, formula) = (placed.column, placed.last_row, placed.formula.clone());
            if draft.place(placed) {
                formulas.extend(formula.map(|formula| (column, formula)));
                merges.extend((last_row > number).then_some((column, last_row)));
            }
        }
        for (column, formula) in formulas {
            let Some(address) = formula.among(&draft.row.cells) else { continue };
            self.budget.show(address.len())?;
            // A program that calculates nothing saves no words for the cell.
            let own = Some(&draft.row.cells[column]).filter(|cell| !cell.is_blank());
            let text = own.map_or(&address, |cell| &cell.text).clone();
            let formerly = Some(own.map(|cell| cell.text.clone()).unwrap_or_default());
            let linked = Cell { text, kind: CellKind::Linked(address) };
            draft.place(Placed { formerly, ..Placed::new(number, column, linked) });
        }
        let Draft { row, .. } = draft;
        self.merged
            .extend(merges.into_iter().map(|(column, last)| (column, (last, row.cells[column].clone()))));
        self.budget.show(row.cells.len())?;
        Ok(Some(row))
    }
}

impl Iterator for Rows<'_> {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_row().transpose()
    }
}

struct Draft {
    row: Row,
    bytes: usize,
}

impl Draft {
    /// False once the row is too large.
    fn place(&mut self, placed: Placed) -> bool {
        self.bytes += placed.bytes();
        if self.bytes > MAX_RECORD_BYTES || placed.column >= MAX_COLUMNS {
            self.row.damage = Some(ROW_TOO_LARGE);
            return false;
        }
        match placed.formerly {
            Some(text) => self.row.formerly.insert(placed.column, text),
            None => self.row.formerly.remove(&placed.column),
        };
        let cells = &mut self.row.cells;
        cells.resize_with(cells.len().max(placed.column + 1), Cell::default);
        cells[placed.column] = placed.cell;
        true
    }
}
