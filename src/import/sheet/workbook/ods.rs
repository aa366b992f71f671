//! OpenDocument spreadsheets, whose sheets all stand in one XML part.

use std::collections::HashSet;

use super::budget::Budget;
use super::formula::Address;
use super::markup::{self, Markup, Step};
use super::rows::{Cells, Placed};
use super::{Archive, Fault, Result, Sheet, Visitor, Workbook, values};
use crate::import::sheet::cell::{Cell, CellKind};
use crate::import::sheet::header::MAX_COLUMNS;
use crate::record::MAX_RECORD_BYTES;
use crate::sheet::table::guard;

pub const CONTENT: &str = "content.xml";

/// A few bytes can ask for a filled row to be repeated without end, so each repeat counts as this much padding.
const COST_OF_A_REPEAT: u64 = 1 << 10;

pub struct Ods(pub Archive);

impl Workbook for Ods {
    fn format(&self) -> &'static str {
        "ODS"
    }

    fn each_sheet(&mut self, budget: &Budget, visit: &mut Visitor) -> Result<()> {
        let mut xml = Markup::of(&mut self.0, CONTENT, budget)?.ok_or(Fault::Damaged)?;
        let (mut style, mut hiding_styles) = (String::new(), HashSet::new());
        while xml.enter_within(0)? {
            match xml.name() {
                "style" => style = xml.attribute("name").unwrap_or_default().into_owned(),
                "table-properties" if xml.attribute("display").as_deref() == Some("false") => {
                    budget.hold::<String>(style.len())?;
                    hiding_styles.insert(std::mem::take(&mut style));
                }
                "table" => {
                    let name = xml.attribute("name").unwrap_or_default().into_owned();
                    budget.hold::<Sheet>(name.len())?;
                    let is_hidden =
                        xml.attribute("style-name").is_some_and(|own| hiding_styles.contains(&*own));
                    let depth = xml.depth();
                    let mut cells = OdsCells { xml: &mut xml, budget, depth, row: RepeatedRow::default() };
                    visit(&Sheet { name, is_visible: !is_hidden }, &mut cells)?;
                    xml.leave(depth)?;
                }
                // Cached copies of other files' tables.
                "dde-links" => xml.skip()?,
                _ => {}
            }
        }
        Ok(())
    }
}

struct OdsCells<'a, 'b> {
    xml: &'a mut Markup<'b>,
    budget: &'a Budget,
    /// Of the table.
    depth: usize,
    row: RepeatedRow,
}

/// The filled cells of rows that are alike, which the file spells once.
#[derive(Default)]
struct RepeatedRow {
    cells: Vec<Placed>,
    next_cell: usize,
    number: u64,
    last_number: u64,
}

impl Cells for OdsCells<'_, '_> {
    fn next_cell(&mut self) -> Result<Option<Placed>> {
        loop {
            let row = &mut self.row;
            if let Some(cell) = row.cells.get(row.next_cell) {
                row.next_cell += 1;
                let last_row = row.number + (cell.last_row - cell.row);
                return Ok(Some(Placed { row: row.number, last_row, ..cell.clone() }));
            }
            if !row.cells.is_empty() && row.number < row.last_number {
                (row.number, row.next_cell) = (row.number + 1, 0);
            } else if !self.xml.enter_within(self.depth)? {
                return Ok(None);
            } else if self.xml.name() == "table-row" {
                self.row = self.read_row(self.row.last_number + 1)?;
            } else if self.xml.name() == "shapes" {
                self.xml.skip()?;
            }
        }
    }
}

impl OdsCells<'_, '_> {
    fn read_row(&mut self, number: u64) -> Result<RepeatedRow> {
        let (depth, repeats) = (self.xml.depth(), count(self.xml, "number-rows-repeated"));
        let (mut cells, mut column, mut bytes) = (Vec::new(), 0_usize, 0);
        while self.xml.enter_within(depth)? {
            let first = column;
            column = column.saturating_add(count(self.xml, "number-columns-repeated") as usize);
            if self.xml.name() != "table-cell" {
                self.xml.skip()?;
                continue;
            }
            let placed = read_cell(self.xml, number)?;
            // One cell past either limit is enough to have the row rejected.
            for column in (first..column).take(if placed.is_blank() { 0 } else { MAX_COLUMNS + 1 }) {
                if bytes > MAX_RECORD_BYTES || cells.len() > MAX_COLUMNS {
                    break;
                }
                bytes += placed.bytes();
                cells.push(Placed { column, ..placed.clone() });
            }
        }
        if !cells.is_empty() {
            self.budget.parse(((repeats - 1) * COST_OF_A_REPEAT) as usize, false)?;
        }
        Ok(RepeatedRow { cells, next_cell: 0, number, last_number: number + repeats - 1 })
    }
}

fn count(xml: &Markup, attribute: &str) -> u64 {
    xml.number::<u32>(attribute).unwrap_or(1).max(1).into()
}

fn read_cell(xml: &mut Markup, row: u64) -> Result<Placed> {
    let last_row = row + count(xml, "number-rows-spanned") - 1;
    let formula = xml.attribute("formula").map(|formula| Address::in_formula(&formula, row));
    let typed = match xml.attribute("value-type").as_deref() {
        Some("float" | "percentage" | "currency") => xml.number("value").map(values::number),
        Some("date") => xml.attribute("date-value").and_then(|date| values::written_day(&date)),
        Some("boolean") => xml.attribute("boolean-value").map(|value| Cell::text(value.into_owned())),
        _ => None,
    };
    let shown = shown(xml)?;
    let cell = match typed {
        _ if formula.is_some() && (guard::is_error(&shown.text) || shown.text.starts_with("Err:")) => {
            Cell { kind: CellKind::Error, ..shown }
        }
        Some(typed) if shown.kind == CellKind::Text => typed,
        _ => shown,
    };
    Ok(Placed { last_row, formula: formula.flatten(), ..Placed::new(row, 0, cell) })
}

/// The paragraphs of the cell just entered, without its comments and drawings.
fn shown(xml: &mut Markup) -> Result<Cell> {
    let depth = xml.depth();
    let (mut text, mut addresses, mut is_first) = (String::new(), String::new(), true);
    while xml.depth() >= depth {
        match xml.step()? {
            Step::Text if xml.depth() > depth => xml.append_run(&mut text),
            Step::Open => match xml.name() {
                "p" | "h" if std::mem::take(&mut is_first) => {}
                "p" | "h" | "line-break" => markup::append(&mut text, "\n"),
                "s" | "tab" => markup::append(&mut text, " "),
                "a" => {
                    markup::append(&mut addresses, &xml.attribute("href").unwrap_or_default());
                    markup::append(&mut addresses, " ");
                }
                _ if xml.depth() == depth + 1 => xml.skip()?,
                _ => {}
            },
            _ => {}
        }
    }
    Ok(match addresses.trim_end() {
        "" => Cell::text(text),
        addresses => Cell { text, kind: CellKind::Linked(addresses.to_owned()) },
    })
}
