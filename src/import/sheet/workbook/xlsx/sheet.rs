//! One worksheet of an XLSX workbook.

use std::collections::HashMap;
use std::io::{self, BufRead, BufReader, Read};

use memchr::memmem;

use super::{relations, rich_text, unescaped};
use crate::import::sheet::cell::{Cell, CellKind};
use crate::import::sheet::workbook::budget::Budget;
use crate::import::sheet::workbook::formula::Address;
use crate::import::sheet::workbook::markup::{self, Markup};
use crate::import::sheet::workbook::overlay::{Overlay, Range};
use crate::import::sheet::workbook::rows::{Cells, Placed, position};
use crate::import::sheet::workbook::texts::Texts;
use crate::import::sheet::workbook::values::{self, Styles};
use crate::import::sheet::workbook::{Archive, Fault, Result};

pub struct XlsxCells<'a> {
    xml: Markup<'a>,
    styles: &'a Styles,
    texts: &'a mut Texts,
    budget: &'a Budget,
    overlay: Overlay,
    /// A formula that is filled down a column is written once, and then named by its number.
    shared_formulas: HashMap<u32, (usize, Address)>,
    row: u64,
    next_column: usize,
}

impl<'a> XlsxCells<'a> {
    pub fn open(
        archive: &'a mut Archive,
        path: &str,
        styles: &'a Styles,
        texts: &'a mut Texts,
        budget: &'a Budget,
    ) -> Result<Self> {
        let overlay = read_overlay(archive, path, budget)?;
        let xml = Markup::of(archive, path, budget)?.ok_or(Fault::Damaged)?;
        Ok(Self {
            xml,
            styles,
            texts,
            budget,
            overlay,
            shared_formulas: HashMap::new(),
            row: 0,
            next_column: 0,
        })
    }

    fn read_cell(&mut self) -> Result<Placed> {
        let stated = self.xml.attribute("r").and_then(|reference| position(&reference));
        let (row, column) = stated.unwrap_or((self.row, self.next_column));
        self.next_column = column + 1;
        let kind = self.xml.attribute("t").unwrap_or_default().into_owned();
        let style = self.xml.number("s").unwrap_or_default();

        let (depth, mut value, mut inline, mut formula) = (self.xml.depth(), String::new(), None, None);
        while self.xml.enter_within(depth)? {
            match self.xml.name() {
                "v" => self.xml.append_content(&mut value)?,
                "is" => inline = Some(rich_text(&mut self.xml)?),
                "f" => formula = self.read_formula(row, column)?,
                _ => {}
            }
        }
        let cell = match (inline, kind.as_str(), value.trim()) {
            (Some(text), ..) => Cell::text(text),
            (_, _, "") => Cell::default(),
            (_, "s", index) => Cell::text(self.texts.get(index.parse().map_err(|_| Fault::Damaged)?)?),
            (_, "b", truth) => Cell::text(matches!(truth, "1" | "true").to_string()),
            (_, "e", _) => Cell { text: value, kind: CellKind::Error },
            (_, "d", date) if let Some(cell) = values::written_day(date) => cell,
            (_, "n" | "", number) if let Ok(number) = number.parse() => self.styles.cell(number, style),
            _ => Cell::text(unescaped(value)),
        };
        Ok(self.overlay.cover(Placed { formula, ..Placed::new(row, column, cell) }))
    }

    fn read_formula(&mut self, row: u64, column: usize) -> Result<Option<Address>> {
        let (shared, mut text) = (self.xml.number("si"), String::new());
        self.xml.append_content(&mut text)?;
        if text.is_empty() {
            let known = shared.and_then(|number| self.shared_formulas.get(&number));
            return Ok(known.filter(|(own, _)| *own == column).map(|(_, address)| address.clone()));
        }
        let address = Address::in_formula(&text, row);
        if let (Some(number), Some(address)) = (shared, &address) {
            self.budget.hold::<(u32, usize, Address)>(address.bytes())?;
            self.shared_formulas.insert(number, (column, address.clone()));
        }
        Ok(address)
    }
}

impl Cells for XlsxCells<'_> {
    fn next_cell(&mut self) -> Result<Option<Placed>> {
        while self.xml.enter_within(0)? {
            match self.xml.name() {
                "row" => {
                    (self.row, self.next_column) =
                        (self.xml.number::<u32>("r").map_or(self.row + 1, u64::from), 0)
                }
                "c" => return self.read_cell().map(Some),
                _ => {}
            }
        }
        Ok(None)
    }
}

fn read_overlay(archive: &mut Archive, path: &str, budget: &Budget) -> Result<Overlay> {
    let targets = relations(archive, path, "/hyperlink", budget)?;
    let input = markup::part(archive, path)?.ok_or(Fault::Damaged)?;
    let (mut xml, mut overlay) = (Markup::new(after_cells(input, budget)?, budget), Overlay::default());
    while xml.enter_within(0)? {
        let Some(range) = xml.attribute("ref").and_then(|reference| range(&reference)) else { continue };
        match (xml.name(), xml.attribute("id").and_then(|id| targets.get(&*id))) {
            ("mergeCell", _) if range.last_row > range.first_row => overlay.merge(range, budget)?,
            ("hyperlink", Some(target)) => {
                overlay.link(range, target, xml.attribute("location").as_deref(), budget)?;
            }
            _ => {}
        }
    }
    Ok(overlay)
}

/// What follows the tag that closes the cells, which are passed over without being parsed.
fn after_cells(input: impl Read, budget: &Budget) -> Result<impl Read> {
    const NAME: &[u8] = b"sheetData>";
    /// Enough for the tag's `</` and prefix, should the input be cut within it.
    const OVERLAP: usize = 64;
    let (mut input, mut held) = (BufReader::with_capacity(1 << 16, input), Vec::new());
    loop {
        let length = input.fill_buf()?.len();
        budget.pass_over(length)?;
        held.extend_from_slice(input.buffer());
        input.consume(length);
        let closes = |&at: &usize| {
            let start = at.saturating_sub(OVERLAP);
            memchr::memrchr(b'<', &held[start..at]).is_some_and(|open| held[start + open + 1] == b'/')
        };
        let end = memmem::find_iter(&held, NAME).find(closes).map(|at| at + NAME.len());
        if let Some(end) = end.or((length == 0).then_some(held.len())) {
            return Ok(io::Cursor::new(held.split_off(end)).chain(input));
        }
        held.drain(..held.len().saturating_sub(OVERLAP));
    }
}

fn range(reference: &str) -> Option<Range> {
    let (first, last) = reference.split_once(':').unwrap_or((reference, reference));
    let ((first_row, column), (last_row, _)) = (position(first)?, position(last)?);
    Some(Range { column, first_row, last_row })
}
