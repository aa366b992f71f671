//! What reading a workbook may cost. No limit counts rows, so that any export can be sent back.

use std::cell::Cell;
use std::rc::Rc;

use super::{Fault, Result};
use crate::import::Lot;

/// Markup that holds no text, beyond the [`MARKUP_OF_A_TEXT`] that each text brings.
const MOST_PADDING: u64 = 256 << 20;
const MARKUP_OF_A_TEXT: u64 = 512;

/// For what cannot be streamed: lists of sheets, styles, hyperlinks and merges, and an XLS sheet's cells.
const MOST_MEMORY: u64 = 64 << 20;

/// All the XML, in upload limits. Real workbooks compress about tenfold, and XLSX sheets are read twice.
const MOST_MARKUP: u64 = 32;

pub struct Budget {
    /// The lot's own allowance.
    cells: Rc<Cell<u64>>,
    shared_texts: Cell<u64>,
    markup: Cell<u64>,
    padding: Cell<u64>,
    memory: Cell<u64>,
}

impl Budget {
    pub fn of(lot: &Lot) -> Self {
        Self {
            cells: Rc::clone(&lot.allowance),
            shared_texts: Cell::new(lot.context.max_bytes),
            markup: Cell::new(lot.context.max_bytes.saturating_mul(MOST_MARKUP)),
            padding: Cell::new(MOST_PADDING),
            memory: Cell::new(MOST_MEMORY),
        }
    }

    /// A text counts for every cell that shows it, as it would in CSV.
    pub fn show(&self, bytes: usize) -> Result<()> {
        spend(&self.cells, bytes, Fault::ExpandsTooFar)
    }

    pub fn share(&self, bytes: usize) -> Result<()> {
        spend(&self.shared_texts, bytes, Fault::ExpandsTooFar)
    }

    pub fn pass_over(&self, bytes: usize) -> Result<()> {
        spend(&self.markup, bytes, Fault::ExpandsTooFar)
    }

    pub fn parse(&self, bytes: usize, is_text: bool) -> Result<()> {
        if is_text {
            self.padding.update(|left| left + MARKUP_OF_A_TEXT);
        } else {
            spend(&self.padding, bytes, Fault::TooLarge)?;
        }
        self.pass_over(bytes)
    }

    /// One more item of a list in memory, which owns so many bytes of text.
    pub fn hold<T>(&self, text_bytes: usize) -> Result<()> {
        spend(&self.memory, size_of::<T>() + text_bytes, Fault::TooLarge)
    }

    /// What a sheet holds in memory is given back once it has been read.
    pub fn for_one_sheet(&self, read: impl FnOnce() -> Result<()>) -> Result<()> {
        let memory = self.memory.get();
        read().inspect(|()| self.memory.set(memory))
    }
}

fn spend(left: &Cell<u64>, bytes: usize, fault: Fault) -> Result<()> {
    left.set(left.get().checked_sub(bytes as u64).ok_or(fault)?);
    Ok(())
}
