//! One worksheet of an XLS workbook. Its cells may come in any order, so they are listed and sorted.

use std::collections::HashMap;

use super::{BOF, EOF, Records, hyperlinks};
use crate::import::sheet::cell::{Cell, CellKind};
use crate::import::sheet::workbook::Result;
use crate::import::sheet::workbook::budget::Budget;
use crate::import::sheet::workbook::formula::Address;
use crate::import::sheet::workbook::overlay::{Overlay, Range};
use crate::import::sheet::workbook::rows::{Cells, Placed};
use crate::import::sheet::workbook::texts::Texts;
use crate::import::sheet::workbook::values::Styles;

const NUMBER: u16 = 0x0203;
const RK: u16 = 0x027E;
const MUL_RK: u16 = 0x00BD;
const LABEL: u16 = 0x0204;
const RICH_LABEL: u16 = 0x00D6;
const LABEL_SST: u16 = 0x00FD;
const BOOL_ERR: u16 = 0x0205;
const FORMULA: u16 = 0x0006;
const STRING: u16 = 0x0207;
const MERGE_CELLS: u16 = 0x00E5;
const HLINK: u16 = 0x01B8;

/// A row and a column, both from 0.
type Place = (u16, u16);

#[derive(Clone, Copy)]
enum Value {
    /// As bytes, which need no alignment: a cell then takes 16.
    Number([u8; 8], u16),
    Text(u32),
    Truth(bool),
    Error(u8),
    Nothing,
}

pub struct XlsCells<'a> {
    styles: &'a Styles,
    texts: &'a mut Texts,
    budget: &'a Budget,
    /// Once read, the last first.
    cells: Vec<(Place, Value)>,
    formulas: HashMap<Place, Address>,
    overlay: Overlay,
}

impl<'a> XlsCells<'a> {
    pub fn read(
        records: &mut Records,
        styles: &'a Styles,
        texts: &'a mut Texts,
        budget: &'a Budget,
    ) -> Result<Self> {
        let (cells, formulas, overlay) = Default::default();
        let mut sheet = Self { styles, texts, budget, cells, formulas, overlay };
        // A chart stands within its sheet, between a start and an end of its own.
        let mut depth = 0_u32;
        loop {
            match records.advance()? {
                BOF => depth += 1,
                EOF if depth <= 1 => break,
                EOF => depth -= 1,
                kind if depth == 1 => sheet.read_record(kind, records)?,
                _ => {}
            }
        }
        sheet.cells.sort_unstable_by_key(|&(place, _)| std::cmp::Reverse(place));
        Ok(sheet)
    }

    fn read_record(&mut self, kind: u16, records: &mut Records) -> Result<()> {
        match kind {
            NUMBER | RK | LABEL | RICH_LABEL | LABEL_SST | BOOL_ERR | FORMULA => {
                let (place, style) = ((records.u16()?, records.u16()?), records.u16()?);
                let value = self.read_value(kind, place, style, records)?;
                self.add(place, value)?;
            }
            MUL_RK => {
                let (row, first) = (records.u16()?, records.u16()?);
                for column in (first..=u16::MAX).take(records.rest().len() / 6) {
                    let style = records.u16()?;
                    self.add((row, column), Value::Number(packed_number(records.u32()?), style))?;
                }
            }
            // The text that the formula just read came to.
            STRING => {
                let text = self.keep(records)?;
                if let Some((_, value @ Value::Nothing)) = self.cells.last_mut() {
                    *value = text;
                }
            }
            MERGE_CELLS => {
                for _ in 0..records.u16()? {
                    self.overlay.merge(range(records)?, self.budget)?;
                }
            }
            HLINK => {
                let range = range(records)?;
                if let Some((target, place)) = hyperlinks::stored(records.rest()) {
                    self.overlay.link(range, &target, place.as_deref(), self.budget)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn read_value(&mut self, kind: u16, place: Place, style: u16, records: &mut Records) -> Result<Value> {
        Ok(match kind {
            NUMBER => Value::Number(records.bytes()?, style),
            RK => Value::Number(packed_number(records.u32()?), style),
            LABEL_SST => Value::Text(records.u32()?),
            BOOL_ERR => match records.bytes()? {
                [truth, 0] => Value::Truth(truth != 0),
                [code, _] => Value::Error(code),
            },
            FORMULA => {
                let result: [u8; 8] = records.bytes()?;
                // Flags, a cache and the length of the tokens.
                let tokens = records.rest().get(8..).filter(|_| records.code_page.is_none());
                if let Some(address) = tokens.and_then(|tokens| hyperlinks::in_formula(tokens, place.0)) {
                    self.budget.hold::<(Place, Address)>(address.bytes())?;
                    self.formulas.insert(place, address);
                }
                match result {
                    [1, _, truth, .., 0xFF, 0xFF] => Value::Truth(truth != 0),
                    [2, _, code, .., 0xFF, 0xFF] => Value::Error(code),
                    [.., 0xFF, 0xFF] => Value::Nothing,
                    number => Value::Number(number, style),
                }
            }
            _ => self.keep(records)?,
        })
    }

    fn keep(&mut self, records: &mut Records) -> Result<Value> {
        Ok(Value::Text(self.texts.push(&records.text()?, self.budget)? as u32))
    }

    fn add(&mut self, place: Place, value: Value) -> Result<()> {
        self.cells.push((place, value));
        self.budget.hold::<(Place, Value)>(0)
    }
}

impl Cells for XlsCells<'_> {
    fn next_cell(&mut self) -> Result<Option<Placed>> {
        let Some((place @ (row, column), value)) = self.cells.pop() else { return Ok(None) };
        let cell = match value {
            Value::Number(bytes, style) => self.styles.cell(f64::from_le_bytes(bytes), style.into()),
            Value::Text(index) => Cell::text(self.texts.get(index.into())?),
            Value::Truth(truth) => Cell::text(truth.to_string()),
            Value::Error(code) => Cell { text: error_name(code).to_owned(), kind: CellKind::Error },
            Value::Nothing => Cell::default(),
        };
        let placed = Placed::new(u64::from(row) + 1, column.into(), cell);
        Ok(Some(self.overlay.cover(Placed { formula: self.formulas.remove(&place), ..placed })))
    }
}

fn range(records: &mut Records) -> Result<Range> {
    let (first_row, last_row) = (u64::from(records.u16()?) + 1, u64::from(records.u16()?) + 1);
    let (column, _last_column) = (records.u16()?.into(), records.u16()?);
    Ok(Range { column, first_row, last_row })
}

/// Thirty bits of an integer or of a float's upper half, and one that says whether they count hundredths.
fn packed_number(packed: u32) -> [u8; 8] {
    let number = match packed & 0b10 {
        0 => f64::from_bits(u64::from(packed & !0b11) << 32),
        _ => f64::from(packed.cast_signed() >> 2),
    };
    (if packed & 0b01 == 0 { number } else { number / 100.0 }).to_le_bytes()
}

fn error_name(code: u8) -> &'static str {
    match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    }
}
